"""The Qt application's look: one style and one shipped font on every platform."""

from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from ropedesk.base.resources import resource
from ropedesk.figures.text import FONT_FAMILY

FONT_PIXELS = 13


def prepare_look() -> None:
    if QApplication.font().family() == FONT_FAMILY and QApplication.font().pixelSize() == FONT_PIXELS:
        return
    for path in resource("fonts").glob("*.ttf"):
        QFontDatabase.addApplicationFontFromData(path.read_bytes())
    QApplication.setStyle("Fusion")
    font = QFont(FONT_FAMILY)
    font.setPixelSize(FONT_PIXELS)
    QApplication.setFont(font)
