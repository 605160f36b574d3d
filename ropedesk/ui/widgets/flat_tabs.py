"""Tabs that give up their padding before they hide one behind scroll buttons. The style's own would clip the words."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QTabBar

from ropedesk.ui.widgets.theme import theme

_HEIGHT, _PADDING, _LEAST_PADDING, _UNDERLINE = 27, 22, 6, 3


class FlatTabBar(QTabBar):
    def __init__(self) -> None:
        super().__init__(expanding=False, drawBase=False)

    def tabSizeHint(self, index: int) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance(self.tabText(index)) + _PADDING, _HEIGHT)

    def minimumTabSizeHint(self, index: int) -> QSize:
        return self.tabSizeHint(index) - QSize(_PADDING - _LEAST_PADDING, 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = theme()
        with QPainter(self) as painter:
            for index in range(self.count()):
                rect, current = self.tabRect(index), index == self.currentIndex()
                painter.setPen(QColor(colours.accent if current else colours.text))
                if current:
                    painter.fillRect(rect, QColor(colours.base))
                    painter.fillRect(rect.adjusted(0, rect.height() - _UNDERLINE, 0, 0), QColor(colours.accent))
                    if self.hasFocus():
                        painter.drawRect(rect.adjusted(0, 0, -1, -1))
                painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, self.tabText(index))
