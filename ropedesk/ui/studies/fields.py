"""Small controls that several studies use."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.ui.inputs.editors import SteadyComboBox
from ropedesk.ui.inputs.field_text import field_text, read_field


class Chooser(SteadyComboBox):
    """Its items are keys with labels. `activated` tells of the user's choices only."""

    def __init__(self, name: str, items: Iterable[tuple[str, object]] = ()) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setMaxVisibleItems(24)
        self.setMinimumWidth(90)
        self._items: list[tuple[str, str]] = []
        self.offer(items)

    @property
    def key(self) -> str:
        return str(self.currentData())

    def offer(self, items: Iterable[tuple[str, object]]) -> None:
        """Keeps the choice, if it is still offered."""
        if (labelled := [(key, str(label)) for key, label in items]) != self._items:
            self._items, chosen = labelled, self.key
            self.clear()
            for key, label in labelled:
                self.addItem(label, key)
            self.choose(chosen)

    def choose(self, key: str) -> None:
        self.setCurrentIndex(max(self.findData(key), 0))


def method_chooser(mechanism: Mechanism) -> Chooser:
    chooser = Chooser(tr("Method"), ((method, METHOD_LABELS[method]) for method in mechanism.methods))
    chooser.choose(mechanism.strict_method)
    if len(mechanism.methods) == 1:
        chooser.hide()
    return chooser


class ValueField(QLineEdit):
    """A value of an input that is not the design's own. `raw` is as a project file would hold it."""

    committed = Signal()

    def __init__(self, declared: Input, name: str) -> None:
        super().__init__()
        self._declared = declared
        self.raw: object = None
        self.setAccessibleName(name)
        self.setFixedWidth(76)
        self.setAcceptDrops(False)
        self.editingFinished.connect(self._commit)

    def show_value(self, declared: Input, raw: object) -> None:
        self._declared, self.raw = declared, raw
        self.setText("" if raw is None else field_text(declared, raw))

    def typed(self) -> object:
        """`raw`, or what it is about to become."""
        return read_field(self._declared, self.text()).raw if self.isModified() else self.raw

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.accept()  # or a dialog would close before its user has seen what the value does

    def _commit(self) -> None:
        if self.isModified():  # showing the value again also shows how it was read
            self.show_value(self._declared, self.typed())
            self.committed.emit()
