"""Reading a report back, and the projects to report on."""

from dataclasses import replace

import pypdfium2

from ropedesk.project.document import Project
from ropedesk.report.pdf import render_report
from tests.cases import worked_project


def design(key, inputs=None, **fields):
    return replace(worked_project(key).designs[0].with_inputs(inputs or {}), **fields)


class Report:
    def __init__(self, content):
        self.content = content
        self.pages, self.sizes, self.boxes, self.images = [], [], [], 0
        with pypdfium2.PdfDocument(content) as document:
            for page in document:
                text = page.get_textpage()
                self.pages.append(" ".join(text.get_text_range().split()))
                self.sizes.append(tuple(map(round, page.get_size())))
                self.boxes.append([text.get_rect(index) for index in range(text.count_rects())])
                self.images += len(list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])))
        self.text = " ".join(self.pages)

    def overhang(self):
        """How far any text reaches past the sides of the 500 pt column, in points."""
        return max(
            max(width / 2 - left, right - width / 2) - 250
            for (width, _), boxes in zip(self.sizes, self.boxes, strict=True)
            for left, _, right, _ in boxes
        )


def report_of(*designs, title_block=None, **options):
    return Report(render_report(Project(designs, title_block or {}), **options))
