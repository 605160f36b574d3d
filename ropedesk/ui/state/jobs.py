"""Long work off the interface thread. Only the latest job's answer is ever delivered."""

import gc
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from ropedesk.base.errors import UserError
from ropedesk.base.progress import Progress

Work = Callable[[Progress], object]  # must not touch Qt
_POLL_MS = 15

_one_at_a_time = threading.Lock()


class CancelledError(Exception):
    pass


@contextmanager
def _no_collection() -> Iterator[None]:
    """The garbage collector runs in whichever thread wakes it, and Qt objects must not die outside their own."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


class _Job(threading.Thread):
    """Knows nothing of Qt, so whoever started it may be deleted at any time."""

    def __init__(self, work: Work) -> None:
        super().__init__(name="study")
        self._work = work
        self.cancelled = False
        self.share = 0.0
        self.answer: object = None
        self.error: Exception | None = None

    def run(self) -> None:
        with _one_at_a_time, _no_collection():
            try:
                self._progress(0)
                self.answer = self._work(self._progress)
            except CancelledError:
                pass
            except Exception as error:
                self.error = error

    def _progress(self, share: float) -> None:
        if self.cancelled or not threading.main_thread().is_alive():
            raise CancelledError
        self.share = share


def _cancel(jobs: list[_Job]) -> None:
    while jobs:
        jobs.pop().cancelled = True


class JobRunner(QObject):
    progressed = Signal(float)
    answered = Signal(object)
    refused = Signal(object)  # a `UserError`
    broke = Signal()  # just before a fault of the product's own is raised

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._latest: list[_Job] = []  # at most one; a list, so that it outlives this object
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._look)
        self.destroyed.connect(partial(_cancel, self._latest))

    @property
    def busy(self) -> bool:
        return bool(self._latest)

    def start(self, work: Work) -> None:
        self.cancel()
        self._latest.append(_Job(work))
        self._latest[0].start()
        self._poll.start()

    def cancel(self) -> None:
        _cancel(self._latest)
        self._poll.stop()

    def _look(self) -> None:
        job = self._latest[0]
        if job.is_alive():
            self.progressed.emit(job.share)
            return
        self.cancel()
        if job.error is None:
            self.answered.emit(job.answer)
        elif isinstance(job.error, UserError):
            self.refused.emit(job.error)
        else:
            self.broke.emit()
            raise job.error
