"""A step that two methods share, numbers and all, is printed once: a checker need not work through it twice."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ropedesk.base.i18n import tr
from ropedesk.calc.symbols import symbol_typst
from ropedesk.calc.typeset import Line
from ropedesk.report.calculation import line_data


class _Part(NamedTuple):
    title: str  # empty for what stands before the first heading
    lines: list[Line]


class Printed:
    """The lines of the methods that stand above."""

    def __init__(self) -> None:
        self._titles: defaultdict[Line, set[str]] = defaultdict(set)
        self._by_symbol: defaultdict[str, set[Line]] = defaultdict(set)

    def add(self, lines: Iterable[Line]) -> None:
        for part in _parts(lines):
            for line in part.lines:
                self._titles[line].add(part.title)
                self._by_symbol[line.symbol].add(line)

    def has(self, title: str, line: Line) -> bool:
        """Under this title, or under another if its symbol has no second value that a checker could take for it."""
        titles = self._titles.get(line, ())
        return title in titles or (bool(titles) and (not line.symbol or len(self._by_symbol[line.symbol]) == 1))

    def has_whole(self, part: _Part) -> bool:
        return bool(part.title) and all(part.title in self._titles.get(line, ()) for line in part.lines)


def without_repeats(lines: Iterable[Line], printed: Printed) -> Iterator[dict[str, Any]]:
    """The lines for the template. Each heading names what was left out beneath it."""
    for whole, parts in itertools.groupby(_parts(lines), printed.has_whole):
        if whole:
            titles = "; ".join(part.title for part in parts)
            yield _heading(titles, {"words": tr("As by the method above"), "symbols": [], "checks": []}, alone=True)
        else:
            for part in parts:
                yield from _in_part(part, printed)


def _parts(lines: Iterable[Line]) -> list[_Part]:
    parts = [_Part("", [])]
    for line in lines:
        if line.kind == "heading":
            parts.append(_Part(line.label, []))
        else:
            parts[-1].lines.append(line)
    return [part for part in parts if part.lines]


def _in_part(part: _Part, printed: Printed) -> Iterator[dict[str, Any]]:
    shared: list[Line] = []
    own: list[Line] = []
    for line in part.lines:
        if line.kind == "remark" and own and own[-1].kind == "remark" and printed.has(part.title, own[-1]):
            own.pop()  # all that it covered is shared
        (own if line.kind == "remark" or not printed.has(part.title, line) else shared).append(line)
    if own and own[-1].kind == "remark" and printed.has(part.title, own[-1]):
        own.pop()
    symbols = list(dict.fromkeys(symbol_typst(line.symbol) for line in shared if line.symbol))
    checks = list(dict.fromkeys(line.label for line in shared if line.kind == "check"))
    named = {"words": tr("As by the method above"), "symbols": symbols, "checks": checks} if symbols or checks else None
    if part.title or named:
        yield _heading(part.title, named, alone=not own)
    yield from map(line_data, own)


def _heading(title: str, shared: dict[str, Any] | None, alone: bool) -> dict[str, Any]:
    return line_data(Line("heading", title)) | {"shared": shared, "alone": alone}
