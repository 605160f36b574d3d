"""What the Design menu does to the project."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from ropedesk.base.i18n import tr
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.project.document import TITLE_BLOCK, Baseline, Design, new_design
from ropedesk.ui.state.document import Document
from ropedesk.ui.widgets.text_dialog import TextDialog


class DesignCommands:
    def __init__(self, document: Document, window: QWidget) -> None:
        self._document, self._window = document, window

    def add_new(self, mechanism: Mechanism) -> None:
        self.add(new_design(mechanism))

    def add(self, design: Design) -> None:
        self._put(design.copy(self._document.project.free_name(design.name)), tr("Add a design"))

    def duplicate(self, design: Design) -> None:
        project = self._document.project
        twin, designs = design.copy(project.free_name(design.name)), list(project.designs)
        designs.insert(self._position(design) + 1, twin)
        self._document.edit(project.with_designs(designs), tr("Duplicate a design"), design=twin.identity)

    def delete(self, design: Design) -> None:
        project = self._document.project
        others = [other for other in project.designs if other.identity != design.identity]
        self._document.edit(project.with_designs(others), tr("Delete a design"), design=design.identity)

    def move(self, places: int, design: Design) -> None:
        project, position = self._document.project, self._position(design)
        designs = list(project.designs)
        designs.insert(max(0, position + places), designs.pop(position))
        self._document.edit(project.with_designs(designs), tr("Reorder designs"), design=design.identity)

    def describe(self, design: Design) -> None:
        taken = {other.name for other in self._document.project.designs if other.identity != design.identity}

        def objection(values: Mapping[str, str]) -> str:
            if not values["name"].strip():
                return tr("A design needs a name.")
            return tr("Another design has this name.") if values["name"].strip() in taken else ""

        labels, values = {"name": tr("Name"), "notes": tr("Notes")}, {"name": design.name, "notes": design.notes}
        if answer := TextDialog(self._window, tr("Name and notes"), labels, values, objection).ask():
            self._put(replace(design, name=answer["name"].strip(), notes=answer["notes"]), tr("Name and notes"))

    def edit_title_block(self) -> None:
        project = self._document.project
        if answer := TextDialog(self._window, tr("Title block"), TITLE_BLOCK, project.title_block).ask():
            kept = {key: text for key, text in answer.items() if text or project.title_block.get(key) == ""}
            self._document.edit(replace(project, title_block=kept), tr("Title block"))

    def keep_baseline(self, design: Design) -> None:
        self._put(
            replace(design, baseline=Baseline(design.inputs, design.method, design.picks)), tr("Keep as baseline")
        )

    def restore_baseline(self, design: Design) -> None:
        if baseline := design.baseline:
            restored = replace(design, inputs=baseline.inputs, method=baseline.method, picks=baseline.picks)
            self._put(restored, tr("Return to the baseline"))

    def clear_baseline(self, design: Design) -> None:
        self._put(replace(design, baseline=None), tr("Clear the baseline"))

    def _put(self, design: Design, text: str) -> None:
        self._document.edit(self._document.project.with_design(design), text, design=design.identity)

    def _position(self, design: Design) -> int:
        return [each.identity for each in self._document.project.designs].index(design.identity)
