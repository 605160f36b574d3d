"""The rare inputs of one group, folded away until they are wanted."""

from collections.abc import Callable, Sequence

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Input
from ropedesk.ui.inputs.field_text import value_text
from ropedesk.ui.inputs.row import InputRow
from ropedesk.ui.state.design import DesignState
from ropedesk.ui.widgets.fold_button import FoldButton
from ropedesk.ui.widgets.labels import tooltip


class Fold(FoldButton):
    """Hides nothing unnoticed: it says what is set, and opens when one of its inputs changes or is in error."""

    def __init__(self, state: DesignState, title: str, inputs: Sequence[Input]) -> None:
        """With no `title`, it adds to a group that has common inputs too."""
        super().__init__(title or tr("More"), bold=bool(title))
        self.inputs = inputs
        self.rows: list[InputRow] = []
        self._state = state
        self._draft_key = state.design.identity, f"fold {inputs[0].key}"
        self._given = self._read_given()
        self._in_error = False
        self.setAccessibleName(title or f"{inputs[0].group}: {self.text()}")
        self.setChecked(bool(state.document.drafts.get(self._draft_key, {}).get("open")))

    def start(self, build_rows: Callable[[], list[InputRow]]) -> None:
        """Its rows are built when it first opens."""
        self._build_rows = build_rows
        self.toggled.connect(self._show_rows)
        self._state.changed.connect(self._follow)
        self._show_rows()
        self._follow()

    def _read_given(self) -> dict[Input, object]:
        given = self._state.design.inputs
        return {declared: given[declared.key] for declared in self.inputs if declared.key in given}

    def _follow(self) -> None:
        keys = {error.key for error in self._state.design.errors}
        given, in_error = self._read_given(), any(declared.key in keys for declared in self.inputs)
        if (given, in_error) != (self._given, self._in_error):
            wanted = in_error or given != self._given
            self._given, self._in_error = given, in_error
            self.setChecked(self.isChecked() or wanted)
            self._describe()

    def _show_rows(self) -> None:
        self._state.document.drafts[self._draft_key] = {"open": self.isChecked()}
        if self.isChecked() and not self.rows:
            self.rows = self._build_rows()
        for row in self.rows:
            row.set_shown(self.isChecked())
        self._describe()

    def _describe(self) -> None:
        values = {d: f"{d.label}: {value_text(d, raw)}" for d, raw in self._given.items()}
        if self.isChecked() or not (values or self._in_error):
            remark = ""
        elif self._in_error:
            remark = tr("holds an error")
        else:
            remark = tr("{given} of {count} set", given=len(values), count=len(self.inputs))
        self.set_remark(remark, alarming=self._in_error)
        self.setToolTip(tooltip("\n".join(values.get(declared, str(declared.label)) for declared in self.inputs)))
