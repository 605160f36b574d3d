"""What stands at a dimension or on a leader, drawn with its lower left corner at the origin."""

from functools import lru_cache
from typing import NamedTuple

from ropedesk.figures.drawings.data import Size
from ropedesk.figures.drawings.drafting.page import LINE_HEIGHT, TEXT_SIZE, Disc, Lettering, Polyline, Segments, Stroke
from ropedesk.figures.drawings.pens import DIMENSION, Ink
from ropedesk.figures.text import Label, words

TALL = 19  # a size with its deviations or its roughness
_DEVIATION_SIZE, _BRACKET_SIZE = 8, 15
_CELL = 16  # the height of a tolerance frame
_DATUM_STEM = 11


class Tag(NamedTuple):
    width: float
    height: float = LINE_HEIGHT
    letterings: tuple[Lettering, ...] = ()
    strokes: tuple[Stroke, ...] = ()
    drop: float = 0  # how much of it hangs below a leader's shelf


@lru_cache(maxsize=256)
def label_tag(label: Label, ink: Ink = "line") -> Tag:
    lettering = Lettering.at(0j, label, ink=ink)
    return Tag(lettering.box.right, LINE_HEIGHT, (lettering,))


def size_tag(size: Size) -> Tag:
    if size.name:
        return label_tag(size.label)
    drop = _CELL + 3 if size.position else _CELL + _DATUM_STEM if size.datum else 0
    row = _Row(drop)
    if size.exact:
        row.cell(size.label, drop + 1.5)
    else:
        row.write(size.label, 1.5 * bool(size.deviations))
    if size.deviations:
        row.deviations(*size.deviations, bracketed=bool(size.suffix))
    if size.roughness:
        row.roughness(size.roughness)
    width, row.x = row.x, 0
    if size.position:
        row.position(*size.position)
    elif size.datum:
        row.datum(size.datum, width / 2)
    height = TALL if size.deviations or size.roughness or size.exact else LINE_HEIGHT
    return Tag(max(width, row.x), drop + height, tuple(row.letterings), tuple(row.strokes), drop)


def roughness_tag(roughness: str) -> Tag:
    """The roughness of every surface that has none of its own."""
    row = _Row(0)
    row.roughness(roughness)
    row.x += 4
    row.write(words("("), 0, _BRACKET_SIZE)
    row.strokes.append(Polyline([row.x + point for point in (8j, 4.6 + 1j, 13 + 16j)], DIMENSION))
    row.x += 13
    row.write(words(")"), 0, _BRACKET_SIZE)
    return Tag(row.x, TALL, tuple(row.letterings), tuple(row.strokes))


class _Row:
    """Writes from left to right, on the line at `base`."""

    def __init__(self, base: float) -> None:
        self.x, self.base = 0.0, base
        self.letterings: list[Lettering] = []
        self.strokes: list[Stroke] = []

    def write(self, label: Label, rise: float, size: float = TEXT_SIZE) -> None:
        self.letterings.append(Lettering.at(complex(self.x, self.base + rise), label, size))
        self.x = self.letterings[-1].box.right

    def deviations(self, upper: str, lower: str, *, bracketed: bool) -> None:
        if bracketed:
            self.write(words("("), 1, _BRACKET_SIZE)
        start, ends = self.x, []
        for text, rise in ((upper, TALL / 2), (lower, 0)):
            # A zero has no sign, and stands under the other deviation's units.
            self.x = start + 4.5 * (text == "0")
            self.write(words(text), rise, _DEVIATION_SIZE)
            ends.append(self.x)
        self.x = max(ends)
        if bracketed:
            self.write(words(")"), 1, _BRACKET_SIZE)

    def roughness(self, text: str) -> None:
        """ISO 1302's sign for a machined surface, with its tip on the line."""
        tip = complex(self.x + 8, self.base)
        self.x += 18
        self.write(words(text), 3.5)
        corners = [tip + 4.6 + 8j, tip - 4.6 + 8j, tip, tip + 10.4 + 18j, complex(self.x, self.base + 18)]
        self.strokes.append(Polyline(corners, DIMENSION))

    def cell(self, label: Label, bottom: float) -> None:
        start = self.x
        self.x += 3
        if label:
            self.write(label, bottom - self.base + 1)
        self.x = max(self.x + 3, start + _CELL)
        corners = ((start, bottom), (self.x, bottom), (self.x, bottom + _CELL), (start, bottom + _CELL))
        self.strokes.append(Polyline([complex(*corner) for corner in corners], DIMENSION, True))

    def position(self, zone: str, datum: str) -> None:
        """ISO 1101's frame."""
        centre = complex(_CELL, _CELL) / 2
        self.strokes += [
            Disc(centre, 3.6, DIMENSION),
            Segments([(centre - arm, centre + arm) for arm in (6, 6j)], DIMENSION),
        ]
        for label in ((), words(zone), words(datum)):
            self.cell(label, 0)

    def datum(self, letter: str, middle: float) -> None:
        """ISO 5459's indicator, hanging from the shelf of the feature's size."""
        foot = complex(middle, self.base - 0.5)
        self.strokes += [
            Polyline([foot - 4, foot + 4, foot - 6j], None, True, "line"),
            Segments([(foot, complex(middle, _CELL))], DIMENSION),
        ]
        self.x = middle - _CELL / 2
        self.cell(words(letter), 0)
