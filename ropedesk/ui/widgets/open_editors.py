"""A table's cell takes what is typed only when its editor closes, which a shortcut does not make it do."""

from PySide6.QtWidgets import QAbstractItemView, QWidget


def finish_typing(window: QWidget) -> None:
    editor = window.focusWidget()
    for view in window.findChildren(QAbstractItemView):
        if editor and view.state() == QAbstractItemView.State.EditingState and view.isAncestorOf(editor):
            view.commitData(editor)
