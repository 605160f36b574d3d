"""A drawing on the screen, with the dimension of one input picked out."""

from functools import cache

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import Drawing
from ropedesk.figures.drawings.drafting.layout import lay_out
from ropedesk.figures.drawings.drafting.page import Disc, Lettering, Page, Polyline, Segments, Stroke
from ropedesk.figures.drawings.pens import HATCH, Ink, Pen
from ropedesk.figures.drawings.svg import PRINT_INKS
from ropedesk.figures.text import FONT_FAMILY
from ropedesk.ui.widgets.theme import theme

_DARK_INKS: dict[Ink, str] = {"force": "#c5a3f5", "tint": "#262b33", "shade": "#414a57"}
_SMALLEST_PAGE = QSize(440, 260)  # a smaller widget shows this page reduced, so that labels still have room
_LARGEST_PAGE = QSize(760, 560)  # a larger one shows it enlarged, so that the lettering grows with the parts
_HIGHLIGHT_WIDTH = 1.0  # added to a line, so that the highlight does not rest on colour


class DrawingView(QWidget):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        colours = theme()
        inks = PRINT_INKS | (_DARK_INKS if colours.is_dark else {})
        inks |= {"line": colours.text, "faint": colours.muted, "paper": colours.base}
        inks |= {"fail": colours.bad, "caution": colours.warn}
        self._inks = {ink: QColor(colour) for ink, colour in inks.items()}
        self._accent = QColor(colours.accent)
        self._pens: dict[tuple[Pen | None, bool], QPen] = {}
        self._drawing: Drawing | None = None
        self._page: Page | None = None
        self._highlight: str | None = None
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setAccessibleName(tr("Drawing"))

    def sizeHint(self) -> QSize:
        return QSize(580, 290)

    def minimumSizeHint(self) -> QSize:
        return _SMALLEST_PAGE / 2

    @property
    def drawing(self) -> Drawing | None:
        return self._drawing

    def set_drawing(self, drawing: Drawing | None) -> None:
        if drawing != self._drawing:  # many inputs do not show in it
            self._drawing, self._page = drawing, None
            self.update()

    def set_highlight(self, input_key: str | None) -> None:
        if input_key != self._highlight:
            self._highlight = input_key
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), self._inks["paper"])
            if self._drawing is None:
                return
            zoom = min(1.0, self._fit(_SMALLEST_PAGE)) * max(1.0, self._fit(_LARGEST_PAGE))
            size = self.width() / zoom, self.height() / zoom
            if self._page is None or (self._page.width, self._page.height) != size:
                self._page = lay_out(self._drawing, *size)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(0, self.height())
            painter.scale(zoom, zoom)
            marks = [(mark, self._highlight in mark.keys) for mark in self._page.marks]
            for mark, lit in marks:
                for stroke in mark.strokes:
                    self._paint_stroke(painter, stroke, lit)
            for mark, lit in marks:
                for lettering in mark.letterings:
                    self._paint_lettering(painter, lettering, lit)

    def _fit(self, page: QSize) -> float:
        return min(self.width() / page.width(), self.height() / page.height())

    def _pen(self, pen: Pen | None, lit: bool) -> QPen:
        if (pen, lit) not in self._pens:
            made = QPen(Qt.PenStyle.NoPen)
            if pen:
                width = pen.width + _HIGHLIGHT_WIDTH * (lit and pen is not HATCH)
                made = QPen(self._accent if lit else self._inks[pen.ink], width)
                made.setCapStyle(Qt.PenCapStyle.FlatCap)
                if pen.dashes:
                    # Qt counts dashes in pen widths, and a hairline as one pixel wide.
                    made.setDashPattern([dash / max(1.0, width) for dash in pen.dashes])
            self._pens[pen, lit] = made
        return self._pens[pen, lit]

    def _paint_stroke(self, painter: QPainter, stroke: Stroke, lit: bool) -> None:
        painter.setPen(self._pen(stroke.pen, lit))
        if isinstance(stroke, Segments):
            painter.drawLines([QLineF(a.real, -a.imag, b.real, -b.imag) for a, b in stroke.segments])
            return
        if isinstance(stroke, Polyline) and len(stroke.points) == 2 and not stroke.closed:
            start, end = stroke.points  # several times faster than a polyline
            painter.drawLine(QLineF(start.real, -start.imag, end.real, -end.imag))
            return
        if stroke.fill is None:
            painter.setBrush(Qt.BrushStyle.NoBrush)
        else:
            is_arrowhead = stroke.fill in ("line", "force")
            painter.setBrush(self._accent if lit and is_arrowhead else self._inks[stroke.fill])
        if isinstance(stroke, Disc):
            painter.drawEllipse(QPointF(stroke.centre.real, -stroke.centre.imag), stroke.radius, stroke.radius)
        elif stroke.closed:
            painter.drawPolygon([QPointF(point.real, -point.imag) for point in stroke.points])
        else:
            painter.drawPolyline([QPointF(point.real, -point.imag) for point in stroke.points])

    def _paint_lettering(self, painter: QPainter, lettering: Lettering, lit: bool) -> None:
        box, origin = lettering.box, lettering.origin
        if lit or lettering.backed:
            patch = QRectF(box.left, -box.top, box.width, box.height)
            painter.fillRect(patch, self._accent if lit else self._inks["paper"])
        painter.setPen(self._inks["paper" if lit else lettering.ink])
        x, y = origin.real, -origin.imag
        if lettering.upward:
            painter.save()
            painter.rotate(-90)
            x, y = -y, x
        for span, size, along, drop in lettering.runs():
            painter.setFont(_font(size, span.style == "symbol"))
            painter.drawText(QPointF(x + along, y + drop), span.text)
        if lettering.upward:
            painter.restore()


@cache
def _font(size: float, italic: bool) -> QFont:
    font = QFont(FONT_FAMILY)
    font.setPixelSize(round(size))
    font.setItalic(italic)
    # Hinting would change the advances by which the labels were placed.
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    return font
