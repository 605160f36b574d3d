"""A plot laid out for one size, language and unit system. The window and the SVG writer only paint it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import tr
from ropedesk.calc.numeric import Num, at_most
from ropedesk.figures.plots.data import Curve, Plot
from ropedesk.figures.plots.layout.frame import Frame, frame_plot, ranked_rows
from ropedesk.figures.plots.layout.legend import (
    BASELINE_STRENGTH,
    band_marks,
    design_dot,
    legend_entries,
    limit_pen,
    place_legend,
)
from ropedesk.figures.plots.layout.raster import map_marks
from ropedesk.figures.plots.marks import (
    CURVE_WIDTH,
    Box,
    Disc,
    Lines,
    Mark,
    Palette,
    Panel,
    Pen,
    Polygon,
    Stamp,
    crisp,
)
from ropedesk.figures.plots.words import LINE, as_label, caption, ranked_amount, width_of, wrapped
from ropedesk.figures.text import Label, Span, plain_text, words

_MARGIN = 4
_POINT_SPACING = 12  # any closer, and a label could be taken for its neighbour's
_SHAPE_SPACING = 160  # pixels between the marks along a curve


class Trace(NamedTuple):
    """A curve in the frame's view coordinates."""

    name: str
    x: Num
    y: Num
    pen: Pen


@dataclass(frozen=True)
class Scene:
    plot: Plot
    palette: Palette
    page: Box
    room: Box  # what the legend leaves of the page
    frame: Frame
    backdrop: list[Mark]  # what most edits leave as it is
    under: list[Mark]
    traces: list[Trace]
    over: list[Mark]


def curve_name(curve: Curve) -> Label:
    family, name = as_label(curve.family), as_label(curve.name)
    return (*family, Span(" · "), *name) if family and name else family or name


def _with_room_for(plot: Plot, baseline: Plot | None) -> Plot:
    """The y axis stretched toward the baseline's, but never so far that the current curves flatten."""
    if not baseline or plot.y.log or baseline.y.unit is not plot.y.unit:
        return plot
    high = min(max(plot.y.high, baseline.y.high), 2 * plot.y.high - plot.y.low)
    return replace(plot, y=replace(plot.y, high=high))


def lay_out(
    plot: Plot, width: float, height: float, palette: Palette, baseline: Plot | None = None, held: Scene | None = None
) -> Scene:
    """During a drag, `held` is the scene at its start, whose axes stay where they are."""
    plot = _with_room_for(plot, baseline)
    if held:
        # Curves against the dragged input do not depend on it, and these span the held axes.
        plot = replace(plot, x=held.plot.x, y=held.plot.y, curves=held.plot.curves)
    page = Box(_MARGIN, _MARGIN, width - _MARGIN, height - _MARGIN)
    alike = baseline and (baseline.x.unit, baseline.y.unit, baseline.polar) == (plot.x.unit, plot.y.unit, plot.polar)
    earlier = baseline.curves if baseline and alike else ()
    legend, room = place_legend(legend_entries(plot, palette, bool(earlier)), page, palette, square=plot.polar)
    if held:
        room = room._replace(top=max(room.top, held.room.top), right=min(room.right, held.room.right))
    framing = frame_plot(plot, room, palette)
    frame = framing.frame

    faint = [_trace(curve, frame, palette, is_baseline=True) for curve in earlier]
    traces = [_trace(curve, frame, palette, is_baseline=False) for curve in plot.curves]
    backdrop = [*_bands(plot, frame, palette), *framing.grid, *_bars(plot, frame, palette)]
    if plot.raster:
        backdrop += map_marks(plot.raster, frame.x, frame.y, palette)
    backdrop += framing.edge
    under = [*legend, *_limits(plot, frame, palette)]
    if plot.marker and not plot.raster and frame.x.shows(plot.marker.x):
        under.append(Lines([frame.line_at(plot.marker.x)], Pen(palette.faint(palette.text, 0.7))))
    over = [
        *_shapes(plot, traces, frame, palette),
        *_points(plot, traces, frame, palette),
        *_dots(plot, frame, palette),
        *_remark(plot, frame.box, palette),
    ]
    return Scene(plot, palette, page, room, frame, backdrop, under, faint + traces, over)


def _trace(curve: Curve, frame: Frame, palette: Palette, *, is_baseline: bool) -> Trace:
    name, colour = plain_text(curve_name(curve)), palette.colour(curve.colour)
    if is_baseline:
        name, colour = tr("Baseline: {curve}", curve=name), palette.faint(colour, BASELINE_STRENGTH)
    return Trace(name, *frame.trace(curve.x, curve.y), Pen(colour, CURVE_WIDTH, curve.dash))


def _bands(plot: Plot, frame: Frame, palette: Palette) -> Iterator[Mark]:
    for band in plot.bands:
        box = frame.box._replace(left=frame.x.held(band.low), right=frame.x.held(band.high))
        if box.width > 0:
            yield from band_marks(box, band.tone, palette)


def _limits(plot: Plot, frame: Frame, palette: Palette) -> Iterator[Mark]:
    for limit in plot.limits:
        pen = limit_pen(limit, palette)
        if limit.axis == "x" and frame.x.shows(limit.value):
            yield Lines([frame.line_at(limit.value)], pen)
        elif limit.axis == "y" and frame.y.shows(limit.value):
            place = frame.y.pixel(limit.value)
            level = frame.box.left, crisp(place), frame.box.right, crisp(place)
            yield Disc(*frame.box.centre, place, None, pen) if plot.polar else Lines([level], pen)


def _bars(plot: Plot, frame: Frame, palette: Palette) -> Iterator[Mark]:
    if histogram := plot.histogram:
        fill = palette.faint(palette.colour(0), 0.6)
        edges = pairwise(round(frame.x.held(edge)) for edge in histogram.edges.tolist())
        for (left, right), height in zip(edges, histogram.heights.tolist(), strict=True):
            if height > 0:  # however few, they show
                top = min(frame.y.held(height), frame.box.bottom - 1)
                right = max(right - (right - left > 3), left + 1)
                yield Panel(Box(left, top, right, frame.box.bottom), fill)
    if ranking := plot.ranking:
        for (middle, pitch), value in zip(ranked_rows(plot, frame.y), ranking.values.tolist(), strict=False):
            yield from _ranked_bar(plot, frame, palette, value, middle, min(0.36 * pitch, LINE))


def _ranked_bar(plot: Plot, frame: Frame, palette: Palette, value: float, middle: float, half: float) -> list[Mark]:
    limits = [limit.value for limit in plot.limits if limit.axis == "x"]
    start, end = sorted((frame.x.held(0), frame.x.held(0 if math.isnan(value) else value)))
    past = any(not at_most(value, limit) for limit in limits)
    fill = palette.faint(palette.tone("bad") if past else palette.colour(0), 0.6)
    label = words(ranked_amount(plot, value))
    obstacle = min((place for place in map(frame.x.held, limits) if place >= end - 1), default=frame.box.right)
    inside = end + width_of(label) + 8 > obstacle
    return [
        Panel(Box(start, round(middle - half), end, round(middle + half)), fill),
        caption(end - 4 if inside else end + 4, middle, label, palette.text, inside),
    ]


def _shapes(plot: Plot, traces: list[Trace], frame: Frame, palette: Palette) -> Iterator[Mark]:
    """Staggered from curve to curve, so that curves which coincide all stay visible."""
    count = max(2, round(frame.box.width / _SHAPE_SPACING))
    for index, (curve, trace) in enumerate(zip(plot.curves, traces, strict=True)):
        if not curve.shape:
            continue
        shown = np.flatnonzero(trace.y > frame.y.low)  # along the axis they would only crowd together
        shown = shown if shown.size else np.flatnonzero(np.isfinite(trace.y))
        colour = trace.pen.colour
        fill = colour if curve.dash == "solid" else palette.base
        marks = min(count, math.ceil(1.5 * count * shown.size / max(trace.y.size, 1)))
        for mark in range(marks):
            at = shown[int((mark + (index + 0.5) / len(traces)) / marks * shown.size)]
            x, y = frame.x.place(float(trace.x[at])), frame.y.place(float(trace.y[at]))
            yield Stamp(x, y, curve.shape, fill, Pen(colour))


def _points(plot: Plot, traces: list[Trace], frame: Frame, palette: Palette) -> Iterator[Mark]:
    if not plot.points:
        return
    inked = _inked(traces, frame)
    taken: list[Box] = []
    for points in plot.points:
        colour = palette.colour(points.colour)
        last = -math.inf
        for index, (value_x, value_y) in enumerate(zip(points.x.tolist(), points.y.tolist(), strict=True)):
            if not (frame.x.shows(value_x) and frame.y.shows(value_y)):
                continue
            x, y = frame.pixel(value_x, value_y)
            if abs(x - last) < _POINT_SPACING or not frame.box.left + 1 < x < frame.box.right - 1:
                continue
            last = x
            yield Stamp(x, y, points.shape, colour, Pen(colour))
            label = words(points.labels[index]) if points.labels else ()
            if label and (box := _free_place(x, y, width_of(label), frame.box, inked, taken)):
                taken.append(box._replace(left=box.left - 3, right=box.right + 3))
                yield Panel(box, palette.base)
                yield caption(*box.centre, label, palette.text, 0.5)


def _inked(traces: list[Trace], frame: Frame) -> tuple[Num, Num]:
    """Pixels along all the curves, close enough together that no label fits between them."""
    places = [frame.place(np.append(t.x, np.nan), np.append(t.y, np.nan)) for t in traces]
    x, y = (np.concatenate([[np.nan], *(place[axis] for place in places)]) for axis in (0, 1))
    steps = np.arange(0, x.size, 0.25)
    return np.interp(steps, np.arange(x.size), x), np.interp(steps, np.arange(y.size), y)


def _free_place(x: float, y: float, width: float, within: Box, inked: tuple[Num, Num], taken: list[Box]) -> Box | None:
    ink_x, ink_y = inked
    # A short label set aside could stand over the next point and be read as that one's.
    above_and_below = (x - width / 2, y - 18), (x - width / 2, y + 7)
    aside = (x + 7, y - 17), (x - 7 - width, y + 6)
    for left, top in above_and_below if width < 4 * LINE else aside:
        box = Box(left, top, left + width, top + 11)
        fits = within.holds(box.left, box.top, -1) and within.holds(box.right, box.bottom, -1)
        if fits and not any(map(box.meets, taken)):
            crossed = (ink_x > left - 1) & (ink_x < box.right + 1) & (ink_y > top - 1) & (ink_y < box.bottom + 1)
            if not crossed.any():
                return box
    return None


def _dots(plot: Plot, frame: Frame, palette: Palette) -> Iterator[Mark]:
    if not (marker := plot.marker):
        return
    for value_x, value_y in zip(marker.dots_x or (marker.x,) * len(marker.y), marker.y, strict=True):
        if not (math.isfinite(value_y) and frame.x.shows(value_x)):
            continue
        x, y = frame.pixel(value_x, value_y)
        if frame.y.shows(value_y):
            yield design_dot(x, y, palette, 4.8 if len(marker.y) <= 4 else 3.6)
        elif not plot.raster:  # an arrowhead says that the value is off the scale
            back = 9 if value_y > plot.y.high else -9
            yield Polygon([(x, y), (x + 5, y + back), (x - 5, y + back)], palette.text, Pen(palette.base))


def _remark(plot: Plot, box: Box, palette: Palette) -> Iterator[Mark]:
    if lines := wrapped(as_label(plot.remark), box.width - 24, 4):
        x, y = box.centre
        half_width, half_height = max(map(width_of, lines)) / 2 + 6, len(lines) * LINE / 2 + 4
        corners = x - half_width, y - half_height, x + half_width, y + half_height
        yield Panel(Box(*map(crisp, corners)), palette.base, Pen(palette.faint(palette.muted, 0.5)))
        for row, line in enumerate(lines):
            yield caption(x, y + (row - (len(lines) - 1) / 2) * LINE, line, palette.text, 0.5)
