"""The figures under "Against the paper" on each theory page. A tolerance is half the last digit quoted."""

import math

import numpy as np
import pytest
from pytest import approx

import ropedesk
from tests.cases import starter
from tests.validation.oracles.pin import torsion


def papers_pin(**changes):
    return starter("pin", rope_grade=2160, pin_yield=500, **changes)


def test_pin_example():
    # The paper rounds the ratio up to 3.5, and prints 1.56 for the head where its (29) gives 1.577.
    assert papers_pin().value("required_ratio") == approx(3.43, abs=0.005)
    assert papers_pin(pin_diameter=21).value("required_head_length") / 6 == approx(1.577, abs=0.0005)


@pytest.mark.parametrize(
    ("case", "ratios"),
    [
        ({"thread_friction": 0.15}, [2.207, 2.672, 3.032, 3.338, 3.608]),
        ({"thread_friction": 0.05}, [2.044, 2.458, 2.783, 3.059, 3.303]),
        ({"torsion_relieved": True}, [1.718, 2.101, 2.400, 2.654, 2.878]),
    ],
)
def test_pin_figure_3(case, ratios):
    answer = ropedesk.evaluate("pin", rope_diameter=6, rope_grade=500 * np.arange(1, 6), pin_yield=500, **case)
    assert answer["required_ratio"] == approx(ratios, abs=0.0005)


@pytest.mark.parametrize(("method", "stress"), [("published", 239), ("refined", 1177)])
def test_pin_tension_plus_bending_in_m20(method, stress):
    pin = starter("pin", method, pin_diameter=20, clamp_force=19116)
    assert pin.value("tensile_stress") + pin.value("bending_stress") == approx(stress, abs=0.5)


def test_pin_published_force_is_a_fill_factor_of_0_477():
    pin = starter("pin", fill_factor=0.477)
    assert pin.value("cutting_force", "refined") == approx(pin.value("cutting_force", "published"), rel=0.0005 / 0.477)


def test_pin_starter_sizes():
    assert [starter("pin", method).value("pin_diameter") for method in ("published", "refined")] == [20, 30]


@pytest.mark.parametrize(
    ("ratio", "factors"),
    [
        (1e9, (0.297557, 0.350551, 0.409429)),
        (3.5, (0.103643, 0.162577, 0.182134)),
        (2, (0.0322715, 0.0698578, 0.0757233)),
    ],
)
def test_pin_torsion_factors(ratio, factors):
    assert torsion(math.acos(1 / ratio)) == approx(factors, abs=5e-7)
    pin = starter("pin", "refined", pin_diameter=6 * ratio)
    assert (pin.value("floor_factor"), pin.value("crown_factor")) == approx(factors[1:], abs=5e-7)


def prototype(**changes):
    return starter("clutch", **{"spring_mass": None, "speed": "50 rad/s", **changes})


def test_clutch_friction_takes_little_of_the_energy():
    # The time goes as one over the root of the energy left. The paper prints 0.03 %.
    left = (prototype(guide_friction=0).value("ejection_time") / prototype().value("ejection_time")) ** 2
    assert 100 * (1 - left) == approx(0.026, abs=0.0005)


def test_clutch_ejection_time_is_close_to_equation_26():
    assert prototype().value("ejection_time") == approx(1000 * math.sqrt(0.112 / 31250), rel=2e-4)


@pytest.mark.parametrize(
    ("half", "printed", "harmonic", "figure"), [("outer", 31.58, 28.5, 28), ("inner", 26.00, 23.1, 23)]
)
def test_clutch_largest_offset(half, printed, harmonic, figure):
    assert prototype(driving_half=half).value("max_offset_angle") == approx(printed, abs=0.005)
    from_rest = prototype(driving_half=half, ejection_law="harmonic").value("max_offset_angle")
    assert from_rest == approx(harmonic, abs=0.05)
    assert math.floor(from_rest) == figure


@pytest.mark.parametrize("half", ["outer", "inner"])
def test_clutch_refined_offsets_do_not_depend_on_the_driving_half(half):
    clutch = prototype(driving_half=half)
    assert clutch.value("min_offset_angle", "refined") == approx(18.65, abs=0.005)
    assert clutch.value("max_offset_angle", "refined") == approx(22.66, abs=0.005)


def test_clutch_spring_mass_costs_nine_percent():
    mass = starter("spring").value("spring_mass")
    assert mass == approx(0.067, abs=0.0005)
    heavy, light = (prototype(spring_mass=m).value("limit_speed", "refined") for m in (mass, 0))
    assert 1 - heavy / light == approx(0.09, abs=0.005)


def test_clutch_cannot_be_assembled_where_the_papers_plot_starts():
    assert not prototype(offset_angle=5).chosen.checks["assembly"]


def test_clutch_limit_speeds_at_22_degrees():
    limits = [prototype(offset_angle=22).value("limit_speed", method) for method in ("published", "refined")]
    assert limits == approx([1341, 514], abs=0.5)


def test_gripper_paper_is_safe():
    rng = np.random.default_rng(1)
    ranges = {"acceleration": (0, 9.81), "prism_angle": (50, 150), "friction": (0, 0.4), "vertex_offset": (-10, 10)}
    designs = {key: rng.uniform(*span, 2000) for key, span in {**ranges, "inertia_angle": (0, 180)}.items()}
    published, refined = (
        ropedesk.evaluate("gripper", method, part_mass=10, **designs)["gripping_force"]
        for method in ("published", "refined")
    )
    # The paper adds two load cases, and the refined force is at least either: so from 1 to 2 times as much.
    assert (published / refined).min() == approx(1, abs=1e-12)
    assert 1.9 < (published / refined).max() < 2


def papers_gripper(**changes):
    case = {"part_mass": 10, "acceleration": 5, "friction": 0.15, "inertia_angle": 45}
    return ropedesk.evaluate("gripper", **{"prism_angle": 90, "vertex_offset": 10, **case, **changes})


def test_gripper_trends():
    wider = papers_gripper(prism_angle=np.linspace(60, 150, 19))
    assert (np.diff(wider["reaction_1"]) < 0).all()
    for lower in ("reaction_2", "reaction_4"):
        assert wider[lower][-1] > 2 * wider[lower][6]  # 150° against 90°
        assert (wider[lower] > wider["reaction_1"]).all()
    # The paper's text has this one rising; its (2) has it falling.
    assert (np.diff(papers_gripper(vertex_offset=np.linspace(0, 30, 7))["reaction_1"]) < 0).all()


@pytest.mark.parametrize("angle", [35, 45, 50, 60])
def test_screw_paper_overrates_traction(angle):
    drive = starter("screw_drive", press_angle=angle, groove_profile="rectangular")
    ratio = drive.value("traction", "published") / drive.value("traction", "refined")
    assert ratio == approx(2 * 6 * math.cos(math.radians(angle)) ** 2, rel=0.07)


def test_screw_papers_roller_load_is_in_equilibrium_only_at_45_degrees():
    for angle in (30, 45, 60):
        drive = starter("screw_drive", press_angle=angle)
        agrees = drive.value("roller_load", "published") == approx(drive.value("roller_load", "refined"))
        assert agrees == (angle == 45)


def test_spring_textbook_rate():
    spring = starter("spring", wire_diameter=11, mean_diameter=55, active_coils=5, shear_modulus=81370, free_length=120)
    assert spring.value("spring_rate") == approx(179.014, abs=0.0005)
