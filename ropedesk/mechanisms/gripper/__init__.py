"""The vertical prism gripper."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED, variables_of
from ropedesk.mechanisms.gripper import variables
from ropedesk.mechanisms.gripper.adviser import GripperAdviser
from ropedesk.mechanisms.gripper.description import DESCRIPTION
from ropedesk.mechanisms.gripper.drawing import DRAWING
from ropedesk.mechanisms.gripper.goals import GOALS
from ropedesk.mechanisms.gripper.inputs import INPUTS, rules
from ropedesk.mechanisms.gripper.plots import PLOTS
from ropedesk.mechanisms.gripper.steps import solve
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism(
    key="gripper",
    title=Text("Prism gripper"),
    methods=(PUBLISHED, REFINED),
    inputs=INPUTS,
    rules=rules,
    variables=variables_of(variables),
    results=variables.RESULTS,
    checks=variables.CHECKS,
    solve=solve,
    starter=Example(
        Text("Prism gripper"),
        {
            "part_mass": 10,
            "acceleration": 5,
            "prism_angle": 90,
            "friction": 0.15,
            "vertex_offset": 10,
            "rated_force": 400,
        },
    ),
    description=DESCRIPTION,
    adviser=GripperAdviser(),
    plots=PLOTS,
    drawing=DRAWING,
    goals=GOALS,
    map_axes=("prism_angle", "friction"),
)
