"""The few shapes that a laid-out plot is made of, in pixels from the top left, and their colours."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ropedesk.figures.plots.data import Dash, Shape, Tone
from ropedesk.figures.text import Label

Segment: TypeAlias = Sequence[float]  # x and y of one end, then of the other
Direction: TypeAlias = Literal["/", "\\", "-", "|"]

DASHES: dict[Dash, tuple[float, ...]] = {"solid": (), "dashed": (7, 4), "dotted": (2, 3), "dash-dot": (10, 3, 2, 3)}
CURVE_WIDTH = 1.7
_CORNERS = {
    "square": ((-0.85, -0.85), (0.85, -0.85), (0.85, 0.85), (-0.85, 0.85)),
    "diamond": ((0, -1.25), (1.25, 0), (0, 1.25), (-1.25, 0)),
    "triangle": ((0, -1.25), (1.15, 0.8), (-1.15, 0.8)),
}


@dataclass(frozen=True)
class Palette:
    base: str
    text: str
    muted: str
    good: str
    warn: str
    bad: str
    series: tuple[str, ...]

    def tone(self, tone: Tone) -> str:
        return {"good": self.good, "warn": self.warn, "bad": self.bad, "neutral": self.muted}[tone]

    def colour(self, place: int) -> str:
        return self.series[place % len(self.series)]

    def faint(self, colour: str, strength: float) -> str:
        return _mixed(self.base, colour, strength)


# Hues that people with a colour deficiency can tell apart, none of them the red of a limit.
LIGHT_SERIES = ("#1663b8", "#d06a00", "#00876c", "#9048b0", "#626d7a")
DARK_SERIES = ("#69aefc", "#f5a347", "#3fcfae", "#cf94ea", "#9ca6b3")
PAPER = Palette("#ffffff", "#1b2430", "#626d7a", "#1a7638", "#935c00", "#bd2323", LIGHT_SERIES)


def channels(colour: str) -> bytes:
    return bytes.fromhex(colour[1:])


@lru_cache(maxsize=256)
def _mixed(first: str, second: str, share: float) -> str:
    pairs = zip(channels(first), channels(second), strict=True)
    return "#" + bytes(round(a + share * (b - a)) for a, b in pairs).hex()


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> tuple[float, float]:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def holds(self, x: float, y: float, slack: float = 0) -> bool:
        return self.left - slack <= x <= self.right + slack and self.top - slack <= y <= self.bottom + slack

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


class Pen(NamedTuple):
    colour: str
    width: float = 1
    dash: Dash = "solid"


class Lines(NamedTuple):
    segments: Sequence[Segment]
    pen: Pen


class Polygon(NamedTuple):
    corners: Sequence[tuple[float, float]]
    fill: str | None
    pen: Pen | None = None


class Panel(NamedTuple):
    box: Box
    fill: str | None
    pen: Pen | None = None


class Disc(NamedTuple):
    x: float
    y: float
    radius: float
    fill: str | None
    pen: Pen | None = None


class Stamp(NamedTuple):
    """A small mark on a point. A plot has many alike, so the window draws each look only once."""

    x: float
    y: float
    shape: Shape
    fill: str
    pen: Pen
    radius: float = 3

    def outline(self) -> Disc | Polygon:
        x, y, shape, fill, pen, radius = self
        if shape == "circle":
            return Disc(x, y, radius, fill, pen)
        return Polygon([(x + radius * dx, y + radius * dy) for dx, dy in _CORNERS[shape]], fill, pen)


class Caption(NamedTuple):
    """Text from the start of its baseline. Turned text reads from the bottom up."""

    x: float
    y: float
    label: Label
    colour: str
    turned: bool = False


class Picture(NamedTuple):
    box: Box
    pixels: NDArray[np.uint8]  # rows from the top, then columns, then red, green and blue


Mark: TypeAlias = Lines | Polygon | Panel | Disc | Stamp | Caption | Picture


def crisp(position: float) -> float:
    """The middle of a pixel, where a thin line is sharp."""
    return position // 1 + 0.5


def hatching(box: Box, direction: Direction, spacing: float) -> list[Segment]:
    """Parallel lines that fill a box. They keep their places when the box moves."""
    left, top, right, bottom = box
    if direction == "-":
        return [(left, y, right, y) for y in _multiples(top, bottom, spacing)]
    if direction == "|":
        return [(x, top, x, bottom) for x in _multiples(left, right, spacing)]
    slope = 1 if direction == "\\" else -1
    first, last = (top - right, bottom - left) if slope > 0 else (top + left, bottom + right)
    segments: list[Segment] = []
    for offset in _multiples(first, last, round(1.4 * spacing)):
        low, high = sorted((slope * (top - offset), slope * (bottom - offset)))
        start, end = max(low, left), min(high, right)
        segments.append((start, offset + slope * start, end, offset + slope * end))
    return segments


def _multiples(low: float, high: float, spacing: float) -> list[float]:
    return [k * spacing + 0.5 for k in range(int((low - 0.5) // spacing) + 1, int((high - 0.5) // spacing) + 1)]
