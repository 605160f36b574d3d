"""What a verdict says that it does not cover, and how near a check is to its limit."""

import html
import re

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from tests.ui.desk import field, open_tab, settle, table_row, type_into


def words(page):
    return html.unescape(re.sub("<[^>]+>", "", page.banner.uncovered.text()))


def test_an_unchecked_check_names_its_input_until_that_is_given(window):
    page = open_tab(window, "pin")
    (unchecked,) = page.state.solution.unchecked
    assert f"Unchecked: {unchecked.check.label} (enter Rope pull)." in words(page)
    type_into(page, "rope_pull", "500")
    assert words(page) == f"Never checked: {page.state.mechanism.description.never_checked}."
    assert table_row(page.results.checks, str(unchecked.check.label))


def test_every_link_goes_to_its_input_also_in_a_folded_group(window):
    for design in window.document.project.designs:
        page = open_tab(window, design.mechanism.key)
        links = re.findall('href="([^"]+)"', page.banner.uncovered.text())
        assert set(links) == {d.key for unchecked in design.solution.unchecked for d in unchecked.inputs}
        for key in links:
            page.banner.uncovered.linkActivated.emit(key)
            assert page.inputs.rows[key].editor.hasFocus()
    page = open_tab(window, "clutch")
    window.resize(1366, 500)
    settle()
    key = page.inputs.folds[-1].inputs[-1].key
    page.banner.uncovered.linkActivated.emit(key)
    settle()
    last = page.inputs.rows[key].editor
    assert last.hasFocus() and last.visibleRegion().boundingRect() == last.rect()


def test_a_link_is_reached_from_the_keyboard(window):
    page = open_tab(window, "pin")
    page.banner.uncovered.setFocus()
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_Return):
        QTest.keyClick(page.banner.uncovered, key)
    assert page.inputs.rows["rope_pull"].editor.hasFocus()


def test_a_check_that_fails_by_a_hair_does_not_read_as_100_percent(window):
    page = open_tab(window, "pin")
    stress = page.state.solution.value("equivalent_stress")
    page.state.set_inputs({"pin_diameter": 20, "pin_yield": stress / 1.0002}, "")
    assert table_row(page.results.checks, "Section at the slot")[0] == "100.02 %"


def test_a_limit_that_is_typed_back_passes(window):
    page = open_tab(window, "clutch")
    for offset in ("19", "20", "21", "21.5"):
        type_into(page, "offset_angle", offset)
        type_into(page, "speed", table_row(page.results.results, "Limit speed")[1])
        assert page.state.solution.strict.checks["release_in_time"], offset


def test_typing_one_of_a_pair_takes_the_place_of_the_other(window):
    window.menus.named["add_spring"].trigger()
    page = open_tab(window, "spring")
    type_into(page, "wire_diameter", "1")
    type_into(page, "outer_diameter", "8")
    assert (field(page, "mean_diameter").text(), field(page, "mean_diameter").placeholderText()) == ("", "auto 7")
    type_into(page, "mean_diameter", "9")
    assert field(page, "outer_diameter").text() == "" and page.state.solution
