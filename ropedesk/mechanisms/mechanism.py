"""Everything that the rest of the product knows about a mechanism."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ropedesk._i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.model import Model

if TYPE_CHECKING:
    from ropedesk.figures.drawing import Drawing
    from ropedesk.figures.plot import Plot
    from ropedesk.mechanisms.advice import Adviser
    from ropedesk.mechanisms.solution import Solution


@dataclass(frozen=True)
class Example:
    name: Text
    inputs: Mapping[str, Value]


@dataclass(frozen=True)
class Description:
    """Plain paragraphs for the help and the report."""

    how_it_works: Text
    methods: Mapping[str, Text]
    limits: tuple[Text, ...]  # assumptions and limits, a sentence or two each
    source: str  # the paper's title, or the standard's number


@dataclass(frozen=True)
class PlotSpec:
    key: str
    title: Text
    build: Callable[[Solution], Plot]


@dataclass(frozen=True)
class DrawingSpec:
    # The second argument is the share of the motion done, from 0 to 1; None is the part at rest.
    build: Callable[[Solution, float | None], Drawing]
    motion: Text | None = None  # the slider's label, if the drawing moves


@dataclass(frozen=True, eq=False, kw_only=True)
class Mechanism(Model):
    title: Text
    starter: Example  # what a new design starts from
    in_starter_project: bool = True
    description: Description
    adviser: Adviser
    plots: tuple[PlotSpec, ...]
    drawing: DrawingSpec
