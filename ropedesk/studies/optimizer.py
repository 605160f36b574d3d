"""The best passing design within bounds, by differential evolution on whole populations."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ropedesk.base.errors import InputError, UserError, unknown_name
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, unwatched
from ropedesk.calc.arrays import Solved, Verdict
from ropedesk.calc.declarations import Input, Variable
from ropedesk.calc.numeric import Num, at_most, num
from ropedesk.mechanisms.mechanism import Goal, Mechanism
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.judging import judge, nearest_misses, passing, refusal, usages
from ropedesk.studies.orderable import judge_ordered, orderable_values, passing_as_ordered, takes_only_listed
from ropedesk.studies.spans import Span, present_value, tidy

_SEED = 0
_SCAN = 32_768  # random designs, from which the first population is drawn
_POPULATION, _GENERATIONS = 96, 400
_SETTLED = 1e-6  # the population's spread, as a share of the goal, at which the search ends
_ROUNDING_LOSS = 1e-3  # the share of the goal that may be given up for round values
_MOST_ROUNDINGS = 4096

# One score ranks all designs, the lowest best. A ranked design scores the logarithm of its goal, within ±100.
_UNRANKED, _FAILING, _INVALID = 1e3, 2e3, 3e3


@dataclass(frozen=True)
class Problem:
    spans: tuple[Span, ...]
    target: Input | Variable  # one of the varied inputs, or a result
    maximize: bool
    method: str | None = None  # whose result counts; None is the design's own
    standard: bool = False  # whether to keep to sizes that can be ordered


@dataclass(frozen=True)
class Optimum:
    problem: Problem
    values: Mapping[str, float]  # rounded as they are to be saved; empty without a `solution`
    solution: Solution | None
    unranked: Solution | None  # a design that passes but has no value of the goal, if one was met
    blocking: tuple[str, ...] = ()  # when nothing passes: the checks that the nearest misses fail
    why_invalid: InputError | None = None  # when no design within the bounds is even valid


def pose(
    mechanism: Mechanism,
    spans: list[Span],
    target: object,
    maximize: bool,
    method: str | None = None,
    standard: bool = False,
) -> Problem:
    if not spans:
        raise UserError(Text("Choose at least one input to vary."))
    for span in spans if standard else ():
        _standard_sizes(span)
    targets: dict[str, Input | Variable] = {**mechanism.result_by_key, **{span.key: span.input for span in spans}}
    if (key := str(target)) in targets:
        return Problem(tuple(span.allowed() for span in spans), targets[key], maximize, method, standard)
    if key in mechanism.input_by_key:
        raise InputError(key, Text("The goal must be a result, or an input that is varied."))
    raise UserError(unknown_name(key, targets))


def _standard_sizes(span: Span) -> Num:
    values = orderable_values(span.input)
    if not (within := at_most(span.low, values) & at_most(values, span.high)).any():
        raise InputError(span.key, Text("No size that can be ordered lies between these bounds."))
    return values[within]


def pose_goal(solution: Solution, goal: Goal) -> Problem:
    mechanism = solution.mechanism
    spans = [Span(mechanism.input(key), *ends) for key, ends in goal.bounds(solution).items()]
    return pose(mechanism, spans, goal.target, goal.maximize, mechanism.strict_method)


def goal_value(solution: Solution, problem: Problem) -> float | None:
    if isinstance(problem.target, Input):
        return present_value(solution, problem.target.key)
    return solution.outcomes[problem.method or solution.method].results[problem.target.key]


def optimize(solution: Solution, problem: Problem, progress: Progress = unwatched) -> Optimum:
    search = _Search(solution, problem)
    best = search.evolve(progress)
    unranked = None if search.unranked is None else solution.changed(search.named(search.unranked))
    for point in search.roundings(best):
        values = search.named(point)
        found = passing_as_ordered(solution, values) if problem.standard else solution.changed(values)
        if found and found.verdict is Verdict.PASS and goal_value(found, problem) is not None:
            return Optimum(problem, values, found, unranked)
    if unranked:
        return Optimum(problem, {}, None, unranked)
    blocking = tuple(check.key for check in solution.mechanism.checks if check.key in search.blocking)
    return Optimum(problem, {}, None, None, blocking, refusal(solution, search.named(best)))


def _round_neighbours(value: float, digits: int, reach: int) -> list[float]:
    """The `reach` values of so many digits on each side, the nearest first."""
    step = 10.0 ** (math.floor(math.log10(abs(value) or 1)) - digits + 1)
    below = math.floor(value / step)
    near = [tidy((below + count) * step) for count in range(1 - reach, reach + 1)]
    return sorted(near, key=lambda neighbour: abs(neighbour - value))


class _Search:
    """A point is a row of the varied inputs' values."""

    def __init__(self, solution: Solution, problem: Problem) -> None:
        self._solution, self._problem = solution, problem
        self._keys = [span.key for span in problem.spans]
        self._low, self._high = np.array([(span.low, span.high) for span in problem.spans], np.float64).T
        self._whole = np.array([span.input.range.whole for span in problem.spans])
        self._sizes = {  # by column, where only some values may be taken
            column: _standard_sizes(span)
            for column, span in enumerate(problem.spans)
            if problem.standard or takes_only_listed(solution, span.input)
        }
        self._fewest_failures = np.inf
        self.blocking: set[str] = set()
        self.unranked: Num | None = None

    def named(self, point: Num) -> dict[str, float]:
        return dict(zip(self._keys, point.tolist(), strict=True))

    def evolve(self, progress: Progress) -> Num:
        progress(0)
        from scipy.optimize import Bounds, differential_evolution

        generations = itertools.count()

        def score_columns(columns: Num, /) -> Any:  # scipy's types know only of one score at a time
            progress(1 - 0.97 ** next(generations))  # most searches settle long before the last generation
            return self.score(self._legal(columns.T))

        random = np.random.default_rng(_SEED)
        margin = 0.499 * self._whole  # gives the first and the last whole number their full share
        answer = differential_evolution(
            score_columns,
            Bounds(self._low - margin, self._high + margin),
            strategy="randtobest1bin",
            maxiter=_GENERATIONS,
            init=self._first_population(random),
            recombination=0.9,
            tol=0,
            atol=_SETTLED,
            rng=random,
            polish=False,
            vectorized=True,
            updating="deferred",
        )
        return self._legal(answer.x)

    def roundings(self, best: Num) -> list[Num]:
        """Points near `best` that score nearly as well, those of fewest digits first; none if it is not ranked."""
        score = self.score(best[None])[0]
        if score >= _UNRANKED:
            return []
        if self._problem.standard:
            return [self._polished(best, score)]
        points, reach = [], int(np.clip(_MOST_ROUNDINGS ** (1 / len(best)) / 2, 1, 4))
        for digits in range(3, 10):
            sides = [_round_neighbours(value, digits, reach) for value in best.tolist()]
            corners = self._legal(np.array(list(itertools.islice(itertools.product(*sides), _MOST_ROUNDINGS))))
            scores = self.score(corners)
            if scores.min() <= score + _ROUNDING_LOSS:
                points.append(corners[scores.argmin()])
        return [*points, best]

    def _polished(self, best: Num, score: float) -> Num:
        """Evolution stalls on the steps between sizes, so walk on through the neighbouring ones while that gains."""
        reach = max(int(_SCAN ** (1 / len(best)) / 2), 1)
        while True:
            places = {column: int(np.searchsorted(sizes, best[column])) for column, sizes in self._sizes.items()}
            sides = [self._sizes[column][max(at - reach, 0) : at + reach + 1] for column, at in places.items()]
            points = np.array(list(itertools.islice(itertools.product(*sides), 4 * _SCAN)))
            scores = self.score(points)
            if scores.min() >= score:
                return best
            best, score = points[scores.argmin()], scores.min()

    def score(self, points: Num) -> Num:
        problem, key = self._problem, self._problem.target.key
        changes = dict(zip(self._keys, points.T, strict=True))
        judged = judge_ordered if problem.standard else judge
        solved = judged(self._solution, changes, () if key in changes else (key,), problem.method)
        goal = changes[key] if key in changes else solved.methods[problem.method or solved.chosen].results[key]
        passes = passing(solved)
        if (unranked := passes & np.isnan(goal)).any() and self.unranked is None:
            self.unranked = points[unranked.argmax()]
        self._note_failures(solved)
        excess = sum((1 - 1 / np.fmax(usage, 1) for usage in usages(solved)), np.zeros(len(points)))
        ranked = np.arcsinh(goal * (-1e9 if problem.maximize else 1e9))
        return np.select([unranked, passes, solved.valid], [_UNRANKED, ranked, _FAILING + excess], _INVALID)

    def _note_failures(self, solved: Solved) -> None:
        fewest, checks = nearest_misses(solved)
        if fewest < self._fewest_failures:
            self._fewest_failures, self.blocking = fewest, set()
        if fewest == self._fewest_failures:
            self.blocking.update(checks)

    def _legal(self, points: Num) -> Num:
        legal: Num = np.where(self._whole, np.rint(points), points).clip(self._low, self._high)
        for column, sizes in self._sizes.items():
            legal[..., column] = sizes[np.searchsorted((sizes[1:] + sizes[:-1]) / 2, legal[..., column])]
        return legal

    def _first_population(self, random: np.random.Generator) -> Num:
        # Some shares fall outside 0 to 1 and so on the bounds, where the best design often is.
        shares = random.uniform(-0.05, 1.05, (_SCAN, len(self._keys))).clip(0, 1)
        points = self._low + shares * (self._high - self._low)
        # Bounds that span decades are also scanned by ratio.
        for column in np.flatnonzero((self._low > 0) & (self._high > 20 * self._low)):
            points[::2, column] = self._low[column] * (self._high[column] / self._low[column]) ** shares[::2, column]
        points = np.unique(self._legal(points), axis=0)
        scores = self.score(points)
        present = np.array([[present_value(self._solution, key) or 0 for key in self._keys]], np.float64)
        if scores.min() >= _UNRANKED:  # the passing region may be too thin to hit, but the design may be in it
            points = np.concatenate([points, self._legal(present)])
            scores = np.concatenate([scores, self.score(points[-1:])])
        # The very best, and ever sparser runners-up that keep other regions in the race.
        ranks = np.geomspace(1, max(len(points) // 16, 1), _POPULATION).astype(int) - 1 + np.arange(_POPULATION)
        return num(points[np.argsort(scores, kind="stable")[ranks % len(points)]])
