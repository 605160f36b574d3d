import math

import numpy as np
import pytest

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.calc.values import bounds
from ropedesk.studies.range_scale import bar_span, value_on_bar
from ropedesk.studies.ranges import Interval, all_ranges, describe_intervals, passing_intervals
from tests.cases import each_mechanism, starter


def edges(solution, key):
    return [(each.low, each.high) for each in passing_intervals(solution, key)]


def described(solution, key):
    words = describe_intervals(solution.mechanism.input(key), passing_intervals(solution, key))
    return str(words).replace("\N{NO-BREAK SPACE}", " ")


def prototype(**changes):
    return starter("clutch", spring_mass=None, nominal_torque=None, **changes)


@pytest.mark.parametrize("offset", [0.01, 20, 60])
def test_the_prototype_clutch_passes_between_the_known_offsets_from_any_start(offset):
    assert edges(prototype(offset_angle=offset), "offset_angle") == [pytest.approx((18.652, 22.658), abs=5e-4)]


def test_the_least_offset_is_where_the_sleeves_touch():
    touch = math.degrees(math.acos((145**2 + 125**2 - 48**2) / (2 * 145 * 125)))
    assert edges(prototype(), "offset_angle")[0][0] == pytest.approx(touch, rel=1e-8)


def test_an_interval_far_narrower_than_the_first_scan_is_found():
    """The coils' gap sets the least free length, and a strength is chosen that allows only a micron more."""
    d, D, n = 4, 22, 7.85
    least = 24 + (n + 2) * d + n * (0.0015 * D**2 / d + 0.1 * d)
    force = 81500 * d**4 / (8 * D**3 * n) * (least + 0.001 - (n + 2) * d)
    spring = starter("spring", free_length=500, tensile_strength=8 * D * force / (math.pi * d**3) / 0.56)
    assert edges(spring, "free_length") == [pytest.approx((least, least + 0.001), abs=1e-6)]


def test_a_narrow_dip_of_one_check_is_found():
    """A rated force a hair above the least over all tilts leaves a sliver with the same failure on both sides."""
    design = starter("gripper", acceleration=20, prism_angle=120)
    tilts = np.linspace(-29, 29, 58_001)
    forces = np.maximum(*(m.results["required_force"] for m in design.vary({"vertex_offset": tilts}).methods.values()))
    assert 0 < forces.argmin() < tilts.size - 1
    ((low, high),) = edges(design.changed({"rated_force": forces.min() * 1.000001}), "vertex_offset")
    assert low <= tilts[forces.argmin()] <= high < low + 0.05


@each_mechanism
def test_intervals_agree_with_a_dense_scan(mechanism):
    solution = starter(mechanism.key)
    for key, intervals in all_ranges(solution).items():
        values = (solution.number(key) or 1) * np.geomspace(1e-3, 1e3, 3001)
        values = np.rint(values) if mechanism.input(key).range.whole else values
        inside = [any(each.low <= value <= each.high for each in intervals) for value in values]
        assert inside == (solution.vary({key: values}, ()).verdict == Verdict.PASS).tolist(), key


def test_several_intervals_are_listed_in_order():
    (_, first), (second, last) = edges(starter("pin"), "clamp_force")
    verdicts = [starter("pin", clamp_force=force).verdict for force in (first, (first + second) / 2, second, last)]
    assert verdicts == [Verdict.PASS, Verdict.CAUTION, Verdict.PASS, Verdict.PASS]


def test_the_steps_of_an_auto_size_leave_no_gaps():
    assert edges(starter("pin", "refined"), "rope_grade") == [(500, 3000)]


def test_whole_auto_optional_and_unbounded_edges():
    assert edges(starter("clutch"), "rope_count") == [(5, 5)]
    cutting_force = 0.8 * math.pi / 4 * 0.5 * 4.8**2 * 1770
    assert edges(starter("clutch"), "spring_deflection") == [(24, pytest.approx(cutting_force / 31.25))]
    assert edges(prototype(), "max_trip_torque") == [(pytest.approx(prototype().value("trip_torque")), math.inf)]
    assert edges(prototype(), "nominal_torque") == [(0, pytest.approx(prototype().value("trip_torque") / 1.25))]
    assert edges(starter("gripper"), "arm_length") == []


def test_a_choice_has_no_range():
    with pytest.raises(InputError, match="driving_half: This input is a choice"):
        passing_intervals(starter("clutch"), "driving_half")


def test_of_many_slivers_only_the_widest_are_put_into_words():
    slivers = [Interval(6, 6.1), Interval(7, 9), Interval(9.2, 9.3), Interval(9.5, 9.9)]
    words = describe_intervals(starter("spring").mechanism.input("active_coils"), slivers)
    assert str(words) == "7 to 9; 9.5 to 9.9; and narrower ranges"


def test_wording_rounds_inward_and_names_open_ends():
    assert described(prototype(), "offset_angle").startswith("18.653° to 22.65")
    assert described(prototype(), "spring_deflection") == "24 mm to 409.97 mm"
    assert described(prototype(), "max_trip_torque").endswith("N·m or more")
    assert described(starter("clutch"), "rope_count") == "5 only"
    assert described(starter("screw_drive"), "roller_speed") == "any value"
    assert described(starter("pin"), "pin_yield") == "no value passes"
    assert "rad/s" in described(prototype(), "speed")
    with displaying(units="us"):
        assert described(prototype(), "spring_deflection") == "0.94489 in to 16.14 in"


@each_mechanism
def test_any_click_on_a_bar_is_within_the_inputs_range(mechanism):
    solution = starter(mechanism.key)
    for key, intervals in all_ranges(solution).items():
        declared = mechanism.input(key)
        span, (least, greatest) = bar_span(solution, declared, intervals), bounds(declared)
        assert span.low <= solution.number(key) <= span.high
        assert all(least <= value_on_bar(span, intervals, share, 0.02) <= greatest for share in (-1, 0, 0.4, 1, 2))


def test_a_click_beside_a_sliver_lands_in_it_and_is_round():
    solution, sliver = prototype(offset_angle=40), [Interval(20.012, 20.031)]
    span = bar_span(solution, solution.mechanism.input("offset_angle"), sliver)
    assert value_on_bar(span, sliver, 0.02, 0.02) == 20.03
