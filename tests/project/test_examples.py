import pytest

from ropedesk.base.i18n import translate
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.project.examples import examples
from ropedesk.project.file import dump_project, parse_project
from tests.cases import CASES


def test_each_papers_case_is_an_example():
    shipped = [(design.mechanism.key, design.inputs) for example in examples() for design in example.load().designs]
    cases = [(case["mechanism"], case["inputs"]) for case in CASES if "the paper" in case["name"]]
    assert len({key for key, _ in cases}) == 4
    assert [case for case in cases if case not in shipped] == []


def test_every_example_is_valid_and_saves():
    for example in examples():
        assert parse_project(dump_project(example.load()).encode(), "example") == example.load()


def test_the_clutch_its_pin_and_its_spring_fit_together():
    clutch, pin, spring = (design.solution for design in examples()[-1].load().designs)
    assert {clutch.verdict, pin.verdict, spring.verdict} == {Verdict.PASS}
    for key in ("spring_rate", "spring_mass"):
        assert clutch.number(key) == pytest.approx(spring.value(key), rel=1e-3)
    assert pin.number("clamp_force") == pytest.approx(clutch.value("spring_force"), rel=1e-3)
    assert spring.number("deflection") == clutch.number("spring_deflection")
    assert spring.number("rod_diameter") == pin.number("pin_diameter")


def test_examples_load_in_ukrainian():
    assert [text for example in examples() for text in example.strings if translate(text, "uk") == text] == []
    with displaying("uk"):
        assert examples()[0].load().designs[0].name == translate("Pin for a 6 mm rope")
