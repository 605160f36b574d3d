"""The designs that a sizing offers, each a button with its picture."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout

from ropedesk.figures.drawings.data import Drawing, View
from ropedesk.figures.drawings.drafting.geometry import bounds, extremes
from ropedesk.mechanisms.solution import Solution
from ropedesk.ui.figures.drawing_view import DrawingView
from ropedesk.ui.widgets.labels import plain_label
from ropedesk.ui.widgets.theme import theme

_PICTURE_SIZE = 150, 76


def pictures(designs: Sequence[Solution]) -> list[Drawing]:
    """Without words or dimensions, and all to one scale."""
    drawn = [design.mechanism.drawing.build(design, None).views for design in designs]
    boxes = [
        bounds(p for view in alike for s in view.shapes for p in extremes(s)) for alike in zip(*drawn, strict=True)
    ]
    corners = [(complex(box.left, box.bottom), complex(box.right, box.top)) for box in boxes]
    return [
        Drawing(
            tuple(View("", view.shapes, [], reach, (0, 0, 0, 0)) for view, reach in zip(views, corners, strict=True))
        )
        for views in drawn
    ]


class Card(QPushButton):
    def __init__(self, picture: Drawing, headline: str, detail: str, action: str) -> None:
        super().__init__()
        self.setAutoDefault(True)  # so that Enter takes the one that has the focus
        self.setAccessibleName(f"{headline}. {detail}")
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFixedHeight(_PICTURE_SIZE[1] + 10)
        view = DrawingView()
        view.setFixedSize(*_PICTURE_SIZE)
        view.set_drawing(picture)
        view.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        words = QVBoxLayout()
        words.addStretch()
        words.addWidget(plain_label(headline, bold=True))
        words.addWidget(plain_label(detail, colour=theme().muted))
        words.addStretch()
        row = QHBoxLayout(self)
        row.setContentsMargins(5, 5, 14, 5)
        row.setSpacing(12)
        row.addWidget(view)
        row.addLayout(words, 1)
        row.addWidget(plain_label(action, colour=theme().accent, wrap=False, bold=True))
        for label in self.findChildren(QLabel):  # on a button they would all take its colour
            label.setForegroundRole(QPalette.ColorRole.WindowText)
