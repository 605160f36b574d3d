"""From a project file's parsed tables to the document."""

import tomllib
from collections.abc import Collection, Mapping
from contextlib import AbstractContextManager
from typing import Any

from ropedesk.base.errors import InputError, UserError, most_alike, unknown_name
from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Pick
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import find_mechanism
from ropedesk.project.document import TITLE_BLOCK, Baseline, Design, Project
from ropedesk.project.faults import Faults
from ropedesk.project.source import parse_toml, split_source

FORMATS = (1, 2)
DESIGN_KEYS = ("name", "mechanism", "method", "notes", "inputs", "tolerances", "picks", "baseline", "studies")
PICK_KEYS = ("name", "value", "over", "up_to")
BASELINE_KEYS = ("method", "inputs", "picks")

_REQUIRED = Text("A value is required.")
_NOT_TEXT = Text("This must be text in quotes.")


def located(place: object) -> AbstractContextManager[None]:
    """Put `place` before the message of any error."""
    return Faults().within(place)


def design_place(name: object) -> Text:
    return Text("design “{name}”", name=name)


def baseline_design(design: Design, baseline: Baseline) -> Design:
    return Design(design.name, design.mechanism, baseline.inputs, baseline.method, picks=baseline.picks)


def project_from_text(text: str, faults: Faults) -> Project:
    """Values are left as they are written. What is passed over stays in the sources, and so in a save."""
    if not text.strip():
        raise UserError(Text("The file is empty."))
    data = parse_toml(text)
    _require_format(data)
    _note_unknown(data, ("format", "project", "design"), faults, vital=("design",))
    tables = data.get("design", [])
    if not (isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
        raise InputError("design", Text("Start each design with [[design]], in double brackets."))
    head, sources = split_source(text)
    title_block = _title_block(typed_title_block(head), faults)
    designs = []
    for number, (table, source) in enumerate(zip(tables, sources or [""] * len(tables), strict=True), 1):
        place = design_place(table["name"]) if "name" in table else Text("design {number}", number=number)
        # Designs written as an inline list have no text of their own, in which anything unknown could survive.
        with faults.within(place, all_vital=not source):
            designs.append(_design(table, source, faults))
    return Project(tuple(designs), title_block, text)


def typed_title_block(head: str) -> dict[str, Any]:
    """With its decimals as text, since `revision = 1.10` is not revision 1.1."""
    return _table(tomllib.loads(head, parse_float=str), "project")


def _require_format(data: Mapping[str, Any]) -> None:
    version = data.get("format")
    if version is None:
        raise InputError("format", Text("This key is missing. A project file begins with the line format = 1."))
    if type(version) in (int, float) and version > FORMATS[-1]:
        newer = Text(
            "The file is in format {found}, which is newer than this RopeDesk reads ({known}). Update RopeDesk.",
            found=version,
            known=FORMATS[-1],
        )
        raise UserError(newer)
    if isinstance(version, bool) or version not in FORMATS:
        meant = next((known for known in FORMATS if str(known) == str(version).strip()), FORMATS[0])
        raise InputError(
            "format", Text("“{text}” is not a known format. Write format = {meant}.", text=version, meant=meant)
        )


def _note_unknown(
    table: Mapping[str, Any], known: Collection[str], faults: Faults, vital: Collection[str] = ()
) -> None:
    """A misspelling of a `vital` key would change the answers unseen."""
    for key in table:
        if key not in known:
            faults.add(unknown_name(key, known), vital=most_alike(key, known) in vital)


def _table(parent: Mapping[str, Any], key: str) -> dict[str, Any]:
    table = parent.get(key, {})
    if not isinstance(table, dict):
        raise InputError(key, Text("This must be a table: a heading in brackets, with key = value lines below it."))
    return table


def as_text(value: object) -> str | None:
    """People write `revision = 2` with no quotes. A list or a table is no text."""
    return None if isinstance(value, list | dict) else str(value)


def _text(table: Mapping[str, Any], key: str, faults: Faults) -> str:
    text = as_text(table.get(key, ""))
    if text is None:
        faults.add(InputError(key, _NOT_TEXT).text)
    return text or ""


def _name(table: Mapping[str, Any]) -> str:
    if (name := as_text(table["name"])) is None:
        raise InputError("name", _NOT_TEXT)
    return name


def _title_block(table: Mapping[str, Any], faults: Faults) -> dict[str, str]:
    with faults.within("[project]"):
        _note_unknown(table, TITLE_BLOCK, faults)
        return {key: text for key in TITLE_BLOCK if (text := _text(table, key, faults))}


def _design(table: Mapping[str, Any], source: str, faults: Faults) -> Design:
    if "mechanism" not in table:
        misspelt = [key for key in table if most_alike(key, DESIGN_KEYS) == "mechanism"]
        raise UserError(unknown_name(misspelt[0], DESIGN_KEYS)) if misspelt else InputError("mechanism", _REQUIRED)
    mechanism = find_mechanism(table["mechanism"])
    for key in table:
        if key in mechanism.input_by_key:
            raise InputError(key, Text("An input belongs under the heading [design.inputs]."))
    _note_unknown(table, DESIGN_KEYS, faults, vital=("method", "inputs", "tolerances"))
    if "name" not in table:
        faults.add(InputError("name", _REQUIRED).text)
    return Design(
        name=_name(table) if "name" in table else str(mechanism.title),
        mechanism=mechanism,
        inputs=_table(table, "inputs"),
        method=table.get("method"),
        notes=_text(table, "notes", faults),
        picks=read_picks(mechanism, _table(table, "picks"), faults),
        tolerances=_table(table, "tolerances"),
        baseline=_baseline(mechanism, _table(table, "baseline"), faults) if "baseline" in table else None,
        studies=_studies(_table(table, "studies")),
        source=source,
    )


def _studies(table: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    with located("studies"):
        return {kind: _table(table, kind) for kind in table}


def _baseline(mechanism: Mechanism, table: Mapping[str, Any], faults: Faults) -> Baseline:
    with faults.within("baseline"):
        _note_unknown(table, BASELINE_KEYS, faults, vital=BASELINE_KEYS)
        picks = read_picks(mechanism, _table(table, "picks"), faults)
        return Baseline(_table(table, "inputs"), table.get("method"), picks)


def read_picks(mechanism: Mechanism, table: Mapping[str, Any], faults: Faults) -> dict[str, Pick]:
    picks = {}
    for key in table:
        with faults.noting():
            with faults.within("picks"):
                mechanism.input(key)
                row = _table(table, key)
            with faults.within(f"picks.{key}"):
                _note_unknown(row, PICK_KEYS, faults)
                if row.keys() <= set(PICK_KEYS):
                    picks[key] = _pick(row)
    return picks


def _pick(row: Mapping[str, Any]) -> Pick:
    for key in ("name", "value"):
        if key not in row:
            raise InputError(key, _REQUIRED)
    numbers = {key: value for key, value in row.items() if key != "name"}
    for key, value in numbers.items():
        if type(value) not in (int, float) or not -1e300 < value < 1e300:
            raise InputError(key, Text("“{text}” is not a number.", text=value))
    return Pick(_name(row), **{key: float(value) for key, value in numbers.items()})
