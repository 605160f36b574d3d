"""A line that opens or folds what lies under it."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.theme import theme

_HEIGHT, _ARROW, _GAP = 20, 16, 6


class FoldButton(QAbstractButton):
    """Checked is open. A remark follows the title, to say what a fold holds."""

    def __init__(self, title: str = "", *, bold: bool = False) -> None:
        super().__init__()
        self.remark, self._alarming, self._bold = "", False, bold
        self.setText(title)
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def set_remark(self, remark: str, *, alarming: bool = False) -> None:
        if (remark, alarming) != (self.remark, self._alarming):
            self.remark, self._alarming = remark, alarming
            self.setAccessibleDescription(remark)
            self.updateGeometry()
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(self._remark_left() + self.fontMetrics().horizontalAdvance(self.remark) + 2, _HEIGHT)

    def minimumSizeHint(self) -> QSize:
        return QSize(_ARROW, _HEIGHT)

    def _title_font(self) -> QFont:
        font = self.font()
        font.setBold(self._bold)
        return font

    def _remark_left(self) -> int:
        return _ARROW + QFontMetrics(self._title_font()).horizontalAdvance(self.text()) + _GAP

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, left = theme(), Qt.AlignmentFlag.AlignVCenter
        with QPainter(self) as painter:
            arrow = icon("down" if self.isChecked() else "right", colours.accent)
            arrow.paint(painter, -2, (_HEIGHT - _ARROW) // 2, _ARROW, _ARROW)
            painter.setPen(QColor(colours.accent))
            if self.hasFocus():
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.setFont(self._title_font())
            painter.drawText(self.rect().adjusted(_ARROW, 0, 0, 0), left, self.text())
            painter.setFont(self.font())
            painter.setPen(QColor(colours.bad if self._alarming else colours.text))
            painter.drawText(self.rect().adjusted(self._remark_left(), 0, 0, 0), left, self.remark)
