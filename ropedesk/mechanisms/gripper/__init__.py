"""The vertical prism gripper. Imports no other mechanism."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism.in_folder(
    __name__,
    title=Text("Prism gripper"),
    methods=(PUBLISHED, REFINED),
    starter=Example(
        Text("Prism gripper"),
        {
            "part_mass": 8,
            "acceleration": 5,
            "axial_acceleration": 2,
            "prism_angle": 90,
            "friction": 0.15,
            "rated_force": 400,
            "part_diameter": 60,
            "jaw_width": 40,
            "cg_offset": 10,
            "part_yield": 355,
        },
    ),
    map_axes=("prism_angle", "friction"),
)
