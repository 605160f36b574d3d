"""Figures that the headlines, the sizing dialog and the setting sheet all show."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity, shown_unit
from ropedesk.calc.units import INCH, MM
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling import variables as v


class Number:
    """A quantity's number alone, where the unit follows another."""

    def __init__(self, quantity: Quantity) -> None:
        self._quantity = quantity

    def __str__(self) -> str:
        return self._quantity.number


def overall_size(solution: Calculation) -> Text:
    diameter, length = solution.quantity(v.OVERALL_DIAMETER.key), solution.quantity(v.OVERALL_LENGTH.key)
    return Text("Ø{diameter} × {length}", diameter=Number(diameter), length=length)


def on_vernier(length: float, rounded: np.ufunc = np.rint) -> float:
    """To the 0.1 mm or 0.001 in that it reads."""
    step = 0.1 if shown_unit(MM) is MM else INCH.convert(0.001, MM)
    return float(rounded(length / step)) * step


def as_measured(length: float, rounded: np.ufunc = np.rint) -> Quantity:
    return Quantity(on_vernier(length, rounded), MM, 6)
