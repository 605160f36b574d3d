"""One design of the document, as its views see it and change it."""

from collections.abc import Mapping

from PySide6.QtCore import QObject, Signal

from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.ui.state.document import Document


class DesignState(QObject):
    changed = Signal()

    def __init__(self, document: Document, design: Design, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.document = document
        self._design = self._told = design
        self._project = document.project
        self.last_solution: Solution | None = design.solution  # out of date while `stale`
        self.baseline: Solution | None = design.solve_baseline()
        document.changed.connect(self._follow)

    @property
    def design(self) -> Design:
        """As it is in the document now, which may be ahead of `changed`; as it last was, once deleted."""
        if self._project is not self.document.project:
            self._project = self.document.project
            self._design = self._project.find(self._design.identity) or self._design
        return self._design

    @property
    def mechanism(self) -> Mechanism:
        return self.design.mechanism

    @property
    def solution(self) -> Solution | None:
        """The current solution; None while an input is in error."""
        return self.design.solution

    @property
    def stale(self) -> bool:
        return self.design.solution is None

    def edit(self, design: Design, text: str, gesture: str | None = None) -> None:
        """Replace this design, as one undo step named `text`."""
        self.document.edit(self.document.project.with_design(design), text, design=design.identity, gesture=gesture)

    def set_inputs(self, changes: Mapping[str, object], text: str, gesture: str | None = None) -> None:
        self.edit(self.design.with_inputs(changes), text, gesture)

    def _follow(self) -> None:
        before, design = self._told, self.design
        if design is before:
            return
        if design.baseline is not before.baseline:
            self.baseline = design.solve_baseline()
        self._told = design
        self.last_solution = design.solution or self.last_solution
        self.changed.emit()
