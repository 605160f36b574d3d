"""A compression spring, such as the clutch's ejector."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import STANDARD, variables_of
from ropedesk.mechanisms.mechanism import Example, Mechanism
from ropedesk.mechanisms.spring import variables
from ropedesk.mechanisms.spring.adviser import SpringAdviser
from ropedesk.mechanisms.spring.description import DESCRIPTION
from ropedesk.mechanisms.spring.drawing import DRAWING
from ropedesk.mechanisms.spring.goals import GOALS
from ropedesk.mechanisms.spring.inputs import INPUTS, rules
from ropedesk.mechanisms.spring.plots import PLOTS
from ropedesk.mechanisms.spring.steps import solve

MECHANISM = Mechanism(
    key="spring",
    title=Text("Compression spring"),
    methods=(STANDARD,),
    inputs=INPUTS,
    rules=rules,
    variables=variables_of(variables),
    results=variables.RESULTS,
    checks=variables.CHECKS,
    solve=solve,
    starter=Example(
        Text("Ejector spring"),
        {
            "wire_diameter": 4,
            "mean_diameter": 22,
            "active_coils": 7.85,
            "free_length": 69,
            "deflection": 24,
            "rod_diameter": 16,
        },
    ),
    in_starter_project=False,
    description=DESCRIPTION,
    adviser=SpringAdviser(),
    plots=PLOTS,
    drawing=DRAWING,
    goals=GOALS,
    map_axes=("wire_diameter", "mean_diameter"),
)
