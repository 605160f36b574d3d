"""Driving the real window as a user does."""

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication


def settle():
    """Let the window answer what was typed, and then draw its figures."""
    for _ in range(4):
        QApplication.processEvents()


def open_tab(window, mechanism):
    design = next(d for d in window.document.project.designs if d.mechanism.key == mechanism)
    window.designs.show_design(design.identity)
    QApplication.processEvents()
    return window.designs.page


def field(page, key):
    page.inputs.focus_input(key)
    return page.inputs.rows[key].editor


def type_into(page, key, text):
    editor = field(page, key)
    editor.selectAll()
    if not text:
        QTest.keyClick(editor, Qt.Key.Key_Delete)
    for character in text:
        for kind in QEvent.Type.KeyPress, QEvent.Type.KeyRelease:  # QTest types only ASCII in PySide6 6.8
            QApplication.sendEvent(
                editor, QKeyEvent(kind, Qt.Key.Key_unknown, Qt.KeyboardModifier.NoModifier, character)
            )
        QApplication.processEvents()
    settle()
    return editor


def leave(editor):
    QTest.keyClick(editor, Qt.Key.Key_Tab)


def remark(page, key):
    label = page.inputs.rows[key].remark
    return label.text() if label.isVisible() else ""


def table_row(view, label):
    model = view.model()
    rows = [[model.index(r, c).data() for c in range(model.columnCount())] for r in range(model.rowCount())]
    return next(row[1:] for row in rows if row[0] == label)


def trigger(window, name):
    action = window.menus.named[name]
    assert action.isEnabled(), name
    action.trigger()
    settle()


class Prompts:
    """Answers the window's questions in turn, and keeps what it said."""

    def __init__(self):
        self.answers, self.paths, self.asked, self.told = [], [], [], []

    def ask(self, parent, text, answers, problem=True):
        self.asked.append(text)
        answer = self.answers.pop(0)
        assert answer is None or answer in answers
        return answer

    def tell(self, parent, text, problem=True):
        self.told.append(str(text))

    def choose(self, *arguments):
        return self.paths.pop(0)
