"""The coupling's parts and settings for the report's summary, and the fitter's steps with their pull table."""

import math
from typing import NamedTuple

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.display import DOWN, UP, Quantity, format_number, round_down, round_up, shown_unit
from ropedesk.calc.numeric import num
from ropedesk.calc.units import DEG, MM, MPA, NEWTON, NM, RPM, Unit
from ropedesk.figures.plots.data import round_step
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling import formulas as eq
from ropedesk.mechanisms.coupling.wording import as_measured, on_vernier, overall_size
from ropedesk.mechanisms.pin.catalogues import thread_name
from ropedesk.mechanisms.pin.formulas import holding_force
from ropedesk.mechanisms.setting import Setting, Task

_MOST_STEPS = 10  # between the two ends of the pull table


class PullRow(NamedTuple):
    pull: float  # N
    friction: float
    set_length: float  # mm; NaN where the spring would go solid


def force_in_test(solution: Calculation) -> float:
    """Of the spring, at the set length as it is printed."""
    length = on_vernier(solution.value("set_length"))
    return solution.value("spring_rate") * (solution.value("free_length") - length)


def pull_table(solution: Calculation) -> list[PullRow]:
    """For round pulls across the band. Each is the design solved again with that measured friction."""
    unit, grip = shown_unit(NEWTON), float(holding_force(num(1), num(force_in_test(solution))))
    if not grip > 0:
        return []
    mu, spread = solution.number("rope_friction"), solution.number("friction_spread")
    low, high = (NEWTON.convert(grip * mu * (1 + side * spread), unit) for side in (-1, 1))
    first, last = round_up(low, 3), round_down(high, 3)
    shown = [(low + high) / 2]
    if first < last:
        step = round_step((last - first) / _MOST_STEPS)
        between = step * np.arange(math.ceil(first / step + 0.3), math.floor(last / step - 0.3) + 1)
        shown = [first, *between, last]
    pulls = unit.convert(np.array(shown), NEWTON)
    solved = solution.vary({"measured_friction": pulls / grip}, ["set_length"])
    lengths = solved.methods[solved.chosen].results["set_length"]
    return [PullRow(pull, pull / grip, length) for pull, length in zip(pulls.tolist(), lengths.tolist(), strict=True)]


def _heading(name: str, unit: Unit) -> str:
    return f"{name}, {shown_unit(unit).label}"


def _printed_table(solution: Calculation) -> tuple[tuple[str, ...], ...]:
    rows, free = pull_table(solution), solution.value("free_length")
    return (
        (_heading(tr("Mean pull"), NEWTON), *(Quantity(row.pull, NEWTON).number for row in rows)),
        (tr("Measured friction"), *(format_number(row.friction, 3) for row in rows)),
        (_heading(tr("Compression"), MM), *(as_measured(free - row.set_length).number for row in rows)),
        (_heading(tr("Set length"), MM), *(as_measured(row.set_length).number for row in rows)),
    )


def _parts(solution: Calculation) -> tuple[tuple[Text, Text], ...]:
    def typed(key: str) -> Quantity:
        return Quantity.whole(solution.number(key), solution.mechanism.input(key).unit, 4)

    count, rope, grade = typed("rope_count"), solution.number("rope_diameter"), solution.number("rope_grade")
    breaking = eq.breaking_force(
        num(solution.number("breaking_force_factor")), MM.to_si(num(rope)), MPA.to_si(num(grade))
    )
    ropes = Text(
        "{count} × Ø{diameter}, cut to {length}; grade {grade}, breaking at {force} or more",
        count=count,
        diameter=typed("rope_diameter"),
        length=as_measured(solution.value("rope_cut_length")),
        grade=format_number(grade),
        force=Quantity(breaking, NEWTON, rounding=UP),
    )
    pins = Text(
        "{count} + {count} × {thread}, yield {strength} or more, on Ø{driving} (driving) and Ø{driven}",
        count=count,
        thread=thread_name(solution.number("pin_diameter")),
        strength=typed("pin_yield"),
        driving=solution.quantity("driving_circle"),
        driven=solution.quantity("driven_circle"),
    )
    springs = Text(
        "{count} of {wire} {grade} wire, mean Ø{mean}, {coils} active coils, {free} long when free",
        count=count,
        wire=typed("wire_diameter"),
        grade=solution.inputs["wire_grade"],
        mean=typed("mean_diameter"),
        coils=typed("active_coils"),
        free=typed("free_length"),
    )
    return (Text("Ropes"), ropes), (Text("Pins"), pins), (Text("Springs"), springs)


def _figures(solution: Calculation) -> tuple[tuple[Text, Text], ...]:
    length = as_measured(solution.value("set_length"))
    if "measured_friction" in solution.given:
        setting = Text("{length}, for the measured friction", length=length)
    else:
        setting = Text("{length}, until the pull test corrects it", length=length)
    space = Text(
        "{size}; the pins fly to {space} behind the driving flange's face",
        size=overall_size(solution),
        space=solution.quantity("ejection_space"),
    )
    return (
        (Text("Set length"), setting),
        (
            Text("Wrench torque"),
            Text("{torque} on the driven nuts, greased", torque=_torque(solution, "wrench_torque")),
        ),
        (Text("Space"), space),
        (
            Text("Guard"),
            Text("Closed, to stop pins of up to {energy} each", energy=solution.quantity("ejection_energy")),
        ),
    )


def _torque(solution: Calculation, key: str) -> Quantity:
    return Quantity(solution.value(key), NM, 3)


def _calibration(solution: Calculation) -> tuple[Task, Task]:
    force, length = shown_unit(NEWTON).label, shown_unit(MM).label
    pulls = tuple((Text("Pull {number}", number=number), force) for number in (1, 2, 3))
    test = Text(
        "Clamp a rope in one spring-loaded pin, with its spring {length} long. Restrain the pin: it flies out if the "
        "rope leaves it. Pull the rope along its axis with a scale until it slides. Do so three times, with fresh "
        "rope.",
        length=as_measured(solution.value("set_length")),
    )
    look_up = Text(
        "Find the mean pull below, reading between the columns. If it lies outside the table, stop: the parts are not "
        "sized for that rope. If a spring is not {free} long when free, go by the compression. For the project, the "
        "measured friction is the mean pull over {grip}.",
        free=solution.quantity("free_length"),
        grip=Quantity(holding_force(num(1), num(force_in_test(solution))), NEWTON),
    )
    blanks = *pulls, (Text("Mean pull"), force), (Text("New set length"), length)
    return Task(Text("Measure the friction."), test, blanks), Task(
        Text("Read the new set length."), look_up, table=_printed_table(solution)
    )


def _fitting(solution: Calculation) -> tuple[Task, ...]:
    free = solution.value("free_length")
    shortest, longest = (free - solution.value(key) for key in ("most_deflection", "least_deflection"))
    lock = Text(
        "Lock each hub along its shaft with something rated for {thrust}, such as a screw and washer on the shaft's "
        "end. The set screw is not enough. The shafts must be in line.",
        thrust=solution.quantity("trip_thrust"),
    )
    if solution.value("hub_overhang"):
        lock = Text(
            "{lock} The driving shaft ends {overhang} short of its flange's face.",
            lock=lock,
            overhang=solution.quantity("hub_overhang"),
        )
    thread = Text(
        "Coat the driving pins' shanks with dry MoS₂, clear of the slot, and grease the driven pins' threads. The "
        "ropes stay dry. With the nuts slack, turn the halves until each driving pin leads its driven pin by {angle} "
        "in the direction of running: {distance} between their centres. Thread each rope end-on from its outer "
        "sleeve, until its ends are flush with the sleeves.",
        angle=Quantity.whole(solution.number("offset_angle"), DEG),
        distance=as_measured(solution.value("rope_length")),
    )
    tighten = Text(
        "Hold each driven pin by its tail, tighten its nut to {torque}, and lock it. Set every spring to the new set "
        "length, and lock its nuts.",
        torque=_torque(solution, "wrench_torque"),
    )
    prove = Text(
        "With the guard closed and the driven shaft held, turn the driving shaft forward with a lever. It must trip at "
        "{torque}. One turn of every spring's nut changes that by about {per_turn}; keep the springs between "
        "{shortest} and {longest}. Fit new ropes after every trip, this one included.",
        torque=_torque(solution, "trip_torque"),
        per_turn=Quantity(solution.value("torque_per_turn"), NM, 2),
        shortest=as_measured(shortest, np.ceil),
        longest=as_measured(longest, np.floor),
    )
    settle = Text(
        "Ropes settle. Tighten the driven nuts again after a day's running, and at each inspection. If that end slips "
        "first, no pin is thrown clear."
    )
    blanks = (Text("Tripped at"), shown_unit(NM).label), (Text("Set by"), ""), (Text("Date"), "")
    return (
        Task(Text("Lock the hubs."), lock),
        Task(Text("Thread the ropes."), thread),
        Task(Text("Tighten."), tighten),
        Task(Text("Prove the trip torque."), prove, blanks),
        Task(Text("Tighten again."), settle),
    )


def _setting(solution: Calculation) -> Setting:
    warning = Text(
        "Never run it without a closed guard, in reverse, or above {speed}. No such coupling has been built or tested.",
        speed=Quantity(solution.value("design_speed"), RPM, rounding=DOWN),
    )
    return Setting(_parts(solution), _figures(solution), (*_calibration(solution), *_fitting(solution)), warning)


SETTING = _setting
