"""What was chosen and how to set it, in words. A folder's `setting` module declares `SETTING`, which makes one."""

from dataclasses import dataclass

from ropedesk.base.i18n import Text


@dataclass(frozen=True)
class Task:
    """One numbered step for the fitter."""

    title: Text
    text: Text
    blanks: tuple[tuple[Text, str], ...] = ()  # boxes to fill in, each with its unit
    table: tuple[tuple[str, ...], ...] = ()  # each row begins with its name


@dataclass(frozen=True)
class Setting:
    """In the language and units in force when it is made."""

    parts: tuple[tuple[Text, Text], ...]
    figures: tuple[tuple[Text, Text], ...]  # what the fitter sets, and the room that it all needs
    tasks: tuple[Task, ...]
    warning: Text
