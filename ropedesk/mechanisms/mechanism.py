"""Everything that the rest of the product knows about a mechanism."""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from ropedesk.base.i18n import Text
from ropedesk.base.resources import resource
from ropedesk.calc.declarations import Value, Variable
from ropedesk.calc.model import Model
from ropedesk.calc.numeric import Num
from ropedesk.mechanisms.advice import Adviser
from ropedesk.mechanisms.calculation import Calculation

if TYPE_CHECKING:  # a command that draws nothing need not import the figures
    from ropedesk.figures.drawings.data import Drawing
    from ropedesk.figures.plots.data import Plot


@dataclass(frozen=True)
class Example:
    name: Text
    inputs: Mapping[str, Value]
    method: str | None = None


@dataclass(frozen=True)
class Description:
    """Plain paragraphs for the help and the report."""

    how_it_works: Text
    methods: Mapping[str, Text]
    limits: tuple[Text, ...]  # assumptions and limits, a sentence or two each
    never_checked: Text  # what no input makes a pass cover, as a list in words: "fatigue and wear"
    source: str  # the paper's title, or the standard's number


@dataclass(frozen=True)
class PlotSpec:
    key: str
    title: Text
    build: Callable[[Calculation], Plot]


@dataclass(frozen=True)
class DrawingSpec:
    # The second argument is the share of the motion done, from 0 to 1; None is the part at rest.
    build: Callable[[Calculation, float | None], Drawing]
    motion: Text | None = None  # the slider's label, if the drawing moves


@dataclass(frozen=True, kw_only=True)
class Goal:
    """A ready-made optimization, on the results of the strict method."""

    title: Text
    target: str  # a result, or one of the varied inputs
    maximize: bool
    bounds: Callable[[Calculation], dict[str, tuple[float, float]]]  # of the inputs to vary, in their listed units
    needs: str | None = None  # an optional input without which the goal means nothing


@dataclass(frozen=True, kw_only=True)
class Companion:
    """A standard part that a design needs, itself a design of another mechanism."""

    label: Text
    purpose: Callable[[Calculation], Text]  # what the part must do for this design
    mechanism: Mechanism
    choices: Callable[[Calculation], dict[str, Value]]  # the part's inputs that the user sets, with first guesses
    candidates: Callable[[Calculation], Mapping[str, Num | float]]  # its other inputs, as arrays of one length
    matches: str  # the part's result that must be near the design's input of the same name
    within: float  # as a share
    gives: tuple[str, ...]  # the part's results that become the design's inputs of the same names
    columns: tuple[str, ...]  # the part's inputs and results to list
    orders: Mapping[str, Text]  # the columns to sort by, least first


@dataclass(frozen=True, eq=False, kw_only=True)
class Mechanism(Model):
    """A model, with the rest of its folder imported on first use: solving needs no plot and no drawing."""

    package: str
    title: Text
    starter: Example  # what a new design starts from
    in_starter_project: bool = True
    map_axes: tuple[str, str] | None = None  # the two inputs that a map opens on

    @classmethod
    def in_folder(cls, package: str, **fields: Any) -> Mechanism:
        """The mechanism whose `inputs`, `variables` and `steps` lie in `package`. Its key is the folder's name."""
        inputs, variables, steps = (import_module(f"{package}.{name}") for name in ("inputs", "variables", "steps"))
        return cls(
            key=package.rpartition(".")[2],
            package=package,
            inputs=inputs.INPUTS,
            rules=inputs.rules,
            variables=tuple(item for item in vars(variables).values() if isinstance(item, Variable)),
            results=variables.RESULTS,
            checks=variables.CHECKS,
            solve=steps.solve,
            **fields,
        )

    def provides(self, module: str) -> bool:
        """Whether its folder holds this optional module."""
        return find_spec(f"{self.package}.{module}") is not None

    def load(self, module: str) -> Any:
        """The constant that a module of its folder declares under its own name: `PLOTS` in `plots`."""
        return getattr(import_module(f"{self.package}.{module}"), module.upper())

    @cached_property
    def description(self) -> Description:
        description: Description = self.load("description")
        return description

    @cached_property
    def adviser(self) -> Adviser:
        adviser: Adviser = self.load("adviser")
        return adviser

    @cached_property
    def plots(self) -> tuple[PlotSpec, ...]:
        return tuple(self.load("plots"))

    @cached_property
    def drawing(self) -> DrawingSpec:
        drawing: DrawingSpec = self.load("drawing")
        return drawing

    @cached_property
    def goals(self) -> tuple[Goal, ...]:
        return tuple(self.load("goals")) if self.provides("goals") else ()

    @cached_property
    def companion(self) -> Companion | None:
        return self.load("companion") if self.provides("companion") else None

    def reference_cases(self) -> list[dict[str, Any]]:
        """Worked designs with their expected results, for the tests and the self-test."""
        return list(json.loads(resource("cases", f"{self.key}.json").read_bytes()))
