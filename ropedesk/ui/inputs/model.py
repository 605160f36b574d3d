"""A design's inputs as a Qt item model: a row for each, and every `setData` an undo command."""

import math
from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import Input, Pick, Value
from ropedesk.calc.display import NO_VALUE
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.values import read_value
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.ui.inputs.field_text import number_text
from ropedesk.ui.state.design import DesignState

Index = QModelIndex | QPersistentModelIndex
METHOD = "method"
ENTRY_ROLE = Qt.ItemDataRole.UserRole
_ROOT = QModelIndex()


@dataclass(frozen=True)
class Entry:
    """All that an editor shows of one input."""

    raw: object
    value: Value | None  # in use: typed, default or auto; None if there is none
    error: str
    placeholder: str
    pick: str


def _method_input(mechanism: Mechanism) -> Input:
    return Input(
        key=METHOD,
        label=Text("Method"),
        help=Text(
            "The method that sizes the part and heads the report. Published is the paper's; refined works the "
            "same problem from statics and dynamics. Both are always shown."
        ),
        group=Text(""),
        choices={method: METHOD_LABELS[method] for method in mechanism.methods},
        default=mechanism.methods[0],
    )


class InputModel(QAbstractListModel):
    def __init__(self, state: DesignState, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state = state
        self.inputs = (_method_input(state.mechanism), *state.mechanism.inputs)
        self.entries = self._read_entries()
        state.changed.connect(self._follow)

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.inputs)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable if index.isValid() else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if not index.isValid():
            return None
        if role == Qt.ItemDataRole.DisplayRole:
            return str(self.inputs[index.row()].label)
        if role == Qt.ItemDataRole.EditRole:
            return self.entries[index.row()].raw
        return self.entries[index.row()] if role == ENTRY_ROLE else None

    def setData(self, index: Index, value: Any, role: int = Qt.ItemDataRole.EditRole) -> bool:
        """`value` is a raw value, None for the default, or a catalogue's `Pick`."""
        if not index.isValid() or role != Qt.ItemDataRole.EditRole:
            return False
        declared, design = self.inputs[index.row()], self.state.design
        text = tr("Change “{label}”", label=declared.label)
        if declared.key == METHOD:
            self.state.edit(replace(design, method=value), text)
        elif isinstance(value, Pick):
            self.state.edit(design.with_pick(declared.key, value), text)
        else:
            self.state.set_inputs({declared.key: value}, text, declared.key if declared.is_number else None)
        return True

    def _follow(self) -> None:
        before, self.entries = self.entries, self._read_entries()
        for row, (old, new) in enumerate(zip(before, self.entries, strict=True)):
            if old != new:
                self.dataChanged.emit(self.index(row), self.index(row))

    def _read_entries(self) -> list[Entry]:
        errors = {error.key: str(error.reason) for error in self.state.design.errors}
        return [self._entry(declared, errors.get(declared.key, "")) for declared in self.inputs]

    def _entry(self, declared: Input, error: str) -> Entry:
        design = self.state.design
        raw = design.method if declared.key == METHOD else design.inputs.get(declared.key)
        try:
            value = read_value(declared, raw)
        except UserError:
            return Entry(raw, None, error, "", "")
        if isinstance(value, float) and not math.isfinite(value):
            return Entry(raw, None, error, "", "")
        placeholder = tr("none") if declared.optional else ""
        if value is None and (declared.auto or design.mechanism.counterpart(declared.key) in design.inputs):
            value, shown = self._worked_out(declared)
            placeholder = tr("auto {value}", value=shown).strip() if shown or declared.auto else NO_VALUE
        elif value is None and declared.default is not None:
            value = declared.default
            placeholder = number_text(float(value), declared.unit) if declared.is_number else ""
        pick = design.picks.get(declared.key)
        picked = pick.name if pick and isinstance(value, float) and math.isclose(pick.value, value) else ""
        return Entry(raw, value, error, placeholder, picked)

    def _worked_out(self, declared: Input) -> tuple[float | None, str]:
        """The value that the solver found for an input left empty, and that value as it is shown."""
        solution = self.state.solution
        if solution is None or (value := solution.chosen.values.get(declared.key)) is None:
            return None, ""
        return value, solution.quantity(declared.key).number
