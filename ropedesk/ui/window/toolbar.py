"""The toolbar: the commonest of the menus' actions, and room for a passing message."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QSizePolicy, QToolBar, QToolButton

from ropedesk.base.i18n import tr
from ropedesk.ui.widgets.icons import icon
from ropedesk.ui.widgets.labels import plain_label
from ropedesk.ui.widgets.theme import theme

_TOOLS = (
    ("new", "open", "save", "save_as"),
    ("undo", "redo"),
    ("add", "duplicate", "delete", "baseline"),
    ("size_again", "companion", "report", "shop", "table"),
    ("help",),
)
_TOOLS_WITH_TEXT = ("add", "baseline", "size_again", "companion", "report", "shop")
_MESSAGE_MS = 6000


class Toolbar(QToolBar):
    def __init__(self, actions: Mapping[str, QAction]) -> None:
        super().__init__(tr("Toolbar"), movable=False, iconSize=QSize(20, 20))
        self.toggleViewAction().setVisible(False)
        for group in _TOOLS:
            for name in group:
                self._add_tool(name, actions[name])
            self.addSeparator()
        self.message = plain_label(colour=theme().muted, wrap=False)
        self.message.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.message.setMinimumWidth(1)
        self.message.setIndent(8)
        self.addWidget(self.message)
        self._message_timer = QTimer(self, singleShot=True, interval=_MESSAGE_MS)
        self._message_timer.timeout.connect(self.message.clear)

    def say(self, text: str) -> None:
        self.message.setText(text)
        self._message_timer.start()

    def _add_tool(self, name: str, action: QAction) -> None:
        action.setIcon(icon(name))
        if keys := action.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            action.setToolTip(f"{action.iconText()} ({keys})")
        self.addAction(action)
        button = self.widgetForAction(action)
        if isinstance(button, QToolButton) and name in _TOOLS_WITH_TEXT:
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
