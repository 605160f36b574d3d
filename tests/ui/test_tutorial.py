"""The tutorial, followed in the real window. Each figure that it sets in bold must be what the window shows."""

import re
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QLabel, QTableView

from ropedesk.ui.sizing.dialog import SizingDialog
from tests.report.reading import Report
from tests.ui.desk import settle, trigger, type_into

TUTORIAL = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")
LONG = 30_000  # ms; only a fault waits this long


def on_screen(widget):
    texts = [each.text() for each in widget.findChildren(QLabel) if each.isVisible()]
    for model in (view.model() for view in widget.findChildren(QTableView) if view.isVisible()):
        for row in range(model.rowCount()):
            texts.append(" ".join(model.index(row, column).data() or "" for column in range(model.columnCount())))
    return " ".join(" ".join(texts).split())


def test_the_tutorial_shows_what_it_says(window, user, qtbot, tmp_path):
    promised = re.findall(r"\*\*(.+?)\*\*", TUTORIAL)

    def see(widget, count):
        settle()
        shown = on_screen(widget)
        for _ in range(count):
            assert promised.pop(0) in shown

    def take_the_first(count):
        dialog = next(each for each in window.findChildren(SizingDialog) if each.isVisible())
        qtbot.waitUntil(lambda: bool(dialog.cards), timeout=LONG)
        see(dialog.cards[0], count)
        dialog.cards[0].click()
        settle()
        return window.designs.page

    trigger(window, "new")
    buttons = (each for each in window.findChildren(QAbstractButton) if each.isVisible())
    next(each for each in buttons if each.text().startswith("Safety clutch from a duty")).click()
    form = window.findChild(SizingDialog).form
    for key, text in ("power", "4"), ("speed", "1450"), ("driving_shaft", "28"), ("free_space", "60"):
        qtbot.keyClicks(form.field(key), text)
    qtbot.keyClick(form.field("free_space"), Qt.Key.Key_Return)
    page = take_the_first(3)
    see(page, 5)

    type_into(page, "trip_margin", "1.5")
    see(page, 1)
    trigger(window, "size_again")
    page = take_the_first(1)
    see(page, 2)

    user.paths, user.answers = [tmp_path / "clutch.pdf"], [None]
    trigger(window, "report")
    report = Report((tmp_path / "clutch.pdf").read_bytes())
    assert all(words in report.pages[0] for words in ("Pass", "Signature", "Wrench torque"))
    assert "Setting sheet" in report.pages[-1]

    mass = page.state.solution.value("mass")
    type_into(page, "measured_friction", "0.17")
    see(page, 1)
    assert "Unchecked" not in on_screen(page) and page.state.solution.value("mass") == mass
    assert not promised
