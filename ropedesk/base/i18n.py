"""Translation. `tr` translates now; a `Text` translates each time it is shown."""

import gettext
import locale
import os
import sys
from functools import cache

from ropedesk.base.resources import resource

LANGUAGES = {"en": "English", "uk": "Українська"}
_WINDOWS_UKRAINIAN = 0x22

_language = "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    global _language
    _language = code


def system_language() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return "uk" if name.lower().startswith("uk") else "en"
    if sys.platform == "win32":
        import ctypes

        primary = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF
        return "uk" if primary == _WINDOWS_UKRAINIAN else "en"
    else:
        return "uk" if (locale.getlocale()[0] or "").lower().startswith("uk") else "en"


@cache
def _catalogue(code: str) -> gettext.NullTranslations:
    path = resource("translations", f"{code}.mo")
    if not path.exists():
        return gettext.NullTranslations()
    with path.open("rb") as file:
        return gettext.GNUTranslations(file)


def translate(english: str, code: str | None = None) -> str:
    """Look up a string that was marked elsewhere with `tr` or `Text`."""
    return _catalogue(code or _language).gettext(english) if english else ""


def tr(english: str, /, **values: object) -> str:
    """Translate a literal and fill its `{name}` fields."""
    template = translate(english)
    return template.format(**values) if values else template


class Text:
    """A literal with its `{name}` fields, worded in the language and units in force when it is shown."""

    __slots__ = ("english", "values")

    def __init__(self, english: str, /, **values: object) -> None:
        self.english = english
        self.values = values

    def __str__(self) -> str:
        return tr(self.english, **self.values)

    def filled(self, **values: object) -> "Text":
        """With fields that were not known where the literal stands."""
        return Text(self.english, **{**self.values, **values})

    def __repr__(self) -> str:
        return f"Text({self.english!r})"


class Listing:
    """Items joined by a separator, as a field of a `Text`."""

    def __init__(self, items: list[Text] | list[str], separator: str = ", ") -> None:
        self._items = items
        self._separator = separator

    def __str__(self) -> str:
        return self._separator.join(map(str, self._items))
