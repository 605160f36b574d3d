"""Write the input, result and check tables of docs/theory/ from the mechanisms' declarations."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from ropedesk.calc.declarations import Input
from ropedesk.calc.symbols import symbol_parts
from ropedesk.calc.values import describe_range
from ropedesk.mechanisms.mechanism import Mechanism
from ropedesk.mechanisms.registry import MECHANISMS

PAGES = Path(__file__).resolve().parent.parent / "docs" / "theory"


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    return "".join(f"| {' | '.join(map(str, row))} |\n" for row in (header, ["---"] * len(header), *rows))


def symbol(name: str) -> str:
    letter, subscript = symbol_parts(name)
    return f"{letter}<sub>{subscript}</sub>" if subscript else letter


def default(declared: Input, mechanism: Mechanism) -> str:
    if other := mechanism.counterpart(declared.key):
        return f"this or `{other}`"
    if declared.default is None:
        return "auto" if declared.auto else "none" if declared.optional else "required"
    return str(declared.default).lower() if declared.is_flag else str(declared.default)


def allowed(declared: Input) -> str:
    if declared.choices:
        return ", ".join(f"`{choice}`" for choice in declared.choices)
    return "`true`, `false`" if declared.is_flag else str(describe_range(declared))


def tables(mechanism: Mechanism) -> dict[str, str]:
    inputs = [
        (f"`{d.key}`", symbol(d.symbol), d.unit.key, default(d, mechanism), allowed(d), f"**{d.label}.** {d.help}")
        for d in mechanism.inputs
    ]
    results = [(f"`{r.key}`", symbol(r.symbol), r.unit.key, r.label) for r in mechanism.results]
    return {
        "inputs": table(("input", "symbol", "unit", "default", "range", "meaning"), inputs),
        "results": table(("result", "symbol", "unit", "meaning"), results),
        "checks": table(("check", "when it fails"), [(f"`{c.key}`", c.failure) for c in mechanism.checks]),
    }


def with_current_tables(page: str, mechanism: Mechanism) -> str:
    """Each table stands between `<!-- inputs -->` and `<!-- /inputs -->`, or the like."""
    for name, content in tables(mechanism).items():
        before, _, after = re.split(f"<!-- /?{name} -->", page)
        page = f"{before}<!-- {name} -->\n\n{content}\n<!-- /{name} -->{after}"
    return page


if __name__ == "__main__":
    for key, listed in MECHANISMS.items():
        path = PAGES / f"{key}.md"
        path.write_text(with_current_tables(path.read_text("utf-8"), listed), "utf-8", newline="\n")
