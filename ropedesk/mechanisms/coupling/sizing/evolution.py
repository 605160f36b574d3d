"""A seeded evolution that keeps the best few of every family, so that it neither settles early nor finds only one."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, fields

import numpy as np

from ropedesk.base.progress import Progress
from ropedesk.calc.arrays import MethodArrays
from ropedesk.calc.declarations import Value
from ropedesk.calc.numeric import Mask, Num
from ropedesk.mechanisms.bands import solve_following
from ropedesk.mechanisms.coupling.sizing.space import CIRCLE, FLANGE, HALF, HALVES, Space
from ropedesk.mechanisms.coupling.sizing.stock import Whole

_SEED = 0
_FIRST_GUESSES, _CHILDREN, _GENERATIONS = 30_000, 3_000, 36
_PER_FAMILY = 6
_FAMILIES = 300, 24  # that breed, in the first generation and in the last
# What a check that fails by 1 % costs, in % of the goal. While that is little, near misses lead across a limit.
_PENALTY = 2, 30
_INVALID = 10  # as an excess


@dataclass(frozen=True)
class Aim:
    results: tuple[str, ...]
    cost: Callable[[MethodArrays], Num]  # the logarithm of what is to be least
    changes: Mapping[str, Value | None] = field(default_factory=dict)  # to the duty
    excused: Collection[str] = ()  # checks that no choice of sizes can mend


@dataclass(frozen=True)
class Designs:
    genes: Whole
    cost: Num
    excess: Num  # the shares by which its checks fail, summed: 0 if it passes
    failed: Mask  # a column for each of the model's checks

    def __getitem__(self, rows: Whole | Mask | slice) -> "Designs":
        return Designs(*(getattr(self, each.name)[rows] for each in fields(self)))

    def __add__(self, other: "Designs") -> "Designs":
        return Designs(
            *(np.concatenate([getattr(self, each.name), getattr(other, each.name)]) for each in fields(self))
        )

    @property
    def any_passes(self) -> bool:
        return not self.excess.all()

    @property
    def passing(self) -> "Designs":
        return self[self.excess == 0]


def judged(space: Space, aim: Aim, genes: Whole) -> Designs:
    task, genes = space.task, space.widened(genes)
    sizes = space.sizes(genes)
    duty = task.model.merged(task.given, aim.changes)
    cost, excess = np.zeros(len(genes)), np.full(len(genes), float(_INVALID))
    failed = np.zeros((len(genes), len(task.model.checks)), bool)
    for number, half in enumerate(HALVES):
        rows = np.flatnonzero(genes[:, HALF] == number)
        values = {**duty, **{key: column[rows] for key, column in sizes.items()}, "driving_half": half}
        solved = solve_following(task.model, values, task.model.strict_method, task.picks, aim.results, details=True)
        if not solved.valid.any():
            continue
        answers, over = solved.methods[solved.strict], np.zeros(rows.size)
        with np.errstate(all="ignore"):
            cost[rows] = np.nan_to_num(aim.cost(answers), posinf=0)
            for column, check in enumerate(task.model.checks):
                if check.key in answers.checks and (fails := solved.valid & ~answers.checks[check.key]).any():
                    failed[rows, column] = fails
                    if check.key not in aim.excused:
                        over += np.where(fails, np.fmax(1 - 1 / answers.usage[check.key], 1e-3), 0)
        excess[rows] = np.where(solved.valid, over, _INVALID)
    return Designs(genes, cost, excess, failed)


def evolve(
    space: Space,
    aim: Aim,
    progress: Progress,
    seeds: Whole | None = None,
    patience: float = 1,
    until_one_passes: bool = False,
) -> Designs:
    """The survivors, best first, passing ones ahead. It gives up at this share of the work if none passes by then."""
    random = np.random.default_rng(_SEED)
    progress(0)
    designs = judged(space, aim, space.first_guesses(_FIRST_GUESSES, random) if seeds is None else seeds)
    for done in np.linspace(0, 1, _GENERATIONS):
        progress(done)
        families, penalty = (first * (last / first) ** done for first, last in (_FAMILIES, _PENALTY))
        designs = _survivors(space, designs, int(families), penalty)
        if until_one_passes if designs.any_passes else done > patience:
            break
        designs += judged(space, aim, _children(space, designs.genes, random))
    return designs[np.lexsort([designs.cost, designs.excess])]


def _survivors(space: Space, designs: Designs, families: int, penalty: float) -> Designs:
    """The best by the penalty, and the best of those that pass or come nearest to it."""
    # The circle's gene is widened to what the clamp needs, so that many children are the same design.
    designs = designs[np.unique(designs.cost + np.pi * designs.excess, return_index=True)[1]]
    family = space.families(designs.genes)
    lenient = np.argsort(designs.cost + penalty * designs.excess, kind="stable")
    strict = np.lexsort([designs.cost, designs.excess])
    return designs[np.union1d(*(order[_leading(family[order], families)] for order in (lenient, strict)))]


def _leading(family: Whole, families: int) -> Mask:
    """In a ranking: the first few of each family, for the families that come first."""
    order = np.argsort(family, kind="stable")
    _, starts, members = np.unique(family[order], return_index=True, return_counts=True)
    place = np.arange(family.size) - np.repeat(starts, members)
    standing = np.repeat(np.argsort(np.argsort(order[starts])), members)
    leads = np.zeros(family.size, bool)
    leads[order] = (place < _PER_FAMILY) & (standing < families)
    return leads


def _children(space: Space, parents: Whole, random: np.random.Generator) -> Whole:
    genes = parents[random.integers(len(parents), size=_CHILDREN)]
    steps = random.geometric(0.6, genes.shape) * random.choice((-1, 1), genes.shape)
    # Now and then a leap; a circle and a flange, which may be of any size, also move by a share of themselves.
    steps *= np.where(random.random(genes.shape) < 0.05, 4, 1)
    for gene, most in ((CIRCLE, 0.1), (FLANGE, 0.5)):
        steps[:, gene] *= 1 + (genes[:, gene] * most / 100 ** random.random(_CHILDREN)).astype(np.intp)
    chances = np.full(genes.shape[1], 0.3)
    chances[:CIRCLE], chances[CIRCLE] = 0.08, 0.6
    children: Whole = (genes + steps * (random.random(genes.shape) < chances)).clip(space.low, space.high)
    return children
