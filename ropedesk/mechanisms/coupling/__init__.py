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
            "power": 4,
            "speed": 480,
            "driving_shaft": 38,
            "free_space": 80,
            "rope_count": 6,
            "rope_diameter": 2.5,
            "pin_diameter": 10,
            "outer_diameter": 142,
            "inner_diameter": 138,
            "offset_angle": 19,
            "wire_diameter": 4.5,
            "mean_diameter": 20,
            "active_coils": 12.5,
        },
    ),
    in_starter_project=False,
    map_axes=("offset_angle", "speed"),
)
