"""A table whose Copy takes all that is selected, as cells that a spreadsheet reads rightly."""

import re
import unicodedata
from itertools import groupby

from PySide6.QtCore import QLocale, QModelIndex
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QTableView


def text_cell(text: object) -> str:
    """One cell of a spreadsheet, and never a formula."""
    cell = " ".join(str(text).split())
    return f"'{cell}" if cell.startswith(("=", "+", "-", "@", '"')) else cell


def _cell(shown: str) -> str:
    """A spreadsheet reads numbers by the system's settings, whatever the window's language."""
    mark = QLocale().decimalPoint()
    if not re.fullmatch(rf"[−-]?\d+({re.escape(mark)}\d+)?(·10⁻?[⁰¹²³⁴-⁹]+)?", shown):
        return text_cell(shown)
    digits = unicodedata.normalize("NFKC", shown.replace("·10", "E")).replace("−", "-")
    return digits.replace(mark, QLocale.system().decimalPoint())


class TableView(QTableView):
    """Qt's own copies only the current cell."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not event.matches(QKeySequence.StandardKey.Copy):
            super().keyPressEvent(event)
        elif cells := sorted(self.selectedIndexes() or self._current_row()):
            rows = ([_cell(str(index.data() or "")) for index in row] for _, row in groupby(cells, QModelIndex.row))
            QGuiApplication.clipboard().setText("\n".join(map("\t".join, rows)))

    def _current_row(self) -> list[QModelIndex]:
        current = self.currentIndex()
        return [current.siblingAtColumn(n) for n in range(self.model().columnCount())] if current.isValid() else []
