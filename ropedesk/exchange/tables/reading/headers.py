"""Which input a column's header names, and in what unit."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache

from ropedesk.base.i18n import LANGUAGES, translate
from ropedesk.calc.declarations import Input
from ropedesk.calc.symbols import symbol_parts
from ropedesk.calc.units import Unit, find_unit
from ropedesk.exchange.tables.cells import Cell
from ropedesk.mechanisms.mechanism import Mechanism

_LONGEST = 120
_MARKED_UNIT = (re.compile(r"(.+?)[\s,]*[\[(]([^\[(]*)[\])]"), re.compile(r"(.+),(.*)"))
_BREAK = re.compile(r"[\s_/]+")
_IN = re.compile(r",?[ _](?:in|в|у)[ _]", re.IGNORECASE)
# Ukrainian is often typed with the Latin letters that look the same.
_LOOKALIKES = str.maketrans("іаеорсх", "iaeopcx")
_SYMBOL = re.compile(
    r"(?![Nn][or]$)(?:[^\W\d_](?:_?[0-9]{1,2}|_\w{1,3}|[a-zа-яі])?|[α-ωΑ-Ω]\w{1,3}|[⌀∅]|(?:Rp|σ)0\.2|ReH)[′']?"
)
_SYMBOL_PLACES = (  # after the name or before it, bare or in brackets
    re.compile(r"(?P<name>.+?)(?:[\s,]+|\s*[(\[])(?P<symbol>[^\s,()\[\]]+)[)\]]?"),
    re.compile(r"(?P<symbol>[^\s,:]+)[\s,:–—-]+(?P<name>.+)"),
)
_CATALOGUE_WORDS = {  # as catalogues and drawings have them, and as our labels do
    r"\bo\.?d\b": "outer diameter",
    r"\b(?:dia|diam|ø)\b|[⌀∅]": "diameter",
    r"\b(?:outside|external)\b": "outer",
    r"\bturns\b": "coils",
    r"\b(?:number|no\.?) of\b": "",
}


@dataclass(frozen=True)
class Named:
    declared: Input
    unit_text: str  # as typed; it may be no unit at all


def fold(text: str) -> str:
    letters = unicodedata.normalize("NFKC", text).casefold().replace("ʼ", "").translate(_LOOKALIKES)
    return "".join(filter(str.isalnum, letters))


def names_of(declared: Input) -> list[str]:
    return [declared.key, *(translate(declared.label.english, code) for code in LANGUAGES)]


def in_our_words(name: str) -> str:
    for theirs, ours in _CATALOGUE_WORDS.items():
        name = re.sub(theirs, f" {ours} ", name, flags=re.IGNORECASE)
    return name


@cache
def _names(mechanism: Mechanism) -> tuple[dict[str, Input], dict[str, Input]]:
    """By every name, and by the label alone: a key such as `outer_diameter` may be no part's outside."""
    names = {fold(name): declared for declared in mechanism.inputs for name in names_of(declared)}
    labels = {fold(in_our_words(declared.label.english)): declared for declared in mechanism.inputs}
    return names | {fold(declared.key): declared for declared in mechanism.inputs}, labels


def _input(name: str, mechanism: Mechanism) -> Input | None:
    names, labels = _names(mechanism)
    return names.get(fold(name)) or labels.get(fold(in_our_words(name)))


def is_symbol(text: str) -> bool:
    """Whether it could be some book's symbol: d, D₁, σ_y, Fz."""
    return bool(_SYMBOL.fullmatch(unicodedata.normalize("NFKC", text))) and not text.endswith(("max", "min"))


def is_own_symbol(text: str, declared: Input) -> bool:
    letter, subscript = symbol_parts(declared.symbol)
    typed = re.sub("[_,]", "", unicodedata.normalize("NFKC", text))
    return bool(typed) and typed in (letter, letter + subscript.replace(",", ""), declared.symbol.replace("_", ""))


def unit_of(text: str, declared: Input) -> Unit | None:
    """The unit that a header or a row of units gives, if it fits. A dash or a 1 marks a pure number."""
    name = text.strip().strip("[]()").strip()
    if name in ("-", "–", "—", "−", "1"):
        name = ""
    return find_unit(name, declared.unit.dimension) if name else declared.unit


def name_input(header: Cell, mechanism: Mechanism) -> Named | None:
    if not isinstance(header, str) or len(header) > _LONGEST or not any(map(str.isalpha, header)):
        return None
    return _named(" ".join(header.split()).strip("*: "), mechanism)


@lru_cache(4096)
def _named(text: str, mechanism: Mechanism) -> Named | None:
    named = _without_symbol(text, mechanism)
    if named and unit_of(named.unit_text, named.declared):
        return named
    beside = list(_beside_symbol(text, mechanism))
    return next((each for each in beside if unit_of(each.unit_text, each.declared)), named or next(iter(beside), None))


def _marked_units(text: str) -> list[tuple[str, str]]:
    return [(match[1], match[2].strip()) for pattern in _MARKED_UNIT if (match := pattern.fullmatch(text))]


def _unmarked_units(text: str) -> list[tuple[str, str]]:
    """`rope_diameter_mm`, `Speed / rpm`, `Rope diameter in inches`."""
    return [(text[: gap.start()], text[gap.end() :]) for gaps in (_BREAK, _IN) for gap in gaps.finditer(text)]


def _without_symbol(text: str, mechanism: Mechanism) -> Named | None:
    marked = (Named(declared, unit) for name, unit in _marked_units(text) if (declared := _input(name, mechanism)))
    named = next(marked, None)
    if named and unit_of(named.unit_text, named.declared):
        return named
    # What looked like a unit may be the rest of a label, as in `Rated force, both jaws`.
    for name, unit in _unmarked_units(text):
        if (declared := _input(name, mechanism)) and unit_of(unit, declared):
            return Named(declared, unit)
    declared = _input(text, mechanism)
    if declared is None or (named and not fold(named.unit_text)):
        return named
    # A sign such as % or " that touches the name is a unit, though `fold` drops it.
    return Named(declared, re.split(r"\w", text)[-1].strip(" .?⌀∅"))


def _beside_symbol(text: str, mechanism: Mechanism) -> Iterator[Named]:
    """As textbooks head a column: `Rope diameter d, mm`, `Speed (ω) / rpm`, `σ_y, Pin yield strength`."""
    marked = _marked_units(text)
    for words, unit in (*marked, *_unmarked_units(text), (text, "")):
        for match in filter(None, (pattern.fullmatch(words.strip(", ")) for pattern in _SYMBOL_PLACES)):
            symbol, declared = match["symbol"], _input(match["name"], mechanism)
            if declared is None or not ((words, unit) in marked or unit_of(unit, declared)):
                continue
            # With no unit beside it, `kp` or `yd` is likelier a unit that we do not know.
            foreign = is_symbol(symbol) and (len(symbol) == 1 or not unit_of(symbol, declared))
            lone = len(symbol) == 1 and not (declared.unit.key and find_unit(symbol))
            if is_own_symbol(symbol, declared) or (foreign and (unit or lone)):
                yield Named(declared, unit)
