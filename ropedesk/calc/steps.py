"""The record of one design's calculation, line by line. Values are in SI."""

from dataclasses import dataclass
from typing import TypeAlias

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Variable
from ropedesk.calc.formula import Formula, Relation


@dataclass(frozen=True)
class Heading:
    text: Text


@dataclass(frozen=True)
class Remark:
    """The case that applies."""

    text: Text


@dataclass(frozen=True)
class Calculated:
    formula: Formula[...]
    arguments: tuple[float, ...]
    value: float


@dataclass(frozen=True)
class Stated:
    """A value that was given, looked up, or found as the root of `equation`; NaN if there is none."""

    variable: Variable
    value: float
    how: Text
    equation: Relation[...] | None = None
    arguments: tuple[float, ...] = ()


@dataclass(frozen=True)
class Compared:
    check: Check
    relation: Relation[...]
    arguments: tuple[float, ...]
    passed: bool


@dataclass(frozen=True)
class Required:
    """A part of a check that compares no numbers."""

    check: Check
    text: Text
    passed: bool


Step: TypeAlias = Heading | Remark | Calculated | Stated | Compared | Required
