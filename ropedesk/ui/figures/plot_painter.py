"""Paints a laid-out plot's marks with Qt."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QImage, QPainter, QPen

from ropedesk.figures.plots.marks import (
    DARK_SERIES,
    DASHES,
    LIGHT_SERIES,
    Box,
    Caption,
    Disc,
    Lines,
    Mark,
    Palette,
    Panel,
    Pen,
    Picture,
    Polygon,
    Stamp,
)
from ropedesk.figures.plots.words import TEXT_SIZE, width_of
from ropedesk.figures.text import FONT_FAMILY, SUBSCRIPT_DROP, SUBSCRIPT_SIZE
from ropedesk.ui.widgets.theme import theme

_STAMP_SIZE = 13


def themed_palette() -> Palette:
    colours = theme()
    series = DARK_SERIES if colours.is_dark else LIGHT_SERIES
    return Palette(colours.base, colours.text, colours.muted, colours.good, colours.warn, colours.bad, series)


@lru_cache(maxsize=256)
def qt_pen(pen: Pen | None) -> QPen:
    if pen is None:
        return QPen(Qt.PenStyle.NoPen)
    made = QPen(QColor(pen.colour), pen.width)
    made.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashes := DASHES[pen.dash]:
        made.setDashPattern([length / pen.width for length in dashes])
    return made


@lru_cache(maxsize=256)
def _brush(fill: str | None) -> QBrush:
    return QBrush(QColor(fill)) if fill else QBrush()


def _rectangle(box: Box) -> QRectF:
    return QRectF(box.left, box.top, box.width, box.height)


@lru_cache(maxsize=64)
def _stamp_image(stamp: Stamp, ratio: float) -> QImage:
    side = math.ceil(_STAMP_SIZE * ratio)
    image = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    image.setDevicePixelRatio(ratio)
    image.fill(0)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.translate(_STAMP_SIZE / 2, _STAMP_SIZE / 2)
        _draw(painter, stamp.outline())
    return image


class MarkPainter:
    def __init__(self) -> None:
        self._fonts = {}
        for style in ("plain", "symbol", "subscript"):
            font = self._fonts[style] = QFont(FONT_FAMILY)
            font.setPixelSize(round(TEXT_SIZE * (SUBSCRIPT_SIZE if style == "subscript" else 1)))
            font.setItalic(style == "symbol")
            # The layout measured the font's own widths, which hinting would change.
            font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)

    def paint(self, painter: QPainter, marks: Iterable[Mark]) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        ratio = painter.device().devicePixelRatioF()
        for mark in marks:
            if isinstance(mark, Caption):
                self._write(painter, mark)
            elif isinstance(mark, Stamp):
                corner = (round((place - _STAMP_SIZE / 2) * ratio) / ratio for place in (mark.x, mark.y))
                painter.drawImage(QPointF(*corner), _stamp_image(mark._replace(x=0, y=0), ratio))
            elif isinstance(mark, Picture):
                pixels = np.ascontiguousarray(mark.pixels)
                height, width, _ = pixels.shape
                image = QImage(pixels.data, width, height, 3 * width, QImage.Format.Format_RGB888)
                painter.drawImage(_rectangle(mark.box), image)
            else:
                _draw(painter, mark)
        painter.restore()

    def _write(self, painter: QPainter, caption: Caption) -> None:
        painter.setPen(qt_pen(Pen(caption.colour)))
        x, y = caption.x, caption.y
        if caption.turned:
            painter.save()
            painter.translate(x, y)
            painter.rotate(-90)
            x = y = 0
        for span in caption.label:
            painter.setFont(self._fonts[span.style])
            painter.drawText(QPointF(x, y + SUBSCRIPT_DROP * TEXT_SIZE * (span.style == "subscript")), span.text)
            x += width_of((span,))
        if caption.turned:
            painter.restore()


def _draw(painter: QPainter, mark: Lines | Polygon | Panel | Disc) -> None:
    painter.setPen(qt_pen(mark.pen))
    if isinstance(mark, Lines):
        painter.drawLines([QLineF(*segment) for segment in mark.segments])
        return
    painter.setBrush(_brush(mark.fill))
    if isinstance(mark, Polygon):
        painter.drawPolygon([QPointF(*corner) for corner in mark.corners])
    elif isinstance(mark, Panel):
        painter.drawRect(_rectangle(mark.box))
    else:
        painter.drawEllipse(QPointF(mark.x, mark.y), mark.radius, mark.radius)
