"""The search for a standard part that a design needs, such as a clutch's spring."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QVBoxLayout, QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input, Variable
from ropedesk.calc.display import Quantity, shown_unit
from ropedesk.mechanisms.mechanism import Companion
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import Design
from ropedesk.studies.companion import Part, Scan, scan_parts
from ropedesk.studies.wording import check_names, counted, explained
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.studies.fields import Chooser, ValueField
from ropedesk.ui.studies.tables import CellTable
from ropedesk.ui.widgets.labels import plain_buttons, plain_label

_MOST_ROWS = 200


def open_companion(state: DesignState, parent: QWidget) -> None:
    if state.solution and state.mechanism.companion:
        dialog = CompanionDialog(state, state.solution, state.mechanism.companion, parent)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.open()


class CompanionDialog(QDialog):
    """A scan takes a few hundredths of a second, so it needs no thread."""

    def __init__(self, state: DesignState, solution: Solution, companion: Companion, parent: QWidget | None) -> None:
        super().__init__(parent)
        self._state, self._solution, self._companion = state, solution, companion
        self._parts: list[Part] = []
        self.fields: dict[str, ValueField | Chooser] = {}
        self.order = Chooser(tr("Order"), companion.orders.items())
        self.table = CellTable(str(companion.label), whole_rows=True)
        self.summary = plain_label()
        buttons = plain_buttons(QDialogButtonBox.StandardButton.Cancel)
        self.add_button = buttons.addButton(tr("Add and use"), QDialogButtonBox.ButtonRole.AcceptRole)
        column = QVBoxLayout(self)
        column.addWidget(plain_label(companion.purpose(solution)))
        column.addLayout(self._controls())
        for widget in (self.table, self.summary, buttons):
            column.addWidget(widget)
        self.setWindowTitle(str(companion.label))
        self.resize(780, 540)
        self.order.activated.connect(self._scan)
        self.table.doubleClicked.connect(self.accept)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        # The list is for this very design, as it stands.
        state.changed.connect(self.reject)
        state.destroyed.connect(self.reject)
        self._scan()

    def accept(self) -> None:
        if not self._parts:
            return
        part, mechanism = self._parts[max(self.table.currentIndex().row(), 0)], self._companion.mechanism
        document, design = self._state.document, self._state.design
        notes = tr("Chosen for “{name}”.", name=design.name)
        added = Design(document.project.free_name(str(mechanism.starter.name)), mechanism, part.inputs, notes=notes)
        project = document.project.with_design(design.with_inputs(part.gives)).with_design(added)
        self._state.changed.disconnect(self.reject)
        super().accept()
        document.edit(project, str(self._companion.label), design=design.identity)

    def _controls(self) -> QHBoxLayout:
        row = QHBoxLayout()
        for key, value in self._companion.choices(self._solution).items():
            declared = self._companion.mechanism.input(key)
            row.addWidget(plain_label(declared.label, wrap=False))
            if declared.choices:
                self.fields[key] = chooser = Chooser(str(declared.label), declared.choices.items())
                chooser.choose(str(value))
                chooser.activated.connect(self._scan)
                row.addWidget(chooser)
            else:
                self.fields[key] = field = ValueField(declared, str(declared.label))
                field.show_value(declared, value)
                field.textEdited.connect(self._scan)
                row.addWidget(field)
                row.addWidget(plain_label(shown_unit(declared.unit).label, wrap=False))
            row.addSpacing(12)
        row.addStretch()
        row.addWidget(self.order)
        return row

    def _scan(self) -> None:
        companion, mechanism = self._companion, self._companion.mechanism
        choices = {
            key: field.typed() if isinstance(field, ValueField) else field.key for key, field in self.fields.items()
        }
        try:
            scan = scan_parts(self._solution, companion, choices, self.order.key)
            self._parts, summary = scan.parts[:_MOST_ROWS], self._summary(scan)
        except UserError as error:
            self._parts, summary = [], explained(mechanism, error)
        named: dict[str, Input | Variable] = {**mechanism.result_by_key, **mechanism.input_by_key}
        columns = [named[key] for key in companion.columns]
        headings = *(str(column.label) for column in columns), tr("This design with it")
        rows = (
            (*(str(Quantity(part.figures[column.key], column.unit)) for column in columns), str(part.verdict.label))
            for part in self._parts
        )
        self.table.show_table((headings, *rows))
        self.table.selectRow(0)
        self.summary.setText(summary)
        self.add_button.setEnabled(bool(self._parts))

    def _summary(self, scan: Scan) -> str:
        words = tr(
            "Scanned: {scanned}. Match and pass: {found}.",
            scanned=counted(scan.scanned),
            found=counted(len(scan.parts)),
        )
        if len(scan.parts) > _MOST_ROWS:
            return words + " " + tr("The first {count} are listed.", count=_MOST_ROWS)
        if scan.blocking:
            checks = check_names(self._companion.mechanism, scan.blocking)
            return words + " " + tr("Those that match are stopped by: {checks}.", checks=checks)
        return words
