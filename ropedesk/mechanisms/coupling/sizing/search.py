"""The best designs that really differ, or else why there is none."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, part_of
from ropedesk.calc.arrays import MethodArrays
from ropedesk.calc.declarations import Value
from ropedesk.calc.numeric import Num
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.inputs import INPUTS, SIZES, SPRING
from ropedesk.mechanisms.coupling.sizing import advice
from ropedesk.mechanisms.coupling.sizing.evolution import Aim, Designs, evolve, judged
from ropedesk.mechanisms.coupling.sizing.space import HALF, HALVES, Space
from ropedesk.mechanisms.sizer import Shortfall, Task

SIZE_KEYS = tuple(declared.key for declared in INPUTS if declared.group in (SIZES, SPRING))

_PATIENCE = 0.3
_TIE = 1e-4  # the weight of the mass beside another goal: of two as small, the lighter
_OF_THE_DUTY = "keys", "within_band"  # checks that no size bears on


def search(task: Task, goal: str, progress: Progress) -> list[dict[str, Value]] | Shortfall:
    space, aim = Space(task), _least(goal)
    designs = evolve(space, aim, part_of(progress, 0, 0.9), patience=_PATIENCE)
    if designs.any_passes:
        return _different(space, designs.passing)
    inquiry = _Inquiry(space, designs, aim)
    # Each looks from another side, and so may come upon a design that passes after all.
    for look, start, end in ((inquiry.at_any_speed, 0.3, 0.6), (inquiry.beyond_the_limits, 0.6, 0.75)):
        if (found := look(part_of(progress, start, end))) and found.any_passes:
            if inquiry.hopeless:
                return Shortfall(inquiry.hopeless, None, tuple(inquiry.duty_advice))
            return _different(space, evolve(space, aim, part_of(progress, end, 1), found.passing.genes).passing)
    inquiry.with_no_size_pinned(part_of(progress, 0.75, 1))
    return inquiry.shortfall()


class _Inquiry:
    """Further searches, for a duty that the first one found nothing for."""

    def __init__(self, space: Space, misses: Designs, aim: Aim) -> None:
        self._space, self._task = space, space.task
        nearest = _solved(space, misses)
        self.hopeless = tuple(check.key for check in nearest.failed_checks() if check.key in _OF_THE_DUTY)
        self.duty_advice = list(advice.on_the_duty(nearest))
        self._aim = replace(aim, excused=self.hopeless)
        self._creeping = {"nominal_torque": nearest.value("nominal_torque"), "speed": advice.CREEP}
        self._blocking: set[str] = set()
        self._highest_speed: float | None = None
        self._ways_out: list[Text] = []

    def at_any_speed(self, progress: Progress) -> Designs:
        """The fastest designs for this torque, judged at the speed asked for."""
        aim = Aim(("limit_speed", "design_speed"), _slowness, self._creeping, self.hopeless)
        fastest = evolve(self._space, aim, progress, patience=_PATIENCE)
        if fastest.any_passes:
            fastest = fastest.passing
            self._highest_speed = advice.highest_speed(_solved(self._space, fastest, self._creeping), self.hopeless)
        at_speed = self._at_the_duty(fastest)
        self._blocking = self._failed(at_speed if fastest.any_passes else fastest)
        return at_speed

    def beyond_the_limits(self, progress: Progress) -> Designs | None:
        """The designs that pass but for the limits on space, and overrun those least."""
        checks = [check for key, check in advice.LIMITS.items() if key in self._task.given]
        if not checks:
            return None
        aim = Aim(("mass",), lambda found: _overrun(found, checks), excused=(*self.hopeless, *checks))
        designs = evolve(self._space, aim, progress, patience=_PATIENCE)
        if not designs.any_passes:
            return None
        designs = designs.passing
        self._blocking = self._failed(designs) | (self._blocking if self._highest_speed else set())
        self._ways_out += advice.on_the_limits(_solved(self._space, designs))
        return self._at_the_duty(designs)

    def with_no_size_pinned(self, progress: Progress) -> None:
        free = {key: value for key, value in self._task.given.items() if key not in SIZE_KEYS}
        if self._ways_out or len(free) == len(self._task.given):
            return
        space = Space(replace(self._task, given=free))
        if evolve(space, self._aim, progress, patience=_PATIENCE, until_one_passes=True).any_passes:
            self._ways_out.append(Text("A design passes if the pinned sizes are left free."))

    def shortfall(self) -> Shortfall:
        blocking = tuple(c.key for c in self._task.model.checks if c.key in self._blocking or c.key in self.hopeless)
        words = [*self.duty_advice, *self._ways_out]
        if self._highest_speed or not self._ways_out:
            words.append(advice.on_the_speed(self._highest_speed))
        return Shortfall(blocking, None if self.hopeless else self._highest_speed, tuple(words))

    def _at_the_duty(self, designs: Designs) -> Designs:
        return judged(self._space, self._aim, designs.genes)

    def _failed(self, designs: Designs) -> set[str]:
        """What the nearest miss among them fails."""
        fails = designs.failed[designs.excess.argmin()]
        return {check.key for check, failed in zip(self._task.model.checks, fails, strict=True) if failed}


def _least(goal: str) -> Aim:
    return Aim((goal, "mass"), lambda found: np.log(found.results[goal]) + _TIE * np.log(found.results["mass"]))


def _slowness(found: MethodArrays) -> Num:
    """The share of the highest speed that the release or the rim allows, which the design speed takes."""
    share = np.maximum(found.results["design_speed"] / found.results["limit_speed"], found.usage["rim_speed"])
    slowness: Num = np.log(share)
    return slowness


def _overrun(found: MethodArrays, checks: Collection[str]) -> Num:
    over: Num = sum((np.log(np.maximum(found.usage[key], 1)) for key in checks), _TIE * np.log(found.results["mass"]))
    return over


def _sizes(space: Space, designs: Designs) -> list[dict[str, Value]]:
    columns = {key: column.tolist() for key, column in space.sizes(designs.genes).items()}
    return [
        {**{key: column[row] for key, column in columns.items()}, "driving_half": HALVES[half]}
        for row, half in enumerate(designs.genes[:, HALF])
    ]


def _different(space: Space, designs: Designs) -> list[dict[str, Value]]:
    """The best for each number of ropes and thread; with both pinned, the best for each rope."""
    keys = [key for key in ("rope_count", "pin_diameter") if key not in space.task.given] or ["rope_diameter"]
    best: dict[object, dict[str, Value]] = {}
    for sizes in _sizes(space, designs):
        best.setdefault(tuple(sizes[key] for key in keys), sizes)
    return list(best.values())


def _solved(space: Space, designs: Designs, changes: Mapping[str, Value] | None = None) -> Calculation:
    """The first of them. If even that is invalid, the pinned sizes contradict each other, and this raises how."""
    task = space.task
    values = task.model.merged(task.given, {**_sizes(space, designs[:1])[0], **(changes or {})})
    return Calculation.of(task.model, values, None, task.picks)
