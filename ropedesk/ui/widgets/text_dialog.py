"""A form of text fields, for the title block and for a design's name and notes."""

from collections.abc import Callable, Mapping

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from ropedesk.ui.widgets.labels import plain_buttons, plain_label
from ropedesk.ui.widgets.theme import theme

_LONG_FIELD = "notes"


class TextDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        title: str,
        labels: Mapping[str, object],
        values: Mapping[str, str],
        objection: Callable[[Mapping[str, str]], str] = lambda values: "",
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self._objection, self._given = objection, values
        self.fields: dict[str, QLineEdit | QPlainTextEdit] = {}
        form = QFormLayout(self)
        for key, label in labels.items():
            field: QLineEdit | QPlainTextEdit
            if key == _LONG_FIELD:
                field = QPlainTextEdit(values.get(key, ""))
                field.setTabChangesFocus(True)
            else:
                field = QLineEdit(values.get(key, ""))
                field.selectAll()
            self.fields[key] = field
            form.addRow(str(label), field)
        self._first_shown = self._texts()
        self.problem = plain_label(colour=theme().bad)
        form.addRow(self.problem)
        buttons = plain_buttons(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)
        self.setMinimumWidth(520)

    def _texts(self) -> dict[str, str]:
        return {key: f.text() if isinstance(f, QLineEdit) else f.toPlainText() for key, f in self.fields.items()}

    def values(self) -> dict[str, str]:
        """A field that was left alone keeps its text exactly; Qt would change its no-break spaces."""
        texts = self._texts().items()
        return {key: self._given.get(key, "") if text == self._first_shown[key] else text for key, text in texts}

    def accept(self) -> None:
        self.problem.setText(self._objection(self.values()))
        if not self.problem.text():
            super().accept()

    def ask(self) -> dict[str, str] | None:
        values = self.values() if self.exec() else None
        self.deleteLater()
        return values
