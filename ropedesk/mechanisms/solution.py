"""One design with all that is said about it: the immutable source of whatever is shown or printed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Check, Input, Note, Pick
from ropedesk.calc.display import Quantity
from ropedesk.mechanisms.advice import Headline, Remedy
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Mechanism

_SEVERITIES = ("error", "warning", "note")


@dataclass(frozen=True, eq=False)
class Solution(Calculation):
    mechanism: Mechanism

    @cached_property
    def headlines(self) -> list[Headline]:
        return self.mechanism.adviser.headlines(self)

    @cached_property
    def remedy(self) -> Remedy | None:
        """The mechanism's own remedy for a caution or a failure, proven by solving again."""
        if self.verdict is Verdict.PASS:
            return None
        for remedy in self.mechanism.adviser.remedies(self):
            if self.vary(remedy.changes, results=()).passing:
                return remedy
        return None

    @cached_property
    def reason(self) -> Text:
        """The verdict's one sentence."""
        if self.verdict is Verdict.FAIL:
            return self.failure(self.failed_checks()[0])
        if not self.strict.passed:
            cure = self.remedy.cure if self.remedy else Text("change the design until the refined checks hold")
            return Text("{cause}; {cure}.", cause=self.mechanism.adviser.omission(self), cure=cure)
        for size in self.outside_bands.values():
            return Text(
                "The checks hold only with a strength that is not listed for {size}: pick a steel that is.", size=size
            )
        if sizing := self.mechanism.adviser.sizing(self):
            return sizing
        if len(self.outcomes) > 1 and not all(outcome.passed for outcome in self.outcomes.values()):
            return Text("Every check of the refined method holds, though the published method would refuse it.")
        if self.unchecked:
            return Text("Every check that could be made holds.")
        return Text("Every check holds.") if len(self.outcomes) == 1 else Text("Every check holds by both methods.")

    def failure(self, check: Check) -> Text:
        """What happens when this check fails, and any guess at the hardware behind that."""
        if not (guesses := self.guesses(check)):
            return check.failure
        return Text("{failure} Assumed: {values}.", failure=check.failure, values=self._with_values(guesses))

    @cached_property
    def notes(self) -> list[Note]:
        """Warnings and notes, the gravest first, apart from the verdict's own."""
        found = {note.code: self._filled(note) for outcome in self.outcomes.values() for note in outcome.notes}
        notes = *self._band_notes(), *self._guess_notes(), *found.values()
        return sorted(notes, key=lambda note: _SEVERITIES.index(note.severity))

    @cached_property
    def messages(self) -> list[Note]:
        """Why the design fails or has a caution, and then the `notes`."""
        verdict = [Note(check.key, "error", self.failure(check)) for check in self.failed_checks()]
        if self.verdict is Verdict.CAUTION:
            verdict.append(Note("caution", "warning", self.reason))
        return [*verdict, *self.notes]

    def _filled(self, note: Note) -> Note:
        english = note.text.english
        keys = [key for key in self.mechanism.variable_by_key if f"{{{key}}}" in english] if "{" in english else []
        return replace(note, text=note.text.filled(**{key: self.quantity(key) for key in keys})) if keys else note

    def _with_values(self, inputs: list[Input]) -> Listing:
        values = [Text("{label} {value}", label=d.label, value=Quantity(self.number(d.key), d.unit, 3)) for d in inputs]
        return Listing(values, "; ")

    def _guess_notes(self) -> Iterator[Note]:
        checks = [check for check in self.mechanism.checks if check.key in self.chosen.checks and self.guesses(check)]
        if checks:
            guesses = list(dict.fromkeys(declared for check in checks for declared in self.guesses(check)))
            text = Text(
                "These checks rest on auto values, which are favourable guesses: {checks}. Enter the real ones "
                "for: {values}.",
                checks=Listing([check.label for check in checks], "; "),
                values=self._with_values(guesses),
            )
            yield Note("rests_on_auto", "note", text)

    def _band_notes(self) -> Iterator[Note]:
        for key, size in self.outside_bands.items():
            pick = self.picks[key]
            text = Text(
                "The strength of “{name}” is listed for diameters over {over} up to {up_to}, but the "
                "diameter here is {size}. Pick a steel that is listed for this size.",
                name=pick.name,
                over=Quantity(pick.over or 0, size.unit),
                up_to=Quantity(pick.up_to, size.unit),
                size=size,
            )
            yield Note("outside_band", "warning", text)
        for key, pick in self.superseded.items():
            unit = self.mechanism.input(key).unit
            text = Text(
                "At this diameter “{name}” has a strength of {now}, which is used in place of {before}.",
                name=pick.name,
                now=Quantity(self.picks[key].value, unit),
                before=Quantity(pick.value, unit),
            )
            yield Note("strength_follows_size", "warning", text)


def solve(
    mechanism: Mechanism, raw: Mapping[str, object], method: object = None, picks: Mapping[str, Pick] | None = None
) -> Solution:
    """Solve one design from numbers in the listed units, or text. Raises `InvalidDesignError`."""
    return Solution.of(mechanism, raw, method, picks)
