"""The paper: its frame after ISO 5457, the title block, the projection symbol and the stamp."""

from string import ascii_uppercase
from typing import NamedTuple

from ropedesk.base.i18n import tr
from ropedesk.calc import units
from ropedesk.figures.drawings.drafting.page import ON_PAGE, Box, Disc, Mark, Polyline, Segments
from ropedesk.figures.drawings.pens import FAILS, FRAME, NOTE, RULE
from ropedesk.figures.drawings.workshop.data import TitleBlock
from ropedesk.figures.drawings.workshop.tables import MM, fitted, ruled

BLOCK_WIDTH, BLOCK_HEIGHT = 180 * MM, 40 * MM
_ZONE, _BORDER = 50 * MM, 5 * MM
_CAPTION = 7.5  # points of a cell that its caption takes


class Paper(NamedTuple):
    name: str
    width: float
    height: float

    @property
    def inside(self) -> Box:
        return Box(20 * MM, 10 * MM, self.width - 10 * MM, self.height - 10 * MM)


A4, A3 = Paper("A4", 210 * MM, 297 * MM), Paper("A3", 420 * MM, 297 * MM)


def frame_mark(paper: Paper) -> Mark:
    """With its centring marks, and the zones that are counted from them."""
    left, bottom, right, top = inside = paper.inside
    outside = Box(left - _BORDER, bottom - _BORDER, right + _BORDER, top + _BORDER)
    mark = Mark(None, ON_PAGE, strokes=[ruled(inside, FRAME), ruled(outside, NOTE)])
    xs, ys = _zones(paper.width / 2, left, right), _zones(paper.height / 2, bottom, top)[::-1]
    for edge in (outside.bottom, top):
        mark.strokes.append(Segments([(complex(x, edge), complex(x, edge + _BORDER)) for x in xs[1:-1]], NOTE))
        mark.strokes.append(
            Segments([(complex(paper.width / 2, edge), complex(paper.width / 2, edge + _BORDER))], FRAME)
        )
        for index in range(len(xs) - 1):
            mark.letterings += fitted(
                str(index + 1), Box(xs[index], edge, xs[index + 1], edge + _BORDER), 9, 1, "faint"
            )
    for edge in (outside.left, right):
        mark.strokes.append(Segments([(complex(edge, y), complex(edge + _BORDER, y)) for y in ys[1:-1]], NOTE))
        middle = complex(edge, paper.height / 2)
        mark.strokes.append(Segments([(middle, middle + _BORDER)], FRAME))
        for index in range(len(ys) - 1):
            zone = Box(edge, ys[index + 1], edge + _BORDER, ys[index])
            mark.letterings += fitted(ascii_uppercase[index], zone, 9, 1, "faint")
    return mark


def _zones(middle: float, low: float, high: float) -> list[float]:
    lines = [middle + step * _ZONE for step in range(-4, 5)]
    return [low, *(line for line in lines if low + _ZONE / 2 < line < high - _ZONE / 2), high]


def title_mark(title: TitleBlock, paper: Paper, scale: str) -> Mark:
    # Left, bottom, width and height in millimetres; caption; text; its size.
    cells = [
        (0, 30, 70, 10, tr("Material"), title.material, 11),
        (70, 30, 20, 10, tr("Count"), title.count, 11),
        (90, 30, 26, 10, tr("Mass of one, kg"), title.mass, 11),
        (116, 30, 40, 10, tr("General tolerances"), title.tolerance, 11),
        (156, 30, 24, 10, tr("Scale"), scale, 11),
        (0, 20, 45, 10, tr("Company"), title.company, 10),
        (0, 10, 45, 10, tr("Author"), title.author, 10),
        (0, 0, 45, 10, tr("Checked by"), title.checked_by, 10),
        (45, 20, 71, 10, tr("Project"), title.project, 10),
        (45, 10, 71, 10, tr("Design"), title.design, 10),
        (45, 0, 71, 10, "", title.name, 17),
        (116, 20, 22, 10, tr("Dimensions in"), str(units.MM.label), 10),
        (138, 20, 18, 10, tr("Sheet size"), paper.name, 10),
        (156, 20, 24, 10, "", "", 10),
        (116, 10, 64, 10, tr("Document number"), title.number, 11),
        (116, 0, 16, 10, tr("Revision"), title.revision, 10),
        (132, 0, 24, 10, tr("Date"), title.date, 10),
        (156, 0, 24, 10, tr("Sheet"), title.sheet, 10),
    ]
    mark = Mark(None, ON_PAGE, strokes=[ruled(Box(0, 0, BLOCK_WIDTH, BLOCK_HEIGHT), FRAME)])
    for left, bottom, width, height, caption, text, size in cells:
        cell = Box(left * MM, bottom * MM, (left + width) * MM, (bottom + height) * MM)
        mark.strokes.append(ruled(cell, RULE))
        split = cell.top - (_CAPTION + 1.5) * bool(caption)
        mark.letterings += fitted(caption, cell._replace(bottom=split, top=cell.top - 1.5), 6.5, ink="faint")
        mark.letterings += fitted(text, cell._replace(top=split), size)
    _add_first_angle_symbol(mark, complex(168, 25) * MM)
    return mark


def _add_first_angle_symbol(mark: Mark, centre: complex) -> None:
    """ISO 5456-2: a cone, and beyond its wide end the view from its narrow one."""
    cone = [centre + point for point in (-23 + 4.5j, -5 + 9j, -5 - 9j, -23 - 4.5j)]
    end = centre + 13
    mark.strokes += [Polyline(cone, RULE, True), Disc(end, 9, RULE), Disc(end, 4.5, RULE)]
    mark.strokes.append(Segments([(centre - 27, centre + 26), (end - 12j, end + 12j)], NOTE))


def stamp_mark(warning: str, reason: str) -> Mark:
    box = Box(0, 0, BLOCK_WIDTH - 24, 48)
    letterings = fitted(warning, box._replace(bottom=24), 17, 1, "fail")
    letterings += fitted(reason, box._replace(bottom=2, top=26), 9.5, 1, "fail")
    return Mark(None, ON_PAGE, strokes=[ruled(box, FAILS)], letterings=letterings)
