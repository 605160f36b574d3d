"""A seeded evolution that keeps the best few of every family, so that it neither settles early nor finds only one."""

import itertools
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, fields

import numpy as np

from ropedesk.base.progress import Progress
from ropedesk.calc.arrays import MethodArrays
from ropedesk.calc.declarations import Value
from ropedesk.calc.numeric import Mask, Num
from ropedesk.mechanisms.bands import solve_following
from ropedesk.mechanisms.coupling.sizing.space import CIRCLE, DIAMETER, FLANGE, HALF, HALVES, Space
from ropedesk.mechanisms.coupling.sizing.stock import Whole

_SEED = 0
_FIRST_GUESSES, _CHILDREN, _GENERATIONS = 30_000, 3_000, 36
_PER_FAMILY = 6
_FAMILIES = 300, 24  # that breed, in the first generation and in the last
# What a check that fails by 1 % costs, in % of the goal. While that is little, near misses lead across a limit.
_PENALTY = 2, 30
_BROAD = 0.7  # the share of the work that goes to all families; the rest goes to the leaders
_LEADERS = 8
_SECOND_GUESSES, _SECOND_GENERATIONS, _SECOND_PER_FAMILY = 24_000, 10, 30
_CIRCLES = 0.85, 1.1  # of a second guess, in its leader's
_POLISHINGS = 5  # the most steps that a leader may take
_REACH = {CIRCLE: (-8, -4, -2, -1, 0, 1, 2, 4, 8), DIAMETER: (-2, -1, 0, 1, 2)}  # of a step; of other genes, 1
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
        progress(done * _BROAD)
        designs = _survivors(space, designs, int(_between(_FAMILIES, done)), _between(_PENALTY, done))
        if until_one_passes if designs.any_passes else done > patience:
            break
        designs += judged(space, aim, _children(space, designs.genes, random))
    if designs.any_passes and not until_one_passes:
        designs += _afresh(space, aim, _leaders(space, designs).genes, random)
        progress(_BROAD + (1 - _BROAD) / 2)
        designs = _polished(space, aim, designs)
    return designs[np.lexsort([designs.cost, designs.excess])]


def _between(ends: tuple[int, int], share: float) -> float:
    first, last = ends
    return float(first * (last / first) ** share)


def _leaders(space: Space, designs: Designs) -> Designs:
    """The best passing design of each of the best families."""
    passing = designs.passing
    passing = passing[np.argsort(passing.cost, kind="stable")]
    return passing[np.sort(np.unique(space.families(passing.genes), return_index=True)[1])[:_LEADERS]]


def _afresh(space: Space, aim: Aim, leaders: Whole, random: np.random.Generator) -> Designs:
    """A short evolution of these families alone, from new guesses: each may have settled on the wrong spring."""
    genes = space.first_guesses(_SECOND_GUESSES, random)
    models = leaders[random.integers(len(leaders), size=len(genes))]
    genes[:, :CIRCLE] = models[:, :CIRCLE]
    genes[:, CIRCLE] = models[:, CIRCLE] * random.uniform(*_CIRCLES, len(genes))
    genes[:, FLANGE] = np.where(random.random(len(genes)) < 0.5, models[:, FLANGE], genes[:, FLANGE])
    designs = judged(space, aim, genes.clip(space.low, space.high))
    for done in np.linspace(0, 1, _SECOND_GENERATIONS):
        designs = _survivors(space, designs, _LEADERS, _between(_PENALTY, done), _SECOND_PER_FAMILY)
        designs += judged(space, aim, _children(space, designs.genes, random))
    return designs.passing


def _polished(space: Space, aim: Aim, designs: Designs) -> Designs:
    """Tries every neighbour of the best: chance may miss one, and a millimetre of flange can be 5 % of the mass."""
    reach = [_REACH.get(gene, (-1, 0, 1) if gene >= CIRCLE else (0,)) for gene in range(space.low.size)]
    steps = np.array(list(itertools.product(*reach)))
    tried: set[float] = set()
    for _ in range(_POLISHINGS):
        leaders = _leaders(space, designs)
        untried = leaders.genes[~np.isin(leaders.cost, list(tried))]
        if not untried.size:
            break
        tried.update(leaders.cost)
        near = (untried[:, None] + steps).reshape(-1, space.low.size)
        designs += judged(space, aim, near[((space.low <= near) & (near <= space.high)).all(axis=1)]).passing
    return designs


def _survivors(space: Space, designs: Designs, families: int, penalty: float, each: int = _PER_FAMILY) -> Designs:
    """The best by the penalty, and the best of those that pass or come nearest to it."""
    # The circle's gene is widened to what the clamp needs, so that many children are the same design.
    designs = designs[np.unique(designs.cost + np.pi * designs.excess, return_index=True)[1]]
    family = space.families(designs.genes)
    lenient = np.argsort(designs.cost + penalty * designs.excess, kind="stable")
    strict = np.lexsort([designs.cost, designs.excess])
    return designs[np.union1d(*(order[_leading(family[order], families, each)] for order in (lenient, strict)))]


def _leading(family: Whole, families: int, each: int) -> Mask:
    """In a ranking: the first few of each family, for the families that come first."""
    order = np.argsort(family, kind="stable")
    _, starts, members = np.unique(family[order], return_index=True, return_counts=True)
    place = np.arange(family.size) - np.repeat(starts, members)
    standing = np.repeat(np.argsort(np.argsort(order[starts])), members)
    leads = np.zeros(family.size, bool)
    leads[order] = (place < each) & (standing < families)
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
