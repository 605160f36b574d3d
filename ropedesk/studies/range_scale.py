"""The scale of a passing-range bar, and the value that a click on it means."""

import math

from ropedesk.calc.declarations import Input
from ropedesk.calc.display import shown_unit
from ropedesk.calc.values import bounds
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.ranges import Interval
from ropedesk.studies.spans import Span, present_value, round_values_from, span_around, tidy

_FAR = 10  # an edge this many times the value is off the scale, unless it is the nearest
_MARGIN = 0.1  # of the bar, beyond the value, so that a click can take it further


def bar_span(solution: Solution, declared: Input, intervals: list[Interval]) -> Span:
    """Set by the edges rather than by the value, so that the scale stands still while the value moves along it."""
    value = present_value(solution, declared.key)
    least, greatest = bounds(declared)
    edges = [end for each in intervals for end in (each.low, each.high) if least < end < greatest]
    if value:
        passes = any(each.distance(value) == 0 for each in intervals)
        nearest = None if passes else min(edges, key=lambda edge: abs(edge - value), default=None)
        edges = [edge for edge in edges if abs(edge) <= _FAR * abs(value) or edge == nearest]
    if not edges:
        around = span_around(solution, declared)
        low, high = around.low, around.high
    else:
        room = 0.6 * (max(edges) - min(edges)) or abs(edges[0]) or 10 * declared.step
        low, high = min(edges) - room, max(edges) + room
    if value is not None:
        margin = _MARGIN * (max(high, value) - min(low, value))
        low, high = min(low, value - margin), max(high, value + margin)
    return Span(declared, max(low, least), min(high, greatest))


def value_on_bar(span: Span, intervals: list[Interval], share: float, pixel: float) -> float:
    """A round value at this share of the bar. Within a pixel and a half of an interval, it is one that passes."""
    declared, reach = span.input, pixel * (span.high - span.low)
    aim = span.low + min(max(share, 0), 1) * (span.high - span.low)
    target = min(intervals, key=lambda each: each.distance(aim), default=None)
    if target is None or target.distance(aim) > 1.5 * reach:
        target = Interval(span.low, span.high)
    aim = min(max(aim, target.low, reach / 2 if declared.range.low_open else -math.inf), target.high)
    if declared.range.whole:
        return float(round(aim))
    unit = shown_unit(declared.unit)
    shown = declared.unit.convert(aim, unit)
    for pair in zip(round_values_from(shown, -1), round_values_from(shown, 1), strict=True):
        value, _ = sorted(
            (tidy(unit.convert(each, declared.unit)) for each in pair), key=lambda v: (target.distance(v), abs(v - aim))
        )
        if target.distance(value) == 0 and abs(value - aim) <= reach:
            return value
    return aim
