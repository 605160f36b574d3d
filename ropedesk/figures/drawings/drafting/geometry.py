"""Plane geometry on complex numbers: arcs, bounds and hatching."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable

from ropedesk.figures.drawings.data import Circle, Path, Shape
from ropedesk.figures.drawings.drafting.page import Box, Segment

_FLATNESS = 0.08  # points between an arc and its chords
_LEAST_SWEEP = 1e-6


def polar(radius: float, angle: float) -> complex:
    return cmath.rect(radius, angle)


def direction(vector: complex) -> complex:
    return polar(1, cmath.phase(vector))


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def arc_centre(start: complex, end: complex, sweep: float) -> complex:
    return (start + end) / 2 + 0.5j * (end - start) / math.tan(sweep / 2)


def edges(path: Path) -> list[tuple[complex, complex, float]]:
    """Each edge's ends and its sweep, which is 0 for a line."""
    ends = path.points[1:] + path.points[:1] if path.closed else path.points[1:]
    sweeps = {index: sweep for index, sweep in path.sweeps.items() if abs(sweep) > _LEAST_SWEEP}
    return [(path.points[index], end, sweeps.get(index, 0.0)) for index, end in enumerate(ends)]


def arc_points(centre: complex, start: complex, sweep: float, scale: float = 1) -> list[complex]:
    """An arc as chords that look smooth at `scale` points to the unit."""
    arm = start - centre
    count = 2 + int(min(90.0, abs(sweep) * math.sqrt(abs(arm) * scale / (8 * _FLATNESS))))
    step = polar(1, sweep / count)
    return [centre + arm * step**index for index in range(count + 1)]


def flattened(path: Path, scale: float) -> list[complex]:
    if not path.sweeps:
        return path.points
    points = path.points[:1]
    for start, end, sweep in edges(path):
        points += arc_points(arc_centre(start, end, sweep), start, sweep, scale)[1:] if sweep else [end]
    return points


def arc_extremes(centre: complex, start: complex, sweep: float) -> list[complex]:
    """The ends of an arc, and its points that lie farthest along the axes."""
    radius, first = cmath.polar(start - centre)
    low, high = sorted((first, first + sweep))
    quarters = range(math.ceil(low / (math.pi / 2)), math.floor(high / (math.pi / 2)) + 1)
    return [centre + polar(radius, angle) for angle in (low, high, *(q * math.pi / 2 for q in quarters))]


def extremes(shape: Shape) -> list[complex]:
    if isinstance(shape, Circle):
        corner = complex(shape.radius, shape.radius)
        return [shape.centre - corner, shape.centre + corner]
    if not shape.sweeps:
        return shape.points
    arcs = [arc_extremes(arc_centre(a, b, sweep), a, sweep) for a, b, sweep in edges(shape) if sweep]
    return shape.points + [point for arc in arcs for point in arc]


def bounds(points: Iterable[complex]) -> Box:
    listed = list(points)
    xs, ys = [point.real for point in listed], [point.imag for point in listed]
    return Box(min(xs), min(ys), max(xs), max(ys))


def hatch_polygon(points: list[complex], along: complex, spacing: float) -> list[Segment]:
    turn = along * spacing
    turned = [point / turn for point in points]
    crossings: defaultdict[int, list[float]] = defaultdict(list)
    for a, b in zip(turned, turned[1:] + turned[:1], strict=True):
        if (run := b - a).imag:
            slope, x, y = run.real / run.imag, a.real, a.imag
            for row in range(*sorted((math.ceil(y), math.ceil(b.imag)))):
                crossings[row].append(x + (row - y) * slope)
    segments = []
    for row, xs in crossings.items():
        xs.sort()
        origin = row * 1j * turn
        while xs:
            segments.append((origin + xs.pop() * turn, origin + xs.pop() * turn))
    return segments


def hatch_disc(centre: complex, radius: float, along: complex, spacing: float) -> list[Segment]:
    rows = int(radius / spacing)
    offsets = [row * spacing for row in range(-rows, rows + 1)]
    chords = [(offset, math.sqrt(max(0.0, radius * radius - offset * offset))) for offset in offsets]
    return [(centre + complex(-half, y) * along, centre + complex(half, y) * along) for y, half in chords]


def crosses(start: complex, end: complex, box: Box) -> bool:
    """Whether a segment passes through a box."""
    left, bottom, right, top = box
    x0, y0, x1, y1 = start.real, start.imag, end.real, end.imag
    if (x0 <= left >= x1) or (x0 >= right <= x1) or (y0 <= bottom >= y1) or (y0 >= top <= y1):
        return False
    dx, dy = x1 - x0, y1 - y0
    off_line = dx * (bottom + top - 2 * y0) - dy * (left + right - 2 * x0)
    return abs(off_line) < abs(dx) * (top - bottom) + abs(dy) * (right - left)


def encloses(polygon: list[complex], point: complex) -> bool:
    x, y, inside, a = point.real, point.imag, False, polygon[-1]
    for b in polygon:
        if (a.imag > y) != (b.imag > y) and x < a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag):
            inside = not inside
        a = b
    return inside


def intersections(segment: Segment, others: Iterable[Segment]) -> int:
    a, b = segment
    across, count = (b - a).conjugate(), 0
    for c, d in others:
        if (across * (c - a)).imag * (across * (d - a)).imag < 0:
            other = (d - c).conjugate()
            count += (other * (a - c)).imag * (other * (b - c)).imag < 0
    return count
