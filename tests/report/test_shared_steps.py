from ropedesk.calc.typeset import Line
from ropedesk.report.shared_steps import Printed, without_repeats


def lines(text):
    """`#Load` is a heading, `?case` a remark, and `x=1` a step."""
    kinds = {"#": "heading", "?": "remark"}
    return [
        Line(kinds[word[0]], word[1:]) if word[0] in kinds else Line("formula", word, word, symbol=word[0])
        for word in text.split()
    ]


def second(first, other):
    printed = Printed()
    printed.add(lines(first))
    return [
        (line["label"], len(line["shared"]["symbols"])) if line.get("shared") else line["label"]
        for line in without_repeats(lines(other), printed)
    ]


def test_a_shared_step_is_named_wherever_it_stands():
    assert second("#A x=1 y=2 #B z=3", "#A x=1 y=9 z=3") == [("A", 2), "y=9"]


def test_whole_parts_are_named_by_their_titles():
    assert second("#A x=1 #B y=2 #C z=3", "#A x=1 #B y=2 #C z=4") == [("A; B", 0), "C", "z=4"]


def test_a_step_stays_where_its_symbol_above_has_another_value():
    assert second("#A x=1 #B x=2", "#A x=2 #B x=1") == ["A", "x=2", "B", "x=1"]


def test_a_shared_case_stays_only_above_a_step_that_is_printed():
    assert second("#A ?p x=1 ?q y=2 ?r z=3", "#A ?p x=1 ?q y=9 ?r z=3") == [("A", 2), "q", "y=9"]
