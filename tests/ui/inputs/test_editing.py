"""Typing into the real fields. Expected figures are those of the reference cases."""

import math

import pyqtgraph as pg
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QAbstractItemModelTester, QTest
from PySide6.QtWidgets import QApplication, QMenu

from ropedesk.calc.declarations import Pick
from ropedesk.ui.inputs.pickers import OwnRowsDialog
from ropedesk.ui.page.figure_panes import DrawingPane, PlotPane
from ropedesk.ui.state import settings
from tests.cases import worked_project
from tests.ui.desk import field, leave, open_tab, remark, settle, table_row, trigger, type_into


def curves(page):
    items = page.findChild(pg.PlotWidget).scene().items()
    return sorted(
        list(item.getData()[1][:40].round(6)).__repr__() for item in items if isinstance(item, pg.PlotCurveItem)
    )


def test_a_design_shows_both_methods(window):
    assert [design.mechanism.key for design in window.document.project.designs] == [
        "pin", "clutch", "gripper", "screw_drive",
    ]  # fmt: skip
    page = window.designs.page
    assert page.banner.title.text() == "Caution"
    assert table_row(page.results.headlines, "Pin diameter to use") == ["M20", "M30"]
    assert table_row(page.results.results, "Equivalent stress") == ["444.2", "1311", "MPa"]
    assert table_row(page.results.checks, "Section at the slot") == ["97 %", "285 %"]


def test_the_clutch_headline_has_rad_per_second(window):
    page = open_tab(window, "clutch")
    type_into(page, "offset_angle", "22")
    type_into(page, "spring_mass", "0")
    published, refined = page.results.headlines.model().table.rows[0][1:]
    assert (published.text, refined.text) == ("1341\xa0rpm", "514.3\xa0rpm")
    assert refined.detail.endswith("rad/s")
    assert float(published.detail.split()[0]) == pytest.approx(1341 * math.pi / 30, abs=0.1)


def test_results_and_plot_follow_each_keystroke(window):
    page = window.designs.page
    before = curves(page)
    editor = type_into(page, "rope_diameter", "1")
    assert table_row(page.results.results, "Rope cutting force")[0] == "531"  # 0.3·1²·1770
    QTest.keyClicks(editor, "0")
    settle()
    assert table_row(page.results.results, "Rope cutting force")[0] == "53100"
    assert before and curves(page) != before


def test_a_bad_value_stays_and_marks_everything_out_of_date(window):
    page = window.designs.page
    editor = type_into(page, "rope_diameter", "6 kg")
    leave(editor)
    assert editor.text() == "6 kg"
    assert "“kg” does not fit" in remark(page, "rope_diameter")
    assert page.banner.title.text() == "Out of date"
    assert page.results.results.model().stale
    assert page.findChild(PlotPane).veil.isVisible() and page.findChild(DrawingPane).veil.isVisible()
    type_into(page, "rope_diameter", "6")
    assert (page.banner.title.text(), remark(page, "rope_diameter")) == ("Caution", "")
    assert not page.findChild(PlotPane).veil.isVisible()


def test_a_value_out_of_range_names_the_range(window):
    page = window.designs.page
    type_into(page, "rope_diameter", "61")
    assert "from 0.5\xa0mm to 60\xa0mm" in remark(page, "rope_diameter")


@pytest.mark.parametrize(
    ("text", "millimetres"), [("6,5", 6.5), ("1/4 in", 6.35), ("6 мм", 6), ("1,5e-2 m", 15), ("0.5 cm", 5)]
)
def test_fields_take_any_spelling(window, text, millimetres):
    page = window.designs.page
    editor = type_into(page, "rope_diameter", text)
    assert editor.text() == text
    leave(editor)
    assert page.state.solution.inputs["rope_diameter"] == pytest.approx(millimetres)
    assert editor.text() == f"{millimetres:g}"


@pytest.mark.parametrize(("language", "newtons", "shown"), [("en", 1250, "1250"), ("uk", 1.25, "1,25")])
def test_a_field_shows_how_it_read_an_ambiguous_number(launch, language, newtons, shown):
    page = open_tab(launch(language=language), "screw_drive")
    type_into(page, "press_force", "1,250")
    assert page.state.design.inputs["press_force"] == newtons
    assert f"{shown}\xa0" in remark(page, "press_force")


def test_an_auto_value_is_greyed_until_typed(window):
    page = window.designs.page
    editor = field(page, "pin_diameter")
    assert (editor.text(), editor.placeholderText()) == ("", "auto 20")
    type_into(page, "pin_diameter", "30")
    assert page.banner.title.text() == "Pass"
    type_into(page, "pin_diameter", "")
    assert "pin_diameter" not in page.state.design.inputs


def test_typing_one_value_is_one_undo_step_from_the_keyboard(window):
    page = window.designs.page
    editor = type_into(page, "rope_grade", "2160")
    QTest.keyClick(editor, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert (editor.text(), window.isWindowModified()) == ("1770", False)
    QTest.keyClick(editor, Qt.Key.Key_Y, Qt.KeyboardModifier.ControlModifier)
    assert (editor.text(), window.isWindowModified()) == ("2160", True)


def test_undo_shows_the_design_that_it_changes(window):
    type_into(window.designs.page, "rope_diameter", "8")
    open_tab(window, "gripper")
    trigger(window, "undo")
    assert window.designs.design.mechanism.key == "pin"


@pytest.mark.parametrize(
    ("mechanism", "key", "press", "expected"),
    [
        ("pin", "rope_diameter", Qt.Key.Key_Up, "7"),
        ("pin", "pin_diameter", Qt.Key.Key_Up, "22"),
        ("pin", "rope_grade", Qt.Key.Key_Down, "1570"),
        ("pin", "safety_factor", Qt.Key.Key_Down, "1"),
        ("pin", "thread_friction", Qt.Key.Key_Down, "0.14"),
        ("clutch", "speed", Qt.Key.Key_Up, "480"),
        ("clutch", "rope_count", Qt.Key.Key_PageUp, "15"),
    ],
)
def test_arrow_keys_step(window, mechanism, key, press, expected):
    page = open_tab(window, mechanism)
    editor = field(page, key)
    QTest.keyClick(editor, press)
    assert editor.text() == expected
    assert page.state.solution.inputs[key] == float(expected)


def test_the_wheel_changes_only_a_focused_field(window):
    page = window.designs.page

    def roll(key):
        wheel = QWheelEvent(
            QPointF(5, 5), QPointF(), QPoint(), QPoint(0, -120), Qt.MouseButton.NoButton,
            Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False,
        )  # fmt: skip
        QApplication.sendEvent(page.inputs.rows[key].editor, wheel)

    field(page, "pin_yield")
    roll("rope_diameter")
    roll("method")
    assert not window.isWindowModified()
    roll("pin_yield")
    assert page.state.design.inputs["pin_yield"] == 450


def test_switching_units_and_visiting_fields_changes_no_value(window):
    for turn in range(20):
        trigger(window, "si" if turn % 2 else "us")
        if turn == 0:
            page = open_tab(window, "pin")
            assert field(page, "rope_diameter").text() == "0.23622"
            for key in page.state.mechanism.input_by_key:
                QTest.keyClick(field(page, key), Qt.Key.Key_Return)
    assert window.document.project == worked_project()
    assert window.document.undo_stack.count() == 0


def test_a_bare_number_is_in_the_displayed_unit(launch):
    page = launch(units="us").designs.page
    editor = type_into(page, "head_length", "0.25")
    assert page.state.solution.inputs["head_length"] == pytest.approx(6.35)
    QTest.keyClick(editor, Qt.Key.Key_Up)
    assert editor.text() == "0.26"


def test_the_remedy_button_mends_the_caution(window):
    page = window.designs.page
    assert page.banner.remedy.text() == "Use M30"
    page.banner.remedy.click()
    assert (page.banner.title.text(), field(page, "pin_diameter").text()) == ("Pass", "30")
    assert not page.banner.remedy.isVisible()


def test_choices_and_flags_are_bound(window):
    page = window.designs.page
    QTest.keyClick(field(page, "method"), Qt.Key.Key_Down)
    assert table_row(page.results.results, "Pin diameter")[:2] == ["30", "30"]
    QTest.keyClick(field(page, "torsion_relieved"), Qt.Key.Key_Space)
    assert table_row(page.results.results, "Torsional stress")[:2] == ["0", "0"]
    trigger(window, "undo")
    assert not field(page, "torsion_relieved").isChecked()


def choose_from_picker(window, page, key, *path):
    QTest.keyClick(field(page, key), Qt.Key.Key_F4)
    menu = top = QApplication.activePopupWidget()
    assert isinstance(menu, QMenu)
    for text in path:
        action = next(action for action in menu.actions() if text in action.text())
        menu = next((each for each in top.findChildren(QMenu) if each.title() == action.text()), None)
    action.trigger()
    top.close()


def test_a_picked_steel_follows_the_diameter_and_lapses_when_overwritten(window):
    page = window.designs.page
    choose_from_picker(window, page, "pin_yield", "EN 10083", "C45 +QT, EN 10083-2, Ø0–100")
    assert field(page, "pin_yield").text() == "430"
    assert remark(page, "pin_yield") == "C45 +QT, EN 10083-2"
    type_into(page, "pin_diameter", "16")
    assert field(page, "pin_yield").text() == "490"
    type_into(page, "pin_diameter", "110")
    assert any(grave and "up to 16\xa0mm" in text for grave, text in page.results.notes)
    type_into(page, "pin_yield", "500")
    assert page.state.design.picks == {}
    assert not any("up to 16" in text for _, text in page.results.notes)


def test_own_steels_persist(window, user):
    page = window.designs.page
    declared = page.state.mechanism.input("pin_yield")
    dialog = OwnRowsDialog(declared, declared.catalogue, window)
    for column, text in enumerate(["R&D steel", "9000", "16", "40"]):
        dialog.model.item(0, column).setText(text)
    dialog.accept()
    assert "Row 1: Must be from" in user.told[0]
    dialog.model.item(0, 1).setText("0,7 GPa")
    dialog.accept()
    assert settings.own_picks("steels") == [Pick("R&D steel", 700, 16, 40)]
    choose_from_picker(window, page, "pin_yield", "R&&D steel")
    assert page.state.design.picks["pin_yield"].name == "R&D steel"


def test_a_drag_is_one_undo_step(window):
    page = open_tab(window, "clutch")
    view = page.findChild(PlotPane).view
    for _ in range(2):
        for step in (0.5, 0.25):
            view.dragged.emit({"offset_angle": page.state.solution.number("offset_angle") + step})
        view.drag_finished.emit()
    settle()
    assert (field(page, "offset_angle").text(), window.document.undo_stack.count()) == ("21.5", 2)


def test_focusing_an_input_highlights_its_dimension(window):
    page = open_tab(window, "clutch")
    drawing = page.findChild(DrawingPane).view
    field(page, "speed")
    plain = drawing.grab().toImage()
    field(page, "outer_diameter")
    assert drawing.grab().toImage() != plain


def test_the_slider_runs_the_trip(window):
    pane = open_tab(window, "clutch").findChild(DrawingPane)
    at_rest = pane.view.grab().toImage()
    QTest.keyClick(pane.slider, Qt.Key.Key_End)
    assert pane.slider.isVisible() and pane.view.grab().toImage() != at_rest


def test_a_baseline_shows_the_change_in_each_result(window):
    page = window.designs.page
    trigger(window, "baseline")
    before = len(curves(page))
    type_into(page, "rope_diameter", "9")
    assert table_row(page.results.results, "Rope cutting force")[1] == "+125 %"  # 9²/6²
    trigger(window, "restore")
    assert field(page, "rope_diameter").text() == "6"
    trigger(window, "clear")
    assert len(table_row(page.results.results, "Rope cutting force")) == 3
    assert len([curve for curve in curves(page) if curve != "[]"]) < before


def test_the_models_keep_to_qt_rules(window, qtlog):
    page = window.designs.page
    models = [page.inputs.model, *(view.model() for view in (page.results.results, page.results.checks))]
    testers = [QAbstractItemModelTester(m, QAbstractItemModelTester.FailureReportingMode.Warning) for m in models]
    type_into(page, "rope_diameter", "x")
    type_into(page, "rope_diameter", "8")
    assert testers and not [record.message for record in qtlog.records if "FAIL" in record.message]
