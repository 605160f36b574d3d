"""The values of one input at which a design passes, with the other inputs held.

A first scan covers the input's whole range. Each further round looks closer wherever an edge or a narrow
interval can hide: between neighbours that fail different checks, and where the worst check turns back.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ropedesk.base.i18n import Listing, Text
from ropedesk.base.progress import Progress, unwatched
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import Quantity, round_down, round_up, shown_unit
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import RAD_PER_S, RPM, Unit
from ropedesk.calc.values import bounds
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.judging import failures, judge, passing, worst_usage
from ropedesk.studies.orderable import listed_rows
from ropedesk.studies.spans import numeric_input, present_value, tidy

# In any listed unit, no machine is outside these; a design that passes at one passes from zero, or without end.
_TINY, _HUGE = 1e-6, 1e9
_SCAN = 500  # points of each of the first scan's spacings
_COMB = 2000
_CUTS = np.linspace(0, 1, 33)[1:-1]
_ROUNDS = 6  # narrows a cell a thousand million times
_MOST_CELLS = 160
_MOST_LISTED = 3
_NO_GAP = 1e-7
_PASSES, _INVALID = 0, -1  # any other state has a bit for each check that fails


@dataclass(frozen=True)
class Interval:
    low: float  # infinite where the design passes however far the value goes
    high: float

    def distance(self, value: float) -> float:
        return max(self.low - value, value - self.high, 0)


class RangeSearch:
    """The search in steps of a few milliseconds, so that a window can take them between its events."""

    def __init__(self, solution: Solution, key: str) -> None:
        self._solution = solution
        self._input = numeric_input(solution.mechanism, key)
        self._next = _first_scan(self._input, present_value(solution, key))
        self._values, self._usage = np.empty(0), np.empty(0)
        self._states: NDArray[np.int64] = np.empty(0, np.int64)
        self._rounds_left = 0 if self._input.range.whole else _ROUNDS

    def step(self) -> list[Interval] | None:
        """The intervals, once they are known."""
        self._look_at(self._next)
        cells = self._doubtful_cells()
        if not (self._rounds_left and cells.size):
            return self._intervals()
        starts, widths = self._values[cells], np.diff(self._values)[cells]
        self._next = (starts[:, None] + widths[:, None] * _CUTS).ravel()
        if self._rounds_left == _ROUNDS:
            self._next = np.concatenate([self._next, self._comb()])
        self._rounds_left -= 1
        return None

    def _comb(self) -> Num:
        """Close values where it passes and just beyond: an auto size that steps up makes a check saw to and fro."""
        size = abs(present_value(self._solution, self._input.key) or 0)
        near: Num = self._values[(self._states == _PASSES) & (self._values > size / 5) & (self._values < 5 * size)]
        if not near.size:
            return near
        comb: Num = np.geomspace(0.9 * near[0], 1.1 * near[-1], _COMB).clip(self._values[0], self._values[-1])
        return comb

    def _look_at(self, values: Num) -> None:
        solved = judge(self._solution, {self._input.key: values})
        states = np.where(solved.valid, _PASSES, _INVALID)
        for bit, failed in enumerate(failures(solved).values()):
            states += failed.astype(np.int64) << bit
        self._values, order = np.unique(np.concatenate([self._values, values]), return_index=True)
        self._states = np.concatenate([self._states, states])[order]
        self._usage = np.concatenate([self._usage, worst_usage(solved)])[order]

    def _doubtful_cells(self) -> NDArray[np.intp]:
        passes = self._states == _PASSES
        # Positive everywhere, and least where the design comes nearest to changing its verdict.
        gap = np.nan_to_num(abs(self._usage - 1), nan=np.inf, posinf=np.inf).clip(max=1e30)
        here, lower, higher = gap[1:-1], np.minimum(gap[:-2], gap[2:]), np.maximum(gap[:-2], gap[2:])
        could_cross = (here <= lower) & (higher - here > np.maximum(here / 20, 1e-9))
        turns = np.flatnonzero(could_cross & (passes[:-2] == passes[1:-1]) & (passes[2:] == passes[1:-1]))
        edges = np.flatnonzero(passes[:-1] != passes[1:])
        changes = np.flatnonzero(self._states[:-1] != self._states[1:])
        by_urgency = dict.fromkeys(np.concatenate([edges, changes, turns, turns + 1]).tolist())
        return np.array(list(by_urgency)[:_MOST_CELLS], np.intp)

    def _intervals(self) -> list[Interval]:
        passes = np.concatenate([[False], self._states == _PASSES, [False]])
        flips = np.flatnonzero(passes[:-1] != passes[1:])
        if not flips.size:
            return []
        firsts, lasts = flips[::2], flips[1::2] - 1
        lows, highs = self._values[firsts], self._values[lasts]
        # Where an auto size steps up, rounding can leave a gap of a few parts in a thousand million.
        apart = lows[1:] - highs[:-1] > _NO_GAP * abs(lows[1:])
        edges = np.column_stack([lows[np.append(True, apart)], highs[np.append(apart, True)]])
        # A limit forgives rounding, so an edge at 24 is found at 23.99999998.
        rounded = np.array([[tidy(edge, 7) for edge in pair] for pair in edges])
        near = abs(rounded - edges) <= 1e-8 * abs(edges)
        if (near & (rounded != edges)).any():
            edges = np.where(near & passing(judge(self._solution, {self._input.key: rounded})), rounded, edges)
        allowed = self._input.range
        if firsts[0] == 0:
            edges[0, 0] = -math.inf if allowed.low is None else allowed.low
        if lasts[-1] == self._values.size - 1:
            edges[-1, 1] = math.inf if allowed.high is None else allowed.high
        return [Interval(low, max(low, high)) for low, high in edges.tolist()]


def _first_scan(declared: Input, value: float | None) -> Num:
    least, greatest = bounds(declared)
    if declared.range.whole:
        return np.arange(least, greatest + 1, dtype=np.float64)
    size = abs(value or 0) or 10 * declared.step
    tiny, huge = min(_TINY, size), max(_HUGE, size)
    sizes = np.concatenate([np.geomspace(tiny, huge, _SCAN), np.geomspace(size / 5, size * 5, _SCAN), [size]])
    low, high = max(least, tiny if declared.range.low_open else -huge), min(greatest, huge)
    listed = [row.value for row in listed_rows(declared)]
    values = np.concatenate([sizes, -sizes, [0, low, high], listed, np.linspace(low, high, _SCAN)])
    return np.unique(values[(values >= low) & (values <= high)])


def passing_intervals(solution: Solution, key: str) -> list[Interval]:
    search = RangeSearch(solution, key)
    while (intervals := search.step()) is None:
        pass
    return intervals


def all_ranges(solution: Solution, progress: Progress = unwatched) -> dict[str, list[Interval]]:
    """The intervals of every input that has a value."""
    keys = [key for key in solution.inputs if present_value(solution, key) is not None]
    ranges = {}
    for done, key in enumerate(keys):
        progress(done / len(keys))
        ranges[key] = passing_intervals(solution, key)
    return ranges


def describe_intervals(declared: Input, intervals: list[Interval]) -> Text:
    if not intervals:
        return Text("no value passes")
    if len(intervals) > _MOST_LISTED and any(each.high > each.low for each in intervals):
        widest = sorted(intervals, key=lambda each: each.low - each.high)[: _MOST_LISTED - 1]
        listed = describe_intervals(declared, [each for each in intervals if each in widest])
        return Text("{values}; and narrower ranges", values=listed)
    units = (RPM, RAD_PER_S) if declared.unit is RPM else (shown_unit(declared.unit),)
    words, *again = (Listing([_describe(declared, each, unit) for each in intervals], "; ") for unit in units)
    if again and str(again[0]) != str(words):
        return Text("{values} ({again})", values=words, again=again[0])
    return Text("{values}", values=words)


def _describe(declared: Input, interval: Interval, unit: Unit) -> Text:
    """Edges are rounded inward, so that a value typed as it is read passes."""
    ends = [declared.unit.convert(end, unit) for end in (interval.low, interval.high)]
    for digits in range(5, 10):
        first, last = (
            end if math.isinf(end) else inward(end, digits)
            for inward, end in zip((round_up, round_down), ends, strict=True)
        )
        if first <= last:
            break
    low, high = Quantity(first, unit, digits), Quantity(last, unit, digits)
    open_below = math.isinf(first) or (first == 0 and declared.range.low_open)
    if math.isinf(last):
        return Text("any value") if open_below else Text("{low} or more", low=low)
    if open_below:
        return Text("up to {high}", high=high)
    return Text("{value} only", value=low) if first >= last else Text("{low} to {high}", low=low, high=high)
