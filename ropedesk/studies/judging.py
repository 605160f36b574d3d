"""Many variants of one design, judged as every study judges: only the verdict `pass` passes."""

from collections.abc import Collection, Mapping
from functools import reduce
from typing import Any

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import MethodArrays, Solved
from ropedesk.calc.declarations import Value
from ropedesk.calc.numeric import Mask, Num
from ropedesk.mechanisms.solution import Solution, solve


def judge(
    solution: Solution, changes: Mapping[str, Any], results: Collection[str] = (), method: str | None = None
) -> Solved:
    """Solve by the methods behind the verdict, and by `method`."""
    compare = {solution.mechanism.strict_method, method or solution.method} != {solution.method}
    return solution.vary(changes, results, compare=compare, details=True)


def _deciding(solved: Solved) -> list[MethodArrays]:
    return [solved.methods[name] for name in dict.fromkeys((solved.chosen, solved.strict))]


def passing(solved: Solved) -> Mask:
    return solved.passing


def failures(solved: Solved) -> dict[str, Mask]:
    """Where each check stops a valid design from passing, by either deciding method."""
    failed: dict[str, Mask] = {}
    for answers in _deciding(solved):
        for key, holds in answers.checks.items():
            failed[key] = (solved.valid & ~holds) | failed.get(key, False)
    return failed


def nearest_misses(solved: Solved) -> tuple[float, tuple[str, ...]]:
    """The fewest checks that a valid design fails, and every check that such a design fails."""
    failed = failures(solved)
    counts = np.where(solved.valid, sum(failed.values()), np.inf)
    fewest = float(counts.min(initial=np.inf))
    return fewest, tuple(key for key, where in failed.items() if where[counts == fewest].any())


def usages(solved: Solved) -> list[Num]:
    """The share of its limit that each check uses, by each deciding method; NaN at an invalid design."""
    return [usage for answers in _deciding(solved) for usage in answers.usage.values()]


def worst_usage(solved: Solved) -> Num:
    return reduce(np.fmax, usages(solved), np.where(solved.valid, 0.0, np.nan))


def refusal(solution: Solution, changes: Mapping[str, Value]) -> InputError | None:
    """Why the design so changed is invalid, if it is."""
    try:
        solve(solution.mechanism, {**solution.given, **changes}, solution.method)
    except InputError as error:
        return error
    return None
