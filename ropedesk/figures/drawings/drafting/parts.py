"""Shapes and machine parts that several drawings use. A part's axis is the x axis."""

import cmath
import math
from dataclasses import replace
from typing import TypeVar

from ropedesk.figures.drawings.data import Circle, Hatch, Keys, Path, Shape
from ropedesk.figures.drawings.drafting.geometry import direction, polar
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, OUTLINE, THIN, Pen

_Shape = TypeVar("_Shape", bound=Shape)
_MOST_TURNS = 24  # a longer spring shows its ends only, as ISO 2162 allows
_END_TURNS = 5


def line(start: complex, end: complex, pen: Pen = OUTLINE, keys: Keys = ()) -> Path:
    return Path([start, end], pen, keys=keys)


def rectangle(
    corner: complex, opposite: complex, pen: Pen | None = OUTLINE, hatch: Hatch | None = None, keys: Keys = ()
) -> Path:
    points = [corner, complex(opposite.real, corner.imag), opposite, complex(corner.real, opposite.imag)]
    return Path(points, pen, True, hatch=hatch, keys=keys)


def hexagon(across_flats: float) -> Path:
    """About the origin, with flats above and below."""
    return Path([polar(across_flats / math.sqrt(3), sixth * math.pi / 3) for sixth in range(6)], closed=True)


def thread_arc(centre: complex, radius: float) -> Path:
    """A thread's root, seen along its axis: three quarters of a circle."""
    return Path([centre + polar(radius, 1.4), centre + polar(radius, -0.17)], THIN, sweeps={0: math.tau - 1.57})


def cross(centre: complex, reach: float) -> list[Shape]:
    return [line(centre - arm, centre + arm, CENTRE) for arm in (reach, reach * 1j)]


def break_line(start: complex, end: complex) -> Path:
    """The freehand edge of a part that goes on."""
    return Path([start, (start + end) / 2, end], THIN, sweeps={0: 0.9, 1: -0.9})


def circle_segment(centre: complex, radius: float, toward: complex, offset: float, pen: Pen = OUTLINE) -> Path:
    """The part of a circle that lies more than `offset` from its centre in a direction."""
    half = math.acos(max(-0.999, min(1.0, offset / radius)))
    ends = [centre + toward * polar(radius, angle) for angle in (-half, half)]
    return Path(ends, pen, True, {0: 2 * half})


def overlap(first: complex, second: complex, radius: float, pen: Pen) -> Path:
    """The lens that two equal circles share, cross-hatched."""
    half = math.acos(min(1.0, abs(second - first) / (2 * radius)))
    ends = [first + direction(second - first) * polar(radius, angle) for angle in (-half, half)]
    return Path(ends, pen, True, {0: 2 * half, 1: 2 * half}, "x")


def moved(shape: Shape, turn: complex = 1, shift: complex = 0) -> Shape:
    """Turned about the origin by a unit vector, and then shifted."""
    if isinstance(shape, Circle):
        return Circle(shape.centre * turn + shift, shape.radius, shape.pen, shape.hatch, shape.fill, shape.keys)
    points = [point * turn + shift for point in shape.points]
    return Path(points, shape.pen, shape.closed, shape.sweeps, shape.hatch, shape.fill, shape.keys)


def mirrored(shape: _Shape) -> _Shape:
    """Reflected in the x axis."""
    if isinstance(shape, Circle):
        return replace(shape, centre=shape.centre.conjugate())
    sweeps = {index: -sweep for index, sweep in shape.sweeps.items()}
    points = [point.conjugate() for point in shape.points]
    return replace(shape, points=points, sweeps=sweeps)


def both_sides(*paths: Path) -> list[Shape]:
    return [each for path in paths for each in (path, mirrored(path))]


def nut(x: float, height: float, across_flats: float, pen: Pen = OUTLINE) -> list[Shape]:
    """A hexagon nut seen across its corners, chamfered on the far face."""
    corner, top = across_flats / math.sqrt(3), x + height
    chamfer = min(0.2 * height, (corner - across_flats / 2) * math.tan(math.pi / 6))
    side = [complex(x, corner), complex(top - chamfer, corner), complex(top, across_flats / 2)]
    body = Path(side + [point.conjugate() for point in reversed(side)], pen, True, fill="tint")
    edge = complex(top - chamfer, corner / 2)
    middle = Path([edge.conjugate(), edge], FINE_OUTLINE, sweeps={0: 4 * math.atan(2 * chamfer / corner)})
    outer = Path([edge, side[1]], FINE_OUTLINE, sweeps={0: 4 * math.atan(4 * chamfer / corner)})
    return [body, middle, *both_sides(line(complex(x, corner / 2), edge, pen), outer)]


def threaded_end(start: float, end: float, radius: float, depth: float) -> list[Shape]:
    """The chamfered end of a screw, with the thin lines of its thread's root."""
    side = [complex(start, radius), complex(end - depth, radius), complex(end, radius - depth)]
    body = Path(side + [point.conjugate() for point in reversed(side)], closed=True, fill="tint")
    root = line(complex(start, radius - depth), side[2], THIN)
    return [body, line(side[1], side[1].conjugate(), FINE_OUTLINE), *both_sides(root)]


def rope_lengthwise(start: complex, end: complex, diameter: float, keys: Keys = ()) -> list[Shape]:
    """A piece of rope from the side, with the lay of its strands."""
    length, turn = abs(end - start), direction(end - start)
    half = diameter / 2
    body = rectangle(-half * 1j, complex(length, half), FINE_OUTLINE, keys=keys)
    body.fill = "shade"
    lay = min(1.3 * diameter, length / 2)
    count = min(16, int((length - lay) / (0.5 * diameter)) + 1)
    feet = [(length - lay) * index / count for index in range(count + 1)]
    # A helix from the side is a sine curve; this bends as one does.
    course = [complex(lay * share, -half * math.cos(math.pi * share)) for share in (0, 0.14, 0.3, 0.7, 0.86, 1)]
    strands = [Path([x + point for point in course], THIN) for x in feet]
    return [moved(shape, turn, start) for shape in (body, *strands)]


def rope_section(centre: complex, diameter: float, keys: Keys = ()) -> list[Shape]:
    """Six strands about a core."""
    strand = diameter / 6
    centres = [centre, *(centre + cmath.rect(2 * strand, sixth * math.pi / 3) for sixth in range(6))]
    return [Circle(centre, diameter / 2, fill="shade", keys=keys), *(Circle(each, strand, THIN) for each in centres)]


def coil_centres(length: float, wire: float, mean: float, active: float) -> list[list[complex]]:
    """Where the wire crosses the section, every half turn, in one run or in a run at each end.

    A closed turn at each end rises by one wire, so that the spring is solid at `active + 2` wires.
    """
    closed = min(wire, length / (active + 2))
    pitch = (length - 2 * closed) / active

    def centre(half_turn: int) -> complex:
        turns = half_turn / 2
        in_active = min(max(turns - 1, 0), active)
        return complex(in_active * pitch + (turns - in_active) * closed, -mean / 2 * (-1) ** half_turn)

    last = int(2 * (active + 2))
    if active + 2 <= _MOST_TURNS:
        return [[centre(index) for index in range(last + 1)]]
    ends = range(2 * _END_TURNS), range(last + 1 - 2 * _END_TURNS, last + 1)
    return [[centre(index) for index in end] for end in ends]


def coil_spring(
    length: float, wire: float, mean: float, active: float, rod: float, pen: Pen = FINE_OUTLINE, keys: Keys = ()
) -> list[Shape]:
    """A compression spring with ground ends, in section from x = 0; a rod of diameter `rod` hides its far side."""
    radius = wire / 2
    runs = coil_centres(length, wire, mean, active)
    shapes: list[Shape] = []
    for run in runs:
        # The far half of a right-hand coil.
        for lower, upper in zip(run[::2], run[1::2], strict=False):
            across = direction(upper - lower) * 1j * radius
            for edge in (across, -across):
                shapes += _outside_rod(upper + edge, lower + edge, rod / 2, length, keys)
        for centre in run:
            section: Shape = Circle(centre, radius, pen)
            if centre.real < 0.999 * radius:
                section = circle_segment(centre, radius, 1, -centre.real, pen)
            elif length - centre.real < 0.999 * radius:
                section = circle_segment(centre, radius, -1, centre.real - length, pen)
            section.hatch, section.fill, section.keys = "/", "shade", keys
            shapes.append(section)
    for x in (0, length):
        shapes += _outside_rod(complex(x, mean / 2), complex(x, -mean / 2), rod / 2, length, keys)
    if len(runs) > 1:
        shapes += both_sides(line(0.5j * mean, complex(length, mean / 2), CENTRE))
    return shapes


def _outside_rod(upper: complex, lower: complex, rod_radius: float, length: float, keys: Keys) -> list[Shape]:
    if min(upper.real, lower.real) < 0 or max(upper.real, lower.real) > length:
        return []  # ground away
    if not rod_radius:
        return [line(upper, lower, FINE_OUTLINE, keys)]
    if not lower.imag < -rod_radius < rod_radius < upper.imag:
        return []
    slope = (upper - lower) / (upper - lower).imag
    cuts = [(end, end + slope * (y - end.imag)) for end, y in ((upper, rod_radius), (lower, -rod_radius))]
    return [line(start, end, FINE_OUTLINE, keys) for start, end in cuts]
