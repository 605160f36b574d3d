"""Fades an answer that is out of date. An opacity effect would turn the plots black."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ropedesk.ui.widgets.theme import theme

_LARGEST_SIDE = 16_000


class Wash(QWidget):
    def __init__(self, covered: QWidget) -> None:
        super().__init__(covered)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(_LARGEST_SIDE, _LARGEST_SIDE)  # its parent clips it, at any size
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour = QColor(theme().window)
        colour.setAlpha(185)
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), colour)
