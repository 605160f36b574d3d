"""The record of one design's calculation, line by line. Values are in SI."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Variable
from ropedesk.calc.formula import Formula, Relation
from ropedesk.calc.units import Unit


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


@dataclass(frozen=True)
class Section:
    """Steps of another mechanism, in that mechanism's own symbols."""

    title: Text
    glossary: Mapping[str, Unit]
    given: Mapping[str, float]  # its inputs, by symbol
    steps: tuple["Step", ...]


Step: TypeAlias = Heading | Remark | Calculated | Stated | Compared | Required | Section
