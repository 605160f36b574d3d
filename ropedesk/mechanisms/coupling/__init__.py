"""The whole rope safety clutch, from its duty. It calls the pin, the clutch and the spring."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import STANDARD
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism.in_folder(
    __name__,
    title=Text("Whole safety clutch"),
    methods=(STANDARD,),
    starter=Example(
        Text("Conveyor coupling"),
        {
            "power": 3,
            "speed": 480,
            "driving_shaft": 35,
            "free_space": 70,
            "rope_count": 8,
            "rope_diameter": 2,
            "pin_diameter": 8,
            "outer_diameter": 125,
            "inner_diameter": 123,
            "offset_angle": 15,
            "driving_half": "inner",
            "wire_diameter": 3.6,
            "mean_diameter": 21.2,
            "active_coils": 5,
        },
    ),
    map_axes=("offset_angle", "speed"),
)
