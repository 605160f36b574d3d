from dataclasses import replace

import numpy as np
import pyqtgraph as pg
import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QImage, QWheelEvent
from PySide6.QtWidgets import QApplication

from ropedesk.calc.declarations import Input
from ropedesk.calc.display import displaying
from ropedesk.calc.units import MM
from ropedesk.figures.plots.data import Drag, Marker
from ropedesk.figures.plots.marks import DARK_SERIES, LIGHT_SERIES
from ropedesk.ui.figures.plot_view import PlotView
from ropedesk.ui.widgets.theme import apply_theme, theme
from ropedesk.ui.window.application import prepare_look
from tests.figures.plots.checks import FORCE, LENGTH, line_plot, map_plot

LEFT = Qt.MouseButton.LeftButton
DRAGGABLE = line_plot(marker=Marker(20, (40,), Drag(Input(key="length", label="", help="", group="", unit=MM))))


@pytest.fixture
def show(qtbot):
    prepare_look()

    def show(plot, baseline=None):
        view = PlotView()
        qtbot.addWidget(view)
        view.set_plot(plot, baseline)
        view.resize(580, 280)
        view.show()
        QApplication.processEvents()
        view.told = []
        view.dragged.connect(view.told.append)
        view.drag_finished.connect(lambda: view.told.append("finished"))
        view.picked.connect(lambda *place: view.told.append(place))
        return view

    yield show
    apply_theme("light")


def curves(view):
    return view.findChild(pg.PlotWidget).plotItem.listDataItems()


def pixel(view, x, y):
    """Where pyqtgraph itself puts a point."""
    return view.canvas.mapFromScene(view.canvas.plotItem.vb.mapViewToScene(QPointF(x, y)))


def colours_around(view, x, y, ratio=1):
    image = QImage(view.size() * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    view.render(image)
    middle = pixel(view, x, y) * ratio
    return [image.pixelColor(middle + QPoint(0, down)) for down in range(-3, 4)]


def has_colour(colours, name):
    return any(np.allclose(colour.getRgb(), QColor(name).getRgb(), atol=25) for colour in colours)


def test_curves_are_pyqtgraph_items_in_the_display_units(show):
    with displaying(units="us"):
        (item,) = curves(show(line_plot()))
    x, y = item.getData()
    assert item.name() == "Pull"
    assert (x[-1], y[-1]) == pytest.approx((100 / 25.4, 200 / 4.4482216))


@pytest.mark.parametrize("ratio", [1, 2])
@pytest.mark.parametrize(("look", "series"), [("light", LIGHT_SERIES), ("dark", DARK_SERIES)])
def test_a_curve_is_painted_in_its_place_with_its_gap(show, look, series, ratio):
    apply_theme(look)
    view = show(line_plot())
    assert has_colour(colours_around(view, 75, 150, ratio), series[0])
    assert not has_colour(colours_around(view, 55, 110, ratio), series[0])
    assert has_colour(colours_around(view, 55, 110, ratio), theme().base)


def test_curves_keep_to_the_axes_through_a_resize_and_a_new_range(show):
    view = show(line_plot())
    view.resize(900, 500)
    view.set_plot(line_plot(y=replace(FORCE, high=90000)))
    QApplication.processEvents()
    assert pixel(view, 30, 60000).toTuple() == pytest.approx(view.scene.frame.pixel(30, 60000), abs=1)


def test_what_is_painted_does_not_depend_on_the_plot_before(show):
    view = show(map_plot())
    for plot in line_plot(), line_plot(y=replace(FORCE, high=500)), DRAGGABLE, None:
        view.set_plot(plot)
        view.clearFocus()
        fresh = show(plot)
        fresh.clearFocus()
        assert view.grab().toImage() == fresh.grab().toImage()


def test_a_new_plot_is_painted_once(show, monkeypatch):
    view, painted = show(line_plot()), []
    monkeypatch.setattr(view.canvas._painter, "paint", lambda _, marks: painted.append(marks))
    view.set_plot(line_plot(y=replace(FORCE, high=90000)))
    for _ in range(4):
        QApplication.processEvents()
    assert painted.count(view.scene.under) == 1


def test_a_baseline_lies_behind_and_items_are_reused(show):
    view = show(line_plot(), line_plot())
    behind, current = curves(view)
    assert (behind.name(), current.name()) == ("Baseline: Pull", "Pull")
    assert behind.opts["pen"].color().lightness() > current.opts["pen"].color().lightness()
    view.set_plot(line_plot())
    assert curves(view) == [behind]
    view.set_plot(None)
    assert not curves(view)


def test_the_read_out_follows_the_pointer_and_the_plot(show, qtbot):
    view = show(line_plot())
    qtbot.mouseMove(view, pixel(view, 30, 100))
    qtbot.waitUntil(lambda: bool(view.readings))
    assert view.readings[1].value == "60\N{NO-BREAK SPACE}N"
    (curve,) = view.plot.curves
    view.set_plot(line_plot(curves=(replace(curve, y=curve.y / 2),)))
    assert view.readings[1].value == "30\N{NO-BREAK SPACE}N"


def test_a_drag_tells_each_new_value_and_holds_the_axes(show, qtbot):
    view = show(DRAGGABLE)
    start, end = pixel(view, 20, 40), pixel(view, 70, 40)
    qtbot.mousePress(view, LEFT, pos=start)
    qtbot.mouseMove(view, end)
    view.set_plot(replace(DRAGGABLE, x=replace(LENGTH, high=400)))
    qtbot.mouseMove(view, end + QPoint(0, 5))
    assert view.canvas.plotItem.viewRange()[0] == [0, 100]
    qtbot.mouseRelease(view, LEFT, pos=end)
    assert view.told == [{"length": pytest.approx(70, abs=0.21)}, "finished"]
    assert view.canvas.plotItem.viewRange()[0] == [0, 400]


def test_a_drag_ends_when_the_view_is_hidden(show, qtbot):
    view = show(DRAGGABLE)
    qtbot.mousePress(view, LEFT, pos=pixel(view, 20, 40))
    view.hide()
    qtbot.mouseRelease(view, LEFT)
    assert view.told == ["finished"]


def test_the_wheel_and_a_drag_beside_the_marker_change_nothing(show, qtbot):
    view = show(DRAGGABLE)
    place = pixel(view, 70, 40)
    qtbot.mousePress(view, LEFT, pos=place)
    qtbot.mouseMove(view, pixel(view, 90, 90))
    qtbot.mouseRelease(view, LEFT)
    plain = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False
    QApplication.sendEvent(view.canvas.viewport(), QWheelEvent(place, place, QPoint(), QPoint(0, 120), *plain))
    assert not view.told
    assert view.canvas.plotItem.viewRange() == [[0, 100], [0, 200]]
    assert not view.canvas.plotItem.vb.menuEnabled()


def test_a_click_on_a_map_picks_its_cell_in_the_listed_units(show, qtbot):
    with displaying(units="us"):
        view = show(map_plot())
        qtbot.mouseClick(view, LEFT, pos=QPoint(2, 2))
        qtbot.mouseClick(view, LEFT, pos=pixel(view, 3, 20))
    assert view.told == [pytest.approx((76.2, 89), abs=1)]


def test_the_keyboard_moves_the_design(show, qtbot):
    for plot in DRAGGABLE, map_plot():
        view = show(plot)
        for key in [Qt.Key.Key_Right] * 11 + [Qt.Key.Key_Return]:
            qtbot.keyClick(view, key)
        moved = view.told[0][0] if plot.raster else view.told[0]["length"]
        assert moved == pytest.approx(plot.marker.x + 60 * 100 / view.scene.frame.box.width, abs=0.5)
