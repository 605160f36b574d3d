"""An edit, from the key press to the repainted results, plot and drawing; and the window's memory."""

import itertools
import time

import numpy as np
import psutil
import pyqtgraph as pg
from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from ropedesk.mechanisms.registry import MECHANISMS
from ropedesk.ui.launch import application, calm_the_collector, open_window
from ropedesk.ui.page.figure_panes import DrawingPane, PlotPane
from tests.benchmarks.measuring import Figure, ms
from tests.benchmarks.processes import forty_designs
from tests.ui.desk import field, open_tab

KEYS = [Qt.Key.Key_Up] * 2 + [Qt.Key.Key_Down] * 2
HELD_KEY_MS = 30  # the pause between repeats, in which the processor's caches go cold
BURST, BURST_GAP = 50, 0.005
clock = time.perf_counter


class Painted(QObject):
    """Notes whether any of some widgets was painted in a turn of the event loop."""

    def __init__(self, *widgets):
        super().__init__()
        self.seen = False
        for widget in widgets:
            widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        self.seen |= event.type() == QEvent.Type.Paint
        return False


def redraw_times(plot, change, count):
    plot.resize(580, 280)
    plot.show()
    QTest.qWait(100)
    painted, times = Painted(getattr(plot, "canvas", plot).viewport()), []
    for turn in range(count):
        start, painted.seen = clock(), False
        change(turn)
        while not painted.seen:
            QApplication.processEvents()
        times.append(clock() - start)
        QTest.qWait(HELD_KEY_MS)
    plot.close()
    return times


def _bare_times():
    plot, x = pg.PlotWidget(), np.linspace(0, 6, 400)
    plot.setRange(xRange=(0, 6), yRange=(-1, 1))
    curves = [plot.plot() for _ in range(8)]
    return redraw_times(plot, lambda turn: [c.setData(x, np.sin(x + turn + n)) for n, c in enumerate(curves)], 40)


class Tab:
    """Presses arrow keys in a tab's fields, and times the repaints."""

    def __init__(self, window, key):
        window.activateWindow()
        self.page = page = open_tab(window, key)
        QTest.qWait(300)
        self.panes = plot, drawing = page.findChild(PlotPane), page.findChild(DrawingPane)
        tables = (view.viewport() for view in (page.results.headlines, page.results.checks, page.results.results))
        self.watched = Painted(page.banner, *tables), Painted(plot.view.canvas.viewport(), drawing.view)
        inputs = zip(page.inputs.model.inputs, page.inputs.model.entries, strict=True)
        self.keys = [d.key for d, entry in inputs if d.is_number and not d.rare and entry.value is not None]

    def _finish(self, start):
        """Turns the event loop until all is quiet. Gives the seconds to the repainted numbers, and to everything."""
        (numbers, figures), answered, last, quiet = self.watched, None, clock(), 0
        while quiet < 3:
            numbers.seen = figures.seen = False
            has_news = self.page.state.document.has_news
            QApplication.processEvents()
            if numbers.seen or figures.seen:
                last, quiet = clock(), 0
                answered = answered or (last if numbers.seen and not has_news else None)
            elif self.page.state.stale or all(pane.is_current for pane in self.panes):
                quiet += 1
            assert clock() - start < 10, "never repainted"
        self.page.state.document.end_gesture()  # each edit is an undo step of its own
        return (answered or last) - start, last - start

    def _focus(self, key, pause):
        editor = field(self.page, key)
        QTest.qWait(pause)
        return editor

    def edit_times(self, count, pause=0):
        """Steps each numeric field up and back down, in turn. An edit that is no valid design does not count."""
        times, state, first = [], self.page.state, self.page.state.design
        for key in itertools.islice(itertools.cycle(self.keys), count // len(KEYS)):
            for arrow in KEYS:
                editor, before, start = self._focus(key, pause), state.design, clock()
                QTest.keyClick(editor, arrow)
                taken = self._finish(start)
                if state.design is not before and state.solution:
                    times.append(taken)
            state.edit(first, "")
        return times

    def burst_time(self, key):
        """From the moment at which the last key is due: keys wait their turn, as they do in the window system."""
        editor, before = self._focus(key, HELD_KEY_MS), self.page.state.design
        dues = clock() + BURST_GAP * np.arange(BURST)
        for due, arrow in zip(dues, itertools.cycle(KEYS)):
            while clock() < due:
                QApplication.processEvents()
            QTest.keyClick(editor, arrow)
        taken = self._finish(dues[-1])[1]
        self.page.state.edit(before, "")
        return taken


def _edit_figures(window, key, name):
    before, tab = _bare_times(), Tab(window, key)
    numbers, figures = zip(*tab.edit_times(160, HELD_KEY_MS), strict=True)
    burst = np.median([tab.burst_time(each) for each in tab.keys])
    bare = np.median(before + _bare_times())  # on both sides, since the machine's speed drifts
    baseline = f"8 bare curves {ms(bare)}"
    for what, times, most in (("numbers", numbers, (2.5, 5)), ("figures", figures, (5, 8))):
        median, slow = np.percentile(times, [50, 95]) / bare
        measured, holds = f"{median:.1f}×; 95 %: {slow:.1f}×", median <= most[0] and slow <= most[1]
        yield Figure(f"{name}: key to {what}", measured, baseline, "{}×; {}×".format(*most), holds)
    yield Figure(f"{name}: last of {BURST} keys to all", f"{burst / bare:.1f}×", baseline, "6×", burst <= 6 * bare)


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
    window = _open()
    for key, mechanism in MECHANISMS.items():
        if not mechanism.in_starter_project:
            window.commands.add_new(mechanism)
        yield from _edit_figures(window, key, key)
    window.document.load(forty_designs())
    yield from _edit_figures(window, "clutch", "clutch of 40 designs")
    _close(window)


def memory():
    def resident():
        return psutil.Process().memory_info().rss / 2**20

    bare, window = resident(), _open()
    keys = [design.mechanism.key for design in window.document.project.designs]

    def after(count):
        for key in keys:
            Tab(window, key).edit_times(count // len(keys))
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
