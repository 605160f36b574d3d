"""The open project, and the one door through which it changes."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from ropedesk.project.document import Project

_MERGEABLE = 1
_MOST_UNDO_STEPS = 1000  # keeps memory flat over a long day


class Document(QObject):
    """`project` changes at once. `changed` tells of typing and dragging only when the waiting keys have been read,
    so that a burst of them is solved and shown once."""

    changed = Signal()

    def __init__(self, project: Project, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.touched: int | None = None  # the identity of the design that the last change was to
        # By a design's identity and a study's kind: settings that are not kept, but must outlast their widgets.
        self.drafts: dict[tuple[int, str], Mapping[str, Any]] = {}
        self.undo_stack.setUndoLimit(_MOST_UNDO_STEPS)
        self._project = project
        self._gesture_count = 0
        self._in_gesture = False
        self._news = QTimer(self, singleShot=True, interval=0)
        self._news.timeout.connect(self.changed)

    @property
    def project(self) -> Project:
        return self._project

    @property
    def has_news(self) -> bool:
        """Whether there is an edit that `changed` has yet to tell of."""
        return self._news.isActive()

    def tell_news(self) -> None:
        if self.has_news:
            self._news.stop()
            self.changed.emit()

    def edit(self, project: Project, text: str, *, design: int | None = None, gesture: str | None = None) -> None:
        """Make one undo step. Edits in a row with the same `gesture` join, until `end_gesture`."""
        same_designs = [d.identity for d in project.designs] == [d.identity for d in self._project.designs]
        if project != self._project or not same_designs:
            joins = None if gesture is None else (self._gesture_count, design, gesture)
            self._in_gesture = gesture is not None
            self.undo_stack.push(_Edit(self, project, text, design, joins))

    def end_gesture(self) -> None:
        self._gesture_count += 1

    def load(self, project: Project) -> None:
        """Start afresh, with no history."""
        self.undo_stack.clear()
        self.drafts.clear()
        self._show(project, None)

    def _show(self, project: Project, design: int | None) -> None:
        # The history keeps only inputs: a solution is far larger, and is quickly found again.
        shown = set(map(id, project.designs))
        for old in self._project.designs:
            if id(old) not in shown:
                old.forget_solution()
        self._project, self.touched = project, design
        may_wait, self._in_gesture = self._in_gesture, False
        self._news.start()
        if not may_wait:
            self.tell_news()


class _Edit(QUndoCommand):
    def __init__(self, document: Document, after: Project, text: str, design: int | None, gesture: object) -> None:
        super().__init__(text)
        self._document, self._design, self._gesture = document, design, gesture
        self._before, self._after = document.project, after

    def id(self) -> int:
        return -1 if self._gesture is None else _MERGEABLE

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._gesture != self._gesture:
            return False
        self._after = other._after
        self.setObsolete(self._after == self._before)
        return True

    def redo(self) -> None:
        self._document._show(self._after, self._design)

    def undo(self) -> None:
        self._document._show(self._before, self._design)
