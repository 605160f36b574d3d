"""A view with all its labels, drawn with no limit to its room, and such views side by side."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ropedesk.figures.drawings.data import Balloon, Linear, View
from ropedesk.figures.drawings.drafting.arranging import Placement, outline_of
from ropedesk.figures.drawings.drafting.balloons import BALLOON_LANES
from ropedesk.figures.drawings.drafting.geometry import bounds
from ropedesk.figures.drawings.drafting.lanes import in_lanes
from ropedesk.figures.drawings.drafting.layout import draft
from ropedesk.figures.drawings.drafting.page import ON_PAGE, Box, Disc, Frame, Lettering, Mark, Polyline, text_width
from ropedesk.figures.drawings.drafting.tags import TALL
from ropedesk.figures.text import words

_LANE = TALL + 5
_MARGIN = 400  # points about a view, more than its labels take
_TITLE_SIZE = 14


class Block(NamedTuple):
    marks: list[Mark]
    box: Box

    @classmethod
    def of(cls, marks: Iterable[Mark]) -> "Block":
        listed = list(marks)
        return cls(listed, bounds(point for mark in listed for point in _points(mark)))

    def shifted(self, shift: complex) -> "Block":
        return Block([mark.shifted(shift) for mark in self.marks], self.box.shifted(shift))

    def standing_at(self, corner: complex) -> "Block":
        return self.shifted(corner - complex(self.box.left, self.box.bottom))


def _points(mark: Mark) -> Iterator[complex]:
    for stroke in mark.strokes:
        if isinstance(stroke, Disc):
            yield from (stroke.centre + stroke.radius * corner for corner in (1 + 1j, -1 - 1j))
        else:
            yield from stroke.points if isinstance(stroke, Polyline) else (p for ends in stroke.segments for p in ends)
    for lettering in mark.letterings:
        yield from (complex(*lettering.box[:2]), complex(*lettering.box[2:]))


def view_block(view: View, scale: float, title: str) -> Block:
    """With the view's origin at the page's. `scale` is in points to the millimetre."""
    rows = {each.side for each in view.annotations if isinstance(each, Balloon)}
    annotations = [
        replace(each, lane=BALLOON_LANES + 1) if isinstance(each, Linear) and each.side in rows else each
        for each in view.annotations
    ]
    view = in_lanes(replace(view, title="", annotations=annotations), scale)
    extent = bounds(outline_of(view))
    low, high = complex(*extent[:2]), complex(*extent[2:])
    frame = Frame(complex(_MARGIN, _MARGIN) - low * scale, scale)
    far = frame.at(high) + complex(_MARGIN, _MARGIN)
    block = Block.of(draft([(view, Placement(frame, [low, high], lane=_LANE))], Box(0, 0, far.real, far.imag)))
    if title:
        corner = complex(frame.at(extent.centre).real - text_width(words(title), _TITLE_SIZE) / 2, block.box.top + 6)
        heading = Mark(None, ON_PAGE, letterings=[Lettering.at(corner, words(title), _TITLE_SIZE)])
        block = Block.of([*block.marks, heading])
    return block.shifted(-frame.origin)


def in_a_row(blocks: Sequence[Block], gap: float) -> list[complex]:
    """The shift of each that stands them from left to right, at the heights that they have."""
    shifts, right = [], blocks[0].box.left - gap
    for block in blocks:
        shifts.append(complex(right + gap - block.box.left))
        right += gap + block.box.width
    return shifts
