"""From the document to TOML, changing as little as possible of the text that it was read from."""

import itertools
import json
import re
import tomllib
from collections import Counter
from collections.abc import Mapping, MutableMapping
from dataclasses import asdict
from typing import Any

import numpy as np
import tomlkit
from tomlkit.items import InlineTable

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.project.document import TITLE_BLOCK, Design, Project
from ropedesk.project.faults import Faults
from ropedesk.project.formats import format_of
from ropedesk.project.reading import as_text, read_picks, typed_title_block
from ropedesk.project.source import comments, sections, split_source

_SURROGATE = re.compile("[\ud800-\udfff]")  # half a character, which UTF-8 cannot hold
_BARE_KEY = re.compile(r"[A-Za-z0-9_-]+")
_LARGEST_WHOLE = 1e15

Data = dict[str, Any]


def project_text(project: Project) -> str:
    source = project.source.replace("\r\n", "\n")
    head = _head_data(project, split_source(source)[0])
    designs = [_design_data(design) for design in project.designs]
    whole = {**head, "design": designs} if designs else head
    if _reads_as(source, whole):
        return project.source
    text = _assembled(source, head, [design.source for design in project.designs], designs)
    if not _reads_as(text, whole):
        raise UserError(Text("The project holds a value that a project file cannot store. Nothing was saved."))
    return text.replace("\n", "\r\n") if "\r\n" in project.source else text


def _assembled(source: str, head: Data, sources: list[str], designs: list[Data]) -> str:
    """Parts that were neighbours in the file keep the gap between them. Others get one empty line."""
    old_head, old_sources = split_source(source)
    neighbours = set(itertools.pairwise([old_head, *old_sources, None]))
    parts = [_updated(old_head, head)]
    parts += [_updated(old, {"design": [data]}) for old, data in zip(sources, designs, strict=True)]
    text = ""
    for part, (old, following) in zip(parts, itertools.pairwise([old_head, *sources, None]), strict=True):
        if old and (old, following) in neighbours:
            text += part if following is None else _ended(part)
        else:
            text += part.strip("\n") + ("\n" if following is None else "\n\n")
    return _in_order_of(source, text) if sources == old_sources else text


def _in_order_of(source: str, text: str) -> str:
    """`text` begins with all of its head. Put back what stood lower in `source`, such as a late `[project]`."""
    old = [part for part, _ in sections(source)]
    if old == sorted(old):
        return text
    new = list(sections(text))
    waiting = {part: [section for owner, section in new if owner == part] for part in old}
    pieces = []
    for place, part in enumerate(old):
        count = 1 if part in old[place + 1 :] else len(waiting[part])
        pieces += waiting[part][:count]
        del waiting[part][:count]
    ordered = "".join(map(_ended, pieces))
    return ordered if source.endswith("\n") else ordered.removesuffix("\n")


def _ended(text: str) -> str:
    return text if text.endswith("\n") or not text else text + "\n"


def _head_data(project: Project, source: str) -> Data:
    old, typed = tomllib.loads(source), typed_title_block(source)
    head = {key: value for key, value in old.items() if key != "design"} | {"format": format_of(project)}
    title_block = dict(old.get("project", {}))
    for key in TITLE_BLOCK:
        if (text := project.title_block.get(key, "")) != (as_text(typed.get(key, "")) or ""):
            title_block[key] = text or None
    _set_table(head, "project", title_block)
    return _plain_table(head)


def _design_data(design: Design) -> Data:
    """The design, over whatever else its source holds."""
    data: Data = tomllib.loads(design.source)["design"][0] if design.source else {}
    data.setdefault("name", "")
    _set_text(data, "name", design.name)
    if str(data.get("mechanism")).strip().casefold() != design.mechanism.key:
        data["mechanism"] = design.mechanism.key
    data["method"] = design.method
    _set_text(data, "notes", design.notes)
    _set_table(data, "inputs", design.inputs)
    _set_table(data, "tolerances", design.tolerances)
    _set_picks(data, design.mechanism, design.picks)
    if design.baseline is None:
        data["baseline"] = None
    else:
        data["baseline"] = {**data.get("baseline", {}), "method": design.baseline.method}
        _set_table(data["baseline"], "inputs", design.baseline.inputs)
        _set_picks(data["baseline"], design.mechanism, design.baseline.picks)
    _set_table(data, "studies", design.studies)
    return _plain_table(data)


def _set_picks(parent: Data, mechanism: Mechanism, picks: Mapping[str, Pick]) -> None:
    old = parent.get("picks", {})
    readable = read_picks(mechanism, old, Faults())
    rows = {key: row for key, row in old.items() if key not in readable or readable[key] == picks.get(key)}
    rows |= {key: asdict(pick) for key, pick in picks.items() if readable.get(key) != pick}
    _set_table(parent, "picks", rows)


def _set_text(table: Data, key: str, text: str) -> None:
    if (as_text(table.get(key, "")) or "") != text:
        table[key] = text if text or key == "name" else None


def _set_table(parent: Data, key: str, table: Mapping[str, Any]) -> None:
    """An empty table is left out, unless the user wrote it so."""
    if table or parent.get(key):
        parent[key] = table or None


def _plain_table(table: Mapping[str, Any]) -> Data:
    return {_plain(str(key)): _plain(value) for key, value in table.items() if value is not None}


def _plain(value: Any) -> Any:
    """Only the types that TOML has."""
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, Mapping):
        return _plain_table(value)
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return _SURROGATE.sub("\ufffd", value) if isinstance(value, str) else value


def _same(one: Any, other: Any) -> bool:
    """Equality in which NaN equals itself and true is not 1."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_same(value, other[key]) for key, value in one.items())
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    return isinstance(one, bool) == isinstance(other, bool) and bool(one == other or (one != one and other != other))


def _reads_as(text: str, data: Data) -> bool:
    try:
        return _same(tomllib.loads(text), data)
    except tomllib.TOMLDecodeError:
        return False


def _updated(source: str, data: Data) -> str:
    """`source` edited to hold `data`. If its layout defeats the editor, it is laid out afresh; comments stay."""
    old = tomllib.loads(source)
    if _same(old, data):
        return source
    try:
        text = _edited(source, old, data) if old else ""
    except Exception:  # tomlkit fails in many ways on scattered or dotted tables, and a save must not
        text = ""
    if not _reads_as(text, data):
        text = "\n".join(_table_lines(data, ()))
    lost = Counter(comments(source)) - Counter(comments(text))
    return "\n".join([text.rstrip("\n"), *lost.elements()]) + source[len(source.rstrip("\n")) :]


def _edited(source: str, old: Data, new: Data) -> str:
    document = tomlkit.parse(source.rstrip("\n") + "\n")
    added: list[str] = []
    if "design" in new:
        designs: Any = document["design"]
        _edit_table(designs[0], old["design"][0], new["design"][0], ("design",), added)
    else:
        _edit_table(document, old, new, (), added)
    return "\n".join([tomlkit.dumps(document).rstrip("\n"), *added])


def _edit_table(table: MutableMapping[str, Any], old: Data, new: Data, path: tuple[str, ...], added: list[str]) -> None:
    """New tables go to `added`, as lines for the end of the text."""
    for key in old.keys() - new.keys():
        del table[key]
    for key, value in new.items():
        if key in old and _same(old[key], value):
            continue
        if isinstance(value, dict) and isinstance(old.get(key), dict) and not isinstance(table[key], InlineTable):
            _edit_table(table[key], old[key], value, (*path, key), added)
        elif isinstance(value, dict) and key not in old:
            added += _table_lines(value, (*path, key))
        else:
            table[key] = tomlkit.value(_value_text(value))


def _table_lines(table: Data, path: tuple[str, ...], brackets: str = "[{}]") -> list[str]:
    if not path and "design" in table:
        return _table_lines(table["design"][0], ("design",), "[[{}]]")
    inner = {key: value for key, value in table.items() if isinstance(value, dict)}
    lines = [f"{_key_text(key)} = {_value_text(value)}" for key, value in table.items() if key not in inner]
    if path and (lines or not inner):
        lines = ["", brackets.format(".".join(map(_key_text, path))), *lines]
    return lines + [line for key, value in inner.items() for line in _table_lines(value, (*path, key))]


def _key_text(key: str) -> str:
    return key if _BARE_KEY.fullmatch(key) else _quoted(key)


def _quoted(text: str) -> str:
    # JSON's escapes are all TOML 1.0's too; tomlkit's own include some of TOML 1.1, which tomllib refuses.
    return json.dumps(text, ensure_ascii=False).replace("\x7f", "\\u007f")


def _value_text(value: Any) -> str:
    if isinstance(value, str):
        if "\n" not in value:
            return _quoted(value)
        return '"""\n' + "\n".join(_quoted(line)[1:-1] for line in value.split("\n")) + '"""'
    if isinstance(value, list):
        return f"[{', '.join(map(_value_text, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_key_text(key)} = {_value_text(item)}" for key, item in value.items()) + "}"
    if isinstance(value, float) and value.is_integer() and abs(value) < _LARGEST_WHOLE:
        return str(int(value))
    return str(value).lower() if isinstance(value, bool) else str(value)
