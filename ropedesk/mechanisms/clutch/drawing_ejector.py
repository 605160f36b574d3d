"""A section through one spring-loaded pin, along its rope. The flange's face is at x = 0."""

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import DOWN, LEFT, UP, Annotation, Callout, Flag, Linear, Path, Shape, View
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, PHANTOM
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.clutch import variables as v
from ropedesk.mechanisms.clutch.trip import Instant
from ropedesk.mechanisms.drawing_aids import fault, fault_pen, mark_fault, size, stated

# Illustrative, in sleeve diameters.
_FITTED_LENGTH, _WASHER, _NUT, _STICKOUT, _FLANGE = 1.15, 0.1, 0.45, 0.18, 0.85
_ACTIVE_COILS = 4.5
_MASS_KEYS = ("moving_mass", "pin_yield")
_SPRING_KEYS = ("spring_mass", "spring_diameter")


def ejector_view(solution: Calculation, now: Instant) -> View:
    d, sleeve, flange = (solution.number(key) for key in ("sleeve_diameter", "sleeve_length", "flange_thickness"))
    deflection, stroke = solution.number("spring_deflection"), solution.value("stroke")
    pin, rope, coil = (solution.number(f"{key}_diameter") for key in ("pin", "rope", "spring"))
    pin /= 2
    wire = min(0.14 * d, coil / 5, max(0.05 * d, coil / 2 - 1.05 * pin))  # illustrative
    disc = max(0.55 * d, coil / 2, 1.75 * pin)
    edge = max(_FLANGE * d, 1.1 * disc)
    rope_axis = -sleeve + min(1.5 * rope, sleeve / 2)
    fitted = flange + _FITTED_LENGTH * d
    seat = fitted + now.thrown
    nut = seat + _WASHER * d
    end = nut + (_NUT + _STICKOUT) * d
    # At rest the drawing keeps room for the pin's whole flight, so that the slider does not change the scale.
    farthest = max(end - now.thrown + min(stroke, deflection), fitted + deflection) + 0.1 * d

    wall = complex(0, pin), complex(flange, edge)
    slot = rope_axis + now.thrown
    found = fault(solution, v.SPRING_STROKE)
    coils = seat - flange, wire, coil - wire, _ACTIVE_COILS
    spring = parts.coil_spring(*coils, 2 * pin, fault_pen(found) if found else FINE_OUTLINE, _SPRING_KEYS)
    moving: list[Shape] = [
        Path(parts.rectangle(complex(now.thrown - sleeve, -pin), complex(seat, pin)).points, closed=True, fill="tint"),
        parts.rectangle(complex(seat, -disc), complex(nut, disc)),
        *parts.nut(nut, _NUT * d, 3 * pin),
        *parts.threaded_end(nut + _NUT * d, end, pin, 0.16 * pin),
    ]
    for shape in moving:
        shape.keys = _MASS_KEYS
    # The far wall of the bore shows where the pin has left it.
    bore_edges = -sleeve, rope_axis - rope / 2, rope_axis + rope / 2, 0
    bared = [x for x in bore_edges if x < now.thrown - sleeve]
    rope_end, rope_break = complex(rope_axis, d / 2 - now.slid), complex(rope_axis, -edge - 0.1 * d)
    shapes: list[Shape] = [
        *parts.both_sides(
            parts.rectangle(complex(-sleeve, pin), complex(rope_axis - rope / 2, d / 2), FINE_OUTLINE),
            parts.rectangle(complex(rope_axis + rope / 2, pin), UP * d / 2, hatch="\\", keys=("sleeve_mass",)),
            parts.rectangle(*wall, None, "/"),
            Path([UP * edge, wall[0], complex(flange, pin), wall[1]], keys=("guide_friction",)),
            parts.break_line(UP * edge, wall[1]),
        ),
        *(parts.line(complex(x, -pin), complex(x, pin), FINE_OUTLINE) for x in bared),
        *moving,
        parts.rectangle(complex(slot - rope / 2, -pin), complex(slot + rope / 2, pin), FINE_OUTLINE),
        *parts.rope_lengthwise(rope_break, rope_end, rope, ("rope_friction", "rope_diameter", "rope_grade")),
        *(parts.moved(shape, shift=flange) for shape in spring),
        parts.line(complex(fitted + deflection, -disc), complex(fitted + deflection, disc), PHANTOM),
        parts.line(-sleeve - 0.1 * d, farthest, CENTRE),
    ]
    wires = parts.coil_centres(*coils)[0]
    free = complex(fitted + deflection, disc)
    annotations: list[Annotation] = [
        Linear(complex(-sleeve, d / 2), UP * edge, UP, size(solution, "sleeve_length")),
        Linear(UP * edge, wall[1], UP, size(solution, "flange_thickness")),
        Linear(complex(-sleeve, d / 2), wall[1], UP, size(solution, "stroke"), lane=2),
        Linear(complex(fitted, -disc), free.conjugate(), DOWN, size(solution, "spring_deflection")),
        Linear(complex(-sleeve, -d / 2), complex(-sleeve, d / 2), LEFT, size(solution, "sleeve_diameter", "Ø")),
        Callout(complex(end - 0.2 * pin, pin), size(solution, "pin_diameter", "Ø").label, 1 + 2j, ("pin_diameter",)),
        Callout(
            flange + wires[5] + UP * wire / 2, size(solution, "spring_diameter", "Ø").label, 1 + 1j, _SPRING_KEYS[1:]
        ),
        Callout(rope_break, size(solution, "rope_diameter", "Ø").label, -0.5 - 1j, ("rope_diameter",)),
        Callout(flange + wires[6] + DOWN * wire / 2, stated(solution, "spring_rate"), -0.5 - 1j, ("spring_rate",)),
    ]
    if found:
        annotations.append(Flag(flange + wires[9], found))
    view = View(tr("Spring-loaded pin"), shapes, annotations, room=(8, 52, 8, 8), weight=1.0)
    rim = parts.rectangle(complex(-sleeve, pin), UP * d / 2)
    mark_fault(view, solution, v.SLEEVE_WALL, complex(-sleeve, d / 2), -1 + 1j, *parts.both_sides(rim))
    mark_fault(view, solution, v.ROPE_INTACT, complex(rope_axis, -pin), -1 - 1j, parts.line(rope_break, rope_end))
    hook = parts.rectangle(complex(slot - rope / 2, -pin), complex(slot + rope / 2, pin))
    mark_fault(view, solution, v.SLOT_SECTION, complex(slot + rope / 2), 1 - 1j, hook)
    return view
