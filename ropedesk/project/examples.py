"""The shipped example projects. Their titles, names and notes are English, and are translated as they load."""

from dataclasses import dataclass, replace

from ropedesk.base.files import PROJECT_SUFFIX
from ropedesk.base.i18n import Text, translate
from ropedesk.base.resources import resource
from ropedesk.project.document import Project
from ropedesk.project.file import read_project


@dataclass(frozen=True)
class Example:
    english: Project

    @property
    def title(self) -> Text:
        return Text(self.english.title_block["title"])

    @property
    def strings(self) -> list[str]:
        """What a translation catalogue must hold for this example."""
        designs = self.english.designs
        return [self.title.english, *(text for design in designs for text in (design.name, design.notes) if text)]

    def load(self) -> Project:
        designs = (
            replace(design.copy(translate(design.name)), notes=translate(design.notes))
            for design in self.english.designs
        )
        return Project(tuple(designs), {"title": str(self.title)})


def examples() -> list[Example]:
    paths = sorted(resource("examples").glob(f"*{PROJECT_SUFFIX}"))
    return [Example(read_project(path, lenient=True)) for path in paths]  # lenient solves nothing, so a menu is quick
