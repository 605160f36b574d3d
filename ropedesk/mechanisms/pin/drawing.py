"""The pin in its sleeve, from the side, and section I–I. The origin is on the rope's axis."""

import math
from dataclasses import replace

from ropedesk.base.i18n import tr
from ropedesk.figures.drawings.data import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Annotation,
    Callout,
    Circle,
    Cut,
    Drawing,
    Flag,
    Force,
    Linear,
    Path,
    Shape,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.pens import CENTRE, FINE_OUTLINE, OUTLINE, THIN
from ropedesk.figures.text import Span
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.drawing_aids import fault, fault_pen, mark_fault, size, stated, units_note
from ropedesk.mechanisms.mechanism import DrawingSpec
from ropedesk.mechanisms.pin import variables as v
from ropedesk.mechanisms.pin.catalogues import THREAD_ROWS, thread_name

# Illustrative, in pin diameters.
_SLEEVE_DIAMETER, _SLEEVE_LENGTH, _WASHER_THICKNESS, _STICKOUT = 1.5, 0.7, 0.14, 0.35
_NUT = 0.85, 1.5  # height and width across flats, for a size with no standard nut
_NUTS = {
    float(row["diameter_mm"]): (float(row["nut_height_mm"]), float(row["nut_across_flats_mm"]))
    for row in THREAD_ROWS
    if row["nut_height_mm"]
}
_THREADS = {float(row["diameter_mm"]) for row in THREAD_ROWS}
_ROPE_KEYS = ("rope_diameter", "rope_grade", "fill_factor", "rope_pull")
_SLEEVE_KEYS = ("bending_share",)


def _draw(solution: Calculation, progress: float | None) -> Drawing:
    notes = units_note(), tr("The sleeve is illustrative.")
    return Drawing((_side_view(solution), _section(solution)), notes)


def _side_view(solution: Calculation) -> View:
    d, e, slot = solution.number("pin_diameter"), solution.number("head_length"), solution.number("rope_diameter") / 2
    r, outside = d / 2, _SLEEVE_DIAMETER * d / 2
    nut_height, flats = _NUTS.get(d, (_NUT[0] * d, _NUT[1] * d))
    mouth, seat = -slot - min(0.4 * (e - slot), 0.25 * d), slot + _SLEEVE_LENGTH * d
    nut = seat + _WASHER_THICKNESS * d
    end = nut + nut_height + _STICKOUT * d
    washer = 0.6 * flats

    outline = [complex(-e, -r), complex(seat, -r), complex(seat, r), complex(slot, r), complex(slot, -slot)]
    outline += [complex(-slot, -slot), complex(-slot, r), complex(-e, r)]
    thread = parts.threaded_end(nut + nut_height, end, r, 0.08 * d)
    for shape in thread:
        shape.keys = ("thread_friction", "torsion_relieved")
    shapes: list[Shape] = [
        *parts.both_sides(parts.rectangle(complex(mouth, r), complex(seat, outside), hatch="\\", keys=_SLEEVE_KEYS)),
        Path(outline, closed=True, fill="tint", keys=("pin_yield",)),
        *parts.both_sides(parts.line(complex(seat - 0.3 * d, 0.42 * d), complex(seat, 0.42 * d), THIN)),
        parts.line(complex(seat - 0.3 * d, -r), complex(seat - 0.3 * d, r), FINE_OUTLINE),
        parts.rectangle(complex(seat, -washer), complex(nut, washer)),
        *parts.nut(nut, nut_height, flats),
        *thread,
        *parts.rope_section(0j, 2 * slot, _ROPE_KEYS),
        parts.line(-e - 0.1 * d, end + 0.05 * d, CENTRE),
    ]
    diameter = size(solution, "pin_diameter", "Ø")
    if d in _THREADS:
        # A thread keeps its metric name in either unit system.
        diameter = replace(diameter, prefix=thread_name(d)[0], number=thread_name(d)[1:])
    annotations: list[Annotation] = [
        Linear(complex(-slot, r), complex(slot, r), UP, size(solution, "rope_diameter")),
        Linear(complex(-e, -r), complex(0, -outside), DOWN, size(solution, "head_length")),
        Linear(complex(-e, -r), complex(-e, r), LEFT, diameter),
        Force(end + 0.1 * d, end + 0.55 * d, stated(solution, "clamp_force"), ("clamp_force",), label_at_tip=True),
        Cut(complex(0, -outside - 0.02 * d), complex(0, outside + 0.02 * d), "I", RIGHT),
    ]
    root = complex(-e, -slot), complex(-slot, -slot)
    shapes.append(parts.line(*root, CENTRE))
    annotations.append(Callout((root[0] + root[1]) / 2, (Span("II–II", "symbol"),), -1 + 1.5j))

    view = View(tr("Pin in its sleeve"), shapes, annotations, room=(8, 8, 24, 30))
    mark_fault(view, solution, v.SLOT_SECTION, DOWN * (slot + r) / 2, 1 - 1j, parts.line(DOWN * slot, DOWN * r))
    mark_fault(view, solution, v.HEAD_SECTION, (root[0] + root[1]) / 2, -1 + 2j, parts.line(*root))
    for check, toward in ((v.ROPE_INTACT, 1 + 1j), (v.HOLDS_ROPE, -1 + 1j)):
        mark_fault(view, solution, check, toward * slot * math.sqrt(0.5), toward, Circle(0j, slot))
    return view


def _section(solution: Calculation) -> View:
    r, slot = solution.number("pin_diameter") / 2, solution.number("rope_diameter") / 2
    outside = _SLEEVE_DIAMETER * r
    segment = parts.circle_segment(0j, r, DOWN, slot)
    segment.hatch, segment.fill, segment.keys = "/", "tint", ("pin_yield", "safety_factor")
    left, right = segment.points
    beyond = parts.circle_segment(0j, r, UP, slot, OUTLINE)
    beyond.fill = "tint"
    ring = parts.circle_segment(0j, outside, UP, slot)
    sweeps = {0: ring.sweeps[0], 2: -beyond.sweeps[0]}
    wall = Path([*ring.points, *reversed(beyond.points)], closed=True, sweeps=sweeps, hatch="\\", keys=_SLEEVE_KEYS)
    centroid = DOWN * solution.value("centroid")
    shapes: list[Shape] = [
        *parts.both_sides(wall),
        beyond,
        segment,
        *parts.rope_lengthwise(-1.15 * outside, 1.15 * outside, 2 * slot, _ROPE_KEYS),
        *parts.cross(0j, 1.22 * outside),
        Circle(centroid, 0.035 * r, THIN, fill="line"),
    ]
    annotations: list[Annotation] = [
        Linear(0j, right, DOWN, size(solution, "half_chord")),
        Linear(1.15 * outside, centroid, RIGHT, size(solution, "centroid")),
    ]
    if found := fault(solution, v.SLOT_SECTION):
        segment.pen, segment.hatch = fault_pen(found), "x"
        annotations.append(Flag((left + DOWN * r) / 2, found, -1 - 1j))
    return View("I–I", shapes, annotations)


DRAWING = DrawingSpec(_draw)
