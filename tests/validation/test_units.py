"""The table of units against pint."""

import pint

from ropedesk.calc.units import UNITS
from tests.validation.agreement import Agreement

# Where pint spells a unit otherwise. `gn` is the papers' 9.81 m/s², not the standard 9.80665.
SPELLINGS = {"rev/s": "revolution/s", "gn": "9.81 m/s²", "": "1"}
SI = {
    "number": "",
    "length": "m",
    "area": "m²",
    "volume": "m³",
    "second moment": "m⁴",
    "angle": "rad",
    "mass": "kg",
    "force": "N",
    "stress": "Pa",
    "torque": "N·m",
    "rate": "N/m",
    "rotation": "rad/s",
    "time": "s",
    "acceleration": "m/s²",
    "speed": "m/s",
    "energy": "J",
    "power": "W",
    "frequency": "Hz",
    "density": "kg/m³",
}


def test_every_factor():
    registry, agreement = pint.UnitRegistry(), Agreement("units against pint")
    for key, unit in UNITS.items():
        theirs = registry.Quantity(SPELLINGS.get(key, f"1 {key}")).to(SI[unit.dimension])
        agreement.check(key, unit.factor, theirs.magnitude, 1e-14)
    agreement.report(len(UNITS))
