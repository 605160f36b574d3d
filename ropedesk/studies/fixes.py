"""The smallest changes that make a design pass, in sizes that can be ordered."""

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ropedesk.base.progress import Progress, part_of, unwatched
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Input, Pick, Role, Value
from ropedesk.calc.numeric import Num
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.orderable import judge_ordered, listed_rows, orderable_values, passing_as_ordered

# The size of a change is the logarithm of its ratio, so that halving counts as much as doubling.
_DRASTIC = math.log(5)  # makes another machine of it
_OTHER_CHOICE = math.log(2)
_PAIR_SIDE = 40  # values of an input on each side of its own, in the first look at a pair
_PAIR_GAIN = 0.85  # a second change must bring the whole down to this share of either change alone
_FEW = 3  # of pairs, and of drastic changes


@dataclass(frozen=True)
class Change:
    input: Input
    before: Value | None
    value: Value
    pick: Pick | None  # the catalogue's row that the value is

    @property
    def share(self) -> float | None:
        """Of the value before, where that means something."""
        if isinstance(self.before, float) and isinstance(self.value, float) and self.before:
            return (self.value - self.before) / abs(self.before)
        return None


@dataclass(frozen=True)
class Fix:
    changes: tuple[Change, ...]  # one or two
    following: tuple[Change, ...]  # a picked steel's strength at the new size
    size: float
    solution: Solution  # of the changed design, which passes

    @property
    def role(self) -> Role:
        return Role.DUTY if any(change.input.role is Role.DUTY for change in self.changes) else Role.DESIGN

    @property
    def values(self) -> dict[str, Value]:
        return {change.input.key: change.value for change in (*self.changes, *self.following)}


@dataclass(frozen=True, eq=False)
class _Options:
    """What one input could become, from the smallest change up."""

    input: Input
    values: Any  # an array of numbers, or of choices
    sizes: Num

    def taken(self, places: Any) -> "_Options":
        return _Options(self.input, self.values[places], self.sizes[places])


def find_fixes(solution: Solution, progress: Progress = unwatched) -> list[Fix]:
    """Changes to the hardware and then to the duty, each from the smallest up. Every one is proven by solving."""
    if solution.verdict is Verdict.PASS:
        return []
    changeable = [each for declared in solution.mechanism.inputs if (each := _options(solution, declared))]
    singles = _fixes(solution, [(each,) for each in changeable], part_of(progress, 0, 0.2))
    hardware, duty = ([fix for fix in singles if fix.role is role] for role in (Role.DESIGN, Role.DUTY))
    pairs = list(itertools.combinations(changeable, 2))
    of_hardware = [pair for pair in pairs if all(each.input.role is Role.DESIGN for each in pair)]
    if not _moderate(hardware):
        paired = _fixes(solution, of_hardware, part_of(progress, 0.2, 0.5))
        hardware = _by_size([*hardware, *(fix for fix in paired if _gains(fix, hardware))])[:_FEW]
    if not (hardware or duty):
        with_duty = [pair for pair in pairs if pair not in of_hardware]
        return _fixes(solution, with_duty, part_of(progress, 0.5, 1))[:_FEW]
    return [*(_moderate(hardware) or hardware), *(_moderate(duty) or ([] if hardware else duty[:_FEW]))]


def _moderate(fixes: list[Fix]) -> list[Fix]:
    return [fix for fix in fixes if fix.size <= _DRASTIC]


def _gains(pair: Fix, singles: list[Fix]) -> bool:
    inputs = [change.input for change in pair.changes]
    return all(pair.size < _PAIR_GAIN * fix.size for fix in singles if fix.changes[0].input in inputs)


def _by_size(fixes: Iterable[Fix]) -> list[Fix]:
    return sorted(fixes, key=lambda fix: fix.size)


def _options(solution: Solution, declared: Input) -> _Options | None:
    """None for an input that no fix may change. One that has no value gets none: that would invent a duty."""
    key = declared.key
    if (
        declared.role is Role.ASSUMPTION
        or solution.inputs[key] is None
        or solution.mechanism.counterpart(key) in solution.given
    ):
        return None
    if not declared.is_number:
        others = [option for option in declared.choices or (True, False) if option != solution.inputs[key]]
        return _Options(declared, np.array(others), np.full(len(others), _OTHER_CHOICE))
    values, before = orderable_values(declared), solution.number(key)
    if declared.role is Role.DESIGN and not listed_rows(declared) and before >= declared.step:
        values = values[(values >= declared.step) | (values <= 0)]  # no flange as thin as foil
    if not listed_rows(declared) and any(key in check.rests_on for check in solution.mechanism.checks):
        # Its auto value is the most favourable hardware there is: a value beyond that would pass only on paper.
        guessed = solution.changed({key: None})
        if key not in solution.given or not guessed:
            return None
        low, high = sorted((before, guessed.number(key)))
        values = values[(values >= low) & (values <= high)]
    sizes = _sizes(before, values)
    return _Options(declared, values, sizes).taken(np.argsort(sizes, kind="stable")) if values.size else None


def _sizes(before: float, values: Num) -> Num:
    with np.errstate(all="ignore"):
        by_ratio = abs(np.log(values / before))
    sizes: Num = np.where(values * before > 0, by_ratio, _DRASTIC * (before != 0) + np.log1p(abs(values - before)))
    return np.where(values == before, 0, sizes)


def _fixes(solution: Solution, groups: Sequence[tuple[_Options, ...]], progress: Progress) -> list[Fix]:
    """The smallest fix of each group of inputs that has one, and that needs every input of the group."""
    fixes = []
    for done, group in enumerate(groups):
        progress(done / len(groups))
        found = _smallest(solution, group) if len(group) == 1 else _smallest_pair(solution, *group)
        if found and (fix := _proven(solution, found)) and (len(group) == 1 or fix.size <= 2 * _DRASTIC):
            fixes.append(fix)
    return _by_size(fixes)


def _smallest(solution: Solution, group: Sequence[_Options]) -> list[_Options] | None:
    """Of all combinations, the smallest that passes: each input's options narrowed to one."""
    passes = np.zeros([each.values.size for each in group], bool)
    grids = np.meshgrid(*(each.values for each in group), indexing="ij", sparse=True)
    # Numbers are solved as arrays, and choices one at a time.
    cuts: list[Sequence[Any]] = [[slice(None)] if each.input.is_number else range(each.values.size) for each in group]
    for cut in itertools.product(*cuts):
        changes = {
            each.input.key: grid if each.input.is_number else each.values[place].item()
            for each, grid, place in zip(group, grids, cut, strict=True)
        }
        passes[cut] = np.reshape(judge_ordered(solution, changes).passing, passes[cut].shape)
    if not passes.any():
        return None
    sizes = sum(np.meshgrid(*(each.sizes for each in group), indexing="ij", sparse=True))
    places = np.unravel_index(np.where(passes, sizes, np.inf).argmin(), passes.shape)
    return [each.taken([place]) for each, place in zip(group, places, strict=True)]


def _smallest_pair(solution: Solution, *pair: _Options) -> list[_Options] | None:
    """A look at ever sparser values of both, and then at every value around the best of those."""
    if not (rough := _smallest(solution, [_thinned(each) for each in pair])):
        return None
    found = _smallest(solution, [_around(each, near) for each, near in zip(pair, rough, strict=True)]) or rough
    return None if any(_smallest(solution, [each]) for each in found) else found


def _thinned(options: _Options) -> _Options:
    if options.values.size <= 2 * _PAIR_SIDE:
        return options
    rising = np.argsort(options.values)
    here = int(rising.argmin())
    steps = np.arange(_PAIR_SIDE)
    sides = [
        here + side * np.maximum(steps, np.geomspace(1, max(room, 1), _PAIR_SIDE).astype(int))
        for side, room in ((-1, here), (1, rising.size - here))
    ]
    return options.taken(np.unique(rising[np.concatenate([[here], *sides]).clip(0, rising.size - 1)]))


def _around(options: _Options, chosen: _Options) -> _Options:
    if not options.input.is_number:
        return chosen
    return options.taken(np.sort(np.argsort(abs(options.values - chosen.values))[: 2 * _PAIR_SIDE]))


def _proven(solution: Solution, found: Sequence[_Options]) -> Fix | None:
    values: dict[str, Value] = {each.input.key: each.values.item() for each in found}
    if not (changed := passing_as_ordered(solution, values)):
        return None
    following = {key: changed.given[key] for key in changed.superseded if key not in values}
    size = sum(each.sizes.item() for each in found)
    return Fix(_changes(solution, changed, values), _changes(solution, changed, following), size, changed)


def _changes(before: Solution, after: Solution, values: Mapping[str, Value]) -> tuple[Change, ...]:
    return tuple(
        Change(before.mechanism.input(key), before.inputs[key], value, after.picks.get(key))
        for key, value in values.items()
    )
