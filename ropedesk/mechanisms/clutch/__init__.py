"""The rope safety clutch."""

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
            "moving_mass": 0.112,
            "sleeve_mass": 0.043,
            "spring_rate": 31.25,
            "speed": 477.4648,
            "spring_mass": 0.067,
            "nominal_torque": 50,
        },
    ),
    map_axes=("offset_angle", "speed"),
)
