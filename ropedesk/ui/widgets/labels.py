"""Qt reads markup into some strings. These keep a user's text as text."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QIcon, QPalette
from PySide6.QtWidgets import QDialogButtonBox, QLabel, QWidget


def plain_label(text: object = "", *, colour: str | None = None, wrap: bool = True, bold: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(str(text))
    label.setWordWrap(wrap)
    if colour:
        set_colour(label, QPalette.ColorRole.WindowText, colour)
    if bold:
        font = label.font()
        font.setBold(True)
        label.setFont(font)
    return label


def plain_buttons(which: QDialogButtonBox.StandardButton) -> QDialogButtonBox:
    """Without the dated icons that Qt adds on a Linux desktop that it does not know."""
    box = QDialogButtonBox(which)
    for button in box.buttons():
        button.setIcon(QIcon())
    return box


def set_colour(widget: QWidget, role: QPalette.ColorRole, colour: str) -> None:
    palette = widget.palette()
    if palette.color(role) != QColor(colour):
        palette.setColor(role, QColor(colour))
        widget.setPalette(palette)


def tooltip(text: object) -> str:
    return f"<qt>{escape(str(text))}</qt>".replace("\n", "<br>") if str(text) else ""


def menu_text(text: object) -> str:
    """For a menu, a tab or a button, where & marks a shortcut."""
    return " ".join(str(text).replace("&", "&&").split())
