"""Starting the window."""

import gc
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from ropedesk.base.errors import UserError
from ropedesk.base.resources import resource
from ropedesk.base.version import __version__
from ropedesk.project.document import Project, starter_project
from ropedesk.ui.state import prompts
from ropedesk.ui.window.faults import FaultReporter
from ropedesk.ui.window.keyboard import LatinShortcuts
from ropedesk.ui.window.main import MainWindow
from ropedesk.ui.window.preferences import apply_preferences


def application() -> QApplication:
    running = QApplication.instance()
    app = running if isinstance(running, QApplication) else QApplication(["ropedesk"])
    if not app.findChild(LatinShortcuts):
        LatinShortcuts(app)
    app.setApplicationName("RopeDesk")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("ropedesk")
    app.setWindowIcon(QIcon(str(resource("icons", "app.svg"))))
    return app


def open_window(path: Path | None, language: str | None = None, units: str | None = None) -> MainWindow:
    apply_preferences(language, units)
    window = MainWindow(Project() if path else starter_project())
    if path:
        try:
            window.file.load(path)
        except UserError as error:
            text = str(error)
            QTimer.singleShot(0, window, lambda: prompts.tell(window, text))
    window.show()
    return window


def calm_the_collector() -> None:
    """An edit makes thousands of short-lived objects, and would else set off collections that find nothing."""
    gc.freeze()
    gc.set_threshold(20_000)
    gc.enable()  # it may have been off for the start


def run_window(path: Path | None, language: str | None, units: str | None) -> int:
    app = application()
    window = open_window(path, language, units)
    FaultReporter(window, window.recovery.flush).install()
    QTimer.singleShot(0, window, window.recovery.offer)
    calm_the_collector()
    return app.exec()
