"""The document: immutable, so that an undo step is just the project before and after.

It holds values as they were typed or read, bad ones too, so that opening and saving drops nothing.
"""

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ropedesk.base.errors import InputError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.bands import banded
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.mechanisms.solution import Solution, solve
from ropedesk.mechanisms.validation import InvalidDesignError

TITLE_BLOCK = {
    "title": Text("Title"),
    "company": Text("Company"),
    "author": Text("Author"),
    "checked_by": Text("Checked by"),
    "document_number": Text("Document number"),
    "revision": Text("Revision"),
    "notes": Text("Notes"),
}

_identities = itertools.count(1)


@dataclass(frozen=True)
class Baseline:
    inputs: Mapping[str, object]
    method: object = None
    picks: Mapping[str, Pick] = field(default_factory=dict)


@dataclass(frozen=True)
class Design:
    name: str
    mechanism: Mechanism
    inputs: Mapping[str, object]  # a number in the listed unit, or text
    method: object = None  # None is the default method
    notes: str = ""
    picks: Mapping[str, Pick] = field(default_factory=dict)  # by input: the catalogue row its value came from
    tolerances: Mapping[str, object] = field(default_factory=dict)
    baseline: Baseline | None = None
    studies: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # the settings of each kept study
    source: str = field(default="", compare=False)  # its text in the file, whose comments a save keeps
    identity: int = field(default_factory=lambda: next(_identities), compare=False)  # survives edits

    @cached_property
    def _attempt(self) -> Solution | list[InputError]:
        try:
            return solve(self.mechanism, self.inputs, self.method, self.picks)
        except InvalidDesignError as invalid:
            return invalid.errors

    @property
    def solution(self) -> Solution | None:
        """None while the design has `errors`."""
        return self._attempt if isinstance(self._attempt, Solution) else None

    @property
    def errors(self) -> list[InputError]:
        return [] if isinstance(self._attempt, Solution) else self._attempt

    def forget_solution(self) -> None:
        vars(self).pop("_attempt", None)

    def solve_baseline(self) -> Solution | None:
        if self.baseline is None:
            return None
        return Design(self.name, self.mechanism, self.baseline.inputs, self.baseline.method).solution

    def with_inputs(self, changes: Mapping[str, object]) -> "Design":
        """None removes an input, which leaves it at its default. A changed input loses its pick."""
        inputs = self.mechanism.merged(self.inputs, changes)
        picks = {key: pick for key, pick in self.picks.items() if inputs.get(key) == self.inputs.get(key)}
        return replace(self, inputs=inputs, picks=picks)._following_size()

    def with_pick(self, key: str, pick: Pick) -> "Design":
        changed = self.with_inputs({key: pick.value})
        return replace(changed, picks={**changed.picks, key: pick})._following_size()

    def _following_size(self) -> "Design":
        """With each picked steel's row for the present size, so that the editor shows the strength that is used."""
        if not (any(banded(self.mechanism, self.picks)) and self.solution and self.solution.superseded):
            return self
        rows = {key: self.solution.picks[key] for key in self.solution.superseded}
        values = {key: row.value for key, row in rows.items()}
        return replace(self, inputs={**self.inputs, **values}, picks={**self.picks, **rows})

    def with_study(self, kind: str, settings: Mapping[str, Any] | None) -> "Design":
        """Keep a study with the design, or with None drop it."""
        studies = {name: kept for name, kept in {**self.studies, kind: settings}.items() if kept is not None}
        return replace(self, studies=studies)

    def copy(self, name: str) -> "Design":
        return replace(self, name=name, identity=next(_identities))


@dataclass(frozen=True)
class Project:
    designs: tuple[Design, ...] = ()
    title_block: Mapping[str, str] = field(default_factory=dict)  # by the keys of TITLE_BLOCK
    source: str = field(default="", compare=False)  # the file's whole text, whose layout a save keeps

    def find(self, identity: int) -> Design | None:
        return next((design for design in self.designs if design.identity == identity), None)

    def with_design(self, design: Design) -> "Project":
        """With this design in place of the one of the same identity, or else added at the end."""
        if self.find(design.identity) is None:
            return self.with_designs((*self.designs, design))
        return self.with_designs(design if old.identity == design.identity else old for old in self.designs)

    def with_designs(self, designs: Iterable[Design]) -> "Project":
        return replace(self, designs=tuple(designs))

    def free_name(self, wanted: str) -> str:
        taken = {design.name for design in self.designs}
        candidates = itertools.chain([wanted], (f"{wanted} {number}" for number in itertools.count(2)))
        return next(name for name in candidates if name not in taken)


def new_design(mechanism: Mechanism) -> Design:
    return Design(str(mechanism.starter.name), mechanism, dict(mechanism.starter.inputs), mechanism.starter.method)


def starter_project() -> Project:
    designs = tuple(new_design(mechanism) for mechanism in MECHANISMS.values() if mechanism.in_starter_project)
    return Project(designs, {"title": str(Text("Starter project"))})
