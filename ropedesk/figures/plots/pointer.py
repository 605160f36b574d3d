"""What the pointer finds on a plot: the values under it, and the input that a drag there sets."""

import math
from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import tr
from ropedesk.calc.display import NO_VALUE, shown_unit
from ropedesk.calc.values import bounds
from ropedesk.figures.plots.data import Axis, Curve, Plot, Raster, round_step
from ropedesk.figures.plots.layout.frame import Frame, ranked_rows
from ropedesk.figures.plots.layout.raster import cell_at
from ropedesk.figures.plots.layout.scale import Scale
from ropedesk.figures.plots.layout.scene import Scene, curve_name
from ropedesk.figures.plots.marks import Box, Disc, Lines, Mark, Panel, Pen, crisp
from ropedesk.figures.plots.words import LINE, amount, as_label, caption, ranked_amount, width_of, wrapped
from ropedesk.figures.text import Label, words

_GRIP = 8  # pixels from the marker within which it can be picked up
_SNAP = 3  # pixels from a marked point, such as a standard size, within which a drag takes its value
_PADDING, _COLUMN_GAP, _OFFSET = 6, 12, 14


class Reading(NamedTuple):
    name: Label
    value: str
    colour: str | None = None


class Readout(NamedTuple):
    readings: list[Reading]
    marks: list[Mark]


def read_out(scene: Scene, x: float, y: float) -> Readout:
    """The values at a pixel, and the marks that show them there."""
    plot, frame, palette = scene.plot, scene.frame, scene.palette
    if not frame.box.holds(x, y, 1):
        return Readout([], [])
    at, level = frame.value(x, y)
    marks: list[Mark] = []
    if plot.ranking:
        rows = zip(ranked_rows(plot, frame.y), plot.ranking.names, plot.ranking.values.tolist(), strict=False)
        readings = [Reading(as_label(n), ranked_amount(plot, v)) for (m, h), n, v in rows if -h <= 2 * (y - m) < h]
    elif plot.raster:
        readings = _cell_readings(plot.raster, frame, at, level)
        marks += [Disc(x, y, 4, None, Pen(palette.base, 3.5)), Disc(x, y, 4, None, Pen(palette.text, 1.5))]
    else:
        at = plot.marker.x if plot.marker and grips_marker(scene, x, y, 2) else _nearest_solved(plot, frame, at)
        readings = _bin_readings(plot, frame, at) or [_reading(frame.x, at)]
        marks.append(Lines([frame.line_at(at)], Pen(palette.muted, 1, "dotted")))
        for curve in plot.curves:
            value, colour = _value_on(curve, at), palette.colour(curve.colour)
            readings.append(Reading(curve_name(curve), amount(value, plot.y.unit), colour))
            if frame.y.shows(value):
                marks.append(Disc(*frame.pixel(at, value), 3.5, colour, Pen(palette.base)))
        readings += [Reading(as_label(b.name), "") for b in plot.bands if b.low <= at <= b.high]
        if plot.marker and plot.marker.drag and grips_marker(scene, x, y):
            readings.append(Reading(words(tr("Drag to change the design")), ""))
    return Readout(readings, marks + _table(readings, scene, x, y) if readings else [])


def _value_on(curve: Curve, at: float) -> float:
    return float(np.interp(at, curve.x, curve.y, np.nan, np.nan)) if curve.x.size else math.nan


def _reading(scale: Scale, value: float) -> Reading:
    return Reading(as_label(scale.axis.name), amount(value, scale.axis.unit, scale.digits))


def _bin_readings(plot: Plot, frame: Frame, at: float) -> list[Reading]:
    if not (histogram := plot.histogram) or not histogram.edges[0] <= at < histogram.edges[-1]:
        return []
    index = int(np.searchsorted(histogram.edges, at, "right")) - 1
    low, high = (amount(edge, plot.x.unit, frame.x.digits) for edge in histogram.edges[index : index + 2])
    return [
        Reading(words(tr("From")), low),
        Reading(words(tr("To")), high),
        _reading(frame.y, histogram.heights[index]),
    ]


def map_cell(raster: Raster, x: float, y: float) -> tuple[int, int]:
    return int(cell_at(raster.y, y)), int(cell_at(raster.x, x))


def _cell_readings(raster: Raster, frame: Frame, x: float, y: float) -> list[Reading]:
    row, column = map_cell(raster, x, y)
    readings = [_reading(frame.x, raster.x[column]), _reading(frame.y, raster.y[row])]
    value = float(raster.values[row, column])
    if raster.scale:
        shown = amount(value, raster.scale.unit) if math.isfinite(value) else NO_VALUE
        readings.append(Reading(as_label(raster.scale.name), shown))
        if raster.passing is not None:
            readings.append(Reading(words(tr("Passes") if raster.passing[row, column] else tr("Does not pass")), ""))
    else:
        name = raster.categories[int(value)].name if math.isfinite(value) else tr("No value")
        readings.append(Reading(as_label(name), ""))
    return readings


def _table(readings: list[Reading], scene: Scene, x: float, y: float) -> list[Mark]:
    """Beside the pointer and within the page: in several columns where the page is low."""
    page, palette = scene.page, scene.palette
    columns = math.ceil(len(readings) / max(1, (page.height - _PADDING) // LINE))
    rows = math.ceil(len(readings) / columns)
    indent = 11 if any(reading.colour for reading in readings) else 0
    widest = max(width_of(r.name) + (_COLUMN_GAP + width_of(words(r.value)) if r.value else 0) for r in readings)
    pitch = min(indent + widest + 2 * _PADDING, page.width / columns)
    width, height = columns * pitch, rows * LINE + _PADDING
    left = x + _OFFSET if x + _OFFSET + width <= page.right else max(x - _OFFSET - width, page.left)
    top = max(min(y + _OFFSET, page.bottom - height), page.top)
    box = Box(*map(crisp, (left, top, left + width, top + height)))
    marks: list[Mark] = [Panel(box, palette.base, Pen(palette.muted))]
    for index, (name, value, colour) in enumerate(readings):
        column, row = divmod(index, rows)
        start, middle = box.left + column * pitch + _PADDING, box.top + _PADDING / 2 + (row + 0.5) * LINE
        end = start + pitch - 2 * _PADDING
        if colour:
            marks.append(Disc(start + 3, middle, 3, colour))
        room = end - start - indent - width_of(words(value)) + 1
        marks += [caption(start + indent, middle, line, palette.text) for line in wrapped(name, room, 1)]
        marks.append(caption(end, middle, words(value), palette.text, 1))
    return marks


def grips_marker(scene: Scene, x: float, y: float, within: float = _GRIP) -> bool:
    """Whether a pixel is on the marker's line or on one of its dots."""
    marker, frame = scene.plot.marker, scene.frame
    if not marker or not frame.x.shows(marker.x):
        return False
    x_1, y_1, x_2, y_2 = frame.line_at(marker.x)
    share = ((x - x_1) * (x_2 - x_1) + (y - y_1) * (y_2 - y_1)) / ((x_2 - x_1) ** 2 + (y_2 - y_1) ** 2)
    share = min(max(share, 0), 1)
    return math.hypot(x - x_1 - share * (x_2 - x_1), y - y_1 - share * (y_2 - y_1)) <= within


def _step(axis: Axis, per_pixel: float) -> float:
    """The round step, in display units, that the pointer can resolve; given in the listed unit."""
    factor = axis.unit.convert(1.0, shown_unit(axis.unit))
    step = round_step(max(per_pixel * factor, 1e-300)) / factor
    return max(step, 1) if axis.whole else step


def _per_pixel(plot: Plot, frame: Frame) -> float:
    return 1 if plot.polar else (frame.x.value(frame.x.end) - frame.x.value(frame.x.start)) / frame.box.width


def _nearest_solved(plot: Plot, frame: Frame, at: float) -> float:
    """A value between two solved points could be far off at a corner or a jump, so the read-out keeps to them."""
    solved = plot.curves[0].x if plot.curves else np.empty(0)
    if solved.size and solved[0] <= at <= solved[-1]:
        return float(solved[cell_at(solved, at)])
    step = _step(plot.x, _per_pixel(plot, frame))
    return round(at / step) * step


def dragged_inputs(scene: Scene, x: float, y: float) -> dict[str, float]:
    """The change that brings the marker to a pixel: a round value, within the input's range."""
    plot, frame = scene.plot, scene.frame
    if not (plot.marker and (drag := plot.marker.drag)):
        return {}
    at, per_pixel = frame.value(x, y)[0], _per_pixel(plot, frame)
    least, most = bounds(drag.input)
    low, high = max(least, drag.low), min(most, drag.high)
    if drag.value_at:
        at, per_pixel = drag.value_at(at), abs(drag.value_at(at + per_pixel) - drag.value_at(at))
    else:
        marked = [value for points in plot.points for value in points.x.tolist() if low <= value <= high]
        nearest = min(marked, key=lambda value: abs(value - at), default=math.inf)
        if abs(nearest - at) <= _SNAP * per_pixel:
            return {drag.input.key: nearest}
    step = _step(Axis("", drag.input.unit, whole=drag.input.range.whole), per_pixel)
    value = round(at / step) * step
    if value < low:
        value = math.ceil(low / step) * step
    if value > high:
        value = math.floor(high / step) * step
    return {drag.input.key: min(max(float(f"{value:.12g}"), low), high)}
