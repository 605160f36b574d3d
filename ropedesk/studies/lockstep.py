"""Asking many designs what a `Solution` says of one, at nearly the speed of the array solver.

An adviser is written for one design, and solves others as it goes. Here each design runs until it needs such an
answer. The needs of all are then met by one solve over arrays, and each starts again with what it has learnt.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from typing import Any, Self, TypeVar

import numpy as np

from ropedesk.calc.arrays import MethodArrays, Solved, solve_arrays
from ropedesk.calc.declarations import Pick, Value
from ropedesk.calc.numeric import Mask
from ropedesk.calc.sheet import Sheet
from ropedesk.mechanisms.bands import rows_of, solve_following
from ropedesk.mechanisms.calculation import Outcome
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.solution import Solution

_TOGETHER = 1000  # designs; each may search a hundred others

_Answer = TypeVar("_Answer")
_Values = Mapping[str, Any]


@dataclass(frozen=True)
class Designs:
    """Designs with the same choices and the same inputs given. Each number is one for all, or an array."""

    mechanism: Mechanism
    method: str
    values: _Values  # in the listed units
    picks: Mapping[str, Pick] = field(default_factory=dict)

    def solve(self, results: Collection[str] | None = None, **options: bool) -> Solved:
        """The options are those of `solve_arrays`."""
        return solve_following(self.mechanism, self.values, self.method, self.picks, results, **options)

    def ask(self, places: Sequence[int], question: Callable[[Solution], _Answer]) -> Iterator[_Answer]:
        """The answer for the valid design at each place. Its `Solution` has no steps."""
        blank = _Member(self.mechanism, self.method, {}, {}, self.picks)
        for start in range(0, len(places), _TOGETHER):
            some = places[start : start + _TOGETHER]
            columns = [v[some].tolist() if np.ndim(v) else [v] * len(some) for v in self.values.values()]
            givens = [dict(zip(self.values, row, strict=True)) for row in zip(*columns, strict=True)]
            members = [
                _Member(self.mechanism, self.method, given, outcomes or {}, self.picks)
                for given, outcomes in zip(givens, _solve_each(blank, givens), strict=True)
            ]
            yield from _in_lockstep(members, question)


class _WaitingError(Exception):
    """A member's need of `solve`. Needs of one `kind` are met together."""

    def __init__(self, member: "_Member", key: Hashable, values: _Values, solve: Any, kind: Hashable) -> None:
        self.member, self.key, self.values, self.solve = member, key, values, solve
        choices = (value for value in values.values() if isinstance(value, str | bool))
        self.kind = kind, *values, *choices


@dataclass(frozen=True, eq=False)
class _Member(Solution):
    learnt: dict[Hashable, Any] = field(default_factory=dict)

    def changed(self, changes: Mapping[str, Value | None]) -> Self | None:
        kept = {key: pick for key, pick in self.picks.items() if key not in changes}
        other = self._other(changes, kept, {})
        return other and other.following()

    def following(self) -> Self:
        """With its picked steel's row for its own size, as `Calculation.of` finds it."""
        for key in self.outside_bands if self.picks else ():
            for row in rows_of(self.mechanism.input(key), self.picks[key]):
                other = self._other({key: row.value}, {**self.picks, key: row}, {key: self.picks[key]})
                if other and key not in other.outside_bands:
                    return other
        return self

    def _other(
        self, changes: Mapping[str, Value | None], picks: Mapping[str, Pick], superseded: Mapping[str, Pick]
    ) -> Self | None:
        key = *changes.items(), *picks.values()
        given = self.mechanism.merged(self.given, changes)
        if key not in self.learnt:
            raise _WaitingError(self, key, given, _solve_each, None)
        if isinstance(self.learnt[key], dict):
            self.learnt[key] = type(self)(self.mechanism, self.method, given, self.learnt[key], picks, superseded)
        other: Self | None = self.learnt[key]
        return other

    def vary(self, changes: _Values, results: Collection[str] | None = None, **options: bool) -> Solved:
        kind = None if results is None else tuple(results), *options.items()
        key = kind, *((name, _hashable(value)) for name, value in changes.items())
        if key not in self.learnt:
            picks = {name: pick for name, pick in self.picks.items() if name not in changes}
            solve = partial(_vary_each, picks=picks, results=results, options=options)
            raise _WaitingError(self, key, self.mechanism.merged(self.given, changes), solve, (kind, *picks.values()))
        solved: Solved = self.learnt[key]
        return solved


def _hashable(value: Any) -> Hashable:
    if isinstance(value, np.ndarray | list):
        array = np.asarray(value)
        return array.shape, array.tobytes()
    scalar: Hashable = value
    return scalar


def _in_lockstep(members: list[_Member], question: Callable[[Solution], _Answer]) -> list[_Answer]:
    answers: dict[int, _Answer] = {}
    while len(answers) < len(members):
        needs: dict[Hashable, list[_WaitingError]] = defaultdict(list)
        for place, member in enumerate(members):
            if place not in answers:
                try:
                    answers[place] = question(member.following())
                except _WaitingError as need:
                    needs[need.kind].append(need.with_traceback(None))
        for alike in needs.values():
            solved = alike[0].solve(alike[0].member, [each.values for each in alike])
            for each, answer in zip(alike, solved, strict=True):
                each.member.learnt[each.key] = answer
    return [answers[place] for place in range(len(members))]


def _joined(designs: Sequence[_Values]) -> tuple[dict[str, Any], list[tuple[int, ...]]]:
    """All the designs' values end to end, and the shape of each one's."""
    joined = dict(designs[0])
    columns = {key: [each[key] for each in designs] for key, v in joined.items() if not isinstance(v, str | bool)}
    arrays = [key for key, column in columns.items() if not all(isinstance(value, float | int) for value in column)]
    shapes = [np.broadcast_shapes(*(np.shape(each[key]) for key in arrays)) if arrays else () for each in designs]
    sizes = list(map(math.prod, shapes))
    for key, column in columns.items():
        if key in arrays:
            joined[key] = np.concatenate(list(map(np.broadcast_to, column, shapes)), axis=None, dtype=float)
        else:
            joined[key] = np.repeat(np.array(column, float), sizes)
    return joined, shapes


def _vary_each(
    like: Solution,
    designs: Sequence[_Values],
    picks: Mapping[str, Pick],
    results: Collection[str] | None,
    options: Mapping[str, bool],
) -> Iterator[Solved]:
    joined, shapes = _joined(designs)
    solved = Designs(like.mechanism, like.method, joined, picks).solve(results, **options)
    solved = replace(solved, proven=np.broadcast_to(solved.proven, solved.valid.shape))
    start = 0
    for shape in shapes:
        yield _part(solved, slice(start, start := start + math.prod(shape)), shape)


def _part(solved: Solved, rows: slice, shape: tuple[int, ...]) -> Solved:
    def cut(arrays: Mapping[Any, Any]) -> dict[Any, Any]:
        return {key: array[rows].reshape(shape) for key, array in arrays.items()} if arrays else {}

    methods = {
        name: MethodArrays(m.passed[rows].reshape(shape), cut(m.results), cut(m.checks), cut(m.usage), cut(m.notes))
        for name, m in solved.methods.items()
    }
    valid, proven = solved.valid[rows].reshape(shape), solved.proven[rows].reshape(shape)
    return Solved(valid, methods, solved.chosen, solved.strict, proven)


def _solve_each(like: Solution, designs: Sequence[_Values]) -> Iterator[dict[str, Outcome] | None]:
    """Each design's outcomes, or None if it is invalid."""
    mechanism, (joined, _) = like.mechanism, _joined(designs)
    valid = solve_arrays(mechanism, joined, like.method).valid
    sheets = mechanism.run(mechanism.to_si(joined), like.method, compare=True) if valid.any() else {}
    outcomes = {name: _outcomes(mechanism, sheets[name], valid) for name in mechanism.methods if sheets}
    for place, holds in enumerate(valid.tolist()):
        yield {name: outcome(place) for name, outcome in outcomes.items()} if holds else None


def _outcomes(mechanism: Mechanism, sheet: Sheet, valid: Mask) -> Callable[[int], Outcome]:
    def spread(array: Any) -> list[Any]:
        return list(np.broadcast_to(array, valid.shape).tolist())

    @cache
    def values(key: str) -> list[float]:
        return spread(mechanism.variable_by_key[key].unit.from_si(sheet.values[key]))

    def value(key: str, place: int) -> float | None:
        number = values(key)[place]
        return float(f"{number:.15g}") + 0.0 if math.isfinite(number) else None

    @cache
    def usage(key: str) -> list[float | None]:
        with np.errstate(all="ignore"):
            return [share if share or sheet.compares(key) else None for share in spread(sheet.usage(key))]

    keys = [check.key for check in mechanism.checks if check.key in sheet.passed]
    checks = list(zip(*(spread(sheet.passed[key]) for key in keys), strict=True)) or [()] * valid.size
    notes = {note: spread(applies) for note, applies in sheet.notes.items()}
    return lambda place: Outcome(
        _Across(mechanism.result_by_key, value, place),
        dict(zip(keys, checks[place], strict=True)),
        _Across(keys, lambda key, at: usage(key)[at], place),
        _Across(sheet.values, value, place),
        (),
        tuple([note for note, applies in notes.items() if applies[place]]),
    )


class _Across(Mapping[str, float | None]):
    """One place in columns that are made only when read: an adviser reads few of them."""

    def __init__(self, keys: Collection[str], read: Callable[[str, int], float | None], place: int) -> None:
        self._keys, self._read, self._place = keys, read, place

    def __getitem__(self, key: str) -> float | None:
        return self._read(key, self._place)

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)
