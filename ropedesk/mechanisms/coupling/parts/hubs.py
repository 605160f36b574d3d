"""The two halves, with their keys, set screws and the pilot's bush. A half has its face at x = 0 and its hub behind."""

import math
from dataclasses import dataclass, replace

from ropedesk.base.i18n import Text, tr
from ropedesk.figures.drawings.data import Circle, Path
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import polar
from ropedesk.figures.solids import Place, Prism, Solid, Turned
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.parts.views import half_views, ring_views
from ropedesk.mechanisms.parts import Making, Material, Part, require_shape
from ropedesk.mechanisms.parts_sizes import Sizes, Toleranced, by, chamfer, diameter, edges_note, figure, ra, table_row
from ropedesk.mechanisms.pin.parts import thread_for, thread_size

C45 = Material("C45", "EN 10083-2")
_BUSH_WALL, _RING_WALL = 2, 4
_KEY_SHORT_OF_END = 2
_SCREWS = (3, 4, 5, 6, 8, 10, 12, 16)  # of ISO 4029, and their lengths
_SCREW_LENGTHS = (3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60)


@dataclass(frozen=True)
class Hub:
    half: Part
    key: Part
    screw: Part


def hub(solution: Calculation, side: str, place: Place) -> Hub:
    """`side` is `driving` or `driven`. The keyway is on top, midway between two pins."""
    name = tr("Driving half") if side == "driving" else tr("Driven half")
    shaft, count = solution.number(f"{side}_shaft"), round(solution.number("rope_count"))
    length, flange = solution.value(f"{side}_hub_length"), solution.value("flange_thickness")
    outside, key_length = solution.value(f"{side}_hub_diameter"), solution.value(f"{side}_key_length")
    row = table_row("keys", shaft)
    assert row
    width, key_floor = row["width_mm"], shaft / 2 - row["shaft_depth_mm"]
    key_top = key_floor + row["height_mm"]
    screw_at = math.floor(min((length - flange) / 2, _KEY_SHORT_OF_END + key_length / 2))
    wall = outside / 2 - key_top
    screw = max(size for size in _SCREWS if size <= max(3, min(width - 1, 2 * screw_at - 4, wall + 0.5)))
    # DIN 6885-1 widens the tolerance of the keyway's depth with the key.
    depth_tolerance = 0.1 if width <= 6 else 0.2 if width <= 32 else 0.3
    sizes = Sizes(
        length=length,
        flange_thickness=flange,
        flange=diameter(solution.value(f"{side}_flange_diameter")),
        hub=diameter(outside),
        bore=Toleranced(shaft, "Ø", fit="H7", roughness=1.6, datum="A"),
        keyway=Toleranced(width, fit="JS9"),
        keyway_depth=Toleranced(shaft + row["hub_depth_mm"], limits=(depth_tolerance, 0)),
        screw=thread_size(thread_for(screw, name), "6H"),
        screw_at=screw_at,
        pin_circle=Toleranced(solution.value(f"{side}_circle"), "Ø", exact=True),
        pin_holes=Toleranced(solution.number("pin_diameter"), f"{count}× Ø", "", "H8", None, 1.6, position=(0.1, "A")),
        pitch=Toleranced(360 / count, f"{count}× ", "°", exact=True),
        keyway_angle=Toleranced(180 / count, suffix="°"),
        pilot_height=solution.value("flange_gap") - 1,
        **_pilot(solution.value("pilot_diameter"), side),
    )
    room = sizes["pin_circle"] - sizes["pin_holes"] > max(outside, sizes["ring" if side == "driving" else "spigot"])
    require_shape(room, name, Text("its pin holes run into its hub or its pilot"))
    apart = sizes["pin_circle"] * math.sin(math.pi / count) > sizes["pin_holes"]
    require_shape(apart, name, Text("its pin holes run into each other"))
    key = _key(width, row["height_mm"], key_length, key_floor, _KEY_SHORT_OF_END - length)
    screw_length = max(each for each in _SCREW_LENGTHS if each <= max(wall, screw))
    set_screw = _set_screw(screw, screw_length, key_top, screw_at - length)
    half = _half(f"{side}-half", name, sizes, count, "#5b8fc7" if side == "driving" else "#7fae7a")
    return Hub(replace(half, places=(place,)), _moved(key, place), _moved(set_screw, place))


def _pilot(pilot: float, side: str) -> dict[str, Toleranced]:
    if side == "driven":
        return {"spigot": diameter(pilot, "f7", 0.8), "chamfer": chamfer(0.5)}
    seat = pilot + 2 * _BUSH_WALL
    return {"ring_bore": diameter(seat, "H7", 1.6), "ring": diameter(seat + 2 * _RING_WALL)}


def _half(key: str, name: str, s: Sizes, count: int, colour: str) -> Part:
    back, flange, high = -s["length"], -s["flange_thickness"], s["pilot_height"]
    bore, hub, rim = s["bore"] / 2, s["hub"] / 2, s["flange"] / 2
    if "ring" in s:
        seat, ring = s["ring_bore"] / 2, s["ring"] / 2
        pilot = [(0, bore), (0, seat), (high, seat), (high, ring), (0, ring)]
        turning = tr("Turn the bore, the ring's bore and the flange's face in one setting.")
    else:
        spigot, cut = s["spigot"] / 2, s["chamfer"]
        pilot = [(high, bore), (high, spigot - cut), (high - cut, spigot), (0, spigot)]
        turning = tr("Turn the bore, the spigot and the flange's face in one setting.")
    corners = [(back, bore), *pilot, (0, rim), (flange, rim), (flange, hub), (back, hub)]
    keyway = parts.rectangle(-s["keyway"] / 2, complex(s["keyway"] / 2, s["keyway_depth"] - bore))
    centres = [polar(s["pin_circle"] / 2, math.pi / 2 + (2 * index + 1) * math.pi / count) for index in range(count)]
    cuts = (
        Prism(keyway, "x", back - 1, high + 1 if "spigot" in s else 1),
        Prism(Circle(complex(back + s["screw_at"]), s["screw"] / 2), "y", 0.9 * bore, hub + 1),
        *(Prism(Circle(centre, s["pin_holes"] / 2), "x", flange - 1, 1) for centre in centres),
    )
    notes = turning, tr("The keyway runs right through, midway between two pin holes."), edges_note()
    return Part(
        key=key,
        name=name,
        size=f"Ø{by(s['flange'], high - back)}",
        material=C45,
        colour=colour,
        solid=Solid(Turned(tuple(complex(*corner) for corner in corners)), cuts),
        sizes=s,
        making=Making(views=half_views, notes=notes, roughness=ra(3.2)),
    )


def _key(width: float, height: float, length: float, floor: float, start: float) -> Part:
    """Its solid starts at the origin, so that equal keys are one part."""
    half = width / 2
    corners = [complex(half, -half), complex(length - half, -half), complex(length - half, half), complex(half, half)]
    return Part(
        key="key",
        name=tr("Parallel key"),
        size=f"A {by(width, height, length)}",
        material=Material("C45"),
        standard="DIN 6885",
        colour="#55595f",
        solid=Solid(Prism(Path(corners, closed=True, sweeps={1: math.pi, 3: math.pi}), "y", 0, height)),
        places=(Place(start, floor * 1j),),
    )


def _set_screw(thread: float, length: float, tip: float, x: float) -> Part:
    return Part(
        key="set-screw",
        name=tr("Set screw"),
        size=f"M{by(thread, length)}",
        material=Material(tr("Steel, class {grade}", grade="45H")),
        standard="ISO 4029",
        colour="#33363b",
        solid=Solid(Prism(Circle(0j, thread / 2), "y", 0, length)),
        places=(Place(x, tip * 1j),),
    )


def _moved(part: Part, half: Place) -> Part:
    """From its place on a half, to its place in the coupling."""
    (own,) = part.places
    x = half.x - own.x if half.flipped else half.x + own.x
    return replace(part, places=(Place(x, own.at * polar(1, half.turn), half.turn, half.flipped),))


def bush(driving: Part) -> Part:
    outside, length = driving.sizes["ring_bore"], driving.sizes["pilot_height"]
    sizes = Sizes(
        length=length, outside=diameter(outside, "k6", 1.6), bore=diameter(outside - 2 * _BUSH_WALL, "H8", 0.8)
    )
    notes = (
        tr("Press it into the ring of the driving half, with a retaining compound."),
        tr(
            "Leave stock in the bore, and finish it to {size} once fitted, true to the half's own bore.",
            size=f"Ø{figure(sizes['bore'])} H8",
        ),
        tr("Chamfer the outer edges 0.5 × 45°, and break the inner ones."),
    )
    return Part(
        key="bush",
        name=tr("Pilot bush"),
        size=f"Ø{by(outside, length)}",
        material=Material(tr("Bronze {grade}", grade="CuSn8"), "EN 12163", 8800),
        colour="#c98f3d",
        solid=Solid(Turned.tube(sizes["bore"], outside, length)),
        sizes=sizes,
        making=Making(views=ring_views, notes=notes, roughness=ra(3.2)),
    )
