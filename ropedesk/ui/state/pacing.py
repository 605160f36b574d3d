"""Slow work that follows an edit: after the answer is painted, and only for the latest of a burst."""

from collections.abc import Callable

from PySide6.QtCore import QElapsedTimer, QObject, QTimer

from ropedesk.ui.state.document import Document

_TURNS = 2  # of the event loop: one paints the answer, and in the next any waiting key is read
_LONGEST_LAG_MS = 300


class Afterwards(QObject):
    def __init__(self, document: Document, work: Callable[[], object], parent: QObject) -> None:
        super().__init__(parent)
        self._document, self._work = document, work
        self._turns = 0
        self._lag = QElapsedTimer()
        self._timer = QTimer(self, interval=0)
        self._timer.timeout.connect(self._turn)

    def ask(self) -> None:
        if not self._timer.isActive():
            self._turns = 0
            self._lag.start()
            self._timer.start()
        elif not self._lag.hasExpired(_LONGEST_LAG_MS):
            self._turns = 0
        else:  # the burst does not end
            self._run()

    def _turn(self) -> None:
        self._turns += 1
        if self._turns >= _TURNS and not self._document.has_news:
            self._run()

    def _run(self) -> None:
        self._timer.stop()
        self._work()
