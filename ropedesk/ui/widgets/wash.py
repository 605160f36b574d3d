"""Fades an answer that is out of date. An opacity effect would turn the plots black."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from ropedesk.ui.widgets.theme import theme

_LARGEST_SIDE, _OPACITY, _CAPTION_PIXELS = 16_000, 200, 18


class Wash(QWidget):
    """Hidden at first. One with a caption also keeps the pointer from what it covers."""

    def __init__(self, covered: QWidget, caption: str = "") -> None:
        super().__init__(covered)
        self._covered, self._caption = covered, caption
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents, not caption)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self.resize(_LARGEST_SIDE, _LARGEST_SIDE)  # its parent clips it, at any size
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        colour, font = QColor(theme().window), self.font()
        colour.setAlpha(_OPACITY)
        font.setPixelSize(_CAPTION_PIXELS)
        font.setBold(True)
        with QPainter(self) as painter:
            painter.fillRect(event.rect(), colour)
            painter.setFont(font)
            painter.setPen(QColor(theme().muted))
            painter.drawText(self._covered.rect(), Qt.AlignmentFlag.AlignCenter, self._caption)
