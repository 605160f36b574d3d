"""The sizes in which things are sold."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.base.resources import data_table
from ropedesk.calc.declarations import Catalogue, Pick
from ropedesk.calc.display import format_number
from ropedesk.calc.numeric import Num, next_in_table
from ropedesk.calc.units import UNITS


class Series:
    """A row of `series.csv`, rising."""

    def __init__(self, row: dict[str, str]) -> None:
        self.unit = UNITS[row["unit"]]
        self.listed: Num = np.array(row["values"].split(), float)
        self._si = self.unit.to_si(self.listed)
        self._si_then_none = np.append(self._si, np.nan)

    def at_least(self, value: Num) -> Num:
        """The next size, in SI as `value` is; NaN past the last."""
        size: Num = self._si_then_none[next_in_table(self._si, value)]
        return size

    def catalogue(self, key: str, title: Text, name: str) -> Catalogue:
        """`name` is a pattern such as "Ø{size}" or "{size} {unit}"."""

        def groups() -> dict[str, list[Pick]]:
            sizes = {format_number(size): size for size in self.listed.tolist()}
            return {"": [Pick(name.format(size=text, unit=self.unit.label), size) for text, size in sizes.items()]}

        return Catalogue(key, title, groups, standard=True)


_SERIES = {row["series"]: Series(row) for row in data_table("series")}
ROPE_DIAMETERS = _SERIES["rope_diameter"]
KEY_LENGTHS = _SERIES["key_length"]
CYLINDER_BORES = _SERIES["cylinder_bore"]
MOTOR_POWERS = _SERIES["motor_power"]

STOCK_ROPES = ROPE_DIAMETERS.catalogue("rope_diameters", Text("Stock ropes"), "Ø{size}")
