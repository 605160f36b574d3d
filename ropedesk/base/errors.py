"""The errors that a user can mend. Each is shown as its message, never with a traceback."""

import difflib
from collections.abc import Iterable

from ropedesk.base.i18n import Listing, Text


class UserError(ValueError):
    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return str(self.text)


class InputError(UserError):
    """A bad value. `reason` stands beside the field; the full message also names the key."""

    def __init__(self, key: str, reason: Text) -> None:
        super().__init__(Text("{key}: {reason}", key=key, reason=reason))
        self.key = key
        self.reason = reason

    def __reduce__(self) -> tuple[type["InputError"], tuple[str, Text]]:
        return type(self), (self.key, self.reason)


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    return next(iter(difflib.get_close_matches(name.lower(), list(known), n=1)), None)


def unknown_name(name: str, known: Iterable[str]) -> Text:
    """Say that a name is unknown, and suggest the nearest one or list them all."""
    names = list(known)
    if nearest := nearest_name(name, names):
        return Text("“{name}” is not known. Did you mean “{nearest}”?", name=name, nearest=nearest)
    return Text("“{name}” is not known. Choose from: {names}.", name=name, names=Listing(names))
