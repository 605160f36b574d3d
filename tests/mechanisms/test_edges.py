"""Limits met exactly, and the corners that random designs seldom reach. Expected values are closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

import ropedesk
from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import solve
from tests.cases import starter, worked_inputs

each_method = pytest.mark.parametrize("method", ["published", "refined"])


def codes(solution):
    return {note.code for note in solution.messages}


@each_method
@pytest.mark.parametrize(
    ("mechanism", "key", "result", "check", "worse"),
    [
        ("pin", "pin_diameter", "required_diameter", "slot_section", -1),
        ("pin", "head_length", "required_head_length", "head_section", -1),
        ("pin", "clamp_force", "cutting_force", "rope_intact", 1),
        ("clutch", "speed", "limit_speed", "release_in_time", 1),
        ("clutch", "offset_angle", "max_offset_angle", "release_in_time", 1),
        ("clutch", "offset_angle", "min_offset_angle", "assembly", -1),
        ("gripper", "rated_force", "required_force", "holds_part", -1),
        ("screw_drive", "press_force", "required_press_force", "no_slip", -1),
        ("screw_drive", "resisting_force", "max_resisting_force", "no_slip", 1),
        ("screw_drive", "axial_load", "axial_force", "no_slip", 1),
    ],
)
def test_a_reported_limit_passes_and_a_hair_beyond_fails(method, mechanism, key, result, check, worse):
    limit = starter(mechanism, method).value(result)
    assert starter(mechanism, method, **{key: limit}).chosen.checks[check]
    assert not starter(mechanism, method, **{key: limit * (1 + worse * 1e-7)}).chosen.checks[check]


@pytest.mark.parametrize(
    ("mechanism", "changes", "key"),
    [
        ("pin", {"head_length": 3}, "head_length"),
        ("pin", {"pin_diameter": 7.19}, "pin_diameter"),
        ("clutch", {"inner_diameter": 145}, "inner_diameter"),
        ("clutch", {"sleeve_diameter": 125}, "sleeve_diameter"),
        ("clutch", {"offset_angle": 72}, "offset_angle"),
        ("clutch", {"offset_angle": 0}, "offset_angle"),
        ("clutch", {"rope_count": 4.5}, "rope_count"),
        ("gripper", {"vertex_offset": -45}, "vertex_offset"),
        ("gripper", {"friction": 0, "axial_acceleration": 1}, "friction"),
        ("gripper", {"vertex_offset": None, "part_diameter": 80, "arm_length": 100}, "nominal_diameter"),
        ("gripper", {"part_diameter": 80, "nominal_diameter": 60, "arm_length": 100}, "vertex_offset"),
        ("screw_drive", {"pitch": 12 * math.pi, "friction": 1, "groove_profile": "rectangular"}, "pitch"),
        ("spring", {"mean_diameter": 4}, "mean_diameter"),
        ("spring", {"deflection": 69}, "deflection"),
        ("spring", {"wire_diameter": 12.01}, "tensile_strength"),
    ],
)
def test_a_broken_rule_names_its_input(mechanism, changes, key):
    with pytest.raises(InputError, match=f"^{key}: "):
        starter(mechanism, **changes)


def test_range_ends_survive_a_change_of_units():
    assert starter("pin", rope_diameter="6 cm", pin_diameter="0.072 m").number("pin_diameter") == approx(72)
    assert starter("spring", wire_diameter="0.4 cm").value("tensile_strength") == starter("spring").value(
        "tensile_strength"
    )


@each_method
def test_a_stronger_steel_never_needs_a_larger_pin(method):
    rng = np.random.default_rng(1)
    ranges = {"rope_diameter": (0.5, 60), "rope_grade": (500, 3000), "thread_friction": (0, 0.5)}
    designs = {key: rng.uniform(*span, (300, 1)) for key, span in {**ranges, "bending_share": (0.25, 1)}.items()}
    answer = ropedesk.evaluate("pin", method, pin_yield=np.linspace(100, 2500, 100), **designs)
    assert answer["passed"].all()
    assert (np.diff(answer["required_diameter"]) < 0).all()
    assert (np.diff(answer["pin_diameter"]) <= 0).all()


@each_method
def test_a_larger_pin_is_never_more_stressed(method):
    """So the root that the solver finds is the least diameter that passes."""
    grid = {"rope_diameter": [0.5, 1, 2, 6, 20, 60], "thread_friction": [0, 0.5], "bending_share": [0.25, 1]}
    *columns, ratio = np.meshgrid(*grid.values(), np.geomspace(1.2, 40, 2000), indexing="ij")
    designs = dict(zip(grid, columns, strict=True))
    answer = ropedesk.evaluate(
        "pin", method, rope_grade=1770, pin_yield=460, pin_diameter=ratio * columns[0], **designs
    )
    assert (np.diff(answer["equivalent_stress"]) < 0).all()


def test_a_lightly_loaded_pin_is_the_least_that_holds_the_slot():
    pin = starter("pin", rope_diameter=5, clamp_force=1)
    assert (pin.value("required_ratio"), pin.value("recommended_diameter")) == approx((1.2, 6))


@each_method
def test_past_m100_the_pin_takes_its_required_diameter(method):
    pin = starter("pin", method, rope_diameter=40)
    assert pin.chosen.results["recommended_diameter"] is None
    assert pin.value("pin_diameter") == pin.value("required_diameter") > 100
    assert pin.chosen.passed and "no_standard_thread" in codes(pin)


def test_the_starter_pins_caution_offers_m30():
    pin = starter("pin")
    assert (str(pin.remedy.label), pin.remedy.changes) == ("Use M30", {"pin_diameter": 30})
    assert str(pin.reason).endswith("; M30 would pass.")


def test_a_remedy_mends_the_clamp_force_and_the_pin_together():
    pin = starter("pin", fill_factor=0.35, clamp_force=18000)
    assert pin.verdict is Verdict.CAUTION
    assert pin.remedy.changes.keys() == {"clamp_force", "pin_diameter"}


@pytest.mark.parametrize(("over", "up_to", "warned"), [(None, 16, True), (16, 20, False), (20, 40, True)])
def test_a_steel_warns_outside_its_band(over, up_to, warned):
    pin = MECHANISMS["pin"]
    solution = solve(pin, worked_inputs("pin"), picks={"pin_yield": Pick("C45", 460, over, up_to)})
    assert ("outside_band" in codes(solution)) == warned


def test_a_frictionless_pin_is_thrown_in_a_quarter_period():
    clutch = starter("clutch", "refined", guide_friction=0, spring_mass=0, ejection_law="harmonic")
    quarter = 1000 * math.pi / 2 * math.sqrt(0.112 / 31250)
    assert [clutch.value("ejection_time", method) for method in clutch.outcomes] == approx([quarter, quarter])


def test_friction_can_set_the_limit_speed():
    weak = {"rope_count": 2, "guide_friction": 1, "spring_mass": 0, "spring_rate": 1}
    stall = math.sqrt((1000 * 0.012 / 0.112 - 9.81) / 0.0725) * 30 / math.pi
    assert starter("clutch", "refined", **weak).value("limit_speed") == approx(stall)
    assert starter("clutch", "refined", **weak, speed=stall).chosen.checks["release_in_time"]
    assert starter("clutch", "refined", **weak, speed=1.0001 * stall).chosen.results["ejection_time"] is None


def test_sleeves_that_just_pass_set_no_limit():
    assert starter("clutch", sleeve_diameter=10).chosen.results["limit_speed"] is None
    assert starter("clutch", sleeve_diameter=10.001).chosen.results["limit_speed"] > 0


def test_a_rope_that_never_slides_out_still_gets_a_remedy():
    clutch = starter("clutch", rope_count=3, inner_diameter=90, offset_angle=110, nominal_torque=None)
    assert clutch.verdict is Verdict.CAUTION and "rope_never_leaves" in codes(clutch)
    assert clutch.remedy


@each_method
@pytest.mark.parametrize("angle", [-360, -180, 180, 360])
def test_a_vertical_load_leaves_exactly_nothing_on_the_idle_faces(method, angle):
    gripper = starter("gripper", method, inertia_angle=angle)
    assert (gripper.value("reaction_1"), gripper.value("reaction_3")) == (0, 0)


@each_method
def test_frictionless_square_jaws_at_rest_need_the_weight(method):
    gripper = starter("gripper", method, acceleration=0, friction=0, vertex_offset=0)
    assert (gripper.value("gripping_force"), gripper.value("inertia_angle")) == approx((98.1, 0))


@each_method
def test_a_locked_part_needs_only_its_side_load(method):
    gripper = starter("gripper", method, prism_angle=30, friction=0.6, vertex_offset=0)
    assert (gripper.value("gripping_force"), gripper.value("inertia_angle")) == approx((50, 90))
    assert "friction_locks" in codes(gripper)


def test_rollers_that_just_touch_do_not_fit():
    assert not starter("screw_drive", press_angle=30, roller_diameter=12).chosen.checks["rollers_fit"]
    assert starter("screw_drive", press_angle=30, roller_diameter=11.999).chosen.checks["rollers_fit"]


def test_the_headline_never_tells_to_use_another_pin_than_the_one_judged():
    assert "to use" in str(starter("pin").headlines[0].label)
    least, _, judged = (str(headline.label) for headline in starter("pin", pin_diameter=30).headlines)
    assert "to use" not in least and "M30" in judged
