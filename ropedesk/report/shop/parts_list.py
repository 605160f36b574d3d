"""The parts list, as a table on the assembly sheet and as CSV and XLSX."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from ropedesk.base.i18n import tr
from ropedesk.calc.display import format_number
from ropedesk.exchange.tables.writing.table import write_table
from ropedesk.figures.drawings.workshop.data import Column, Table
from ropedesk.mechanisms.parts import Part

HEADERS = "item", "part", "count", "size", "material", "standard", "mass [kg]"
_Row = tuple[int, str, int, str, str, str, float]


def mass_text(mass: float) -> str:
    return format_number(mass, 3 if mass >= 0.01 else 2)


def rows(parts: Sequence[Part], masses: Sequence[float]) -> list[_Row]:
    return [
        (item, p.name, p.count, p.size, p.material.name, p.standard or p.material.standard, mass)
        for item, (p, mass) in enumerate(zip(parts, masses, strict=True), 1)
    ]


def sheet_table(listed: Sequence[_Row]) -> Table:
    columns = (
        Column(tr("Item"), 11, True),
        Column(tr("Part name"), 36),
        Column(tr("Count"), 13, True),
        Column(tr("Dimensions"), 39),
        Column(tr("Material"), 43),
        Column(tr("To standard"), 22),
        Column(tr("kg each"), 16, True),
    )
    return Table(columns, tuple((*map(str, row[:-1]), mass_text(row[-1])) for row in listed))


def table_files(listed: Sequence[_Row]) -> dict[str, bytes]:
    """The CSV is plain in either language, for a script; a spreadsheet's user has the XLSX."""
    rounded = [(*row[:-1], float(f"{row[-1]:.4g}")) for row in listed]
    with tempfile.TemporaryDirectory(prefix="ropedesk-") as folder:
        paths = Path(folder, "parts.csv"), Path(folder, "parts.xlsx")
        for path in paths:
            write_table(HEADERS, rounded, path, plain=True)
        return {path.name: path.read_bytes() for path in paths}
