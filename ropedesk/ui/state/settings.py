"""What the window remembers between runs. A damaged entry reads as its default."""

import json
import os
from collections.abc import Collection
from dataclasses import asdict
from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, QStandardPaths

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Pick

_MOST_RECENT = 8


def home() -> Path:
    """The folder of the settings, the recovery files and the error log."""
    if chosen := os.environ.get("ROPEDESK_HOME"):
        return Path(chosen)
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation), "RopeDesk")


def _store() -> QSettings:
    return QSettings(str(home() / "settings.ini"), QSettings.Format.IniFormat)


def remember(key: str, value: str | QByteArray) -> None:
    _store().setValue(key, value)


def recall(key: str) -> str:
    value = _store().value(key)
    return value if isinstance(value, str) else ""


def recall_choice(key: str, choices: Collection[str], default: str) -> str:
    value = recall(key)
    return value if value in choices else default


def recall_layout(key: str) -> QByteArray:
    value = _store().value(key)
    return value if isinstance(value, QByteArray) else QByteArray()


def _recall_list(key: str) -> list[object]:
    try:
        items = json.loads(recall(key))
    except ValueError:
        return []
    return items if isinstance(items, list) else []


def recent_files() -> list[Path]:
    return [Path(name) for name in _recall_list("recent") if isinstance(name, str)]


def add_recent_file(path: Path) -> None:
    paths = list(dict.fromkeys((path.absolute(), *recent_files())))
    remember("recent", json.dumps([str(each) for each in paths[:_MOST_RECENT]]))


def own_picks(catalogue: str) -> list[Pick]:
    picks = []
    for row in _recall_list(f"own/{catalogue}"):
        match row:
            case {
                "name": str(name),
                "value": float(value),
                "over": float() | None as over,
                "up_to": float() | None as up_to,
            }:
                picks.append(Pick(name, value, over, up_to))
    return picks


def save_own_picks(catalogue: str, picks: list[Pick]) -> None:
    store = _store()
    store.setValue(f"own/{catalogue}", json.dumps([asdict(pick) for pick in picks]))
    store.sync()
    if store.status() == QSettings.Status.AccessError:
        raise UserError(Text("Cannot write {path}, so the list is not kept.", path=store.fileName()))
