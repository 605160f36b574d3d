"""The smallest change of one input that makes a design pass, for each input that has one."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from ropedesk.base.progress import Progress, unwatched
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Input, Pick, Role, Value
from ropedesk.calc.display import shown_unit
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.ranges import Interval, passing_intervals
from ropedesk.studies.spans import present_value, round_values_from, tidy

_ROLES = (Role.DESIGN, Role.DUTY)  # in the order offered; an assumption is never changed
# For the sake of being round, a value may go past the edge by half the change, within these shares of itself.
_LEAST_SLACK, _MOST_SLACK = 0.0075, 0.025
_DRASTIC = 5  # times larger or smaller


@dataclass(frozen=True)
class Fix:
    input: Input
    before: Value | None
    value: Value
    pick: Pick | None  # the standard size that the value is
    solution: Solution  # of the changed design, which passes

    @property
    def change(self) -> float | None:
        """As a share of the value before, where that means something."""
        if isinstance(self.before, float) and isinstance(self.value, float) and self.before:
            return (self.value - self.before) / abs(self.before)
        return None


def find_fixes(solution: Solution, progress: Progress = unwatched) -> list[Fix]:
    """Design choices and then the duty, each from the smallest change up. Every one is proven by solving."""
    if solution.verdict is Verdict.PASS:
        return []
    changeable = [declared for declared in solution.mechanism.inputs if declared.role in _ROLES]
    fixes = []
    for done, declared in enumerate(changeable):
        progress(done / len(changeable))
        for value, pick in _candidates(solution, declared):
            changed = solution.changed({declared.key: value})
            if changed and changed.verdict is Verdict.PASS:
                fixes.append(Fix(declared, solution.inputs[declared.key], value, pick, changed))
                break
    fixes = [fix for fix in fixes if not _is_drastic(fix)] or fixes
    return sorted(fixes, key=lambda fix: (_ROLES.index(fix.input.role), _size(fix.before, fix.value)))


def _is_drastic(fix: Fix) -> bool:
    """Such a change makes another machine of it, and is offered only when there is nothing else."""
    return math.log(_DRASTIC) < _size(fix.before, fix.value)[0] < math.inf


def _size(before: Value | None, after: Value) -> tuple[float, float]:
    """Halving counts as much as doubling. A change with no ratio comes after those that have one."""
    if not (isinstance(before, float) and isinstance(after, float)):
        return math.inf, 0
    return abs(math.log(after / before)) if after * before > 0 else math.inf, abs(after - before)


def _candidates(solution: Solution, declared: Input) -> list[tuple[Value, Pick | None]]:
    """Values to try, best first."""
    if not declared.is_number:
        options: list[Value] = list(declared.choices or (True, False))
        return [(option, None) for option in options if option != solution.inputs[declared.key]]
    before = present_value(solution, declared.key)
    intervals = passing_intervals(solution, declared.key)
    standard = []
    if declared.catalogue and declared.catalogue.standard:
        picks = [pick for group in declared.catalogue.groups().values() for pick in group]
        standard = [pick for pick in picks if any(each.distance(pick.value) == 0 for each in intervals)]
        standard.sort(key=lambda pick: _size(before, pick.value))
    intervals.sort(key=lambda each: _size(before, _nearest_edge(each, before)[0]))
    rounded = [value for each in intervals for value in _round_values(declared, each, before)]
    return [*((pick.value, pick) for pick in standard), *((value, None) for value in rounded)]


def _nearest_edge(interval: Interval, before: float | None) -> tuple[float, int]:
    """The edge, and the way from it into the interval."""
    from_above = math.isfinite(interval.high) if before is None else before > interval.low
    return (min(interval.high, math.inf if before is None else before), -1) if from_above else (interval.low, 1)


def _round_values(declared: Input, interval: Interval, before: float | None) -> Iterator[float]:
    edge, side = _nearest_edge(interval, before)
    if declared.range.whole:
        yield edge
    elif math.isfinite(edge):
        unit = shown_unit(declared.unit)
        slack = min(max(abs(edge - (before or 0)) / 2, _LEAST_SLACK * abs(edge)), _MOST_SLACK * abs(edge))
        for shown in round_values_from(declared.unit.convert(edge, unit), side):
            value = tidy(unit.convert(shown, declared.unit))
            if interval.distance(value) <= 1e-9 * abs(value) and abs(value - edge) <= slack:
                yield value
