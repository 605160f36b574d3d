"""The menu bar and the toolbar."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QSizePolicy, QToolBar, QToolButton

from ropedesk.base.i18n import LANGUAGES, language, tr
from ropedesk.calc.display import unit_system
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project, starter_project
from ropedesk.ui.state import settings
from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.labels import menu_text, plain_label
from ropedesk.ui.widgets.open_editors import finish_typing
from ropedesk.ui.widgets.theme import THEME_NAMES, theme
from ropedesk.ui.window.files.exports import PAPERS, chosen_paper
from ropedesk.ui.window.preferences import UNIT_NAMES

if TYPE_CHECKING:
    from ropedesk.ui.window.main import MainWindow

_TOOLS = (
    ("new", "open", "save", "save_as"),
    ("undo", "redo"),
    ("add", "duplicate", "delete", "baseline"),
    ("report", "table", "companion"),
    ("help",),
)
_TOOLS_WITH_TEXT = ("add", "baseline", "report", "companion")


class Menus(QMenuBar):
    def __init__(self, window: MainWindow) -> None:
        super().__init__()
        self._window = window
        self.named: dict[str, QAction] = {}
        self._need_design: list[QAction] = []
        self._file_menu()
        self._edit_menu()
        self.design_menu = self._design_menu()
        self._view_menu()
        self.examples = self.addMenu(tr("E&xamples"))
        self.examples.aboutToShow.connect(self._list_examples)
        menu = self.addMenu(tr("&Help"))
        self._add(menu, "help", tr("&Help on this mechanism"), window.show_help, "F1")
        self._add(menu, "about", tr("&About RopeDesk"), window.show_about)
        self.message = plain_label(colour=theme().muted, wrap=False)
        self.toolbar = self._toolbar()

    def _add(self, menu: QMenu, name: str, text: str, run: Callable[[], object], *keys: str) -> QAction:
        action = self.named[name] = menu.addAction(text)
        action.setObjectName(name)
        action.setShortcuts([QKeySequence(key) for key in keys])
        action.triggered.connect(lambda: self._run(run))
        return action

    def _run(self, run: Callable[[], object]) -> None:
        finish_typing(self._window)
        run()

    def _add_for_design(self, menu: QMenu, name: str, text: str, run: Callable[[Design], object], *keys: str) -> None:
        self._need_design.append(self._add(menu, name, text, partial(self._on_design, run), *keys))

    def _on_design(self, run: Callable[[Design], object]) -> None:
        if design := self._window.designs.design:
            run(design)

    def _add_choices(self, menu: QMenu, choices: Mapping[str, object], now: str, run: Callable[[str], None]) -> None:
        group = QActionGroup(menu)
        for key, label in choices.items():
            action = group.addAction(self._add(menu, key, str(label), partial(run, key)))
            action.setCheckable(True)
            action.setChecked(key == now)
        menu.addSeparator()

    def _file_menu(self) -> None:
        window, file, exports = self._window, self._window.file, self._window.exports
        menu = self.addMenu(tr("&File"))
        self._add(menu, "new", tr("&New"), partial(file.start, Project), "Ctrl+N")
        self._add(menu, "open", tr("&Open…"), file.choose_and_open, "Ctrl+O")
        self.recent = menu.addMenu(tr("Open &recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        self._add(menu, "recover", tr("Recover unsaved &work…"), window.recover)
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), file.save, "Ctrl+S")
        self._add(menu, "save_as", tr("Save &as…"), file.save_as, "Ctrl+Shift+S")
        self._add(menu, "title_block", tr("Title &block…"), window.commands.edit_title_block)
        menu.addSeparator()
        export = menu.addMenu(tr("&Export"))
        self._add_for_design(export, "report", tr("PDF &report…"), lambda _: exports.report(), "Ctrl+E", "Ctrl+P")
        self._add_for_design(export, "summary", tr("PDF &summary…"), lambda _: exports.report(True), "Ctrl+Shift+E")
        export.addSeparator()
        self._add_choices(export, PAPERS, chosen_paper(), partial(settings.remember, "paper"))
        self._add_for_design(export, "dxf", tr("Drawing for &CAD (DXF)…"), exports.dxf)
        self._add_for_design(export, "drawing", tr("&Drawing as a picture…"), exports.drawing)
        self.plots = export.addMenu(tr("&Plot as a picture"))
        self.plots.aboutToShow.connect(self._list_plots)
        self._need_design.append(self.plots.menuAction())
        self._add(menu, "table", tr("Solve a &table…"), window.open_table, "Ctrl+T")
        templates = menu.addMenu(tr("Write a table te&mplate"))
        for key, mechanism in MECHANISMS.items():
            self._add(templates, f"template_{key}", f"{mechanism.title}…", partial(window.save_template, mechanism))
        menu.addSeparator()
        self._add(menu, "quit", tr("&Quit"), window.close, "Ctrl+Q")

    def _edit_menu(self) -> None:
        menu, stack = self.addMenu(tr("&Edit")), self._window.document.undo_stack
        self._add(menu, "undo", tr("&Undo"), stack.undo, "Ctrl+Z")
        self._add(menu, "redo", tr("&Redo"), stack.redo, "Ctrl+Y", "Ctrl+Shift+Z")
        menu.aboutToShow.connect(self._name_history)
        menu.addSeparator()
        self._add_for_design(menu, "copy", tr("&Copy the results"), self._window.copy_results, "Ctrl+Shift+C")

    def _design_menu(self) -> QMenu:
        menu, commands = self.addMenu(tr("&Design")), self._window.commands
        additions = menu.addMenu(tr("&Add a design"))
        self.named["add"] = additions.menuAction()
        for key, mechanism in MECHANISMS.items():
            self._add(additions, f"add_{key}", str(mechanism.title), partial(commands.add_new, mechanism))
        self._add_for_design(menu, "duplicate", tr("D&uplicate"), commands.duplicate, "Ctrl+D")
        self._add_for_design(menu, "describe", tr("&Name and notes…"), commands.describe, "F2")
        self._add_for_design(menu, "left", tr("Move &left"), partial(commands.move, -1), "Ctrl+Shift+PgUp")
        self._add_for_design(menu, "right", tr("Move &right"), partial(commands.move, 1), "Ctrl+Shift+PgDown")
        self._add_for_design(menu, "delete", tr("&Delete"), commands.delete)
        menu.addSeparator()
        self._add_for_design(menu, "baseline", tr("Keep as &baseline"), commands.keep_baseline, "Ctrl+B")
        self._add_for_design(menu, "restore", tr("Re&turn to the baseline"), commands.restore_baseline)
        self._add_for_design(menu, "clear", tr("&Clear the baseline"), commands.clear_baseline, "Ctrl+Shift+B")
        menu.addSeparator()
        self._add(menu, "companion", "", self._window.open_companion)
        return menu

    def _view_menu(self) -> None:
        menu, window = self.addMenu(tr("&View")), self._window
        self._add(menu, "next", tr("&Next design"), partial(window.step_design, 1), "Ctrl+PgDown")
        self._add(menu, "previous", tr("&Previous design"), partial(window.step_design, -1), "Ctrl+PgUp")
        self._add(menu, "next_view", tr("Next &view"), partial(window.step_view, 1), "F6")
        self._add(menu, "previous_view", tr("Previous v&iew"), partial(window.step_view, -1), "Shift+F6")
        menu.addSeparator()
        self._add_choices(menu, UNIT_NAMES, unit_system(), partial(window.prefer, "units"))
        self._add_choices(menu, LANGUAGES, language(), partial(window.prefer, "language"))
        self._add_choices(menu, THEME_NAMES, "dark" if theme().is_dark else "light", partial(window.prefer, "theme"))
        self._add(menu, "reset_layout", tr("&Reset the layout"), window.reset_layout)

    def _toolbar(self) -> QToolBar:
        bar = QToolBar(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        bar.toggleViewAction().setVisible(False)
        for group in _TOOLS:
            for name in group:
                self._add_tool(bar, name)
            bar.addSeparator()
        self.message.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.message.setMinimumWidth(1)
        self.message.setIndent(8)
        bar.addWidget(self.message)
        return bar

    def _add_tool(self, bar: QToolBar, name: str) -> None:
        action = self.named[name]
        action.setIcon(icon(name))
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        if keys:
            action.setToolTip(f"{action.iconText()} ({keys})")
        bar.addAction(action)
        button = bar.widgetForAction(action)
        if isinstance(button, QToolButton) and name in _TOOLS_WITH_TEXT:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def follow(self) -> None:
        """Offer only what can be done now."""
        design, stack = self._window.designs.design, self._window.document.undo_stack
        solved, has_baseline = bool(design and design.solution), bool(design and design.baseline)
        special = {"baseline": solved, "restore": has_baseline, "clear": has_baseline}
        for action in self._need_design:
            action.setEnabled(special.get(action.objectName(), design is not None))
        self.named["undo"].setEnabled(stack.canUndo())
        self.named["redo"].setEnabled(stack.canRedo())
        companion = design.mechanism.companion if design else None
        self.named["companion"].setText(str(companion.label) if companion else "")
        self.named["companion"].setVisible(companion is not None)
        self.named["companion"].setEnabled(solved)

    def _name_history(self) -> None:
        stack = self._window.document.undo_stack
        for name, verb, step in (("undo", tr("&Undo"), stack.undoText()), ("redo", tr("&Redo"), stack.redoText())):
            self.named[name].setText(f"{verb}: {menu_text(step)}" if step else verb)

    def _list_recent(self) -> None:
        paths = settings.recent_files()
        _refill(self.recent, [(str(path), partial(self._window.file.open, path)) for path in paths])
        if not paths:
            self.recent.addAction(tr("No recent files")).setEnabled(False)

    def _list_plots(self) -> None:
        if design := self._window.designs.design:
            save = self._window.exports.plot
            _refill(self.plots, [(f"{spec.title}…", partial(save, spec, design)) for spec in design.mechanism.plots])

    def _list_examples(self) -> None:
        from ropedesk.project.examples import examples

        projects = [(tr("Starter project"), starter_project), *((str(each.title), each.load) for each in examples())]
        _refill(self.examples, [(title, partial(self._window.file.start, load)) for title, load in projects])


def _refill(menu: QMenu, entries: Sequence[tuple[str, Callable[[], object]]]) -> None:
    menu.clear()
    for text, run in entries:
        menu.addAction(menu_text(text), run)
