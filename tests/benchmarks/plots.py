"""What each part of the plots' own painting saves, against pyqtgraph's part for the same job."""

from unittest.mock import patch

import numpy as np
import pyqtgraph as pg

from ropedesk.figures.plots.layout.legend import legend_entries
from ropedesk.figures.plots.layout.scene import lay_out
from ropedesk.figures.plots.marks import PAPER
from ropedesk.figures.plots.words import axis_title
from ropedesk.figures.text import label_html
from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.project.document import new_design
from ropedesk.ui.figures import plot_canvas
from ropedesk.ui.figures.plot_painter import qt_pen
from ropedesk.ui.figures.plot_view import PlotView
from ropedesk.ui.launch import application
from ropedesk.ui.window.preferences import apply_preferences
from tests.benchmarks.measuring import Figure, ms
from tests.benchmarks.window import redraw_times

TURNS = 60


def _own(plots):
    view = PlotView()
    return redraw_times(view, lambda turn: view.set_plot(plots[turn]), TURNS)


def _with_pyqtgraphs_axes(plots):
    """The same fast curves, grid, titles and legend. It leaves out the bands, limits and markers."""
    view, scenes = pg.PlotWidget(), [lay_out(plot, 580, 280, PAPER) for plot in plots]
    view.showGrid(True, True)
    view.setLabel("bottom", label_html(axis_title(plots[0].x)))
    view.setLabel("left", label_html(axis_title(plots[0].y)))
    names = [[label_html(entry.label) for entry in legend_entries(plot, PAPER, False)] for plot in plots]
    curves, legend = [plot_canvas._CurveItem() for _ in scenes[0].traces], view.addLegend()
    for curve in curves:
        view.addItem(curve, ignoreBounds=True)
    for name in names[0]:
        legend.addItem(pg.PlotCurveItem(), name)

    def show(turn):
        view.setRange(None, *scenes[turn].frame.view_range, padding=0)
        for curve, trace in zip(curves, scenes[turn].traces, strict=True):
            curve.setData(x=trace.x, y=trace.y)
            curve.pen, curve.extent, curve.opts["pen"] = trace.pen, view.viewRect(), qt_pen(trace.pen)
        for (_, label), name in zip(legend.items, names[turn], strict=True):
            if name != label.text:
                label.setText(name)

    return redraw_times(view, show, TURNS)


def _with_pyqtgraphs_strokes(plots):
    with patch.object(plot_canvas._CurveItem, "paint", pg.PlotCurveItem.paint):
        return _own(plots)


def _with_no_backdrop_kept(plots):
    with patch.object(plot_canvas, "_same_backdrop", lambda *scenes: False):
        return _own(plots)


def plots():
    application()
    apply_preferences("en", "si")
    solution = new_design(MECHANISMS["clutch"]).solution
    shown = [solution.mechanism.plots[0].build(solution.changed({"speed": 400 + 5 * n})) for n in range(TURNS)]
    for what, other, most in (
        ("pyqtgraph's axes, legend", _with_pyqtgraphs_axes, 1.5),  # ours are kept so that the PDF agrees
        ("pyqtgraph's wide strokes", _with_pyqtgraphs_strokes, 1),
        ("axes painted afresh", _with_no_backdrop_kept, 1),
    ):
        own, theirs = np.median([(_own(shown), other(shown)) for _ in range(2)], axis=(0, 2))
        yield Figure(
            "a plot, laid out and repainted", ms(own), f"{what} {ms(theirs)}", f"{most}×", own <= most * theirs
        )
