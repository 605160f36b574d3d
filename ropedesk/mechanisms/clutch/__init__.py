"""The rope safety clutch. Of the other mechanisms, may import the pin and the spring."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism.in_folder(
    __name__,
    title=Text("Rope safety clutch"),
    methods=(PUBLISHED, REFINED),
    starter=Example(
        Text("Safety clutch"),
        {
            "rope_count": 5,
            "outer_diameter": 145,
            "inner_diameter": 125,
            "sleeve_diameter": 24,
            "sleeve_length": 16,
            "flange_thickness": 8,
            "offset_angle": 20,
            "moving_mass": 0.11,
            "spring_rate": 32,
            "spring_mass": 0.07,
            "speed": 450,
            "nominal_torque": 50,
            "max_trip_torque": 100,
            "rope_diameter": 6,
            "pin_diameter": 16,
            "spring_diameter": 26,
            "hub_diameter": 60,
        },
        REFINED,
    ),
    map_axes=("offset_angle", "speed"),
)
