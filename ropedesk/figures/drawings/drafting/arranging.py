"""Choosing the scale and the place of each view: in a row or in a column, whichever draws them larger."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ropedesk.figures.drawings.data import DOWN, LEFT, RIGHT, UP, Angular, Annotation, Cut, Force, Linear, Turn, View
from ropedesk.figures.drawings.drafting.geometry import arc_extremes, bounds, dot, extremes, polar
from ropedesk.figures.drawings.drafting.page import LINE_HEIGHT, Box, Frame

LANE = 17  # points from one dimension line to the next
_LANE_CLEARANCE = 7
_TITLE_HEIGHT = LINE_HEIGHT + 3
_GAP = 8  # between views
_LEAST_ROOM = 20.0  # for a view's parts, however many labels surround them


@dataclass(frozen=True)
class Placement:
    frame: Frame
    outline: list[complex]  # the view's outermost points, in millimetres
    title: complex = 0j  # the centre of its title
    lane: float = LANE


@dataclass(frozen=True)
class _Block:
    """A view's extent in millimetres, and the margins around it in points."""

    outline: list[complex]
    extent: Box
    margins: Box

    def size(self, axis: int) -> float:
        return (self.extent.width, self.extent.height)[axis]

    def margin(self, axis: int) -> float:
        return self.margins[axis] + self.margins[axis + 2]

    def fit(self, axis: int, length: float) -> float:
        return max(_LEAST_ROOM, length - self.margin(axis)) / self.size(axis)


def arrange(views: Sequence[View], area: Box, extra: float, *, one_scale: bool) -> list[Placement]:
    """`extra` widens each view's margins."""
    blocks = [_block(view, extra) for view in views]
    first = max(blocks[0].size(0), blocks[0].size(1))
    weights = [None if one_scale else view.weight for view in views]
    zooms = [w * first / max(b.size(0), b.size(1)) if w else 1 for w, b in zip(weights, blocks, strict=True)]
    room = area.width, area.height

    def scale(axis: int) -> float:
        free = room[axis] - sum(b.margin(axis) for b in blocks) - _GAP * (len(blocks) - 1)
        along = max(free, 1e-3) / sum(b.size(axis) * zoom for b, zoom in zip(blocks, zooms, strict=True))
        return min(along, *(b.fit(1 - axis, room[1 - axis]) / zoom for b, zoom in zip(blocks, zooms, strict=True)))

    axis = max((0, 1), key=scale)
    if axis == 0 and not any(weights):
        # Views of one part stand on a common line, as projections do.
        low, high = (max(b.margins[side] for b in blocks) for side in (1, 3))
        blocks = [replace(b, margins=b.margins._replace(bottom=low, top=high)) for b in blocks]
    scales = [scale(axis) * zoom for zoom in zooms]

    def spare() -> float:
        return room[axis] - sum(b.margin(axis) + b.size(axis) * s for b, s in zip(blocks, scales, strict=True))

    if any(weights):
        for index, block in enumerate(blocks):
            growth = max(0, spare() - _GAP * (len(blocks) + 1)) / block.size(axis)
            scales[index] = min(scales[index] + growth, block.fit(1 - axis, room[1 - axis]))
    return _spread(blocks, scales, area, axis, spare() / len(blocks))


def _spread(blocks: list[_Block], scales: list[float], area: Box, axis: int, gap: float) -> list[Placement]:
    sizes = [
        complex(b.margin(0) + b.size(0) * s, b.margin(1) + b.size(1) * s) for b, s in zip(blocks, scales, strict=True)
    ]
    placements, passed = [], gap / 2
    for block, scale, size in zip(blocks, scales, sizes, strict=True):
        if axis == 0:
            corner = complex(area.left + passed, area.centre.imag - size.imag / 2)
            tallest = max(each.imag for each in sizes)
            top = area.centre.imag + (tallest if size.imag > 0.6 * tallest else size.imag) / 2
        else:
            top = area.top - passed
            corner = complex(area.centre.real - size.real / 2, top - size.imag)
        passed += (size.real, size.imag)[axis] + gap
        origin = corner + complex(*block.margins[:2]) - complex(*block.extent[:2]) * scale
        frame = Frame(origin, scale)
        title = complex(frame.at(block.extent.centre).real, top - LINE_HEIGHT / 2)
        placements.append(Placement(frame, block.outline, title))
    return placements


def outline_of(view: View) -> list[complex]:
    """Points that bound all that the view draws to scale."""
    outline = [point for shape in view.shapes for point in extremes(shape)]
    outline += [point for annotation in view.annotations for point in _reach(annotation)]
    return outline + list(view.reach)


def _block(view: View, extra: float) -> _Block:
    outline = outline_of(view)
    linears = [each for each in view.annotations if isinstance(each, Linear)]
    # A slanting dimension line stands out past the corners of what it measures.
    feet = [
        point + each.side * (max(dot(other, each.side) for other in outline) - dot(point, each.side))
        for each in linears
        if each.side.real and each.side.imag
        for point in (each.start, each.end)
    ]
    extent = bounds(outline + feet)
    thinnest = 1e-6 * max(extent.width, extent.height)
    extent = extent._replace(
        right=max(extent.right, extent.left + thinnest), top=max(extent.top, extent.bottom + thinnest)
    )
    left, bottom, right, top = (
        extra + max([least, *((each.lane * LANE + _LANE_CLEARANCE) * dot(each.side, side) for each in linears)])
        for side, least in zip((LEFT, DOWN, RIGHT, UP), view.room, strict=True)
    )
    corners = outline if feet else [complex(*extent[:2]), complex(*extent[2:])]
    return _Block(corners, extent, Box(left, bottom, right, top + _TITLE_HEIGHT))


def _reach(annotation: Annotation) -> list[complex]:
    match annotation:
        case Linear(start, end) | Force(start, end) | Cut(start, end):
            return [start, end]
        case Angular(centre, angle, sweep, radius) | Turn(centre, radius, angle, sweep):
            return arc_extremes(centre, centre + polar(radius, angle), sweep)
    return []
