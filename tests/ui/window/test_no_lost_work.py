import errno
import os
import subprocess
import sys
import textwrap

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication

from ropedesk.project.file import read_project
from ropedesk.ui.state import settings
from ropedesk.ui.window.faults import FaultReporter
from tests.ui.desk import field, remark, trigger, type_into

PIN = """format = 1
# Checked against the old drawing.
[[design]]
name = "Hoist"
mechanism = "pin"

[design.inputs]
rope_diameter = 6  # from the catalogue
rope_grade = 1770
pin_yield = 460
"""


@pytest.fixture
def path(tmp_path):
    file = tmp_path / "hoist.ropedesk"
    file.write_text(PIN, encoding="utf-8")
    return file


def rope(project):
    return project.designs[0].inputs["rope_diameter"]


def last_entry(menu):
    menu.aboutToShow.emit()
    menu.actions()[-1].trigger()


def drop(window, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    none = Qt.KeyboardModifier.NoModifier
    window.dropEvent(QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, none))
    QApplication.processEvents()


WAYS_OUT = {
    "new": lambda window, path: trigger(window, "new"),
    "open": lambda window, path: trigger(window, "open"),
    "recent": lambda window, path: last_entry(window.menus.recent),
    "example": lambda window, path: last_entry(window.menus.examples),
    "drop": drop,
    "quit": lambda window, path: trigger(window, "quit"),
}


@pytest.mark.parametrize("way", WAYS_OUT)
@pytest.mark.parametrize("answer", [None, "save", "discard"])
def test_every_way_out_asks_first(launch, user, path, way, answer):
    window = launch(path)
    type_into(window.designs.page, "rope_diameter", "8")
    edited = window.document.project
    user.answers, user.paths = [answer], [path]
    WAYS_OUT[way](window, path)
    assert len(user.asked) == 1
    assert (window.isVisible() and window.document.project is edited) == (answer is None)
    assert rope(read_project(path)) == (8 if answer == "save" else 6)


def test_cancelling_the_file_name_keeps_the_window(window, user):
    type_into(window.designs.page, "rope_diameter", "8")
    user.answers, user.paths = ["save"], [None]
    assert not window.close()


def test_a_file_that_cannot_be_opened_leaves_the_project(window, user, tmp_path):
    (tmp_path / "bad.ropedesk").write_bytes(b"\x00\x01\x02")
    before = window.document.project
    window.file.open(tmp_path / "bad.ropedesk")
    assert "bad.ropedesk" in user.told[0]
    assert window.document.project is before


def test_a_bad_value_opens_marked_and_saves_whole(launch, path):
    text = PIN.replace("1770", '"strong"') + "pin_colour = 3\n"
    path.write_text(text, encoding="utf-8")
    window = launch(path)
    page = window.designs.page
    assert field(page, "rope_grade").text() == "strong"
    assert "not a number" in remark(page, "rope_grade")
    assert page.banner.title.text() == "No results"
    type_into(page, "rope_diameter", "8")
    trigger(window, "save")
    assert path.read_text(encoding="utf-8") == text.replace("= 6 ", "= 8 ")


@pytest.mark.parametrize("answer", [None, "overwrite", "save_as"])
def test_a_file_changed_by_someone_else_is_not_silently_overwritten(launch, user, path, answer):
    window = launch(path)
    type_into(window.designs.page, "rope_diameter", "8")
    stamp = path.stat()
    path.write_text(PIN.replace("= 6 ", "= 7 "), encoding="utf-8")
    os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    user.answers, user.paths = [answer], [path.with_name("mine.ropedesk")]
    trigger(window, "save")
    assert rope(read_project(path)) == (8 if answer == "overwrite" else 7)
    assert window.isWindowModified() == (answer is None)


@pytest.mark.parametrize(("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "read-only")])
def test_a_failed_save_says_why_and_keeps_both_versions(launch, user, path, monkeypatch, code, cause):
    window = launch(path)
    type_into(window.designs.page, "rope_diameter", "8")

    def refuse(*arguments):
        raise OSError(code, os.strerror(code))

    monkeypatch.setattr(os, "replace", refuse)
    user.answers = ["save"]
    assert not window.close()
    assert cause in user.told[0]
    assert path.read_text(encoding="utf-8") == PIN
    assert list(path.parent.iterdir()) == [path]


def test_work_survives_a_kill(launch, user, path):
    script = """
        import os, sys
        from pathlib import Path
        from ropedesk.ui import launch
        from ropedesk.ui.state import settings
        app = launch.application()
        window = launch.open_window(Path(sys.argv[1]))
        window.designs.page.state.set_inputs({"rope_diameter": 9, "rope_grade": "17x"}, "")
        while not list(settings.home().glob("recovery/*.json")):
            app.processEvents()
        os._exit(9)
    """
    assert subprocess.run([sys.executable, "-c", textwrap.dedent(script), path], timeout=120).returncode == 9
    window = launch()
    user.answers = [None, "recover"]
    window.recovery.offer()
    window.recovery.offer()
    assert "hoist.ropedesk" in user.asked[1]
    assert (window.file.path, window.isWindowModified(), rope(window.document.project)) == (path, True, 9)
    assert field(window.designs.page, "rope_grade").text() == "17x"
    trigger(window, "save")
    window.recovery.flush()
    assert "# from the catalogue" in path.read_text(encoding="utf-8")
    assert not list(settings.home().glob("recovery/*"))


def test_a_window_leaves_the_copy_of_another_open_window(launch, user):
    first = launch()
    type_into(first.designs.page, "rope_diameter", "8")
    assert first.recovery.flush()
    second = launch()
    assert not second.recovery.offer()
    second.close()
    assert len(list(settings.home().glob("recovery/*.json"))) == 1


def test_a_damaged_copy_is_set_aside(window, user):
    (settings.home() / "recovery").mkdir()
    (settings.home() / "recovery" / "old.json").write_text("{")
    window.recovery.offer()
    assert "old.damaged" in user.told[0]
    assert (settings.home() / "recovery" / "old.damaged").read_text() == "{"


def test_an_unexpected_exception_is_logged_and_shown_and_the_work_kept(window, user, qtbot):
    type_into(window.designs.page, "rope_diameter", "8")
    FaultReporter(window, window.recovery.flush).report(KeyError, KeyError("lost key"), None)
    qtbot.waitUntil(lambda: bool(user.told))
    assert "lost key" in user.told[0] and "Traceback" not in user.told[0]
    assert "lost key" in (settings.home() / "errors.log").read_text(encoding="utf-8")
    assert "rope_diameter = 8" in next(settings.home().glob("recovery/*.json")).read_text()


def test_a_cell_that_is_still_being_typed_counts_as_a_change(launch, path, user, qtbot):
    window = launch(path)
    panel = window.designs.page.views.show_view("tolerances")
    qtbot.waitUntil(lambda: panel.is_current, timeout=30_000)
    panel.table.setFocus()
    panel.table.edit(panel.table.cells.index(0, 2))
    qtbot.keyClicks(window.focusWidget(), "7%")
    user.answers = ["save"]
    window.close()
    assert '"7 %"' in path.read_text(encoding="utf-8")


def test_an_unknown_key_that_no_field_shows_is_told(launch, path, user, qtbot):
    path.write_text(PIN.replace("[design.inputs]", "safety_facter = 3\n[design.inputs]"), encoding="utf-8")
    launch(path)
    qtbot.waitUntil(lambda: bool(user.told))
    assert all(word in user.told[0] for word in (path.name, "Hoist", "safety_facter"))
