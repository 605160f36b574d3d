"""All that is wrong in a project file, each with its place, gathered so that one reading names it all."""

from collections.abc import Iterator
from contextlib import contextmanager

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Listing, Text

_MOST_LINES = 20


def _at(place: object, problem: Text) -> Text:
    return Text("{place}: {problem}", place=place, problem=problem)


class Faults:
    def __init__(self) -> None:
        self._lines: list[Text] = []
        self._vital = False

    def add(self, problem: Text, *, vital: bool = False) -> None:
        """With a `vital` one, not even the window opens the file."""
        self._lines.append(problem)
        self._vital |= vital

    @contextmanager
    def within(self, place: object, *, all_vital: bool = False) -> Iterator[None]:
        """Put `place` before whatever is added or raised."""
        start = len(self._lines)
        try:
            yield
        except UserError as error:
            raise UserError(_at(place, error.text)) from error
        finally:
            self._lines[start:] = [_at(place, line) for line in self._lines[start:]]
            self._vital |= all_vital and len(self._lines) > start

    @contextmanager
    def noting(self) -> Iterator[None]:
        """Add an error that is raised, and go on."""
        try:
            yield
        except UserError as error:
            self.add(error.text)

    @property
    def text(self) -> Text | None:
        lines = self._lines[:_MOST_LINES]
        if more := len(self._lines) - len(lines):
            lines.append(Text("More errors follow: {count}.", count=more))
        return Text("{errors}", errors=Listing(lines, "\n")) if lines else None

    def refuse(self, *, only_vital: bool = False) -> None:
        if (text := self.text) and (self._vital or not only_vital):
            raise UserError(text)
