"""Columns that look like inputs but give none: what they may have meant, and what was assumed instead."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from ropedesk.base.errors import UserError, nearest_name
from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import Quantity
from ropedesk.calc.values import read_choice
from ropedesk.exchange.tables.cells import Cell, is_blank
from ropedesk.exchange.tables.reading.columns import Column
from ropedesk.exchange.tables.reading.headers import fold, in_our_words, is_own_symbol, name_input, names_of
from ropedesk.mechanisms.mechanism import Mechanism

_LONGEST = 120
_FILLERS = {"of", "the", "for", "in", "at"}
_NAMING = re.compile(r"part|item|name|number|no|type|деталь|номер|назва|тип|кількість")  # what a row is, not its value
_MATERIAL = re.compile(
    r"material|\bmat\b|steel|alloy|stainless|werkstoff|матер[іи]ал|стал[ьі]|сплав|марка", re.IGNORECASE
)
_OF_MATERIAL = re.compile(r"modulus|density|yield|strength|hardness|wire_grade|material")  # in an input's key


def is_needed(declared: Input, mechanism: Mechanism) -> bool:
    """Whether a design must give it, or the input that says the same."""
    return declared.required or mechanism.counterpart(declared.key) is not None


def require_inputs(columns: list[Column], mechanism: Mechanism) -> None:
    missing = [d for d in _absent(columns, mechanism) if is_needed(d, mechanism) and not d.instead_of]
    if not missing:
        return
    keys = [
        Text("{one} or {other}", one=d.key, other=other)
        if (other := mechanism.counterpart(d.key))
        else Text("{key}", key=d.key)
        for d in missing
    ]
    sentences = [
        Text(
            "{mechanism}: these required inputs have no column: {keys}.", mechanism=mechanism.title, keys=Listing(keys)
        )
    ]
    for column in columns:
        meant = None if column.declared else _misspelt(_name(column), mechanism)
        if meant and (mechanism.input(meant.instead_of or meant.key) in missing):
            sentences.append(_suggestion(column, meant))
    raise UserError(Text("{errors}", errors=Listing(sentences, " ")))


def unused_warnings(columns: list[Column], mechanism: Mechanism) -> list[Text]:
    absent = _absent(columns, mechanism)
    sources = {column.declared: column for column in columns}
    warnings = []
    for column in columns:
        if column.declared or all(map(is_blank, column.cells)):
            continue
        name = _name(column)
        meant = _misspelt(name, mechanism)
        if _MATERIAL.search(name) and (assumed := [d for d in absent if _OF_MATERIAL.search(d.key)]):
            warnings.append(_assuming(_not_used(column), assumed))
        elif meant and meant in absent:
            warnings.append(_assuming(_suggestion(column, meant), [meant]))
        elif assumed := [declared for declared in absent if _is_akin(name, column, declared)]:
            warnings.append(_assuming(_not_used(column), assumed))
        elif meant and meant in sources and len(_words(name)) > 1:
            text = Text("The column {column} was not used; {other} was.", column=column.name, other=sources[meant].name)
            warnings.append(text)
    return warnings


def unread_warnings(rows: Mapping[int, Sequence[Cell]], columns: list[Column], mechanism: Mechanism) -> list[Text]:
    """For an input that stands among the titles, as if it held for the whole table. `rows` are by their numbers."""
    absent = _absent(columns, mechanism)
    found = {
        named.declared: number
        for number, row in rows.items()
        for cell in row
        if isinstance(cell, str)
        and (named := name_input(re.split("[:=0-9]", cell)[0], mechanism))
        and named.declared in absent
    }
    return [
        _assuming(Text("Row {row} names an input outside the table. Give it a column.", row=number), [declared])
        for declared, number in found.items()
    ]


def _absent(columns: list[Column], mechanism: Mechanism) -> list[Input]:
    given = {column.declared.key for column in columns if column.declared}
    return [d for d in mechanism.inputs if d.key not in given and mechanism.counterpart(d.key) not in given]


def _name(column: Column) -> str:
    return re.split(r"[\[(,]", column.header[:_LONGEST])[0].strip()


def _words(name: str) -> list[str]:
    return [word for word in re.findall(r"[^\W_]+", in_our_words(name).casefold()) if word not in _FILLERS]


@cache
def _spellings(mechanism: Mechanism) -> dict[str, Input]:
    return {"_".join(_words(name)): declared for declared in mechanism.inputs for name in names_of(declared)}


def _misspelt(name: str, mechanism: Mechanism) -> Input | None:
    """The one input of whose name this is a misspelling or a part, or whose symbol it is."""
    words, spellings = _words(name), _spellings(mechanism)
    if all(map(_NAMING.fullmatch, words)) or any(map(str.isdecimal, words)):
        return None
    by_symbol = [declared for declared in mechanism.inputs if fold(declared.symbol) == fold(name)]
    if len(by_symbol) == 1 and is_own_symbol(name, by_symbol[0]):
        return by_symbol[0]
    found = [
        declared
        for declared in mechanism.inputs
        if any(nearest_name("_".join(words), [each]) for each in spellings if spellings[each] is declared)
    ]
    whole = [d for d in found if any(len(_words(each)) == len(words) for each in names_of(d))]
    return (whole or found)[0] if len(whole or found) == 1 else None


def _is_akin(name: str, column: Column, declared: Input) -> bool:
    """Whether the column names the same kind of quantity, or holds the input's choices."""
    key, english, ukrainian = (_words(each.partition(",")[0]) for each in names_of(declared))
    kinds = [key[-1], english[-1], ukrainian[0]]
    kinds += ["radius", "радіус"] if "diameter" in kinds else ["diameter", "діаметр"] if "radius" in kinds else []
    words = [word for word in _words(name) if not _NAMING.fullmatch(word)]
    if is_own_symbol(name, declared) or any(nearest_name(word, [kind]) for word in words for kind in kinds):
        return True
    if declared.choices is None:
        return False
    try:
        read_choice(declared.key, next(cell for cell in column.cells if not is_blank(cell)), dict(declared.choices))
    except UserError:
        return False
    return True


def _suggestion(column: Column, meant: Input) -> Text:
    return Text("The column {column} is not an input. Did you mean “{key}”?", column=column.name, key=meant.key)


def _not_used(column: Column) -> Text:
    return Text("The column {column} is not an input, and was not used.", column=column.name)


def _assuming(problem: Text, inputs: Sequence[Input]) -> Text:
    values = [Text("{key} = {value}", key=declared.key, value=_default(declared)) for declared in inputs]
    return Text("{problem} Assumed instead: {values}.", problem=problem, values=Listing(values, "; "))


def _default(declared: Input) -> object:
    default = declared.default
    if default is None:
        return Text("auto") if declared.auto else Text("not given")
    if isinstance(default, bool):
        return Text("yes") if default else Text("no")
    return (declared.choices or {})[default] if isinstance(default, str) else Quantity(default, declared.unit)
