"""`convert` and `reverse`."""

from cd2sbml.api.results import Conversion, path_of
from cd2sbml.files.reading import Source, blaming
from cd2sbml.pipeline.conversion import Direction, run
from cd2sbml.pipeline.settings import Members, Program, Settings, Style, Target


def convert(
    source: Source,
    *,
    plain: bool = False,
    style: Style = "celldesigner",
    members: Members = "glyphs",
    mappings: Source | None = None,
    to: Target = "sbml",
    program: Program | None = None,
) -> Conversion:
    """Convert a CellDesigner file to SBML Level 3 with Layout and Render.

    `plain` leaves out the annotation that makes `reverse` lossless. `members="species"` adds the
    members of complexes to the model. `mappings` is a TOML file to lay over the notation's tables.
    """
    settings = Settings.of(
        plain=plain, style=style, members=members, to=to, program=program, mappings=mappings
    )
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
    with blaming(source) as name:
        converted = run(source, direction, settings)
        return Conversion(converted.content, (path_of(source),), converted.report(name))
