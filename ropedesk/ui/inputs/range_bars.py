"""The slim bars beside the inputs: where each passes with the others held, and where it stands now."""

from __future__ import annotations

from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QColor, QHelpEvent, QMouseEvent, QPainter, QPaintEvent, QPolygonF, QShowEvent
from PySide6.QtWidgets import QToolTip, QWidget
from shiboken6 import isValid

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.labels import tooltip
from ropedesk.ui.widgets.theme import theme

if TYPE_CHECKING:
    from ropedesk.studies.ranges import Interval
    from ropedesk.ui.inputs.passing_range import PassingRange

_PAUSE_MS = 120
_WIDTH, _HEIGHT, _INSET = 52, 20, 4
_LENGTH = _WIDTH - 2 * _INSET


class RangeBars(QObject):
    """Works only after a pause in the edits, and then a millisecond or two at a time between events."""

    def __init__(self, state: DesignState, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.state = state
        self._bars: list[RangeBar] = []
        self._search: tuple[RangeBar, PassingRange] | None = None
        self._greyed = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._work)
        state.changed.connect(self.wake)

    def bar(self, key: str) -> RangeBar:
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

    def _shown(self) -> list[RangeBar]:
        self._bars = [bar for bar in self._bars if isValid(bar)]
        return [bar for bar in self._bars if bar.isVisible()]

    def _work(self) -> None:
        from ropedesk.ui.inputs.passing_range import PassingRange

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
            self._search = due, PassingRange(solution, due.input)
        bar, search = self._search
        if search.step():
            self._search = None
            if isValid(bar):
                bar.show_range(search)
        self._timer.start(0)


class RangeBar(QWidget):
    def __init__(self, bars: RangeBars, declared: Input) -> None:
        super().__init__()
        self.input = declared
        self._bars, self._state = bars, bars.state
        self._found: PassingRange | None = None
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

    def show_range(self, found: PassingRange) -> None:
        self._found = found
        self.setAccessibleDescription(found.describe())
        self.update()

    def describe(self, x: float) -> str:
        """What the pointer at `x` is told."""
        if not ((found := self._found) and self.is_current):
            return tr("The passing range is out of date.")
        return f"{found.describe()}\n{found.offer(_value_at(found, x))}"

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
            value = _value_at(self._found, event.position().x())
            self._state.set_inputs({self.input.key: value}, tr("Change “{label}”", label=self.input.label))

    def paintEvent(self, event: QPaintEvent) -> None:
        colours, found = theme(), self._found
        with QPainter(self) as painter:
            # What passes is thick as well as green, and the rest is thin.
            painter.fillRect(QRectF(_INSET, 11, _LENGTH, 2), QColor(colours.line))
            if found is None:
                return
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            current = self.is_current
            for start, end in found.stretches():
                left, right = _INSET + start * _LENGTH, _INSET + end * _LENGTH
                room = max(0, 3 - (right - left)) / 2
                block = QRectF(QPointF(left - room, 9), QPointF(right + room, 15))
                painter.fillRect(block, QColor(colours.good if current else colours.line))
            if (place := found.present_place()) is not None:
                x = _INSET + place * _LENGTH
                outline = ((-3.5, 2), (3.5, 2), (0.6, 7), (0.6, 17), (-0.6, 17), (-0.6, 7))
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(QColor(colours.text if current else colours.line))
                painter.drawPolygon(QPolygonF([QPointF(x + dx, y) for dx, y in outline]))


def _value_at(found: PassingRange, x: float) -> float:
    return found.value_at((x - _INSET) / _LENGTH, 1 / _LENGTH)
