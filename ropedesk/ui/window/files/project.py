"""The open project's file: opening, saving, and the questions that keep work from being lost."""

import hashlib
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.files import PROJECT_SUFFIX, safe_file_name
from ropedesk.base.i18n import tr
from ropedesk.project.document import Project
from ropedesk.project.file import open_project, write_project
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.document import Document
from ropedesk.ui.state.prompts import Role
from ropedesk.ui.widgets.open_editors import finish_typing

SUFFIX = PROJECT_SUFFIX.removeprefix(".")


def _fingerprint(path: Path) -> str | None:
    try:
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return "unreadable"
    return None


class ProjectFile(QObject):
    changed = Signal()  # its path or what it last held
    saved = Signal()

    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self.path: Path | None = None
        self.fingerprint: str | None = None  # of the file as it was last read or written here

    @property
    def name(self) -> str:
        return self.path.name if self.path else self._document.project.title_block.get("title") or tr("Untitled")

    @property
    def modified(self) -> bool:
        return not self._document.undo_stack.isClean()

    def suggested_path(self, name: str | None = None) -> Path:
        """A name without a suffix, beside the project's file if there is one."""
        stem = safe_file_name(name or (self.path.stem if self.path else self.name))
        return self.path.parent / stem if self.path else Path(stem)

    def may_leave(self) -> bool:
        """Ask about unsaved changes. Every way out of a project passes here."""
        finish_typing(self._window)
        if not self.modified:
            return True
        answers = {
            "save": (tr("Save"), Role.AcceptRole),
            "discard": (tr("Discard changes"), Role.DestructiveRole),
            "cancel": (tr("Cancel"), Role.RejectRole),
        }
        answer = prompts.ask(self._window, tr("“{name}” has changes that are not saved.", name=self.name), answers)
        return self.save() if answer == "save" else answer == "discard"

    def start(self, make: Callable[[], Project]) -> None:
        """Replace the project with one that has no file yet."""
        if self.may_leave():
            self.adopt(make(), None, None)

    def choose_and_open(self) -> None:
        if path := prompts.choose_to_open(self._window, tr("Open a project"), tr("RopeDesk projects"), SUFFIX):
            self.open(path)

    def open(self, path: Path) -> None:
        # Asked first, since the answer may be to save into this very file.
        if not self.may_leave():
            return
        try:
            self.load(path)
        except UserError as error:
            prompts.tell(self._window, error)

    def load(self, path: Path) -> None:
        fingerprint = _fingerprint(path)  # before reading: a change in between then causes a question, not a loss
        project, passed_over = open_project(path)
        self.adopt(project, path.absolute(), fingerprint)
        settings.add_recent_file(path)
        if passed_over:
            text = tr("{error}\n\nThe project is open, but what RopeDesk cannot read is not used.", error=passed_over)
            QTimer.singleShot(0, self._window, lambda: prompts.tell(self._window, text))

    def adopt(self, project: Project, path: Path | None, fingerprint: str | None, *, unsaved: bool = False) -> None:
        self.path, self.fingerprint = path, fingerprint
        self._document.load(project)
        if unsaved:
            self._document.undo_stack.resetClean()
        self.changed.emit()

    def save(self) -> bool:
        if self.path is None:
            return self.save_as()
        if _fingerprint(self.path) in (self.fingerprint, None):
            return self._write(self.path)
        answers = {
            "save_as": (tr("Save as…"), Role.AcceptRole),
            "overwrite": (tr("Overwrite"), Role.DestructiveRole),
            "cancel": (tr("Cancel"), Role.RejectRole),
        }
        text = tr(
            "Someone else has changed {path} since you opened it. Overwriting loses their changes.", path=self.path
        )
        answer = prompts.ask(self._window, text, answers)
        return self.save_as() if answer == "save_as" else answer == "overwrite" and self._write(self.path)

    def save_as(self) -> bool:
        kinds = {SUFFIX: tr("RopeDesk projects")}
        path = prompts.choose_to_save(self._window, tr("Save the project"), self.suggested_path(), kinds)
        return path is not None and self._write(path.absolute())

    def _write(self, path: Path) -> bool:
        try:
            write_project(self._document.project, path)
        except UserError as error:
            prompts.tell(self._window, error)
            return False
        self.path, self.fingerprint = path, _fingerprint(path)
        self._document.undo_stack.setClean()
        settings.add_recent_file(path)
        self.changed.emit()
        self.saved.emit()
        return True
