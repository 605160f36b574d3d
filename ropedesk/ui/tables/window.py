"""The window that solves a table of designs, and saving an empty template for one."""

import textwrap
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QKeySequence, QPalette, QShortcut
from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from ropedesk.base.errors import UserError
from ropedesk.base.files import refuse_overwriting, safe_file_name
from ropedesk.base.i18n import tr
from ropedesk.base.progress import Progress, part_of
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.exchange.tables.batch import Batch, solve_table, write_batch, write_template
from ropedesk.exchange.tables.cells import AmbiguousTableError, TableOptions
from ropedesk.exchange.tables.reading.table import read_table
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design
from ropedesk.ui.state import prompts
from ropedesk.ui.state.viewer import offer_to_open
from ropedesk.ui.tables.job import Job
from ropedesk.ui.tables.model import BatchModel
from ropedesk.ui.tables.options import OptionsBar, add_choice, fill
from ropedesk.ui.tables.rows_view import RowsView
from ropedesk.ui.widgets.labels import plain_label, set_colour
from ropedesk.ui.widgets.theme import theme

_LONGEST_NOTE, _LONGEST_MESSAGE = 300, 700


def open_table_window(
    parent: QWidget, open_design: Callable[[Design], None], mechanism: Mechanism | None = None
) -> "TableWindow":
    window = TableWindow(parent, open_design, mechanism or next(iter(MECHANISMS.values())))
    window.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    window.show()
    return window


def save_template(parent: QWidget, mechanism: Mechanism) -> None:
    name = Path(safe_file_name(str(mechanism.title)))
    if path := prompts.choose_to_save(parent, tr("Save a template"), name, _table_kinds()):
        try:
            write_template(mechanism, path)
            offer_to_open(parent, path)
        except UserError as error:
            prompts.tell(parent, error)


def _table_kinds() -> dict[str, str]:
    return {"xlsx": tr("Excel workbooks"), "csv": tr("CSV tables")}


def _solve(
    path: Path,
    mechanisms: Sequence[Mechanism],
    method: str,
    options: TableOptions,
    sheets: list[str],
    progress: Progress,
) -> Batch:
    table = read_table(path, mechanisms, options, part_of(progress, 0, 0.4), sheets.extend)
    methods = table.mechanism.methods
    return solve_table(table, method if method in methods else methods[0], part_of(progress, 0.4, 1))


def _button(row: QHBoxLayout, text: str, action: Callable[[], object]) -> QPushButton:
    button = QPushButton(text)
    button.clicked.connect(lambda: action())
    row.addWidget(button)
    return button


class TableWindow(QWidget):
    def __init__(self, parent: QWidget | None, open_design: Callable[[Design], None], mechanism: Mechanism) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self._open_design = open_design
        self._path: Path | None = None
        self._mechanism_is_settled = False  # by the user, for this file
        self._sheets: list[str] = []  # of a workbook, which the job lists as it reads
        self.model: BatchModel | None = None
        self.job = Job(self)
        self.options = OptionsBar()
        self.notes, self.warnings, self.message = plain_label(), plain_label(bold=True), plain_label()
        self.view = RowsView()
        self.notice = plain_label()
        self.notice.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.notice.setMargin(80)
        self._pages = QStackedWidget()
        for page in (self.notice, self.view):
            self._pages.addWidget(page)
        column = QVBoxLayout(self)
        column.addLayout(self._top_row())
        for widget in (self.options, self.notes, self.warnings):
            column.addWidget(widget)
        column.addWidget(self._pages, 1)
        column.addWidget(self.message)
        column.addLayout(self._bottom_row())
        self.message.setMinimumHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self.options.hide()
        self._connect()
        self._choose(mechanism, None)
        self._show_notice(
            tr(
                "Open a CSV, XLSX, XLS or ODS table with one design in each row.\n\nHead each column with the name of "
                "an input and, if you like, its unit. Other columns are carried through. A template has every "
                "heading ready."
            )
        )
        self.setWindowTitle(tr("Table of designs"))
        self.resize(1180, 640)

    def _top_row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        self.open = _button(row, tr("Open a table…"), self._ask_for_table)
        self.reload = _button(row, tr("Read again"), self._read)
        row.addSpacing(10)
        self.mechanism = add_choice(row, tr("Mechanism"), {str(each.title): key for key, each in MECHANISMS.items()})
        self.method = add_choice(row, tr("Method"), {})
        row.addStretch()
        _button(row, tr("Save a template…"), lambda: save_template(self, self._mechanism()))
        return row

    def _bottom_row(self) -> QHBoxLayout:
        row = QHBoxLayout()
        verdicts = {str(verdict.label): int(verdict) for verdict in reversed(Verdict)}
        self.only = add_choice(row, tr("Show"), {tr("All rows"): None, **verdicts})
        self.summary = plain_label()
        self.progress = QProgressBar(maximum=100)
        row.addWidget(self.summary, 1)
        row.addWidget(self.progress, 1)
        self.cancel = _button(row, tr("Cancel"), self._cancel)
        self.sort = _button(row, tr("Sort by this column"), self.view.sort_by_current_column)
        self.open_row = _button(row, tr("Open as a design"), self._open_row)
        self.save = _button(row, tr("Save the results…"), self._ask_where_to_save)
        return row

    def _connect(self) -> None:
        self.mechanism.activated.connect(self._change_mechanism)
        self.method.activated.connect(lambda: self._read())
        self.options.changed.connect(self._read)
        self.only.currentIndexChanged.connect(self._filter)
        self.view.activated.connect(self._open_row)
        self.job.busy_changed.connect(self._enable)
        self.job.progressed.connect(lambda share: self.progress.setValue(round(100 * share)))
        for keys, button in (("Ctrl+O", self.open), ("Ctrl+S", self.save), ("F5", self.reload), ("Esc", self.cancel)):
            QShortcut(QKeySequence(keys), self).activated.connect(button.click)
        QShortcut(QKeySequence("Ctrl+W"), self).activated.connect(self.close)

    def load(self, path: Path) -> None:
        """Solve the table, as whichever mechanism its header fits."""
        self._path = path
        self._mechanism_is_settled = False
        self.setWindowTitle(tr("{name} — Table of designs", name=path.name))
        self.options.start_file()
        self._read()

    def save_results(self, path: Path) -> None:
        def write(batch: Batch, source: Path, progress: Progress) -> None:
            refuse_overwriting(source, path)
            write_batch(batch, path, progress)

        if self.model and self._path:
            work = partial(write, self.model.batch, self._path)
            self.job.run(work, lambda _: self._offer(path), partial(prompts.tell, self))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.job.cancel()
        super().closeEvent(event)

    def _ask_for_table(self) -> None:
        if path := prompts.choose_to_open(
            self, tr("Open a table"), tr("Tables"), "xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt"
        ):
            self.load(path)

    def _ask_where_to_save(self) -> None:
        if self._path:
            name = self._path.absolute().with_name(safe_file_name(tr("{name} results", name=self._path.stem)))
            if path := prompts.choose_to_save(self, tr("Save the results"), name, _table_kinds()):
                self.save_results(path)

    def _offer(self, path: Path) -> None:
        try:
            offer_to_open(self, path)
        except UserError as error:
            prompts.tell(self, error)

    def _mechanism(self) -> Mechanism:
        return MECHANISMS[self.mechanism.currentData()]

    def _choose(self, mechanism: Mechanism, method: str | None) -> None:
        self.mechanism.setCurrentIndex(self.mechanism.findData(mechanism.key))
        fill(self.method, {str(METHOD_LABELS[name]): name for name in mechanism.methods})
        if method:
            self.method.setCurrentIndex(self.method.findData(method))

    def _change_mechanism(self) -> None:
        self._mechanism_is_settled = True
        self._choose(self._mechanism(), None)
        self._read()

    def _read(self) -> None:
        if self._path is None:
            return
        self._show_notice(tr("Solving the table…"))
        mechanisms = [self._mechanism(), *(() if self._mechanism_is_settled else MECHANISMS.values())]
        self._sheets = []
        work = partial(_solve, self._path, mechanisms, self.method.currentData(), self.options.options, self._sheets)
        self.job.run(work, self._show_batch, self._show_problem)

    def _cancel(self) -> None:
        if self.job.busy:
            self.job.cancel()
            if self.model is None:
                self._show_notice(tr("Cancelled."))

    def _show_notice(self, text: str, colour: str | None = None) -> None:
        """In place of the rows, so that those of another file or method never look current."""
        self.model = None
        self.view.show_rows(None)
        self.notice.setText(text)
        set_colour(self.notice, QPalette.ColorRole.WindowText, colour or theme().muted)
        self._pages.setCurrentWidget(self.notice)
        self.notes.hide()
        self.warnings.hide()
        self.summary.clear()
        self._enable()

    def _show_problem(self, error: UserError) -> None:
        self.options.offer(self._sheets)
        advice = [self.options.point_to(error.option)] if isinstance(error, AmbiguousTableError) else []
        self._show_notice("\n\n".join([str(error), *advice]), theme().bad)

    def _show_batch(self, batch: Batch) -> None:
        self.options.offer(self._sheets)
        self._choose(batch.table.mechanism, batch.method)
        self.model = BatchModel(batch, self)
        self.view.show_rows(self.model)
        self.view.selectionModel().currentChanged.connect(self._enable)
        self.model.modelReset.connect(self._enable)
        self._pages.setCurrentWidget(self.view)
        for label, notes in ((self.notes, batch.table.notes), (self.warnings, batch.table.warnings)):
            label.setText(" ".join(textwrap.shorten(str(note), _LONGEST_NOTE, placeholder=" …") for note in notes[:8]))
            label.setVisible(bool(notes))
        set_colour(self.warnings, QPalette.ColorRole.WindowText, theme().warn)
        self.summary.setText(batch.summary())
        self.only.setCurrentIndex(0)
        self.view.setCurrentIndex(self.model.index(0, 0))

    def _filter(self) -> None:
        if self.model:
            code = self.only.currentData()
            self.model.show_only(None if code is None else Verdict(code))

    def _current_row(self) -> int | None:
        index = self.view.currentIndex()
        return self.model.table_row(index) if self.model and index.isValid() else None

    def _enable(self) -> None:
        row, busy = self._current_row(), self.job.busy
        self.message.setText(
            self.model.batch.messages[row][:_LONGEST_MESSAGE] if self.model and row is not None else ""
        )
        for widget in (self.progress, self.cancel):
            widget.setVisible(busy)
        self.summary.setVisible(not busy)
        saving = busy and self.model is not None  # and reading again would cut it short
        for control in (self.open, self.mechanism, self.method, self.options):
            control.setEnabled(not saving)
        self.reload.setEnabled(self._path is not None and not saving)
        self.only.setEnabled(self.model is not None)
        self.save.setEnabled(self.model is not None and not busy)
        for button in (self.sort, self.open_row):
            button.setEnabled(row is not None)

    def _open_row(self) -> None:
        if self.model and (row := self._current_row()) is not None:
            design = self.model.batch.design(row)
            self._open_design(design)
            self.message.setText(tr("“{name}” was added to the project.", name=design.name))
