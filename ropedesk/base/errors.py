"""The errors that a user can mend. Each is shown as its message, never with a traceback."""

import difflib
import re
from collections.abc import Collection, Iterable

from ropedesk.base.i18n import Listing, Text

_LONGEST = 200  # characters of a name that are compared
# Alone, each names a thing or a dimension: a pin's `length` is not its `head_length`, nor `thread` its friction.
_VAGUE = {"length", "diameter", "force", "load", "mass", "angle", "thread", "rope", "guide", "nut", "key", "air", "jaw"}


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


def most_alike(name: str, known: Iterable[str]) -> str | None:
    """A loose guess, for names that are no quantities."""
    return next(iter(difflib.get_close_matches(name[:_LONGEST].lower(), list(known), n=1)), None)


def nearest_name(name: str, known: Iterable[str]) -> str | None:
    """The one name of which `name` is a misspelling or a part. Another word would make it another quantity."""
    typed = _words(name[:_LONGEST])
    names = {each: _words(each) for each in known}
    whole = [each for each, words in names.items() if _is_slip("".join(typed), "".join(words), 1)]
    partly = [
        each
        for each, words in names.items()
        if typed and all(any(is_same_word(one, word) for word in words) for one in typed)
    ]
    if len(typed) == 1 and any(is_same_word(typed[0], word) for word in _VAGUE):
        partly = [each for each in partly if len(names[each]) == 1]
    found = whole or [each for each in partly if len(names[each]) == len(typed)] or partly
    return found[0] if len(found) == 1 else None


def is_same_word(typed: str, meant: str) -> bool:
    """But for a slip, or cut short as in `diam`."""
    return _is_slip(typed, meant, 1 + len(meant) // 8) or (len(typed) > 2 and meant.startswith(typed))


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W_]+", name.casefold())


def _is_slip(typed: str, meant: str, letters: int) -> bool:
    """Whether at most so many letters were left out, added, swapped or mistyped."""
    longest = max(len(typed), len(meant))
    # Another first letter makes another word: min and pin, lead and head.
    if longest < 3 or abs(len(typed) - len(meant)) > letters or typed[1:] == meant[1:]:
        return typed == meant
    shared = sum(block.size for block in difflib.SequenceMatcher(None, typed, meant).get_matching_blocks())
    return longest - shared <= letters


def unknown_name(name: str, known: Iterable[str]) -> Text:
    """Say that a name is unknown, and suggest the nearest one or list them all."""
    names = list(known)
    if nearest := nearest_name(name, names):
        return Text("“{name}” is not known. Did you mean “{nearest}”?", name=name, nearest=nearest)
    return Text("“{name}” is not known. Choose from: {names}.", name=name, names=Listing(names))


def require_known(names: Iterable[str], known: Collection[str]) -> None:
    """Raise one error that names every unknown one."""
    if unknown := [unknown_name(name, known) for name in names if name not in known]:
        raise UserError(Text("{errors}", errors=Listing(unknown, " ")))
