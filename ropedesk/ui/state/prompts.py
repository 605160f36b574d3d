"""Messages, questions and file names: every modal prompt of the main window."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from ropedesk.base.i18n import tr
from ropedesk.ui.state import settings

Role = QMessageBox.ButtonRole


def _box(parent: QWidget | None, kind: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(kind, "RopeDesk", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return box


def tell(parent: QWidget | None, text: object, *, problem: bool = True) -> None:
    box = _box(parent, QMessageBox.Icon.Warning if problem else QMessageBox.Icon.Information, str(text))
    box.addButton(QMessageBox.StandardButton.Ok).setIcon(QIcon())
    box.exec()
    box.deleteLater()


def ask(parent: QWidget, text: str, answers: Mapping[str, tuple[str, Role]], *, problem: bool = True) -> str | None:
    """The key of the chosen answer, or None for the one that rejects. The first is the default."""
    box = _box(parent, QMessageBox.Icon.Warning if problem else QMessageBox.Icon.Information, text)
    buttons = {key: box.addButton(label, role) for key, (label, role) in answers.items()}
    box.setDefaultButton(next(iter(buttons.values())))
    box.exec()
    chosen = [key for key, button in buttons.items() if button is box.clickedButton()]
    box.deleteLater()
    return chosen[0] if chosen and answers[chosen[0]][1] != Role.RejectRole else None


def _choose(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if path:
        settings.remember("folder", str(path.parent))
    return path


def choose_to_open(parent: QWidget, title: str, kind: str, suffix: str) -> Path | None:
    dialog = QFileDialog(parent, title, settings.recall("folder"))
    dialog.setNameFilters([f"{kind} (*.{suffix})", f"{tr('All files')} (*)"])
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    return _choose(dialog)


def choose_to_save(parent: QWidget, title: str, suggested: Path, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` names each suffix; `suggested` has none, and may have no folder."""
    suffixes = {f"{kind} (*.{suffix})": suffix for suffix, kind in kinds.items()}
    folder = str(suggested.parent) if suggested.is_absolute() else settings.recall("folder")
    dialog = QFileDialog(parent, title, folder)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    # The dialog adds the suffix itself, so that it asks before replacing the file that is really written.
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    dialog.selectFile(f"{suggested.name}.{next(iter(kinds))}")
    return _choose(dialog)
