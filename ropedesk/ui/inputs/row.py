"""One input's row: label, symbol, editor, unit, range bar, and a line that says what is wrong or was read."""

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.display import shown_unit
from ropedesk.calc.symbols import symbol_html
from ropedesk.ui.inputs.editors import NumberField, editor_for
from ropedesk.ui.inputs.model import InputModel
from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.labels import plain_label, set_colour, tooltip
from ropedesk.ui.widgets.theme import theme

COLUMNS, LINES = 5, 2
_FIELD_WIDTH, _FIELD_HEIGHT = 88, 22
_LEGIBLE_SUBSCRIPT = '<sub style="font-size: 15px">'  # Qt takes two thirds of this


class InputRow(QObject):
    """Takes `LINES` lines of the grid, from `line`."""

    def __init__(self, model: InputModel, row: int, grid: QGridLayout, line: int, bar: QWidget | None) -> None:
        super().__init__(model)
        self._model, self._row, self._shown = model, row, True
        self.declared = declared = model.inputs[row]
        self.editor = editor_for(declared)
        self.editor.setFixedHeight(_FIELD_HEIGHT)
        self.remark = plain_label()
        self.remark.setContentsMargins(12, 0, 0, 2)
        label = plain_label(declared.label)
        self._widgets: list[QWidget] = [label, self.editor]
        grid.addWidget(label, line, 0)
        grid.addWidget(self.remark, line + 1, 0, 1, COLUMNS)
        if isinstance(self.editor, NumberField):
            self._add_number_parts(self.editor, grid, line, bar)
        else:
            grid.addWidget(self.editor, line, 2, 1, COLUMNS - 2)
        for widget in (label, self.editor):
            widget.setToolTip(tooltip(declared.help))

    def _add_number_parts(self, field: NumberField, grid: QGridLayout, line: int, bar: QWidget | None) -> None:
        field.setFixedWidth(_FIELD_WIDTH)
        field.finished.connect(self._finish)
        field.entry_wanted.connect(self._model.state.document.tell_news)
        symbol = QLabel(symbol_html(self.declared.symbol).replace("<sub>", _LEGIBLE_SUBSCRIPT))
        symbol.setTextFormat(Qt.TextFormat.RichText)
        unit = plain_label(shown_unit(self.declared.unit).label, colour=theme().muted, wrap=False)
        for column, widget in enumerate((symbol, field, unit, bar), 1):
            if widget:
                grid.addWidget(widget, line, column)
                self._widgets.append(widget)
        if catalogue := self.declared.catalogue:
            opener = field.addAction(icon("down", theme().muted), QLineEdit.ActionPosition.TrailingPosition)
            opener.setToolTip(tr("{title} (F4)", title=catalogue.title))
            opener.triggered.connect(self._open_picker)
            field.list_wanted.connect(self._open_picker)

    def set_shown(self, shown: bool) -> None:
        self._shown = shown
        for widget in self._widgets:
            widget.setVisible(shown)
        self.show_remark()

    def show_remark(self) -> None:
        entry = self._model.entries[self._row]
        reading = self.editor.reading() if isinstance(self.editor, NumberField) else ""
        text = f"{reading} {entry.error}".strip() or entry.pick
        colour = theme().bad if entry.error else theme().accent if reading else theme().muted
        self.remark.setText(text)
        set_colour(self.remark, QPalette.ColorRole.WindowText, colour)
        self.remark.setVisible(self._shown and bool(text))

    def _finish(self) -> None:
        self._model.state.document.end_gesture()
        self.show_remark()

    def _open_picker(self) -> None:
        from ropedesk.ui.inputs.pickers import picker_menu

        self.editor.setFocus()
        menu = picker_menu(
            self.declared, lambda pick: self._model.setData(self._model.index(self._row), pick), self.editor.window()
        )
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(self.editor.mapToGlobal(self.editor.rect().bottomLeft()))
