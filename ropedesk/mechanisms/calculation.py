"""One design's numbers by every method. A mechanism's adviser, plots and drawing read this."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Self

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.calc.arrays import Solved, Verdict
from ropedesk.calc.declarations import Check, Input, Note, Pick, Value
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import Model
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.steps import Step
from ropedesk.mechanisms.bands import banded, rows_of, solve_following
from ropedesk.mechanisms.validation import InvalidDesignError, checked_values, out_of_scale


@dataclass(frozen=True)
class Outcome:
    """One method's answers, in the listed units."""

    results: Mapping[str, float | None]
    checks: Mapping[str, bool]
    # The share of each check's limit that is used: infinite if it fails with no figure, None if it holds so.
    usage: Mapping[str, float | None]
    values: Mapping[str, float | None]  # the results and every variable on the way to them
    steps: tuple[Step, ...]
    notes: tuple[Note, ...]

    @property
    def passed(self) -> bool:
        return all(self.checks.values())


@dataclass(frozen=True)
class Unchecked:
    """A check that a pass does not cover, with the inputs that it waits for."""

    check: Check
    inputs: tuple[Input, ...]


@dataclass(frozen=True, eq=False)
class Calculation:
    mechanism: Model
    method: str
    given: Mapping[str, Value]  # what the user set, in the listed units
    outcomes: Mapping[str, Outcome]  # in the mechanism's order of methods
    picks: Mapping[str, Pick] = field(default_factory=dict)
    superseded: Mapping[str, Pick] = field(default_factory=dict)  # picks that gave way to the row for this size

    @classmethod
    def of(
        cls, mechanism: Model, raw: Mapping[str, object], method: object = None, picks: Mapping[str, Pick] | None = None
    ) -> Self:
        """Solve one design from numbers in the listed units, or text. Raises `InvalidDesignError`."""
        chosen, given = _checked(mechanism, raw, method)
        # A pick names the source of a value, so it lapses once the value is overwritten.
        kept = {key: pick for key, pick in (picks or {}).items() if _is_picked(given.get(key), pick)}
        solved = cls(mechanism, chosen, given, _outcomes(mechanism, given, chosen), kept)
        for key in solved.outside_bands:
            for row in rows_of(mechanism.input(key), kept[key]):
                values = {**given, key: row.value}
                outcomes = _outcomes(mechanism, values, chosen)
                following = cls(mechanism, chosen, values, outcomes, {**kept, key: row}, {key: kept[key]})
                if key not in following.outside_bands:
                    return following
        return solved

    @property
    def chosen(self) -> Outcome:
        return self.outcomes[self.method]

    @property
    def strict(self) -> Outcome:
        return self.outcomes[self.mechanism.strict_method]

    @cached_property
    def inputs(self) -> dict[str, Value | None]:
        """The value used for every input, auto ones included."""
        return {
            d.key: self.given.get(d.key, self.chosen.values.get(d.key) if d.auto else _default(d.default))
            for d in self.mechanism.inputs
        }

    @property
    def as_built(self) -> dict[str, Value]:
        """`given`, with the auto sizes held at what they are now."""
        sized = {d.key: self.number(d.key) for d in self.mechanism.inputs if d.as_built}
        return {**sized, **self.given}

    def number(self, key: str) -> float:
        """A numeric input that has a value."""
        value = self.inputs[key]
        assert isinstance(value, float), key
        return value

    def value(self, key: str, method: str | None = None) -> float:
        """A result or another variable, for arithmetic: NaN where it has no value."""
        value = self.outcomes[method or self.method].values.get(key)
        return math.nan if value is None else value

    def quantity(self, key: str, method: str | None = None) -> Quantity:
        """A result or another variable, as it is shown: a limit is rounded toward its safe side."""
        variable = self.mechanism.variable_by_key[key]
        return Quantity(self.outcomes[method or self.method].values.get(key), variable.unit, rounding=variable.rounding)

    @property
    def verdict(self) -> Verdict:
        if not self.chosen.passed:
            return Verdict.FAIL
        return Verdict.PASS if self.strict.passed and not self.outside_bands else Verdict.CAUTION

    def failed_checks(self, method: str | None = None) -> list[Check]:
        passed = self.outcomes[method or self.method].checks
        return [check for check in self.mechanism.checks if not passed.get(check.key, True)]

    @cached_property
    def unchecked(self) -> list[Unchecked]:
        return [
            Unchecked(check, tuple(self.mechanism.input(key) for key in missing))
            for check in self.mechanism.checks
            if check.key not in self.strict.checks
            and (missing := [key for key in check.waits_for if key not in self.given])
        ]

    def guesses(self, check: Check) -> list[Input]:
        """The auto inputs on which a check rests, where the user has not given the real hardware."""
        return [self.mechanism.input(key) for key in check.rests_on if key not in self.given]

    @cached_property
    def outside_bands(self) -> dict[str, Quantity]:
        """By input, the design's size where that input's pick is not listed for it."""
        return {
            key: self.quantity(result)
            for key, pick, result in banded(self.mechanism, self.picks)
            if not pick.holds_for(self.value(result))
        }

    def changed(self, changes: Mapping[str, Value | None]) -> Self | None:
        """This design with some inputs changed, or None if that is no valid design."""
        try:
            return self.of(self.mechanism, self.mechanism.merged(self.given, changes), self.method, self.picks)
        except InvalidDesignError:
            return None

    def vary(self, changes: Mapping[str, Any], results: Collection[str] | None = None, **options: bool) -> Solved:
        """This design with some inputs replaced by arrays; the options are those of `solve_arrays`."""
        picks = {key: pick for key, pick in self.picks.items() if key not in changes}
        values = self.mechanism.merged(self.given, changes)
        return solve_following(self.mechanism, values, self.method, picks, results, **options)

    def curves(self, changes: Mapping[str, Any], results: Collection[str]) -> Solved:
        """As `vary`, for a plot: the results alone, with no check."""
        return self.vary(changes, results, judged=False)


def _checked(mechanism: Model, raw: Mapping[str, object], method: object) -> tuple[str, dict[str, Value]]:
    errors: list[InputError] = []
    try:
        chosen = mechanism.method(method)
    except InputError as error:
        errors.append(error)
    try:
        given = checked_values(mechanism, raw)
    except InvalidDesignError as error:
        errors += error.errors
    if errors:
        raise InvalidDesignError(errors)
    return chosen, given


def _default(value: Value | None) -> Value | None:
    return value if value is None or isinstance(value, str | bool) else float(value)


def _is_picked(value: Value | None, pick: Pick) -> bool:
    return isinstance(value, float) and abs(value - pick.value) <= 1e-9 * abs(value)


def _outcomes(mechanism: Model, given: Mapping[str, Value], method: str) -> dict[str, Outcome]:
    sheets = mechanism.run(mechanism.to_si(given), method, compare=True, recording=True)
    if any(broken.any() for sheet in sheets.values() for broken in mechanism.unexplained(sheet)):
        raise InvalidDesignError([out_of_scale(given)])
    return {name: _outcome(mechanism, sheets[name]) for name in mechanism.methods}


def _outcome(mechanism: Model, sheet: Sheet) -> Outcome:
    values: dict[str, float | None] = {}
    for variable in mechanism.variables:
        if variable.key in sheet.values:
            value = variable.unit.from_si(float(sheet.values[variable.key]))
            # 15 digits drop the last bit's noise from the trip through SI, so that 20 mm stays 20.
            values[variable.key] = float(f"{value:.15g}") + 0.0 if math.isfinite(value) else None
    checks = {c.key: bool(sheet.passed[c.key]) for c in mechanism.checks if c.key in sheet.passed}
    with np.errstate(all="ignore"):
        usage = {k: float(sheet.usage(k)) if sheet.compares(k) or not ok else None for k, ok in checks.items()}
    results = {result.key: values[result.key] for result in mechanism.results}
    return Outcome(results, checks, usage, values, tuple(sheet.steps), tuple(sheet.notes))
