"""The frame around a plot's data: its place on the page, the grid, the ticks and the titles."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from ropedesk.base.i18n import language
from ropedesk.calc.display import shown_unit, unit_system
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import DEG, Unit
from ropedesk.figures.plots.data import Axis, Plot, Raster
from ropedesk.figures.plots.layout.raster import colour_bar
from ropedesk.figures.plots.layout.scale import Scale, clipped
from ropedesk.figures.plots.marks import Box, Disc, Lines, Mark, Palette, Panel, Pen, Segment, crisp
from ropedesk.figures.plots.words import LINE, amount, as_label, axis_title, caption, second_unit, width_of, wrapped
from ropedesk.figures.text import Label, words

_X_SPACING, _Y_SPACING = 46, 22  # the least, between ticks
_TICK, _BAR = 3, 12
_SMALLEST = 20  # of the data's box, however little room there is


@dataclass(frozen=True)
class Frame:
    box: Box
    x: Scale
    y: Scale

    @property
    def view_range(self) -> tuple[tuple[float, float], tuple[float, float]]:
        return (self.x.low, self.x.high), (self.y.low, self.y.high)

    def trace(self, x: Num, y: Num) -> tuple[Num, Num]:
        """A curve in view coordinates, cut to the frame."""
        view_x, view_y = self.x.view(x), _finite(self.y.view(y))
        if x.size and not (self.x.shows(x[0]) and self.x.shows(x[-1])):
            view_y, view_x = clipped(view_y, view_x, self.x.low, self.x.high)
            view_y = np.where(np.isnan(view_x), np.nan, view_y)
        return clipped(view_x, view_y, self.y.low, self.y.high)

    def place(self, view_x: Num, view_y: Num) -> tuple[Num, Num]:
        return self.x.place(view_x), self.y.place(view_y)

    def pixel(self, x: float, y: float) -> tuple[float, float]:
        """Where a point lies, or the nearest place within the frame."""
        return self.x.held(x), self.y.held(y)

    def value(self, x: float, y: float) -> tuple[float, float]:
        return self.x.value(x), self.y.value(y)

    def line_at(self, x: float) -> Segment:
        place = crisp(self.x.held(x))
        return place, self.box.bottom, place, self.box.top


@dataclass(frozen=True)
class PolarFrame(Frame):
    """The y scale runs from the centre outward. Angles start straight down and grow toward the left."""

    @property
    def view_range(self) -> tuple[tuple[float, float], tuple[float, float]]:
        return (-self.y.high, self.y.high), (-self.y.high, self.y.high)

    def trace(self, x: Num, y: Num) -> tuple[Num, Num]:
        angle, radius = clipped(np.radians(x), _finite(self.y.view(y)), 0, self.y.high)
        return -radius * np.sin(angle), -radius * np.cos(angle)

    def place(self, view_x: Num, view_y: Num) -> tuple[Num, Num]:
        x, y = self.box.centre
        return x + self.y.place(view_x), y - self.y.place(view_y)

    def pixel(self, x: float, y: float) -> tuple[float, float]:
        return self.toward(x, self.y.held(y))

    def toward(self, angle: float, distance: float) -> tuple[float, float]:
        x, y = self.box.centre
        return x - distance * math.sin(math.radians(angle)), y + distance * math.cos(math.radians(angle))

    def value(self, x: float, y: float) -> tuple[float, float]:
        leftward, downward = self.box.centre[0] - x, y - self.box.centre[1]
        return math.degrees(math.atan2(leftward, downward)), self.y.value(math.hypot(leftward, downward))

    def line_at(self, x: float) -> Segment:
        return *self.box.centre, *self.toward(x, self.y.end)


def _finite(values: Num) -> Num:
    return np.where(np.isfinite(values), values, np.nan)


@dataclass(frozen=True)
class Framing:
    frame: Frame
    grid: list[Mark]
    edge: list[Mark]  # the border, ticks and titles


def frame_plot(plot: Plot, page: Box, palette: Palette) -> Framing:
    if plot.raster or plot.ranking:
        return _rectangular(plot, page, palette)
    x, y = (replace(axis, name=str(axis.name)) for axis in (plot.x, plot.y))
    return _frame_axes(x, y, plot.polar, page, palette, (language(), unit_system()))


@lru_cache(maxsize=16)  # most edits leave the axes as they are
def _frame_axes(x: Axis, y: Axis, polar: bool, page: Box, palette: Palette, _display: tuple[str, str]) -> Framing:
    return (_polar if polar else _rectangular)(Plot(x, y), page, palette)


def _rectangular(plot: Plot, page: Box, palette: Palette) -> Framing:
    x_title = wrapped(axis_title(plot.x), page.width - 60, 2)
    top = round(page.top + 6 + (2 * LINE - 4 if second_unit(plot.x.unit) else 0))
    bottom = max(round(page.bottom - LINE * (1 + len(x_title)) - _TICK - 1), top + _SMALLEST)
    y = Scale(plot.y, bottom, top)

    if plot.ranking:
        edge, left = _names(plot, page, y, palette)
    else:
        edge, left = _upright_axis(y, y.unit, axis_title(plot.y), page, 1, palette)
    right = page.right
    if plot.raster and plot.raster.scale:
        marks, right = _colour_scale(plot.raster, plot.raster.scale, page, y, palette)
        edge += marks
    if other := second_unit(plot.y.unit):
        marks, right = _upright_axis(y, other, _unit_title(other), page._replace(right=right), -1, palette)
        edge += marks
    right = max(round(min(right, page.right - 10)), left + _SMALLEST)
    x = Scale(plot.x, left, right)

    across = _level_axis(x, x.unit, x_title, bottom, 1, page, palette, edge)
    if other := second_unit(plot.x.unit):
        _level_axis(x, other, (_unit_title(other),), top, -1, page, palette, edge)
    grid: list[Segment] = [(place, top, place, bottom) for place in across]
    if not plot.ranking:
        grid += [(left, crisp(tick.pixel), right, crisp(tick.pixel)) for tick in y.ticks(_Y_SPACING)]
    edge.append(Panel(Box(*map(crisp, (left, top, right, bottom))), None, _border(palette)))
    lines: list[Mark] = [] if plot.raster else [Lines(grid, _grid(palette))]
    return Framing(Frame(Box(left, top, right, bottom), x, y), lines, edge)


def _border(palette: Palette) -> Pen:
    return Pen(palette.faint(palette.muted, 0.7))


def _grid(palette: Palette) -> Pen:
    return Pen(palette.faint(palette.muted, 0.17))


def _unit_title(unit: Unit) -> Label:
    return words(f"[{unit.label}]")


def _upright_axis(
    scale: Scale, unit: Unit, title: Label, page: Box, inward: int, palette: Palette
) -> tuple[list[Mark], int]:
    """Title, numbers and ticks from the page's left (`inward` 1) or right (−1), and where they end."""
    lines = wrapped(title, page.height)
    ticks = scale.ticks(_Y_SPACING, unit)
    numbers = 6 * math.ceil(max((width_of(tick.label) for tick in ticks), default=0) / 6)
    outer = page.left if inward > 0 else page.right
    inner = round(outer + inward * (len(lines) * LINE + 3 + numbers + 2 * _TICK))
    first = outer if inward > 0 else outer - len(lines) * LINE
    marks: list[Mark] = []
    for row, line in enumerate(lines):
        half = width_of(line) / 2
        middle = min(max((scale.start + scale.end) / 2, page.top + half), page.bottom - half)
        marks.append(caption(first + (row + 0.5) * LINE, middle, line, palette.text, 0.5, turned=True))
    marks += [caption(inner - 2 * _TICK * inward, t.pixel, t.label, palette.muted, inward > 0) for t in ticks]
    dashes = [(crisp(inner), crisp(t.pixel), crisp(inner) - _TICK * inward, crisp(t.pixel)) for t in ticks]
    return [*marks, Lines(dashes, _border(palette))], inner


def _level_axis(
    scale: Scale,
    unit: Unit,
    title: tuple[Label, ...],
    level: float,
    outward: int,
    page: Box,
    palette: Palette,
    marks: list[Mark],
) -> list[float]:
    """Add ticks, numbers and title below (`outward` 1) or above (−1) a level. Gives the ticks' places."""
    ticks = scale.ticks(_X_SPACING, unit, side_by_side=True)
    places = [crisp(tick.pixel) for tick in ticks]
    marks.append(Lines([(x, crisp(level), x, crisp(level) + _TICK * outward) for x in places], _border(palette)))
    rows = [(tick.pixel, 0, tick.label, palette.muted) for tick in ticks]
    rows += [((scale.start + scale.end) / 2, row, line, palette.text) for row, line in enumerate(title, 1)]
    for x, row, label, colour in rows:
        half = width_of(label) / 2
        middle = min(max(x, page.left + half), page.right - half)
        marks.append(caption(middle, level + outward * (_TICK + 1 + (row + 0.5) * LINE), label, colour, 0.5))
    return places


def _colour_scale(raster: Raster, axis: Axis, page: Box, y: Scale, palette: Palette) -> tuple[list[Mark], float]:
    scale = Scale(axis, y.start, y.end)
    marks, right = _upright_axis(scale, scale.unit, axis_title(axis), page, -1, palette)
    left = right - _BAR
    marks += colour_bar(Box(left, y.end, right, y.start), raster, scale)
    marks.append(Panel(Box(*map(crisp, (left, y.end, right, y.start))), None, _border(palette)))
    if other := second_unit(axis.unit):
        beside = page._replace(left=0)
        width = _upright_axis(scale, other, _unit_title(other), beside, 1, palette)[1]
        left -= width
        marks += _upright_axis(scale, other, _unit_title(other), page._replace(left=left), 1, palette)[0]
    return marks, left - 14


def ranked_rows(plot: Plot, y: Scale) -> list[tuple[float, float]]:
    """The middle and the height of each bar's row, for as many of the first as there is room to name."""
    height = y.start - y.end
    count = min(len(plot.ranking.names) if plot.ranking else 0, int(height // (LINE - 2)))
    pitch = height / max(count, 1)
    return [(y.end + (row + 0.5) * pitch, pitch) for row in range(count)]


def _names(plot: Plot, page: Box, y: Scale, palette: Palette) -> tuple[list[Mark], int]:
    assert plot.ranking
    rows = [
        (
            middle,
            wrapped(as_label(name), (0.45 if pitch >= 2 * LINE else 0.62) * page.width, max(1, int(pitch // LINE))),
        )
        for (middle, pitch), name in zip(ranked_rows(plot, y), plot.ranking.names, strict=False)
    ]
    right = math.ceil(page.left + max((width_of(line) for _, lines in rows for line in lines), default=0))
    marks: list[Mark] = [
        caption(right, middle + (row - (len(lines) - 1) / 2) * (LINE - 1), line, palette.text, 1)
        for middle, lines in rows
        for row, line in enumerate(lines)
    ]
    return marks, right + 2 * _TICK


def _polar(plot: Plot, page: Box, palette: Palette) -> Framing:
    """The rings are read on an upright scale at the left, so that no number lies over a curve."""
    title = wrapped(axis_title(plot.x), page.width, 2)
    axis = replace(plot.y, low=0, log=False)
    unit, y_title = shown_unit(axis.unit), axis_title(axis)
    tallest = max((page.height - (2 + len(title)) * LINE - 4) // 2, _SMALLEST)
    scale_width = _upright_axis(Scale(axis, tallest, 0), unit, y_title, page._replace(left=0), 1, palette)[1]
    beside = 36  # for an angle's label
    radius = max(min(tallest, (page.width - scale_width) // 2 - beside), _SMALLEST)
    left = page.left + max(0, page.width - scale_width - 2 * (radius + beside)) // 2
    x, y = round(left + scale_width + beside + radius), round(page.centre[1] - len(title) * LINE / 2)
    frame = PolarFrame(Box(x - radius, y - radius, x + radius, y + radius), Scale(plot.x, 0, 1), Scale(axis, 0, radius))

    rising = Scale(axis, y, y - radius)
    edge, spine = _upright_axis(rising, unit, y_title, page._replace(left=left), 1, palette)
    edge.append(Lines([(crisp(spine), y, crisp(spine), y - radius)], _border(palette)))
    edge.append(Disc(x, y, radius, None, _border(palette)))
    rings = [tick.pixel for tick in rising.ticks(_Y_SPACING) if tick.pixel < y - 1]
    grid: list[Mark] = [Disc(x, y, y - ring, None, _grid(palette)) for ring in rings]
    grid.append(Lines([(spine, crisp(ring), x, crisp(ring)) for ring in rings], _grid(palette)._replace(dash="dotted")))
    step = 30 if radius >= 75 else 45 if radius >= 40 else 90
    angles = range(step - 180, 181, step)
    grid.append(Lines([frame.line_at(angle) for angle in angles], _grid(palette)))
    for angle in angles:
        align = (1 + np.sign(angle % 180 and angle)) / 2
        place = frame.toward(angle, radius + 4 + 4 * abs(math.cos(math.radians(angle))))
        edge.append(caption(*place, words(amount(angle, DEG)), palette.muted, align))
    for row, line in enumerate(title):
        middle = min(x, page.right - width_of(line) / 2)
        edge.append(caption(middle, y + radius + 3 + (row + 1.5) * LINE, line, palette.text, 0.5))
    return Framing(frame, grid, edge)
