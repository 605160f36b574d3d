from tests.cases import each_mechanism


@each_mechanism
def test_the_theory_page_has_the_current_tables(mechanism, script):
    doc_tables = script("doc_tables")
    page = (doc_tables.PAGES / f"{mechanism.key}.md").read_text("utf-8")
    assert page == doc_tables.with_current_tables(page, mechanism), "run packaging/doc_tables.py"
    assert all(f"| `{item.key}` |" in page for item in (*mechanism.inputs, *mechanism.results, *mechanism.checks))
