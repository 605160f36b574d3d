"""A part's sizes with their tolerances, in millimetres whatever the display units."""

import math
from dataclasses import dataclass, replace
from functools import cache

from ropedesk.base.i18n import tr
from ropedesk.base.resources import data_table
from ropedesk.calc.display import format_number, localize
from ropedesk.figures.drawings.data import Size

_table = cache(data_table)


def figure(value: float) -> str:
    """To the micrometre."""
    return format_number(round(value, 3), 9)


def whole_up(length: float) -> float:
    return float(math.ceil(length - 1e-9))


def least(strength: float) -> str:
    """A strength to ask for, in whole megapascals."""
    return figure(whole_up(strength))


def by(*sizes: float) -> str:
    return " × ".join(map(figure, sizes))


def ra(micrometres: float) -> str:
    return f"Ra {figure(micrometres)}"


def table_row(table: str, size: float) -> dict[str, float] | None:
    """The row of `fits` or `keys` for a size; the first holds down to its own lower end."""
    for row in _table(table):
        if size <= float(row["up_to_mm"]):
            return {column: float(value) for column, value in row.items()}
    return None


@dataclass(frozen=True)
class Toleranced:
    nominal: float
    prefix: str = ""
    suffix: str = ""
    fit: str = ""  # of ISO 286
    limits: tuple[float, float] | None = None  # the upper and the lower deviation, where no fit gives them
    roughness: float | None = None  # Ra in micrometres
    exact: bool = False
    datum: str = ""
    position: tuple[float, str] | None = None  # the diameter of the zone in which it must lie, and the datum

    @property
    def deviations(self) -> tuple[float, float] | None:
        if self.fit and (row := table_row("fits", self.nominal)):
            return row[f"{self.fit}_upper_um"] / 1000, row[f"{self.fit}_lower_um"] / 1000
        return self.limits


def diameter(nominal: float, fit: str = "", roughness: float | None = None) -> Toleranced:
    return Toleranced(nominal, "Ø", fit=fit, roughness=roughness)


def chamfer(length: float) -> Toleranced:
    return Toleranced(length, suffix=" × 45°")


def reference(nominal: float, prefix: str = "") -> Toleranced:
    """A size that follows from the others."""
    return Toleranced(nominal, f"({prefix}", ")")


class Sizes:
    """By name: `sizes["bore"]` is the nominal size, and `sizes.said("bore")` what its dimension says."""

    def __init__(self, **sizes: float | Toleranced) -> None:
        self.toleranced = {key: s if isinstance(s, Toleranced) else Toleranced(s) for key, s in sizes.items()}

    def __getitem__(self, key: str) -> float:
        return self.toleranced[key].nominal

    def __contains__(self, key: str) -> bool:
        return key in self.toleranced

    def said(self, key: str) -> Size:
        size = self.toleranced[key]
        suffix = size.suffix + f" {size.fit}" * bool(size.fit)
        said = Size((), figure(size.nominal), (key,), size.prefix, suffix, exact=size.exact, datum=size.datum)
        if size.roughness:
            said = replace(said, roughness=ra(size.roughness))
        if size.position:
            said = replace(said, position=(f"Ø{figure(size.position[0])}", size.position[1]))
        if (deviations := size.deviations) is None:
            return said
        upper, lower = (_deviation(each, 3 if size.fit else 1) for each in deviations)
        if deviations[0] != -deviations[1]:
            return replace(said, deviations=(upper, lower))
        both = upper.replace("+", "±")
        return replace(said, suffix=f"{suffix} ({both})" if size.fit else f"{suffix} {both}")


def _deviation(value: float, decimals: int) -> str:
    whole, _, fraction = f"{value:+.4f}".partition(".")
    return localize(f"{whole}.{fraction.rstrip('0'):0<{decimals}}").replace("-", "−") if value else "0"


def edges_note() -> str:
    return tr("Break sharp edges 0.2 to 0.4. Inside corners R0.4 at most.")
