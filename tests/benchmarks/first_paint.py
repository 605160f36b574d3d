"""A child process: open a window as a user does, and leave as soon as it is painted."""

import os
import sys

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication, QGraphicsView, QMainWindow, QSplitter, QTableView


class Watcher(QObject):
    def __init__(self, widgets):
        super().__init__()
        self.waiting = set(widgets)
        for widget in widgets:
            widget.installEventFilter(self)

    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            self.waiting.discard(watched)
            if not self.waiting:
                QTimer.singleShot(0, lambda: os._exit(0))
        return False


def run_until_painted(app, run=QApplication.exec):
    views = [w.viewport() for w in app.allWidgets() if isinstance(w, QGraphicsView | QTableView) and w.isVisible()]
    views = [view for view in views if not view.visibleRegion().isEmpty()]  # the results may lie below the screen
    assert len(views) >= 2
    app.watcher = Watcher(views)
    return run()


def bare_window():
    import numpy as np
    import pyqtgraph as pg

    app, window, split = QApplication([]), QMainWindow(), QSplitter()
    for _ in range(2):
        split.addWidget(plot := pg.PlotWidget())
        plot.plot(np.sin(np.linspace(0, 6, 400)))
    window.setCentralWidget(split)
    window.resize(1366, 768)
    window.show()
    run_until_painted(app)


if __name__ == "__main__":
    if sys.argv[1:] == ["bare"]:
        bare_window()
    else:
        from ropedesk.cli.main import main

        QApplication.exec = run_until_painted
        main()
    sys.exit("the window was never painted")
