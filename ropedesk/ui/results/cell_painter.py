"""How each kind of cell is measured and painted."""

import math
from functools import lru_cache

from PySide6.QtCore import QPointF, QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPainter

from ropedesk.figures.text import SUBSCRIPT_DROP, SUBSCRIPT_SIZE, symbol
from ropedesk.ui.results.tables import Cell
from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.theme import theme

PADDING = 6
_SYMBOL_WIDTH, _CHECK_WIDTH, _MARK = 34, 96, 14
_HEADLINE_PIXELS, _SMALL_PIXELS = 18, 11
_REMEMBERED = 512  # widths; enough for one table
_ALIGN = Qt.AlignmentFlag
_LEFT = _ALIGN.AlignLeft.value | _ALIGN.AlignVCenter.value
_RIGHT = _ALIGN.AlignRight.value | _ALIGN.AlignVCenter.value
_TOP_RIGHT = _ALIGN.AlignRight.value | _ALIGN.AlignTop.value
_BOTTOM_RIGHT = _ALIGN.AlignRight.value | _ALIGN.AlignBottom.value
_WRAP, _UNCLIPPED = Qt.TextFlag.TextWordWrap.value, Qt.TextFlag.TextDontClip.value


def _font(base: QFont, pixels: int = 0, *, bold: bool = False, italic: bool = False) -> QFont:
    font = QFont(base)
    if pixels:
        font.setPixelSize(pixels)
    font.setBold(bold)
    font.setItalic(italic)
    return font


class CellPainter:
    def __init__(self, base: QFont, longest_line: float) -> None:
        """A label wider than `longest_line` may take two lines."""
        self._longest_line = longest_line
        small = _font(base, _SMALL_PIXELS)
        self._fonts = {
            "headline": _font(base, _HEADLINE_PIXELS, bold=True),
            "heading": _font(base, _SMALL_PIXELS + 1, bold=True),
            "title": _font(base, bold=True),
            "change": small,
            "detail": small,
            "symbol": _font(base, italic=True),
            "subscript": _font(base, round(QFontMetrics(base).ascent() * SUBSCRIPT_SIZE) + 1),
        }
        self._base = base
        self._metrics = {kind: QFontMetrics(font) for kind, font in {**self._fonts, "": base}.items()}
        self.width = lru_cache(maxsize=_REMEMBERED)(self._width)
        # Given Qt's own method, `lru_cache` would ask for its docstring, and PySide parses all its signatures for that.
        self._advance = lru_cache(maxsize=_REMEMBERED)(lambda text: self._metrics[""].horizontalAdvance(text))
        self._baseline = (self._metrics[""].ascent() - self._metrics[""].descent()) / 2  # below the middle
        colours = theme()
        self._text, self._muted, self._accent = QColor(colours.text), QColor(colours.muted), QColor(colours.accent)

    def wraps(self, cell: Cell) -> bool:
        return cell.kind == "label" and self._advance(cell.text) > self._longest_line

    def _width(self, cell: Cell) -> int:
        if cell.kind == "number":
            return self._advance(cell.text) + 2 * PADDING
        metrics = self._metrics.get(cell.kind, self._metrics[""])
        width = metrics.horizontalAdvance(cell.text)
        if cell.kind == "check":
            return max(_CHECK_WIDTH, width + _MARK + 3 * PADDING)
        if cell.kind == "headline":
            width = max(width, self._metrics["detail"].horizontalAdvance(cell.detail)) + PADDING
        elif self.wraps(cell):
            words = cell.text.split(" ")
            halves = ((" ".join(words[:n]), " ".join(words[n:])) for n in range(len(words)))
            width = min(max(map(metrics.horizontalAdvance, pair)) for pair in halves) + 2
        return width + 2 * PADDING + _SYMBOL_WIDTH * (cell.kind == "label" and bool(cell.detail))

    def paint(self, painter: QPainter, rect: QRect, cell: Cell, stale: bool = False) -> None:
        if cell.kind == "number" and not stale:  # most cells of most repaints, so spared Qt's text layout
            painter.setFont(self._base)
            painter.setPen(self._text)
            left = rect.right() + 1 - PADDING - self._advance(cell.text)
            painter.drawText(left, math.ceil(rect.y() + rect.height() / 2 + self._baseline), cell.text)
            return
        inner = rect.adjusted(PADDING, 0, -PADDING, 0)
        font = self._fonts.get(cell.kind, self._base)
        if stale and cell.kind not in ("label", "muted"):
            font = QFont(font)
            font.setStrikeOut(True)
        painter.setFont(font)
        painter.setPen(self._muted if stale or cell.kind in ("muted", "heading") else self._text)
        match cell.kind:
            case "title":
                painter.setPen(self._accent)
                painter.drawText(inner, _LEFT, cell.text)
            case "label" | "muted":
                room = inner.adjusted(0, 0, -_SYMBOL_WIDTH * bool(cell.detail), 0)
                painter.drawText(room, _LEFT | _UNCLIPPED | _WRAP * self.wraps(cell), cell.text)
                if cell.detail:
                    self._paint_symbol(painter, inner, cell.detail)
            case "headline" if cell.detail:
                painter.drawText(inner.adjusted(0, 1, 0, 0), _TOP_RIGHT, cell.text)
                painter.setFont(self._fonts["detail"])
                painter.setPen(self._muted)
                painter.drawText(inner.adjusted(0, 0, 0, -2), _BOTTOM_RIGHT, "" if stale else cell.detail)
            case "check" if not stale:
                self._paint_check(painter, inner, cell)
            case _:
                if cell.chosen or (cell.kind == "change" and not stale):
                    painter.setPen(self._accent)
                painter.drawText(inner, _RIGHT, cell.text)
                if cell.chosen:
                    width = self._metrics["heading"].horizontalAdvance(cell.text)
                    painter.fillRect(inner.right() + 1 - width, rect.bottom() - 1, width, 2, self._accent)

    def _paint_symbol(self, painter: QPainter, rect: QRect, name: str) -> None:
        metrics = self._metrics[""]
        x, y = rect.right() - _SYMBOL_WIDTH + PADDING, rect.center().y() + self._baseline
        painter.setPen(self._muted)
        for span in symbol(name):
            painter.setFont(self._fonts[span.style])
            drop = SUBSCRIPT_DROP * metrics.ascent() if span.style == "subscript" else 0
            painter.drawText(QPointF(x, y + 1 + drop), span.text)
            x += self._metrics[span.style].horizontalAdvance(span.text)

    def _paint_check(self, painter: QPainter, rect: QRect, cell: Cell) -> None:
        colours = theme()
        ink, fill = (colours.good, colours.good_fill) if cell.passed else (colours.bad, colours.bad_fill)
        track = rect.adjusted(0, 2, 0, -2)
        used = round(track.width() * min(max(cell.usage or 0, 0), 1))
        painter.fillRect(track.x(), track.y(), used, track.height(), QColor(fill))
        painter.fillRect(track.x(), track.bottom() - 1, track.width(), 2, QColor(colours.line))
        painter.fillRect(track.x(), track.bottom() - 1, used, 2, QColor(ink))
        icon("tick" if cell.passed else "cross", ink).paint(painter, track.x() + 1, track.y() + 1, _MARK, _MARK)
        painter.drawText(track.adjusted(0, 0, -2, -2), _RIGHT, cell.text)
