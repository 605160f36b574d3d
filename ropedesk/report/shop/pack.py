"""Making a design's workshop pack, and its STEP file alone. Nothing here writes where the user looks."""

import json
from collections.abc import Mapping

from ropedesk.base.errors import UserError
from ropedesk.base.i18n import Text
from ropedesk.base.progress import Progress, part_of, unwatched
from ropedesk.base.typesetting import Warn, compile_pdf, unheard
from ropedesk.calc.arrays import Verdict
from ropedesk.calc.display import displaying
from ropedesk.figures.drawings.svg import page_svg
from ropedesk.figures.drawings.workshop.sheet import lay_out_for_cad, lay_out_sheet
from ropedesk.mechanisms.parts import assembly_of
from ropedesk.mechanisms.solution import Solution
from ropedesk.report.colours import PRINT_COLOURS
from ropedesk.report.setting_sheet import setting_data
from ropedesk.report.shop import parts_list
from ropedesk.report.shop.sheets import sheets, stamp
from ropedesk.report.summary import shortened


def make_pack(
    name: str,
    solution: Solution,
    title_block: Mapping[str, str],
    progress: Progress = unwatched,
    *,
    insist: bool = False,
    warn: Warn = unheard,
) -> dict[str, bytes]:
    """Each file by its name, in the language in force. The names hold no text of the user's."""
    assembly = assembly_of(solution)
    if solution.verdict is Verdict.FAIL and not insist:
        raise UserError(refusal(name, solution))
    progress(0.02)
    from ropedesk.exchange.cad.dxf_sheet import dxf_file
    from ropedesk.exchange.cad.step import model, step_file

    modelled = model(assembly.parts, part_of(progress, 0.3, 0.45))
    masses = [each.mass for each in modelled]
    files = {"assembly.step": step_file(_marked(name, solution), modelled)}
    files |= parts_list.table_files(parts_list.rows(assembly.parts, masses))
    # Worded at once, so that the window's own units are set aside only for an instant.
    with displaying(units="si"):
        setting = json.loads(json.dumps(setting_data(name, solution), default=str))
    drawn, pages = sheets(name, solution, title_block, assembly, masses, after=setting is not None), []
    for index, (stem, sheet) in enumerate(drawn.items()):
        progress(0.55 + 0.4 * index / len(drawn))
        page = lay_out_sheet(sheet)
        pages.append({"width": page.width, "height": page.height, "svg": page_svg(page), "name": sheet.title.name})
        if stem:
            files[f"{stem}.dxf"] = dxf_file(lay_out_for_cad(sheet))
    progress(0.95)
    warning, last = stamp(solution), len(pages) + 1
    data = {
        "title": name,
        "pages": pages,
        "setting": setting,
        "stamp": warning and warning[0],
        "foot": (shortened(title_block.get("document_number", ""), 60), f"{last} / {last}"),
        "words": {},
        "colours": PRINT_COLOURS,
    }
    files["drawings.pdf"] = compile_pdf("report/drawings.typ", data, warn)
    progress(1)
    return files


def refusal(name: str, solution: Solution) -> Text:
    return Text("“{name}” fails, so it gets no workshop pack. {reason}", name=name, reason=solution.reason)


def make_step(name: str, solution: Solution, progress: Progress = unwatched) -> bytes:
    assembly = assembly_of(solution)
    from ropedesk.exchange.cad.step import model, step_file

    return step_file(_marked(name, solution), model(assembly.parts, part_of(progress, 0.6, 0.9)))


def _marked(name: str, solution: Solution) -> str:
    warning = stamp(solution)
    return f"{warning[0]}: {name}" if warning else name
