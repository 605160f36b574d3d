"""Rare inputs stay out of the way, but never out of mind."""

from tests.ui.desk import field, open_tab, trigger, type_into

KEY = "bending_share"


def fold_of(page):
    return next(fold for fold in page.inputs.folds if page.state.mechanism.input(KEY) in fold.inputs)


def test_a_newcomer_sees_only_the_common_inputs(window):
    for design in window.document.project.designs:
        rows = open_tab(window, design.mechanism.key).inputs.rows
        shown = {key for key, row in rows.items() if row.editor.isVisible()}
        assert shown == {"method", *(declared.key for declared in design.mechanism.inputs if not declared.rare)}


def test_a_folded_group_says_what_it_holds(window):
    page = window.designs.page
    fold, before = fold_of(page), sum(d.key in page.state.design.inputs for d in fold_of(page).inputs)
    type_into(page, KEY, "0.5")
    fold.click()
    assert not page.inputs.rows[KEY].editor.isVisible()
    assert fold.remark == f"{before + 1} of {len(fold.rows)} set" and "Bending share: 0.5" in fold.toolTip()
    type_into(page, KEY, "7")
    fold.click()
    assert fold.remark == "holds an error"


def test_a_group_opens_when_its_input_changes_from_elsewhere(window):
    page = window.designs.page
    type_into(page, KEY, "0.5")
    fold_of(page).click()
    trigger(window, "undo")
    assert page.inputs.rows[KEY].editor.isVisible()


def test_a_project_opens_with_its_bad_rare_input_in_sight(window):
    design = window.designs.design.with_inputs({KEY: 7}).copy("Bad")
    window.document.load(window.document.project.with_designs([design]))
    assert open_tab(window, "pin").inputs.rows[KEY].editor.isVisible()


def test_an_open_group_outlasts_a_change_of_language(window):
    field(window.designs.page, KEY)
    trigger(window, "uk")
    assert fold_of(window.designs.page).isChecked()
