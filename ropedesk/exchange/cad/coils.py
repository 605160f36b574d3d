"""A spring's wire as a solid, before its ends are ground.

Each stretch of up to half a turn is one rational patch: a circle, turned about the axis as it rises. That is quick, and
exactly round, where a sweep along a helix is an approximation on which the grinding often fails.
"""

import math
from itertools import pairwise
from typing import Any

import numpy as np
from OCP.BRepBuilderAPI import (
    BRepBuilderAPI_MakeEdge,
    BRepBuilderAPI_MakeFace,
    BRepBuilderAPI_MakeWire,
    BRepBuilderAPI_Sewing,
)
from OCP.collections import Array1_double, Array1_int, Array2_double, Array2_gp_Pnt
from OCP.Geom import Geom_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.ShapeFix import ShapeFix_Solid
from OCP.TopAbs import TopAbs_SHELL
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS

from ropedesk.figures.solids import Coil

_CLOSED_PITCH = 1.01  # in wires: coils that touched would make the solid invalid
_SUNK = 0.22  # wires by which the wire's centre starts outside the ground face, so that about 3/4 of a turn is ground
_ARCS = 4  # to a patch, and round the wire


def wound_wire(coil: Coil) -> Any:
    closed, start = _CLOSED_PITCH * coil.wire, -_SUNK * coil.wire
    turns = [0, 1, 1 + coil.active, 2 + coil.active]
    heights = [start, start + closed, coil.length - start - closed, coil.length - start]
    active = np.linspace(1, 1 + coil.active, math.ceil(2 * coil.active) + 1)
    stations = [0, 0.5, *active, turns[-1] - 0.5, turns[-1]]
    surfaces = [_patch(coil, ends, np.interp(ends, turns, heights)) for ends in pairwise(stations)]
    sewing = BRepBuilderAPI_Sewing(1e-6)
    for surface in surfaces:
        sewing.Add(BRepBuilderAPI_MakeFace(surface, 1e-7).Face())
    for rim in (surfaces[0].UIso(0), surfaces[-1].UIso(_ARCS)):
        wire = BRepBuilderAPI_MakeWire(BRepBuilderAPI_MakeEdge(rim).Edge()).Wire()
        sewing.Add(BRepBuilderAPI_MakeFace(wire, True).Face())
    sewing.Perform()
    shell = TopExp_Explorer(sewing.SewedShape(), TopAbs_SHELL).Current()
    return ShapeFix_Solid().SolidFromShell(TopoDS.Shell(shell))


def _arcs(start: float, sweep: float) -> list[tuple[float, float, float]]:
    """A unit arc's poles as a quadratic spline: cosine, sine and weight."""
    half = sweep / (2 * _ARCS)
    weights = [math.cos(half) if index % 2 else 1 for index in range(2 * _ARCS + 1)]
    return [(math.cos(start + i * half) / w, math.sin(start + i * half) / w, w) for i, w in enumerate(weights)]


def _patch(coil: Coil, turns: tuple[float, float], heights: Any) -> Any:
    count, radius = 2 * _ARCS + 1, coil.wire / 2
    poles, weights = Array2_gp_Pnt(1, count, 1, count), Array2_double(1, count, 1, count)
    along = _arcs(math.tau * turns[0], math.tau * (turns[1] - turns[0]))
    rising = np.linspace(heights[0], heights[1], count)
    for row, ((cos, sin, weight), height) in enumerate(zip(along, rising, strict=True), 1):
        for column, (outward, upward, own) in enumerate(_arcs(math.pi, math.tau), 1):
            reach = coil.mean / 2 + radius * outward
            poles.SetValue(row, column, gp_Pnt(height + radius * upward, reach * cos, reach * sin))
            weights.SetValue(row, column, weight * own)
    knots, repeats = Array1_double(1, _ARCS + 1), Array1_int(1, _ARCS + 1)
    for index in range(_ARCS + 1):
        knots.SetValue(index + 1, index)
        repeats.SetValue(index + 1, 2 if 0 < index < _ARCS else 3)
    return Geom_BSplineSurface(poles, weights, knots, knots, repeats, repeats, 2, 2)
