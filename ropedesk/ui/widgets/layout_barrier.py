"""Keeps a change of text inside a widget from laying out, and so repainting, the whole window."""

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QWidget


class LayoutBarrier(QWidget):
    """As wide as it is told to be, and as high as its content then needs."""

    def __init__(self, content: QWidget) -> None:
        super().__init__()
        self._content = content
        content.setParent(self)
        self.setFixedHeight(content.minimumSizeHint().height())

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            height = max(self._content.heightForWidth(self.width()), self._content.minimumSizeHint().height())
            self._content.resize(self.width(), height)
            if height != self.height():
                self.setFixedHeight(height)
        return super().event(event)
