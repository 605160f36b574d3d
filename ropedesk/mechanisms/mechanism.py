"""Everything that the rest of the product knows about a mechanism."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.model import Model
from ropedesk.calc.numeric import Num

if TYPE_CHECKING:
    from ropedesk.figures.drawings.data import Drawing
    from ropedesk.figures.plots.data import Plot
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


@dataclass(frozen=True, kw_only=True)
class Goal:
    """A ready-made optimization, on the results of the strict method."""

    title: Text
    target: str  # a result, or one of the varied inputs
    maximize: bool
    bounds: Callable[[Solution], dict[str, tuple[float, float]]]  # of the inputs to vary, in their listed units
    needs: str | None = None  # an optional input without which the goal means nothing


@dataclass(frozen=True, kw_only=True)
class Companion:
    """A standard part that a design needs, itself a design of another mechanism."""

    label: Text
    purpose: Callable[[Solution], Text]  # what the part must do for this design
    mechanism: Mechanism
    choices: Callable[[Solution], dict[str, Value]]  # the part's inputs that the user sets, with first guesses
    candidates: Callable[[Solution], Mapping[str, Num | float]]  # its other inputs, as arrays of one length
    matches: str  # the part's result that must be near the design's input of the same name
    within: float  # as a share
    gives: tuple[str, ...]  # the part's results that become the design's inputs of the same names
    columns: tuple[str, ...]  # the part's inputs and results to list
    orders: Mapping[str, Text]  # the columns to sort by, least first


@dataclass(frozen=True, eq=False, kw_only=True)
class Mechanism(Model):
    title: Text
    starter: Example  # what a new design starts from
    in_starter_project: bool = True
    description: Description
    adviser: Adviser
    plots: tuple[PlotSpec, ...]
    drawing: DrawingSpec
    goals: tuple[Goal, ...] = ()
    map_axes: tuple[str, str] | None = None  # the two inputs that a map opens on
    companion: Companion | None = None
