"""The choices that settle an ambiguous file."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QWidget

from ropedesk.base.decoding import CYRILLIC, WESTERN
from ropedesk.base.i18n import tr
from ropedesk.exchange.tables.cells import TableOptions


def add_choice(row: QHBoxLayout, label: str, choices: Mapping[str, object]) -> QComboBox:
    """A labelled list of texts, each with its data."""
    caption, box = QLabel(label), QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    fill(box, choices)
    caption.setBuddy(box)
    row.addWidget(caption)
    row.addWidget(box)
    row.addSpacing(10)
    return box


def fill(box: QComboBox, choices: Mapping[str, object]) -> None:
    """The same choice stays chosen, if it is still there."""
    chosen = box.currentData()
    box.clear()
    for text, data in choices.items():
        box.addItem(text, data)
    box.setCurrentIndex(max(box.findData(chosen), 0))


class OptionsBar(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        encodings = {"UTF-8": "utf-8", tr("Cyrillic (Windows-1251)"): CYRILLIC, tr("Western (Windows-1252)"): WESTERN}
        fields = {  # by the fields of TableOptions
            "encoding": (tr("Encoding"), encodings),
            "delimiter": (tr("Separator"), {tr("Comma"): ",", tr("Semicolon"): ";", tr("Tab"): "\t"}),
            "sheet": (tr("Sheet"), {}),
            "decimal": (tr("Decimal mark"), {tr("Comma"): "comma", tr("Point"): "point"}),
        }
        self._holders: dict[str, QWidget] = {}
        self.boxes: dict[str, QComboBox] = {}
        for key, (label, choices) in fields.items():
            holder = self._holders[key] = QWidget()
            inner = QHBoxLayout(holder)
            inner.setContentsMargins(0, 0, 0, 0)
            self.boxes[key] = add_choice(inner, label, {tr("Automatic"): None, **choices})
            self.boxes[key].activated.connect(self.changed)
            row.addWidget(holder)
        row.addStretch()
        self._captions = {key: label for key, (label, _) in fields.items()}

    @property
    def options(self) -> TableOptions:
        return TableOptions(**{key: box.currentData() for key, box in self.boxes.items()})

    def start_file(self) -> None:
        """Everything goes back to automatic, and waits for the file to show what it is."""
        self.hide()
        for box in self.boxes.values():
            box.setCurrentIndex(0)

    def offer(self, sheets: Sequence[str]) -> None:
        """A file with no `sheets` is CSV."""
        fill(self.boxes["sheet"], {tr("Automatic"): None, **{f"“{name}”": name for name in sheets}})
        self.show()
        for key, applies in (("encoding", not sheets), ("delimiter", not sheets), ("sheet", bool(sheets))):
            self._holders[key].setVisible(applies)

    def point_to(self, option: str) -> str:
        """Put the focus on the list that settles an ambiguity, and say which it is."""
        self.boxes[option].setFocus()
        return tr("Settle it with “{option}” above.", option=self._captions[option])
