"""The sheet that a mechanism's solve function writes on: for one design with a record, for many without."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from enum import IntEnum
from typing import Any

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.formula import Formula, P, Relation
from ropedesk.calc.numeric import NAN, Mask, Num, anywhere, at_most, below, everywhere, num
from ropedesk.calc.steps import Calculated, Compared, Heading, Remark, Required, Section, Stated, Step
from ropedesk.calc.units import Unit

_ALWAYS: Any = np.True_


class Depth(IntEnum):
    """How much of a design is asked for; each includes those before it."""

    RESULTS = 0
    CHECKS = 1
    NOTES = 2


class Sheet:
    def __init__(
        self, *, recording: bool = False, wanted: Collection[str] | None = None, depth: Depth = Depth.NOTES
    ) -> None:
        # What nobody wants need not be worked out.
        self.wants_checks, self.wants_notes = depth >= Depth.CHECKS, depth >= Depth.NOTES
        self._depth = depth
        self.values: dict[str, Num] = {}
        self.passed: dict[str, Mask] = {}
        self.notes: dict[Note, Mask] = {}
        self.absent: dict[str, Mask] = {}  # where a result has no value, for a stated reason
        self.left_out: set[str] = set()  # results that nobody asked for, and that were not worked out
        self.steps: list[Step] = []
        self._recording = recording
        self._wanted = wanted
        self._demands: dict[str, list[tuple[Num, Num, Mask]]] = {}
        self._case: Mask = _ALWAYS
        self._skipping = False
        self._kept: Collection[Check | Note] | None = None  # in a section, all others are passed over

    def wants(self, *variables: Variable) -> bool:
        """Whether anyone will read these, so that a costly result that nothing else needs may be left out."""
        keys = [variable.key for variable in variables]
        if self._wanted is None or any(key in self._wanted for key in keys):
            return True
        self.left_out.update(keys)
        return False

    @property
    def recording(self) -> bool:
        """Whether a person will read this sheet, and so needs the steps that only prove an iteration's answer."""
        return self._recording

    def heading(self, text: Text) -> None:
        self._record(Heading(text))

    @contextmanager
    def when(self, condition: Mask, remark: Text | None = None) -> Iterator[None]:
        """What is written inside holds only where `condition` does; elsewhere earlier values stay."""
        outer = self._case, self._skipping
        case = condition if self._case is _ALWAYS else condition & self._case
        self._case = _ALWAYS if everywhere(case) else case
        self._skipping = not anywhere(self._case)
        if remark:
            self._record(Remark(remark))
        try:
            yield
        finally:
            self._case, self._skipping = outer

    @contextmanager
    def section(
        self,
        title: Text,
        glossary: Mapping[str, Unit],
        given: Mapping[str, Num],
        kept: Collection[Check | Note],
        wanted: Collection[str],
    ) -> Iterator["Sheet"]:
        """A sheet with values of its own, whose `kept` checks and notes count as this one's. See `Model.section`."""
        part = Sheet(recording=self._recording, wanted=wanted, depth=self._depth)
        part._kept, part._case, part._skipping = kept, self._case, self._skipping
        part.passed, part.notes, part._demands = self.passed, self.notes, self._demands
        yield part
        if self._recording:
            numbers = {symbol: float(value) for symbol, value in given.items()}
            self._record(Section(title, glossary, numbers, tuple(part.steps)))

    def step(self, formula: Formula[P], *args: P.args, **kwargs: P.kwargs) -> Num:
        if self._skipping:
            return self.values.setdefault(formula.variable.key, NAN)
        value = formula.function(*args, **kwargs)
        if self._recording:
            self._record(Calculated(formula, _floats(args), float(value)))
        return self._keep(formula.variable, value)

    def state(self, variable: Variable, value: Num, how: Text) -> Num:
        """Write a value that is given, looked up or searched for."""
        if self._recording and np.isfinite(value):
            self._record(Stated(variable, float(value), how))
        return self._keep(variable, value)

    def root(
        self,
        variable: Variable,
        value: Num,
        how: Text,
        equation: Relation[P],
        *args: P.args,
        **kwargs: P.kwargs,
    ) -> Num:
        """Write a value with the equation that it solves."""
        if self._recording:
            self._record(Stated(variable, float(value), how, equation, _floats(args)))
        return self._keep(variable, value)

    def no_value(self, why: Note, *variables: Variable) -> Num:
        """Within the current case these do not exist."""
        for variable in variables:
            self._keep(variable, NAN)
            if not self._skipping:
                self.absent[variable.key] = self._case | self.absent.get(variable.key, False)
                self._record(Stated(variable, np.nan, why.text))
        self.note(why)
        return self.values[variables[0].key]

    def note(self, note: Note, where: Mask = _ALWAYS) -> None:
        if self.wants_notes and self._counts(note) and anywhere(applies := where & self._case):
            self.notes[note] = applies | self.notes.get(note, False)

    def check(self, check: Check, limit: Relation[P], *args: P.args, **kwargs: P.kwargs) -> None:
        """Hold a demand against its limit. A check passes where all its parts do."""
        if not (self.wants_checks and self._counts(check)):
            return
        demand, capacity = limit.function(*args, **kwargs)
        holds = (below if limit.sign == "<" else at_most)(demand, capacity)
        self._demands.setdefault(check.key, []).append((demand, capacity, self._case))
        if self._recording:
            self._record(Compared(check, limit, _floats(args), bool(holds)))
        self._judge(check, holds)

    def require(self, check: Check, holds: Mask, text: Text) -> None:
        if self._kept is not None and check not in self._kept:
            return
        if self._recording:
            self._record(Required(check, text, bool(holds)))
        self._judge(check, holds)

    def usage(self, key: str) -> Num:
        """The share of its limit that a check uses: infinite where it fails with no figure to show."""
        share: Any = np.float64(0)
        for demand, capacity, case in self._demands.get(key, ()):
            used = demand / capacity
            if not everywhere(has_limit := np.greater(capacity, 0)):
                used = np.where(has_limit, used, np.inf)
            share = np.fmax(share, used if case is _ALWAYS else np.where(case, used, 0))
        if everywhere(self.passed[key]):
            return num(share)
        return np.where(~self.passed[key] & (share < 1 - 1e-9), np.inf, share)

    def compares(self, key: str) -> bool:
        return key in self._demands

    def _counts(self, declared: Check | Note) -> bool:
        return not self._skipping and (self._kept is None or declared in self._kept)

    def _judge(self, check: Check, holds: Mask) -> None:
        if self._case is not _ALWAYS:
            holds = holds | ~self._case
        self.passed[check.key] = holds & self.passed[check.key] if check.key in self.passed else holds

    def _keep(self, variable: Variable, value: Num) -> Num:
        if self._skipping:
            return self.values.setdefault(variable.key, NAN)
        if self._case is not _ALWAYS:
            value = np.where(self._case, value, self.values.get(variable.key, NAN))
        self.values[variable.key] = value
        return value

    def _record(self, step: Step) -> None:
        if self._recording and not self._skipping:
            self.steps.append(step)


def _floats(arguments: tuple[Any, ...]) -> tuple[float, ...]:
    return tuple(map(float, arguments))
