"""Offline help for one mechanism, put together from its declarations."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QHBoxLayout, QListWidget, QTextBrowser, QVBoxLayout, QWidget

from ropedesk.base.i18n import tr
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.declarations import Input
from ropedesk.calc.display import Quantity, shown_unit
from ropedesk.calc.model import METHOD_LABELS
from ropedesk.calc.symbols import symbol_html
from ropedesk.calc.values import describe_range
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.ui.widgets.theme import theme


class HelpDialog(QDialog):
    def __init__(self, mechanism: Mechanism, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Help: {mechanism}", mechanism=mechanism.title))
        topics = _topics(mechanism)

        self.page = QTextBrowser()
        self.page.setOpenLinks(False)
        self.page.setAccessibleName(self.windowTitle())
        self.page.document().setDocumentMargin(14)
        self.page.document().setDefaultStyleSheet(_style_sheet())
        sections = (f'<h2><a name="{n}">{escape(title)}</a></h2>{body}' for n, (title, body) in enumerate(topics))
        self.page.setHtml(f"<h1>{_text(mechanism.title)}</h1>{''.join(sections)}")

        self.contents = QListWidget()
        self.contents.setAccessibleName(tr("Contents"))
        self.contents.setSpacing(3)
        self.contents.addItems([title for title, _ in topics])
        self.contents.setFixedWidth(self.contents.sizeHintForColumn(0) + 28)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contents.setCurrentRow(0)
        self.contents.currentRowChanged.connect(self._go_to_topic)
        self.contents.clicked.connect(self._go_to_topic)

        buttons = QDialogButtonBox()
        buttons.addButton(tr("Close"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        columns = QHBoxLayout()
        columns.addWidget(self.contents)
        columns.addWidget(self.page, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(columns)
        layout.addWidget(buttons)
        self.resize(940, 660)
        self.page.setFocus()

    def _go_to_topic(self) -> None:
        self.page.scrollToAnchor(str(self.contents.currentRow()))


def _style_sheet() -> str:
    colours = theme()
    return (
        f"h1 {{ font-size: x-large; }} h2 {{ font-size: large; color: {colours.accent}; margin: 20px 0 4px 0; }}"
        f"p, li {{ margin: 6px 0; }} th {{ background: {colours.window}; }} .muted {{ color: {colours.muted}; }}"
        f"table {{ border-collapse: collapse; }}"
        f"td, th {{ padding: 4px 6px; border-bottom: 1px solid {colours.line}; }}"
    )


def _text(text: object) -> str:
    return escape(str(text))


def _paragraph(text: object, lead: object = None) -> str:
    return f"<p>{f'<b>{_text(lead)}.</b> ' if lead else ''}{_text(text)}</p>"


def _bullets(items: Iterable[object]) -> str:
    return f'<ul style="margin-left: -22px">{"".join(f"<li>{_text(item)}</li>" for item in items)}</ul>'


def _topics(mechanism: Mechanism) -> list[tuple[str, str]]:
    description = mechanism.description
    source = f'<p class="muted">{_text(tr("Source: {source}", source=description.source))}</p>'
    methods = [_paragraph(description.methods[method], METHOD_LABELS[method]) for method in mechanism.methods]
    if len(methods) > 1:
        both = tr(
            "Every design is solved by both methods, for the same hardware. The design's own method sizes the part "
            "and heads the report."
        )
        methods.insert(0, _paragraph(both))
    untested = (
        tr("No method has been compared with a physical test."),
        tr("Catalogue values are quoted from public tables, not from the standards themselves."),
    )
    return [
        (tr("How it works"), _paragraph(description.how_it_works) + source),
        (tr("Methods"), "".join(methods)),
        (tr("Assumptions and limits"), _bullets((*description.limits, *untested))),
        (tr("Verdicts and checks"), "".join(_verdicts(mechanism))),
        (tr("Inputs"), _input_table(mechanism)),
        (tr("Entering values"), _bullets(_entering_values())),
    ]


def _verdicts(mechanism: Mechanism) -> Iterator[str]:
    if len(mechanism.methods) > 1:
        yield _paragraph(
            tr("The checks of the design's own method hold, and so do the refined ones."), Verdict.PASS.label
        )
        yield _paragraph(
            tr("The published checks hold, but a refined one fails. The verdict says why, and what would pass."),
            Verdict.CAUTION.label,
        )
        yield _paragraph(tr("A check of the design's own method fails."), Verdict.FAIL.label)
    else:
        yield _paragraph(tr("Every check holds."), Verdict.PASS.label)
        yield _paragraph(tr("A check fails."), Verdict.FAIL.label)
    rows = (f"<tr><td>{_text(check.label)}</td><td>{_text(check.failure)}</td></tr>" for check in mechanism.checks)
    yield _table((tr("Check"), tr("If it fails")), rows)


def _table(heads: Iterable[str], rows: Iterable[str]) -> str:
    head = "".join(f'<th align="left">{_text(title)}</th>' for title in heads)
    return f'<table width="100%"><tr>{head}</tr>{"".join(rows)}</table>'


def _input_table(mechanism: Mechanism) -> str:
    rows = []
    for group, members in groupby(mechanism.inputs, lambda declared: str(declared.group)):
        rows.append(f'<tr><td colspan="5"><b>{_text(group)}</b></td></tr>')
        for declared in members:
            cells = (
                f'{_text(declared.label)}<br><span class="muted">{_text(declared.help)}</span>',
                symbol_html(declared.symbol),
                *map(_text, (shown_unit(declared.unit).label, _default(declared), _allowed(declared))),
            )
            rows.append(f'<tr><td width="54%">{"</td><td>".join(cells)}</td></tr>')
    return _table((tr("Input"), tr("Symbol"), tr("Unit"), tr("Default"), tr("Range")), rows)


def _default(declared: Input) -> str:
    default = declared.default
    if default is None:
        return tr("auto") if declared.auto else tr("optional") if declared.optional else tr("required")
    if isinstance(default, bool):
        return tr("yes") if default else tr("no")
    if isinstance(default, str):
        return str((declared.choices or {})[default])
    return Quantity(default, declared.unit).number


def _allowed(declared: Input) -> str:
    if declared.choices:
        return "; ".join(map(str, declared.choices.values()))
    return tr("yes or no") if declared.is_flag else str(describe_range(declared))


def _entering_values() -> list[str]:
    return [
        tr("A bare number is in the unit beside its field. Or type any fitting unit: 1/4 in, 67 ksi, 50 rad/s."),
        tr(
            "A decimal point and a decimal comma both work: 0.15 or 0,15. Where text could mean two numbers, as "
            "1,250 could, the field shows how it was read."
        ),
        tr("A grey value is worked out for you. Type over it to set your own, and clear the field to go back."),
        tr("The up and down arrow keys step a value. The results follow every change."),
        tr("A bad value marks its field and says why. The results are marked out of date until you mend it."),
    ]
