"""What a range bar shows. It needs the studies, so it is imported only once the window is up."""

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.range_scale import bar_span, value_on_bar
from ropedesk.studies.ranges import Interval, RangeSearch, describe_intervals
from ropedesk.studies.spans import present_value
from ropedesk.studies.wording import input_value


class PassingRange:
    """Where one input passes, with the others held. A place on the bar is a share of its length."""

    def __init__(self, solution: Solution, declared: Input) -> None:
        self.solution, self._input = solution, declared
        self._search = RangeSearch(solution, declared.key)
        self.intervals: list[Interval] = []

    def step(self) -> bool:
        """Search a little further. The rest may be used once this is true."""
        if (intervals := self._search.step()) is not None:
            self.intervals, self._span = intervals, bar_span(self.solution, self._input, intervals)
        return intervals is not None

    def stretches(self) -> list[tuple[float, float]]:
        half = 0.5 * self._input.range.whole
        return [
            (self._place(interval.low - half), self._place(interval.high + half))
            for interval in self.intervals
            if interval.high >= self._span.low and interval.low <= self._span.high
        ]

    def present_place(self) -> float | None:
        value = present_value(self.solution, self._input.key)
        return None if value is None else self._place(value)

    def value_at(self, place: float, pixel: float) -> float:
        return value_on_bar(self._span, self.intervals, place, pixel)

    def describe(self) -> str:
        if not self.intervals:
            return tr("With the other inputs as they are, no value passes.")
        return tr("Passes at {values}.", values=describe_intervals(self._input, self.intervals))

    def offer(self, value: float) -> str:
        return tr("Click here to set {value}.", value=input_value(self._input, value))

    def _place(self, value: float) -> float:
        return min(max((value - self._span.low) / (self._span.high - self._span.low), 0), 1)
