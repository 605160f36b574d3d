"""The slim bars beside the inputs: where each passes with the others held, and where it stands now."""

from dataclasses import dataclass

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPolygonF, QShowEvent
from PySide6.QtWidgets import QToolTip, QWidget
from shiboken6 import isValid

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.mechanisms.solution import Solution
from ropedesk.studies.range_scale import bar_span, value_on_bar
from ropedesk.studies.ranges import Interval, RangeSearch, describe_intervals
from ropedesk.studies.spans import Span, present_value
from ropedesk.studies.wording import input_value
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.labels import tooltip
from ropedesk.ui.widgets.theme import theme

_PAUSE_MS = 120
_WIDTH, _HEIGHT, _INSET = 52, 20, 4


@dataclass(frozen=True)
class _Found:
    solution: Solution
    intervals: list[Interval]
    span: Span


class RangeBars(QObject):
    """Works only after a pause in the edits, and then a millisecond or two at a time between events."""

    def __init__(self, state: DesignState, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state = state
        self._bars: list[RangeBar] = []
        self._search: tuple[RangeBar, Solution, RangeSearch] | None = None
        self._greyed = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._work)
        state.changed.connect(self.wake)

    def bar(self, key: str) -> "RangeBar":
        bar = RangeBar(self, self.state.mechanism.input(key))
        self._bars.append(bar)
        return bar

    def wake(self) -> None:
        self._search = None
        self._timer.start(_PAUSE_MS)
        if not self._greyed:  # once for a whole run of edits, which have no time to spare
            self._greyed = True
            for bar in self._shown():
                bar.update()

    def _shown(self) -> list["RangeBar"]:
        self._bars = [bar for bar in self._bars if isValid(bar)]
        return [bar for bar in self._bars if bar.isVisible()]

    def _work(self) -> None:
        if self.state.document.has_news:  # a key comes first
            self._timer.start(_PAUSE_MS)
            return
        self._greyed = False
        solution = self.state.solution
        if solution is None:
            return
        if self._search is None:
            due = next((bar for bar in self._shown() if not bar.is_current), None)
            if due is None:
                return
            self._search = due, solution, RangeSearch(solution, due.input.key)
        bar, solution, search = self._search
        if (intervals := search.step()) is not None:
            self._search = None
            if isValid(bar):
                bar.show_intervals(solution, intervals)
        self._timer.start(0)


class RangeBar(QWidget):
    def __init__(self, bars: RangeBars, declared: Input) -> None:
        super().__init__()
        self.input = declared
        self._bars, self._state = bars, bars.state
        self._found: _Found | None = None
        self.setFixedSize(_WIDTH, _HEIGHT)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(tr("Passing range of {name}", name=declared.label))

    @property
    def is_current(self) -> bool:
        return self._found is not None and self._found.solution is self._state.solution

    @property
    def intervals(self) -> list[Interval] | None:
        """None while they are out of date."""
        return self._found.intervals if self._found and self.is_current else None

    def show_intervals(self, solution: Solution, intervals: list[Interval]) -> None:
        self._found = _Found(solution, intervals, bar_span(solution, self.input, intervals))
        self.setAccessibleDescription(self._passes_at(intervals))
        self.update()

    def describe(self, x: float) -> str:
        """What the pointer at `x` is told."""
        if not (self._found and self.is_current):
            return tr("The passing range is out of date.")
        value = input_value(self.input, self._value_at(self._found, x))
        return "\n".join([self._passes_at(self._found.intervals), tr("Click here to set {value}.", value=value)])

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            QToolTip.showText(event.globalPos(), tooltip(self.describe(event.pos().x())), self)
            return True
        return super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        if not self.is_current:
            self._bars.wake()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and self._found:
            value = self._value_at(self._found, event.position().x())
            self._state.set_inputs({self.input.key: value}, tr("Change “{label}”", label=self.input.label))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, found = theme(), self._found
        with QPainter(self) as painter:
            # What passes is thick as well as green, and the rest is thin.
            painter.fillRect(QRectF(_INSET, 11, _WIDTH - 2 * _INSET, 2), QColor(colours.line))
            if found is None:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            current, half = self.is_current, 0.5 * self.input.range.whole
            for interval in found.intervals:
                if interval.high >= found.span.low and interval.low <= found.span.high:
                    left, right = self._x(found, interval.low - half), self._x(found, interval.high + half)
                    room = max(0, 3 - (right - left)) / 2
                    block = QRectF(QPointF(left - room, 9), QPointF(right + room, 15))
                    painter.fillRect(block, QColor(colours.good if current else colours.line))
            if (value := present_value(found.solution, self.input.key)) is not None:
                x = self._x(found, value)
                outline = ((-3.5, 2), (3.5, 2), (0.6, 7), (0.6, 17), (-0.6, 17), (-0.6, 7))
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colours.text if current else colours.line))
                painter.drawPolygon(QPolygonF([QPointF(x + dx, y) for dx, y in outline]))

    def _passes_at(self, intervals: list[Interval]) -> str:
        if not intervals:
            return tr("With the other inputs as they are, no value passes.")
        return tr("Passes at {values}.", values=describe_intervals(self.input, intervals))

    def _x(self, found: _Found, value: float) -> float:
        share = (value - found.span.low) / (found.span.high - found.span.low)
        return _INSET + min(max(share, 0), 1) * (_WIDTH - 2 * _INSET)

    def _value_at(self, found: _Found, x: float) -> float:
        pixels = _WIDTH - 2 * _INSET
        return value_on_bar(found.span, found.intervals, (x - _INSET) / pixels, 1 / pixels)
