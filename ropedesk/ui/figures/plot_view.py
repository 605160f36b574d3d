"""A plot in the window, with a read-out under the pointer and a marker that can be dragged."""

from PySide6.QtCore import QEvent, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from ropedesk.base.i18n import tr
from ropedesk.figures.plots.data import Plot
from ropedesk.figures.plots.layout.scene import Scene, lay_out
from ropedesk.figures.plots.marks import Box, Mark, Panel, Pen
from ropedesk.figures.plots.pointer import Reading, dragged_inputs, grips_marker, map_cell, read_out
from ropedesk.figures.plots.words import axis_title
from ropedesk.figures.text import plain_text
from ropedesk.ui.figures.plot_canvas import PlotCanvas
from ropedesk.ui.figures.plot_painter import themed_palette
from ropedesk.ui.widgets.theme import theme

_ARROWS: dict[int, tuple[int, int]] = {
    Qt.Key.Key_Left: (-1, 0),
    Qt.Key.Key_Right: (1, 0),
    Qt.Key.Key_Up: (0, -1),
    Qt.Key.Key_Down: (0, 1),
}
_KEY_STEP = 6  # pixels; one with Shift held


class PlotView(QWidget):
    """From the keyboard, the arrows move the read-out and Enter takes the design there."""

    dragged = Signal(dict)  # input key → value in its listed unit
    drag_finished = Signal()
    picked = Signal(float, float)  # a map's cell, in the listed units

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.plot: Plot | None = None
        self.baseline: Plot | None = None
        self.scene: Scene | None = None
        self.readings: list[Reading] = []
        self._palette = themed_palette()
        self._pointer: tuple[float, float] | None = None
        self._grabbed: Scene | None = None  # as it was when the drag began
        self._grab_offset = 0.0
        self._last_change: dict[str, float] = {}
        self._has_key_focus = False
        self.canvas = PlotCanvas(self, self._palette.base)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def sizeHint(self) -> QSize:
        return QSize(580, 280)

    def minimumSizeHint(self) -> QSize:
        return QSize(280, 115)

    @property
    def is_dragged(self) -> bool:
        return self._grabbed is not None

    def set_plot(self, plot: Plot | None, baseline: Plot | None = None) -> None:
        self.plot, self.baseline = plot, baseline
        self._lay_out()

    def _lay_out(self) -> None:
        self.scene = None
        if plot := self.plot:
            self.scene = lay_out(plot, self.width(), self.height(), self._palette, self.baseline, self._grabbed)
            titles = {"x": plain_text(axis_title(plot.x)), "y": plain_text(axis_title(plot.y))}
            self.setAccessibleDescription(tr("{y} against {x}", **titles) if titles["y"] else titles["x"])
        self.canvas.resize(self.size())
        self.canvas.show_scene(self.scene)
        self._point_at(self._pointer)

    def _point_at(self, pointer: tuple[float, float] | None) -> None:
        self._pointer = pointer
        marks: list[Mark] = []
        self.readings = []
        if self.scene and pointer and not self._grabbed:
            self.readings, marks = read_out(self.scene, *pointer)
        if self._has_key_focus:
            marks.append(Panel(Box(0.5, 0.5, self.width() - 0.5, self.height() - 0.5), None, Pen(theme().accent)))
        self.canvas.show_overlay(marks)

    def _can_drag(self, x: float, y: float) -> bool:
        scene = self.scene
        return bool(scene and scene.plot.marker and scene.plot.marker.drag and grips_marker(scene, x, y))

    def _can_pick(self, x: float, y: float) -> bool:
        return bool(self.scene and self.scene.plot.raster and self.scene.frame.box.holds(x, y))

    def _pick(self, x: float, y: float) -> None:
        if self.scene and (raster := self.scene.plot.raster) and self._can_pick(x, y):
            row, column = map_cell(raster, *self.scene.frame.value(x, y))
            self.picked.emit(float(raster.x[column]), float(raster.y[row]))

    def _end_drag(self) -> None:
        if self._grabbed:
            self._grabbed = None
            self._lay_out()
            self.drag_finished.emit()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def hideEvent(self, event: QHideEvent) -> None:
        self._pointer = None
        self._end_drag()

    def leaveEvent(self, event: QEvent) -> None:
        self._point_at(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        x, y = event.position().x(), event.position().y()
        if event.button() != Qt.MouseButton.LeftButton or not (scene := self.scene):
            event.ignore()
        elif scene.plot.marker and self._can_drag(x, y):
            self._grabbed, self._last_change = scene, {}
            self._grab_offset = 0 if scene.plot.polar else scene.frame.x.pixel(scene.plot.marker.x) - x
            self._point_at(None)
        else:
            self._pick(x, y)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not (self.plot and self.plot.raster):  # the first click has already picked
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        x, y = event.position().x(), event.position().y()
        if self._grabbed:
            change = dragged_inputs(self._grabbed, x + self._grab_offset, y)
            if change != self._last_change:
                self._last_change = change
                self.dragged.emit(change)
            return
        if self._can_drag(x, y):
            self.setCursor(
                Qt.CursorShape.SizeAllCursor if self.plot and self.plot.polar else Qt.CursorShape.SizeHorCursor
            )
        elif self._can_pick(x, y):
            self.setCursor(Qt.CursorShape.CrossCursor)
        else:
            self.unsetCursor()
        self._point_at((x, y))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._end_drag()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self._has_key_focus = True
        self._point_at(self._pointer)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._has_key_focus = False
        self._point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        scene, pointer = self.scene, self._pointer
        if scene and event.key() in _ARROWS:
            step = 1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else _KEY_STEP
            (x, y), (dx, dy), box = pointer or _home(scene), _ARROWS[event.key()], scene.frame.box
            x, y = (x + dx * step, y + dy * step) if pointer else (x, y)
            self._point_at((min(max(x, box.left), box.right), min(max(y, box.top), box.bottom)))
        elif scene and pointer and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            if change := dragged_inputs(scene, *pointer):
                self._pointer = None  # the axes may move, and the read-out starts again from the marker
                self.dragged.emit(change)
                self.drag_finished.emit()
            else:
                self._pick(*pointer)
        elif pointer and event.key() == Qt.Key.Key_Escape:
            self._point_at(None)
        else:
            event.ignore()


def _home(scene: Scene) -> tuple[float, float]:
    """Where the keyboard's read-out starts."""
    if marker := scene.plot.marker:
        return scene.frame.pixel(marker.x, next((y for y in marker.y if scene.frame.y.shows(y)), scene.plot.y.high))
    return scene.frame.box.centre[0], scene.frame.box.top + 2
