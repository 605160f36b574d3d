"""The rope safety clutch."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED, variables_of
from ropedesk.mechanisms.clutch import variables
from ropedesk.mechanisms.clutch.adviser import ClutchAdviser
from ropedesk.mechanisms.clutch.description import DESCRIPTION
from ropedesk.mechanisms.clutch.drawing import DRAWING
from ropedesk.mechanisms.clutch.goals import GOALS
from ropedesk.mechanisms.clutch.inputs import INPUTS, rules
from ropedesk.mechanisms.clutch.plots import PLOTS
from ropedesk.mechanisms.clutch.spring_search import SPRING_SEARCH
from ropedesk.mechanisms.clutch.steps import solve
from ropedesk.mechanisms.mechanism import Example, Mechanism

MECHANISM = Mechanism(
    key="clutch",
    title=Text("Rope safety clutch"),
    methods=(PUBLISHED, REFINED),
    inputs=INPUTS,
    rules=rules,
    variables=variables_of(variables),
    results=variables.RESULTS,
    checks=variables.CHECKS,
    solve=solve,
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
    description=DESCRIPTION,
    adviser=ClutchAdviser(),
    plots=PLOTS,
    drawing=DRAWING,
    goals=GOALS,
    map_axes=("offset_angle", "speed"),
    companion=SPRING_SEARCH,
)
