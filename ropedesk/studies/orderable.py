"""The values of an input that can be ordered, made or set, read from its declaration."""

import math
from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from ropedesk.calc.arrays import Solved, Verdict
from ropedesk.calc.declarations import Input, Pick, Role, Value
from ropedesk.calc.display import shown_unit
from ropedesk.calc.numeric import Num
from ropedesk.calc.units import Unit
from ropedesk.calc.values import bounds, in_range
from ropedesk.mechanisms.solution import Solution, solve
from ropedesk.mechanisms.validation import InvalidDesignError
from ropedesk.studies.judging import judge
from ropedesk.studies.spans import present_value, tidy

_DECADES = range(-4, 7)


def listed_rows(declared: Input) -> list[Pick]:
    """The catalogue's rows that can be ordered. A strength that is listed for no size is only typical, and is not."""
    catalogue = declared.catalogue
    if not (catalogue and (catalogue.standard or catalogue.band_result)):
        return []
    rows = [row for group in catalogue.groups().values() for row in group]
    return [row for row in rows if row.up_to is not None] if catalogue.band_result else rows


def takes_only_listed(solution: Solution, declared: Input) -> bool:
    """Whether no design is valid between the catalogue's sizes, as with a pin whose nuts come from a table."""
    value = present_value(solution, declared.key)
    if not value or not any(row.value == value for row in listed_rows(declared)):
        return False
    return not solution.vary({declared.key: np.array([0.999, 1.001]) * value}, ()).valid.any()


def orderable_values(declared: Input) -> Num:
    """Rising, in the listed unit: a catalogue's sizes, whole counts, or else values that are round as shown."""
    if rows := listed_rows(declared):
        values = np.unique([row.value for row in rows])
    elif declared.range.whole:
        least, greatest = bounds(declared)
        values = np.arange(least, greatest + 1, dtype=np.float64)
    else:
        values = _round_values(declared.unit, shown_unit(declared.unit), declared.step, declared.role is Role.DESIGN)
    return values[in_range(declared, values)]


@cache
def _round_values(listed: Unit, shown: Unit, step: float, is_hardware: bool) -> Num:
    """Multiples of the step, of three digits at most. What is not hardware always has its second digit."""
    if shown is not listed:
        step = _round_step(listed.convert(step, shown))
    sizes: list[float] = []
    for decade in (10.0**power for power in _DECADES):
        spacing = min(max(step, decade / 100), decade if is_hardware else decade / 10)
        counts = range(math.ceil(decade / spacing - 1e-9), math.ceil(10 * decade / spacing - 1e-9))
        sizes += [tidy(shown.convert(count * spacing, listed)) for count in counts]
    return np.concatenate([-np.array(sizes[::-1]), [0], sizes])


def _round_step(step: float) -> float:
    decade = 10.0 ** math.floor(math.log10(step))
    return min((decade * each for each in (1, 2, 5, 10)), key=lambda each: abs(math.log(each / step)))


def judge_ordered(
    solution: Solution, changes: Mapping[str, Any], results: Collection[str] = (), method: str | None = None
) -> Solved:
    """`judge`, where a changed strength passes only if a steel is listed with it for the design's size."""
    banded = {key: size for key in changes if (size := _band_of(solution.mechanism.input(key)))}
    known = {**solution.given, **changes}
    solved = judge(solution, changes, (*results, *(size for size in banded.values() if size not in known)), method)
    known |= solved.methods[solved.chosen].results
    for key, size in banded.items():
        rows = listed_rows(solution.mechanism.input(key))
        listed = np.any([(row.value == changes[key]) & row.holds_for(known[size]) for row in rows], axis=0)
        solved = replace(solved, proven=solved.proven & listed)
    return solved


def passing_as_ordered(solution: Solution, changes: Mapping[str, Value]) -> Solution | None:
    """The design solved afresh with these values, each with its catalogue's row, if it passes so."""
    if not (changed := solution.changed(changes)):
        return None
    picks = {key: pick for key, pick in solution.picks.items() if key not in changes}
    for key, value in changes.items():
        declared = solution.mechanism.input(key)
        rows = [row for row in listed_rows(declared) if row.value == value]
        if size := _band_of(declared):
            rows = [row for row in rows if row.holds_for(present_value(changed, size) or changed.value(size))]
            if not rows:
                return None
        if rows:
            picks[key] = rows[0]
    try:
        ordered = solve(solution.mechanism, solution.mechanism.merged(solution.given, changes), solution.method, picks)
    except InvalidDesignError:
        return None
    return ordered if ordered.verdict is Verdict.PASS else None


def _band_of(declared: Input) -> str | None:
    return declared.catalogue.band_result if declared.catalogue else None
