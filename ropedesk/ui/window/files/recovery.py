"""A copy of unsaved work that outlives the process.

Each window locks its own copy. A copy whose lock can be taken has lost its window, and is offered.
"""

import json
import secrets
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QDateTime, QLockFile, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.files import write_atomically
from ropedesk.base.i18n import tr
from ropedesk.project.document import Project
from ropedesk.project.file import dump_project, parse_project
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.document import Document
from ropedesk.ui.state.prompts import Role
from ropedesk.ui.window.files.project import ProjectFile

_DELAY_MS = 2000


def _lock_for(copy: Path) -> QLockFile:
    lock = QLockFile(str(copy.with_suffix(".lock")))
    lock.setStaleLockTime(0)  # only the death of its process frees a lock, never its age
    return lock


class Recovery(QObject):
    failed = Signal()  # the copy could not be written

    def __init__(self, document: Document, file: ProjectFile, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._file, self._window = document, file, window
        self._folder = settings.home() / "recovery"
        self._copy = self._folder / f"{secrets.token_hex(8)}.json"
        self._lock = _lock_for(self._copy)
        self._writer = ThreadPoolExecutor(1)  # one thread keeps writes and removals in order
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._update)
        document.changed.connect(self._schedule)
        file.changed.connect(self._update)

    def _schedule(self) -> None:
        if not self._timer.isActive():  # not restarted, or steady typing would put it off for ever
            self._timer.start()

    def _update(self) -> None:
        self._timer.stop()
        if self._file.modified:
            about = {"name": self._file.name, "path": str(self._file.path or ""), "fingerprint": self._file.fingerprint}
            self._writer.submit(self._write, self._document.project, about)
        elif self._lock.isLocked() or self._copy.exists():
            self._writer.submit(self._remove)

    def flush(self) -> bool:
        """Bring the copy up to date now, and say whether the work is safe."""
        self._update()
        self._writer.submit(lambda: None).result()
        return not self._file.modified or self._copy.exists()

    def close(self) -> None:
        """The user has saved or discarded the work."""
        self._timer.stop()
        self._writer.submit(self._remove).result()

    def _write(self, project: Project, about: dict[str, str | None]) -> None:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            if not self._lock.isLocked():
                self._lock.tryLock(0)
            write_atomically(self._copy, json.dumps({**about, "text": dump_project(project)}).encode())
        except Exception:  # whatever the cause, the user must hear that the work is not covered
            self.failed.emit()

    def _remove(self) -> None:
        with suppress(OSError):
            self._copy.unlink()
        self._lock.unlock()

    def _orphans(self) -> Iterator[Path]:
        """Newest first, each locked while it is in hand so that another new window passes it over."""
        copies = []
        with suppress(OSError):
            copies = sorted(self._folder.glob("*.json"), key=lambda copy: -copy.stat().st_mtime)
        for copy in copies:
            lock = _lock_for(copy)
            if copy != self._copy and lock.tryLock(0):
                try:
                    if copy.exists():
                        yield copy
                finally:
                    lock.unlock()

    def offer(self) -> bool:
        """Offer lost work until some is recovered. Says whether there was any."""
        found = False
        for copy in self._orphans():
            found = True
            if self._offer(copy):
                break
        return found

    def _offer(self, copy: Path) -> bool:
        answers = {
            "recover": (tr("Recover"), Role.AcceptRole),
            "discard": (tr("Discard it"), Role.DestructiveRole),
            "later": (tr("Later"), Role.RejectRole),
        }
        try:
            kept = json.loads(copy.read_bytes())
            project = parse_project(kept["text"].encode(), copy.name, lenient=True)
            path, fingerprint = Path(kept["path"]) if kept["path"] else None, kept["fingerprint"]
            when = QDateTime.fromSecsSinceEpoch(int(copy.stat().st_mtime)).toString("yyyy-MM-dd HH:mm")
            text = tr(
                "RopeDesk stopped with unsaved work on “{name}”, last changed {when}.", name=kept["name"], when=when
            )
        except (OSError, UserError, ValueError, LookupError, TypeError, AttributeError):
            aside = copy.with_suffix(".damaged")
            with suppress(OSError):
                copy.rename(aside)
            prompts.tell(
                self._window, tr("Some unsaved work could not be read back. It is kept as {path}.", path=aside)
            )
            return False
        answer = prompts.ask(self._window, text, answers)
        recovered = answer == "recover" and self._file.may_leave()
        if recovered:
            self._file.adopt(project, path, fingerprint, unsaved=True)
        if answer == "discard" or (recovered and self.flush()):
            with suppress(OSError):
                copy.unlink()
        return recovered
