"""The menu bar."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar, QWidget

from ropedesk.base.i18n import LANGUAGES, language, tr
from ropedesk.calc.display import unit_system
from ropedesk.mechanisms.component import components
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project, starter_project
from ropedesk.ui.sizing.commands import can_size
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.document import Document
from ropedesk.ui.widgets.labels import menu_text
from ropedesk.ui.widgets.open_editors import finish_typing
from ropedesk.ui.widgets.theme import THEME_NAMES, theme
from ropedesk.ui.window.design_commands import DesignCommands
from ropedesk.ui.window.design_tabs import DesignTabs
from ropedesk.ui.window.files.exports import PAPERS, Exports, chosen_paper
from ropedesk.ui.window.files.project import ProjectFile
from ropedesk.ui.window.files.recovery import Recovery
from ropedesk.ui.window.preferences import UNIT_NAMES
from ropedesk.ui.window.toolbar import Toolbar
from ropedesk.ui.window.tools import Tools


class Menus(QMenuBar):
    preference_chosen = Signal(str, str)  # which, and its value
    layout_reset = Signal()

    def __init__(
        self,
        window: QWidget,
        document: Document,
        file: ProjectFile,
        recovery: Recovery,
        exports: Exports,
        commands: DesignCommands,
        designs: DesignTabs,
        tools: Tools,
    ) -> None:
        super().__init__()
        self._window, self._history, self._file, self._recovery = window, document.undo_stack, file, recovery
        self._exports, self._commands, self._designs, self._tools = exports, commands, designs, tools
        self.named: dict[str, QAction] = {}
        self._need_design: list[QAction] = []
        self._components: dict[str, Mechanism] = {}  # by an action's name, the mechanism whose part it opens
        self._mechanism: Mechanism | None = None
        self._file_menu()
        self._edit_menu()
        self.design_menu = self._design_menu()
        self._view_menu()
        self.examples = self.addMenu(tr("E&xamples"))
        self.examples.aboutToShow.connect(self._list_examples)
        menu = self.addMenu(tr("&Help"))
        self._add(menu, "help", tr("&Help on this mechanism"), tools.show_help, "F1")
        self._add(menu, "about", tr("&About RopeDesk"), tools.show_about)
        self.toolbar = Toolbar(self.named)
        designs.current_changed.connect(self._follow)
        self._offer_for(None)
        self._follow()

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
        if design := self._designs.design:
            run(design)

    def _add_choices(self, menu: QMenu, choices: Mapping[str, object], now: str, run: Callable[[str], None]) -> None:
        group = QActionGroup(menu)
        for key, label in choices.items():
            action = group.addAction(self._add(menu, key, str(label), partial(run, key)))
            action.setCheckable(True)
            action.setChecked(key == now)
        menu.addSeparator()

    def _file_menu(self) -> None:
        file, exports, tools = self._file, self._exports, self._tools
        menu = self.addMenu(tr("&File"))
        self._add(menu, "new", tr("&New"), partial(file.start, Project), "Ctrl+N")
        self._add(menu, "from_duty", tr("Safety clutch from a &duty…"), tools.new_from_duty, "Ctrl+Shift+N")
        self._add(menu, "open", tr("&Open…"), file.choose_and_open, "Ctrl+O")
        self.recent = menu.addMenu(tr("Open &recent"))
        self.recent.aboutToShow.connect(self._list_recent)
        self._add(menu, "recover", tr("Recover unsaved &work…"), self._recover)
        menu.addSeparator()
        self._add(menu, "save", tr("&Save"), file.save, "Ctrl+S")
        self._add(menu, "save_as", tr("Save &as…"), file.save_as, "Ctrl+Shift+S")
        self._add(menu, "title_block", tr("Title &block…"), self._commands.edit_title_block)
        menu.addSeparator()
        export = menu.addMenu(tr("&Export"))
        self._add_for_design(export, "report", tr("PDF &report…"), lambda _: exports.report(), "Ctrl+E", "Ctrl+P")
        self._add_for_design(export, "summary", tr("PDF &summary…"), lambda _: exports.report(True), "Ctrl+Shift+E")
        export.addSeparator()
        self._add_choices(export, PAPERS, chosen_paper(), partial(settings.remember, "paper"))
        self._add_for_design(export, "shop", tr("&Workshop pack…"), tools.export_pack, "Ctrl+Shift+W")
        self._add_for_design(export, "step", tr("S&olids as STEP…"), tools.export_step)
        self._add_for_design(export, "dxf", tr("Drawing for &CAD (DXF)…"), exports.dxf)
        self._add_for_design(export, "drawing", tr("&Drawing as a picture…"), exports.drawing)
        self.plots = export.addMenu(tr("&Plot as a picture"))
        self.plots.aboutToShow.connect(self._list_plots)
        self._need_design.append(self.plots.menuAction())
        self._add(menu, "table", tr("Solve a &table…"), tools.open_table, "Ctrl+T")
        templates = menu.addMenu(tr("Write a table te&mplate"))
        for key, mechanism in MECHANISMS.items():
            self._add(templates, f"template_{key}", f"{mechanism.title}…", partial(tools.save_template, mechanism))
        menu.addSeparator()
        self._add(menu, "quit", tr("&Quit"), self._window.close, "Ctrl+Q")

    def _edit_menu(self) -> None:
        menu, stack = self.addMenu(tr("&Edit")), self._history
        self._add(menu, "undo", tr("&Undo"), stack.undo, "Ctrl+Z")
        self._add(menu, "redo", tr("&Redo"), stack.redo, "Ctrl+Y", "Ctrl+Shift+Z")
        self.named["undo"].setEnabled(stack.canUndo())
        self.named["redo"].setEnabled(stack.canRedo())
        stack.canUndoChanged.connect(self.named["undo"].setEnabled)
        stack.canRedoChanged.connect(self.named["redo"].setEnabled)
        menu.aboutToShow.connect(self._name_history)
        menu.addSeparator()
        self._add_for_design(menu, "copy", tr("&Copy the results"), self._copy_results, "Ctrl+Shift+C")

    def _design_menu(self) -> QMenu:
        menu, commands = self.addMenu(tr("&Design")), self._commands
        additions = menu.addMenu(tr("&Add a design"))
        self.named["add"] = additions.menuAction()
        additions.addAction(self.named["from_duty"])
        additions.addSeparator()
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
        self._add(menu, "companion", "", self._tools.open_companion)
        self._add(menu, "size_again", tr("Si&ze again…"), self._tools.size_again, "Ctrl+R")
        for mechanism in MECHANISMS.values():
            for part in components(mechanism):
                name = f"open_{part.mechanism.key}"
                self._add_for_design(menu, name, str(part.label), partial(self._tools.open_component, part))
                self._components[name] = mechanism
        return menu

    def _view_menu(self) -> None:
        menu, designs, prefer = self.addMenu(tr("&View")), self._designs, self.preference_chosen.emit
        self._add(menu, "next", tr("&Next design"), partial(designs.step_design, 1), "Ctrl+PgDown")
        self._add(menu, "previous", tr("&Previous design"), partial(designs.step_design, -1), "Ctrl+PgUp")
        self._add(menu, "next_view", tr("Next &view"), partial(designs.step_view, 1), "F6")
        self._add(menu, "previous_view", tr("Previous v&iew"), partial(designs.step_view, -1), "Shift+F6")
        menu.addSeparator()
        self._add_choices(menu, UNIT_NAMES, unit_system(), partial(prefer, "units"))
        self._add_choices(menu, LANGUAGES, language(), partial(prefer, "language"))
        self._add_choices(menu, THEME_NAMES, "dark" if theme().is_dark else "light", partial(prefer, "theme"))
        self._add(menu, "reset_layout", tr("&Reset the layout"), self.layout_reset.emit)

    def _recover(self) -> None:
        if not self._recovery.offer():
            prompts.tell(self._window, tr("There is no unsaved work to recover."), problem=False)

    def _copy_results(self, design: Design) -> None:
        if self._exports.copy_results(design):
            self.toolbar.say(tr("Copied. Paste into a spreadsheet."))

    def _follow(self) -> None:
        """Offer only what can be done now."""
        design = self._designs.design
        solved, has_baseline = bool(design and design.solution), bool(design and design.baseline)
        special = {"restore": has_baseline, "clear": has_baseline} | dict.fromkeys(
            ("baseline", *self._components), solved
        )
        for action in self._need_design:
            action.setEnabled(special.get(action.objectName(), design is not None))
        self.named["companion"].setEnabled(solved)
        if (mechanism := design.mechanism if design else None) is not self._mechanism:
            self._offer_for(mechanism)

    def _offer_for(self, mechanism: Mechanism | None) -> None:
        """Show the commands that only some mechanisms have."""
        self._mechanism = mechanism
        companion = mechanism.companion if mechanism else None
        self.named["companion"].setText(str(companion.label) if companion else "")
        has_parts = bool(mechanism and mechanism.provides("parts"))
        shown = {"companion": companion is not None, "shop": has_parts, "step": has_parts}
        shown["size_again"] = bool(mechanism and can_size(mechanism))
        shown |= {name: whole is mechanism for name, whole in self._components.items()}
        for name, is_shown in shown.items():
            self.named[name].setVisible(is_shown)

    def _name_history(self) -> None:
        stack = self._history
        for name, verb, step in (("undo", tr("&Undo"), stack.undoText()), ("redo", tr("&Redo"), stack.redoText())):
            self.named[name].setText(f"{verb}: {menu_text(step)}" if step else verb)

    def _list_recent(self) -> None:
        paths = settings.recent_files()
        _refill(self.recent, [(str(path), partial(self._file.open, path)) for path in paths])
        if not paths:
            self.recent.addAction(tr("No recent files")).setEnabled(False)

    def _list_plots(self) -> None:
        if design := self._designs.design:
            save = self._exports.plot
            _refill(self.plots, [(f"{spec.title}…", partial(save, spec, design)) for spec in design.mechanism.plots])

    def _list_examples(self) -> None:
        from ropedesk.project.examples import examples

        projects = [(tr("Starter project"), starter_project), *((str(each.title), each.load) for each in examples())]
        _refill(self.examples, [(title, partial(self._file.start, load)) for title, load in projects])


def _refill(menu: QMenu, entries: Sequence[tuple[str, Callable[[], object]]]) -> None:
    menu.clear()
    for text, run in entries:
        menu.addAction(menu_text(text), run)
