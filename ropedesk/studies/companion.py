"""A scan of standard parts for those that suit a design."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ropedesk.calc.arrays import Verdict, solve_arrays
from ropedesk.calc.declarations import Value
from ropedesk.calc.numeric import Num, at_most
from ropedesk.mechanisms.mechanism import Companion
from ropedesk.mechanisms.solution import Solution
from ropedesk.mechanisms.validation import checked_value
from ropedesk.studies.judging import judge, nearest_misses, passing
from ropedesk.studies.spans import tidy

_DIGITS = 5  # of a result that becomes an input


@dataclass(frozen=True)
class Part:
    inputs: Mapping[str, Value]
    figures: Mapping[str, float]  # by the companion's columns
    gives: Mapping[str, float]  # the design's inputs with this part in it
    verdict: Verdict  # of the design with this part in it


@dataclass(frozen=True)
class Scan:
    scanned: int
    parts: list[Part]  # those that match and pass
    blocking: tuple[str, ...]  # with no parts: the checks that the nearest of those that match fail


def scan_parts(solution: Solution, companion: Companion, choices: Mapping[str, object], order: str) -> Scan:
    """`choices` are the part's inputs that the user sets, and `order` is the column to sort by."""
    mechanism = companion.mechanism
    method = mechanism.strict_method
    checked = {key: checked_value(mechanism.input(key), raw) for key, raw in choices.items()}
    chosen = {key: value for key, value in checked.items() if value is not None}
    candidates = {**companion.candidates(solution), **chosen}
    rough = solve_arrays(mechanism, candidates, method, compare=False, results=(companion.matches,))
    wanted, offered = solution.number(companion.matches), rough.methods[method].results[companion.matches]
    near = _rows(candidates, np.flatnonzero(at_most(abs(offered - wanted), companion.within * wanted)))
    solved = solve_arrays(mechanism, near, method, compare=False, details=True)
    columns: dict[str, Num] = {**solved.methods[method].results, **{k: v for k, v in near.items() if np.ndim(v)}}
    rows = np.flatnonzero(passing(solved))
    rows = rows[np.lexsort([columns[key][rows] for key in (*companion.orders, order)])]
    gives = {key: np.array([tidy(value, _DIGITS) for value in columns[key][rows]]) for key in companion.gives}
    parts = [
        Part(
            {key: float(value[row]) if np.ndim(value) else value for key, value in near.items()},
            {key: float(columns[key][row]) for key in companion.columns},
            {key: float(values[place]) for key, values in gives.items()},
            Verdict(verdict),
        )
        for place, (row, verdict) in enumerate(zip(rows, judge(solution, gives).verdict, strict=True))
    ]
    return Scan(offered.size, parts, () if parts else nearest_misses(solved)[1])


def _rows(values: Mapping[str, Any], rows: NDArray[np.intp]) -> dict[str, Any]:
    return {key: value[rows] if np.ndim(value) else value for key, value in values.items()}
