"""A calculation model, and running it by one method or by all of them on the same hardware."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ropedesk.base.errors import InputError, unknown_name
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Input, Note, Variable
from ropedesk.calc.numeric import Mask, Num, everywhere, num
from ropedesk.calc.sheet import Depth, Sheet
from ropedesk.calc.units import Unit
from ropedesk.calc.values import read_choice

PUBLISHED, REFINED, STANDARD = "published", "refined", "standard"
METHOD_LABELS = {PUBLISHED: Text("Published"), REFINED: Text("Refined"), STANDARD: Text("Standard")}


class Inputs:
    """A design's inputs as a solve function reads them: numbers or arrays in SI, and choices."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        self._values = values

    def __getitem__(self, key: str) -> Num:
        value: Num = self._values[key]
        return value

    def given(self, key: str) -> bool:
        return key in self._values

    def choice(self, key: str) -> str:
        return str(self._values[key])

    def flag(self, key: str) -> bool:
        return bool(self._values[key])

    def replaced(self, **values: Any) -> "Inputs":
        return Inputs({**self._values, **values})


@dataclass(frozen=True)
class Rule:
    """A condition between inputs; where it does not hold, input `key` is in error."""

    key: str
    holds: Mask | np.bool_
    reason: Text


@dataclass(frozen=True, eq=False, kw_only=True)
class Model:
    key: str
    methods: tuple[str, ...]  # the first is the default; the last is the strict one, behind every `pass`
    inputs: tuple[Input, ...]
    variables: tuple[Variable, ...]  # every symbol that a formula gives
    results: tuple[Variable, ...]
    checks: tuple[Check, ...]
    rules: Callable[[Inputs], Iterator[Rule]]
    solve: Callable[[Sheet, Inputs, str], None]

    @property
    def strict_method(self) -> str:
        return self.methods[-1]

    @cached_property
    def input_by_key(self) -> dict[str, Input]:
        return {declared.key: declared for declared in self.inputs}

    @cached_property
    def result_by_key(self) -> dict[str, Variable]:
        return {result.key: result for result in self.results}

    @cached_property
    def variable_by_key(self) -> dict[str, Variable]:
        return {variable.key: variable for variable in self.variables}

    @cached_property
    def check_by_key(self) -> dict[str, Check]:
        return {check.key: check for check in self.checks}

    @cached_property
    def glossary(self) -> dict[str, Unit]:
        """The unit of each symbol."""
        named: tuple[Input | Variable, ...] = (*self.inputs, *self.variables)
        return {item.symbol: item.unit for item in named}

    def input(self, key: str) -> Input:
        if key not in self.input_by_key:
            raise InputError(key, unknown_name(key, self.input_by_key))
        return self.input_by_key[key]

    def method(self, name: object) -> str:
        """The method so named; None is the default one."""
        if name is None:
            return self.methods[0]
        return read_choice("method", name, {method: METHOD_LABELS[method] for method in self.methods})

    def to_si(self, values: Mapping[str, Any]) -> Inputs:
        """From the listed units, with the defaults filled in."""
        converted = {}
        for declared in self.inputs:
            value = values.get(declared.key)
            value = declared.default if value is None else value
            if value is not None:
                converted[declared.key] = declared.unit.to_si(num(value)) if declared.is_number else value
        return Inputs(converted)

    def run(
        self,
        inputs: Inputs,
        method: str,
        *,
        compare: bool,
        recording: bool = False,
        depth: Depth = Depth.NOTES,
        wanted: Collection[str] | None = None,
    ) -> dict[str, Sheet]:
        """Solve by `method`, and with `compare` by the others too, on the hardware that `method` sized."""
        sheets = {method: Sheet(recording=recording, wanted=wanted, depth=depth)}
        with np.errstate(all="ignore"):
            self.solve(sheets[method], inputs, method)
            if compare:
                sized = [d.key for d in self.inputs if d.as_built and not inputs.given(d.key)]
                built = inputs.replaced(**{key: sheets[method].values[key] for key in sized})
                for other in self.methods:
                    if other != method:
                        sheets[other] = Sheet(recording=recording, wanted=wanted, depth=depth)
                        self.solve(sheets[other], built, other)
        return sheets

    @contextmanager
    def section(
        self,
        sheet: Sheet,
        title: Text,
        *,
        kept: Collection[Check | Note] = (),
        wanted: Collection[str] = (),
        **values: Any,
    ) -> Iterator[tuple[Sheet, Inputs]]:
        """Use this model within another's calculation: call its steps on the sheet and the inputs that are yielded.

        `values` are its inputs in SI; the rest have their defaults. Its trace prints under `title`, and the checks and
        notes that are `kept` become the caller's. `wanted` names the costly results to work out.
        """
        given = {self.input(key).symbol: value for key, value in values.items() if self.input(key).is_number}
        with sheet.section(title, self.glossary, given, kept, wanted) as part:
            yield part, self._defaults.replaced(**values)

    @cached_property
    def _defaults(self) -> Inputs:
        return self.to_si({})

    def all_rules(self, inputs: Inputs) -> Iterator[Rule]:
        """Those that the declarations imply, and then the mechanism's own."""
        for declared in self.inputs:
            if declared.instead_of and inputs.given(declared.key) == inputs.given(declared.instead_of):
                if inputs.given(declared.key):
                    reason = Text(
                        "Give either this or “{other}”, not both.", other=self.input(declared.instead_of).label
                    )
                    yield Rule(declared.key, np.False_, reason)
                else:
                    yield Rule(declared.instead_of, np.False_, Text("A value is required."))
                return
        yield from self.rules(inputs)

    def counterpart(self, key: str) -> str | None:
        """The input that says the same as this one, and may not stand beside it."""
        return self._counterparts.get(key)

    @cached_property
    def _counterparts(self) -> dict[str, str]:
        pairs = {declared.key: declared.instead_of for declared in self.inputs if declared.instead_of}
        return pairs | {other: one for one, other in pairs.items()}

    def merged(self, values: Mapping[str, Any], changes: Mapping[str, Any]) -> dict[str, Any]:
        """`values` with `changes`. None removes an input, and a new value displaces its counterpart's."""
        displaced = {self.counterpart(key) for key, value in changes.items() if value is not None}
        kept = {key: value for key, value in values.items() if key not in displaced}
        return {key: value for key, value in {**kept, **changes}.items() if value is not None}

    def unexplained(self, sheet: Sheet) -> Iterator[Mask]:
        """Where a result is no number and the sheet gives no reason, which makes the design invalid."""
        for result in self.results:
            if result.key not in sheet.left_out and not everywhere(finite := np.isfinite(sheet.values[result.key])):
                yield ~(finite | sheet.absent.get(result.key, False))
