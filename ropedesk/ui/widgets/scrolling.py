"""A column that scrolls only up and down, and only on a screen too small for it."""

from PySide6.QtCore import QCoreApplication, QEvent, QRect, QSize, Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

_AROUND = 40  # pixels in sight above and below a revealed widget


def in_sight(widget: QWidget) -> bool:
    """Shown, and not scrolled away."""
    area = widget.rect() if widget.isVisible() else QRect()
    while parent := widget.parentWidget():
        area, widget = area.translated(widget.pos()) & parent.rect(), parent
    return not area.isEmpty()


class ColumnScrollArea(QScrollArea):
    def __init__(self, content: QWidget) -> None:
        super().__init__()
        self._content = content
        self._least_width = 0
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setWidgetResizable(True)
        self.setWidget(content)
        self.verticalScrollBar().rangeChanged.connect(self._follow_content)

    def reveal(self, widget: QWidget) -> None:
        """Scroll to a widget, also to one that was shown only just now."""
        for each in (self._content, self.viewport()):
            QCoreApplication.sendPostedEvents(each, QEvent.Type.LayoutRequest)
        self.ensureWidgetVisible(widget, 0, _AROUND)

    def minimumSizeHint(self) -> QSize:
        bar = self.verticalScrollBar()
        return QSize(self._content.minimumSizeHint().width() + (bar.sizeHint().width() if bar.maximum() else 0), 100)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self._follow_content()
        return super().viewportEvent(event)

    def _follow_content(self) -> None:
        if (width := self.minimumSizeHint().width()) != self._least_width:
            self._least_width = width
            self.updateGeometry()
