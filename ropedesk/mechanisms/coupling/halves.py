"""The two halves, each a flange with a keyed hub. One set of formulas serves both, under each one's own symbols."""

import inspect
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Variable
from ropedesk.calc.formula import formula, relation
from ropedesk.calc.model import Inputs
from ropedesk.calc.numeric import Num
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.units import MM
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.coupling import variables as v
from ropedesk.mechanisms.coupling.catalogues import Key, key_for, key_length

_Function = TypeVar("_Function", bound=Callable[..., Any])
FROM_KEY_TABLE = Text("Of the parallel key for this shaft (DIN 6885).")
_STOCK_LENGTH = Text("The next stock length that also holds the key's two round ends.")


class Half:
    def __init__(self, name: str, number: int) -> None:
        self.name, self._number = name, number
        self.flange_diameter = formula(self.own("flange_diameter"))(self._numbered(eq.flange_diameter))
        self.hub_diameter = formula(self.own("hub_diameter"))(self._numbered(eq.hub_diameter))
        self.bearing_length = formula(self.own("bearing_length"))(self._numbered(eq.bearing_length))
        self.mass = formula(self.own("mass"))(self._numbered(eq.half_mass))
        self.neighbours_clear = relation(MM)(self._numbered(eq.neighbours_clear))
        self.hub_clears = relation(MM)(self._numbered(eq.hub_clears))
        self.key_bears = relation(MM)(self._numbered(eq.key_bears))

    def own(self, key: str) -> Variable:
        """`own("hub_length")` is the variable `driving_hub_length` of the driving half."""
        variable: Variable = getattr(v, f"{self.name}_{key}".upper())
        return variable

    def _numbered(self, function: _Function) -> _Function:
        """The same function with this half's number for the `j` in its symbols."""
        signature = inspect.signature(function)
        renamed = [p.replace(name=p.name.replace("_j", f"_{self._number}")) for p in signature.parameters.values()]
        numbered: Any = partial(function)
        numbered.__signature__ = signature.replace(parameters=renamed)
        return numbered  # type: ignore[no-any-return]

    def size(self, sheet: Sheet, x: Inputs, shaft: Num, circle: Num, room: Num) -> Key:
        """The flange, the hub's diameter and the key, with their checks."""
        sheet.step(self.flange_diameter, circle, room)
        D_h = sheet.step(self.hub_diameter, shaft)
        sheet.check(v.NEIGHBOURS_FIT, self.neighbours_clear, room, circle, x["rope_count"])
        sheet.check(v.HUB_ROOM, self.hub_clears, D_h, room, circle)
        key = key_for(shaft)
        sheet.state(self.own("key_width"), key.width, FROM_KEY_TABLE)
        h_k = sheet.state(self.own("key_flank"), key.height - key.shaft_depth, FROM_KEY_TABLE)
        l_b = sheet.step(self.bearing_length, sheet.values[v.TRIP_TORQUE_HIGH.key], shaft, h_k, x["key_pressure"])
        sheet.check(v.KEYS, self.key_bears, l_b, shaft)
        sheet.state(self.own("key_length"), key_length(key, l_b), _STOCK_LENGTH)
        return key

    def weigh(self, sheet: Sheet, x: Inputs, shaft: Num, delta: Num) -> Num:
        D_f, D_h, l_h = (sheet.values[self.own(key).key] for key in ("flange_diameter", "hub_diameter", "hub_length"))
        return sheet.step(self.mass, D_f, shaft, x["rope_count"], x["pin_diameter"], delta, D_h, l_h)


DRIVING, DRIVEN = Half("driving", 1), Half("driven", 2)
