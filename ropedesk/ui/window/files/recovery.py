"""A copy of unsaved work that outlives the process.

Each window locks its own copy. Every copy is offered, unless a window on this computer is known to hold its lock.
"""

import json
import os
import secrets
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QDateTime, QLockFile, QObject, QSysInfo, QTimer, Signal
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


def _other_computer(lock: QLockFile) -> str | None:
    """Whose a lock is: None for this computer's, and no name if the lock cannot be read."""
    process, computer, _ = lock.getLockInfo()
    # On Windows Qt signs a lock with the short name in capitals, which need not be the host's name.
    own = QSysInfo.machineHostName(), os.environ.get("COMPUTERNAME")
    return None if process > 0 and computer in own else computer


def _changed(copy: Path) -> float:
    try:
        return copy.stat().st_mtime
    except OSError:
        return 0


def _question(name: str, when: str, computer: str) -> str:
    if not computer:
        return tr("RopeDesk stopped with unsaved work on “{name}”, last changed {when}.", name=name, when=when)
    return tr(
        "There is unsaved work on “{name}” from the computer {computer}, last changed {when}. It may still be open "
        "there.",
        name=name,
        computer=computer,
        when=when,
    )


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

    def _orphans(self) -> Iterator[tuple[Path, str]]:
        """Newest first, with the other computer that locked each, if any.

        Each is locked, where it can be, while it is in hand, so that another new window passes it over.
        """
        copies = []
        with suppress(OSError):
            copies = sorted(set(self._folder.glob("*.json")) - {self._copy}, key=_changed, reverse=True)
        for copy in copies:
            lock = _lock_for(copy)
            computer = "" if lock.tryLock(0) else _other_computer(lock)
            # Qt never calls a lock stale that is empty or another computer's, which may even have this one's name.
            # The system refuses to remove one that a running window holds.
            if not (computer or lock.isLocked()) and lock.removeStaleLockFile():
                lock.tryLock(0)
            if computer is None and not lock.isLocked():
                continue
            try:
                if copy.exists():
                    yield copy, computer or ""
            finally:
                lock.unlock()
                if not copy.exists():
                    lock.removeStaleLockFile()

    def offer(self) -> bool:
        """Offer lost work until some is recovered. Says whether there was any."""
        found = False
        for copy, computer in self._orphans():
            found = True
            if self._offer(copy, computer):
                break
        return found

    def _offer(self, copy: Path, computer: str) -> bool:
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
            text = _question(kept["name"], when, computer)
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
