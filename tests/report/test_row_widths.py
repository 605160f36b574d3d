"""Formulas are broken into rows by estimated widths. Here typst measures the real ones."""

import json

import pytest
import typst

from ropedesk.base.resources import resource
from ropedesk.base.typesetting import FONTS
from ropedesk.calc.display import displaying
from ropedesk.calc.typeset import OUTCOME_WIDTH
from ropedesk.report.calculation import method_lines
from tests.cases import CASES, solve_case

_MEASURE = b"""
#import "/steps.typ": *
#show: base-style.with(10pt)
#show: math-style.with(10pt)
#context [#metadata(data.formulas.map(source => measure(formula(source)).width.pt() / 10)) <widths>]
"""


def _widths(formulas):
    data = {"formulas": formulas, "words": {}, "colours": {"line": "#000", "text": "#000"}, "language": "en"}
    data["fonts"] = FONTS
    fonts = typst.Fonts(include_system_fonts=False, font_paths=[resource("fonts")])
    compiler = typst.Compiler(_MEASURE, resource("report"), fonts, True, {"data": json.dumps(data)})
    return json.loads(compiler.query("<widths>", field="value", one=True))


@pytest.mark.parametrize(("language", "units", "room"), [("en", "si", 39), ("uk", "us", 39), ("uk", "us", 23.9)])
def test_no_row_is_wider_than_its_room(language, units, room):
    rooms = {}
    with displaying(language, units):
        for solution in map(solve_case, CASES):
            for line in (line for method in solution.outcomes for line in method_lines(solution, method, room)):
                for source in filter(None, (line.math, line.equation)):
                    rooms[source] = room - OUTCOME_WIDTH * (line.kind == "check")
    longest = sorted(rooms, key=len)[len(rooms) // 2 :]
    assert [source for source, width in zip(longest, _widths(longest), strict=True) if width > rooms[source]] == []
