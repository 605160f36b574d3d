"""The drawings say what the solution says: sizes, forces and failed checks."""

import cmath
import math

import pytest

from ropedesk.calc.display import displaying
from ropedesk.calc.units import DEG, MM
from ropedesk.figures.drawings import pens
from ropedesk.figures.drawings.data import Angular, Circle, Diameter, Flag, Force, Linear, Path
from ropedesk.figures.drawings.drafting.geometry import bounds, dot, extremes
from ropedesk.figures.text import plain_text
from ropedesk.mechanisms.clutch.trip import instant
from tests.cases import each_mechanism, starter
from tests.drawing_designs import scattered_designs

PIVOTING = {"vertex_offset": None, "part_diameter": 56, "nominal_diameter": 50, "arm_length": 70, "pivot_offset": 20}
# Failures beyond the scatter's reach. At 455 m/s the hoop stress is 0.825 · 7850 · 455² = 1340 MPa.
FAR_OUT = {"clutch": [starter("clutch", speed=60_000)]}


def items(solution, kind=object, progress=None, view=slice(None)):
    views = solution.mechanism.drawing.build(solution, progress).views[view]
    return [item for each in views for item in (*each.shapes, *each.annotations) if isinstance(item, kind)]


def keys_of(item):
    return item.size.keys if hasattr(item, "size") else getattr(item, "keys", ())


def measured(dimension):
    if isinstance(dimension, Linear):
        return abs(dot(dimension.end - dimension.start, dimension.side * 1j))
    return 2 * dimension.radius if isinstance(dimension, Diameter) else abs(math.degrees(dimension.sweep))


@each_mechanism
def test_each_dimension_measures_what_it_says(mechanism):
    for solution in scattered_designs(mechanism, 25, 0.5):
        for dimension in items(solution, Linear | Angular | Diameter):
            if dimension.size.number is not None:
                said = float(dimension.size.number.strip("−°"))
                assert measured(dimension) == pytest.approx(said, rel=6e-4, abs=1e-9), dimension
                if given := solution.inputs.get((*dimension.size.keys, "")[0]):
                    assert measured(dimension) == pytest.approx(abs(given))


@each_mechanism
def test_every_geometric_input_is_explained(mechanism):
    for solution in scattered_designs(mechanism, 15, 0.3):
        shown = {key for item in items(solution) for key in keys_of(item)}
        geometric = {d.key for d in mechanism.inputs if d.unit in (MM, DEG) or d.range.whole}
        assert {key for key in geometric if solution.inputs[key] is not None} <= shown
        assert shown <= {*mechanism.input_by_key, *(variable.key for variable in mechanism.variables)}


@each_mechanism
def test_exactly_the_failed_checks_are_marked(mechanism):
    marked = set()
    for solution in (*scattered_designs(mechanism, 150, 0.7), *FAR_OUT.get(mechanism.key, ())):
        failed = {check.key: True for check in solution.failed_checks(mechanism.strict_method)}
        failed |= {check.key: False for check in solution.failed_checks()}
        everything = items(solution)
        assert {flag.fault.check: flag.fault.refined_only for flag in everything if isinstance(flag, Flag)} == failed
        used = {shape.pen for shape in everything if isinstance(shape, Path | Circle)}
        assert (pens.FAILS in used, pens.FAILS_REFINED in used) == (False in failed.values(), True in failed.values())
        marked |= set(failed)
    assert marked == set(mechanism.check_by_key)


def test_us_units_change_the_numbers_but_not_the_thread():
    with displaying(units="us"):
        labels = {plain_text(each.size.label) for each in items(starter("pin", rope_diameter=6.35), Linear)}
    assert {"d_r = 0.25", "e = 0.5", "d = M22"} <= labels


def test_the_hatched_segment_has_the_area_of_section_one():
    # A 6 mm slot in a 12 mm pin leaves a segment of 120°.
    (segment,) = [s for s in items(starter("pin", pin_diameter=12), Path, view=slice(1, 2)) if s.hatch == "x"]
    assert segment.sweeps[0] == pytest.approx(math.radians(120))
    assert bounds(extremes(segment)) == pytest.approx((-(27**0.5), -6, 27**0.5, -3))


def sleeves(solution, progress, key):
    return [each.centre for each in items(solution, Circle, progress, slice(1)) if key in each.keys]


@pytest.mark.parametrize("half", ["outer", "inner"])
def test_the_trip_ends_as_the_sleeves_touch(half):
    clutch = starter("clutch", driving_half=half)

    def distances(progress):
        driving = sleeves(clutch, progress, "driving_half")[0]
        return [abs(driving - driven) for driven in sleeves(clutch, progress, "sleeve_diameter")]

    assert distances(0)[0] == pytest.approx(math.sqrt(145**2 + 125**2 - 2 * 145 * 125 * math.cos(math.radians(20))) / 2)
    assert distances(0.1)[0] > distances(0)[0]
    assert min(distances(1)) == pytest.approx(24)


def test_the_rope_slides_out_and_then_the_pin_flies_as_a_mass_on_a_spring():
    clutch = starter("clutch", guide_friction=0, spring_mass=0)
    out, impact = (clutch.value(key, "refined") for key in ("withdrawal_time", "impact_time"))
    sliding = instant(clutch, 0.999 * out / impact)
    assert (sliding.slid, sliding.thrown) == (pytest.approx(24, abs=0.05), 0)
    assert "the rope slides out" in sliding.caption
    flying = instant(clutch, (out + 2) / impact)
    assert flying.thrown == pytest.approx(24 * (1 - math.cos(math.sqrt(31250 / 0.112) * 0.002)), rel=1e-3)
    assert "the spring throws the pin" in flying.caption
    assert instant(clutch, 1).thrown == pytest.approx(24)


@pytest.mark.parametrize(
    ("changes", "ending"),
    [
        ({}, "released before the impact"),
        ({"speed": 2000}, "impact, with the pin still in"),
        ({"inner_diameter": 90}, "the pin is clear"),
        ({"inner_diameter": 90, "spring_deflection": 10}, "the pin stops short"),
        ({"offset_angle": 12}, "cannot be assembled"),
    ],
)
def test_the_caption_tells_how_the_trip_ends(changes, ending):
    clutch = starter("clutch", **changes)
    assert ending in clutch.mechanism.drawing.build(clutch, 1).caption


def test_the_views_keep_their_extent_through_the_trip():
    clutch = starter("clutch", spring_deflection=30)
    for view in (slice(1), slice(1, 2)):
        extents = [bounds(p for s in items(clutch, Path | Circle, at, view) for p in extremes(s)) for at in (0, 0.7, 1)]
        assert extents[1:] == [pytest.approx(extents[0])] * 2


@pytest.mark.parametrize("beta", [40, -70, 170])
def test_frictionless_force_arrows_on_the_gripped_part_close(beta):
    gripper = starter("gripper", "refined", friction=0, inertia_angle=beta, acceleration=15)
    arrows = [arrow.tip - arrow.tail for arrow in items(gripper, Force)]
    assert len(arrows) >= 4
    assert abs(sum(arrows)) < 1e-9 * max(map(abs, arrows))


def test_the_jaws_touch_the_part_and_hang_from_their_pivots():
    gripper = starter("gripper", **PIVOTING)
    jaws = [shape for shape in items(gripper, Path) if shape.hatch]
    assert len(jaws) == 2
    for jaw in jaws:
        upper, vertex, lower = jaw.points[:3]
        for face in (upper - vertex, lower - vertex):
            assert abs(dot(vertex, 1j * face / abs(face))) == pytest.approx(28)
    assert {round(each.centre.real, 6) for each in items(gripper, Circle) if each.centre} == {-20, 20}


def test_rollers_that_collide_share_a_marked_lens():
    # At 30° the lower rollers' centres are 18.5 mm apart, so two of 25 mm overlap by 6.5 mm.
    (lens,) = [shape for shape in items(starter("screw_drive", press_angle=30), Path) if shape.pen is pens.FAILS]
    assert bounds(extremes(lens)).width == pytest.approx(6.5)


@pytest.mark.parametrize("profile", ["triangular", "trapezoidal", "round"])
def test_the_grooves_flanks_stand_at_the_groove_angle(profile):
    drive = starter("screw_drive", groove_profile=profile, groove_angle=35, groove_count=1)
    (groove,) = [shape for shape in items(drive, Path) if "groove_profile" in shape.keys]
    # An arc's tangent at its end is turned from its chord by half its sweep.
    leaving = cmath.phase(groove.points[-2] - groove.points[-3]) + groove.sweeps.get(len(groove.points) - 3, 0) / 2
    assert 90 - math.degrees(leaving) == pytest.approx(35)


def test_the_spring_is_drawn_at_its_three_lengths_and_its_coils_touch_when_solid():
    spring = starter("spring", active_coils=8)
    for view, length in enumerate((69, 45, 40)):
        wires = [shape for shape in items(spring, Path | Circle, view=slice(view, view + 1)) if shape.fill == "shade"]
        assert len(wires) == 21
        assert bounds(p for wire in wires for p in extremes(wire)) == pytest.approx((-13, 0, 13, length))
    assert abs(wires[3].centre - wires[1].centre) == pytest.approx(4)


def test_a_typed_size_is_dimensioned_with_all_its_digits():
    clutch = starter("clutch", outer_diameter=145.25, offset_angle=18.653, sleeve_diameter="15/16 in")
    views = clutch.mechanism.drawing.build(clutch, None).views
    numbers = {each.size.number for view in views for each in view.annotations if hasattr(each, "size")}
    assert {"145.25", "18.653°", "23.8125"} <= numbers


def test_a_worked_out_force_is_rounded_even_if_it_has_few_digits():
    pin = starter("pin", rope_diameter=8.5)  # 0.3 · 8.5² · 1770 = 38364.75 N
    labels = [each.label for each in pin.mechanism.drawing.build(pin, None).views[0].annotations if type(each) is Force]
    assert [label[-1].text.split() for label in labels] == [["=", "38365", "N"]]
