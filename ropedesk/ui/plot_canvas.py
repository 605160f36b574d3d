"""The pyqtgraph widget that shows a laid-out plot."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QGraphicsScene, QGraphicsView, QWidget

from ropedesk.figures.plot_marks import Mark
from ropedesk.figures.plot_scene import Scene
from ropedesk.ui.plot_painter import MarkPainter, qt_pen


class PlotCanvas(pg.PlotWidget):  # type: ignore[misc]  # pyqtgraph ships no types
    """The curves are pyqtgraph's items, in display units.

    Axes and legend are painted from the layout that the report also uses: pyqtgraph's own lay out rich
    text again on each change, which alone takes longer than an edit may.
    """

    def __init__(self, parent: QWidget, background: str) -> None:
        super().__init__(parent, background=None, enableMenu=False)
        self._background = QColor(background)
        self._painter = MarkPainter()
        self._shown: Scene | None = None
        self._overlay: list[Mark] = []
        self._curves: list[pg.PlotCurveItem] = []
        # The view around this widget handles the pointer and the keys; a wheel scrolls whatever holds it.
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)
        self.setViewportUpdateMode(QGraphicsView.ViewportUpdateMode.FullViewportUpdate)
        self.setCacheMode(QGraphicsView.CacheModeFlag.CacheNone)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.scene().setItemIndexMethod(QGraphicsScene.ItemIndexMethod.NoIndex)
        self.plotItem.hideButtons()
        self.plotItem.hideAxis("left")
        self.plotItem.hideAxis("bottom")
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
            self._curves.append(pg.PlotCurveItem(antialias=True, connect="finite"))
            self.plotItem.addItem(self._curves[-1], ignoreBounds=True)
        for item, trace in zip(self._curves, traces, strict=True):
            x, y = (trace.x, trace.y) if np.isfinite(trace.y).any() else (trace.x[:0], trace.y[:0])
            item.setData(x=x, y=y, name=trace.name, pen=qt_pen(trace.pen, cosmetic=True))
        if scene:
            box, (x_range, y_range) = scene.frame.box, scene.frame.view_range
            if not before or (before.frame.box, before.page) != (box, scene.page):
                margins = box.left, box.top, self.width() - box.right, self.height() - box.bottom
                self.plotItem.layout.setContentsMargins(*margins)
                self.plotItem.layout.activate()
            if not before or before.frame.view_range != (x_range, y_range):
                self.plotItem.vb.setRange(xRange=x_range, yRange=y_range, padding=0)
        self.viewport().update()

    def show_overlay(self, marks: list[Mark]) -> None:
        if marks or self._overlay:
            self._overlay = marks
            self.viewport().update()

    def drawBackground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        painter.fillRect(rect, self._background)
        if self._shown:
            self._painter.paint(painter, self._shown.under)

    def drawForeground(self, painter: QPainter, rect: QRectF | QRect) -> None:
        if self._shown:
            self._painter.paint(painter, [*self._shown.over, *self._overlay])
