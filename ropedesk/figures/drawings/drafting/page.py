"""A drawing laid out on a page, in points with y up: all that Qt, SVG and CAD have to show."""

from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from ropedesk.figures.drawings.data import Annotation, Keys, Shape
from ropedesk.figures.drawings.pens import Ink, Pen
from ropedesk.figures.text import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, Label, Span, label_width, span_width

TEXT_SIZE = 11
LINE_HEIGHT = 13
TEXT_PADDING = 1.5
_BASELINE = 3.4  # above the foot of a label's box

Segment: TypeAlias = tuple[complex, complex]


def text_width(label: Label) -> float:
    return label_width(label, TEXT_SIZE) + 2 * TEXT_PADDING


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

    @property
    def origin(self) -> complex:
        """The start of the baseline."""
        if self.upward:
            return complex(self.box.right - _BASELINE, self.box.bottom + TEXT_PADDING)
        return complex(self.box.left + TEXT_PADDING, self.box.bottom + _BASELINE)

    def runs(self) -> list[tuple[Span, float, float, float]]:
        """Each span with its size, and its offsets from the origin along and below the baseline."""
        runs, along = [], 0.0
        for span in self.label:
            low = span.style == "subscript"
            runs.append((span, TEXT_SIZE * (SUBSCRIPT_SIZE if low else 1), along, low * TEXT_SIZE * SUBSCRIPT_DROP))
            along += span_width(span, TEXT_SIZE)
        return runs


@dataclass(frozen=True, slots=True)
class Frame:
    """Where a view stands on the page."""

    origin: complex
    scale: float  # points in a millimetre

    def at(self, point: complex) -> complex:
        return self.origin + point * self.scale


@dataclass(slots=True)
class Mark:
    """What one item of the drawing became; titles and notes have no `source`."""

    source: Shape | Annotation | None
    frame: Frame
    keys: Keys = ()
    strokes: list[Stroke] = field(default_factory=list)
    letterings: list[Lettering] = field(default_factory=list)
    leader: list[complex] = field(default_factory=list)  # to the label, from what it names
    anchor: complex = 0j  # a point of a dimension's line


@dataclass(slots=True)
class Page:
    width: float
    height: float
    marks: list[Mark]
