"""The mean, the standard deviation and the outer percentiles of values that arrive in chunks."""

import math
from dataclasses import dataclass

import numpy as np

from ropedesk.calc.numeric import Num

_TAIL = 0.01


@dataclass(frozen=True)
class Scatter:
    """Over the `count` samples that have a value. With none, every figure is None."""

    count: int
    mean: float | None = None
    std: float | None = None
    p01: float | None = None
    p99: float | None = None


class Tally:
    """Keeps only the two tails, which is all that exact percentiles need, and a fiftieth of the memory."""

    def __init__(self, most: int) -> None:
        self._kept = int(most * _TAIL) + 2
        self._count, self._mean, self._squares = 0, 0.0, 0.0
        self._lowest, self._highest_negated = np.empty(0), np.empty(0)

    def add(self, values: Num) -> None:
        values = values[np.isfinite(values)]
        if not values.size:
            return
        # Taken from one of the values, so that a constant has a deviation of exactly zero.
        offsets = values - values[0]
        shift = float(values[0] + offsets.mean()) - self._mean
        share = values.size / (self._count + values.size)
        # Chan's rule for joining the sums of squares of two sets.
        self._squares += float(offsets.var()) * values.size + shift**2 * self._count * share
        self._mean += shift * share
        self._count += values.size
        self._lowest = self._least(self._lowest, values)
        self._highest_negated = self._least(self._highest_negated, -values)

    def scatter(self) -> Scatter:
        if not self._count:
            return Scatter(0)
        deviation = math.sqrt(self._squares / max(self._count - 1, 1))
        low, high = self._percentile(self._lowest), -self._percentile(self._highest_negated)
        return Scatter(self._count, self._mean, deviation, low, high)

    def _least(self, tail: Num, values: Num) -> Num:
        if tail.size == self._kept:
            values = values[values < tail.max()]
        joined = np.concatenate([tail, values])
        return joined if joined.size <= self._kept else np.partition(joined, self._kept)[: self._kept].copy()

    def _percentile(self, tail: Num) -> float:
        return float(np.interp(_TAIL * (self._count - 1), np.arange(tail.size), np.sort(tail)))
