"""What a mechanism declares if it can choose its own sizes for a duty."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress
from ropedesk.calc.declarations import Pick, Value
from ropedesk.calc.model import Model
from ropedesk.mechanisms.calculation import Calculation


@dataclass(frozen=True)
class Task:
    model: Model
    given: Mapping[str, Value]  # the duty, the materials and the pinned sizes, in the listed units
    picks: Mapping[str, Pick]


@dataclass(frozen=True)
class Shortfall:
    """Why no design passes."""

    blocking: tuple[str, ...] = ()  # checks
    highest_speed: float | None = None  # rpm, at which a design passes with the same torque
    advice: tuple[Text, ...] = ()  # what would help


@dataclass(frozen=True, kw_only=True)
class Sizer:
    sizes: tuple[str, ...]  # the inputs that it fills in, or leaves on auto
    goals: Mapping[str, str]  # by name, the result to make least
    # For a goal's result: the sizes of passing designs that really differ, best first, or why there is none.
    search: Callable[[Task, str, Progress], list[dict[str, Value]] | Shortfall]
    margins: tuple[str, ...]  # the checks of strength and timing; the others are about room, and are meant to be tight
    name: Callable[[Calculation], Text]
    summary: Callable[[Calculation], list[tuple[Text, object]]]  # what tells one design from another, under headings
