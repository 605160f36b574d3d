"""Waiting for work that may be long, behind a dialog with progress and Cancel."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import tr
from ropedesk.base.progress import Progress
from ropedesk.ui.state.jobs import CancelledError, JobRunner
from ropedesk.ui.widgets.labels import plain_label

_Answer = TypeVar("_Answer")


def wait_for(parent: QWidget, title: str, work: Callable[[Progress], _Answer]) -> _Answer:
    """Raises `CancelledError` on Cancel. The dialog is modal, so nothing changes under the work."""
    dialog, bar, buttons = QDialog(parent), QProgressBar(), QDialogButtonBox()
    dialog.setWindowTitle("RopeDesk")
    dialog.setMinimumWidth(340)
    buttons.addButton(tr("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.rejected.connect(dialog.reject)
    column = QVBoxLayout(dialog)
    for widget in (plain_label(title), bar, buttons):
        column.addWidget(widget)
    answers: list[_Answer] = []
    errors: list[UserError] = []
    runner = JobRunner(dialog)
    runner.progressed.connect(lambda share: bar.setValue(round(100 * share)))
    runner.answered.connect(answers.append)
    runner.refused.connect(errors.append)
    for ending in (runner.answered, runner.refused, runner.broke):
        ending.connect(dialog.accept)
    runner.start(work)
    dialog.exec()
    runner.cancel()
    dialog.deleteLater()
    if errors:
        raise errors[0]
    if not answers:
        raise CancelledError
    return answers[0]
