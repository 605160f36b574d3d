"""Formulas and relations: small numpy functions in SI whose parameters are named as their symbols."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, Literal, ParamSpec

from ropedesk.calc.declarations import Variable
from ropedesk.calc.numeric import Num
from ropedesk.calc.tracing import Term, as_expression
from ropedesk.calc.units import Unit

P = ParamSpec("P")
Sign = Literal["≤", "<", "="]


@dataclass(frozen=True, eq=False)
class Formula(Generic[P]):
    function: Callable[P, Num]
    variable: Variable
    source: str | None  # the paper's equation numbers; None for the product's own

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Num:
        return self.function(*args, **kwargs)


@dataclass(frozen=True, eq=False)
class Relation(Generic[P]):
    """Two sides to compare: a demand and its limit, or the sides of an equation."""

    function: Callable[P, tuple[Num, Num]]
    unit: Unit
    sign: Sign
    source: str | None

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> tuple[Num, Num]:
        return self.function(*args, **kwargs)


def formula(variable: Variable, source: str | None = None) -> Callable[[Callable[P, Num]], Formula[P]]:
    return lambda function: Formula(function, variable, source)


def relation(
    unit: Unit, sign: Sign = "≤", source: str | None = None
) -> Callable[[Callable[P, tuple[Num, Num]]], Relation[P]]:
    return lambda function: Relation(function, unit, sign, source)


def trace(function: Callable[..., Any], arguments: Sequence[float], glossary: Mapping[str, Unit]) -> Any:
    """Call `function` with placeholders; `glossary` gives the unit of each parameter's symbol."""
    parameters = list(inspect.signature(function).parameters.values())
    named = zip(parameters, arguments, strict=False)
    terms = [Term(value, glossary[parameter.name], parameter.name) for parameter, value in named]
    return function(*terms, *(as_expression(p.default) for p in parameters[len(arguments) :]))
