import threading

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.ui.state import prompts
from ropedesk.ui.tables import window as table_window
from ropedesk.ui.tables.window import TableWindow, save_template
from ropedesk.ui.widgets.theme import theme
from ropedesk.ui.window.application import prepare_look
from tests.exchange.tables.making import KEYS, workbook

TABLE = """Part,rope_diameter [in],rope_grade,pin_yield,pin_diameter
<b>A</b>,0.25,1770,460,100
B,6 mm,1770,460,9
C,x,1770,460,
D,6 mm,1770,460,
"""


@pytest.fixture
def opened():
    return []


@pytest.fixture
def window(qtbot, opened):
    prepare_look()
    window = TableWindow(None, opened.append, MECHANISMS["clutch"])
    qtbot.addWidget(window)
    window.show()
    return window


@pytest.fixture
def load(qtbot, window, tmp_path):
    def load(text=TABLE):
        (tmp_path / "t.csv").write_text(text)
        window.load(tmp_path / "t.csv")
        settle(qtbot, window)

    return load


def settle(qtbot, window):
    qtbot.waitUntil(lambda: not window.job.busy)


def column(window, number, role=Qt.ItemDataRole.DisplayRole):
    return [window.model.index(row, number).data(role) for row in range(window.model.rowCount())]


def test_rows_show_their_verdicts_in_words_and_colours(window, load):
    load()
    assert window.mechanism.currentData() == "pin"
    assert column(window, 0) == ["Pass", "Fail", "Invalid", "Caution"]
    assert column(window, 0, Qt.ItemDataRole.BackgroundRole)[:2] == [theme().good_fill, theme().bad_fill]
    assert "&lt;b&gt;" in column(window, 1, Qt.ItemDataRole.ToolTipRole)[0]
    assert "“Part”" in window.notes.text()


def test_a_misspelt_column_stands_out_until_another_table_is_read(window, load):
    load(TABLE.replace("pin_diameter", "pin_diamter"))
    assert window.warnings.isVisible()
    assert "Did you mean “pin_diameter”?" in window.warnings.text()
    load()
    assert not window.warnings.isVisible()


def test_sorting_is_by_value_with_empty_cells_last(window, load):
    load()
    window.view.sortByColumn(5, Qt.SortOrder.AscendingOrder)
    assert column(window, 5) == ["9", "100", "", ""]
    window.view.setCurrentIndex(window.model.index(0, 5))
    window.sort.click()
    assert column(window, 5) == ["100", "9", "", ""]


def test_the_row_that_opens_is_the_one_shown(qtbot, window, load, opened):
    load()
    window.view.sortByColumn(1, Qt.SortOrder.DescendingOrder)
    for verdict in ("Pass", "Invalid"):
        window.only.setCurrentText(verdict)
        window.view.setCurrentIndex(window.model.index(0, 0))
        qtbot.keyClick(window.view, Qt.Key.Key_Return)
    good, bad = opened
    assert (good.name, good.solution.number("rope_diameter")) == ("<b>A</b> (row 2)", pytest.approx(6.35))
    assert (bad.inputs["rope_diameter"], [error.key for error in bad.errors]) == ("x", ["rope_diameter"])


def test_another_method_solves_again(qtbot, window, load):
    load()
    qtbot.keyClick(window.method, Qt.Key.Key_Down)
    assert window.model is None
    settle(qtbot, window)
    assert column(window, 0)[-1] == "Pass"


def test_an_option_settles_an_ambiguous_file(qtbot, window, load):
    load("rope_diameter;rope_grade;pin_yield;clamp_force\n6,350;1770;460;1,250")
    assert "Decimal mark" in window.notice.text()
    assert not window.save.isEnabled()
    qtbot.keyClick(window.options.boxes["decimal"], Qt.Key.Key_Down)
    settle(qtbot, window)
    assert column(window, 1) == ["6.35"]


def test_cancel_stops_the_work(qtbot, window, monkeypatch, tmp_path):
    release, stopped = threading.Event(), threading.Event()

    def slow(path, mechanisms, options, progress, on_sheets):
        release.wait(10)
        try:
            progress(0.5)
        except Exception:
            stopped.set()
            raise

    monkeypatch.setattr(table_window, "read_table", slow)
    window.load(tmp_path / "t.csv")
    assert window.progress.isVisible()
    window.cancel.click()
    release.set()
    qtbot.waitUntil(stopped.is_set)
    assert (window.model, window.notice.text(), window.progress.isVisible()) == (None, "Cancelled.", False)


def test_results_are_saved_but_never_over_the_table(qtbot, window, load, monkeypatch, tmp_path):
    told = []
    monkeypatch.setattr(prompts, "tell", lambda _, text: told.append(str(text)))
    monkeypatch.setattr(prompts, "ask", lambda *_, **__: None)
    load()
    for name in ("t.csv", "out.xlsx"):
        monkeypatch.setattr(prompts, "choose_to_save", lambda *_, name=name: tmp_path / name)
        window.save.click()
        settle(qtbot, window)
    assert ((tmp_path / "t.csv").read_text(), len(told)) == (TABLE, 1)
    verdicts = [cell.value for cell in openpyxl.load_workbook(tmp_path / "out.xlsx").active["F"]]
    assert verdicts == ["verdict", "pass", "fail", "invalid", "caution"]


def test_a_template_is_saved(qtbot, monkeypatch, tmp_path):
    monkeypatch.setattr(prompts, "choose_to_save", lambda *_: tmp_path / "t.csv")
    monkeypatch.setattr(prompts, "ask", lambda *_, **__: None)
    qtbot.addWidget(parent := QWidget())
    save_template(parent, MECHANISMS["pin"])
    assert (tmp_path / "t.csv").read_text(encoding="utf-8-sig").startswith("Rope diameter [mm],Rope grade [MPa],")


def test_a_workbooks_sheets_are_offered_even_if_it_is_refused(qtbot, window, tmp_path):
    (tmp_path / "t.xlsx").write_bytes(workbook([KEYS, [6, 1770, 460]], [KEYS, [8, 1770, 460]]))
    window.load(tmp_path / "t.xlsx")
    settle(qtbot, window)
    sheets = window.options.boxes["sheet"]
    assert (window.model, sheets.isVisible(), sheets.count()) == (None, True, 3)
    sheets.setCurrentIndex(2)
    sheets.activated.emit(2)
    settle(qtbot, window)
    assert (column(window, 1), sheets.currentData()) == (["8"], "S2")


def test_copy_takes_the_whole_row(qtbot, window, load):
    load()
    qtbot.keyClick(window.view, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    assert QGuiApplication.clipboard().text().split("\t")[:4] == ["Pass", "<b>A</b>", "0.25", "1770"]
