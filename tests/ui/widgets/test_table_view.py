"""Copying from a table."""

import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QGuiApplication, QStandardItem, QStandardItemModel
from PySide6.QtTest import QTest

from ropedesk.ui.widgets.table_view import TableView


def copied(view):
    QTest.keyClick(view, Qt.Key.Key_C, Qt.KeyboardModifier.ControlModifier)
    return QGuiApplication.clipboard().text()


@pytest.fixture
def table(qtbot):
    view = TableView()
    qtbot.addWidget(view)
    view.setModel(QStandardItemModel(view))
    for row in (["=1+1", "−2.5", "two\nlines"], ["P-7", "1.5·10⁻⁶", ""]):
        view.model().appendRow([QStandardItem(text) for text in row])
    return view


@pytest.mark.parametrize(("system", "mark"), [("en_US", "."), ("de_DE", ",")])
def test_a_selected_row_is_copied_whole_in_the_spreadsheets_own_numbers(table, monkeypatch, system, mark):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    table.selectRow(0)
    assert copied(table) == f"'=1+1\t-2{mark}5\ttwo lines"
    table.selectAll()
    assert copied(table).split("\n")[1] == f"P-7\t1{mark}5E-6\t"


def test_a_selected_cell_is_copied_alone(table):
    table.setCurrentIndex(table.model().index(1, 0))
    assert copied(table) == "P-7"


def test_a_result_is_copied_with_its_name_and_unit(window):
    results = window.designs.page.results.results
    row = next(n for n in range(99) if results.model().index(n, 0).data() == "Equivalent stress")
    results.setCurrentIndex(results.model().index(row, 1))
    name, published, refined, unit = copied(results).split("\t")
    assert (name, unit) == ("Equivalent stress", "MPa") and 0 < float(published) < float(refined)
