"""Laying out a sheet: the paper, a standard scale for each view, and a place where it clears all else."""

from collections.abc import Iterator
from functools import cache
from itertools import product

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.figures.drawings.data import View
from ropedesk.figures.drawings.drafting.arranging import outline_of
from ropedesk.figures.drawings.drafting.geometry import bounds
from ropedesk.figures.drawings.drafting.page import Box, Page
from ropedesk.figures.drawings.workshop.blocks import Block, in_a_row, view_block
from ropedesk.figures.drawings.workshop.data import Sheet
from ropedesk.figures.drawings.workshop.frame import A3, A4, BLOCK_WIDTH, Paper, frame_mark, stamp_mark, title_mark
from ropedesk.figures.drawings.workshop.packing import GAP, pack, spread
from ropedesk.figures.drawings.workshop.tables import MM, notes_mark, table_mark

SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100)  # ISO 5455
_ROOMY = 50  # a wider gap between projections gains nothing
# Millimetres on the paper.
_LONGEST, _TALLEST, _LARGEST_DETAIL = 330, 215, 95
_LARGE_ENOUGH = 40  # a small part that has this on A4 needs no A3
_SMALL_PART, _LARGEST_SMALL_PART = 60, 130
_CAD_SIZE = 150  # a part is lettered for CAD as if it were drawn this large


def scale_name(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def lay_out_sheet(sheet: Sheet) -> Page:
    return _Layout(sheet).page()


def lay_out_for_cad(sheet: Sheet) -> Page:
    """Every view at one scale, in a row above the notes, with no frame."""
    views = (*sheet.views.projections, *sheet.views.details)
    longest = max(max(_size(view)) for view in sheet.views.projections)
    scale = _CAD_SIZE * MM / longest
    blocks = [view_block(view, scale, view.title) for view in views]
    row = Block.of(
        mark for b, shift in zip(blocks, in_a_row(blocks, _ROOMY), strict=True) for mark in b.shifted(shift).marks
    )
    foot = Block.of(mark for block in _foot(sheet, A3._replace(name="—"), "1:1") for mark in block.marks)
    foot = foot.standing_at(complex(row.box.left, row.box.bottom - _ROOMY - foot.box.height))
    whole = Block.of([*row.marks, *foot.marks]).standing_at(0j)
    return Page(whole.box.width, whole.box.height, whole.marks)


def _size(view: View) -> tuple[float, float]:
    extent = bounds(outline_of(view))
    return extent.width, extent.height


def _foot(sheet: Sheet, paper: Paper, scale: str) -> list[Block]:
    """The title block, and what stands on it."""
    corner = complex(paper.inside.right - BLOCK_WIDTH, paper.inside.bottom)
    blocks = [Block.of([title_mark(sheet.title, paper, scale)]).standing_at(corner)]
    above = [(table_mark(sheet.table), 0j)] if sheet.table else []
    if sheet.notes:
        above.append((notes_mark(sheet.notes, sheet.roughness, BLOCK_WIDTH - 16), 8 + 6j))
    if sheet.stamp:
        above.append((stamp_mark(*sheet.stamp), 12 + 8j))
    for mark, inset in above:
        blocks.append(Block.of([mark]).standing_at(complex(corner.real, blocks[-1].box.top) + inset))
    return blocks


class _Layout:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._views = (*sheet.views.projections, *sheet.views.details)
        self._count = len(sheet.views.projections)
        self._block = cache(self._drawn)

    def page(self) -> Page:
        for paper, scale in self._choices():
            foot = _foot(self._sheet, paper, scale_name(scale))
            if placed := self._fit(paper, scale, [block.box for block in foot]):
                marks = [mark for block in (*placed, *foot) for mark in block.marks]
                return Page(paper.width, paper.height, [*marks, frame_mark(paper)])
        raise UserError(Text("“{part}” does not fit a sheet at any standard scale.", part=self._sheet.title.name))

    def _choices(self) -> Iterator[tuple[Paper, float]]:
        """The largest scale first, and A4 before A3 unless the part would be too small on it."""
        widths, heights = zip(*map(_size, self._sheet.views.projections), strict=True)
        largest = max(*widths, *heights)
        longest = _LARGEST_SMALL_PART if largest < _SMALL_PART else _LONGEST
        scales = [s for s in SCALES if sum(widths) * s <= _LONGEST and largest * s <= longest]
        scales = [scale for scale in scales if max(heights) * scale <= _TALLEST]
        if largest < _SMALL_PART:
            yield from ((A4, scale) for scale in scales if largest * scale >= _LARGE_ENOUGH)
        yield from ((paper, scale) for scale in scales for paper in (A4, A3))

    def _drawn(self, index: int, scale: float, is_own: bool = False) -> Block:
        view = self._views[index]
        return view_block(view, scale * MM, f"{view.title} ({scale_name(scale)})" if is_own else view.title)

    def _fit(self, paper: Paper, scale: float, taken: list[Box]) -> list[Block] | None:
        projections = [self._block(index, scale) for index in range(self._count)]
        rows = [list(zip(projections, in_a_row(projections, gap), strict=True)) for gap in (_ROOMY, GAP)]
        if not pack([[block.box.shifted(shift) for block, shift in rows[-1]]], paper.inside, taken):
            return None
        choices = [self._detail_scales(index, scale) for index in range(self._count, len(self._views))]
        tried = sorted(product(*map(enumerate, choices)), key=lambda chosen: sum(step for step, _ in chosen))
        for chosen, row in product(tried, rows):
            details = [self._block(index, own, own != scale) for index, (_, own) in enumerate(chosen, self._count)]
            groups = [row, *([(block, 0j)] for block in details)]
            boxes = [[block.box.shifted(shift) for block, shift in group] for group in groups]
            if moves := pack(boxes, paper.inside, taken):
                moves = spread(boxes, moves, paper.inside, taken)
                return [
                    b.shifted(shift + move) for group, move in zip(groups, moves, strict=True) for b, shift in group
                ]
        return None

    def _detail_scales(self, index: int, main: float) -> list[float]:
        """Its best scale, and one to fall back on. Only a view with a `weight` above 1 is ever reduced."""
        view = self._views[index]
        weight = view.weight or 1
        wanted = _LARGEST_DETAIL * weight / max(_size(view))
        scales = [*(scale for scale in SCALES if scale <= wanted), SCALES[-1]][:2]
        return scales if weight > 1 else list(dict.fromkeys(max(scale, main) for scale in scales))
