"""A compression spring, such as the clutch's ejector. Imports no other mechanism."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import STANDARD
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism.in_folder(
    __name__,
    title=Text("Compression spring"),
    methods=(STANDARD,),
    starter=Example(
        Text("Ejector spring"),
        {
            "wire_diameter": 4,
            "mean_diameter": 22,
            "active_coils": 7.5,
            "free_length": 67,
            "deflection": 24,
            "rod_diameter": 16,
        },
    ),
    in_starter_project=False,
    map_axes=("wire_diameter", "mean_diameter"),
)
