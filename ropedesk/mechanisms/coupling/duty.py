"""What is asked before a coupling is sized, and the two lines that sum one up."""

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity
from ropedesk.calc.units import KG
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling.wording import overall_size
from ropedesk.mechanisms.duty import Duty
from ropedesk.mechanisms.pin.catalogues import thread_name


def _size(solution: Calculation) -> Text:
    return Text("{mass} · {size}", mass=Quantity(solution.value("mass"), KG, 3), size=overall_size(solution))


def _parts(solution: Calculation) -> Text:
    def given(key: str) -> Quantity:
        return Quantity(solution.number(key), solution.mechanism.input(key).unit)

    return Text(
        "Ropes {count} × Ø{rope} · pins {thread} · spring wire {wire}, {free} long · limit speed {speed}",
        count=given("rope_count"),
        rope=given("rope_diameter"),
        thread=thread_name(solution.number("pin_diameter")),
        wire=given("wire_diameter"),
        free=given("free_length"),
        speed=solution.quantity("limit_speed"),
    )


DUTY = Duty(
    Text("Safety clutch from a duty"),
    (
        ("power", "speed", "driving_shaft", "free_space"),
        ("trip_margin", "driven_shaft", "max_diameter", "max_length"),
    ),
    Text(
        "Give the power, the speed and the shaft. The rest may stay empty. Take a trip margin of 1.5 with shocks, and "
        "2.5 behind a motor that is started direct on line."
    ),
    _size,
    _parts,
)
