"""Which input a column's header names, and in what unit."""

import difflib
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ropedesk.base.i18n import LANGUAGES, translate
from ropedesk.calc.declarations import Input
from ropedesk.calc.units import Unit, find_unit
from ropedesk.exchange.tables.cells import Cell
from ropedesk.mechanisms.mechanism import Mechanism

HEADER_DEPTH = 100  # rows from the top in which the header is looked for
_LONGEST = 120
_MARKED_UNIT = (re.compile(r"(.+?)[\s,]*[\[(]([^\[(]*)[\])]"), re.compile(r"(.+),(.*)"))
_BREAK = re.compile(r"[\s_/]+")
# Ukrainian is often typed with the Latin letters that look the same.
_LOOKALIKES = str.maketrans("іаеорсх", "iaeopcx")


@dataclass(frozen=True)
class Named:
    declared: Input
    unit_text: str  # as typed; it may be no unit at all


def _fold(text: str) -> str:
    letters = unicodedata.normalize("NFKC", text).casefold().replace("ʼ", "").translate(_LOOKALIKES)
    return "".join(filter(str.isalnum, letters))


@cache
def _names(mechanism: Mechanism) -> dict[str, Input]:
    labels = {_fold(translate(d.label.english, code)): d for d in mechanism.inputs for code in LANGUAGES}
    return labels | {_fold(declared.key): declared for declared in mechanism.inputs}


def unit_of(text: str, declared: Input) -> Unit | None:
    """The unit that a header or a row of units gives, if it fits. A dash or a 1 marks a pure number."""
    name = text.strip().strip("[]()").strip()
    if name in ("-", "–", "—", "−", "1"):
        name = ""
    return find_unit(name, declared.unit.dimension) if name else declared.unit


def name_input(header: Cell, mechanism: Mechanism) -> Named | None:
    if not isinstance(header, str) or len(header) > _LONGEST:
        return None
    names = _names(mechanism)
    text = " ".join(header.split()).strip("*: ")
    marked = (
        Named(declared, match[2].strip())
        for pattern in _MARKED_UNIT
        if (match := pattern.fullmatch(text)) and (declared := names.get(_fold(match[1])))
    )
    named = next(marked, None)
    if named and unit_of(named.unit_text, named.declared):
        return named
    # What looked like a unit may be the rest of a label, as in `Rated force, both jaws`.
    for gap in _BREAK.finditer(text):  # `rope_diameter_mm`, `Speed / rpm`
        declared = names.get(_fold(text[: gap.start()]))
        if declared and unit_of(text[gap.end() :], declared):
            return Named(declared, text[gap.end() :])
    declared = names.get(_fold(text))
    if declared is None or (named and not _fold(named.unit_text)):
        return named
    # A sign such as % or " that touches the name is a unit, though `_fold` drops it.
    return Named(declared, re.split(r"\w", text)[-1].strip(" .?"))


def resembled_input(header: str, mechanism: Mechanism, among: Sequence[Input]) -> Input | None:
    names = {name: declared for name, declared in _names(mechanism).items() if declared in among}
    name = re.split(r"[\[(,]", header[:_LONGEST])[0]
    bare = _fold(name)
    close = difflib.get_close_matches(bare, names, n=1, cutoff=0.7)
    close = close or [each for each in names if len(bare) > 3 and (bare in each or each in bare)]
    if close:
        return names[close[0]]
    by_symbol = (declared for declared in among if _fold(declared.symbol) == bare and bare)
    return next(by_symbol, None) or _sharing_words(name, among)


def _sharing_words(name: str, among: Sequence[Input]) -> Input | None:
    """The input whose names hold every longer word of this one, roughly and in any order: `Factor of safety`."""
    wanted = [word for word in map(_fold, _BREAK.split(name)) if len(word) > 3]
    for declared in among if wanted else ():
        texts = declared.key, *(translate(declared.label.english, code) for code in LANGUAGES)
        words = [_fold(word) for text in texts for word in _BREAK.split(text)]
        if all(difflib.get_close_matches(word, words, n=1, cutoff=0.8) for word in wanted):
            return declared
    return None


def find_header(rows: Sequence[Sequence[Cell]], mechanism: Mechanism) -> tuple[int, int]:
    """How many inputs the best row names, and that row's index: the first, among equals."""
    counts = [
        len({named.declared for cell in row if cell and (named := name_input(cell, mechanism))})
        for row in rows[:HEADER_DEPTH]
    ]
    best = max(counts, default=0)
    return best, counts.index(best) if counts else 0
