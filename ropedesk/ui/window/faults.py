"""An unexpected exception: logged to a local file and shown, with the work kept."""

import sys
import threading
import traceback
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.files import MIB
from ropedesk.base.i18n import tr
from ropedesk.base.version import __version__
from ropedesk.ui.state import prompts, settings


def _log(error: BaseException) -> Path | None:
    path = settings.home() / "errors.log"
    entry = f"{datetime.now():%Y-%m-%d %H:%M:%S} RopeDesk {__version__}\n{''.join(traceback.format_exception(error))}\n"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        full = path.exists() and path.stat().st_size > MIB
        with path.open("w" if full else "a", encoding="utf-8", errors="backslashreplace") as file:
            file.write(entry)
    except OSError:
        return None
    return path


class FaultReporter(QObject):
    _raised = Signal(object)

    def __init__(self, window: QWidget, keep_work: Callable[[], object]) -> None:
        super().__init__(window)
        self._window, self._keep_work = window, keep_work
        self._showing = False
        self._last_shown = ""
        # Queued, because the fault may come from another thread or from the middle of a paint.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self.report
        threading.excepthook = lambda raised: self._raised.emit(raised.exc_value)

    def report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        self._raised.emit(error)

    def _show(self, error: BaseException) -> None:
        if isinstance(error, KeyboardInterrupt):
            self._window.close()
            return
        if isinstance(error, UserError):
            prompts.tell(self._window, error)
            return
        log, summary = _log(error), f"{type(error).__name__}: {error}"[:300]
        self._keep_work()
        # A fault in painting comes back each time its message closes.
        in_paint = any(frame.name.startswith("paint") for frame in traceback.extract_tb(error.__traceback__))
        if self._showing or (in_paint and summary == self._last_shown):
            return
        self._showing, self._last_shown = True, summary
        advice = tr(
            "RopeDesk met a fault of its own. Your work is still here, but what is shown may be out of date: "
            "save it and start RopeDesk again."
        )
        details = tr("The details are in {path}.", path=log) if log else ""
        prompts.tell(self._window, "\n\n".join(filter(None, (advice, summary, details))))
        self._showing = False
