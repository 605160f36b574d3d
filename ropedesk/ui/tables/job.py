"""Reading, solving or writing a table off the interface thread."""

import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QObject, QTimer, Signal

from ropedesk._errors import UserError
from ropedesk.exchange.cells import Progress

_POLL_MS = 30
_Answer = TypeVar("_Answer")


class _Cancelled(Exception):
    pass


class _Run:
    """All that the worker thread touches. It holds no Qt object, so a window may close under it."""

    def __init__(self, work: Callable[[Progress], object]) -> None:
        self.share = 0.0
        self.cancelled = False
        self.answer: Future[object] = Future()
        threading.Thread(target=self._work, args=(work,), name="table").start()

    def _work(self, work: Callable[[Progress], object]) -> None:
        try:
            self.answer.set_result(work(self._report))
        except Exception as error:
            self.answer.set_exception(error)

    def _report(self, share: float) -> None:
        if self.cancelled:
            raise _Cancelled
        self.share = share


class Job(QObject):
    """One piece of work at a time: starting another drops the last, so a late answer never arrives."""

    progressed = Signal(float)
    busy_changed = Signal(bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._current: tuple[_Run, Callable[[Any], None], Callable[[UserError], None]] | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.cancel)

    @property
    def busy(self) -> bool:
        return self._current is not None

    def start(
        self, work: Callable[[Progress], _Answer], done: Callable[[_Answer], None], failed: Callable[[UserError], None]
    ) -> None:
        self.cancel()
        self._current = _Run(work), done, failed
        self._timer.start()
        self.progressed.emit(0)
        self.busy_changed.emit(True)

    def cancel(self) -> None:
        if self._current:
            self._current[0].cancelled = True
            self._current = None
            self._timer.stop()
            self.busy_changed.emit(False)

    def _poll(self) -> None:
        if self._current is None:
            return
        run, done, failed = self._current
        self.progressed.emit(run.share)
        if not run.answer.done():
            return
        self.cancel()
        try:
            answer = run.answer.result()  # a fault of our own is raised here, where the window reports it
        except UserError as error:
            failed(error)
        else:
            done(answer)
