"""What the gripper says of hardware that cannot work, and what it offers. Expected values are closed forms."""

import math

import numpy as np
import pytest
from pytest import approx

import ropedesk
from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.mechanisms.gripper import MECHANISM
from ropedesk.mechanisms.solution import solve
from tests.cases import starter

SQUARE = {"vertex_offset": 0}
TUBE = {**SQUARE, "part_diameter": 80, "part_wall": 2, "jaw_width": 30, "part_yield": 70}
LOCKED = {**SQUARE, "part_mass": 300, "acceleration": 0, "prism_angle": 60, "friction": 0.6}


def codes(solution):
    return {note.code for note in solution.messages}


def test_the_starter_passes_with_nothing_unchecked_and_no_warning():
    job = solve(MECHANISM, MECHANISM.starter.inputs)
    assert (job.verdict, job.unchecked, codes(job)) == (Verdict.PASS, [], {"solid_part"})


def test_a_bare_sizing_lists_what_it_waits_for_and_what_could_multiply_the_force():
    sizing = starter("gripper", rated_force=None, part_diameter=60)
    waiting = {each.check.key: [declared.key for declared in each.inputs] for each in sizing.unchecked}
    assert waiting == {"holds_part": ["rated_force"], "no_marking": ["jaw_width", "part_yield"]}
    assert {"centred_load", "no_axial_load"} <= codes(sizing)


def test_a_part_held_by_friction_alone_is_a_caution_with_a_gripper_to_buy():
    gripper = starter("gripper", **LOCKED, rated_force=2)
    oiled = 300 * 9.81 / math.tan(math.radians(60) + math.atan(math.tan(math.radians(30)) / 2))
    assert gripper.verdict is Verdict.CAUTION
    assert gripper.value("force_to_buy") == approx(oiled)
    assert gripper.remedy.changes == {"rated_force": 730}
    assert "with oil" in str(gripper.reason)


def test_an_inertia_force_that_cancels_the_weight_does_not_excuse_the_gripper():
    weightless = {**SQUARE, "acceleration": 9.81, "inertia_angle": 180, "friction": 0}
    gripper = starter("gripper", **weightless, rated_force=1)
    assert [check.key for check in gripper.failed_checks("refined")] == ["holds_at_rest"]
    assert gripper.remedy.changes == {"rated_force": 99}
    sizing = starter("gripper", **weightless, rated_force=None)
    assert "more_force_at_rest" in codes(sizing)
    assert "98.1\N{NO-BREAK SPACE}N" in str(sizing.reason)
    force, cylinder = (str(headline.figures["published"].main) for headline in sizing.headlines)
    assert (force, cylinder) == ("98.1\N{NO-BREAK SPACE}N", "Ø20 mm")  # Ø16 gives 96.5 N


def test_a_crushed_tube_gets_wider_jaws_of_a_round_size():
    tube = starter("gripper", **TUBE)
    assert [check.key for check in tube.failed_checks()] == ["no_crushing"]
    assert tube.remedy.changes == {"jaw_width": 40}


def test_a_cylinder_that_would_crush_the_tube_names_a_pressure_that_does_not():
    tube = starter("gripper", **{**TUBE, "jaw_width": 35}, rated_force=None)
    assert tube.verdict is Verdict.PASS
    assert "cylinder_too_strong" in codes(tube)
    pressure = float(tube.quantity("least_pressure").number)
    force = pressure / 10 * math.pi / 4 * tube.value("cylinder_bore") ** 2 * 0.8
    assert tube.changed({"rated_force": force}).verdict is Verdict.PASS


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("changes", [{}, LOCKED, {"jaw_width": 30, "cg_offset": 77}])
def test_the_headline_force_passes_when_typed_back_and_the_cylinder_is_a_stock_one(units, changes):
    sizing = starter("gripper", "refined", **changes, rated_force=None)
    with displaying("en", units):
        force, cylinder = (str(headline.figures["refined"].main) for headline in sizing.headlines)
    assert sizing.changed({"rated_force": force}).verdict is Verdict.PASS
    assert cylinder == f"Ø{sizing.value('cylinder_bore'):g} mm"


@pytest.mark.parametrize(
    ("changes", "key", "said"),
    [
        ({"cg_offset": 5}, "cg_offset", "jaw width"),
        ({"part_wall": 2}, "part_wall", "part diameter"),
        ({"part_wall": 40, "part_diameter": 80}, "part_wall", "40"),
        ({"least_friction": 0.16}, "least_friction", "0.15"),
        ({"least_friction": 0}, "least_friction", "above 0"),
        ({"vertex_offset": None, "nominal_diameter": 60, "arm_length": 90}, "part_diameter", "together"),
    ],
)
def test_a_bad_input_is_named_with_what_it_needs(changes, key, said):
    with pytest.raises(InputError, match=f"^{key}: .*{said}"):
        starter("gripper", **changes)


def test_a_pivot_on_the_parts_surface_is_not_clear():
    jaws = {"vertex_offset": None, "part_diameter": 100, "nominal_diameter": 100, "pivot_offset": 30}
    assert not starter("gripper", **jaws, arm_length=40).chosen.checks["pivot_clear"]
    assert starter("gripper", **jaws, arm_length=40.001).chosen.checks["pivot_clear"]


def test_the_force_to_buy_stops_falling_with_friction_at_the_oily_parts_need():
    gripper = starter("gripper", **LOCKED)
    plot = next(spec for spec in MECHANISM.plots if spec.key == "friction").build(gripper)
    for curve in plot.curves:
        frictionless = 2 * 300 * 9.81 / math.tan(math.radians(60))
        assert np.interp([0, 0.5], curve.x, curve.y) == approx([frictionless, gripper.value("oiled_force")])


@pytest.mark.parametrize("method", ["published", "refined"])
def test_no_direction_asks_for_more_than_the_worst_one(method):
    """Sharp, tilted jaws under a great inertia force, where friction locks one pair of faces and not the other."""
    rng = np.random.default_rng(1)
    ranges = {"acceleration": (0, 200), "prism_angle": (40, 120), "friction": (0, 0.6), "vertex_offset": (-19, 19)}
    designs = {key: rng.uniform(*span, (400, 1)) for key, span in {**ranges, "cg_offset": (0, 20)}.items()}
    worst, around = (
        ropedesk.evaluate("gripper", method, part_mass=1, jaw_width=30, inertia_angle=beta, **designs)
        for beta in (None, np.linspace(0, 180, 721))
    )
    for key in "gripping_force", "jaw_force", "oiled_force":
        assert worst[key].ravel() == approx(around[key].max(axis=1), rel=1e-5), key
