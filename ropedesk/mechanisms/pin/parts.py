"""The hooked pin as a part. Its head's end is at x = 0, and its slot opens upward."""

import math

from ropedesk.base.i18n import Text, tr
from ropedesk.base.resources import data_table
from ropedesk.figures.drawings.data import Path
from ropedesk.figures.drawings.drafting.parts import hexagon
from ropedesk.figures.solids import Prism, Solid, Turned
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.parts import Assembly, Making, Material, Part, require_shape
from ropedesk.mechanisms.parts_sizes import (
    Sizes,
    Toleranced,
    by,
    chamfer,
    diameter,
    edges_note,
    figure,
    least,
    ra,
    whole_up,
)
from ropedesk.mechanisms.pin.catalogues import THREAD_ROWS
from ropedesk.mechanisms.pin.parts_views import pin_views

_HEXAGON_KEYS = (1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 17, 19, 22, 24, 27, 32, 36)  # ISO 2936
_STEELS = ("42CrMo4", "34CrNiMo6", "30CrNiMo8")  # the first that is strong enough is named
_THREADS = [{column: float(value or 0) for column, value in row.items()} for row in THREAD_ROWS]
_LEAST_THREAD = 0.75  # of the shank: the thread's core is then no weaker than the hook


def slot_width(rope: float) -> Toleranced:
    """A new rope may be 8 % oversize."""
    return Toleranced(round(1.08 * rope + 0.1, 2), limits=(0.1, 0))


def hexagon_key(thread: float) -> float:
    return max(size for size in _HEXAGON_KEYS if size <= thread / 2)


def thread_size(row: dict[str, float], tolerance: str) -> Toleranced:
    return Toleranced(row["diameter_mm"], "M", f"×{figure(row['pitch_mm'])}-{tolerance}")


def thread_for(shank: float, part: str) -> dict[str, float]:
    """The largest standard thread that a shank can take."""
    rows = [row for row in _THREADS if _LEAST_THREAD * shank <= row["diameter_mm"] <= shank + 1e-9]
    require_shape(bool(rows), part, Text("no thread from M3 to M100 suits its diameter"))
    return rows[-1]


def hooked_pin(solution: Calculation, key: str, name: str, length: float, seat: float, *notes: str) -> Part:
    """`seat` is the nearest that the nut's face comes to the head's end."""
    d, rope, head = (solution.number(each) for each in ("pin_diameter", "rope_diameter", "head_length"))
    thread, slot = thread_for(d, name), slot_width(rope)
    socket = hexagon_key(thread["diameter_mm"])
    sizes = Sizes(
        length=length,
        shank=diameter(d, "f7", 0.8),
        thread=thread_size(thread, "6g"),
        thread_length=whole_up(length - seat + 2 * thread["pitch_mm"]),
        chamfer=chamfer(math.ceil(6.2 * thread["pitch_mm"]) / 10),  # down to the thread's root
        head=head,
        slot=slot,
        slot_depth=(d + rope) / 2,
        corner=Toleranced(round(0.2 * rope, 1), "R"),
        socket=Toleranced(socket, limits=(0.15, 0.05)),
        socket_depth=whole_up(1.2 * socket),
    )
    require_shape(head > slot.nominal / 2, name, Text("its slot leaves no head"))
    require_shape(head + slot.nominal < length - sizes["thread_length"], name, Text("its thread runs into its slot"))
    strength = tr("Yield strength at least {strength} MPa.", strength=least(solution.number("pin_yield")))
    rounding = tr("Round the slot's edges, and polish its corners. No burr may touch the rope.")
    return Part(
        key=key,
        name=name,
        size=f"M{by(sizes['thread'], length)}",
        material=_steel(solution),
        colour="#c8ccd2",
        solid=Solid(Turned(_outline(sizes)), (_slot(sizes), _socket(sizes))),
        sizes=sizes,
        making=Making(views=pin_views, notes=(strength, rounding, *notes, edges_note()), roughness=ra(3.2)),
    )


def _outline(sizes: Sizes) -> tuple[complex, ...]:
    shank, thread, end, cut = sizes["shank"] / 2, sizes["thread"] / 2, sizes["length"], sizes["chamfer"]
    start = end - sizes["thread_length"]
    shoulder = (complex(start, shank), complex(start, thread)) if thread < shank else ()
    return 0j, shank * 1j, *shoulder, complex(end - cut, thread), complex(end, thread - cut), complex(end)


def _slot(sizes: Sizes) -> Prism:
    radius, corner, half = sizes["shank"] / 2, sizes["corner"], sizes["slot"] / 2
    floor = radius - sizes["slot_depth"]
    right = [complex(half - corner, floor), complex(half, floor + corner), complex(half, radius + 1)]
    points = [sizes["head"] + point for point in (*(-each.conjugate() for each in reversed(right)), *right)]
    return Prism(Path(points, closed=True, sweeps={1: math.pi / 2, 3: math.pi / 2}), "z", -2 * radius, 2 * radius)


def _socket(sizes: Sizes) -> Prism:
    return Prism(hexagon(sizes["socket"]), "x", sizes["length"] - sizes["socket_depth"], sizes["length"] + 1)


def _steel(solution: Calculation) -> Material:
    if pick := solution.picks.get("pin_yield"):
        return Material(pick.name)
    size, strength = solution.number("pin_diameter"), solution.number("pin_yield")
    rows = [row for grade in _STEELS for row in data_table("steels") if row["grade"] == grade]
    for row in rows:
        if float(row["over_mm"]) < size <= float(row["up_to_mm"]) and float(row["yield_mpa"]) >= strength:
            return Material(f"{row['grade']} {row['condition']}", row["standard"])
    return Material(tr("Steel, yield strength {strength} MPa", strength=least(strength)))


def _lone_pin(solution: Calculation) -> Assembly:
    """The calculation gives no length: it takes that of a pin that is fixed in a coupling."""
    d, name = solution.number("pin_diameter"), tr("Pin")
    thread = thread_for(d, name)
    sleeve, plate = 2 * solution.number("head_length") + 2, max(6, whole_up(2 * d / 3))
    # Past the table's nuts, the proportions of its last.
    washer = thread["washer_thickness_mm"] or 0.16 * d
    nuts = thread["nut_height_mm"] + thread["thin_nut_height_mm"] or 1.3 * d
    seat = sleeve + plate + washer
    grip = tr(
        "The length suits a sleeve {sleeve} long, a plate {plate} thick, a washer, a nut and a thin lock nut.",
        sleeve=figure(sleeve),
        plate=figure(plate),
    )
    return Assembly((hooked_pin(solution, "pin", name, whole_up(seat + nuts + 2 * thread["pitch_mm"]), seat, grip),))


PARTS = _lone_pin
