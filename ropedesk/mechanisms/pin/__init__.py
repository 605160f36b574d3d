"""The pin that clamps a rope."""

from ropedesk.base.i18n import Text
from ropedesk.calc.model import PUBLISHED, REFINED, variables_of
from ropedesk.mechanisms.mechanism import Example, Mechanism
from ropedesk.mechanisms.pin import variables
from ropedesk.mechanisms.pin.adviser import PinAdviser
from ropedesk.mechanisms.pin.description import DESCRIPTION
from ropedesk.mechanisms.pin.drawing import DRAWING
from ropedesk.mechanisms.pin.goals import GOALS
from ropedesk.mechanisms.pin.inputs import INPUTS, rules
from ropedesk.mechanisms.pin.plots import PLOTS
from ropedesk.mechanisms.pin.steps import solve

MECHANISM = Mechanism(
    key="pin",
    title=Text("Rope-clamp pin"),
    methods=(PUBLISHED, REFINED),
    inputs=INPUTS,
    rules=rules,
    variables=variables_of(variables),
    results=variables.RESULTS,
    checks=variables.CHECKS,
    solve=solve,
    starter=Example(Text("Rope pin"), {"rope_diameter": 6, "rope_grade": 1770, "pin_yield": 460}),
    description=DESCRIPTION,
    adviser=PinAdviser(),
    plots=PLOTS,
    drawing=DRAWING,
    goals=GOALS,
    map_axes=("rope_diameter", "pin_diameter"),
)
