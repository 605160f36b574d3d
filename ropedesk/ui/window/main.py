"""The main window: it owns the document and connects the parts."""

from pathlib import Path

from PySide6.QtCore import QMimeData, QPoint, QSize, Qt, QTimer
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow

from ropedesk.base.i18n import tr
from ropedesk.project.document import Project
from ropedesk.ui.page.columns import LAYOUT_KEYS
from ropedesk.ui.state import prompts, settings
from ropedesk.ui.state.document import Document
from ropedesk.ui.window import preferences
from ropedesk.ui.window.design_commands import DesignCommands
from ropedesk.ui.window.design_tabs import DesignTabs
from ropedesk.ui.window.files.exports import Exports
from ropedesk.ui.window.files.project import ProjectFile
from ropedesk.ui.window.files.recovery import Recovery
from ropedesk.ui.window.menus import Menus
from ropedesk.ui.window.tools import Tools

_FIRST_SIZE = QSize(1440, 860)
_FRAME = QSize(20, 60)  # at most; a screen with no room for it too is filled


class MainWindow(QMainWindow):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.document = Document(project, self)
        self.file = ProjectFile(self.document, self)
        self.recovery = Recovery(self.document, self.file, self)
        self.commands = DesignCommands(self.document, self)
        self.exports = Exports(self.document, self.file, self)
        self._told_unprotected = False
        self._build(None)
        self.document.undo_stack.cleanChanged.connect(self._follow)
        self.file.changed.connect(self._follow)
        self.file.saved.connect(self._say_saved)
        self.recovery.failed.connect(self._say_unprotected)
        self.setAcceptDrops(True)
        if not self.restoreGeometry(settings.recall_layout("layout/window")):
            self._take_first_size()

    def _take_first_size(self) -> None:
        room = self.screen().availableSize()
        self.resize(_FIRST_SIZE.boundedTo(room))
        if not (room - _FIRST_SIZE - _FRAME).isValid():
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def _build(self, current: int | None) -> None:
        self.designs = DesignTabs(self.document, current)
        self.tools = Tools(self, self.document, self.file, self.designs, self.commands)
        parts = self.document, self.file, self.recovery, self.exports, self.commands, self.designs, self.tools
        self.menus = Menus(self, *parts)
        self.menus.preference_chosen.connect(self.prefer)
        self.menus.layout_reset.connect(self._reset_layout)
        self.setCentralWidget(self.designs)
        self.setMenuBar(self.menus)
        self.addToolBar(self.menus.toolbar)
        self.designs.current_changed.connect(self._follow)
        self.designs.design_wanted.connect(self.commands.add_new)
        self.designs.duty_wanted.connect(self.menus.named["from_duty"].trigger)
        bar = self.designs.tabs.tabBar()
        bar.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        bar.customContextMenuRequested.connect(self._show_tab_menu)
        bar.tabBarDoubleClicked.connect(self._describe_tab)
        self._follow()

    def _rebuild(self) -> None:
        """Widgets hold no state, so new ones in the new language, units or theme lose nothing."""
        design, page = self.designs.design, self.designs.page
        view = page.views.current_key if page else None
        self.removeToolBar(self.menus.toolbar)
        self.menus.toolbar.deleteLater()
        self._build(design.identity if design else None)
        if view and (page := self.designs.page):
            page.views.show_view(view)

    def _follow(self) -> None:
        self.setWindowTitle(f"{self.file.name.replace('[*]', '[*][*]')}[*] — RopeDesk")
        if self.file.modified != self.isWindowModified():  # each call is a trip to the window system
            self.setWindowModified(self.file.modified)

    def prefer(self, preference: str, value: str) -> None:
        preferences.choose(preference, value)
        self._rebuild()

    def _reset_layout(self) -> None:
        for key in LAYOUT_KEYS:
            settings.remember(key, "")
        self._rebuild()

    def _show_tab_menu(self, point: QPoint) -> None:
        bar = self.designs.tabs.tabBar()
        bar.setCurrentIndex(bar.tabAt(point))
        self.menus.design_menu.popup(bar.mapToGlobal(point))

    def _describe_tab(self, position: int) -> None:
        if position >= 0:
            self.commands.describe(self.document.project.designs[position])

    def _say_saved(self) -> None:
        self.menus.toolbar.say(tr("Saved."))

    def _say_unprotected(self) -> None:
        text = tr("The recovery copy cannot be written: save often.")
        self.menus.toolbar.say(text)
        if not self._told_unprotected:
            self._told_unprotected = True
            prompts.tell(self, text)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _dropped_file(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := _dropped_file(event.mimeData()):
            event.acceptProposedAction()
            # Later, so that a question does not hold up the program that the file was dragged from.
            QTimer.singleShot(0, self, lambda: self.file.open(path))

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.file.may_leave():
            event.ignore()
            return
        settings.remember("layout/window", self.saveGeometry())
        self.recovery.close()
        event.accept()


def _dropped_file(data: QMimeData) -> Path | None:
    return next((Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()), None)
