"""The duty's fields, each under its name and beside its unit."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QToolButton, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input, Pick
from ropedesk.calc.display import shown_unit
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.ui.inputs.field_text import field_text
from ropedesk.ui.inputs.pickers import picker_menu
from ropedesk.ui.studies.fields import Chooser, ValueField
from ropedesk.ui.widgets.labels import plain_label, tooltip
from ropedesk.ui.widgets.theme import theme

_FIELD_WIDTH = 104


class Entry(QWidget):
    """One input, or either of two that say the same, such as a power and a torque."""

    edited, committed = Signal(), Signal()

    def __init__(self, mechanism: Mechanism, key: str, inputs: Mapping[str, object]) -> None:
        super().__init__()
        self._either = [mechanism.input(each) for each in (key, mechanism.counterpart(key)) if each]
        self.declared = next((each for each in self._either if each.key in inputs), self._either[0])
        self.field = ValueField(self.declared, str(self.declared.label))
        self.field.setFixedWidth(_FIELD_WIDTH)
        self._unit = plain_label(colour=theme().muted, wrap=False)
        self.picker = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        self.heading: QWidget = plain_label(self.declared.label)
        if len(self._either) > 1:
            self.heading = chooser = Chooser(tr("Given as"), ((each.key, each.label) for each in self._either))
            chooser.choose(self.declared.key)
            chooser.activated.connect(self._switch)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.field, self._unit, self.picker):
            row.addWidget(widget)
        row.addStretch()
        self.field.textEdited.connect(self.edited)
        self.field.committed.connect(self.committed)
        self._show(inputs.get(self.declared.key))

    def values(self) -> dict[str, object]:
        """None removes an input."""
        return {**dict.fromkeys(each.key for each in self._either), self.declared.key: self.field.typed()}

    def _show(self, raw: object) -> None:
        declared = self.declared
        self.field.show_value(declared, raw)
        self.field.setAccessibleName(str(declared.label))
        self.field.setToolTip(tooltip(declared.help))
        self.field.setPlaceholderText("" if len(self._either) > 1 else _when_empty(declared))
        self._unit.setText(shown_unit(declared.unit).label)
        self.picker.setVisible(declared.catalogue is not None)
        if declared.catalogue:
            self.picker.setText(str(declared.catalogue.title))
            self.picker.setMenu(picker_menu(declared, self._pick, self))

    def _switch(self, index: int) -> None:
        if self._either[index] is not self.declared:
            self.declared = self._either[index]
            self._show(None)
            self.edited.emit()

    def _pick(self, pick: Pick | None) -> None:
        self.field.show_value(self.declared, pick and pick.value)
        self.edited.emit()
        self.committed.emit()


def _when_empty(declared: Input) -> str:
    if declared.auto:
        return tr("auto")
    return tr("if known") if declared.optional else field_text(declared, None)


class DutyForm(QWidget):
    def __init__(self, mechanism: Mechanism, rows: Sequence[Sequence[str]], inputs: Mapping[str, object]) -> None:
        super().__init__()
        self.entries: list[Entry] = []
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(18)
        grid.setVerticalSpacing(3)
        for row, keys in enumerate(rows):
            for column, key in enumerate(keys):
                self.entries.append(entry := Entry(mechanism, key, inputs))
                grid.addWidget(entry.heading, 2 * row, column)
                grid.addWidget(entry, 2 * row + 1, column)
                grid.setColumnStretch(column, 1)

    def values(self) -> dict[str, object]:
        return {key: raw for entry in self.entries for key, raw in entry.values().items()}

    def field(self, key: str) -> ValueField | None:
        return next((entry.field for entry in self.entries if key in entry.values()), None)
