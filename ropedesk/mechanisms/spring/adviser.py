"""The spring's headline answers."""

from ropedesk.base.i18n import Text
from ropedesk.calc.numeric import num
from ropedesk.mechanisms.advice import Adviser, Governing, Headline, plain_headline
from ropedesk.mechanisms.calculation import Calculation
from ropedesk.mechanisms.spring import formulas as eq


class SpringAdviser(Adviser):
    def headlines(self, solution: Calculation) -> list[Headline]:
        return [plain_headline(solution, key) for key in ("spring_rate", "spring_force", "spring_mass")]

    def governing(self, solution: Calculation) -> Governing:
        _, allowed = eq.survives_solid(num(solution.value("solid_stress")), num(solution.value("tensile_strength")))
        return Governing("solid_stress", float(allowed), Text("Allowable stress"), True)


ADVISER = SpringAdviser()
