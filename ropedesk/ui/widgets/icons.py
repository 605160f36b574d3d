"""Line icons on a 20-unit grid, in any colour."""

import json
from functools import cache

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QPainter, QPixmap
from PySide6.QtSvg import QSvgRenderer

from ropedesk.base.resources import resource
from ropedesk.calc.arrays import Verdict
from ropedesk.ui.widgets.theme import theme

_SIZES = (16, 20, 32, 64)


@cache
def _paths() -> dict[str, str]:
    paths: dict[str, str] = json.loads(resource("icons", "symbols.json").read_text(encoding="utf-8"))
    return paths


@cache
def _icon(name: str, colour: str, weight: float) -> QIcon:
    renderer = QSvgRenderer(
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 20"><path d="{_paths()[name]}" fill="none" '
        f'stroke="{colour}" stroke-width="{weight}" stroke-linecap="round" stroke-linejoin="round"/></svg>'.encode()
    )
    made = QIcon()
    for size in _SIZES:
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        made.addPixmap(pixmap)
    return made


def icon(name: str, colour: str | None = None) -> QIcon:
    return _icon(name, colour or theme().text, 2 if colour else 1.3)


def verdict_icon(verdict: Verdict) -> QIcon:
    return icon(verdict.key, theme().verdict(verdict)[0])
