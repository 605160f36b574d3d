import threading
from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Project, new_design
from ropedesk.report.calculation import calculation_strips, method_lines
from ropedesk.ui.page import calculation_view
from ropedesk.ui.page.calculation_view import CalculationView
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.state.document import Document
from ropedesk.ui.widgets.theme import apply_theme
from ropedesk.ui.window.application import prepare_look
from tests.cases import each_mechanism


@pytest.fixture
def jobs(monkeypatch):
    """The solution and the method of each typesetting that was asked for."""
    asked = []

    def recorded(solution, method, *rest):
        asked.append((solution, method))
        return calculation_strips(solution, method, *rest)

    monkeypatch.setattr(calculation_view, "calculation_strips", recorded)
    return asked


@pytest.fixture
def show(qtbot):
    def shown(key="pin", **changes):
        prepare_look()
        design = new_design(MECHANISMS[key]).with_inputs(changes)
        state = DesignState(Document(Project((design,))), design)
        view = CalculationView(state)
        qtbot.addWidget(view)
        view.resize(580, 600)
        view.show()
        if not state.stale:
            qtbot.waitUntil(lambda: view.is_current)
        return view, state

    yield shown
    apply_theme("light")


def _lightness(view):
    image = view.pane.viewport().grab().toImage()
    return [image.pixelColor(x, y).lightness() for x in range(0, 400, 2) for y in range(0, 400, 3)]


@each_mechanism
def test_every_step_is_shown_by_each_method(show, qtbot, mechanism):
    view, state = show(mechanism.key)
    for button, method in zip(view.methods.buttons(), mechanism.methods, strict=True):
        button.click()
        qtbot.waitUntil(lambda: view.is_current)
        lines = method_lines(state.solution, method, 40)  # a step that is a section has many
        assert len(view.pane.strips) - 1 == len(lines) >= len(state.solution.outcomes[method].steps)  # less the legend
    assert view.status.text() == ""


@pytest.mark.parametrize("name", ["light", "dark"])
def test_the_text_stands_out_in_either_theme(show, name):
    apply_theme(name)
    shades = _lightness(show()[0])
    assert max(shades) - min(shades) > 180
    assert (sorted(shades)[len(shades) // 2] < 60) == (name == "dark")


def test_a_burst_of_edits_is_typeset_once_and_marked_until_then(show, qtbot, jobs):
    view, state = show()
    before = view.pane.strips
    for diameter in (7, 8, 9):
        state.set_inputs({"rope_diameter": diameter}, "edit")
    assert "Out of date" in view.status.text()
    assert min(_lightness(view)) > 150
    qtbot.waitUntil(lambda: view.is_current)
    assert [solution.given["rope_diameter"] for solution, _ in jobs] == [6, 9]
    assert view.pane.strips != before
    assert (view.status.text(), view.pane.faded) == ("", False)


def test_a_bad_value_leaves_the_old_steps_marked_out_of_date(show, qtbot):
    view, state = show()
    before = view.pane.strips
    state.set_inputs({"rope_diameter": "six"}, "edit")
    view.methods.button(1 - view.methods.checkedId()).click()
    qtbot.waitUntil(lambda: view.pane.strips != before)
    assert "Out of date" in view.status.text()
    assert view.pane.faded
    state.document.undo_stack.undo()
    qtbot.waitUntil(lambda: view.is_current)


def test_a_design_that_was_never_valid_shows_no_steps(show):
    view, _ = show(rope_diameter="six")
    assert (view.pane.strips, view.status.text()) == ([], "An input is in error")


def test_a_hidden_view_does_no_work_and_catches_up_when_shown(show, qtbot, jobs):
    view, state = show()
    view.hide()
    state.set_inputs({"rope_diameter": 8}, "edit")
    qtbot.wait(200)
    assert len(jobs) == 1
    view.show()
    assert view.pane.faded
    qtbot.waitUntil(lambda: view.is_current)


def test_a_late_answer_is_dropped(show, qtbot, monkeypatch):
    view, state = show()
    started, release, shown = threading.Event(), threading.Event(), []

    def slow(solution, *rest):
        started.set()
        release.wait(5)
        return [solution.given["rope_diameter"]]

    monkeypatch.setattr(calculation_view, "calculation_strips", slow)
    monkeypatch.setattr(view.pane, "show_strips", shown.append)
    state.set_inputs({"rope_diameter": 7}, "edit")
    qtbot.waitUntil(started.is_set)
    state.set_inputs({"rope_diameter": 8}, "edit")
    release.set()
    qtbot.waitUntil(lambda: view.is_current)
    assert shown == [[8]]


def test_the_top_line_keeps_its_place_when_the_lines_above_it_change_height(show, qtbot):
    view, state = show("clutch")
    qtbot.keyClick(view.pane, Qt.Key.Key_PageDown)
    top, scrolled = view.pane.top_strip, view.pane.verticalScrollBar().value()
    assert top > 0
    state.set_inputs({"speed": 400}, "edit")
    view.resize(1100, 600)
    qtbot.waitUntil(lambda: view.is_current)
    assert view.pane.top_strip == top
    assert view.pane.verticalScrollBar().value() != scrolled


def test_the_view_follows_a_change_of_the_design_s_method(show, qtbot, jobs):
    view, state = show()
    state.edit(replace(state.design, method="refined"), "edit")
    qtbot.waitUntil(lambda: view.is_current)
    assert jobs[-1][1] == "refined"
