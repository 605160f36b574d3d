"""Messages, questions and file names: every modal prompt of the main window."""

import os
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
    if path:
        settings.remember("folder", str(path.parent))
    return path


def choose_to_open(parent: QWidget, title: str, kind: str, suffix: str) -> Path | None:
    dialog = QFileDialog(parent, title, settings.recall("folder"))
    dialog.setNameFilters([f"{kind} (*.{suffix})", f"{tr('All files')} (*)"])
    dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    path = _choose(dialog)
    dialog.deleteLater()
    return path


def choose_to_save(parent: QWidget, title: str, suggested: Path, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` names each suffix; `suggested` has none, and may have no folder. The answer ends in one of them."""
    suffixes = {f"{kind} (*.{suffix})": suffix for suffix, kind in kinds.items()}
    folder = str(suggested.parent) if suggested.is_absolute() else settings.recall("folder")
    dialog = QFileDialog(parent, title, folder)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(suffixes))
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    offered = f"{suggested.name}.{next(iter(kinds))}"
    dialog.selectFile(offered)
    while typed := _choose(dialog):
        suffix = suffixes.get(dialog.selectedNameFilter(), next(iter(kinds)))
        if typed.name == offered:  # not every system's dialog makes the name follow the filter
            path = typed.with_suffix(f".{suffix}")
        else:  # no dialog adds a suffix to “Clutch v1.2”
            path = (
                typed if typed.suffix[1:].casefold() in kinds else typed.with_name(f"{typed.name.rstrip('.')}.{suffix}")
            )
        # The dialog has asked only about the name that it was given.
        if path == typed or not os.path.lexists(path) or _may_replace(parent, path):
            break
    dialog.deleteLater()
    return path if typed else None


def _may_replace(parent: QWidget, path: Path) -> bool:
    answers = {"cancel": (tr("Cancel"), Role.RejectRole), "replace": (tr("Replace"), Role.DestructiveRole)}
    return ask(parent, tr("{path} already exists. Replace it?", path=path), answers) is not None
