"""The three-roller friction-screw drive."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED, variables_of
from ropedesk.mechanisms.mechanism import Example, Mechanism
from ropedesk.mechanisms.screw_drive import variables
from ropedesk.mechanisms.screw_drive.adviser import ScrewDriveAdviser
from ropedesk.mechanisms.screw_drive.description import DESCRIPTION
from ropedesk.mechanisms.screw_drive.drawing import DRAWING
from ropedesk.mechanisms.screw_drive.goals import GOALS
from ropedesk.mechanisms.screw_drive.inputs import INPUTS, rules
from ropedesk.mechanisms.screw_drive.plots import PLOTS
from ropedesk.mechanisms.screw_drive.steps import solve

MECHANISM = Mechanism(
    key="screw_drive",
    title=Text("Friction-screw drive"),
    methods=(PUBLISHED, REFINED),
    inputs=INPUTS,
    rules=rules,
    variables=variables_of(variables),
    results=variables.RESULTS,
    checks=variables.CHECKS,
    solve=solve,
    starter=Example(
        Text("Screw drive"),
        {
            "press_force": 500,
            "press_angle": 50,
            "friction": 0.12,
            "groove_count": 6,
            "groove_profile": "triangular",
            "link_diameter": 12,
            "pitch": 2,
            "roller_diameter": 25,
            "roller_speed": 120,
            "resisting_force": 40,
            "resisting_radius": 6,
        },
    ),
    description=DESCRIPTION,
    adviser=ScrewDriveAdviser(),
    plots=PLOTS,
    drawing=DRAWING,
    goals=GOALS,
    map_axes=("press_angle", "press_force"),
)
