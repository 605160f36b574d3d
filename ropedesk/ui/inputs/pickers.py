"""A catalogue's menu, and the dialog for a user's own rows."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtGui import QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHeaderView, QMenu, QVBoxLayout, QWidget

from ropedesk.base.errors import InputError, UserError
from ropedesk.base.i18n import Text, tr
from ropedesk.calc.declarations import Catalogue, Input, Pick
from ropedesk.calc.display import Quantity, shown_unit
from ropedesk.calc.units import MM, Unit
from ropedesk.calc.values import require_in_range
from ropedesk.ui.inputs.field_text import number_text, read_number
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.widgets.labels import menu_text, plain_buttons, plain_label
from ropedesk.ui.widgets.table_view import TableView


def picker_menu(declared: Input, choose: Callable[[Pick | None], object], parent: QWidget) -> QMenu:
    """`choose` gets a row, or None for auto."""
    catalogue = declared.catalogue
    assert catalogue
    menu = QMenu(parent)
    if declared.auto:
        menu.addAction(tr("Auto"), partial(choose, None))
        menu.addSeparator()
    for heading, picks in catalogue.groups().items():
        steels: dict[object, list[Pick]] = {}
        for pick in picks:
            steels.setdefault(pick.name if catalogue.band_result else pick, []).append(pick)
        group = menu.addMenu(menu_text(heading)) if heading else menu
        for bands in steels.values():
            _add_entry(group, declared, bands, choose)
    if catalogue.add_own:
        menu.addSeparator()
        for pick in settings.own_picks(catalogue.key):
            _add_entry(menu, declared, [pick], choose)
        menu.addAction(str(catalogue.add_own), lambda: OwnRowsDialog(declared, catalogue, parent).exec())
    return menu


def _add_entry(menu: QMenu, declared: Input, bands: Sequence[Pick], choose: Callable[[Pick], object]) -> None:
    """One entry for all of a steel's bands. It picks the thinnest, which gives way to the one for the size."""
    bands = sorted(bands, key=lambda pick: pick.over or 0)
    thinnest, thickest = bands[0], bands[-1]
    name, value = menu_text(thinnest.name), str(Quantity(thickest.value, declared.unit))
    if thickest.up_to is not None:
        name += f", Ø{Quantity(thinnest.over or 0, MM).number}–{Quantity(thickest.up_to, MM)}"
    if thinnest.value != thickest.value:
        value = f"{Quantity(thinnest.value, declared.unit).number}–{value}"
    menu.addAction(f"{name}\t{value}", partial(choose, thinnest))


def _heading(label: object, unit: Unit) -> str:
    return f"{label}, {shown_unit(unit).label}" if unit.key else str(label)


class OwnRowsDialog(QDialog):
    def __init__(self, declared: Input, catalogue: Catalogue, parent: QWidget) -> None:
        super().__init__(parent)
        self._declared, self._catalogue = declared, catalogue
        self.setWindowTitle(str(catalogue.add_own).rstrip("…"))
        self._units = [declared.unit, MM, MM] if catalogue.band_result else [declared.unit]
        labels = (declared.label, tr("Diameter over"), tr("Diameter up to"))
        self.model = QStandardItemModel(self)
        self.model.setHorizontalHeaderLabels([tr("Name"), *map(_heading, labels, self._units)])
        # What each number cell first shows, so that one left alone keeps its exact value in any units.
        self._exact: dict[tuple[int, str], float] = {}
        for pick in settings.own_picks(catalogue.key):
            self._add_row(pick.name, (pick.value, pick.over, pick.up_to))
        self._table = TableView()
        self._table.setModel(self.model)
        self._table.setTabKeyNavigation(False)
        self._table.verticalHeader().hide()
        self._table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self._table.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        buttons = plain_buttons(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(tr("Add"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(self._add_empty_row)
        buttons.addButton(tr("Remove"), QDialogButtonBox.ButtonRole.ResetRole).clicked.connect(self._remove_row)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label(tr("These rows are kept on this computer and offered in every project.")))
        layout.addWidget(self._table)
        layout.addWidget(buttons)
        self.resize(680, 320)
        if not self.model.rowCount():
            self._add_empty_row()

    def _add_row(self, name: str, values: Sequence[float | None]) -> None:
        texts = [name]
        for column, (value, unit) in enumerate(zip(values, self._units, strict=False)):
            texts.append("" if value is None else number_text(value, unit))
            if value is not None:
                self._exact[column, texts[-1]] = value
        self.model.appendRow([QStandardItem(text) for text in texts])

    def _add_empty_row(self) -> None:
        self._add_row("", (None, None, None))
        self._table.setCurrentIndex(self.model.index(self.model.rowCount() - 1, 0))
        self._table.setFocus()

    def _remove_row(self) -> None:
        self.model.removeRow(self._table.currentIndex().row())

    def accept(self) -> None:
        self._table.setFocus()  # commits a cell that is still being edited
        columns = range(self.model.columnCount())
        rows = [[self.model.item(row, n).text().strip() for n in columns] for row in range(self.model.rowCount())]
        try:
            picks = [self._read_row(number, *row) for number, row in enumerate(rows, 1) if any(row)]
            settings.save_own_picks(self._catalogue.key, picks)
        except UserError as error:
            prompts.tell(self, error)
        else:
            super().accept()

    def _read_row(self, number: int, name: str, *texts: str) -> Pick:
        try:
            value, over, up_to, *_ = (*(self._read_cell(*cell) for cell in enumerate(texts)), None, None)
            if not name or value is None:
                raise UserError(Text("Give a name and a value."))
            require_in_range(self._declared, value)
            if (over, up_to) != (None, None) and (up_to is None or not 0 <= (over or 0) < up_to):
                raise UserError(Text("The band of diameters must end above where it starts."))
        except UserError as error:
            reason = error.reason if isinstance(error, InputError) else error.text
            raise UserError(Text("Row {row}: {reason}", row=number, reason=reason)) from error
        return Pick(name, value, over, up_to)

    def _read_cell(self, column: int, text: str) -> float | None:
        if not text or (column, text) in self._exact:
            return self._exact.get((column, text))
        unit = self._units[column]
        return read_number(unit, text).value(unit, shown_unit(unit))
