"""The spring as a part, with the table that its maker works to."""

from collections.abc import Sequence

from ropedesk.base.i18n import Text, tr
from ropedesk.calc import units
from ropedesk.calc.display import format_number
from ropedesk.figures.drawings.data import DOWN, LEFT, RIGHT, Annotation, Diameter, Linear, Shape, View
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.pens import OUTLINE
from ropedesk.figures.drawings.workshop.data import Column, Table, Views
from ropedesk.figures.drawings.workshop.sections import axis
from ropedesk.figures.solids import Coil, Solid
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.parts import Assembly, Making, Material, Part, require_shape
from ropedesk.mechanisms.parts_sizes import Sizes, by, figure, least, reference

_MOST_COILS = 200  # more would take minutes to model


def wound_spring(
    solution: Calculation, deflections: Sequence[float], rod: float | None, length: float | None = None
) -> Part:
    """Its maker proves the force at `deflections`. The solid has `length`, or else is free."""
    wire, mean, active = (solution.number(key) for key in ("wire_diameter", "mean_diameter", "active_coils"))
    free, solid, rate = solution.number("free_length"), solution.value("solid_length"), solution.value("spring_rate")
    name, grade = tr("Spring"), solution.inputs["wire_grade"]
    require_shape(free > solid, name, Text("its free length is not above its solid length"))
    require_shape(active <= _MOST_COILS, name, Text("it has more than {count} coils", count=_MOST_COILS))
    # The table governs, so the view's sizes are all for reference.
    diameters = {"wire": wire, "outside": mean + wire, "inside": mean - wire}
    sizes = Sizes(free_length=reference(free), **{key: reference(size, "Ø") for key, size in diameters.items()})
    mm, newton = str(units.MM.label), str(units.NEWTON.label)
    rows = [
        (tr("Wire grade"), f"EN 10270-1 {grade}", ""),
        (tr("Wire diameter"), figure(wire), mm),
        (tr("Mean diameter"), figure(mean), mm),
        (tr("Active coils"), figure(active), ""),
        (tr("Total coils"), figure(active + 2), ""),
        (tr("Free length"), figure(free), mm),
        (tr("Solid length, at most"), figure(solid), mm),
        (tr("Spring rate"), format_number(rate), str(units.N_PER_MM.label)),
    ]
    for deflection in deflections:
        loaded = round(free - deflection, 1)
        force = format_number(rate * (free - loaded)) if loaded >= solid else tr("solid before that")
        rows.append((tr("Force at a length of {length} mm", length=figure(loaded)), force, newton))
    if "tensile_strength" in solution.given:
        rows.insert(
            1, (tr("Tensile strength, at least"), least(solution.number("tensile_strength")), str(units.MPA.label))
        )
    if rod:
        rows.append((tr("Must slide on a rod of"), f"Ø{figure(rod)}", mm))
    rows += [(tr("Ends"), tr("closed and ground"), ""), (tr("Coiling"), tr("right-hand"), "")]
    columns = Column(tr("For the spring maker"), 105), Column(tr("Value"), 55, True), Column(tr("Unit"), 20)
    notes = (
        tr("Cold coiled and stress relieved, for a static load."),
        tr("The forces govern: adjust the coils to them."),
    )
    return Part(
        key="spring",
        name=name,
        size=f"{by(wire, mean, free)}, n = {figure(active)}",
        material=Material(tr("Spring wire {grade}", grade=grade), "EN 10270-1"),
        colour="#3d6fb4",
        solid=Solid(Coil(wire, mean, active, free if length is None else length)),
        sizes=sizes,
        making=Making(views=_views, notes=notes, table=Table(columns, tuple(rows)), tolerance=tr("EN 15800, grade 2")),
    )


def _views(spring: Part) -> Views:
    s, coil = spring.sizes, spring.solid.body
    assert isinstance(coil, Coil)
    free, outside, inside = s["free_length"], s["outside"] / 2, s["inside"] / 2
    shapes: list[Shape] = [*parts.coil_spring(free, coil.wire, coil.mean, coil.active, 0, OUTLINE), axis(0, free)]
    runs = parts.coil_centres(free, coil.wire, coil.mean, coil.active)
    first, last = runs[0], runs[-1]
    wide = [complex(centre.real, outside if centre.imag > 0 else -outside) for centre in first[1:3]]
    narrow = [complex(centre.real, inside if centre.imag > 0 else -inside) for centre in last[-3:-1]]
    annotations: list[Annotation] = [
        Linear(DOWN * coil.mean / 2, complex(free, -coil.mean / 2), DOWN, s.said("free_length")),
        Linear(wide[0], wide[1], LEFT, s.said("outside")),
        Linear(narrow[0], narrow[1], RIGHT, s.said("inside")),
        Diameter(first[3], coil.wire / 2, 1.2, s.said("wire")),
    ]
    return Views((View("", shapes, annotations),))


def _lone_spring(solution: Calculation) -> Assembly:
    deflection = solution.number("deflection")
    rod = solution.number("rod_diameter") if solution.inputs["rod_diameter"] else None
    return Assembly((wound_spring(solution, (deflection / 2, deflection), rod),))


PARTS = _lone_spring
