"""Every part of the coupling in its place, with the springs as they are set."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.drafting.geometry import dot, polar
from ropedesk.figures.solids import Place
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.parts import clamps, hubs
from ropedesk.mechanisms.coupling.parts.assembly_views import assembly_views
from ropedesk.mechanisms.parts import Assembly, Part
from ropedesk.mechanisms.parts_sizes import figure
from ropedesk.mechanisms.pin.parts import hooked_pin
from ropedesk.mechanisms.spring.parts import wound_spring


def coupling_assembly(solution: Calculation) -> Assembly:
    value = solution.value
    gap, flange, sleeve, stroke = (value(key) for key in ("flange_gap", "flange_thickness", "sleeve_length", "stroke"))
    free, solid, disc = value("free_length"), value("solid_length"), value("disc_thickness")
    # A failing design may have no setting.
    fitted = solid if math.isnan(value("set_length")) else value("set_length")
    # Seen from the driven side, the driving half turns clockwise when it is the outer one; its pins lead.
    lead = math.radians(solution.number("offset_angle")) * (-1 if solution.inputs["driving_half"] == "outer" else 1)
    driving, driven = hubs.hub(solution, "driving", Place()), hubs.hub(solution, "driven", Place(gap, 0j, -lead, True))
    on_driving, on_driven, ropes = _stations(solution, lead)

    def placed(part: Part, behind: Sequence[float] = (), ahead: Sequence[float] = ()) -> Part:
        """On every pin, pointing away from the gap: this far behind the driving face, and past the driven one."""
        places = [replace(at, x=-x, flipped=True) for x in behind for at in on_driving]
        return replace(part, places=(*places, *(replace(at, x=gap + x) for x in ahead for at in on_driven)))

    deepest_seat = stroke + max(solid, free - value("most_deflection")) + disc
    coating = tr("Coat the shank with dry MoS₂, clear of the slot.")
    long_pin = hooked_pin(
        solution, "driving-pin", tr("Driving pin"), value("driving_pin_length"), deepest_seat, coating
    )
    seat = stroke + value("washer_thickness")
    short_pin = hooked_pin(solution, "driven-pin", tr("Driven pin"), value("driven_pin_length"), seat)
    sleeves = (*on_driving, *(replace(at, x=gap, flipped=True) for at in on_driven))
    deflections = value("least_deflection"), value("most_deflection")
    if deflections[0] > 0.9 * deflections[1]:  # a narrow band of friction
        deflections = deflections[1] / 2, deflections[1]
    spring = wound_spring(solution, deflections, solution.number("pin_diameter"), fitted)
    nuts = flange + fitted + disc, flange + value("washer_thickness")
    parts = (
        driving.half,
        driven.half,
        hubs.bush(driving.half),
        placed(long_pin, behind=[-sleeve]),
        placed(short_pin, ahead=[-sleeve]),
        replace(clamps.sleeve(solution), places=sleeves),
        placed(clamps.disc(solution), behind=[flange + fitted]),
        placed(spring, behind=[flange]),
        replace(clamps.rope(solution), places=tuple(replace(at, x=gap / 2) for at in ropes)),
        placed(clamps.nut(solution, thin=False), nuts[:1], nuts[1:]),
        placed(clamps.nut(solution, thin=True), *([x + value("nut_height")] for x in nuts)),
        placed(clamps.washer(solution), ahead=[flange]),
        *_merged(driving.key, driven.key),
        *_merged(driving.screw, driven.screw),
    )
    return Assembly(parts, partial(assembly_views, solution, parts, lead), _notes(solution))


def _stations(solution: Calculation, lead: float) -> tuple[list[Place], list[Place], list[Place]]:
    """Of the driving pins, the driven pins and the ropes. A slot lies along its rope, and opens inward."""
    count = round(solution.number("rope_count"))
    stations: tuple[list[Place], list[Place], list[Place]] = [], [], []
    for index in range(count):
        angle = math.pi / 2 + (2 * index + 1) * math.pi / count
        first = polar(solution.value("driving_circle") / 2, angle)
        second = polar(solution.value("driven_circle") / 2, angle - lead)
        along = first - second if dot((first - second) * 1j, first) < 0 else second - first
        for places, at in zip(stations, (first, second, (first + second) / 2), strict=True):
            places.append(Place(at=at, turn=cmath.phase(along)))
    return stations


def _merged(first: Part, second: Part) -> tuple[Part, ...]:
    if first.size == second.size:
        return (replace(first, places=first.places + second.places),)
    return first, second


def _notes(solution: Calculation) -> tuple[str, ...]:
    overhang = solution.value("hub_overhang")
    bores = {side: figure(solution.number(f"{side}_shaft")) for side in ("driving", "driven")}
    shafts = tr("Both shafts end flush with the faces of their flanges.")
    if overhang:
        shafts = tr(
            "The driven shaft ends flush with its flange's face, the driving shaft {length} mm short of its own.",
            length=figure(overhang),
        )
    return (
        tr("Pins, keys and set screws are turned into the plane of the section."),
        tr("For shafts of Ø{driving} (driving) and Ø{driven}, k6 or h6, with keyseats to DIN 6885.", **bores),
        shafts,
        tr(
            "A trip throws out the driving pins and their sleeves: fit a closed guard, and keep {length} mm clear "
            "behind the driving flange's face.",
            length=figure(solution.value("ejection_space")),
        ),
        tr("It drives in one direction only. For the other, turn the halves the other way before threading the ropes."),
        tr("Assemble and set it to the setting sheet."),
    )
