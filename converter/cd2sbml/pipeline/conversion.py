"""One conversion, in whichever direction it goes."""

from typing import Literal, NamedTuple

from cd2sbml.files.reading import Source
from cd2sbml.findings import Findings, Report
from cd2sbml.pipeline.loading import load
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import Forward, map_forward, write_level_3
from cd2sbml.sbml.layout.model import Layouts

Direction = Literal["convert", "reverse"]


class Converted(NamedTuple):
    content: bytes
    direction: Direction
    plain: bool
    findings: Findings
    source_layouts: Layouts
    forward: Forward | None
    sbgn: bool = False

    def report(self, name: str) -> Report:
        return self.findings.report(name, self.direction, plain=self.plain, sbgn=self.sbgn)


def run(source: Source, direction: Direction | None, settings: Settings) -> Converted:
    """With no direction, a file goes to the format that it is not in."""
    loaded = load(source)
    document, layouts, findings = loaded.document, loaded.layouts, loaded.findings
    if settings.to == "sbgn":
        from cd2sbml.pipeline.to_sbgn import to_sbgn

        content, forward = to_sbgn(loaded, settings)
        return Converted(content, "convert", True, findings, layouts, forward, sbgn=True)
    if direction == "convert" or (direction is None and loaded.goes_forward()):
        forward = map_forward(loaded, settings)
        content = write_level_3(document, forward, settings)
        return Converted(content, "convert", settings.plain, findings, layouts, forward)
    from cd2sbml.pipeline.to_celldesigner import to_celldesigner

    return Converted(to_celldesigner(loaded, settings), "reverse", False, findings, layouts, None)
