"""What people really type and paste into a field."""

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtTest import QTest

from ropedesk.base.errors import UserError
from ropedesk.project.file import dump_project, parse_project
from tests.ui.desk import field, leave, open_tab, remark, settle, type_into


@pytest.fixture
def german(monkeypatch):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale("de_DE"))


@pytest.mark.parametrize("text", ["1.500", "1,500"])
def test_german_settings_ask_about_three_decimals_and_a_saved_file_still_does(german, window, text):
    page = open_tab(window, "screw_drive")
    type_into(page, "press_force", text)
    assert "could mean 1.5 or 1500" in remark(page, "press_force")
    with pytest.raises(UserError, match=r"press_force: .* is ambiguous"):
        parse_project(dump_project(window.document.project).encode(), "saved")


def test_german_settings_do_not_doubt_what_the_field_itself_shows(german, window):
    page = open_tab(window, "screw_drive")
    page.state.set_inputs({"press_force": 1.125}, "")
    leave(field(page, "press_force"))
    assert page.state.solution.inputs["press_force"] == 1.125
    page.state.set_inputs({"press_force": 0.004}, "")
    QTest.keyClick(field(page, "press_force"), Qt.Key.Key_Up)
    settle()
    assert page.state.solution.inputs["press_force"] == 0.005


@pytest.mark.parametrize(
    ("pasted", "grade"),
    [("1\t960", None), ("1\n960", None), ("1\r\n960", None), ("1\xa0960", 1960), ("1960\r\n", 1960)],
)
def test_two_pasted_cells_are_not_one_number(window, pasted, grade):
    page = window.designs.page
    QGuiApplication.clipboard().setText(pasted)
    editor = field(page, "rope_grade")
    editor.selectAll()
    QTest.keyClick(editor, Qt.Key.Key_V, Qt.KeyboardModifier.ControlModifier)
    settle()
    assert (page.state.solution and page.state.solution.inputs["rope_grade"]) == grade


@pytest.mark.parametrize(("units", "text", "millimetres"), [("si", "Ø8", 8), ("us", "Ø0.25", 6.35)])
def test_a_diameter_sign_is_read_in_the_shown_unit(launch, units, text, millimetres):
    page = launch(units=units).designs.page
    type_into(page, "rope_diameter", text)
    assert page.state.solution.inputs["rope_diameter"] == pytest.approx(millimetres)
