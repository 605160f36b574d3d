"""Page one: the title block, each design's verdict and headline answers, and what the report rests on."""

import datetime
from collections import Counter
from collections.abc import Sequence
from typing import Any

from ropedesk.base.i18n import Text, tr
from ropedesk.base.version import __version__
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.mechanisms.solution import Solution
from ropedesk.project.document import TITLE_BLOCK, Project
from ropedesk.report.setting_sheet import setting_data
from ropedesk.report.uncovered import never_checked, unchecked_items

_VERDICT_MARKS = {Verdict.PASS: "good", Verdict.CAUTION: "warn", Verdict.FAIL: "bad"}
_SEVERITIES = {"error": ("bad", Text("Fails")), "warning": ("warn", Text("Warning"))}
_MOST_AT_A_GLANCE = 5  # more designs than this get a count of their verdicts


def shortened(text: str, length: int) -> str:
    """For a running head, which has one line."""
    line = " ".join(text.split())
    return line if len(line) <= length else line[: length - 1].rstrip() + "…"


def front_matter(project: Project, solutions: Sequence[Solution]) -> dict[str, Any]:
    given = {key: project.title_block.get(key, "").strip() for key in TITLE_BLOCK}
    title, date = given["title"] or tr("Untitled project"), datetime.date.today().isoformat()
    revision = given["revision"] and tr("rev. {revision}", revision=shortened(given["revision"], 10))
    footer = f"RopeDesk {__version__}", date, shortened(given["document_number"], 28), revision
    return {
        "title": title,
        "short_title": shortened(title, 44),
        "date": date,
        "footer": "  ·  ".join(filter(None, footer)),
        "title_block": {key: {"label": label, "value": given[key]} for key, label in TITLE_BLOCK.items()},
        "tally": _tally(solutions) if len(solutions) > _MOST_AT_A_GLANCE else "",
        "basis": _basis(solutions),
    }


def _tally(solutions: Sequence[Solution]) -> str:
    counts = Counter(solution.verdict for solution in solutions)
    return tr(
        "Designs: {count}. Pass: {passing}. Caution: {cautions}. Fail: {failing}.",
        count=len(solutions),
        passing=counts[Verdict.PASS],
        cautions=counts[Verdict.CAUTION],
        failing=counts[Verdict.FAIL],
    )


def _basis(solutions: Sequence[Solution]) -> list[str]:
    two_methods = tr(
        "Published figures follow a paper's formulas; refined ones work the same hardware from statics and dynamics. "
        "Fail: a check of the design's own method fails. Caution: those hold, but a refined check fails. "
        "Pass: the refined checks hold too."
    )
    return [
        *([two_methods] if any(len(solution.outcomes) > 1 for solution in solutions) else []),
        tr("No method has been compared with a physical test."),
        tr("Catalogue values are quoted from public tables, not from the standards themselves."),
    ]


def card(number: int, name: str, solution: Solution) -> dict[str, Any]:
    methods, reason = list(solution.outcomes), str(solution.reason)
    notes = [note for note in solution.messages if str(note.text) != reason]
    if solution.verdict is Verdict.FAIL and solution.remedy:
        reason = tr("{reason} Remedy: {cure}.", reason=reason, cure=solution.remedy.cure)
    kind = tr(
        "{mechanism} · Method: {method}", mechanism=solution.mechanism.title, method=METHOD_LABELS[solution.method]
    )
    return {
        "number": str(number),
        "name": name,
        "short_name": shortened(name, 28),
        "kind": kind,
        "verdict": (_VERDICT_MARKS[solution.verdict], solution.verdict.label),
        "reason": reason,
        "messages": [(*_SEVERITIES[note.severity], note.text) for note in notes if note.severity != "note"],
        "remarks": [note.text for note in notes if note.severity == "note"],
        "setting": setting_data(name, solution),
        "unchecked": unchecked_items(solution),
        "never_checked": never_checked(solution),
        "methods": [METHOD_LABELS[method] for method in methods],
        "chosen": [method == solution.method for method in methods],
        "headlines": [
            (line.label, [(str(line.figures[m].main), str(line.figures[m].detail or "")) for m in methods])
            for line in solution.headlines
        ],
    }
