"""Laying a drawing out on a page: the notes at its foot, the views above them, and last the labels."""

import math
from functools import lru_cache
from itertools import pairwise

from ropedesk.figures.drawings.data import Angular, Circle, Cut, Drawing, Fault, Flag, Force, Linear, Shape
from ropedesk.figures.drawings.drafting.annotating import BADGE_WIDTH, Wish, add_badge, annotate, place_flag
from ropedesk.figures.drawings.drafting.arranging import arrange
from ropedesk.figures.drawings.drafting.geometry import bounds, crosses, flattened, hatch_disc, hatch_polygon, polar
from ropedesk.figures.drawings.drafting.page import (
    LINE_HEIGHT,
    Box,
    Disc,
    Frame,
    Lettering,
    Mark,
    Page,
    Polyline,
    Segments,
    text_width,
)
from ropedesk.figures.drawings.drafting.placing import Placer, Spot
from ropedesk.figures.drawings.pens import HATCH, NOTE, Ink
from ropedesk.figures.text import words

_PADDING = 5
_NOTE_PITCH = LINE_HEIGHT + 2
_NOTE_GAP = 12
_HATCH_SPACING = 5.0
HATCH_ANGLES = {"/": (45,), "\\": (135,), "x": (45, 135)}
_PAGE = Frame(0j, 1)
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
    placements = arrange(drawing.views, area, one_scale=one_scale)

    marks: list[Mark] = []
    wishes: list[Wish] = []
    for view, placement in zip(drawing.views, placements, strict=True):
        marks += [_shape(shape, placement.frame) for shape in view.shapes]
        for annotation in view.annotations:
            mark, wished = annotate(annotation, placement)
            marks.append(mark)
            wishes += wished

    label_area = Box(1, area.bottom, width - 1, height - 1)
    arrows = [(m.frame.at(m.source.tail), m.frame.at(m.source.tip)) for m in marks if isinstance(m.source, Force)]
    placer = Placer(label_area, (stroke for mark in marks for stroke in mark.strokes), arrows)
    for view, placement in zip(drawing.views, placements, strict=True):
        marks.append(_title(view.title, placement.title, placer))
    for wish in sorted(wishes, key=lambda wish: _PRECEDENCE.get(type(wish.mark.source), len(_PRECEDENCE))):
        wish.grant(placer)
    for mark in marks:
        if isinstance(mark.source, Flag):
            place_flag(mark, mark.source, faults.index(mark.source.fault) + 1, placer)
    if placer.has_crossings:
        leaders = [segment for mark in marks for segment in pairwise(mark.leader)]
        for lettering in (each for mark in marks if not isinstance(mark.source, Flag) for each in mark.letterings):
            lettering.backed |= any(crosses(start, end, lettering.box) for start, end in leaders)
    return Page(width, height, marks + foot)


def hatch_spacing(width: float, height: float) -> float:
    """In points, for a region of this size: closer in a small one, which would else get no line."""
    return min(_HATCH_SPACING, max(2.2, min(width, height) / 4))


def _shape(shape: Shape, frame: Frame) -> Mark:
    mark = Mark(shape, frame, shape.keys)
    slants = [polar(1, math.radians(angle)) for angle in HATCH_ANGLES[shape.hatch]] if shape.hatch else []
    if isinstance(shape, Circle):
        centre, radius = frame.at(shape.centre), shape.radius * frame.scale
        mark.strokes.append(Disc(centre, radius, shape.pen, shape.fill))
        spacing = hatch_spacing(2 * radius, 2 * radius)
        lines = [line for slant in slants for line in hatch_disc(centre, radius, slant, spacing)]
    else:
        origin, scale = frame.origin, frame.scale
        points = [origin + point * scale for point in flattened(shape, scale)]
        mark.strokes.append(Polyline(points, shape.pen, shape.closed, shape.fill))
        lines = []
        for slant in slants:
            box = bounds(points)
            lines += hatch_polygon(points, slant, hatch_spacing(box.width, box.height))
    if lines:
        mark.strokes.append(Segments(lines, HATCH))
    return mark


def _title(title: str, centre: complex, placer: Placer) -> Mark:
    label = words(title)
    width = text_width(label)
    shifts = [0, *(side * step for step in range(8, 160, 8) for side in (1, -1))]
    _, box, backed = placer.place(width, (Spot(abs(shift) / 4, centre + shift) for shift in shifts), None)
    rule = Segments([(complex(box.left, box.bottom), complex(box.right, box.bottom))], NOTE)
    return Mark(None, _PAGE, (), [rule], [Lettering(label, box, backed=backed)])


def _foot(drawing: Drawing, faults: list[Fault], width: float) -> tuple[list[Mark], float]:
    """The caption on its own lines, then the faults and the notes, run on. Also their height."""
    entries: list[tuple[str, Ink, int]] = [(drawing.caption, "line", 0)] if drawing.caption else []
    entries += [(f.text, "caution" if f.refined_only else "fail", number) for number, f in enumerate(faults, 1)]
    entries += [(note, "faint", 0) for note in drawing.notes]
    placed: list[tuple[str, Ink, int, float, float, int]] = []
    row, x = -1, width
    for text, ink, number in entries:
        indent = BADGE_WIDTH + 1 if number else 0
        for index, (line, length) in enumerate(_wrapped(text, width - indent)):
            if index or x + indent + length > width:
                row, x = row + 1, 0
            placed.append((line, ink, 0 if index else number, x + indent, length, row))
            x = width if ink == "line" else x + indent + length + _NOTE_GAP
    marks = []
    for line, ink, number, left, length, own_row in placed:
        start = complex(_PADDING + left, _PADDING + (row - own_row + 0.5) * _NOTE_PITCH - 2)
        marks.append(
            Mark(None, _PAGE, letterings=[Lettering(words(line), Box.around(start + length / 2, length), ink)])
        )
        if number:
            add_badge(marks[-1], start - BADGE_WIDTH / 2 - 1, number, ink == "caution")
    return marks, (row + 1) * _NOTE_PITCH


@lru_cache(maxsize=64)
def _wrapped(text: str, width: float) -> list[tuple[str, float]]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and text_width(words(f"{lines[-1]} {word}")) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [(line, text_width(words(line))) for line in lines]
