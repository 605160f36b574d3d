"""A stretch of one input's values: reading it, suggesting it, and finding round numbers in it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import round_down, round_up, shown_unit
from ropedesk.calc.numeric import Num
from ropedesk.calc.values import LARGEST, bounds, describe_range, read_value
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.solution import Solution


@dataclass(frozen=True)
class Span:
    """From `low` to `high`, in the input's listed unit."""

    input: Input
    low: float
    high: float

    @property
    def key(self) -> str:
        return self.input.key

    def allowed(self) -> "Span":
        """The part that is within the input's own range."""
        least, greatest = bounds(self.input)
        low, high = max(self.low, least), min(self.high, greatest)
        if self.input.range.whole:
            low, high = float(math.ceil(low)), float(math.floor(high))
        if low > high:
            rule = describe_range(self.input)
            reason = Text("No value between these bounds is allowed: it must be {allowed}.", allowed=rule)
            raise InputError(self.key, reason)
        return Span(self.input, low, high)

    def spaced(self, count: int) -> Num:
        """Evenly spaced values; for a whole-number input, the different whole numbers nearest to them."""
        values = np.linspace(self.low, self.high, count)
        if self.input.range.whole:
            return np.unique(np.rint(values).clip(math.ceil(self.low), math.floor(self.high)))
        # Without this, a step of 0.1 would give 0.30000000000000004.
        size = max(abs(self.low), abs(self.high))
        return values.round(13 - math.floor(math.log10(size))) + 0.0 if size > 1e-9 else values


def numeric_input(mechanism: Mechanism, key: object) -> Input:
    declared = mechanism.input(str(key))
    if not declared.is_number:
        raise InputError(declared.key, Text("This input is a choice, not a number."))
    return declared


def numeric_inputs(mechanism: Mechanism) -> list[Input]:
    return [declared for declared in mechanism.inputs if declared.is_number]


def present_value(solution: Solution, key: str) -> float | None:
    value = solution.inputs.get(key)
    return value if isinstance(value, float) else None


def read_span(declared: Input, low: object, high: object) -> Span:
    """From two numbers in the listed unit, or two texts that may carry units."""
    ends = [read_value(declared, raw) for raw in (low, high)]
    first, last = (end if isinstance(end, float) else math.nan for end in ends)
    if not (abs(first) <= LARGEST and abs(last) <= LARGEST):
        raise InputError(declared.key, Text("Each bound must be a number small enough to calculate with."))
    if first > last:
        raise InputError(declared.key, Text("The lower bound is above the upper bound."))
    span = Span(declared, first, last)
    span.allowed()
    return span


def span_around(solution: Solution, declared: Input) -> Span:
    """A stretch worth looking at, with ends that are round in the units shown."""
    value, unit = present_value(solution, declared.key), shown_unit(declared.unit)
    if value and bounds(declared)[0] >= 0:
        low, high = 0.4 * value, 2 * value
    else:
        reach = max(20 * declared.step, 2 * abs(value or 0))
        low, high = -reach, reach
    low, high = (
        tidy(unit.convert(rounding(declared.unit.convert(end, unit), 2), declared.unit))
        for rounding, end in ((round_down, low), (round_up, high))
    )
    return Span(declared, declared.step if declared.range.low_open and low <= 0 else low, high).allowed()


def tidy(value: float, digits: int = 12) -> float:
    """Without the last digits' noise, such as a change of units leaves."""
    return float(f"{value:.{digits}g}") + 0.0


def round_values_from(edge: float, side: int) -> Iterator[float]:
    """The first value at or past `edge`, upward if `side` is 1 and downward if −1, on ever finer round grids."""
    decade = 10.0 ** math.floor(math.log10(abs(edge) or 1))
    for places in range(1, 10):
        for step in (decade / 10**places, decade / 10**places / 2):
            yield tidy(side * math.ceil(side * edge / step - 1e-6) * step)
