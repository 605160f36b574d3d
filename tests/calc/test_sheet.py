import numpy as np

from ropedesk.base.i18n import Text
from ropedesk.calc.declarations import Check, Note, Variable
from ropedesk.calc.formula import formula, relation
from ropedesk.calc.numeric import next_in_table, num
from ropedesk.calc.sheet import Sheet
from ropedesk.calc.steps import Calculated, Remark
from ropedesk.calc.units import ONE

Y = Variable("y", "y", Text("Y"))
FITS = Check("fits", Text("Fits"), Text("It does not fit."))
NEGATIVE = Note("negative", "note", Text("It is negative."))
doubled = formula(Y)(lambda x: 2 * x)
at_most_two = relation(ONE)(lambda x: (x, num(2)))
below_two = relation(ONE, "<")(lambda x: (x, num(2)))


def written(x, **options):
    sheet = Sheet(**options)
    with sheet.when(x >= 0, Text("Not negative.")):
        sheet.check(FITS, at_most_two, sheet.step(doubled, x))
    with sheet.when(x < 0):
        sheet.no_value(NEGATIVE, Y)
    return sheet


def test_a_case_holds_only_where_its_condition_does():
    sheet = written(num([-1, 0.5, 3]))
    np.testing.assert_equal(sheet.values["y"], [np.nan, 1, 6])
    assert sheet.absent["y"].tolist() == sheet.notes[NEGATIVE].tolist() == [True, False, False]
    assert sheet.passed["fits"].tolist() == [True, True, False]
    assert sheet.usage("fits").tolist() == [0, 0.5, 3]


def test_only_the_case_that_applies_is_recorded():
    assert [type(step) for step in written(num(1), recording=True).steps[:2]] == [Remark, Calculated]
    (absent,) = written(num(-1), recording=True).steps
    assert absent.how is NEGATIVE.text


def test_a_limit_met_exactly_passes_unless_it_is_strict():
    for limit, expected in ((at_most_two, [True, True, True, False]), (below_two, [True, False, False, False])):
        sheet = Sheet()
        sheet.check(FITS, limit, 2 * num([1 - 1e-8, 1, 1 + 1e-10, 1 + 1e-8]))
        assert sheet.passed["fits"].tolist() == expected


def test_a_table_forgives_rounding():
    assert next_in_table(num([3, 4]), num([1, 3 + 1e-10, 3.001, 5])).tolist() == [0, 0, 1, 2]
