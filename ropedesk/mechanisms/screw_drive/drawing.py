"""The end view of the three rollers about the link's axis, the forces on the link, and the grooves in mesh."""

import math

from ropedesk.base.i18n import tr
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.numeric import below
from ropedesk.calc.units import DEG
from ropedesk.figures.drawings.data import (
    DOWN,
    UP,
    Angular,
    Annotation,
    Circle,
    Diameter,
    Drawing,
    Flag,
    Force,
    Linear,
    Path,
    Shape,
    Turn,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import polar
from ropedesk.figures.drawings.pens import CENTRE, THIN
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.drawing_aids import fault, fault_pen, mark_fault, size, stated, units_note
from ropedesk.mechanisms.mechanism import DrawingSpec
from ropedesk.mechanisms.screw_drive import variables as v
from ropedesk.mechanisms.screw_drive.drawing_grooves import grooves_view

_LONGEST_ARROW = 1.8  # in radii of the link


def _end_view(solution: Calculation) -> View:
    link, roller = solution.number("link_diameter") / 2, solution.number("roller_diameter") / 2
    contact, gamma = solution.value("contact_radius"), DEG.to_si(solution.number("press_angle"))
    # The rollers stand on the link's outside, as the check of their fit takes them.
    distance, toward_driven = link + roller, DOWN * polar(1, -gamma)
    top, driven, idle = UP * distance, toward_driven * distance, DOWN * polar(distance, gamma)
    shapes: list[Shape] = [
        Circle(driven, roller, fill="shade", keys=("roller_diameter",)),
        Circle(top, roller),
        Circle(idle, roller),
        Circle(0j, link, fill="tint", keys=("link_diameter",)),
        *(parts.line(0j, centre, CENTRE) for centre in (driven, idle)),
        parts.line(UP * (distance + 1.1 * roller), DOWN * distance, CENTRE),
        *(shape for centre in (driven, idle) for shape in parts.cross(centre, 0.2 * roller)),
        parts.line(top - 0.2 * roller, top + 0.2 * roller, CENTRE),
    ]
    annotations: list[Annotation] = [
        Angular(0j, -math.pi / 2, gamma, distance - 0.25 * roller, size(solution, "press_angle")),
        Diameter(top, roller, 0.6, size(solution, "roller_diameter", "Ø")),
        Diameter(0j, link, 2.5, size(solution, "link_diameter", "Ø")),
        Turn(driven, 0.8 * roller, -0.9, -1.4, size(solution, "roller_speed").name, ("roller_speed",)),
    ]
    if contact < link:
        shapes.append(Circle(0j, contact, THIN, keys=("contact_diameter",)))
        annotations.append(Diameter(0j, contact, 0.7, size(solution, "contact_diameter", "Ø")))

    if found := fault(solution, v.ROLLERS_FIT):
        pairs = sorted([(driven, idle), (top, driven), (top, idle)], key=lambda pair: abs(pair[0] - pair[1]))
        # The closest pair is at fault even if it only touches.
        for first, second in [pairs[0], *(p for p in pairs[1:] if below(abs(p[0] - p[1]), 2 * roller))]:
            shapes.append(parts.overlap(first, second, roller, fault_pen(found)))
        middle = sum(pairs[0]) / 2
        annotations.append(Flag(middle, found, middle))
    view = View(tr("End view"), shapes, annotations, room=(6, 18, 6, 2))
    patch = Path([toward_driven * polar(link, angle) for angle in (-0.6, 0.6)], sweeps={0: 1.2})
    mark_fault(view, solution, v.NO_SLIP, toward_driven * link, -1 + 0.5j, patch)
    mark_fault(view, solution, v.NOT_CRUSHED, UP * link, 1 + 0.3j, parts.moved(patch, UP / toward_driven))
    for check, toward in ((v.BUCKLING, 1), (v.WHIP, -1), (v.LINK_STRENGTH, -1j)):
        mark_fault(view, solution, check, toward * link / 2, toward, Circle(0j, link))
    return view


def _forces_view(solution: Calculation) -> View:
    """On the link, to one scale. The driven roller turns clockwise, and so the link anticlockwise."""
    press, resisting = solution.number("press_force"), solution.number("resisting_force")
    load, traction = solution.value("roller_load"), solution.value("traction")
    link, arm = solution.number("link_diameter") / 2, solution.number("resisting_radius")
    scale = _LONGEST_ARROW * max(link, arm) / max(press, resisting, load, traction)
    toward_driven = DOWN * polar(1, -DEG.to_si(solution.number("press_angle")))
    touch, drag = toward_driven * link, complex(arm, -scale * resisting)
    shapes: list[Shape] = [Circle(0j, link, fill="tint", keys=("link_diameter",)), *parts.cross(0j, 0.3 * link)]
    annotations: list[Annotation] = [
        Force(UP * (link + scale * press), UP * link, stated(solution, "press_force"), ("press_force",)),
        Force(touch + toward_driven * scale * load, touch, stated(solution, "roller_load")),
        Force(touch, touch + toward_driven * 1j * scale * traction, stated(solution, "traction"), ("friction",), True),
        Force(arm, drag, stated(solution, "resisting_force"), ("resisting_force",), True),
        Linear(0j, arm, UP, size(solution, "resisting_radius"), lane=0),
    ]
    return View(tr("Forces on the link"), shapes, annotations, room=(18, 34, 40, 22), weight=0.55)


def _draw(solution: Calculation, progress: float | None) -> Drawing:
    forces = tr("{method} method; forces to scale.", method=METHOD_LABELS[solution.method])
    notes = units_note(), tr("The shaded roller is driven."), forces
    return Drawing((_end_view(solution), _forces_view(solution), grooves_view(solution)), notes)


DRAWING = DrawingSpec(_draw)
