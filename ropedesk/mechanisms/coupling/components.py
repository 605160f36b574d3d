"""The coupling's pin, clutch and spring, each as a design of its own that gives the same figures."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.units import MM
from ropedesk.mechanisms import clutch, pin, spring
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.component import Component
from ropedesk.mechanisms.coupling.inputs import COIL_INPUTS, LAYOUT_INPUTS, PIN_INPUTS
from ropedesk.mechanisms.coupling.steps import PAST_THE_SLEEVE

_DIGITS = 6  # of a worked-out value that becomes an input


def _copied(whole: Calculation, *same: str, **renamed: str) -> dict[str, Value]:
    """Inputs and variables of the whole, under the part's keys."""
    copied: dict[str, Value] = {}
    for key, source in {**dict(zip(same, same, strict=True)), **renamed}.items():
        value = whole.inputs.get(source)
        copied[key] = _short(whole.value(source)) if value is None else value
    return copied


def _short(value: float) -> float:
    return float(f"{value:.{_DIGITS}g}")


def _pin(whole: Calculation) -> dict[str, Value]:
    return _copied(whole, *PIN_INPUTS, "pin_diameter", "head_length", clamp_force="fixed_clamp_force")


def _spring(whole: Calculation) -> dict[str, Value]:
    same = *COIL_INPUTS, "free_length", "wire_grade"
    return _copied(whole, *same, deflection="most_deflection", rod_diameter="pin_diameter")


def _clutch(whole: Calculation) -> dict[str, Value]:
    layout = *LAYOUT_INPUTS, "driving_half", "sleeve_diameter", "sleeve_length"
    thrown = "moving_mass", "spring_rate", "spring_mass", "guide_friction"
    hardware = "rope_diameter", "rope_grade", "pin_diameter", "pin_yield"
    sizes = {"spring_diameter": "disc_diameter", "hub_diameter": "driving_hub_diameter"}
    friction, spread = whole.number("guide_friction"), whole.number("friction_spread")
    return {
        **_copied(
            whole, *layout, *thrown, *hardware, **sizes, speed="design_speed", spring_deflection="least_deflection"
        ),
        "flange_thickness": float(MM.from_si(PAST_THE_SLEEVE)),
        "rope_friction": _short(min(whole.number("rope_friction") * (1 + spread), 1)),
        **({"tilt_factor": _short(whole.value("tilted_friction") / friction)} if friction else {}),
    }


COMPONENTS = (
    Component(
        Text("Open as a pin"),
        Text("Pin"),
        pin.MECHANISM,
        _pin,
        Text("The driven pin, at its fixed clamp force."),
    ),
    Component(
        Text("Open as a clutch"),
        Text("Release"),
        clutch.MECHANISM,
        _clutch,
        Text(
            "The release at its worst: the least spring force, and the speed with its margin. The flange counts as "
            "2 mm, since the sleeve falls away once the pin has left it."
        ),
    ),
    Component(
        Text("Open as a spring"),
        Text("Spring"),
        spring.MECHANISM,
        _spring,
        Text("The spring at its most force, on the pin as its rod."),
    ),
)
