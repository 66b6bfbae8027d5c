"""One conversion, in whichever direction it goes."""

from typing import NamedTuple

from cd2sbml.files.reading import Source
from cd2sbml.findings import Findings
from cd2sbml.findings.assessing import assess
from cd2sbml.findings.assessment import Assessment, Direction, FileFormat
from cd2sbml.findings.verdict import RoundTrip
from cd2sbml.pipeline.for_program import adapt_if_asked
from cd2sbml.pipeline.loading import Loaded, load
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import Forward, map_forward, write_level_3
from cd2sbml.sbml.layout.model import Layouts


class Converted(NamedTuple):
    """The output of a conversion, with all that its report needs."""

    content: bytes
    to: FileFormat
    settings: Settings
    findings: Findings
    source_layouts: Layouts
    forward: Forward | None = None  # what was drawn, unless the output is a CellDesigner file
    trip: RoundTrip | None = None  # what `--verify` saw

    def assess(self) -> Assessment:
        return assess(
            self.findings,
            self.to,
            plain=self.settings.plain and self.to == "sbml",
            policy=self.settings.policy,
            trip=self.trip,
        )


def run(source: Source, direction: Direction | None, settings: Settings) -> Converted:
    """Convert a file. With no direction, it goes to the format that it is not in."""
    loaded = load(source, flatten=direction != "convert")
    if direction is None:
        direction = _direction_of(loaded, settings)
    if direction == "reverse":
        return _to_celldesigner(loaded, settings)
    if settings.to == "sbgn":
        return _to_sbgn(loaded, settings)
    return _to_level_3(loaded, settings)


def _direction_of(loaded: Loaded, settings: Settings) -> Direction:
    if settings.to == "sbgn" or loaded.goes_forward():
        return "convert"
    return "reverse"


def _to_level_3(loaded: Loaded, settings: Settings) -> Converted:
    forward = map_forward(loaded, settings)
    adapt_if_asked(loaded, forward, settings)
    content = write_level_3(loaded.document, forward, settings)
    return Converted(content, "sbml", settings, loaded.findings, loaded.layouts, forward)


def _to_sbgn(loaded: Loaded, settings: Settings) -> Converted:
    from cd2sbml.pipeline.to_sbgn import to_sbgn

    content, forward = to_sbgn(loaded, settings)
    return Converted(content, "sbgn", settings, loaded.findings, loaded.layouts, forward)


def _to_celldesigner(loaded: Loaded, settings: Settings) -> Converted:
    from cd2sbml.pipeline.counting import counting_the_source
    from cd2sbml.pipeline.to_celldesigner import to_celldesigner

    with counting_the_source(loaded, settings.layout):
        content = to_celldesigner(loaded, settings)
    return Converted(content, "celldesigner", settings, loaded.findings, loaded.layouts)
