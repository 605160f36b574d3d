"""An edit, from the key press to the repainted results, plot and drawing; and the window's memory."""

import itertools
import time
from functools import partial

import numpy as np
import psutil
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.ui.figures.drawing_view import DrawingView
from ropedesk.ui.launch import application, calm_the_collector, open_window
from tests.benchmarks.measuring import Figure, ms
from tests.benchmarks.processes import forty_designs
from tests.ui.desk import field, open_tab

KEYS = [Qt.Key.Key_Up] * 2 + [Qt.Key.Key_Down] * 2
HELD_KEY_MS = 30  # the pause between repeats, in which the processor's caches go cold


class Repaints(QObject):
    def __init__(self, *widgets):
        super().__init__()
        self.widgets, self.waiting = widgets, set()
        for widget in widgets:
            widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.waiting.discard(watched)
        return False

    def time(self, change):
        QApplication.processEvents()
        self.waiting, start = set(self.widgets), time.perf_counter()
        change()
        while self.waiting:
            QApplication.processEvents()
            assert time.perf_counter() - start < 10, f"never repainted: {self.waiting}"
        return time.perf_counter() - start


def _bare_plot():
    plot, x = pg.PlotWidget(), np.linspace(0, 6, 400)
    plot.resize(580, 280)
    plot.setRange(xRange=(0, 6), yRange=(-1, 1))
    curves = [plot.plot() for _ in range(8)]
    plot.show()
    QTest.qWait(100)
    repaints = Repaints(plot.viewport())
    times = []
    for turn in range(100):
        times.append(repaints.time(lambda t=turn: [c.setData(x, np.sin(x + t + n)) for n, c in enumerate(curves)]))
        QTest.qWait(HELD_KEY_MS)
    plot.close()
    return f"8 bare curves {ms(np.median(times))}"


def _edit_times(window, key, count, pause=0):
    """Steps each numeric field of the tab up and back down, in turn."""
    page = open_tab(window, key)
    keys = [key for key, row in page.inputs.rows.items() if row.declared.is_number and not row.declared.rare]
    drawing, times = page.findChild(DrawingView), []
    repaints = Repaints(page.findChild(pg.PlotWidget).viewport(), page.results.results.viewport(), drawing)

    def press(editor, arrow):
        before = page.results.results.model().table, drawing.drawing
        QTest.keyClick(editor, arrow)
        assert page.state.solution
        # What the edit leaves as it was is not painted again.
        after = page.results.results.model().table, drawing.drawing
        repaints.waiting -= {
            widget for widget, *pair in zip(repaints.widgets[1:], before, after, strict=True) if pair[0] is pair[1]
        }

    for name, arrow in itertools.islice(itertools.cycle(itertools.product(keys, KEYS)), count):
        times.append(repaints.time(partial(press, field(page, name), arrow)))
        window.document.end_gesture()  # each edit is an undo step of its own
        QTest.qWait(pause)
    return times


def _edit_figure(what, times, baseline):
    median, slow = np.percentile(times, [50, 95])
    return Figure(what, f"{ms(median)}; 95 %: {ms(slow)}", baseline, "16 ms; 33 ms", median <= 0.016 and slow <= 0.033)


def _open():
    application()
    window = open_window(None, "en", "si")
    window.showNormal()
    window.resize(1366, 768)
    window.activateWindow()
    calm_the_collector()
    QTest.qWait(300)
    return window


def _close(window):
    window.document.undo_stack.setClean()
    window.close()


def edits():
    application()
    baseline, window = _bare_plot(), _open()
    window.commands.add_new(MECHANISMS["spring"])
    for key in MECHANISMS:
        yield _edit_figure(f"edit to repaint: {key}", _edit_times(window, key, 160, HELD_KEY_MS), baseline)
    window.document.load(forty_designs())
    yield _edit_figure(
        "edit to repaint: clutch, of 40 designs", _edit_times(window, "clutch", 160, HELD_KEY_MS), baseline
    )
    _close(window)


def memory():
    def resident():
        return psutil.Process().memory_info().rss / 2**20

    bare, window = resident(), _open()
    keys = [design.mechanism.key for design in window.document.project.designs]

    def after(count):
        for key in keys:
            _edit_times(window, key, count // len(keys))
        QTest.qWait(500)
        return resident()

    for key in keys:
        open_tab(window, key)
        QTest.qWait(300)
    opened = resident()
    yield Figure("memory, starter open", f"{opened:.0f} MiB", f"imports {bare:.0f} MiB", "300 MiB", opened <= 300)
    warm, end = after(6000), after(10_000)  # the history and the caches are full after the first
    yield Figure(
        "memory after 10,000 more edits", f"{end:.0f} MiB", f"before {warm:.0f} MiB", "flat (5 %)", end <= 1.05 * warm
    )
    _close(window)
