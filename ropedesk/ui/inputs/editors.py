"""The three editors, and the delegate that binds them to the input model."""

from dataclasses import replace

from PySide6.QtCore import QAbstractItemModel, QEvent, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QPalette, QWheelEvent
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QStyledItemDelegate, QWidget

from ropedesk.calc.declarations import Input
from ropedesk.calc.values import read_value
from ropedesk.ui.inputs.field_text import field_text, read_field, stepped
from ropedesk.ui.inputs.model import ENTRY_ROLE, Entry, Index
from ropedesk.ui.widgets.labels import set_colour
from ropedesk.ui.widgets.theme import theme

_STEPS: dict[int, int] = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1, Qt.Key.Key_PageUp: 10, Qt.Key.Key_PageDown: -10}
_WHEEL_NOTCH = 120


class NumberField(QLineEdit):
    edited = Signal()
    finished = Signal()  # the user is done with this value: Enter, or the focus left
    list_wanted = Signal()
    entry_wanted = Signal()  # it needs the answer to what was typed, which may not have come yet

    def __init__(self, declared: Input) -> None:
        super().__init__()
        self._declared = declared
        self._entry = Entry(None, None, "", "", "")
        self._wheel = 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAcceptDrops(False)  # a dropped file is for the window
        self.textEdited.connect(self._take_typing)

    def raw_value(self) -> object:
        return read_field(self._declared, self.text()).raw if self.isModified() else self._entry.raw

    def reading(self) -> str:
        return read_field(self._declared, self.text()).reading if self.isModified() else ""

    def show_entry(self, entry: Entry) -> None:
        self._entry = entry
        if not (self.isModified() and self.raw_value() == entry.raw):  # never rewrite what is being typed
            self._show_stored()
        self.setPlaceholderText(entry.placeholder)
        self.setAccessibleDescription(entry.error or str(self._declared.help))
        set_colour(self, QPalette.ColorRole.Base, theme().bad_fill if entry.error else theme().base)

    def _take_typing(self) -> None:
        self.setModified(True)  # Qt clears the flag when its own undo returns to the first text
        self.edited.emit()

    def _show_stored(self) -> None:
        self.setText(field_text(self._declared, self._entry.raw))
        if not self.hasFocus():
            self.setCursorPosition(0)

    def _finish(self) -> None:
        self.entry_wanted.emit()
        if self.isModified() and not self._entry.error:
            self._show_stored()
        self.finished.emit()

    def _step(self, count: int) -> None:
        if self.isModified():
            self.entry_wanted.emit()
        value = self._entry.value
        if isinstance(value, float | int) and (raw := stepped(self._declared, float(value), count)) is not None:
            self._entry = replace(self._entry, raw=raw, value=read_value(self._declared, raw))
            self._show_stored()
            self.edited.emit()

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride and _is_menu_key(event):
            event.ignore()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        alt = event.modifiers() & Qt.KeyboardModifier.AltModifier
        if (event.key() == Qt.Key.Key_F4 and not alt) or (event.key() == Qt.Key.Key_Down and alt):
            self.list_wanted.emit()
        elif event.key() in _STEPS:
            self._step(_STEPS[event.key()])
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
            self.selectAll()
        elif not _is_history_key(event):
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if not self.hasFocus():
            event.ignore()
            return
        self._wheel += event.angleDelta().y()
        if notches := int(self._wheel / _WHEEL_NOTCH):
            self._wheel -= notches * _WHEEL_NOTCH
            self._step(notches)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self._finish()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._entry.error:
            with QPainter(self) as painter:
                painter.setPen(QColor(theme().bad))
                for inset in (0, 1):
                    painter.drawRect(QRectF(self.rect()).adjusted(inset, inset, -1 - inset, -1 - inset))


def _is_menu_key(event: QKeyEvent) -> bool:
    """Undo and redo are the document's. On X11 a field would also keep Ctrl+E, Ctrl+D and other letters to itself."""
    control = event.modifiers() == Qt.KeyboardModifier.ControlModifier
    letter = Qt.Key.Key_A <= event.key() <= Qt.Key.Key_Z and chr(event.key()) not in "ACVX"
    return (control and letter) or _is_history_key(event)


def _is_history_key(event: QKeyEvent) -> bool:
    return event.matches(QKeySequence.StandardKey.Undo) or event.matches(QKeySequence.StandardKey.Redo)


class SteadyComboBox(QComboBox):
    """The wheel leaves it alone unless it has the focus."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()


class ChoiceField(SteadyComboBox):
    edited = Signal()

    def __init__(self, declared: Input) -> None:
        super().__init__()
        for choice, label in (declared.choices or {}).items():
            self.addItem(str(label), choice)
        self.currentIndexChanged.connect(self.edited)

    def raw_value(self) -> object:
        return self.currentData()

    def show_entry(self, entry: Entry) -> None:
        self.blockSignals(True)
        self.setPlaceholderText("" if entry.raw is None else str(entry.raw))
        self.setCurrentIndex(self.findData(entry.value))
        self.blockSignals(False)


class FlagField(QCheckBox):
    edited = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.toggled.connect(self.edited)

    def raw_value(self) -> object:
        return self.isChecked()

    def show_entry(self, entry: Entry) -> None:
        self.blockSignals(True)
        self.setChecked(entry.value is True)
        self.blockSignals(False)


Editor = NumberField | ChoiceField | FlagField


def editor_for(declared: Input) -> Editor:
    editor = NumberField(declared) if declared.is_number else FlagField() if declared.is_flag else ChoiceField(declared)
    editor.setObjectName(declared.key)
    editor.setAccessibleName(str(declared.label))
    return editor


class EditorDelegate(QStyledItemDelegate):
    def setEditorData(self, editor: QWidget, index: Index) -> None:
        assert isinstance(editor, Editor)
        editor.show_entry(index.data(ENTRY_ROLE))

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, Editor)
        model.setData(index, editor.raw_value())
