"""The pin that clamps a rope. Imports no other mechanism."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism.in_folder(
    __name__,
    title=Text("Rope-clamp pin"),
    methods=(PUBLISHED, REFINED),
    starter=Example(
        Text("Rope pin"),
        {"rope_diameter": 6, "rope_grade": 1770, "rope_pull": 600, "pin_yield": 650, "safety_factor": 1.5},
        REFINED,
    ),
    map_axes=("rope_diameter", "pin_diameter"),
)
