"""The keys as X11 reports them with only a Ukrainian layout."""

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import QApplication

from ropedesk.ui.launch import application
from tests.ui.desk import settle, type_into

CONTROL, ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier


@pytest.fixture
def press(launch):
    application()
    window = launch()

    def press(letter, modifiers=CONTROL):
        QApplication.sendEvent(window.windowHandle(), QKeyEvent(QEvent.Type.KeyPress, ord(letter), modifiers))
        settle()

    press.window = window
    return press


def test_the_menus_shortcuts_work_from_a_field(press, user, tmp_path):
    window = press.window
    type_into(window.designs.page, "rope_grade", "2160")
    press("Я")
    assert not window.isWindowModified()
    press("Я", CONTROL | Qt.KeyboardModifier.ShiftModifier)
    user.paths = [tmp_path / "pin.ropedesk"]
    press("І")
    assert "2160" in (tmp_path / "pin.ropedesk").read_text(encoding="utf-8")


def test_a_field_selects_and_copies(press):
    type_into(press.window.designs.page, "rope_grade", "2160")
    press("Ф")
    press("С")
    assert QGuiApplication.clipboard().text() == "2160"


@pytest.mark.parametrize("modifiers", [Qt.KeyboardModifier.NoModifier, CONTROL | ALT])
def test_a_letter_that_is_typed_is_no_shortcut(press, modifiers):
    press("В", modifiers)
    assert press.window.document.undo_stack.count() == 0
