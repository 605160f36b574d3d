"""Designs, exports, preferences and the fit of the window."""

from dataclasses import replace

import pypdfium2
import pytest
from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QGuiApplication, QImage, QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel, QMessageBox, QTableView

from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import starter_project
from ropedesk.project.file import dump_project, parse_project
from ropedesk.ui.state import prompts
from ropedesk.ui.state.viewer import viewer_environment
from ropedesk.ui.widgets.scrolling import ColumnScrollArea
from ropedesk.ui.window.main import MainWindow
from tests.cases import worked_project
from tests.ui.desk import field, open_tab, table_row, trigger, type_into

ODD_NAME = "=R&D <b>#1</b> ҐЄІЇ"


def tab_names(window):
    tabs = window.designs.tabs
    return [tabs.tabText(number) for number in range(tabs.count())]


def fill_dialog(window, action, **texts):
    def fill():
        dialog = QApplication.activeModalWidget()
        for key, text in texts.items():
            (dialog.fields[key].setPlainText if key == "notes" else dialog.fields[key].setText)(text)
        dialog.accept()
        dialog.close()

    QTimer.singleShot(0, fill)
    trigger(window, action)


def test_designs_are_added_duplicated_renamed_moved_deleted_and_all_undone(window):
    start = tab_names(window)
    trigger(window, "duplicate")
    fill_dialog(window, "describe", name=ODD_NAME, notes="line 1\nline 2")
    assert window.designs.design.notes == "line 1\nline 2"
    trigger(window, "left")
    trigger(window, "add_spring")
    window.designs.tabs.tabBar().moveTab(5, 2)
    assert window.document.project.designs[2].mechanism.key == "spring"
    open_tab(window, "gripper")
    trigger(window, "delete")
    end = [ODD_NAME.replace("&", "&&"), "Rope pin", "Ejector spring", "Safety clutch", "Screw drive"]
    assert tab_names(window) == end
    for _ in range(6):
        trigger(window, "undo")
    assert (tab_names(window), window.document.project) == (start, worked_project())
    for _ in range(6):
        trigger(window, "redo")
    assert tab_names(window) == end


def test_two_designs_cannot_share_a_name(window):
    fill_dialog(window, "describe", name="Safety clutch")
    assert not window.isWindowModified()


def test_a_new_project_offers_each_mechanism(window):
    trigger(window, "new")
    assert window.designs.design is None and not window.menus.named["report"].isEnabled()
    trigger(window, "add_clutch")
    assert window.designs.page.banner.title.text() == "Pass"


def test_the_report_holds_the_edit_and_the_title_block(window, user, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr("ropedesk.ui.state.viewer.open_in_viewer", opened.append)
    type_into(window.designs.page, "pin_diameter", "33")
    fill_dialog(window, "title_block", title=ODD_NAME)
    trigger(window, "letter")
    user.paths, user.answers = [tmp_path / "out.pdf"], ["open"]
    trigger(window, "summary")
    with pypdfium2.PdfDocument((tmp_path / "out.pdf").read_bytes()) as pdf:
        text = pdf[0].get_textpage().get_text_range()
        assert pdf[0].get_size() == pytest.approx((612, 792))
    assert ODD_NAME in text and "M33" in text
    assert opened == [tmp_path / "out.pdf"]


def test_a_long_report_can_be_cancelled_and_leaves_the_old_file(window, user, tmp_path):
    state = window.designs.page.state
    studies = {"tolerance": {"samples": 10_000_000}}
    state.edit(replace(state.design, tolerances={"pin_yield": "5 %"}, studies=studies), "")
    (tmp_path / "out.pdf").write_bytes(b"old")
    user.paths = [tmp_path / "out.pdf"]
    QTimer.singleShot(0, lambda: QTest.keyClick(QApplication.activeModalWidget(), Qt.Key.Key_Escape))
    trigger(window, "report")
    assert ((tmp_path / "out.pdf").read_bytes(), user.asked, user.told) == (b"old", [], [])


@pytest.mark.parametrize("action", ["report", "dxf", "drawing", "copy"])
def test_nothing_out_of_date_is_exported(window, user, action):
    type_into(window.designs.page, "rope_diameter", "6x")
    trigger(window, action)
    assert "rope_diameter" in user.told[0]


def test_figures_are_saved_as_png_svg_and_dxf(window, user, tmp_path):
    user.paths, user.answers = [tmp_path / name for name in ("a.png", "b.svg", "c.dxf")], [None] * 3
    trigger(window, "drawing")
    window.menus.plots.aboutToShow.emit()
    window.menus.plots.actions()[0].trigger()
    trigger(window, "dxf")
    image = QImage(str(tmp_path / "a.png")).scaled(200, 140)
    assert len({image.pixel(x, y) for x in range(200) for y in range(140)}) > 5
    assert "MPa" in (tmp_path / "b.svg").read_text(encoding="utf-8")
    assert "DIMENSION" in (tmp_path / "c.dxf").read_text(encoding="utf-8")


def test_copied_results_paste_as_cells_and_a_name_stays_text(window):
    fill_dialog(window, "describe", name=ODD_NAME)
    trigger(window, "copy")
    rows = [line.split("\t") for line in QGuiApplication.clipboard().text().splitlines()]
    assert rows[0][:2] == [f"'{ODD_NAME}", "Caution"]
    assert ["Recommended thread", "mm", "20", "30"] in rows
    assert ["Section at the slot", "", "holds", "fails"] in rows


def test_a_converted_value_shows_five_digits_and_a_typed_one_shows_whole(window):
    page = open_tab(window, "clutch")
    page.state.set_inputs({"speed": "50 rad/s", "outer_diameter": 145.0625}, "")
    assert (field(page, "speed").text(), field(page, "outer_diameter").text()) == ("477.46", "145.0625")


def test_preferences_and_layout_are_remembered(launch):
    first = launch()
    trigger(first, "us")
    trigger(first, "dark")
    QApplication.processEvents()
    first.designs.page.inputs.parentWidget().moveSplitter(430, 1)
    first.close()
    second = launch()
    assert table_row(second.designs.page.results.results, "Equivalent stress") == ["64.42", "190.2", "ksi"]
    assert second.palette().window().color().lightness() < 100
    assert second.designs.page.inputs.width() == 430


def test_a_change_of_language_keeps_a_bad_value_and_the_history(window):
    type_into(open_tab(window, "clutch"), "speed", "fast")
    trigger(window, "uk")
    assert field(window.designs.page, "speed").text() == "fast"
    trigger(window, "undo")
    assert field(window.designs.page, "speed").text() == "477,4648"


@pytest.mark.parametrize(("language", "units"), [("en", "si"), ("uk", "si"), ("uk", "us")])
def test_every_tab_fits_a_small_screen(launch, language, units):
    window = launch(project=starter_project, language=language, units=units)
    window.resize(1366, 697)  # less the title bar and the task bar of Windows
    for key, mechanism in MECHANISMS.items():
        if not mechanism.in_starter_project:
            trigger(window, f"add_{key}")
        page = open_tab(window, key)
        QTest.qWait(20)
        assert (window.width(), window.height()) == (1366, 697)
        bar = page.views.tabBar()
        assert bar.tabRect(bar.count() - 1).right() < bar.width()
        assert page.inputs.findChild(ColumnScrollArea).verticalScrollBar().maximum() == 0, key
        for table in (page.results.headlines, page.results.checks):
            assert table.viewport().visibleRegion().boundingRect() == table.viewport().rect(), key
        for label in page.findChildren(QLabel):
            if label.isVisible() and label.text():
                assert label.height() >= label.heightForWidth(label.width()), label.text()
                assert label.wordWrap() or label.width() >= label.sizeHint().width(), label.text()


def test_the_first_window_fills_a_screen_that_has_no_room_for_its_frame(qtbot):
    window = MainWindow(starter_project())
    qtbot.addWidget(window)
    assert window.isMaximized() == (window.screen().availableSize().boundedTo(QSize(1460, 920)) != QSize(1460, 920))


def test_the_studies_fit_beside_a_baseline_in_the_longest_words(launch, qtbot):
    window = launch(language="uk", units="us")
    page = open_tab(window, "clutch")
    trigger(window, "baseline")
    type_into(page, "speed", "700")
    for key in ("fix", "optimize", "tolerances"):
        panel = page.views.show_view(key)
        qtbot.waitUntil(lambda panel=panel: panel.is_current, timeout=30_000)
        QTest.qWait(20)
        assert page.results.parentWidget().width() >= page.results.minimumSizeHint().width(), key
        tables = [table for table in panel.findChildren(QTableView) if table.isVisible()]
        assert tables, key
        # Qt sets a scroll bar's range a few turns of the event loop after the columns' widths.
        qtbot.waitUntil(lambda tables=tables: not any(table.horizontalScrollBar().maximum() for table in tables))


def test_returning_to_the_baseline_brings_back_its_picks_also_from_a_file(window):
    state = window.designs.page.state
    steel = Pick("42CrMo4", 900, 0, 16)
    state.edit(state.design.with_pick("pin_yield", steel), "")
    trigger(window, "baseline")
    type_into(window.designs.page, "pin_yield", "800")
    window.document.load(parse_project(dump_project(window.document.project).encode(), "saved"))
    trigger(window, "restore")
    assert window.designs.design.picks == {"pin_yield": steel}


def test_a_study_that_is_not_kept_outlasts_a_change_of_theme(window):
    panel = open_tab(window, "clutch").views.show_view("optimize")
    QApplication.processEvents()
    panel.table.cells.ticked.emit(5, True)
    before = panel.settings()
    trigger(window, "dark")
    QApplication.processEvents()
    after = window.designs.page.views.show_view("optimize")
    assert after is not panel and after.settings() == before and len(before["vary"]) == 4


@pytest.mark.parametrize(
    ("letter", "is_the_menus"), [("E", True), ("D", True), ("Z", True), ("A", False), ("V", False)]
)
def test_a_field_leaves_the_menus_their_shortcuts(window, letter, is_the_menus):
    event = QKeyEvent(QEvent.Type.ShortcutOverride, ord(letter), Qt.KeyboardModifier.ControlModifier)
    event.accept()  # as the field does on X11, where these edit its text
    field(window.designs.page, "rope_diameter").event(event)
    assert event.isAccepted() != is_the_menus


def test_a_message_in_the_toolbar_has_room(window):
    trigger(window, "copy")
    QApplication.processEvents()
    message = window.menus.toolbar.message
    assert message.isVisible() and message.width() > message.fontMetrics().horizontalAdvance(message.text()) > 0


def test_a_narrow_window_shows_the_results_as_its_first_view(launch):
    window = launch(language="uk")
    page = open_tab(window, "clutch")
    window.resize(960, 500)  # 1920 × 1080 at 200 %
    QTest.qWait(20)
    assert window.width() == 960
    assert page.views.currentWidget().widget() is page.results
    assert page.results.mapTo(window, page.results.rect().topRight()).x() < 960
    plots = page.views.show_view("plots")
    window.resize(1366, 740)
    QTest.qWait(20)
    assert page.results.isVisible() and plots.isVisible()
    assert page.views.count() == len(page.views.keys)


def test_tab_reaches_every_input_in_order(window):
    page = open_tab(window, "clutch")
    for fold in page.inputs.folds:
        fold.setChecked(True)
    QTest.qWait(20)
    visited = [field(page, "method").objectName()]
    for _ in range(len(page.inputs.rows) + len(page.inputs.folds) - 1):
        QTest.keyClick(QApplication.focusWidget(), Qt.Key.Key_Tab)
        visited.append(QApplication.focusWidget().objectName())
    downward = sorted(page.inputs.rows, key=lambda key: page.inputs.rows[key].editor.y())
    assert [name for name in visited if name] == downward and len(downward) == len(page.inputs.model.inputs)
    assert visited.count("") == len(page.inputs.folds) > 0


@pytest.mark.parametrize(("key", "expected"), [(Qt.Key.Key_Escape, None), (Qt.Key.Key_Return, "save")])
def test_a_question_is_plain_text_and_escape_cancels(qapp, key, expected):
    formats = []

    def press():
        box = QApplication.activeModalWidget()
        formats.append(box.textFormat())
        QTest.keyClick(box, key)

    QTimer.singleShot(0, press)
    role = QMessageBox.ButtonRole
    answers = {"save": ("S", role.AcceptRole), "discard": ("D", role.DestructiveRole), "cancel": ("C", role.RejectRole)}
    assert prompts.ask(None, ODD_NAME, answers) == expected
    assert formats == [Qt.TextFormat.PlainText]


def test_a_viewer_does_not_inherit_the_bundle(monkeypatch):
    monkeypatch.setattr("os.pathsep", ":")
    frozen = {
        "LD_LIBRARY_PATH": "/app/_internal:/opt/cad",
        "LD_LIBRARY_PATH_ORIG": "/opt/cad",
        "QT_PLUGIN_PATH": "/app/_internal/PySide6/Qt/plugins",
        "_PYI_ARCHIVE_FILE": "/app/ropedesk",
        "DISPLAY": ":0",
    }
    assert viewer_environment(frozen, "/app/_internal") == {"LD_LIBRARY_PATH": "/opt/cad", "DISPLAY": ":0"}
    assert viewer_environment(frozen, None) == frozen
