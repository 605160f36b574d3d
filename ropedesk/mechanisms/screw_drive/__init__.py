"""The three-roller friction-screw drive. Of the other mechanisms, may import only the pin."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism.in_folder(
    __name__,
    title=Text("Friction-screw drive"),
    methods=(PUBLISHED, REFINED),
    starter=Example(
        Text("Screw drive"),
        {
            "press_force": 600,
            "press_angle": 50,
            "friction": 0.12,
            "groove_count": 6,
            "groove_profile": "triangular",
            "link_diameter": 12,
            "pitch": 1.75,
            "roller_diameter": 25,
            "roller_speed": 120,
            "resisting_force": 40,
            "resisting_radius": 6,
            "axial_load": 100,
            "safety_factor": 1.5,
            "contact_length": 6,
            "allowable_pressure": 1500,
            "free_length": 600,
            "link_yield": 640,
        },
    ),
    map_axes=("press_angle", "press_force"),
)
