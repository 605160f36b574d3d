import threading

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from ropedesk.ui.shop import exports
from tests.ui.desk import open_tab, trigger, type_into


@pytest.fixture
def chosen(tmp_path, monkeypatch):
    monkeypatch.setattr(exports, "choose_folder", lambda parent, suggested: tmp_path)
    return tmp_path


def test_the_button_writes_the_pack_into_a_folder_of_its_own_among_other_files(window, user, chosen):
    (chosen / "mine.txt").write_text("mine")
    open_tab(window, "pin")
    user.answers += [None]
    trigger(window, "shop")
    (pack,) = (path for path in chosen.iterdir() if path.is_dir())
    assert (pack / "drawings.pdf").read_bytes().startswith(b"%PDF") and (pack / "01-pin.dxf").exists()


def test_a_failing_design_gets_a_pack_only_if_the_user_insists(window, user, chosen):
    type_into(open_tab(window, "pin"), "pin_diameter", "10")
    user.answers += [None]
    trigger(window, "shop")
    assert list(chosen.iterdir()) == []
    user.answers += ["insist", None]
    trigger(window, "shop")
    assert b"THIS DESIGN FAILS" in (chosen / "01-pin.dxf").read_bytes()


def test_the_work_is_off_the_windows_thread_and_cancel_leaves_nothing(window, chosen, monkeypatch):
    cancelled, threads, real = threading.Event(), [], exports.make_pack

    def slow(*arguments, **options):
        threads.append(threading.current_thread())
        cancelled.wait(60)
        return real(*arguments, **options)

    def cancel():
        if not threads:
            return QTimer.singleShot(5, cancel)
        return QApplication.activeModalWidget().reject()

    monkeypatch.setattr(exports, "make_pack", slow)
    open_tab(window, "pin")
    QTimer.singleShot(0, cancel)
    trigger(window, "shop")
    cancelled.set()
    assert threads[0] is not threading.main_thread()
    threads[0].join()
    assert list(chosen.iterdir()) == []


def test_the_solids_alone(window, user, tmp_path):
    open_tab(window, "pin")
    user.paths += [tmp_path / "pin.step"]
    user.answers += [None]
    trigger(window, "step")
    assert b"MANIFOLD_SOLID_BREP" in (tmp_path / "pin.step").read_bytes()
