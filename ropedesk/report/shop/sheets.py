"""What each sheet of the pack holds: the assembly first, then the made parts in the order of their item numbers."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.figures.drawings.workshop.data import Sheet, TitleBlock
from ropedesk.mechanisms.parts import Assembly
from ropedesk.mechanisms.solution import Solution
from ropedesk.report.shop import parts_list


def stamp(solution: Solution) -> tuple[str, str] | None:
    """For a design that does not pass: the warning, and the checks behind it."""
    if solution.verdict is Verdict.PASS:
        return None
    fails = solution.verdict is Verdict.FAIL
    checks = solution.failed_checks(None if fails else solution.mechanism.strict_method)
    names = "; ".join(str(check.label) for check in checks)
    if fails:
        return tr("THIS DESIGN FAILS ITS CHECKS"), tr("Not for manufacture. Failed: {checks}.", checks=names)
    if checks:
        return tr("CAUTION: NOT PROVEN"), tr("It fails by the refined method: {checks}.", checks=names)
    return tr("CAUTION: NOT PROVEN"), tr("The material's strength is not listed for this size.")


def sheets(
    name: str,
    solution: Solution,
    fields: Mapping[str, str],
    assembly: Assembly,
    masses: Sequence[float],
    after: int = 0,
) -> dict[str, Sheet]:
    """By the stem of each one's file; the assembly's is "". `after` more pages follow them."""
    common = TitleBlock(
        name="",
        design=name,
        project=fields.get("title", ""),
        number=fields.get("document_number", ""),
        date=datetime.date.today().isoformat(),
        **{key: fields.get(key, "") for key in ("company", "author", "checked_by", "revision")},
    )
    made: dict[str, Sheet] = {}
    if assembly.views:
        total = sum(part.count * mass for part, mass in zip(assembly.parts, masses, strict=True))
        title = replace(common, name=tr("Assembly drawing"), material="—", count="1", tolerance="—")
        table = parts_list.sheet_table(parts_list.rows(assembly.parts, masses))
        made[""] = Sheet(replace(title, mass=parts_list.mass_text(total)), assembly.views(), assembly.notes, table)
    for item, (part, mass) in enumerate(zip(assembly.parts, masses, strict=True), 1):
        if making := part.making:
            title = replace(
                common,
                name=tr("Item {item}. {part}", item=item, part=part.name) if assembly.views else part.name,
                number=f"{common.number}-{item:02}" if assembly.views and common.number.strip() else common.number,
                material=", ".join(filter(None, (part.material.name, part.material.standard))),
                count=str(part.count),
                mass=parts_list.mass_text(mass),
                tolerance=making.tolerance,
            )
            made[f"{item:02}-{part.key}"] = Sheet(
                title, making.views(part), making.notes, making.table, making.roughness
            )
    return {
        stem: replace(sheet, title=replace(sheet.title, sheet=f"{number} / {len(made) + after}"), stamp=stamp(solution))
        for number, (stem, sheet) in enumerate(made.items(), 1)
    }
