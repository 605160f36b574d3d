import runpy
from pathlib import Path

from tests.cases import each_mechanism

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "packaging" / "doc_tables.py"))


@each_mechanism
def test_the_theory_page_has_the_current_tables(mechanism):
    page = (SCRIPT["PAGES"] / f"{mechanism.key}.md").read_text("utf-8")
    assert page == SCRIPT["with_current_tables"](page, mechanism), "run packaging/doc_tables.py"
    assert all(f"| `{item.key}` |" in page for item in (*mechanism.inputs, *mechanism.results, *mechanism.checks))
