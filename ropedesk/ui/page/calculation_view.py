"""The Calculation tab: the report's typeset steps, set on a worker thread while the tab is in sight."""

import bisect
import itertools
from concurrent.futures import Future, ThreadPoolExecutor
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QHideEvent, QPainter, QPaintEvent, QPixmap, QResizeEvent, QShowEvent
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import (
    QAbstractScrollArea,
    QButtonGroup,
    QHBoxLayout,
    QLabel,
    QRadioButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from ropedesk.base.i18n import tr
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.mechanisms.solution import Solution
from ropedesk.report.calculation import Strip, calculation_strips
from ropedesk.report.colours import PRINT_COLOURS
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.theme import theme

_PAUSE_MS, _POLL_MS = 120, 10  # the pause in typing that starts the work, and how often its answer is looked for
_MARGIN, _LEAST_WIDTH, _GREATEST_WIDTH = 10, 360, 1100
_FADED = 0.35

_worker = ThreadPoolExecutor(1, "typesetting")


class _Request(NamedTuple):
    solution: Solution
    method: str
    width: int


class StepsPane(QAbstractScrollArea):
    """Scrolls a column of SVG strips, and draws each only once it comes into sight."""

    def __init__(self) -> None:
        super().__init__()
        self.strips: list[Strip] = []
        self.faded = False
        self._tops = [0]
        self._pictures: dict[Strip, QPixmap] = {}
        self.setAccessibleName(tr("Steps of the calculation"))
        # Always on, so that the text's width does not depend on its length.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(30)
        self.setMinimumWidth(_LEAST_WIDTH + 4 * _MARGIN)

    @property
    def text_width(self) -> int:
        return min(max(self.viewport().width() - 2 * _MARGIN, _LEAST_WIDTH), _GREATEST_WIDTH)

    @property
    def top_strip(self) -> int:
        return bisect.bisect_right(self._tops, self.verticalScrollBar().value()) - 1

    def show_strips(self, strips: list[Strip]) -> None:
        """The line at the top stays there, whatever the lines above it have become."""
        bar, top = self.verticalScrollBar(), self.top_strip
        offset = bar.value() - self._tops[top]
        self.strips = strips
        self._tops = [0, *itertools.accumulate(strip.height for strip in strips)]
        self._pictures = {strip: self._pictures[strip] for strip in strips if strip in self._pictures}
        self._fit_scroll_bar()
        if top < len(strips):
            bar.setValue(self._tops[top] + min(offset, strips[top].height - 1))
        self.viewport().update()

    def set_faded(self, faded: bool) -> None:
        if faded != self.faded:
            self.faded = faded
            self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_scroll_bar()

    def paintEvent(self, event: QPaintEvent) -> None:
        scrolled = self.verticalScrollBar().value()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(theme().base))
            painter.setOpacity(_FADED if self.faded else 1)
            for index in range(self.top_strip, len(self.strips)):
                if (y := self._tops[index] - scrolled) > self.viewport().height():
                    break
                painter.drawPixmap(_MARGIN, y, self._picture(self.strips[index]))

    def _picture(self, strip: Strip) -> QPixmap:
        ratio = self.devicePixelRatioF()
        picture = self._pictures.get(strip)
        if picture is None or picture.devicePixelRatio() != ratio:
            renderer = QSvgRenderer(strip.svg)
            size = renderer.viewBoxF().size()
            picture = self._pictures[strip] = QPixmap(round(size.width() * ratio), round(strip.height * ratio))
            picture.setDevicePixelRatio(ratio)
            picture.fill(Qt.GlobalColor.transparent)
            with QPainter(picture) as painter:
                renderer.render(painter, QRectF(0, 0, size.width(), size.height()))
        return picture

    def _fit_scroll_bar(self) -> None:
        height = self.viewport().height()
        self.verticalScrollBar().setRange(0, max(0, self._tops[-1] - height))
        self.verticalScrollBar().setPageStep(height)


class CalculationView(QWidget):
    def __init__(self, state: DesignState, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._state = state
        self._colours = {name: getattr(theme(), name) for name in PRINT_COLOURS}
        self._own_method: str | None = None
        self._shown: _Request | None = None
        self._job: tuple[_Request, Future[list[Strip]]] | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._start)
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._collect)

        self.pane = StepsPane()
        self.status = QLabel()
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.status.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.status.setStyleSheet(f"color: {theme().warn}; font-weight: bold")
        self.methods = QButtonGroup(self)
        bar = QHBoxLayout()
        bar.addWidget(QLabel(tr("Method:")))
        for index, method in enumerate(state.mechanism.methods):
            button = QRadioButton(str(METHOD_LABELS[method]))
            self.methods.addButton(button, index)
            bar.addWidget(button)
        bar.addWidget(self.status, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(6, 6, 6, 6)
        layout.addLayout(bar)
        layout.addWidget(self.pane, 1)
        self.setFocusProxy(self.pane)

        self.methods.button(0).setChecked(True)
        self._follow_own_method()
        self.methods.idClicked.connect(self._start)
        state.changed.connect(self._follow)

    @property
    def is_current(self) -> bool:
        """Whether the steps in sight are those of the design as it is now, by the method asked for."""
        return self._shown is not None and self._shown[:2] == (self._state.solution, self._method)

    @property
    def _method(self) -> str:
        return self._state.mechanism.methods[self.methods.checkedId()]

    @property
    def _wanted(self) -> _Request | None:
        solution = self._state.last_solution
        return _Request(solution, self._method, self.pane.text_width) if solution else None

    def showEvent(self, event: QShowEvent) -> None:
        self._follow_own_method()
        self._start()

    def hideEvent(self, event: QHideEvent) -> None:
        self._pause.stop()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._follow()

    def _follow(self) -> None:
        if self.isVisible():
            self._follow_own_method()
            self._pause.start()
            self._mark()

    def _follow_own_method(self) -> None:
        """A change of the design's method brings that method into view."""
        solution = self._state.last_solution
        if solution and solution.method != self._own_method:
            self._own_method = solution.method
            self.methods.button(solution.mechanism.methods.index(solution.method)).setChecked(True)

    def _start(self) -> None:
        wanted = self._wanted
        if self._job is None and wanted and wanted != self._shown and self.isVisible():
            self._job = wanted, _worker.submit(calculation_strips, *wanted, self._colours)
            self._poll.start()
        self._mark()

    def _collect(self) -> None:
        if self._job is None or not self._job[1].done():
            return
        (request, answer), self._job = self._job, None
        self._poll.stop()
        if request == self._wanted:
            self.pane.show_strips(answer.result())
            self._shown = request
            self._mark()
        elif not self._pause.isActive():
            self._start()

    def _mark(self) -> None:
        if self._state.stale:
            self.status.setText(tr("Out of date: an input is in error") if self._shown else tr("An input is in error"))
        elif self.is_current:
            self.status.clear()
        else:
            self.status.setText(tr("Out of date: updating…") if self._shown else tr("Typesetting…"))
        self.pane.set_faded(not self.is_current)
