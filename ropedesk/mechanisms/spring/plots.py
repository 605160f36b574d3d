"""The spring's plot."""

import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity
from ropedesk.calc.units import MM
from ropedesk.calc.values import SMALLEST
from ropedesk.figures.plots.data import Axis, Band, Curve, Drag, Limit, Marker, Plot, Points, round_span
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import PlotSpec
from ropedesk.mechanisms.plotting import JUST_INSIDE, result_axis, samples
from ropedesk.mechanisms.spring import variables as v


def _named(point: Text, force: float) -> Text:
    return Text("{point}: {force}", point=point, force=Quantity(force, v.SPRING_FORCE.unit))


def force_plot(solution: Calculation) -> Plot:
    free, solid = solution.number("free_length"), solution.value(v.SOLID_LENGTH.key)
    fitted, least = free - solution.number("deflection"), solution.value(v.LEAST_LENGTH.key)
    working, when_solid = solution.value(v.SPRING_FORCE.key), solution.value(v.SOLID_FORCE.key)
    shortest, longest = min(solid, fitted), max(free, solid)
    room = 0.08 * (longest - shortest) or 0.08 * longest
    low, high = round_span(max(shortest - room, 0), longest + room / 2)

    x = samples(shortest, free, fitted, solid)
    solved = solution.vary({"deflection": np.maximum(free - x, SMALLEST)}, [v.SPRING_FORCE.key])
    force = np.where(x < free, solved.methods[solved.chosen].results[v.SPRING_FORCE.key], 0)
    curves = [Curve(v.SPRING_FORCE.label, x, np.where(x >= solid, force, np.nan))]
    if fitted < solid:
        curves.append(Curve(Text("If the coils did not touch"), x, np.where(x <= solid, force, np.nan), dash="dotted"))
    points = [
        Points("", np.array([fitted]), np.array([working]), labels=(str(_named(Text("Working point"), working)),))
    ]
    if solid < free:
        points.append(Points(_named(Text("Solid point"), when_solid), np.array([solid]), np.array([when_solid])))
    drag = Drag(solution.mechanism.input("deflection"), lambda at: free - at, high=(1 - JUST_INSIDE) * free)
    return Plot(
        Axis(Text("Length"), MM, low, high, "L"),
        result_axis(v.SPRING_FORCE, 1.12 * working, 1.12 * max(when_solid, 0)),
        tuple(curves),
        tuple(points),
        limits=(Limit(v.LEAST_LENGTH.label, least, "x"),),
        bands=(Band(Text("Shorter than solid"), 0, solid),),
        marker=Marker(fitted, (working,), drag),
        remark="" if solid < free else Text("The free length is not above the solid length, so it cannot deflect."),
    )


PLOTS = (PlotSpec("force", Text("Force against length"), force_plot),)
