"""A drawing laid out on a page, in points with y up: all that Qt, SVG and CAD have to show."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple, TypeAlias

from ropedesk.figures.drawings.data import Annotation, Keys, Shape
from ropedesk.figures.drawings.pens import Ink, Pen
from ropedesk.figures.text import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Label, Span, label_width, span_width

TEXT_SIZE = 11
LINE_HEIGHT = 13
TEXT_PADDING = 1.5
_BASELINE = 3.4  # above the foot of a label's box

Segment: TypeAlias = tuple[complex, complex]


def text_width(label: Label, size: float = TEXT_SIZE) -> float:
    return label_width(label, size) + 2 * TEXT_PADDING


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, centre: complex, width: float) -> "Box":
        """The box of one line of text."""
        x, y = centre.real, centre.imag
        return cls(x - width / 2, y - LINE_HEIGHT / 2, x + width / 2, y + LINE_HEIGHT / 2)

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def shifted(self, shift: complex) -> "Box":
        x, y = shift.real, shift.imag
        return Box(self.left + x, self.bottom + y, self.right + x, self.top + y)


@dataclass(slots=True)
class Polyline:
    points: list[complex]
    pen: Pen | None
    closed: bool = False
    fill: Ink | None = None


@dataclass(slots=True)
class Disc:
    centre: complex
    radius: float
    pen: Pen | None
    fill: Ink | None = None


@dataclass(slots=True)
class Segments:
    segments: list[Segment]
    pen: Pen


Stroke: TypeAlias = Polyline | Disc | Segments


@dataclass(slots=True)
class Lettering:
    label: Label
    box: Box
    ink: Ink = "line"
    upward: bool = False  # reads from the bottom up, along an upright dimension line
    backed: bool = False  # stands on a patch of paper, because lines run beneath it
    size: float = TEXT_SIZE

    @property
    def origin(self) -> complex:
        """The start of the baseline."""
        rise = _BASELINE * self.size / TEXT_SIZE
        if self.upward:
            return complex(self.box.right - rise, self.box.bottom + TEXT_PADDING)
        return complex(self.box.left + TEXT_PADDING, self.box.bottom + rise)

    @classmethod
    def at(cls, corner: complex, label: Label, size: float = TEXT_SIZE, ink: Ink = "line") -> "Lettering":
        """With the lower left corner of its box here."""
        x, y = corner.real, corner.imag
        return cls(label, Box(x, y, x + text_width(label, size), y + LINE_HEIGHT * size / TEXT_SIZE), ink, size=size)

    def runs(self) -> list[tuple[Span, float, float, float]]:
        """Each span with its size, and its offsets from the origin along and below the baseline."""
        runs, along = [], 0.0
        for span in self.label:
            low = span.style == "subscript"
            runs.append((span, self.size * (SUBSCRIPT_SIZE if low else 1), along, low * self.size * SUBSCRIPT_DROP))
            along += span_width(span, self.size)
        return runs


@dataclass(frozen=True, slots=True)
class Frame:
    """Where a view stands on the page."""

    origin: complex
    scale: float  # points in a millimetre

    def at(self, point: complex) -> complex:
        return self.origin + point * self.scale


ON_PAGE = Frame(0j, 1)  # of titles and notes, which belong to no view


@dataclass(slots=True)
class Mark:
    """What one item of the drawing became; titles and notes have no `source`."""

    source: Shape | Annotation | None
    frame: Frame
    keys: Keys = ()
    strokes: list[Stroke] = field(default_factory=list)
    letterings: list[Lettering] = field(default_factory=list)
    leader: list[complex] = field(default_factory=list)  # to the label, from what it names
    shelf: tuple[complex, ...] = ()  # the stretch by which a dimension line runs on, to carry its label
    anchor: complex = 0j  # a point of a dimension's line

    def add(self, strokes: Iterable[Stroke], letterings: Iterable[Lettering], shift: complex, upward: bool) -> None:
        """Take copies of these, turned a quarter about the origin if `upward`, and then shifted."""
        turn = 1j if upward else 1
        for stroke in strokes:
            if isinstance(stroke, Disc):
                self.strokes.append(replace(stroke, centre=stroke.centre * turn + shift))
            elif isinstance(stroke, Polyline):
                self.strokes.append(replace(stroke, points=[point * turn + shift for point in stroke.points]))
            else:
                ends = [(start * turn + shift, end * turn + shift) for start, end in stroke.segments]
                self.strokes.append(Segments(ends, stroke.pen))
        for each in letterings:
            left, bottom, right, top = each.box
            box = (Box(-top, left, -bottom, right) if upward else each.box).shifted(shift)
            self.letterings.append(Lettering(each.label, box, each.ink, upward or each.upward, each.backed, each.size))

    def shifted(self, shift: complex) -> "Mark":
        frame, leader = Frame(self.frame.origin + shift, self.frame.scale), [point + shift for point in self.leader]
        moved = Mark(self.source, frame, self.keys, leader=leader, anchor=self.anchor + shift)
        moved.add(self.strokes, self.letterings, shift, False)
        return moved


@dataclass(slots=True)
class Page:
    width: float
    height: float
    marks: list[Mark]
