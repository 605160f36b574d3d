"""Reading, solving or writing a table in the background, each with its own ending."""

from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Signal

from ropedesk.base.errors import UserError
from ropedesk.base.progress import Progress
from ropedesk.ui.state.jobs import JobRunner

_Answer = TypeVar("_Answer")


class Job(JobRunner):
    busy_changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._done: Callable[[Any], None]
        self._failed: Callable[[UserError], None]
        self.answered.connect(self._answer)
        self.refused.connect(self._refuse)

    def run(
        self, work: Callable[[Progress], _Answer], done: Callable[[_Answer], None], failed: Callable[[UserError], None]
    ) -> None:
        self._done, self._failed = done, failed
        self.start(work)
        self.progressed.emit(0)
        self.busy_changed.emit()

    def cancel(self) -> None:
        super().cancel()
        self.busy_changed.emit()

    def _answer(self, answer: object) -> None:
        self._done(answer)

    def _refuse(self, error: UserError) -> None:
        self._failed(error)
