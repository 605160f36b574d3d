"""The legend, which takes its own room above or beside the data."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import tr
from ropedesk.calc.display import shown_unit
from ropedesk.figures.plots.data import Limit, Plot, Shape, Tone
from ropedesk.figures.plots.layout.raster import category_looks, outline_marks
from ropedesk.figures.plots.marks import (
    CURVE_WIDTH,
    Box,
    Direction,
    Lines,
    Mark,
    Palette,
    Panel,
    Pen,
    Stamp,
    crisp,
    hatching,
)
from ropedesk.figures.plots.words import LINE, amount, as_label, caption, width_of, wrapped
from ropedesk.figures.text import Label, Span, symbol, words

BASELINE_STRENGTH = 0.38
_LINE_SAMPLE, _AREA_SAMPLE, _POINT_SAMPLE = 24, 18, 9
_TEXT_GAP, _ENTRY_GAP = 5, 12
_MOST_LINES = 5  # of one entry
_SCALES = 80  # the width that a plot's scales take
_VALUE_ROOM = 32  # kept for the marker's value, so that the legend holds still while the value changes


class Entry(NamedTuple):
    label: Label
    sample: Callable[[Box], list[Mark]]
    sample_width: int = _LINE_SAMPLE
    least_width: float = 0


def limit_pen(limit: Limit, palette: Palette) -> Pen:
    return Pen(palette.tone(limit.tone), 1.3, limit.dash)


def design_dot(x: float, y: float, palette: Palette, radius: float = 4.8) -> Mark:
    return Stamp(x, y, "circle", palette.text, Pen(palette.base, 1.5), radius)


def band_marks(box: Box, tone: Tone, palette: Palette) -> list[Mark]:
    colour = palette.tone(tone)
    shade: list[Mark] = [Panel(box, palette.faint(colour, 0.08 if tone == "bad" else 0.14))]
    return [*shade, Lines(hatching(box, "/", 7), Pen(palette.faint(colour, 0.24)))] if tone == "bad" else shade


def legend_entries(plot: Plot, palette: Palette, has_baseline: bool) -> list[Entry]:
    """Each name once, in the order of the plot's parts."""
    entries: dict[Label, Entry] = {}
    for entry in _entries(plot, palette, has_baseline):
        if entry.label:
            entries.setdefault(entry.label, entry)
    return list(entries.values())


def _entries(plot: Plot, palette: Palette, has_baseline: bool) -> Iterator[Entry]:
    for curve in plot.curves:
        colour = palette.text if curve.family else palette.colour(curve.colour)
        shape = None if curve.family else curve.shape
        label = as_label(curve.name)
        if label and not curve.family and np.isnan(curve.y).all():
            label = (*label, Span(": "), *words(tr("no value")))
        yield Entry(label, partial(_line, Pen(colour, CURVE_WIDTH, curve.dash), shape))
    for curve in sorted(plot.curves, key=lambda curve: curve.colour):
        yield Entry(as_label(curve.family), partial(_line, Pen(palette.colour(curve.colour), CURVE_WIDTH), curve.shape))
    if has_baseline:
        pen = Pen(palette.faint(palette.muted, BASELINE_STRENGTH), CURVE_WIDTH)
        yield Entry(words(tr("Baseline (faint lines)")), partial(_line, pen, None))
    if plot.histogram:
        yield Entry(as_label(plot.histogram.name), partial(_swatch, palette.faint(palette.colour(0), 0.6), (), palette))
    yield from _map_entries(plot, palette)
    for limit in plot.limits:
        if name := as_label(limit.name):
            axis = plot.x if limit.axis == "x" else plot.y
            value = amount(limit.value, axis.unit)
            if not axis.low <= limit.value <= axis.high:
                value = tr("{value}, off the scale", value=value)
            yield Entry((*name, Span(f": {value}")), partial(_line, limit_pen(limit, palette), None))
    for points in plot.points:
        yield Entry(as_label(points.name), partial(_point, points.shape, palette.colour(points.colour)), _POINT_SAMPLE)
    for band in plot.bands:
        yield Entry(as_label(band.name), partial(_band, band.tone, palette), _AREA_SAMPLE)
    if plot.marker:
        label, least = words(tr("This design")), 0.0
        if not plot.raster:
            named = (*symbol(plot.x.symbol), Span("\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}")) if plot.x.symbol else ()
            label = (*label, Span(": "), *named)
            least = width_of(label) + _VALUE_ROOM + width_of(words(shown_unit(plot.x.unit).label))
            places = dict.fromkeys(amount(x, plot.x.unit) for x in (plot.marker.x, *plot.marker.dots_x))
            label = (*label, Span("; ".join(places)))
        yield Entry(label, lambda box: [design_dot(*box.centre, palette)], _POINT_SAMPLE, least)


def _map_entries(plot: Plot, palette: Palette) -> Iterator[Entry]:
    if not (raster := plot.raster):
        return
    for category, look in zip(raster.categories, category_looks(raster, palette), strict=True):
        yield Entry(as_label(category.name), partial(_swatch, look.fill, look.directions, palette))
    if raster.passing is not None and raster.passing.any():
        yield Entry(words(tr("Edge of the passing region")), lambda box: outline_marks([_middle(box)], palette))
    if np.isnan(raster.values).any():
        yield Entry(words(tr("No value")), partial(_swatch, palette.base, (), palette), _AREA_SAMPLE)


def _middle(box: Box) -> tuple[float, float, float, float]:
    return box.left, box.centre[1], box.right, box.centre[1]


def _line(pen: Pen, shape: Shape | None, box: Box) -> list[Mark]:
    return [Lines([_middle(box)], pen), *(_point(shape, pen.colour, box) if shape else ())]


def _point(shape: Shape, colour: str, box: Box) -> list[Mark]:
    return [Stamp(*box.centre, shape, colour, Pen(colour))]


def _band(tone: Tone, palette: Palette, box: Box) -> list[Mark]:
    return [*band_marks(box, tone, palette), Panel(box, None, Pen(palette.faint(palette.tone(tone), 0.45)))]


def _swatch(fill: str, directions: tuple[Direction, ...], palette: Palette, box: Box) -> list[Mark]:
    pen = Pen(palette.muted)
    return [Panel(box, fill), *(Lines(hatching(box, each, 5), pen) for each in directions), Panel(box, None, pen)]


def place_legend(entries: list[Entry], page: Box, palette: Palette, *, square: bool) -> tuple[list[Mark], Box]:
    """The legend's marks, and what it leaves of the page. `square` data gains nothing from more width."""
    if not entries:
        return [], page
    above, depth = _flowed(entries, page.width)
    if square or depth > 0.15 * page.height:
        room = max(0.33 * page.width, page.width - page.height - _SCALES if square else 0)
        widest = max(max(entry.least_width, width_of(entry.label)) for entry in entries)
        width = min(room, _LINE_SAMPLE + _TEXT_GAP + widest + 1)
        beside, height = _flowed(entries, width, stacked=True)
        across = page.width - _SCALES
        if square:
            gains = min(across - width, page.height) > min(across, page.height - depth)
        else:  # by the area that is left for the data
            gains = (across - width) * (page.height - 3 * LINE) > across * (page.height - 3 * LINE - depth)
        if gains and height <= page.height + LINE / 2:
            marks = _marks(beside, page.right - width, page.top + (page.height - height) / 2 * square, palette)
            return marks, page._replace(right=page.right - width - 8)
    return _marks(above, page.left, page.top, palette), page._replace(top=page.top + depth + 2)


class _Placed(NamedTuple):
    x: float
    y: float
    entry: Entry
    lines: tuple[Label, ...]


def _width(entry: Entry, lines: tuple[Label, ...]) -> float:
    return entry.sample_width + _TEXT_GAP + max(entry.least_width, *map(width_of, lines))


def _flowed(entries: list[Entry], width: float, *, stacked: bool = False) -> tuple[list[_Placed], float]:
    placed = []
    x = y = bottom = 0.0
    for entry in entries:
        if stacked:
            entry = entry._replace(sample_width=_LINE_SAMPLE)
        lines = wrapped(entry.label, width - entry.sample_width - _TEXT_GAP, _MOST_LINES)
        if x and (stacked or x + _width(entry, lines) > width):
            x, y = 0, bottom
        placed.append(_Placed(x, y, entry, lines))
        x += _width(entry, lines) + _ENTRY_GAP
        bottom = max(bottom, y + LINE + (len(lines) - 1) * (LINE - 1))
    return placed, bottom


def _marks(placed: list[_Placed], left: float, top: float, palette: Palette) -> list[Mark]:
    marks: list[Mark] = []
    for x, y, entry, lines in placed:
        start, middle = crisp(left + x), crisp(top + y + LINE / 2)
        end = start + entry.sample_width
        marks += entry.sample(Box(start, middle - 5, end, middle + 5))
        for row, line in enumerate(lines):
            marks.append(caption(end + _TEXT_GAP, middle + row * (LINE - 1), line, palette.text))
    return marks
