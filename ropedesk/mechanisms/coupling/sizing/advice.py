"""What would help where no design passes. Each figure is found by solving a design that comes near."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any

import numpy as np

from ropedesk.base.i18n import Listing, Text
from ropedesk.calc.display import DOWN, UP, Quantity, round_down
from ropedesk.calc.numeric import Mask
from ropedesk.calc.units import MM, RPM
from ropedesk.calc.values import bounds
from ropedesk.mechanisms.calculation import Calculation

CREEP = 0.01  # rpm: a speed that stops no design
LIMITS = {"max_diameter": "fits_diameter", "max_length": "fits_length", "free_space": "ejection_room"}
_SHAFTS = "driving_shaft", "driven_shaft"


def highest_speed(design: Calculation, excused: Collection[str]) -> float | None:
    """In rpm, rounded down."""
    speeds = np.geomspace(CREEP, 1e5, 16_000)
    passes = _holding(design, {"speed": speeds}, design.strict.checks.keys() - set(excused))
    return round_down(float(speeds[passes].max()), 3) if passes.any() else None


def on_the_speed(highest: float | None) -> Text:
    if highest is None:
        return Text("No design carries this torque at any speed: put the clutch on a faster shaft, where it is less.")
    return Text(
        "No design passes above {speed} at this torque: put the clutch on a slower shaft, after the gearbox, and size "
        "it for the torque there.",
        speed=Quantity(highest, RPM, rounding=DOWN),
    )


def on_the_duty(design: Calculation) -> Iterator[Text]:
    if not design.strict.checks.get("within_band", True):
        yield Text("The measured friction lies outside the band: enter it as the rope friction, and size again.")
    thinnest, thickest = bounds(design.mechanism.input("driving_shaft"))
    shafts = np.arange(thinnest, thickest + 1)
    carrying = shafts[_holding(design, dict.fromkeys(_SHAFTS, shafts), ["keys"])]
    for shaft in sorted({design.number(key) for key in _SHAFTS}):
        if not _holding(design, dict.fromkeys(_SHAFTS, shaft), ["keys"]):
            words = Text("A {shaft} shaft's key cannot carry this torque.", shaft=Quantity(shaft, MM))
            if (thicker := carrying[carrying > shaft]).size:
                least = Quantity(thicker[0], MM, rounding=UP)
                words = Text("{problem} It takes a shaft of at least {least}.", problem=words, least=least)
            yield words


def on_the_limits(design: Calculation) -> Iterator[Text]:
    needs = []
    for key, check in LIMITS.items():
        if not design.strict.checks.get(check, True):
            lengths = np.arange(math.ceil(design.number(key)), 10_000.0)
            enough = Quantity(lengths[_holding(design, {key: lengths}, [check]).argmax()], MM, rounding=UP)
            needs.append(Text("{label} {value}", label=design.mechanism.input(key).label, value=enough))
    if needs:
        yield Text("A design passes with more room: {needs}.", needs=Listing(needs, "; "))


def _holding(design: Calculation, changes: Mapping[str, Any], checks: Collection[str]) -> Mask:
    solved = design.vary(changes, (), details=True)
    answers = solved.methods[solved.strict].checks
    holds: Mask = np.all([solved.valid, *(answers[key] for key in checks if key in answers)], axis=0)
    return holds
