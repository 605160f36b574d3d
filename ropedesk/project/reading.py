"""From a project file's parsed tables to the document."""

import tomllib
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from ropedesk.base.errors import InputError, UserError, nearest_name, unknown_name
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import find_mechanism
from ropedesk.project.document import TITLE_BLOCK, Baseline, Design, Project
from ropedesk.project.source import parse_toml, split_source

FORMAT = 1
DESIGN_KEYS = ("name", "mechanism", "method", "notes", "inputs", "tolerances", "picks", "baseline", "studies")
PICK_KEYS = ("name", "value", "over", "up_to")
BASELINE_KEYS = ("method", "inputs", "picks")

_REQUIRED = Text("A value is required.")


@contextmanager
def located(place: object) -> Iterator[None]:
    """Put `place` before the message of any error."""
    try:
        yield
    except UserError as error:
        raise UserError(Text("{place}: {problem}", place=place, problem=error.text)) from error


def design_place(name: object) -> Text:
    return Text("design “{name}”", name=name)


def project_from_text(text: str, lenient: bool) -> Project:
    """Values are left as they are written; what `lenient` passes over stays in the sources, and so in a save."""
    if not text.strip():
        raise UserError(Text("The file is empty."))
    data = parse_toml(text)
    _require_format(data)
    _require_known(data, ("format", "project", "design"), lenient, vital=("design",))
    tables = data.get("design", [])
    if not (isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
        raise InputError("design", Text("Start each design with [[design]], in double brackets."))
    head, sources = split_source(text)
    # Designs written as an inline list have no text of their own, in which anything unknown could survive.
    sources = sources or [""] * len(tables)
    designs = []
    for number, (table, source) in enumerate(zip(tables, sources, strict=True), 1):
        with located(design_place(table["name"]) if "name" in table else Text("design {number}", number=number)):
            designs.append(_design(table, source, lenient and bool(source)))
    return Project(tuple(designs), _title_block(typed_title_block(head), lenient), text)


def typed_title_block(head: str) -> dict[str, Any]:
    """With its decimals as text, since `revision = 1.10` is not revision 1.1."""
    return _table(tomllib.loads(head, parse_float=str), "project")


def _require_format(data: Mapping[str, Any]) -> None:
    version = data.get("format")
    if version is None:
        raise InputError("format", Text("This key is missing. A project file begins with the line format = 1."))
    if type(version) in (int, float) and version > FORMAT:
        newer = Text(
            "The file is in format {found}, which is newer than this RopeDesk reads ({known}). Update RopeDesk.",
            found=version,
            known=FORMAT,
        )
        raise UserError(newer)
    if isinstance(version, bool) or version != FORMAT:
        raise InputError("format", Text("“{text}” is not a known format. Write format = 1.", text=version))


def _require_known(
    table: Mapping[str, Any], known: Collection[str], lenient: bool, vital: Collection[str] = ()
) -> None:
    """Even `lenient` refuses a misspelling of a `vital` key, which would change the answers unseen."""
    for key in table:
        if key not in known and (not lenient or nearest_name(key, known) in vital):
            raise UserError(unknown_name(key, known))


def _table(parent: Mapping[str, Any], key: str) -> dict[str, Any]:
    table = parent.get(key, {})
    if not isinstance(table, dict):
        raise InputError(key, Text("This must be a table: a heading in brackets, with key = value lines below it."))
    return table


def as_text(value: object) -> str | None:
    """People write `revision = 2` with no quotes. A list or a table is no text."""
    return None if isinstance(value, list | dict) else str(value)


def _text(table: Mapping[str, Any], key: str, lenient: bool) -> str:
    text = as_text(table.get(key, ""))
    if text is None and not lenient:
        raise InputError(key, Text("This must be text in quotes."))
    return text or ""


def _title_block(table: Mapping[str, Any], lenient: bool) -> dict[str, str]:
    with located("[project]"):
        _require_known(table, TITLE_BLOCK, lenient)
        return {key: text for key in TITLE_BLOCK if (text := _text(table, key, lenient))}


def _design(table: Mapping[str, Any], source: str, lenient: bool) -> Design:
    if "mechanism" not in table:
        _require_known(table, DESIGN_KEYS, lenient=True, vital=("mechanism",))
        raise InputError("mechanism", _REQUIRED)
    mechanism = find_mechanism(table["mechanism"])
    for key in table:
        if key in mechanism.input_by_key:
            raise InputError(key, Text("An input belongs under the heading [design.inputs]."))
    _require_known(table, DESIGN_KEYS, lenient, vital=("method", "inputs", "tolerances"))
    if "name" not in table and not lenient:
        raise InputError("name", _REQUIRED)
    studies = _table(table, "studies")
    with located("studies"):
        kept = {kind: _table(studies, kind) for kind in studies}
    return Design(
        name=_text(table, "name", lenient=False) if "name" in table else str(mechanism.title),
        mechanism=mechanism,
        inputs=_table(table, "inputs"),
        method=table.get("method"),
        notes=_text(table, "notes", lenient),
        picks=read_picks(mechanism, _table(table, "picks"), lenient),
        tolerances=_table(table, "tolerances"),
        baseline=_baseline(mechanism, _table(table, "baseline"), lenient) if "baseline" in table else None,
        studies=kept,
        source=source,
    )


def _baseline(mechanism: Mechanism, table: Mapping[str, Any], lenient: bool) -> Baseline:
    with located("baseline"):
        _require_known(table, BASELINE_KEYS, lenient, vital=BASELINE_KEYS)
        picks = read_picks(mechanism, _table(table, "picks"), lenient)
        return Baseline(_table(table, "inputs"), table.get("method"), picks)


def read_picks(mechanism: Mechanism, table: Mapping[str, Any], lenient: bool) -> dict[str, Pick]:
    picks = {}
    for key in table:
        try:
            with located("picks"):
                mechanism.input(key)
                row = _table(table, key)
            with located(f"picks.{key}"):
                picks[key] = _pick(row)
        except UserError:
            if not lenient:
                raise
    return picks


def _pick(row: Mapping[str, Any]) -> Pick:
    _require_known(row, PICK_KEYS, lenient=False)
    for key in ("name", "value"):
        if key not in row:
            raise InputError(key, _REQUIRED)
    numbers = {key: value for key, value in row.items() if key != "name"}
    for key, value in numbers.items():
        if type(value) not in (int, float) or not -1e300 < value < 1e300:
            raise InputError(key, Text("“{text}” is not a number.", text=value))
    return Pick(_text(row, "name", lenient=False), **{key: float(value) for key, value in numbers.items()})
