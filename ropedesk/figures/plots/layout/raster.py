"""A map's colours, hatching and outline."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ropedesk.calc.numeric import Mask, Num
from ropedesk.figures.plots.data import Raster, Tone
from ropedesk.figures.plots.layout.scale import Scale
from ropedesk.figures.plots.marks import (
    Box,
    Direction,
    Lines,
    Mark,
    Palette,
    Pen,
    Picture,
    Polygon,
    Segment,
    channels,
    hatching,
)

# Nine stops of viridis (public domain), which gets lighter all the way and so survives a grey print.
_STOPS = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
_SHADES = 256
_RAMP = np.stack(
    [
        np.interp(np.linspace(0, len(_STOPS) - 1, _SHADES), range(len(_STOPS)), channel)
        for channel in zip(*map(channels, _STOPS), strict=True)
    ],
    axis=1,
).astype(np.uint8)
_HUES: dict[Tone, tuple[str, ...]] = {
    "good": ("#2fa85a",),
    "warn": ("#f2c018",),
    "bad": ("#e5484d", "#9a5bd0", "#f07f24", "#3d86d9", "#d9569f", "#96704a"),
    "neutral": ("#8a94a0",),
}
_PATTERNS: tuple[tuple[Direction, ...], ...] = (("/",), ("\\",), ("-",), ("|",), ("/", "\\"), ("-", "|"), ("/", "-"))


class Look(NamedTuple):
    fill: str
    directions: tuple[Direction, ...]


def category_looks(raster: Raster, palette: Palette) -> list[Look]:
    """The first good category is plain; each of the others has its own hatching."""
    looks: list[Look] = []
    seen = Counter[Tone]()
    for category in raster.categories:
        hues, hatched = _HUES[category.tone], sum(bool(look.directions) for look in looks)
        plain = category.tone == "good" and not seen["good"]
        fill = palette.faint(hues[seen[category.tone] % len(hues)], 0.5 if plain else 0.36)
        looks.append(Look(fill, () if plain else _PATTERNS[hatched % len(_PATTERNS)]))
        seen[category.tone] += 1
    return looks


def colour_bar(box: Box, raster: Raster, scale: Scale) -> list[Mark]:
    """A pointed end says that its colour also stands for values beyond the scale."""
    marks: list[Mark] = [Picture(box, _RAMP[::-1, np.newaxis])]
    views = scale.view(raster.values)
    slack = 1e-6 * (scale.high - scale.low)
    for beyond, level, tip, colour in (
        (views > scale.high + slack, box.top, box.top - 7, _STOPS[-1]),
        (views < scale.low - slack, box.bottom + 1, box.bottom + 8, _STOPS[0]),
    ):
        if beyond.any():
            marks.append(Polygon([(box.left, level), (box.centre[0] + 0.5, tip), (box.right + 1, level)], colour))
    return marks


def cell_at(centres: Num, value: Num | float) -> NDArray[np.intp]:
    """The index of the nearest of the rising `centres`."""
    return np.asarray(np.searchsorted((centres[:-1] + centres[1:]) / 2, value))


def map_marks(raster: Raster, x: Scale, y: Scale, palette: Palette) -> list[Mark]:
    """Drawn pixel by pixel, so that each shows its nearest cell whatever the axes span."""
    columns, left = _cells(raster.x, x)
    rows, top = _cells(raster.y, y)
    if not (columns.size and rows.size):
        return []
    box = Box(left, top, left + columns.size, top + rows.size)
    known = np.isfinite(raster.values)
    looks = category_looks(raster, palette)
    if raster.scale:
        colours, shades = _RAMP, Scale(raster.scale, 0, _SHADES - 1).pixel(raster.values)
    else:
        colours, shades = np.array([list(channels(look.fill)) for look in looks], np.uint8), raster.values
    codes = np.where(known, np.clip(shades, 0, len(colours) - 1), len(colours)).astype(np.int16)
    table = np.vstack([colours.reshape(-1, 3), np.frombuffer(channels(palette.base), np.uint8)])
    marks: list[Mark] = [Picture(box, table.take(codes, 0).take(columns, 1).take(rows, 0))]
    shown = codes.take(columns, 1).take(rows, 0)
    for code, look in enumerate(looks):
        if look.directions and (where := shown == code).any():
            lines = [line for direction in look.directions for line in _hatched(where, box, direction)]
            marks.append(Lines(lines, Pen(palette.faint(palette.text, 0.5))))
    if raster.passing is not None:
        marks += outline_marks(_outline(raster.passing.take(columns, 1).take(rows, 0), box), palette)
    return marks


def outline_marks(segments: Sequence[Segment], palette: Palette) -> list[Mark]:
    """Cased in the background's colour, to stand out on every colour of the map."""
    return [Lines(segments, Pen(palette.base, 4)), Lines(segments, Pen(palette.text, 2))]


def _cells(centres: Num, scale: Scale) -> tuple[NDArray[np.intp], int]:
    """The cell under each pixel that the map covers along one axis, and the first such pixel."""
    places = scale.pixel(centres.astype(float))
    half = abs(places[-1] - places[0]) / (2 * (places.size - 1)) if places.size > 1 else np.inf
    near, far = sorted((scale.start, scale.end))
    first, last = round(max(near, places.min() - half)), round(min(far, places.max() + half))
    sign = np.sign(scale.end - scale.start)
    return cell_at(sign * places, sign * (np.arange(first, last) + 0.5)), first


def _runs(mask: Mask) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.intp]]:
    """The row, first column and end column of each stretch of true values along the rows."""
    padded = np.zeros((mask.shape[0], mask.shape[1] + 2), bool)
    padded[:, 1:-1] = mask
    rows, columns = np.divmod(np.flatnonzero(padded[:, 1:] != padded[:, :-1]), mask.shape[1] + 1)
    return rows[::2], columns[::2], columns[1::2]


def _outline(inside: Mask, box: Box) -> list[Segment]:
    """The level pieces reach a pixel further each way, which closes the corners."""
    row, start, end = _runs(inside[1:] != inside[:-1])
    level = np.stack([start - 1, row + 1, end + 1, row + 1], axis=1)
    column, start, end = _runs((inside[:, 1:] != inside[:, :-1]).T)
    upright = np.stack([column + 1, start, column + 1, end], axis=1)
    segments: list[Segment] = (np.vstack([level, upright]) + np.tile(box[:2], 2)).tolist()
    return segments


def _hatched(where: Mask, box: Box, direction: Direction) -> list[Segment]:
    lines = np.array(hatching(box, direction, 9)).reshape(-1, 4)
    count = int(max(box.width, box.height)) // 2 + 1
    start, run = lines[:, :2], lines[:, 2:] - lines[:, :2]
    shares = (np.arange(count) + 0.5) / count
    columns = (start[:, :1] + run[:, :1] * shares - box.left).astype(np.intp).clip(0, where.shape[1] - 1)
    rows = (start[:, 1:] + run[:, 1:] * shares - box.top).astype(np.intp).clip(0, where.shape[0] - 1)
    line, *ends = _runs(where[rows, columns])
    segments: list[Segment] = np.hstack([start[line] + run[line] * (e / count)[:, None] for e in ends]).tolist()
    return segments
