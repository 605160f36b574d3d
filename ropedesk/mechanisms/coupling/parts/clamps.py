"""What stands on a pin, and the rope. Each part's axis is x; a slot, and the rope, run along z."""

import math

from ropedesk.base.i18n import Text, tr
from ropedesk.base.resources import data_table
from ropedesk.calc import units
from ropedesk.calc.display import UP, format_number, rounded_as_shown
from ropedesk.figures.drawings.data import Circle
from ropedesk.figures.drawings.drafting import parts
from ropedesk.figures.drawings.workshop.data import Column, Table
from ropedesk.figures.solids import Prism, Solid, Turned
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.parts.hubs import C45
from ropedesk.mechanisms.coupling.parts.views import ring_views, rope_views, sleeve_views
from ropedesk.mechanisms.parts import STEEL_DENSITY, Making, Material, Part, require_shape
from ropedesk.mechanisms.parts_sizes import Sizes, Toleranced, by, diameter, edges_note, figure, least, ra
from ropedesk.mechanisms.pin.parts import slot_width

_SPIGOT_LENGTH, _LEAST_SPIGOT_WALL = 2, 0.5
_FINE_STRANDS, _LEAST_FINE_ROPE = ("x36", "x37M"), 8  # thinner ropes are hardly made of such strands


def sleeve(solution: Calculation) -> Part:
    rope, length, name = solution.number("rope_diameter"), solution.value("sleeve_length"), tr("Sleeve")
    sizes = Sizes(
        length=length,
        outside=diameter(solution.number("sleeve_diameter")),
        bore=diameter(solution.number("pin_diameter"), "H8", 1.6),
        slot=slot_width(rope),
        slot_depth=solution.number("head_length") + rope / 2,
    )
    require_shape(sizes["outside"] > sizes["bore"], name, Text("its bore leaves no wall"))
    half = sizes["slot"] / 2
    slot = parts.rectangle(complex(length - sizes["slot_depth"], -half), complex(length + 1, half))
    notes = (
        tr("The slot runs right across, through the axis. Round its edges: no burr may touch the rope."),
        edges_note(),
    )
    return Part(
        key="sleeve",
        name=name,
        size=f"Ø{by(sizes['outside'], length)}",
        material=C45,
        colour="#d9a441",
        solid=Solid(
            Turned.tube(sizes["bore"], sizes["outside"], length),
            (Prism(slot, "z", -sizes["outside"], sizes["outside"]),),
        ),
        sizes=sizes,
        making=Making(views=sleeve_views, notes=notes, roughness=ra(3.2)),
    )


def disc(solution: Calculation) -> Part:
    """The spring bears on it at x = 0; its spigot stands into the spring."""
    outside, thickness, name = solution.value("disc_diameter"), solution.value("disc_thickness"), tr("Spring disc")
    bore = solution.number("pin_diameter") + 0.5
    require_shape(outside > bore, name, Text("its bore leaves no wall"))
    inside = solution.number("mean_diameter") - solution.number("wire_diameter")
    spigot = math.floor(10 * (inside - max(0.3, 0.03 * inside)) + 1e-9) / 10  # clear of a spring at its tightest
    sizes = {"length": Toleranced(thickness), "outside": diameter(outside), "bore": diameter(bore)}
    outline = Turned.tube(bore, outside, thickness).outline
    has_spigot = spigot - bore >= 2 * _LEAST_SPIGOT_WALL
    if has_spigot:
        sizes |= {"spigot": Toleranced(spigot, "Ø", limits=(0, -0.2)), "spigot_length": Toleranced(_SPIGOT_LENGTH)}
        tip = -_SPIGOT_LENGTH
        outline = (complex(tip, bore / 2), *outline[1:], 0.5j * spigot, complex(tip, spigot / 2))
    return Part(
        key="disc",
        name=name,
        size=f"Ø{by(outside, thickness + _SPIGOT_LENGTH * has_spigot)}",
        material=C45,
        colour="#9aa3ad",
        solid=Solid(Turned(outline)),
        sizes=Sizes(**sizes),
        making=Making(views=ring_views, notes=(edges_note(),), roughness=ra(3.2)),
    )


def nut(solution: Calculation, *, thin: bool) -> Part:
    thread, height = solution.number("pin_diameter"), solution.value("thin_nut_height" if thin else "nut_height")
    bore = Prism(Circle(0j, thread / 2), "x", -1, height + 1)
    return Part(
        key="thin-nut" if thin else "nut",
        name=tr("Thin lock nut") if thin else tr("Nut"),
        size=f"M{figure(thread)}",
        material=Material(tr("Steel, class {grade}", grade="04" if thin else "8")),
        standard="ISO 4035" if thin else "ISO 4032",
        colour="#70767e",
        solid=Solid(Prism(parts.hexagon(solution.value("nut_width")), "x", 0, height), (bore,)),
    )


def washer(solution: Calculation) -> Part:
    bore = solution.number("pin_diameter")
    return Part(
        key="washer",
        name=tr("Washer"),
        size=f"M{figure(bore)}",
        material=Material(tr("Steel, class {grade}", grade="200 HV")),
        standard="ISO 7089",
        colour="#9aa3ad",
        solid=Solid(Turned.tube(bore, solution.value("washer_diameter"), solution.value("washer_thickness"))),
    )


def rope(solution: Calculation) -> Part:
    size, grade, length = (
        solution.number("rope_diameter"),
        solution.number("rope_grade"),
        solution.value("rope_cut_length"),
    )
    fill, factor = solution.number("fill_factor"), solution.number("breaking_force_factor")
    sizes = Sizes(outside=diameter(size), length=Toleranced(round(length, 1), limits=(0.3, -0.3)))
    construction = _construction(solution)
    breaking = rounded_as_shown(factor * size**2 * grade, 3, UP)
    rows = (
        (tr("Construction"), construction or tr("any that meets the next rows"), ""),
        (tr("Rope grade"), least(grade), str(units.MPA.label)),
        (tr("Breaking force, at least"), format_number(breaking, 3), str(units.NEWTON.label)),
        (tr("Fill factor, at least"), figure(fill), ""),
    )
    columns = Column(tr("For the buyer"), 85), Column(tr("Value"), 75, True), Column(tr("Unit"), 20)
    notes = (
        tr(
            "Fuse both ends so that they do not swell: they must pass a slot {width} wide.",
            width=figure(slot_width(size).nominal),
        ),
        tr("Cut a set from one reel, and degrease it. Every trip takes a new set: order spares."),
    )
    material = " ".join(filter(None, (tr("Steel rope"), construction, least(grade))))
    return Part(
        key="rope",
        name=tr("Rope"),
        size=f"Ø{by(size, sizes['length'])}",
        material=Material(material, "EN 12385-4", fill * STEEL_DENSITY),
        colour="#b8432f",
        solid=Solid(Prism(Circle(0j, size / 2), "z", -sizes["length"] / 2, sizes["length"] / 2)),
        sizes=sizes,
        making=Making(views=rope_views, notes=notes, table=Table(columns, rows), tolerance="—"),
    )


def _construction(solution: Calculation) -> str:
    """The one that was picked, or else the lightest that is as dense and as strong as was assumed."""
    if pick := solution.picks.get("fill_factor"):
        return pick.name
    is_thin = solution.number("rope_diameter") < _LEAST_FINE_ROPE
    rows = [
        row
        for row in data_table("ropes")
        if float(row["fill_factor"]) >= solution.number("fill_factor")
        and float(row["breaking_force_factor"]) >= solution.number("breaking_force_factor")
        and not (is_thin and row["construction"].endswith(_FINE_STRANDS))
    ]
    row = min(rows, key=lambda row: float(row["fill_factor"]), default=None)
    return f"{row['construction']} {row['core']}" if row else ""
