"""Shortcuts under a Cyrillic keyboard layout. On X11, Qt finds Ctrl+S only if a Latin layout is installed too."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QWindow
from PySide6.QtWidgets import QApplication

# The letters that share a key, by their key codes. Ы is where the Russian layout differs.
_LATIN = {
    ord(cyrillic): ord(latin)
    for cyrillic, latin in zip("ЙЦУКЕНГШЩЗФІЫВАПРОЛДЯЧСМИТЬ", "QWERTYUIOPASSDFGHJKLZXCVBNM", strict=True)
}
_CONTROL, _ALT = Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.AltModifier


class LatinShortcuts(QObject):
    """Sends a Cyrillic shortcut that nothing took again, with its key's Latin letter, in menus and fields alike.

    It watches the windows and not the application, whose every paint and timer would then pass through Python.
    """

    def __init__(self, app: QApplication) -> None:
        super().__init__(app)
        app.focusWindowChanged.connect(self._watch)

    def _watch(self, window: QWindow | None) -> None:
        if window:
            window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _LATIN):
            return False
        target = QApplication.focusWidget() or QApplication.activeWindow()
        if target is None or event.modifiers() & (_CONTROL | _ALT) not in (_CONTROL, _ALT):  # both are Windows' AltGr
            return False
        QApplication.sendEvent(target, QKeyEvent(event.type(), _LATIN[event.key()], event.modifiers()))
        return True
