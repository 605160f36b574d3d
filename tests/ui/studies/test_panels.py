import threading

import pytest
import shiboken6
from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import Design, Project
from ropedesk.project.file import dump_project, parse_project
from ropedesk.studies.tolerance import trial_tolerances
from ropedesk.ui.inputs.range_bars import RangeBars
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.state.document import Document
from ropedesk.ui.state.jobs import JobRunner
from ropedesk.ui.studies.companion_dialog import CompanionDialog, open_companion
from ropedesk.ui.studies.panels import PANELS
from ropedesk.ui.window.application import prepare_look
from tests.cases import worked_inputs
from tests.studies.test_fixes import PIN

LONG = 30_000  # ms; only a fault waits this long
MAKERS = {key: make for key, _, make in PANELS}
each_panel = pytest.mark.parametrize("kind", MAKERS)


def state_of(key, studies=None, **changes):
    design = Design(key, MECHANISMS[key], worked_inputs(key), studies=studies or {}).with_inputs(changes)
    return DesignState(Document(Project((design,))), design)


@pytest.fixture
def settle(qtbot):
    return lambda panel: qtbot.waitUntil(lambda: panel.is_current, timeout=LONG)


@pytest.fixture
def show(qtbot):
    prepare_look()

    def shown(kind, state):
        panel = MAKERS[kind](state)
        qtbot.addWidget(panel)
        panel.resize(580, 570)
        panel.show()
        return panel

    return shown


def row_of(table, label):
    return next(place for place, row in enumerate(table.cells.rows) if row[0].text == label)


def cell(table, label, column):
    return table.cells.rows[row_of(table, label)][column]


def type_cell(table, label, column, text):
    table.setCurrentIndex(table.cells.index(row_of(table, label), column))
    QTest.keyClick(table, Qt.Key.Key_Return)
    editor = table.indexWidget(table.currentIndex())
    assert isinstance(editor, QLineEdit)
    editor.setText(text)
    table.commitData(editor)
    table.closePersistentEditor(table.currentIndex())
    table.reset()


def type_field(field, text):
    field.selectAll()
    QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)


def choose(chooser, key):
    chooser.choose(key)
    chooser.activated.emit(chooser.currentIndex())


@pytest.mark.parametrize("key", MECHANISMS)
@each_panel
def test_a_panel_opens_with_an_answer_that_can_be_kept_and_read_back(show, settle, kind, key):
    state = state_of(key)
    panel = show(kind, state)
    settle(panel)
    assert state.document.undo_stack.count() == 0
    assert panel.minimumSizeHint().width() <= 580
    panel.keep.click()
    assert state.design.studies
    assert parse_project(dump_project(state.document.project).encode(), "saved").designs == (state.design,)
    state.document.undo_stack.undo()
    assert (state.design.studies, panel.keep.isChecked()) == ({}, False)


@each_panel
def test_an_answer_is_out_of_date_from_the_edit_until_the_next(show, settle, kind):
    state = state_of("gripper")
    panel = show(kind, state)
    settle(panel)
    first = panel.answer
    state.set_inputs({"part_mass": "heavy"}, "")
    assert (panel.is_current, panel.status.text()) == (False, "Out of date: an input is in error.")
    state.set_inputs({"part_mass": 30}, "")
    assert (panel.is_current, panel.status.text()) == (False, "Out of date. Working…")
    settle(panel)
    assert panel.answer is not first


@each_panel
def test_a_panel_opens_on_an_invalid_design_and_does_nothing_while_hidden(qtbot, show, settle, kind):
    state = state_of("gripper", part_mass="heavy")
    panel = show(kind, state)
    panel.keep.click()
    panel.hide()
    state.set_inputs({"part_mass": 30}, "")
    qtbot.wait(30)
    assert panel.answer is None
    panel.show()
    settle(panel)


def test_a_fix_is_one_click_and_one_undo_step(show, settle):
    state = state_of("pin")
    panel = show("fix", state)
    settle(panel)
    (button,) = panel.buttons
    button.click()
    button.click()  # of the list that is now out of date
    assert (state.solution.verdict, state.design.picks["pin_diameter"].name) == (Verdict.PASS, "M30")
    assert state.document.undo_stack.count() == 1
    settle(panel)
    assert not panel.fixes.isVisible()


def test_a_pair_shows_both_its_changes_and_is_one_undo_step(show, settle):
    state = state_of("clutch", offset_angle=12, spring_deflection=20)
    panel = show("fix", state)
    settle(panel)
    assert panel.fixes.rowHeight(0) >= 2 * panel.fixes.fontMetrics().height()
    panel.buttons[0].click()
    assert (state.solution.verdict, state.document.undo_stack.count()) == (Verdict.PASS, 1)


def test_applying_a_steel_sets_its_pick(show, settle):
    design = Design("d", MECHANISMS["pin"], {**PIN, "pin_diameter": 24})
    state = DesignState(Document(Project((design,))), design)
    panel = show("fix", state)
    settle(panel)
    next(button for button in panel.buttons if "10.9" in button.accessibleName()).click()
    assert (state.solution.verdict, state.design.picks["pin_yield"].value) == (Verdict.PASS, 940)


def test_the_tick_box_keeps_the_optimum_to_standard_sizes_and_is_kept(show, settle):
    design = Design("d", MECHANISMS["pin"], PIN)
    state = DesignState(Document(Project((design,))), design)
    panel = show("optimize", state)
    panel.standard.click()
    settle(panel)
    panel.keep.click()
    panel.apply_button.click()
    assert state.design.picks["pin_diameter"].name == "M30"
    again = show("optimize", DesignState(Document(state.document.project), state.design))
    assert (again.standard.isChecked(), again.goal.key) == (True, "0")


def test_a_click_on_the_map_loads_that_design(show, settle):
    state = state_of("clutch")
    panel = show("map", state)
    settle(panel)
    QTest.mouseClick(
        panel.view, Qt.MouseButton.LeftButton, pos=QPoint(*map(round, panel.view.scene.frame.pixel(30, 700)))
    )
    loaded = state.design.inputs["offset_angle"], state.design.inputs["speed"]
    assert loaded == pytest.approx((30, 700), rel=0.01)
    assert panel.is_current
    assert (panel.view.plot.marker.x, *panel.view.plot.marker.y) == loaded


def test_a_kept_map_follows_its_controls_and_undo(show, settle):
    state = state_of("clutch")
    panel = show("map", state)
    panel.keep.click()
    type_field(panel.up.high, "100 rad/s")
    choose(panel.colour, "limit_speed")
    kept = state.design.studies["map"]
    assert (kept["y_bounds"][1], kept["result"], kept["method"]) == (pytest.approx(954.93), "limit_speed", "refined")
    type_field(panel.up.high, "fast")
    assert (panel.up.high.text(), panel.status.text()) == ("fast", "Speed: “fast” is not a number.")
    assert state.design.studies["map"] == kept
    state.document.undo_stack.setIndex(1)
    settle(panel)
    assert (panel.up.high.text(), panel.view.plot.raster.scale) == ("960", None)


def test_an_unreadable_kept_study_is_explained_and_left_as_it_is(show, settle):
    state = state_of("clutch", {"map": {"x": "nothing"}})
    panel = show("map", state)
    assert "cannot be read" in panel.status.text()
    assert state.design.studies == {"map": {"x": "nothing"}}
    panel.keep.click()
    settle(panel)


def test_optimizing_for_ones_own_goal(show, settle):
    state = state_of("clutch", spring_mass=None)
    panel = show("optimize", state)
    for label in ("Number of ropes", "Inner pin circle"):
        panel.table.setCurrentIndex(panel.table.cells.index(row_of(panel.table, label), 0))
        QTest.keyClick(panel.table, Qt.Key.Key_Space)
    choose(panel.target, "offset_angle")
    type_cell(panel.table, "Offset angle", 2, "0.7 rad")
    settle(panel)
    assert (panel.goal.currentText(), cell(panel.table, "Offset angle", 2).text[:5]) == ("Your own goal", "40.10")
    panel.apply_button.click()
    assert state.design.inputs["offset_angle"] == pytest.approx(22.658, abs=0.025)
    assert (state.solution.verdict, panel.is_current, panel.apply_button.isEnabled()) == (Verdict.PASS, True, False)


def test_a_goal_says_which_input_it_needs(show):
    panel = show("optimize", state_of("clutch", nominal_torque=None))
    choose(panel.goal, "1")
    assert panel.status.text() == "This goal needs a value of “Nominal torque”."


def test_a_typed_tolerance_joins_those_shown_and_a_bad_one_stays_marked(show, settle):
    state = state_of("clutch")
    panel = show("tolerances", state)
    settle(panel)
    assert cell(panel.table, "Spring rate", 2).muted
    trial = trial_tolerances(state.solution)
    type_cell(panel.table, "Speed", 2, "±2,5 %")
    type_cell(panel.table, "Sleeve length", 2, "0.1")
    assert state.design.tolerances == {**trial, "speed": "2.5 %", "sleeve_length": 0.1}
    settle(panel)
    assert float(panel.rate.text().split()[0]) == pytest.approx(50, abs=1)
    assert "Spring stroke" in panel.words.text()
    type_cell(panel.table, "Speed", 2, "3 kg")
    assert (cell(panel.table, "Speed", 2).text, panel.is_current) == ("3 kg", False)
    assert "does not fit" in cell(panel.table, "Speed", 2).error
    type_cell(panel.table, "Speed", 2, "")
    assert state.design.tolerances == {**trial, "sleeve_length": 0.1}


def test_cancel_stops_the_work_and_so_does_deleting_the_panel(qtbot):
    prepare_look()
    state = state_of("pin", {"tolerance": {"samples": 10_000_000}})
    panel = MAKERS["tolerances"](state)
    panel.show()
    qtbot.waitUntil(panel.run_button.isVisible)
    panel.run_button.click()
    assert (panel.status.text(), panel.run_button.text(), panel.answer) == ("Stopped.", "Run again", None)
    panel.run_button.click()
    qtbot.waitUntil(panel.progress.isVisible)
    jobs = [thread for thread in threading.enumerate() if thread.name == "study"]
    shiboken6.delete(panel)
    state.set_inputs({"rope_diameter": 7}, "")
    assert jobs
    for job in jobs:
        job.join()
        assert (job.answer, job.error) == (None, None)


def test_a_late_answer_is_dropped(qtbot):
    owner, started, release, answers = QObject(), threading.Event(), threading.Event(), []
    runner = JobRunner(owner)
    runner.answered.connect(answers.append)
    runner.start(lambda progress: (started.set(), release.wait(), "late"))
    started.wait()
    runner.start(lambda progress: "new")
    release.set()
    qtbot.waitUntil(lambda: not runner.busy, timeout=LONG)
    assert answers == ["new"]


def test_range_bars_follow_edits_and_a_click_moves_the_value(qtbot):
    state, column = state_of("clutch", offset_angle=26, spring_mass=None), QWidget()
    qtbot.addWidget(column)
    bars = RangeBars(state, column)
    bar, folded = bars.bar("offset_angle"), bars.bar("speed")
    QVBoxLayout(column).addWidget(bar)
    column.show()
    qtbot.waitUntil(lambda: bar.is_current, timeout=LONG)
    assert "18.653° to 22.65" in bar.describe(0)
    QTest.mouseClick(bar, Qt.MouseButton.LeftButton)
    assert (state.solution.verdict, bar.intervals) == (Verdict.PASS, None)
    state.set_inputs({"speed": 3000}, "")
    qtbot.waitUntil(lambda: bar.intervals == [], timeout=LONG)
    assert folded.intervals is None


def test_the_chosen_spring_is_added_and_given_to_the_clutch_in_one_undo_step(qtbot):
    state, parent = state_of("clutch"), QWidget()
    qtbot.addWidget(parent)
    before = state.document.project
    open_companion(state, parent)
    dialog = parent.findChild(CompanionDialog)
    type_field(dialog.fields["rod_diameter"], "-1")
    assert (dialog.add_button.isEnabled(), dialog.summary.text()[:21]) == (False, "Rod diameter: Must be")
    type_field(dialog.fields["rod_diameter"], "20")
    assert state.document.project is before
    dialog.table.selectRow(2)
    listed = dialog.table.cells.rows[2][3].text
    dialog.add_button.click()
    clutch, spring = (design.solution for design in state.document.project.designs)
    assert (spring.verdict, spring.inputs["rod_diameter"]) == (Verdict.PASS, 20)
    assert float(listed.split()[0]) == spring.inputs["free_length"]
    for key in ("spring_rate", "spring_mass"):
        assert clutch.inputs[key] == pytest.approx(spring.value(key), rel=5e-5)
    state.document.undo_stack.undo()
    assert state.document.project is before
