"""From a duty to the best designs, for a mechanism that can choose its own sizes."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TypeVar

from ropedesk.base.errors import InputError, UserError, unknown_name
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, unwatched
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Pick, Value
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.sizer import Shortfall, Sizer, Task
from ropedesk.mechanisms.solution import Solution, solve
from ropedesk.mechanisms.validation import InvalidDesignError, checked_value, checked_values

TOP = 5
_Raw = TypeVar("_Raw")


@dataclass(frozen=True)
class Sizing:
    goal: str
    designs: list[Solution] = field(default_factory=list)  # best first; each passes
    blocking: tuple[str, ...] = ()  # with no designs: these three say why, as a `Shortfall` does
    highest_speed: float | None = None
    advice: tuple[Text, ...] = ()


def sized_mechanism() -> Mechanism:
    return next(mechanism for mechanism in MECHANISMS.values() if mechanism.provides("sizing"))


def sizer_of(mechanism: Mechanism) -> Sizer:
    sizer: Sizer = mechanism.load("sizing")
    return sizer


def duty_of(mechanism: Mechanism, inputs: Mapping[str, _Raw]) -> dict[str, _Raw]:
    """The inputs that are not sizes."""
    return {key: value for key, value in inputs.items() if key not in sizer_of(mechanism).sizes}


def check_duty(mechanism: Mechanism, raw: Mapping[str, object]) -> dict[str, Value]:
    """The duty and the pinned sizes in their listed units. Raises `InvalidDesignError`."""
    sizes = sizer_of(mechanism).sizes
    stand_ins = {key: value for key, value in mechanism.starter.inputs.items() if key in sizes}
    errors: list[InputError] = []
    values: dict[str, Value] = {}
    try:
        values = duty_of(mechanism, checked_values(mechanism, {**duty_of(mechanism, raw), **stand_ins}))
    except InvalidDesignError as invalid:
        errors += invalid.errors
    for key in sizes:
        try:
            if raw.get(key) is not None and (value := checked_value(mechanism.input(key), raw[key])) is not None:
                values[key] = value
        except InputError as error:
            errors.append(error)
    if errors:
        raise InvalidDesignError(errors)
    return values


def find_sizes(
    mechanism: Mechanism,
    raw: Mapping[str, object],
    goal: str = "mass",
    top: int = TOP,
    progress: Progress = unwatched,
    picks: Mapping[str, Pick] | None = None,
) -> Sizing:
    """Any size in `raw` stays as it is. Every design is proven by solving. Raises `UserError`."""
    sizer, given = sizer_of(mechanism), check_duty(mechanism, raw)
    if goal not in sizer.goals:
        raise UserError(unknown_name(goal, sizer.goals))
    picks = {key: pick for key, pick in (picks or {}).items() if given.get(key) == pick.value}
    found = sizer.search(Task(mechanism, given, picks), sizer.goals[goal], progress)
    if isinstance(found, Shortfall):
        return Sizing(goal, [], found.blocking, found.highest_speed, found.advice)
    designs = []
    for sizes in found[:top]:
        values = {**given, **sizes}
        design = solve(mechanism, {key: values[key] for key in mechanism.input_by_key if key in values}, None, picks)
        if design.verdict is Verdict.PASS:
            designs.append(design)
    return Sizing(goal, designs)


def margin(solution: Solution) -> float:
    """The share of its limit that the hardest pressed check of strength or timing leaves."""
    return 1 - max(solution.strict.usage.get(key) or 0 for key in sizer_of(solution.mechanism).margins)


def design_name(solution: Solution) -> str:
    return str(sizer_of(solution.mechanism).name(solution))
