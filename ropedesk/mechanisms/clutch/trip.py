"""The clutch at one instant of its trip. It moves by the refined method, whose times are the hardware's own."""

import math
from dataclasses import dataclass

import numpy as np

from ropedesk.base.i18n import Text, tr
from ropedesk.calc.display import Quantity
from ropedesk.calc.model import REFINED
from ropedesk.calc.numeric import num
from ropedesk.calc.units import DEG, MM, MS, N_PER_MM, RPM
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.clutch import formulas as eq

_AFTERMATH = 1.25  # with no impact to end it, the trip is shown for this many times its release
_FLIGHT = (1 - np.cos(np.linspace(0, np.pi, 65))) / 2  # shares of the pin's travel, closest where it is slow


@dataclass(frozen=True)
class Instant:
    turned: float = 0  # by the driving half since the stall, in radians
    slid: float = 0  # by the rope in its clamp, in mm
    thrown: float = 0  # the pin's travel, in mm
    released_at: float | None = None  # what `turned` was when the rope came out
    strikes: bool = False  # the sleeves meet, with the pin still in
    caption: str = ""


def instant(solution: Calculation, progress: float | None) -> Instant:
    if progress is None:
        outer = solution.inputs["driving_half"] == "outer"
        return Instant(caption=tr("The outer half drives.") if outer else tr("The inner half drives."))
    if not solution.strict.checks["assembly"]:
        return Instant(caption=tr("This clutch cannot be assembled, so it has no trip to show."))
    speed, progress = RPM.to_si(solution.number("speed")), min(1.0, max(0.0, progress))
    impact, withdrawal, ejection = (
        MS.to_si(solution.value(key, REFINED)) for key in ("impact_time", "withdrawal_time", "ejection_time")
    )
    offset = DEG.to_si(solution.number("offset_angle"))
    if math.isfinite(impact):
        duration = impact
    elif math.isfinite(withdrawal):
        duration = _AFTERMATH * (withdrawal + (ejection if math.isfinite(ejection) else withdrawal))
    else:
        duration = (math.pi - offset) / speed  # until the pins are as far apart as they get
    time = progress * duration
    is_out = time >= withdrawal
    is_clear = time >= withdrawal + ejection or (progress == 1 and solution.strict.checks["release_in_time"])
    meets = progress == 1 and math.isfinite(impact)

    slid, thrown = solution.number("sleeve_diameter"), 0.0
    if is_out:
        thrown = _travel(solution, time - withdrawal)
    else:
        circles = (num(solution.number(key)) for key in ("outer_diameter", "inner_diameter"))
        distance = float(eq.pin_distance(next(circles), next(circles), num(offset + speed * time)))
        slid = min(slid, max(0.0, distance - solution.value("rope_length")))
    caption = tr(
        "{time} of {duration} by the refined method: {phase}.",
        time=Quantity(MS.from_si(time), MS, 3),
        duration=Quantity(MS.from_si(duration), MS, 3),
        phase=_phase(progress == 0, is_out, is_clear, meets, math.isfinite(ejection)),
    )
    return Instant(speed * time, slid, thrown, speed * withdrawal if is_out else None, meets and not is_clear, caption)


def _phase(stalls: bool, is_out: bool, is_clear: bool, meets: bool, ejects: bool) -> Text:
    if stalls:
        return Text("the driven half stalls")
    if meets:
        return Text("released before the impact") if is_clear else Text("impact, with the pin still in")
    if is_clear:
        return Text("the pin is clear")
    if is_out:
        return Text("the spring throws the pin") if ejects else Text("the pin stops short")
    return Text("the rope slides out")


def _travel(solution: Calculation, time: float) -> float:
    """How far the pin has flown, by reading the ejection time's formula backwards."""
    net = solution.value("net_deflection", REFINED)
    reach = min(solution.value("stroke"), solution.number("spring_deflection"), 2 * net)
    if reach <= 0:
        return 0.0
    mass, rate = solution.value("thrown_mass", REFINED), N_PER_MM.to_si(solution.number("spring_rate"))
    times = eq.ejection_time_refined(num(mass), num(rate), MM.to_si(reach * _FLIGHT), num(MM.to_si(net)))
    return reach * float(np.interp(time, times, _FLIGHT))
