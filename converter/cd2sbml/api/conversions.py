"""`convert` and `reverse`."""

from typing import Literal, NamedTuple

from cd2sbml.api.loading import collector_paused, load
from cd2sbml.api.results import Conversion, path_of
from cd2sbml.api.settings import Members, Settings, Style
from cd2sbml.api.to_level3 import Forward, map_forward, write_level_3
from cd2sbml.files.reading import Source, blaming
from cd2sbml.findings import Findings, Report
from cd2sbml.sbml.layout.model import Layouts

Direction = Literal["convert", "reverse"]


class Converted(NamedTuple):
    content: bytes
    direction: Direction
    plain: bool
    findings: Findings
    source_layouts: Layouts
    forward: Forward | None

    def report(self, name: str) -> Report:
        return self.findings.report(name, self.direction, plain=self.plain)


def convert(
    source: Source,
    *,
    plain: bool = False,
    style: Style = "celldesigner",
    members: Members = "glyphs",
    mappings: Source | None = None,
) -> Conversion:
    """Convert a CellDesigner file to SBML Level 3 with Layout and Render.

    `plain` leaves out the annotation that makes `reverse` lossless. `members="species"` adds the
    members of complexes to the model. `mappings` is a TOML file to lay over the notation's tables.
    """
    settings = Settings.of(plain=plain, style=style, members=members, mappings=mappings)
    return _conversion(source, "convert", settings)


def reverse(
    source: Source, *, layout: str | None = None, mappings: Source | None = None
) -> Conversion:
    """Convert SBML, with or without a layout, to a CellDesigner file.

    `layout` is the id of the layout to take; by default it is the first. `mappings` is a TOML file
    to lay over the notation's tables.
    """
    return _conversion(source, "reverse", Settings.of(mappings=mappings, layout=layout))


def _conversion(source: Source, direction: Direction, settings: Settings) -> Conversion:
    with blaming(source) as name, collector_paused():
        converted = run(source, direction, settings)
        return Conversion(converted.content, (path_of(source),), converted.report(name))


def run(source: Source, direction: Direction | None, settings: Settings) -> Converted:
    """With no direction, a file goes to the format that it is not in."""
    loaded = load(source)
    document, layouts, _, findings = loaded
    if direction == "convert" or (direction is None and loaded.goes_forward()):
        forward = map_forward(loaded, settings)
        content = write_level_3(document, forward, settings)
        return Converted(content, "convert", settings.plain, findings, layouts, forward)
    from cd2sbml.api.to_celldesigner import to_celldesigner

    return Converted(to_celldesigner(loaded, settings), "reverse", False, findings, layouts, None)
