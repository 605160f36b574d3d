"""The coupling's headline answers and remedies."""

from collections.abc import Iterator

from ropedesk.base.i18n import Text
from ropedesk.calc.display import Quantity, round_down
from ropedesk.calc.units import RAD_PER_S, RPM
from ropedesk.mechanisms.advice import Adviser, Figure, Governing, Headline, Remedy
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.coupling import variables as v
from ropedesk.mechanisms.coupling.wording import Number, as_measured, overall_size


def _trip_band(solution: Calculation) -> Text:
    if "measured_friction" in solution.given:
        return Text("calibrated")
    low, high = (Quantity(solution.value(each.key), each.unit, 3) for each in (v.TRIP_TORQUE_LOW, v.TRIP_TORQUE_HIGH))
    return Text("{low}–{high} uncalibrated", low=Number(low), high=high)


def _limit_speed(solution: Calculation) -> Figure:
    limit = solution.quantity(v.LIMIT_SPEED.key)
    beside = Quantity(RPM.convert(solution.value(v.LIMIT_SPEED.key), RAD_PER_S), RAD_PER_S, rounding=limit.rounding)
    return Figure(limit, beside if limit.value else Text("does not release"))


class CouplingAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        figures = {
            v.TRIP_TORQUE.label: Figure(solution.quantity(v.TRIP_TORQUE.key), _trip_band(solution)),
            v.LIMIT_SPEED.label: _limit_speed(solution),
            Text("Set length"): Figure(as_measured(solution.value(v.SET_LENGTH.key))),
            Text("Size and mass"): Figure(overall_size(solution), Quantity(solution.value(v.MASS.key), v.MASS.unit, 3)),
        }
        return [Headline(label, {solution.method: figure}) for label, figure in figures.items()]

    def governing(self, solution: Calculation) -> Governing:
        return Governing(v.LIMIT_SPEED.key, solution.value(v.DESIGN_SPEED.key), v.DESIGN_SPEED.label, False)

    def remedies(self, solution: Calculation) -> Iterator[Remedy]:
        # At the same torque: less speed for the same power would need other ropes and springs.
        if "nominal_torque" in solution.given and (limit := solution.value(v.LIMIT_SPEED.key)) > 0:
            speed = round_down(limit / solution.number("speed_margin"), 2)
            shown = Quantity(speed, RPM)
            cure = Text("a speed of {speed} would pass", speed=shown)
            yield Remedy(Text("Run at {speed}", speed=shown), cure, {"speed": speed})


ADVISER = CouplingAdviser()
