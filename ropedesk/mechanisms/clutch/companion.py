"""What the clutch asks of a real ejector spring."""

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Value
from ropedesk.calc.display import Quantity, round_down
from ropedesk.calc.units import MM, N_PER_MM, PERCENT
from ropedesk.mechanisms import spring
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.mechanism import Companion
from ropedesk.mechanisms.spring.standard_sizes import standard_springs

_RATE_WITHIN = 0.03


def _purpose(clutch: Calculation) -> Text:
    return Text(
        "Standard springs with a rate within {within} of {rate} and a deflection of {deflection}. Give the "
        "diameter of the clutch's pin as the rod. The spring that you choose is added as a design, and the "
        "clutch takes its real rate and mass.",
        within=Quantity(PERCENT.from_si(_RATE_WITHIN), PERCENT),
        rate=Quantity(clutch.number("spring_rate"), N_PER_MM),
        deflection=Quantity(clutch.number("spring_deflection"), MM),
    )


def _choices(clutch: Calculation) -> dict[str, Value]:
    guess = round_down(clutch.number("sleeve_diameter") * 2 / 3, 2)  # the auto pin is thicker than a real one
    return {"rod_diameter": clutch.given.get("pin_diameter", guess), "wire_grade": "SH"}


COMPANION = Companion(
    label=Text("Find a spring"),
    purpose=_purpose,
    mechanism=spring.MECHANISM,
    choices=_choices,
    candidates=lambda clutch: standard_springs(clutch.number("spring_deflection")),
    matches="spring_rate",
    within=_RATE_WITHIN,
    gives=("spring_rate", "spring_mass"),
    columns=("wire_diameter", "mean_diameter", "active_coils", "free_length", "spring_rate", "spring_mass"),
    orders={"spring_mass": Text("Lightest first"), "free_length": Text("Shortest first")},
)
