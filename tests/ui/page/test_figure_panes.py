"""The order of an edit: the answer first, figures after it, and nothing twice."""

import pytest
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ropedesk.project import document
from ropedesk.ui.page.figure_panes import DrawingPane, PlotPane
from ropedesk.ui.state import pacing
from tests.ui.desk import field, open_tab, settle, type_into


@pytest.fixture
def drawn(monkeypatch):
    """Each pane that draws, with the rope diameter that it draws."""
    calls = []

    def noting(draw):
        def noted(pane, solution):
            calls.append((pane, solution.inputs["rope_diameter"]))
            draw(pane, solution)

        return noted

    for kind in (PlotPane, DrawingPane):
        monkeypatch.setattr(kind, "_draw", noting(kind._draw))
    return calls


@pytest.fixture
def page(window):
    page = window.designs.page
    type_into(page, "rope_diameter", "6")
    return page


def test_the_numbers_are_painted_before_a_figure_is_built(page, drawn):
    class Watcher(QObject):
        def eventFilter(self, watched, event):
            if event.type() == QEvent.Type.Paint:
                drawn.append("numbers")
            return False

    page.results.checks.viewport().installEventFilter(watcher := Watcher())
    type_into(page, "rope_diameter", "9")
    watcher.deleteLater()
    assert drawn[0] == "numbers" and [call[1] for call in drawn if call != "numbers"] == [9, 9]


def test_keys_that_wait_are_solved_and_drawn_once(page, drawn, monkeypatch):
    solved, solve = [], document.solve
    monkeypatch.setattr(document, "solve", lambda *design: solved.append(design) or solve(*design))
    editor = field(page, "rope_diameter")
    QTest.keyClick(editor, Qt.Key.Key_Return)
    for _ in range(4):
        QTest.keyClick(editor, Qt.Key.Key_Up)
    settle()
    assert float(editor.text()) > 7 and len(solved) == 1
    assert [diameter for _, diameter in drawn] == [float(editor.text())] * 2


@pytest.mark.parametrize(("lag", "draws_meanwhile"), [(10**6, False), (0, True)])
def test_a_burst_is_drawn_at_its_end_unless_it_lasts(page, drawn, monkeypatch, lag, draws_meanwhile):
    monkeypatch.setattr(pacing, "_LONGEST_LAG_MS", lag)
    for text in "7", "8", "9", "10":
        page.state.set_inputs({"rope_diameter": float(text)}, "", "typing")
        QTest.qSleep(2)
        QApplication.processEvents()
    assert bool(drawn) == draws_meanwhile
    settle()
    assert [diameter for _, diameter in drawn[-2:]] == [10, 10]


def test_an_arrow_steps_from_what_was_typed_just_before(page):
    editor = field(page, "safety_factor")
    editor.selectAll()
    QTest.keyClicks(editor, "3")
    QTest.keyClick(editor, Qt.Key.Key_Up)
    assert page.state.design.inputs["safety_factor"] == 3.1


def test_an_export_takes_a_key_that_is_not_yet_shown(window, page):
    editor = field(page, "rope_diameter")
    editor.selectAll()
    QTest.keyClicks(editor, "7.25")
    window.menus.named["copy"].trigger()
    assert "Rope diameter\tmm\t7.25" in QGuiApplication.clipboard().text()


def test_a_hidden_figure_is_drawn_only_when_it_is_shown(page, drawn):
    page.views.show_view("drawing")
    settle()
    drawn.clear()
    type_into(page, "rope_diameter", "8")
    assert [type(pane) for pane, _ in drawn] == [DrawingPane]
    page.views.show_view("overview")
    assert [diameter for _, diameter in drawn] == [8, 8, 8]


def test_a_plot_that_is_scrolled_away_waits_until_it_comes_into_sight(window):
    window.resize(1366, 500)
    page = open_tab(window, "clutch")
    area = page.views.show_view("plots")
    first, *_, last = area.findChildren(PlotPane)
    type_into(page, "speed", "300")
    assert first.is_current and not last.is_current
    area.verticalScrollBar().setValue(area.verticalScrollBar().maximum())
    assert last.is_current
