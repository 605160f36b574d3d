"""Laying a drawing out on a page: the notes at its foot, the views above them, and last the labels."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from ropedesk.figures.drawings.data import (
    Angular,
    Balloon,
    Circle,
    Cut,
    Drawing,
    Fault,
    Flag,
    Force,
    Linear,
    Path,
    Shape,
    View,
)
from ropedesk.figures.drawings.drafting.annotating import BADGE_WIDTH, Wish, add_badge, annotate, place_flag
from ropedesk.figures.drawings.drafting.arranging import Placement, arrange
from ropedesk.figures.drawings.drafting.balloons import place_balloons
from ropedesk.figures.drawings.drafting.geometry import bounds, crosses, flattened, hatch_disc, hatch_polygon, polar
from ropedesk.figures.drawings.drafting.lanes import in_lanes
from ropedesk.figures.drawings.drafting.page import (
    LINE_HEIGHT,
    ON_PAGE,
    TEXT_SIZE,
    Box,
    Disc,
    Frame,
    Lettering,
    Mark,
    Page,
    Polyline,
    Segment,
    Segments,
    text_width,
)
from ropedesk.figures.drawings.drafting.placing import Placer, Spot
from ropedesk.figures.drawings.drafting.tags import label_tag
from ropedesk.figures.drawings.pens import HATCH, NOTE, OUTLINE, Ink
from ropedesk.figures.text import words

_PADDING = 5
_NOTE_PITCH = LINE_HEIGHT + 2
_NOTE_GAP = 12
_MOST_SPELT_OUT = 2  # faults; the sentences of more would leave the views no room
_EXTRA_ROOM = (0, 7, 14, 21)  # points about each view: where a label finds no clear place, the views give way
_MOST_MENDED = 4  # more such labels than this mean a page that is too small
_HATCH_SPACING = 5.0
HATCH_ANGLES = {"/": (45,), "\\": (135,), "x": (45, 135)}
_SLANTS = {kind: [polar(1, math.radians(a)) for a in angles] for kind, angles in HATCH_ANGLES.items()}
# Labels with the fewest good places choose first.
_PRECEDENCE: dict[type, int] = {Cut: 0, Linear: 1, Force: 2, Angular: 3}


def lay_out(drawing: Drawing, width: float, height: float, *, one_scale: bool = False) -> Page:
    """With `one_scale`, as CAD needs it, no view is enlarged."""
    flags = [each for view in drawing.views for each in view.annotations if isinstance(each, Flag)]
    faults = list(dict.fromkeys(flag.fault for flag in flags))
    foot, foot_height = _foot(drawing, faults, width - 2 * _PADDING)
    if not drawing.views:
        return Page(width, height, foot)
    area = Box(_PADDING, _PADDING + foot_height, width - _PADDING, height - _PADDING)
    views = [in_lanes(view) for view in drawing.views]
    tried = []
    for extra in _EXTRA_ROOM:
        placed = list(zip(views, arrange(views, area, extra, one_scale=one_scale), strict=True))
        marks = draft(placed, Box(1, area.bottom, width - 1, height - 1), faults)
        tried.append((sum(any(each.backed for each in mark.letterings) for mark in marks), extra, marks))
        if not 0 < tried[-1][0] <= _MOST_MENDED:
            break
    return Page(width, height, min(tried)[2] + foot)


def draft(views: Sequence[tuple[View, Placement]], area: Box, faults: Sequence[Fault] = ()) -> list[Mark]:
    """The lines of views that have their places, and then their labels, anywhere in `area`."""
    by_view: list[list[Mark]] = []
    wishes: list[Wish] = []
    for view, placement in views:
        by_view.append([_shape(shape, placement.frame) for shape in view.shapes])
        discs = [stroke for mark in by_view[-1] if isinstance(stroke := mark.strokes[0], Disc)]
        for annotation in view.annotations:
            mark, wished = annotate(annotation, placement, discs)
            by_view[-1].append(mark)
            wishes += wished
    marks = [mark for own in by_view for mark in own]

    lines = [stroke for mark in marks for stroke in mark.strokes if stroke.pen is not HATCH]
    placer = Placer(area, lines, [mark.strokes[0] for mark in marks if _is_part(mark.source)], _arrows(marks))
    for (view, placement), own in zip(views, by_view, strict=True):
        if any(type(each) is Balloon for each in view.annotations):
            place_balloons(own, placement.outline, placer)
        if view.title:
            marks.append(_title(view.title, placement.title, placer))
    for wish in sorted(wishes, key=lambda wish: _PRECEDENCE.get(type(wish.mark.source), len(_PRECEDENCE))):
        wish.grant(placer)
    for mark in marks:
        if isinstance(mark.source, Flag):
            place_flag(mark, mark.source, faults.index(mark.source.fault) + 1, placer)
    if placer.has_crossings:
        leaders = [(mark, segment) for mark in marks for segment in pairwise(mark.leader or mark.shelf)]
        for mark in marks:
            others = [leader for owner, leader in leaders if owner is not mark]
            for lettering in () if isinstance(mark.source, Flag) else mark.letterings:
                lettering.backed |= any(crosses(start, end, lettering.box) for start, end in others)
    return marks


def _is_part(item: object) -> bool:
    """Whether it encloses material: it is closed, and hatched, tinted or drawn as a visible edge."""
    if isinstance(item, Circle) or (isinstance(item, Path) and item.closed):
        return bool(item.hatch or item.fill or (item.pen and item.pen.layer == OUTLINE.layer))
    return False


def _arrows(marks: list[Mark]) -> list[Segment]:
    arrows = []
    for mark in marks:
        if isinstance(mark.source, Force):
            arrows.append((mark.frame.at(mark.source.tail), mark.frame.at(mark.source.tip)))
        elif isinstance(mark.source, Linear) and isinstance(lines := mark.strokes[0], Segments):
            arrows.append(lines.segments[-1])
    return arrows


def hatch_spacing(width: float, height: float) -> float:
    """In points, for a region of this size: closer in a small one, which would else get no line."""
    return min(_HATCH_SPACING, max(2.2, min(width, height) / 4))


def _shape(shape: Shape, frame: Frame) -> Mark:
    mark, slants = Mark(shape, frame, shape.keys), _SLANTS[shape.hatch] if shape.hatch else []
    lines: list[Segment] = []
    if isinstance(shape, Circle):
        centre, radius = frame.at(shape.centre), shape.radius * frame.scale
        mark.strokes.append(Disc(centre, radius, shape.pen, shape.fill))
        for slant in slants:
            lines += hatch_disc(centre, radius, slant, hatch_spacing(2 * radius, 2 * radius))
    else:
        origin, scale = frame.origin, frame.scale
        points = [origin + point * scale for point in flattened(shape, scale)]
        mark.strokes.append(Polyline(points, shape.pen, shape.closed, shape.fill))
        for slant in slants:
            box = bounds(points)
            lines += hatch_polygon(points, slant, hatch_spacing(box.width, box.height))
    if lines:
        mark.strokes.append(Segments(lines, HATCH))
    return mark


def _title(title: str, centre: complex, placer: Placer) -> Mark:
    label = words(title)
    shifts = (side * step for step in range(0, 160, 8) for side in (1, -1))
    _, box, backed = placer.place(label_tag(label), (Spot(abs(shift) / 4, centre + shift) for shift in shifts), None)
    rule = Segments([(complex(box.left, box.bottom), complex(box.right, box.bottom))], NOTE)
    return Mark(None, ON_PAGE, (), [rule], [Lettering(label, box, backed=backed)])


def _foot(drawing: Drawing, faults: list[Fault], width: float) -> tuple[list[Mark], float]:
    """The caption on its own lines, then the faults and the notes, run on. Also their height."""
    entries: list[tuple[str, Ink, int]] = [(drawing.caption, "line", 0)] if drawing.caption else []
    for number, fault in enumerate(faults, 1):
        text = fault.name if len(faults) > _MOST_SPELT_OUT and fault.name else fault.text
        entries.append((text, "caution" if fault.refined_only else "fail", number))
    entries += [(note, "faint", 0) for note in drawing.notes]
    placed: list[tuple[str, Ink, int, float, float, int]] = []
    row, x = -1, width
    for text, ink, number in entries:
        indent = BADGE_WIDTH + 1 if number else 0
        for index, (line, length) in enumerate(wrapped(text, width - indent)):
            if index or x + indent + length > width:
                row, x = row + 1, 0
            placed.append((line, ink, 0 if index else number, x + indent, length, row))
            x = width if ink == "line" else x + indent + length + _NOTE_GAP
    marks = []
    for line, ink, number, left, length, own_row in placed:
        start = complex(_PADDING + left, _PADDING + (row - own_row + 0.5) * _NOTE_PITCH - 2)
        marks.append(
            Mark(None, ON_PAGE, letterings=[Lettering(words(line), Box.around(start + length / 2, length), ink)])
        )
        if number:
            add_badge(marks[-1], start - BADGE_WIDTH / 2 - 1, number, ink == "caution")
    return marks, (row + 1) * _NOTE_PITCH


@lru_cache(maxsize=64)
def wrapped(text: str, width: float, size: float = TEXT_SIZE) -> list[tuple[str, float]]:
    """Each line with its length."""
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(words(f"{lines[-1]} {word}"), size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [(line, text_width(words(line), size)) for line in lines]
