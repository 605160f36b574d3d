"""The window's part of `ropedesk selftest`: every design and view, in both languages."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent
from PySide6.QtSvg import QSvgRenderer

from ropedesk.base.i18n import LANGUAGES
from ropedesk.calc.display import displaying
from ropedesk.figures.plots.svg import plot_svg
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.ui.launch import application, open_window
from ropedesk.ui.page.columns import DesignPage
from ropedesk.ui.window import preferences
from ropedesk.ui.window.files.exports import write_picture
from ropedesk.ui.window.main import MainWindow


def _require(holds: object, what: str) -> None:
    if not holds:
        raise RuntimeError(what)


@contextmanager
def _apart_from_the_user() -> Iterator[Path]:
    """With settings of its own, and with exceptions that Qt would swallow raised at the end."""
    faults: list[BaseException] = []
    hook, home = sys.excepthook, os.environ.get("ROPEDESK_HOME")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, displaying():
        sys.excepthook = lambda kind, error, trace: faults.append(error)
        os.environ["ROPEDESK_HOME"] = folder
        try:
            yield Path(folder)
        finally:
            sys.excepthook = hook
            os.environ["ROPEDESK_HOME"] = home or ""
    if faults:
        raise faults[0]


def exercise_window() -> None:
    app = application()
    with _apart_from_the_user() as folder:
        window = open_window(None, "en", "si")
        try:
            _exercise(window, folder)
        finally:
            window.document.undo_stack.setClean()
            window.close()
            preferences.choose("language", "en")
            window.deleteLater()
            app.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def _exercise(window: MainWindow, folder: Path) -> None:
    _require(not window.windowIcon().pixmap(32).isNull(), "the icon does not load")
    for mechanism in MECHANISMS.values():
        window.commands.add_new(mechanism)
        QCoreApplication.processEvents()
        assert window.designs.page
        _follows_an_edit(window.designs.page)
    for code in LANGUAGES:
        window.prefer("language", code)
        page = window.designs.page
        assert page
        for view in page.views.keys:
            page.views.show_view(view)
            QCoreApplication.processEvents()
            _require(not window.grab().isNull(), f"the {view} view does not paint")
        window.tools.show_help()
        translated = QCoreApplication.translate("QPlatformTheme", "Cancel") != "Cancel"
        _require(translated == (code != "en"), "Qt's own translations are missing")
    solution = window.document.project.designs[0].solution
    assert solution
    svg = plot_svg(solution.mechanism.plots[0].build(solution), 300, 200)
    write_picture(svg, (300, 200), folder / "plot.png")
    _require(QSvgRenderer(svg.encode()).isValid(), "a plot's SVG does not load")
    _require((folder / "plot.png").read_bytes().startswith(b"\x89PNG"), "a plot is not saved as PNG")


def _follows_an_edit(page: DesignPage) -> None:
    table = page.results.results.model()

    def shown() -> list[object]:
        return [table.index(row, 1).data() for row in range(table.rowCount())]

    before, solution = shown(), page.state.solution
    assert solution
    declared = next(d for d in page.state.mechanism.inputs if d.is_number and not d.range.whole)
    page.state.set_inputs({declared.key: solution.number(declared.key) * 1.05}, "")
    _require(before and shown() != before, f"the results of {page.state.mechanism.key} do not follow an edit")
