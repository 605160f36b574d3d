"""The link's turns in the driven roller's grooves, in section along the axes. The turns' crests are at y = 0."""

import math
from dataclasses import replace
from typing import NamedTuple

from ropedesk.base.i18n import tr
from ropedesk.calc.units import DEG
from ropedesk.figures.drawings.data import (
    DOWN,
    UP,
    Angular,
    Annotation,
    Callout,
    Force,
    Hatch,
    Linear,
    Path,
    Shape,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import polar
from ropedesk.figures.drawings.pens import CENTRE, OUTLINE, THIN, Ink, Pen
from ropedesk.figures.text import words
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.drawing_aids import mark_fault, size, stated
from ropedesk.mechanisms.screw_drive import variables as v

_MOST_GROOVES = 3  # the view is broken off after these
_CLEARANCE = 0.08  # in pitches; illustrative, as the depths are


class _Profile(NamedTuple):
    """One pitch of a surface, centred on x = 0, as the points of its right half from the middle outward."""

    half: list[complex]
    bend: float = 0  # the angle of the arc between the first two points


def _profiles(kind: str, pitch: float, alpha: float, deepest: float) -> tuple[_Profile, _Profile, complex]:
    """The link's turn, the roller's groove, and a point of the flank that they share."""
    gap, slope, edge = _CLEARANCE * pitch, math.tan(alpha), pitch / 2
    if kind == "round":
        touch = UP * edge + polar(edge, -alpha)
        turn = _Profile([0j, complex(edge, edge)], math.pi / 2)
        return turn, _Profile([0j, touch, complex(edge, touch.imag)], math.pi / 2 - alpha), touch
    if kind == "triangular":
        depth = min(edge / slope, deepest, 1.5 * pitch)
        crest, root = complex(0), complex(depth * slope, depth)
        land = crest + 0.8 * root
        groove = [crest, land, complex(edge, land.imag)]
        return _Profile([crest, root, complex(edge, depth)]), _Profile(groove), land
    depth = min(edge, deepest, 0.3 * pitch / max(slope, 0.1))
    gap = min(gap, 0.2 * depth)
    crest, root = complex(pitch / 4 - depth * slope / 2), complex(pitch / 4 + depth * slope / 2, depth)
    drop = complex(slope, 1) * gap
    groove = [DOWN * gap, crest - drop, root - drop, complex(edge, depth - gap)]
    return _Profile([0j, crest, root, complex(edge, depth)]), _Profile(groove), root - drop


def _surface(profile: _Profile, pitch: float, count: int) -> Path:
    """`count` pitches from left to right, the first centred on x = 0."""
    one = [-point.conjugate() for point in reversed(profile.half[1:])] + profile.half
    points = [index * pitch + point for index in range(count) for point in one[:-1]] + [(count - 1) * pitch + one[-1]]
    middles = [index * (len(one) - 1) + len(profile.half) - 1 for index in range(count)]
    return Path(points, sweeps={at + step: profile.bend for at in middles for step in (-1, 0) if profile.bend})


def _body(surface: Path, back: float, hatch: Hatch, fill: Ink, sides: Pen) -> list[Shape]:
    """A surface with the metal behind it, broken off at y = `back`."""
    first, last = surface.points[0], surface.points[-1]
    corners = complex(last.real, back), complex(first.real, back)
    metal = Path([*surface.points, *corners], None, True, surface.sweeps, hatch, fill)
    return [
        metal,
        surface,
        parts.line(last, corners[0], sides),
        parts.line(first, corners[1], sides),
        parts.line(*corners, THIN),
    ]


def grooves_view(solution: Calculation) -> View:
    pitch, count = solution.number("pitch"), round(solution.number("groove_count"))
    kind = str(solution.inputs["groove_profile"])
    alpha = 0.0 if kind == "rectangular" else DEG.to_si(solution.number("groove_angle"))
    radius = solution.number("link_diameter") / 2
    deepest = radius - solution.number("root_diameter") / 2 if "root_diameter" in solution.given else 0.6 * radius
    turn, groove, flank = _profiles(kind, pitch, alpha, max(deepest, 0.05 * pitch))
    shown = min(count, _MOST_GROOVES)
    last = (shown - 1) * pitch
    root = turn.half[-1].imag
    top, bottom = root + 0.55 * pitch, -0.6 * pitch

    link, roller = _surface(turn, pitch, shown + 1), _surface(groove, pitch, shown)
    link.keys = ("starts", "root_diameter", "free_length", "far_end")
    roller.keys = ("groove_profile", "groove_count", "contact_length")
    contact = radius - solution.value("contact_radius")
    left, right = -pitch / 2, last + 1.5 * pitch
    shapes: list[Shape] = [
        *_body(link, top, "/", "tint", THIN),
        *_body(roller, bottom, "\\", "shade", THIN if count > shown else OUTLINE),
    ]
    link_name, roller_name = (words(f"{name}, ") for name in (tr("Link"), tr("Roller")))
    annotations: list[Annotation] = [
        Linear(0j, pitch, UP, size(solution, "pitch")),
        Callout(complex(-0.4 * pitch, top), link_name + stated(solution, "starts"), 0.3 + 1j, ("starts",)),
        Callout(complex(0, bottom), roller_name + stated(solution, "groove_count"), -1 - 2j, ("groove_count",)),
    ]
    if alpha:
        # Between a flank and the plane across the axis, drawn out below the roller.
        vertex = last + flank
        reach = vertex.imag - bottom + 0.3 * pitch
        annotations.append(Angular(vertex, -math.pi / 2, -alpha, reach, size(solution, "groove_angle")))
    else:
        roller.keys += ("groove_angle",)
    diameter = size(solution, "contact_diameter", "Ø")
    if contact < top:
        ends = complex(left - 0.15 * pitch, contact), complex(right + 0.15 * pitch, contact)
        shapes.append(parts.line(*ends, CENTRE, diameter.keys))
    if contact <= 0:  # any smaller circle is dimensioned in the end view
        annotations.append(Callout(right + 0.1 * pitch, diameter.label, 0.3 - 1j, diameter.keys))
    if solution.number("axial_load"):
        tip = complex(right, (root + top) / 2)
        annotations.append(Force(tip + 0.7 * pitch, tip, stated(solution, "axial_load"), ("axial_load",)))
    view = View(tr("Grooves in mesh"), shapes, annotations, room=(10, 48, 6, 46), weight=0.7)
    for check, point in ((v.STAYS_IN_GROOVE, -flank.conjugate()), (v.GROOVE_FREES, flank)):
        mark_fault(view, solution, check, point, -1 - 1j, replace(roller, keys=()))
    return view
