"""One design, solved by every method: the immutable source of all that is shown or printed."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.arrays import Solved, Verdict, solve_arrays
from ropedesk.calc.declarations import Check, Note, Pick, Value
from ropedesk.calc.display import Quantity
from ropedesk.calc.numeric import at_most
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.steps import Step
from ropedesk.mechanisms.advice import Headline, Remedy
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.validation import InvalidDesignError, checked_values, out_of_scale

_SEVERITIES = ("error", "warning", "note")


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


@dataclass(frozen=True, eq=False)
class Solution:
    mechanism: Mechanism
    method: str
    given: Mapping[str, Value]  # what the user set, in the listed units
    outcomes: Mapping[str, Outcome]  # in the mechanism's order of methods
    picks: Mapping[str, Pick] = field(default_factory=dict)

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
        return np.nan if value is None else value

    def quantity(self, key: str, method: str | None = None) -> Quantity:
        result = self.outcomes[method or self.method].results[key]
        return Quantity(result, self.mechanism.result_by_key[key].unit)

    @property
    def verdict(self) -> Verdict:
        if not self.chosen.passed:
            return Verdict.FAIL
        return Verdict.PASS if self.strict.passed else Verdict.CAUTION

    def failed_checks(self, method: str | None = None) -> list[Check]:
        passed = self.outcomes[method or self.method].checks
        return [check for check in self.mechanism.checks if not passed.get(check.key, True)]

    @cached_property
    def headlines(self) -> list[Headline]:
        return self.mechanism.adviser.headlines(self)

    @cached_property
    def remedy(self) -> Remedy | None:
        """The mechanism's own remedy for a caution or a failure, proven by solving again."""
        if self.verdict is Verdict.PASS:
            return None
        for remedy in self.mechanism.adviser.remedies(self):
            if self.vary(remedy.changes, results=()).verdict == Verdict.PASS:
                return remedy
        return None

    @cached_property
    def reason(self) -> Text:
        """The verdict's one sentence."""
        if self.verdict is Verdict.FAIL:
            return self.failed_checks()[0].failure
        if self.verdict is Verdict.CAUTION:
            cure = self.remedy.cure if self.remedy else Text("change the design until the refined checks hold")
            return Text("{cause}; {cure}.", cause=self.mechanism.adviser.omission(self), cure=cure)
        for words in self._outside_bands({}):
            return Text(
                "The checks hold only with a strength that is not listed for {size}: pick the right row.", **words
            )
        if sizing := self.mechanism.adviser.sizing(self):
            return sizing
        if len(self.outcomes) == 1:
            return Text("Every check holds.")
        if all(outcome.passed for outcome in self.outcomes.values()):
            return Text("Every check holds by both methods.")
        return Text("Every check of the refined method holds, though the published method would refuse it.")

    @cached_property
    def notes(self) -> list[Note]:
        """Warnings and notes, the gravest first, apart from the verdict's own."""
        found = {note.code: note for outcome in self.outcomes.values() for note in outcome.notes}
        return sorted([*self._band_warnings(), *found.values()], key=lambda n: _SEVERITIES.index(n.severity))

    @cached_property
    def messages(self) -> list[Note]:
        """Why the design fails or has a caution, and then the `notes`."""
        verdict = [Note(check.key, "error", check.failure) for check in self.failed_checks()]
        if self.verdict is Verdict.CAUTION:
            verdict.append(Note("caution", "warning", self.reason))
        return [*verdict, *self.notes]

    def changed(self, changes: Mapping[str, Value | None]) -> "Solution | None":
        """This design with some inputs changed, or None if that is no valid design."""
        try:
            return solve(self.mechanism, {**self.given, **changes}, self.method, self.picks)
        except InvalidDesignError:
            return None

    def vary(self, changes: Mapping[str, Any], results: Collection[str] | None = None, **options: bool) -> Solved:
        """This design with some inputs replaced by arrays; the options are those of `solve_arrays`."""
        return solve_arrays(self.mechanism, {**self.given, **changes}, self.method, results=results, **options)

    def _outside_bands(self, changes: Mapping[str, Value]) -> Iterator[dict[str, object]]:
        """Each pick whose band leaves out the design's size, or the size that `changes` give it."""
        for key, pick in self.picks.items():
            catalogue = self.mechanism.input(key).catalogue
            if not (catalogue and catalogue.band_result):
                continue
            unit = self.mechanism.result_by_key[catalogue.band_result].unit
            size = float(changes.get(catalogue.band_result, self.value(catalogue.band_result)))
            over, up_to = pick.over or 0, np.inf if pick.up_to is None else pick.up_to
            if at_most(size, over) or not at_most(size, up_to):
                sizes = {"over": over, "up_to": pick.up_to, "size": size}
                yield {"name": pick.name, **{name: Quantity(value, unit) for name, value in sizes.items()}}

    def _band_warnings(self) -> Iterator[Note]:
        now = list(self._outside_bands({}))
        for words in now:
            text = Text(
                "The strength of “{name}” is listed for diameters over {over} up to {up_to}, but the "
                "diameter here is {size}. Pick the row for this size.",
                **words,
            )
            yield Note("outside_band", "warning", text)
        for words in self._outside_bands(self.remedy.changes) if self.picks and self.remedy and not now else ():
            text = Text(
                "The strength of “{name}” is listed for diameters over {over} up to {up_to}, so it does not hold "
                "for the {size} that is offered. Pick the row for that size.",
                **words,
            )
            yield Note("remedy_outside_band", "warning", text)


def _default(value: Value | None) -> Value | None:
    return value if value is None or isinstance(value, str | bool) else float(value)


def solve(
    mechanism: Mechanism,
    raw: Mapping[str, object],
    method: object = None,
    picks: Mapping[str, Pick] | None = None,
) -> Solution:
    """Solve one design from numbers in the listed units, or text. Raises `InvalidDesignError`."""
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
    sheets = mechanism.run(mechanism.to_si(given), chosen, compare=True, recording=True)
    if any(broken.any() for sheet in sheets.values() for broken in mechanism.unexplained(sheet)):
        raise InvalidDesignError([out_of_scale(given)])
    outcomes = {name: _outcome(mechanism, sheets[name]) for name in mechanism.methods}
    # A pick names the source of a value, so it lapses once the value is overwritten.
    kept = {key: pick for key, pick in (picks or {}).items() if _is_picked(given.get(key), pick)}
    return Solution(mechanism, chosen, given, outcomes, kept)


def _is_picked(value: Value | None, pick: Pick) -> bool:
    return isinstance(value, float) and abs(value - pick.value) <= 1e-9 * abs(value)


def _outcome(mechanism: Mechanism, sheet: Sheet) -> Outcome:
    values: dict[str, float | None] = {}
    for variable in mechanism.variables:
        if variable.key in sheet.values:
            value = float(variable.unit.from_si(sheet.values[variable.key]))
            # 15 digits drop the last bit's noise from the trip through SI, so that 20 mm stays 20.
            values[variable.key] = float(f"{value:.15g}") + 0.0 if np.isfinite(value) else None
    checks = {c.key: bool(sheet.passed[c.key]) for c in mechanism.checks if c.key in sheet.passed}
    with np.errstate(all="ignore"):
        usage = {k: float(sheet.usage(k)) if sheet.compares(k) or not ok else None for k, ok in checks.items()}
    results = {result.key: values[result.key] for result in mechanism.results}
    return Outcome(results, checks, usage, values, tuple(sheet.steps), tuple(sheet.notes))
