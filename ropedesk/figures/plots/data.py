"""A plot as plain data, in the listed units. The window and the SVG writer show it in the display units."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.numeric import Mask, Num
from ropedesk.calc.units import ONE, Unit
from ropedesk.figures.text import Label

Name: TypeAlias = Text | str | Label  # an empty name keeps a part out of the legend
Tone: TypeAlias = Literal["good", "warn", "bad", "neutral"]
Dash: TypeAlias = Literal["solid", "dashed", "dotted", "dash-dot"]
Shape: TypeAlias = Literal["circle", "square", "diamond", "triangle"]


@dataclass(frozen=True)
class Axis:
    """A scale from `low` to `high`. One in rpm is also read in rad/s."""

    name: Text | str
    unit: Unit = ONE
    low: float = 0
    high: float = 1
    symbol: str = ""
    whole: bool = False  # ticks only at whole numbers
    log: bool = False


def round_step(least: float) -> float:
    """The smallest of 1, 2 and 5 times a power of ten that is at least `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def round_span(low: float, high: float) -> tuple[float, float]:
    """Widened to round ends, so that a small edit moves the curves and not the axis."""
    step = round_step((high - low) / 12)
    return math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step


def fitted_axis(name: Text | str, unit: Unit, *values: Num | float, symbol: str = "", zero: bool = True) -> Axis:
    """An axis that holds all the finite `values` with some room to spare, and zero unless told otherwise."""
    found = np.concatenate([np.ravel(value) for value in (*values, 0.0 if zero else np.nan)])
    found = found[np.isfinite(found)]
    low, high = (float(found.min()), float(found.max())) if found.size else (0.0, 0.0)
    room = 0.05 * (high - low) or 0.05 * abs(high) or 1.0
    return Axis(name, unit, *round_span(low - room if low else 0.0, high + room), symbol)


@dataclass(frozen=True, eq=False)
class Curve:
    """A line with a gap at each NaN, along rising `x`."""

    name: Name
    x: Num
    y: Num
    colour: int = 0  # its place in the palette
    dash: Dash = "solid"
    shape: Shape | None = None  # small marks along the line, which tell curves of one dash apart
    family: Name = ""  # if set, the legend names the colour and shape by this, and the dash alone by `name`


@dataclass(frozen=True, eq=False)
class Points:
    name: Name
    x: Num
    y: Num
    colour: int = 0
    shape: Shape = "square"
    labels: tuple[str, ...] = ()  # written beside the points where there is room


@dataclass(frozen=True)
class Limit:
    """A line across the plot at a value of one axis. The legend gives its name and its value."""

    name: Name
    value: float
    axis: Literal["x", "y"] = "y"
    tone: Tone = "bad"
    dash: Dash = "dash-dot"


@dataclass(frozen=True)
class Band:
    """A shaded stretch of the x axis."""

    name: Name
    low: float
    high: float
    tone: Tone = "bad"


@dataclass(frozen=True)
class Drag:
    """What moving the marker along x changes. `value_at` gives the input, where x is not the input itself."""

    input: Input
    value_at: Callable[[float], float] | None = None
    low: float = -np.inf  # of the input, where the other inputs narrow its range
    high: float = np.inf


@dataclass(frozen=True)
class Marker:
    """The current design: a dot at each finite `y`, on an upright line at `x`."""

    x: float
    y: tuple[float, ...]
    drag: Drag | None = None
    dots_x: tuple[float, ...] = ()  # one for each `y`, where the dots do not all lie at `x`


@dataclass(frozen=True)
class Category:
    name: Text | str
    tone: Tone = "bad"  # categories of one tone get different colours and hatching


@dataclass(frozen=True, eq=False)
class Raster:
    """A map. `values[row, column]` belongs to `y[row]` and `x[column]`, which rise evenly.

    With a `scale` the values are numbers on a colour bar; without one they index `categories`. NaN stays blank.
    """

    x: Num
    y: Num
    values: Num
    scale: Axis | None = None
    categories: tuple[Category, ...] = ()
    passing: Mask | None = None  # the cells to outline


@dataclass(frozen=True, eq=False)
class Histogram:
    name: Name
    edges: Num  # one more than the heights
    heights: Num


@dataclass(frozen=True, eq=False)
class Ranking:
    """Named bars along x, from the top down. The plot's y axis is not shown."""

    names: tuple[Text | str, ...]
    values: Num


@dataclass(frozen=True, eq=False)
class Plot:
    x: Axis
    y: Axis = Axis("")
    curves: tuple[Curve, ...] = ()
    points: tuple[Points, ...] = ()
    limits: tuple[Limit, ...] = ()
    bands: tuple[Band, ...] = ()
    marker: Marker | None = None
    raster: Raster | None = None
    histogram: Histogram | None = None
    ranking: Ranking | None = None
    polar: bool = False  # x is an angle in degrees from straight down, positive toward the left; y is the radius
    remark: Text | str = ""  # written in the plot, to say why it has nothing to show
