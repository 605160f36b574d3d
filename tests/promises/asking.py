"""Putting a script's questions to RopeDesk. It uses only what is public, so release 1.0.0 runs it too."""

import contextlib
import csv
import io
import json
import re
from pathlib import Path

import numpy as np
from python_calamine import CalamineWorkbook

import ropedesk
from ropedesk.cli.main import main

_BEGINNINGS = {".pdf": b"%PDF", ".dxf": b"  0"}


def ask(question):
    """A command's words, or the arguments of `evaluate`. Files are in the current folder."""
    return _run(question) if isinstance(question, list) else _evaluate(**question)


def _run(words):
    printed = io.StringIO()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(io.StringIO()):
        answer = {"status": main(words)}
    if answer["status"] > 1:
        return answer
    if "--json" in words:
        answer["json"] = json.loads(printed.getvalue())
    elif "--help" in words:
        answer["flags"] = dict.fromkeys(re.findall(r"(?<![\w-])--?[a-z]+\b", printed.getvalue()), True)
    elif words[0] in ("batch", "sweep") and "-o" not in words:
        answer["table"] = _table(csv.reader(io.StringIO(printed.getvalue())))
    if "-o" in words and not answer["status"]:
        answer["table" if words[0] in ("batch", "sweep") else "file"] = _written(Path(words[words.index("-o") + 1]))
    return answer


def _written(path):
    if path.suffix == ".xlsx":
        with CalamineWorkbook.from_path(path) as workbook:
            return _table(workbook.get_sheet_by_index(0).to_python())
    if path.suffix == ".csv":
        return _table(csv.reader(io.StringIO(path.read_text(encoding="utf-8-sig"))))
    if path.suffix == ".ropedesk":
        return _run(["solve", str(path), "--json"])["status"]
    return path.read_bytes().startswith(_BEGINNINGS[path.suffix])


def _table(rows):
    header, *body = rows
    return {"columns": header, "rows": [dict(zip(header, map(_cell, row), strict=True)) for row in body]}


def _cell(content):
    try:
        return float(content)
    except ValueError:
        return content or None


def _evaluate(mechanism, **inputs):
    arrays = {key: np.array(value) if isinstance(value, list) else value for key, value in inputs.items()}
    try:
        results = ropedesk.evaluate(mechanism, **arrays)
    except ValueError as error:
        return {"names": {key: True for key in inputs if key in str(error)}}
    return {"results": {key: np.where(np.isnan(value), None, value).tolist() for key, value in results.items()}}
