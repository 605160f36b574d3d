"""The bought-in parts, from the shipped tables: each thread's nuts and washer, and each shaft's key."""

from functools import cache
from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.base.resources import data_table
from ropedesk.calc.declarations import Catalogue, Pick
from ropedesk.calc.numeric import Mask, Num, at_most, next_in_table
from ropedesk.calc.units import MM
from ropedesk.mechanisms.pin.catalogues import CONSTRUCTIONS, THREAD_ROWS, thread_name
from ropedesk.mechanisms.stock import KEY_LENGTHS, MOTOR_POWERS


class Fasteners(NamedTuple):
    """A row of `threads.csv`, in SI."""

    diameter: Num
    pitch: Num
    nut_height: Num
    nut_across_flats: Num
    thin_nut_height: Num
    washer_outside: Num
    washer_thickness: Num


class Key(NamedTuple):
    """A row of `keys.csv`, in SI."""

    up_to: Num
    width: Num
    height: Num
    shaft_depth: Num
    hub_depth: Num
    shortest: Num


def _columns(rows: list[dict[str, str]], names: tuple[str, ...]) -> Num:
    return MM.to_si(np.array([[float(row[f"{name}_mm"]) for row in rows] for name in names]))


_WITH_NUTS = [row for row in THREAD_ROWS if row["nut_height_mm"]]
PIN_SIZES_MM = np.array([float(row["diameter_mm"]) for row in _WITH_NUTS])
_FASTENERS = _columns(_WITH_NUTS, Fasteners._fields)
_KEYS = _columns(list(data_table("keys")), Key._fields)
_LONGEST_KEY = MM.to_si(KEY_LENGTHS.listed[-1])


def _row(table: Num, size: Num) -> Num:
    return table.take(next_in_table(table[0], size), axis=1, mode="clip")


def fasteners_for(pin_diameter: Num) -> Fasteners:
    return Fasteners(*_row(_FASTENERS, pin_diameter))


def is_thread(pin_diameter: Num) -> Mask:
    listed = _row(_FASTENERS[:1], pin_diameter)[0]
    return at_most(listed, pin_diameter) & at_most(pin_diameter, listed)


def key_for(shaft: Num) -> Key:
    return Key(*_row(_KEYS, shaft))


def key_length(key: Key, bearing_length: Num) -> Num:
    """The next stock length; its round ends, a width together, bear nothing."""
    return KEY_LENGTHS.at_least(np.minimum(np.maximum(bearing_length + key.width, key.shortest), _LONGEST_KEY))


@cache
def _breaking_force_factors() -> list[float]:
    return [float(row["breaking_force_factor"]) for row in data_table("ropes")]


def _ropes() -> dict[str, list[Pick]]:
    named = CONSTRUCTIONS.groups()[""]
    return {"": [Pick(rope.name, factor) for rope, factor in zip(named, _breaking_force_factors(), strict=True)]}


_PINS = [Pick(thread_name(size), float(size)) for size in PIN_SIZES_MM]
PINS = Catalogue("threads", Text("Standard threads"), lambda: {"": _PINS}, standard=True)
ROPE_STRENGTHS = Catalogue("rope_strengths", Text("Rope constructions"), _ropes)
MOTORS = MOTOR_POWERS.catalogue("motor_powers", Text("Usual motors"), "{size} {unit}")
