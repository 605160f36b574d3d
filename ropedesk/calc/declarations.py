"""What a mechanism declares once: its inputs, variables, checks and notes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Literal, TypeAlias

from ropedesk.base.i18n import Text
from ropedesk.calc.display import NEAREST
from ropedesk.calc.numeric import Mask, Num, at_most
from ropedesk.calc.units import ONE, Unit

Value: TypeAlias = float | str | bool  # a number is in its input's listed unit
Severity: TypeAlias = Literal["error", "warning", "note"]


@dataclass(frozen=True, eq=False)
class Variable:
    """A result, or a value on the way to one."""

    key: str
    symbol: str
    label: Text
    unit: Unit = ONE
    rounding: int = NEAREST  # UP for the least that will do, DOWN for the most that is allowed


class Role(Enum):
    """What an input is to the designer, which decides whether a fix may change it."""

    DESIGN = "design"  # sizes, counts, angles, springs, materials: changed first
    DUTY = "duty"  # what the machine must do: changed last
    ASSUMPTION = "assumption"  # friction, safety factors, modelling: never changed to make a design pass


@dataclass(frozen=True)
class Range:
    low: float | None = 0
    high: float | None = None
    low_open: bool = False
    whole: bool = False


POSITIVE = Range(low_open=True)
NOT_NEGATIVE = Range()


@dataclass(frozen=True)
class Pick:
    """A row of a catalogue. Its value holds for sizes from `over` to `up_to`, where it has such a band."""

    name: str
    value: float
    over: float | None = None
    up_to: float | None = None

    def holds_for(self, size: Num | float) -> Mask:
        return ~at_most(size, self.over or 0) & at_most(size, math.inf if self.up_to is None else self.up_to)


@dataclass(frozen=True)
class Catalogue:
    key: str
    title: Text
    groups: Callable[[], Mapping[str, Sequence[Pick]]]  # by heading; "" is the top level
    standard: bool = False  # its values are the standard sizes or grades that a fix should offer
    add_own: Text | None = None  # set if users may add rows, as the menu's words for that
    band_result: str | None = None  # the result that a pick's band applies to


@dataclass(frozen=True, eq=False, kw_only=True)
class Input:
    key: str
    label: Text
    help: Text
    group: Text
    symbol: str = ""
    unit: Unit = ONE
    range: Range = POSITIVE
    default: Value | None = None
    auto: bool = False  # the solver works it out until the user types one
    optional: bool = False  # may stay without a value
    as_built: bool = False  # an auto size of the hardware: fixed by the chosen method, held under tolerances
    choices: Mapping[str, Text] | None = None
    role: Role = Role.DESIGN
    rare: bool = False  # the editor folds it away under its group's name
    instead_of: str | None = None  # another input that says the same: exactly one of the two is given
    step: float = 1  # of an arrow key, in the listed unit
    catalogue: Catalogue | None = None

    @property
    def is_flag(self) -> bool:
        return isinstance(self.default, bool)

    @property
    def is_number(self) -> bool:
        return self.choices is None and not self.is_flag

    @property
    def required(self) -> bool:
        return self.default is None and not (self.auto or self.optional)


@dataclass(frozen=True, eq=False)
class Check:
    key: str
    label: Text
    failure: Text  # one sentence: what happens when it fails
    waits_for: tuple[str, ...] = ()  # optional inputs; while it is not made for want of them, it is listed as unchecked
    rests_on: tuple[str, ...] = ()  # auto inputs that only guess at the hardware, which the user is told


@dataclass(frozen=True, eq=False)
class Note:
    """A named message, so that tests and scripts need not depend on its wording.

    A `{field}` that its text leaves open is the key of a variable, and is filled with the design's value.
    """

    code: str
    severity: Severity
    text: Text
