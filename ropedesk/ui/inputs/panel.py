"""The column of inputs, built from a mechanism's declarations."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QDataWidgetMapper, QGridLayout, QLabel, QPushButton, QToolButton, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.calc.values import describe_range
from ropedesk.ui.inputs.editors import EditorDelegate
from ropedesk.ui.inputs.model import METHOD, InputModel
from ropedesk.ui.inputs.range_bars import RangeBars
from ropedesk.ui.inputs.row import COLUMNS, InputRow
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.labels import menu_text, plain_label, set_colour
from ropedesk.ui.widgets.scrolling import ColumnScrollArea
from ropedesk.ui.widgets.theme import theme

_HELP_HEIGHT = 68


class InputPanel(QWidget):
    focused = Signal(str)  # the key of the input that has the focus, or ""

    def __init__(self, state: DesignState) -> None:
        super().__init__()
        self._state = state
        self.model = InputModel(state, self)
        self.rows: dict[str, InputRow] = {}
        self._rare_headings: list[QLabel] = []
        self._strays = QVBoxLayout()
        self._stray_keys: list[str] = []
        self.more = QToolButton()
        self.more.setCheckable(True)
        self.more.setAutoRaise(True)
        self.more.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.help = plain_label(
            tr("Type a value with any unit, such as 1/4 in, or step it with the arrow keys. The bar beside a "
               "field shows where that input passes."),
            colour=theme().muted,
        )  # fmt: skip
        self._lay_out()
        self._bind()
        self.more.toggled.connect(self._fold)
        self._fold(False)
        state.changed.connect(self._follow)
        self._follow()

    def _lay_out(self) -> None:
        form = QWidget()
        column = QVBoxLayout(form)
        column.setContentsMargins(8, 6, 4, 4)
        column.addLayout(self._strays)
        grid = QGridLayout()
        grid.setHorizontalSpacing(5)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        column.addLayout(grid)
        self._fill(grid)
        column.addWidget(self.more)
        column.addStretch()
        self.more.setVisible(any(declared.rare for declared in self.model.inputs))
        self.help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.help.setMargin(7)
        self.help.setMinimumHeight(_HELP_HEIGHT)
        self.help.setAutoFillBackground(True)
        set_colour(self.help, QPalette.ColorRole.Window, theme().base)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(ColumnScrollArea(form), 1)
        layout.addWidget(self.help)
        for first, second in pairwise([*(row.editor for row in self.rows.values()), self.more]):
            QWidget.setTabOrder(first, second)

    def _fill(self, grid: QGridLayout) -> None:
        bars = RangeBars(self._state, self)
        groups: dict[str, list[tuple[int, Input]]] = {}
        for row, declared in enumerate(self.model.inputs):
            if declared.key != METHOD or len(declared.choices or ()) > 1 or self.model.entries[row].error:
                groups.setdefault(str(declared.group), []).append((row, declared))
        line = 0
        for title, members in groups.items():
            if title:
                heading = plain_label(title, colour=theme().accent, bold=True)
                heading.setContentsMargins(0, 6, 0, 1)
                grid.addWidget(heading, line, 0, 1, COLUMNS)
                line += 1
                if all(declared.rare for _, declared in members):
                    self._rare_headings.append(heading)
            for row, declared in members:
                bar = bars.bar(declared.key) if declared.is_number else None
                self.rows[declared.key] = InputRow(self.model, row, grid, line, bar)
                line += 2

    def _bind(self) -> None:
        mapper, delegate = QDataWidgetMapper(self), EditorDelegate(self)
        mapper.setOrientation(Qt.Orientation.Vertical)
        mapper.setItemDelegate(delegate)
        mapper.setModel(self.model)
        for row in self.rows.values():
            mapper.addMapping(row.editor, self.model.inputs.index(row.declared))
            # The delegate would also commit when the focus leaves, and so store a value rounded for display.
            row.editor.removeEventFilter(delegate)
            row.editor.edited.connect(partial(delegate.commitData.emit, row.editor))
            row.editor.edited.connect(row.show_remark)
            row.editor.installEventFilter(self)
        mapper.toFirst()
        self.model.dataChanged.connect(self._show_remark)
        for row in self.rows.values():
            row.show_remark()

    def focus_input(self, key: str) -> None:
        if key in self.rows:
            self.more.setChecked(self.more.isChecked() or self.rows[key].declared.rare)
            self.rows[key].editor.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            declared = self.rows[watched.objectName()].declared
            allowed = tr("Allowed: {range}.", range=describe_range(declared))
            bounded = declared.is_number and declared.range.high is not None
            self.help.setText(f"{declared.help} {allowed}" if bounded else str(declared.help))
            self.focused.emit(declared.key)
        elif event.type() == QEvent.Type.FocusOut:
            self.focused.emit("")
        return False

    def _show_remark(self, index: QModelIndex) -> None:
        if row := self.rows.get(self.model.inputs[index.row()].key):
            row.show_remark()

    def _fold(self, open_: bool) -> None:
        self.more.setIcon(icon("down" if open_ else "right"))
        for heading in self._rare_headings:
            heading.setVisible(open_)
        for row in self.rows.values():
            if row.declared.rare:
                row.set_shown(open_)

    def _follow(self) -> None:
        design = self._state.design
        rare = [declared.key for declared in self.model.inputs if declared.rare]
        given = sum(key in design.inputs for key in rare)
        self.more.setText(tr("More inputs ({given} of {count} set)", given=given, count=len(rare)))
        if any(error.key in rare for error in design.errors):
            self.more.setChecked(True)
        strays = [key for key in design.inputs if key not in design.mechanism.input_by_key]
        if strays != self._stray_keys:
            self._show_strays(strays)

    def _show_strays(self, keys: list[str]) -> None:
        """Keys from the file that are no inputs: kept until the user removes them."""
        self._stray_keys, design = keys, self._state.design
        while item := self._strays.takeAt(0):
            if widget := item.widget():
                widget.deleteLater()
        for error in design.errors:
            if error.key in keys:
                self._strays.addWidget(plain_label(error.reason, colour=theme().bad))
                line = f"{error.key} = {design.inputs[error.key]}"[:40]
                button = QPushButton(menu_text(tr("Remove “{line}”", line=line)))
                text = tr("Remove an unknown input")
                button.clicked.connect(partial(self._state.set_inputs, {error.key: None}, text, None))
                self._strays.addWidget(button)
