"""The views that follow from a solid's data."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ropedesk.figures.drawings.data import RIGHT, UP, Circle, Hatch, Path, Shape
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import bounds, dot, extremes
from ropedesk.figures.drawings.pens import CENTRE, OUTLINE, Pen
from ropedesk.figures.solids import Prism, Turned


def axis(start: float, end: float, at: float = 0) -> Path:
    """A centre line that runs a little past both ends."""
    beyond = min(3.0, 0.08 * abs(end - start))
    return parts.line(complex(min(start, end) - beyond, at), complex(max(start, end) + beyond, at), CENTRE)


def axial_section(
    body: Turned, above: Sequence[Prism] = (), below: Sequence[Prism] = (), hatch: Hatch = "/", pen: Pen = OUTLINE
) -> list[Shape]:
    """Of a hollow body, with cuts that go right through it turned into the plane, above and below the axis."""
    outline = list(body.outline)
    lower = [parts.mirrored(path) for path in _half_section(outline, below, hatch, pen)]
    # The far wall of the bore shows an edge at each of its ends and steps.
    edges: dict[float, float] = {}
    steps = list(pairwise([*outline, outline[0]]))
    for corner in outline:
        crossing = [(a, b) for a, b in steps if min(a.real, b.real) < corner.real < max(a.real, b.real)]
        if all(min(a.imag, b.imag) > corner.imag for a, b in crossing):
            edges[corner.real] = min(corner.imag, edges.get(corner.real, corner.imag))
    behind = [parts.line(complex(x, -radius), complex(x, radius), pen) for x, radius in edges.items()]
    return [*_half_section(outline, above, hatch, pen), *lower, *behind]


def _half_section(outline: list[complex], cuts: Sequence[Prism], hatch: Hatch, pen: Pen) -> list[Path]:
    pieces, walls = [outline], []
    for across, low, high in map(_band, cuts):
        sides = [clipped(piece, side * across, side * at) for piece in pieces for side, at in ((-1, low), (1, high))]
        pieces = [piece for piece in sides if len(piece) > 2]
        walls += [(across, low), (across, high)]
    lines = [line for piece in pieces for wall in walls for line in _edges_on(piece, *wall, pen)]
    return [Path(outline, pen, True), *(Path(piece, None, True, hatch=hatch) for piece in pieces), *lines]


def _band(cut: Prism) -> tuple[complex, float, float]:
    """The direction across a cut in the section, and where its two walls stand in that direction."""
    if cut.along == "x" and isinstance(cut.shape, Circle):
        return UP, abs(cut.shape.centre) - cut.shape.radius, abs(cut.shape.centre) + cut.shape.radius
    box = bounds(extremes(cut.shape))
    return (UP, box.bottom, box.top) if cut.along == "x" else (RIGHT, box.left, box.right)


def _edges_on(piece: list[complex], across: complex, level: float, pen: Pen) -> Iterator[Path]:
    for a, b in pairwise([*piece, piece[0]]):
        if a != b and abs(dot(a, across) - level) + abs(dot(b, across) - level) < 1e-9:
            yield parts.line(a, b, pen)


def clipped(polygon: Sequence[complex], toward: complex, level: float) -> list[complex]:
    """What lies beyond `level` in a direction."""
    kept = []
    for a, b in pairwise([*polygon, polygon[0]]):
        first, second = dot(a, toward) - level, dot(b, toward) - level
        if first >= 0:
            kept.append(a)
        if first * second < 0:
            kept.append(a + (b - a) * first / (first - second))
    return kept


def silhouette(body: Turned) -> list[complex]:
    """Of a body whose outline starts and ends on the axis, along its top and back along its bottom."""
    top = list(body.outline[1:-1])
    return top + [point.conjugate() for point in reversed(top)]
