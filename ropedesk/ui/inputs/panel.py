"""The column of inputs, built from a mechanism's declarations."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from PySide6.QtCore import QEvent, QModelIndex, QObject, Qt, Signal
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QDataWidgetMapper, QGridLayout, QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.calc.values import describe_range
from ropedesk.ui.inputs.editors import EditorDelegate
from ropedesk.ui.inputs.folds import Fold
from ropedesk.ui.inputs.model import METHOD, InputModel
from ropedesk.ui.inputs.range_bars import RangeBars
from ropedesk.ui.inputs.row import COLUMNS, LINES, InputRow
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.labels import menu_text, plain_label, set_colour
from ropedesk.ui.widgets.scrolling import ColumnScrollArea
from ropedesk.ui.widgets.theme import theme

_HELP_HEIGHT, _HEADING_HEIGHT = 58, 20


def _chain(stops: Sequence[QWidget]) -> None:
    """For the Tab key."""
    for first, second in pairwise(stops):
        QWidget.setTabOrder(first, second)


class InputPanel(QWidget):
    focused = Signal(str)  # the key of the input that has the focus, or ""

    def __init__(self, state: DesignState) -> None:
        super().__init__()
        self._state = state
        self.model = InputModel(state, self)
        self.rows: dict[str, InputRow] = {}
        self.folds: list[Fold] = []
        self._strays = QVBoxLayout()
        self._strays.setSpacing(4)
        self._stray_keys: list[str] = []
        self.help = plain_label(
            tr("Type a value with any unit, such as 1/4 in, or step it with the arrow keys. The bar beside a "
               "field shows where that input passes."),
            colour=theme().muted,
        )  # fmt: skip
        self._grid, self._bars = QGridLayout(), RangeBars(state, self)
        self._mapper, self._delegate = QDataWidgetMapper(self), EditorDelegate(self)
        self._mapper.setOrientation(Qt.Orientation.Vertical)
        self._mapper.setItemDelegate(self._delegate)
        self._mapper.setModel(self.model)
        self._mapper.toFirst()
        self._lay_out()
        self._fill()
        self.model.dataChanged.connect(self._show_remark)
        state.changed.connect(self._follow)
        self._follow()

    def _lay_out(self) -> None:
        form = QWidget()
        column = QVBoxLayout(form)
        column.setContentsMargins(8, 4, 4, 0)
        column.addLayout(self._strays)
        grid = self._grid
        grid.setHorizontalSpacing(5)
        grid.setVerticalSpacing(2)
        grid.setColumnStretch(0, 1)
        column.addLayout(grid)
        column.addStretch()
        column.setSpacing(0)
        self.help.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.help.setMargin(5)
        self.help.setMinimumHeight(_HELP_HEIGHT)
        self.help.setAutoFillBackground(True)
        set_colour(self.help, QPalette.ColorRole.Window, theme().base)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        self._area = ColumnScrollArea(form)
        layout.addWidget(self._area, 1)
        layout.addWidget(self.help)

    def _fill(self) -> None:
        """Groups that are wholly folded come last."""
        stops: list[QWidget] = []
        fold_lines, line = [], 0
        for title, (common, rare) in sorted(self._groups().items(), key=lambda group: not group[1][0]):
            heading = QHBoxLayout()
            if title:
                heading.setContentsMargins(0, 2 * bool(common), 0, 0)
                self._grid.addLayout(heading, line, 0, 1, COLUMNS)
                line += 1
            if title and common:
                label = plain_label(title, colour=theme().accent, bold=True)
                label.setMinimumHeight(_HEADING_HEIGHT)
                heading.addWidget(label, 1)
            stops += [row.editor for row in self._add_rows(common, line)]
            if rare:
                self.folds.append(Fold(self._state, "" if common else title, rare))
                heading.addWidget(self.folds[-1])
                stops.append(self.folds[-1])
                fold_lines.append(line + LINES * len(common))
            line += LINES * (len(common) + len(rare))
        _chain(stops)
        for fold, line in zip(self.folds, fold_lines, strict=True):
            fold.start(partial(self._unfold, fold, line))

    def _unfold(self, fold: Fold, line: int) -> list[InputRow]:
        rows = self._add_rows(fold.inputs, line)
        _chain([fold, *(row.editor for row in rows)])
        return rows

    def _add_rows(self, inputs: Sequence[Input], line: int) -> list[InputRow]:
        for place, declared in enumerate(inputs):
            section = self.model.inputs.index(declared)
            bar = self._bars.bar(declared.key) if declared.is_number else None
            row = self.rows[declared.key] = InputRow(self.model, section, self._grid, line + LINES * place, bar)
            self._mapper.addMapping(row.editor, section)
            self._delegate.setEditorData(row.editor, self.model.index(section))
            # The delegate would also commit when the focus leaves, and so store a value rounded for display.
            row.editor.removeEventFilter(self._delegate)
            row.editor.edited.connect(partial(self._delegate.commitData.emit, row.editor))
            row.editor.edited.connect(row.show_remark)
            row.editor.installEventFilter(self)
            row.show_remark()
        return [self.rows[declared.key] for declared in inputs]

    def _groups(self) -> dict[str, tuple[list[Input], list[Input]]]:
        """The common and the rare inputs, by their group's name."""
        groups: dict[str, tuple[list[Input], list[Input]]] = {}
        for declared, entry in zip(self.model.inputs, self.model.entries, strict=True):
            if declared.key != METHOD or len(declared.choices or ()) > 1 or entry.error:
                groups.setdefault(str(declared.group), ([], []))[declared.rare].append(declared)
        return groups

    def focus_input(self, key: str) -> None:
        for fold in self.folds:
            if any(declared.key == key for declared in fold.inputs):
                fold.setChecked(True)
        if row := self.rows.get(key):
            row.editor.setFocus()
            self._area.reveal(row.editor)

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

    def _follow(self) -> None:
        design = self._state.design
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
