"""The pyqtgraph widget that shows a laid-out plot."""

import math
from functools import lru_cache

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QTransform
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView, QStyleOptionGraphicsItem, QWidget

from ropedesk.figures.plots.layout.scene import Scene
from ropedesk.figures.plots.marks import DASHES, Mark, Pen
from ropedesk.ui.figures.plot_painter import MarkPainter, qt_pen


class _CurveItem(pg.PlotCurveItem):  # type: ignore[misc]  # pyqtgraph ships no types
    """Qt draws a smooth line one pixel wide many times faster than a wider one, so a curve is several such."""

    def __init__(self) -> None:
        super().__init__(connect="finite", antialias=True)
        self.pen = Pen("")
        self.extent = QRectF()

    def boundingRect(self) -> QRectF:
        return self.extent

    def paint(self, painter: QPainter, option: QStyleOptionGraphicsItem, widget: QWidget | None = None) -> None:
        ratio = painter.device().devicePixelRatioF()
        path = painter.worldTransform().map(self.getPath())
        thin, offsets = _strokes(self.pen, ratio)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(thin)
        for offset in offsets:
            painter.setWorldTransform(offset)
            painter.drawPath(path)


@lru_cache(maxsize=64)
def _strokes(pen: Pen, ratio: float) -> tuple[QPen, list[QTransform]]:
    """A hairline, and the shifts at which it adds up to the pen's width."""
    thin = QPen(QColor(pen.colour), 0)
    thin.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dashes := DASHES[pen.dash]:
        thin.setDashPattern([length * ratio for length in dashes])
    reach = (pen.width * ratio - 1) / 2
    shifts = (np.linspace(-reach, reach, math.ceil(2 * reach) + 1) / ratio).tolist()
    return thin, [QTransform.fromTranslate(*each) for each in {(x, y) for s in shifts for x, y in ((s, 0), (0, s))}]


class PlotCanvas(pg.PlotWidget):  # type: ignore[misc]  # pyqtgraph ships no types
    """The curves are pyqtgraph's items, in display units.

    Axes and legend are painted from the layout that the report also uses: it is made without Qt, so that
    the screen and the PDF agree.
    """

    def __init__(self, parent: QWidget, background: str) -> None:
        super().__init__(parent, background=None, enableMenu=False)
        self._background = QColor(background)
        self._painter = MarkPainter()
        self._shown: Scene | None = None
        self._overlay: list[Mark] = []
        self._curves: list[_CurveItem] = []
        self._backdrop: QImage | None = None
        # The view around this widget handles the pointer and the keys; a wheel scrolls whatever holds it.
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)
        # Each change asks for its one repaint itself; the items' own late requests would add a second.
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.NoViewportUpdate)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheNone)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.plotItem.hideButtons()
        for side in ("left", "bottom", "right", "top"):
            self.plotItem.hideAxis(side)
            self.plotItem.getAxis(side).unlinkFromView()
        self.plotItem.setMouseEnabled(False, False)
        self.plotItem.disableAutoRange()
        # The curves come cut to the frame, and one along its edge should keep its whole width.
        self.plotItem.vb.setFlag(self.plotItem.vb.GraphicsItemFlag.ItemClipsChildrenToShape, False)

    def show_scene(self, scene: Scene | None) -> None:
        before, self._shown = self._shown, scene
        traces = scene.traces if scene else []
        while len(self._curves) > len(traces):
            self.plotItem.removeItem(self._curves.pop())
        while len(self._curves) < len(traces):
            self._curves.append(_CurveItem())
            self.plotItem.addItem(self._curves[-1], ignoreBounds=True)
        if not (scene and before and _same_backdrop(scene, before)):
            self._backdrop = None
        if scene:
            box, (x_range, y_range) = scene.frame.box, scene.frame.view_range
            extent = QRectF(x_range[0], y_range[0], x_range[1] - x_range[0], y_range[1] - y_range[0])
            for item, trace in zip(self._curves, traces, strict=True):
                x, y = (trace.x, trace.y) if np.isfinite(trace.y).any() else (trace.x[:0], trace.y[:0])
                item.setData(x=x, y=y, name=trace.name)
                item.pen, item.extent, item.opts["pen"] = trace.pen, extent, qt_pen(trace.pen)
            if not before or (before.frame.box, before.page) != (box, scene.page):
                margins = box.left, box.top, self.width() - box.right, self.height() - box.bottom
                self.plotItem.layout.setContentsMargins(*margins)
                self.plotItem.layout.activate()
            if not before or before.frame.view_range != (x_range, y_range):
                self.plotItem.vb.setRange(xRange=x_range, yRange=y_range, padding=0)
            self.plotItem.vb.updateMatrix()
        self.viewport().update()

    def show_overlay(self, marks: list[Mark]) -> None:
        if marks or self._overlay:
            self._overlay = marks
            self.viewport().update()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        if not self._shown:
            painter.fillRect(rect, self._background)
            return
        ratio = painter.device().devicePixelRatioF()
        if self._backdrop is None or self._backdrop.devicePixelRatio() != ratio:
            self._backdrop = QImage(self.size() * ratio, QImage.Format.Format_RGB32)
            self._backdrop.setDevicePixelRatio(ratio)
            self._backdrop.fill(self._background)
            with QPainter(self._backdrop) as backdrop:
                self._painter.paint(backdrop, self._shown.backdrop)
        painter.drawImage(0, 0, self._backdrop)
        self._painter.paint(painter, self._shown.under)

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        if self._shown:
            self._painter.paint(painter, [*self._shown.over, *self._overlay])


def _same_backdrop(scene: Scene, before: Scene) -> bool:
    comparable = not (scene.plot.raster or before.plot.raster)
    return comparable and (scene.page, scene.backdrop) == (before.page, before.backdrop)
