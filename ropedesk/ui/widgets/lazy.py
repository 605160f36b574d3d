"""A page that is built when it is first shown, which keeps start-up as short for 40 designs as for one."""

from collections.abc import Callable
from typing import Generic, TypeVar

from PySide6.QtWidgets import QVBoxLayout, QWidget

_Content = TypeVar("_Content", bound=QWidget)


class LazyPage(QWidget, Generic[_Content]):
    def __init__(self, build: Callable[[], _Content]) -> None:
        super().__init__()
        self._build = build
        self._content: _Content | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)

    def content(self) -> _Content:
        if self._content is None:
            self._content = self._build()
            self._layout.addWidget(self._content)
        return self._content
