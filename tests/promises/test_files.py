"""What release 1.0.0 saved opens whole: its projects, its settings and its copy of unsaved work."""

import json
import shutil
from pathlib import Path

import pytest

from ropedesk.base.i18n import tr
from ropedesk.calc.declarations import Pick
from ropedesk.calc.display import Quantity
from ropedesk.calc.units import MM
from ropedesk.ui.state import settings
from ropedesk.ui.window.files.exports import chosen_paper
from tests.promises.released import LEFT


@pytest.mark.parametrize("name", sorted(path.name for path in LEFT.glob("[!c]*.ropedesk")))
def test_a_project_opens_and_is_saved_as_it_was(launch, name):
    window = launch(Path(name))
    assert window.document.project.designs and all(design.solution for design in window.document.project.designs)
    Path(name).unlink()
    assert window.file.save()
    assert Path(name).read_bytes() == (LEFT / name).read_bytes()


def test_all_that_a_saved_project_holds_is_in_use(launch):
    project = launch(Path("saved.ropedesk")).document.project
    pin, clutch, *others = project.designs
    assert (len(project.title_block), project.title_block["title"], len(others)) == (7, "Привод конвеєра", 3)
    assert (pin.inputs["safety_factor"], pin.notes) == (1.25, "Held against turning.")
    assert pin.picks["pin_yield"] == Pick("Own steel", 650, 16, 40)
    assert pin.tolerances == {"rope_diameter": "4 %", "pin_yield": "20 MPa"}
    assert (pin.baseline.inputs["pin_yield"], clutch.baseline.inputs) == (460, clutch.inputs)
    assert (list(pin.studies), list(clutch.studies)) == (["range", "fix", "tolerance"], ["map", "optimize"])


def test_the_settings_hold(launch):
    shutil.copy("settings.ini", settings.home())
    window = launch()
    assert (tr("Cancel"), str(Quantity(25.4, MM)).split()[0], chosen_paper()) == ("Скасувати", "1", "letter")
    assert window.palette().window().color().lightness() < 100
    assert settings.recent_files() == [Path("/projects/saved.ropedesk")]
    assert settings.own_picks("steels") == [Pick("Сталь 40Х", 785, 0, 25)]
    assert window.restoreGeometry(settings.recall_layout("layout/window"))


def test_unsaved_work_is_recovered(launch, user):
    (settings.home() / "recovery").mkdir()
    shutil.copy("recovery.json", settings.home() / "recovery")
    window = launch()
    user.answers.append("recover")
    assert window.recovery.offer()
    assert window.document.project.designs[0].inputs["rope_grade"] == 1960
    assert (window.file.path, window.file.modified) == (Path("/projects/saved.ropedesk"), True)
    window.file.path = Path("saved.ropedesk")  # unchanged since, so saving asks nothing
    assert window.file.save()
    assert Path("saved.ropedesk").read_text(encoding="utf-8") == json.loads(Path("recovery.json").read_bytes())["text"]
