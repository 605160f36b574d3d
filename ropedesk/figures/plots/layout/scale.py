"""One axis on the page: where a value lies, and which values get a tick."""

import math
from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np

from ropedesk.base.i18n import language
from ropedesk.calc.display import format_number, shown_unit
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import DEG, Unit
from ropedesk.figures.plots.data import Axis, round_step
from ropedesk.figures.plots.words import width_of
from ropedesk.figures.text import Label, words

_Amount = TypeVar("_Amount", float, Num)
_NARROWEST = 1e-7  # of an axis, as a share of its values: any less and the ticks would be ten-digit numbers
_LABEL_GAP = 14


class Tick(NamedTuple):
    pixel: float
    label: Label


class Scale:
    """Maps listed units to view coordinates (display units, or their logarithm) and on to pixels."""

    def __init__(self, axis: Axis, start: float, end: float) -> None:
        self.axis, self.start, self.end = axis, start, end
        self.unit = shown_unit(axis.unit)
        self._factor = axis.unit.convert(1.0, self.unit)
        low, high = sorted((float(self.view(axis.low)), float(self.view(axis.high))))
        if not math.isfinite(high - low):
            low, high = 0.0, 1.0
        if high - low <= _NARROWEST * abs(high):
            room = 1e-3 * abs(high) or 1.0
            low, high = low - room, high + room
        self.low, self.high = low, high

    def view(self, value: _Amount) -> _Amount:
        shown = value * self._factor
        if self.axis.log:
            shown = np.log10(np.maximum(shown, 1e-300))
        return shown

    def place(self, view: _Amount) -> _Amount:
        return self.start + (view - self.low) * ((self.end - self.start) / (self.high - self.low))

    def pixel(self, value: _Amount) -> _Amount:
        return self.place(self.view(value))

    def value(self, pixel: float) -> float:
        """The value at a pixel, held within the axis."""
        share = min(max((pixel - self.start) / (self.end - self.start), 0), 1)
        view = self.low + share * (self.high - self.low)
        return (10**view if self.axis.log else view) / self._factor

    def held(self, value: float) -> float:
        """The pixel of a value, or the nearer end."""
        return self.place(min(max(self.view(value), self.low), self.high))

    def shows(self, value: float) -> bool:
        slack = 1e-9 * (self.high - self.low)
        return bool(self.low - slack <= self.view(value) <= self.high + slack)

    @property
    def digits(self) -> int:
        """Enough significant digits to tell neighbouring places on the axis apart."""
        return max(4, 2 + math.ceil(math.log10(max(abs(self.low), abs(self.high)) / (self.high - self.low))))

    def ticks(self, spacing: float, unit: Unit | None = None, *, side_by_side: bool = False) -> list[Tick]:
        """Round values at least `spacing` apart, or further if their labels stand side by side and need it."""
        unit = unit or self.unit
        factor = self.axis.unit.convert(1.0, unit)
        low, high = self.value(self.start) * factor, self.value(self.end) * factor
        length = abs(self.end - self.start)
        while True:
            most = max(length / spacing, 2)
            values = _decades(low, high, most) if self.axis.log else _steps(low, high, most, unit, self.axis.whole)
            labels = [_tick_label(value, language()) for value in values]
            needed = max(map(width_of, labels), default=0) + _LABEL_GAP
            if not side_by_side or needed <= spacing:
                return [Tick(self.pixel(v / factor), label) for v, label in zip(values, labels, strict=True)]
            spacing = needed


@lru_cache(maxsize=1024)
def _tick_label(value: float, _language: str) -> Label:
    return words(format_number(value, 10))


def _steps(low: float, high: float, most: float, unit: Unit, whole: bool) -> list[float]:
    least = (high - low) / most
    step = next(s for s in (15, 30, 45, 90) if s >= least) if unit is DEG and 10 < least <= 90 else round_step(least)
    while math.floor(high / step + 1e-9) <= math.ceil(low / step - 1e-9):  # one tick alone is no scale
        step = round_step(0.39 * step)
    step = max(step, 1) if whole else step
    return [k * step for k in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _decades(low: float, high: float, most: float) -> list[float]:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    per_decade = most / math.log10(high / low)
    factors = (1, 2, 5) if per_decade >= 2.5 else (1, 3) if per_decade >= 1.5 else (1,)
    powers = range(first, last + 1, max(1, math.ceil(0.75 / per_decade)))
    values = (factor * 10.0**power for power in powers for factor in factors)
    return [value for value in values if low * (1 - 1e-9) <= value <= high * (1 + 1e-9)]


def clipped(along: Num, across: Num, low: float, high: float) -> tuple[Num, Num]:
    """A line cut where `across` leaves a range, with NaN in place of what lies outside."""
    slack = 1e-9 * (high - low)
    side = (across > high + slack).astype(np.int8) - (across < low - slack)
    if not side.any():
        return along, across
    finite = np.isfinite(across)
    places, cuts_along, cuts_across = [], [], []
    for i in np.flatnonzero((side[:-1] != side[1:]) & finite[:-1] & finite[1:]).tolist():
        for edge in (high if s > 0 else low for s in (side[i], side[i + 1]) if s):
            share = (edge - across[i]) / (across[i + 1] - across[i])
            places.append(i + 1)
            cuts_along.append(along[i] + share * (along[i + 1] - along[i]))
            cuts_across.append(edge)
    inside = np.where(side == 0, across, np.nan)
    return np.insert(along, places, cuts_along), np.insert(inside, places, cuts_across)
