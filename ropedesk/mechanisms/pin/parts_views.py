"""The hooked pin's sheet: from the tail and the side, with its head enlarged and a section through its slot."""

import math
from dataclasses import replace

from ropedesk.figures.drawings.data import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Annotation,
    Callout,
    Circle,
    Cut,
    Linear,
    Path,
    Shape,
    View,
)
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.drafting.geometry import polar
from ropedesk.figures.drawings.pens import CENTRE, OUTLINE, THIN, Pen
from ropedesk.figures.drawings.workshop.data import Views
from ropedesk.figures.drawings.workshop.sections import axis, clipped, silhouette
from ropedesk.figures.solids import Turned
from ropedesk.figures.text import words
from ropedesk.mechanisms.parts import Part


def pin_views(pin: Part) -> Views:
    return Views((_tail(pin), _side(pin)), (_head(pin), _slot_section(pin)))


def pin_outline(pin: Part, pen: Pen = OUTLINE, up_to: float = math.inf) -> Path:
    """From the side, with its slot."""
    body, slot = pin.solid.body, pin.solid.cuts[0].shape
    assert isinstance(body, Turned) and isinstance(slot, Path)
    whole = silhouette(body)
    first, *rest = clipped(whole, LEFT, -up_to) if up_to < math.inf else whole
    notch = [complex(point.real, min(point.imag, first.imag)) for point in slot.points]
    return Path([first, *notch, *rest], pen, True, {index + 1: sweep for index, sweep in slot.sweeps.items()})


def _side(pin: Part) -> View:
    s = pin.sizes
    end, radius, crest, cut = s["length"], s["shank"] / 2, s["thread"] / 2, s["chamfer"]
    start, floor, flat, root = end - s["thread_length"], end - s["socket_depth"], s["socket"] / 2, crest - cut
    # The tail is broken out, to show the socket.
    broken = max(floor - 0.3 * crest, (start + floor) / 2)
    tail = [complex(broken, crest), complex(end - cut, crest), complex(end, root), complex(end, flat)]
    tail.append(complex(floor, flat))
    tail += [point.conjugate() for point in reversed(tail)]
    ring = max(1.35 * radius, 1.15 * s["head"])
    shapes: list[Shape] = [
        pin_outline(pin),
        Path(tail, None, True, hatch="/"),
        Path(tail[3:7]),
        parts.line(tail[0], tail[-1], THIN),
        parts.line(complex(start, -crest), complex(start, crest)),
        *parts.both_sides(parts.line(complex(start, root), complex(end, root), THIN)),
        axis(0, end),
        Circle(complex(0.8 * s["head"]), ring, THIN),
    ]
    annotations: list[Annotation] = [
        Linear(DOWN * radius, complex(end, -root), DOWN, s.said("length")),
        Linear(complex(start, -crest), complex(end, -root), DOWN, s.said("thread_length")),
        Linear(complex(floor, -flat), complex(end, -root), DOWN, s.said("socket_depth")),
        Linear(DOWN * radius, UP * radius, LEFT, s.said("shank")),
        Linear(complex(end - cut, -crest), complex(end - cut, crest), RIGHT, s.said("thread")),
        Callout(complex(end - cut / 2, crest - cut / 2), s.said("chamfer").label, 1 + 1j, ("chamfer",)),
        Callout(0.8 * s["head"] + polar(ring, 0.8), words("B")),
        Cut(complex(s["head"], 1.1 * ring), complex(s["head"], -1.1 * ring), "A", RIGHT),
    ]
    return View("", shapes, annotations)


def _head(pin: Part) -> View:
    s = pin.sizes
    radius, head, half, corner = s["shank"] / 2, s["head"], s["slot"] / 2, s["corner"]
    end, floor = min(2 * head, s["length"] - s["thread_length"]), radius - s["slot_depth"]
    outline = pin_outline(pin, up_to=end)
    points = outline.points
    # Open where it is broken off.
    edge = replace(outline, points=[*points[-2:], *points[:-2]], closed=False, sweeps={4: math.pi / 2, 6: math.pi / 2})
    shapes: list[Shape] = [
        replace(outline, pen=None, fill="paper"),
        edge,
        parts.break_line(complex(end, -radius), complex(end, radius)),
        axis(0, end),
        parts.line(complex(head, -1.1 * radius), complex(head, 1.1 * radius), CENTRE),
    ]
    fillet = complex(head + half - corner, floor + corner) + polar(corner, -math.pi / 4)
    annotations: list[Annotation] = [
        Linear(complex(head - half, radius), complex(head + half, radius), UP, s.said("slot")),
        Linear(DOWN * radius, complex(head, -radius), DOWN, s.said("head")),
        Callout(fillet, words("2× ") + s.said("corner").label, 1 - 1j, ("corner",)),
    ]
    return View("B", shapes, annotations)


def _slot_section(pin: Part) -> View:
    radius = pin.sizes["shank"] / 2
    segment = parts.circle_segment(0j, radius, DOWN, pin.sizes["slot_depth"] - radius)
    segment.hatch = "/"
    depth = Linear(UP * radius, segment.points[1], RIGHT, pin.sizes.said("slot_depth"))
    return View("A–A", [Circle(0j, radius), segment, *parts.cross(0j, 1.12 * radius)], [depth])


def _tail(pin: Part) -> View:
    s, socket = pin.sizes, pin.solid.cuts[1].shape
    assert isinstance(socket, Path)
    root = s["thread"] / 2 - s["chamfer"]
    shapes: list[Shape] = [Circle(0j, radius) for radius in {s["shank"] / 2, s["thread"] / 2}]
    shapes += [parts.thread_arc(0j, root), socket, *parts.cross(0j, 0.56 * s["shank"])]
    return View("", shapes, [Linear(socket.points[2], socket.points[4], LEFT, s.said("socket"))])
