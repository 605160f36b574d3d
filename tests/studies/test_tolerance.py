from statistics import NormalDist

import numpy as np
import pytest

from ropedesk.base.errors import InputError
from ropedesk.studies import tolerance
from ropedesk.studies.statistics import Scatter, Tally
from ropedesk.studies.tolerance import study_tolerances, trial_tolerances
from ropedesk.studies.tolerance_sections import histogram_plot, ranking_plot, shortfall_words
from ropedesk.studies.tolerance_values import read_tolerances
from ropedesk.studies.wording import percent
from tests.cases import each_mechanism, starter

NORMAL = NormalDist()


@pytest.mark.parametrize(
    ("key", "written", "width"),
    [
        ("rope_diameter", "4 %", 0.24),
        ("rope_diameter", "± 0,5%", 0.03),
        ("rope_diameter", "+/-0.01 in", 0.254),
        ("rope_diameter", 0.1, 0.1),
        ("thread_friction", "20 %", 0.03),
        ("thread_friction", "0.02", 0.02),
        ("pin_diameter", "1 %", 0.2),
    ],
)
def test_a_tolerance_is_a_share_or_in_a_unit(key, written, width):
    assert read_tolerances(starter("pin"), {key: written}) == {key: pytest.approx(width)}


@pytest.mark.parametrize(
    ("key", "written"),
    [
        *(("speed", bad) for bad in (-1, "-4 %", "4 mm", "much", "", "%", True, [1], float("nan"), "1,250 %", 1e300)),
        *((bad, 1) for bad in ("rope_count", "driving_half", "sped", "nominal_torque")),
        ("spring_deflection", "auto"),
    ],
)
def test_a_bad_tolerance_names_its_input(key, written):
    with pytest.raises(InputError) as raised:
        read_tolerances(starter("clutch", nominal_torque=None), {key: written})
    assert raised.value.key == key


def test_a_value_that_follows_from_others_takes_no_tolerance():
    pivoting = starter("gripper", vertex_offset=None, part_diameter=60, nominal_diameter=50, arm_length=100)
    with pytest.raises(InputError, match="follows from other inputs"):
        read_tolerances(pivoting, {"vertex_offset": 1})


def test_a_linear_result_scatters_as_the_normal_distribution():
    """The force is in proportion to the mass, and the rating stands one standard deviation above it."""
    force = starter("gripper").value("required_force")
    study = study_tolerances(starter("gripper", rated_force=1.02 * force), {"part_mass": "6 %"})
    scatter, sigma = study.scatter["published"]["required_force"], 0.02 * force
    assert study.pass_rate == pytest.approx(NORMAL.cdf(1), abs=0.004)
    assert study.failed == {"holds_part": study.samples - study.passed}
    assert (scatter.mean, scatter.std) == (pytest.approx(force, rel=3e-4), pytest.approx(sigma, rel=0.01))
    tail = NORMAL.inv_cdf(0.99) * sigma
    assert (scatter.p01, scatter.p99) == pytest.approx((force - tail, force + tail), abs=0.05 * sigma)


def test_inputs_are_ranked_by_their_share_of_the_variance():
    study = study_tolerances(starter("gripper"), {"part_mass": "1 %", "safety_factor": "2 %", "rated_force": 9}, 10)
    assert list(study.shares) == ["safety_factor", "part_mass", "rated_force"]
    assert ranking_plot(study).ranking.values == pytest.approx([80, 20, 0])


def test_auto_sizes_are_held_as_built():
    pin = study_tolerances(starter("pin", "refined"), {"rope_diameter": "30 %"}, 2000)
    assert pin.scatter["refined"]["pin_diameter"] == Scatter(2000, 30, 0, 30, 30)
    assert pin.failed["slot_section"] > 0
    clutch = study_tolerances(starter("clutch"), {"sleeve_length": 0.1}, 10_000)
    assert clutch.failed["spring_stroke"] == pytest.approx(5000, abs=200)


def test_a_caution_does_not_pass():
    study = study_tolerances(starter("pin"), {"rope_grade": "1 %"}, 100)
    assert (study.passed, study.cautions) == (0, 100)
    assert "caution" in shortfall_words(study)[-1]


def test_invalid_samples_do_not_pass_and_are_reported():
    study = study_tolerances(starter("screw_drive"), {"axial_load": 3}, 10_000)
    assert study.invalid == pytest.approx(5000, abs=200)
    assert study.passed == study.samples - study.invalid
    assert "Axial load: Must be at least 0" in shortfall_words(study)[0]


def test_a_result_that_never_exists_has_no_figures():
    study = study_tolerances(starter("clutch", inner_diameter=80), {"speed": "5 %"}, 100)
    assert study.scatter["published"]["limit_speed"] == Scatter(0)


def test_the_seed_alone_decides_the_answer(monkeypatch):
    def run(tolerances, seed):
        return study_tolerances(starter("clutch"), tolerances, 3000, seed).headline.tolist()

    first = run({"offset_angle": 2, "spring_rate": "9 %"}, 7)
    monkeypatch.setattr(tolerance, "_CHUNK", 700)
    assert run({"spring_rate": "9 %", "offset_angle": 2}, 7) == pytest.approx(first, rel=1e-9)
    assert run({"offset_angle": 2, "spring_rate": "9 %"}, 8) != pytest.approx(first)


@pytest.mark.parametrize("count", [1, 2, 99, 5003])
def test_a_tally_in_chunks_equals_numpy_on_the_whole(count):
    values = 1e6 + np.random.default_rng(1).lognormal(size=count)
    tally = Tally(count + 4)
    for chunk in np.array_split(values, 4):
        tally.add(np.append(chunk, np.nan))
    found = tally.scatter()
    assert (found.mean, found.p01, found.p99) == pytest.approx(
        (values.mean(), *np.percentile(values, (1, 99))), abs=1e-8
    )
    assert found.std == pytest.approx(values.std(ddof=1) if count > 1 else 0)


@each_mechanism
def test_trial_tolerances_give_a_histogram_with_its_limit(mechanism):
    solution = starter(mechanism.key)
    plot = histogram_plot(study_tolerances(solution, trial_tolerances(solution), 1000))
    assert plot.histogram.heights.sum() == pytest.approx(100)
    assert plot.x.low < plot.limits[0].value < plot.x.high


def test_one_failure_in_many_never_reads_as_all_passing():
    assert percent(0.99999, 4).startswith("99.999")
    assert percent(1).startswith("100")


def test_statistics_of_only_some_samples_say_so():
    # At 173 mm the sleeves just pass each other, so half the samples have no limit speed.
    study = study_tolerances(starter("clutch", outer_diameter=173), {"outer_diameter": 1}, 10_000)
    assert study.scatter["refined"]["limit_speed"].count == pytest.approx(5000, abs=200)
    assert "Limit speed (Refined)" in " ".join(shortfall_words(study))


def test_the_trial_takes_in_an_input_that_can_fail_a_check_but_not_move_the_headline():
    assert "rope_friction" not in trial_tolerances(starter("clutch"))
    assert "rope_friction" in trial_tolerances(starter("clutch", nominal_torque=54))
