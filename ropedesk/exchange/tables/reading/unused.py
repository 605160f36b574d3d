"""Columns that look like inputs but give none: what they may have meant, and what was assumed instead."""

import itertools
import re
from collections.abc import Mapping, Sequence
from functools import cache

from ropedesk.base.errors import UserError, is_same_word, nearest_name
from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import Quantity
from ropedesk.calc.values import read_choice, standard_size
from ropedesk.exchange.tables.cells import Cell, cell_text, is_blank
from ropedesk.exchange.tables.reading.columns import Column
from ropedesk.exchange.tables.reading.headers import fold, in_our_words, is_own_symbol, name_input, names_of
from ropedesk.mechanisms.mechanism import Mechanism

_LONGEST = 120
_FILLERS = {"of", "the", "for", "in", "at"}
_NAMING = re.compile(r"part|item|name|number|no|id|type|деталь|номер|назва|тип|кількість")  # what a row is
_MATERIAL = re.compile(
    r"material|\bmat'?l?\b|steel|alloy|stainless|werkstoff|матер[іи]ал|стал[ьі]|сплав|марка", re.IGNORECASE
)
_NOT_PLAIN_STEEL = re.compile(  # in a cell, under any heading
    r"stainless|\binox\b|\b(?:aisi|sus|ss) ?[36][0-9]{2}|\b1\.4(?:310|401|568)\b|bronze|brass|inconel|titanium"
    r"|нерж|бронз|латун|титан|[0-9]х1[78]н",
    re.IGNORECASE,
)
_ENDS = re.compile(r"ends?(?: (?:type|style|coils))?|type ends?|(?:тип )?(?:кінці|торці)в?")
_NUMERIC = re.compile(r"[\WØø]*[0-9]")
_SAMPLE = 1000  # cells that tell what a column holds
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
        is_material = _MATERIAL.search(name) or (not meant and _NOT_PLAIN_STEEL.search("\n".join(_sample(column))))
        if is_material and (assumed := [d for d in absent if _OF_MATERIAL.search(d.key)]):
            warnings.append(_assuming(_not_used(column), assumed))
        elif _ENDS.fullmatch(" ".join(_words(name))) and "total_coils" in mechanism.input_by_key:
            warnings.append(_assumed(_not_used(column), Text("closed and ground ends, of two idle coils in all")))
        elif meant and meant in absent:
            warnings.append(_assuming(_suggestion(column, meant), [meant]))
        elif assumed := _akin(name, _sample(column), absent, mechanism):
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
    """The one input of whose name this is a misspelling, or whose symbol it is. A part may mean another."""
    words, spellings = _words(name), _spellings(mechanism)
    if all(map(_NAMING.fullmatch, words)) or any(map(str.isdecimal, words)):
        return None
    by_symbol = [declared for declared in mechanism.inputs if fold(declared.symbol) == fold(name)]
    if len(by_symbol) == 1 and is_own_symbol(name, by_symbol[0]):
        return by_symbol[0]
    typed = "_".join(words)
    found = {
        declared
        for spelling, declared in spellings.items()
        if nearest_name(typed, [spelling]) and (len(words) >= len(_words(spelling)) or _is_run_on(typed, spelling))
    }
    return found.pop() if len(found) == 1 else None


def _is_run_on(typed: str, spelling: str) -> bool:
    """`ropediamter`."""
    return abs(len(fold(typed)) - len(fold(spelling))) <= 1


def _sample(column: Column) -> list[str]:
    return [cell_text(cell) for cell in itertools.islice(itertools.filterfalse(is_blank, column.cells), _SAMPLE)]


def _akin(name: str, cells: Sequence[str], absent: Sequence[Input], mechanism: Mechanism) -> list[Input]:
    """The absent inputs that a column may stand for, by the surest sign that any of them shows."""
    words = [word for word in _words(name) if not _NAMING.fullmatch(word)]
    if by_cells := [declared for declared in absent if _is_named_value(cells[0], declared)]:
        return by_cells
    numeric = any(map(_NUMERIC.match, cells))
    fitting = [declared for declared in absent if numeric or not declared.is_number]
    by_kind = [d for d in absent if is_own_symbol(name, d) or _share_a_word(words, _kinds(d))]
    # A word that few names have: `safety` in `Safety margin`.
    owners = [[d for d in mechanism.inputs if _share_a_word([word], _all_words(d))] for word in words]
    by_word = [d for d in fitting if any(d in each and len(each) <= 2 for each in owners)]
    by_initials = [d for d in fitting if words and d.is_number and _has_initials(fold(name), d)]
    return [d for d in by_kind if [d] in owners] or [d for d in absent if d in (*by_kind, *by_word, *by_initials)]


def _share_a_word(typed: Sequence[str], known: Sequence[str]) -> bool:
    pairs = itertools.product(typed, known)
    return any(is_same_word(one, other) or (len(other) > 3 and one.startswith(other)) for one, other in pairs)


def _all_words(declared: Input) -> list[str]:
    return [word for name in names_of(declared) for word in _words(name)]


def _kinds(declared: Input) -> list[str]:
    """The words for its kind of quantity, in each language."""
    key, english, ukrainian = (_words(each.partition(",")[0]) for each in names_of(declared))
    kinds = [key[-1], english[-1], ukrainian[0]]
    return kinds + (["radius", "радіус"] if "diameter" in kinds else ["diameter", "діаметр"] * ("radius" in kinds))


def _has_initials(letters: str, declared: Input) -> bool:
    """`SF` and `FoS` for a safety factor, `UTS` for an ultimate tensile strength."""
    initials = (sorted(fold("".join(word[0] for word in _words(name)))) for name in names_of(declared))
    forms = [sorted(form) for form in (letters, letters.removeprefix("u"), re.sub("(?<=.)o(?=.)", "", letters))]
    return any(len(each) > 1 and each in forms for each in initials)


def _is_named_value(cell: str, declared: Input) -> bool:
    """Whether it is one of the input's choices, or a size that only its name gives, such as M30."""
    if declared.choices is None:
        return cell.strip()[:1].isalpha() and standard_size(declared, cell) is not None
    try:
        read_choice(declared.key, cell, dict(declared.choices))
    except UserError:
        return False
    return True


def _suggestion(column: Column, meant: Input) -> Text:
    return Text("The column {column} is not an input. Did you mean “{key}”?", column=column.name, key=meant.key)


def _not_used(column: Column) -> Text:
    return Text("The column {column} is not an input, and was not used.", column=column.name)


def _assuming(problem: Text, inputs: Sequence[Input]) -> Text:
    values = [Text("{key} = {value}", key=declared.key, value=_default(declared)) for declared in inputs]
    return _assumed(problem, Listing(values, "; "))


def _assumed(problem: Text, values: object) -> Text:
    return Text("{problem} Assumed instead: {values}.", problem=problem, values=values)


def _default(declared: Input) -> object:
    default = declared.default
    if default is None:
        return Text("auto") if declared.auto else Text("not given")
    if isinstance(default, bool):
        return Text("yes") if default else Text("no")
    return (declared.choices or {})[default] if isinstance(default, str) else Quantity(default, declared.unit)
