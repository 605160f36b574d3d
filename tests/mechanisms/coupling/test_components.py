"""A part that is opened by itself gives the figures that the whole coupling has for it."""

import pytest

from ropedesk.calc.arrays import Verdict
from ropedesk.mechanisms.component import components
from ropedesk.mechanisms.solution import solve
from tests.cases import starter
from tests.passing_couplings import COUPLING, passing_couplings

SAME = {
    "pin": {"equivalent_stress": "pin_stress", "wrench_torque": "wrench_torque"},
    "clutch": {"limit_speed": "limit_speed", "trip_torque": "trip_torque", "rope_gap": "rope_gap"},
    "spring": {"spring_rate": "spring_rate", "spring_force": "most_spring_force"},
}


@pytest.mark.parametrize("component", components(COUPLING), ids=lambda component: component.mechanism.key)
def test_the_part_agrees_with_the_whole(component):
    # A coupling takes any rope, and the pin's own tab none under 0.5 mm.
    drawn = [each for each in passing_couplings(20) if each.number("rope_diameter") >= 0.5]
    for whole in (starter("coupling"), starter("coupling", guide_friction=0), *drawn):
        part = solve(component.mechanism, component.inputs(whole), component.mechanism.strict_method)
        assert part.verdict is Verdict.PASS, (part.failed_checks(), whole.given)
        for own, of_whole in SAME[component.mechanism.key].items():
            assert part.value(own) == pytest.approx(whole.value(of_whole), rel=1e-4)
