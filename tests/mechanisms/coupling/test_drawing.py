"""The assembly is to scale, and a failed geometric check marks the parts that collide."""

import math

import pytest

from ropedesk.figures.drawings.data import Circle, Path
from ropedesk.figures.drawings.drafting.geometry import bounds, extremes
from ropedesk.figures.drawings.pens import FAILS
from tests.cases import starter


def shapes(view, **changes):
    solution = starter("coupling", **changes)
    return solution.mechanism.drawing.build(solution, None).views[view].shapes


def test_the_pins_span_the_overall_length_on_their_own_circles():
    driving, driven = (bounds(extremes(shape)) for shape in shapes(0) if "pin_diameter" in shape.keys)
    assert driving == pytest.approx((-121, 66, 10, 76))
    assert driven == pytest.approx((2, -74, 38, -64))


@pytest.mark.parametrize("half", ["outer", "inner"])
def test_each_driving_pin_leads_its_driven_pin_in_the_sense_of_the_arrow(half):
    drawn = shapes(1, driving_half=half)
    driving = next(shape.centre for shape in drawn if "driving_half" in shape.keys)
    rope = next(shape for shape in drawn if "rope_count" in shape.keys)
    assert abs(driving) == pytest.approx(71 if half == "outer" else 69)
    assert (driving / sum(rope.points)).imag > 0
    assert abs(rope.points[1] - rope.points[0]) == pytest.approx(38.19071)


def test_sleeves_that_overlap_share_a_marked_lens():
    apart = abs(71 - 69 * complex(math.cos(math.radians(8)), math.sin(math.radians(8))))
    lenses = [s for s in shapes(1, offset_angle=8) if isinstance(s, Path) and s.pen is FAILS and s.hatch]
    assert [abs(lens.points[1] - lens.points[0]) for lens in lenses] == pytest.approx([(15**2 - apart**2) ** 0.5] * 6)


def test_a_hub_that_meets_the_springs_is_marked_with_one_of_them():
    marked = [s for s in shapes(1, driving_shaft=72, driven_shaft=38) if isinstance(s, Circle) and s.pen is FAILS]
    assert [(abs(each.centre), 2 * each.radius) for each in marked] == [(0, 124), (pytest.approx(71), 25)]
