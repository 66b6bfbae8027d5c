"""`convert` and `reverse`."""

from collections.abc import Iterable

from cd2sbml.api.results import Conversion
from cd2sbml.files.reading import Source, blaming, path_of
from cd2sbml.findings.publishing import publish
from cd2sbml.pipeline.conversion import run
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
    ignore: Iterable[str] = (),
    fail_on: Iterable[str] = (),
) -> Conversion:
    """Convert a CellDesigner file to SBML Level 3 with Layout and Render, or to SBGN-ML.

    `plain` leaves out the annotation that makes `reverse` lossless. `members="species"` adds the
    members of complexes to the model. `mappings` is a TOML file to lay over the notation's tables.
    `program` adapts the output to that program.

    Findings with a code in `ignore` are set aside. If a finding has a code or an outcome in
    `fail_on`, its code is listed in `report.failed_on`.
    """
    settings = Settings.of(
        plain=plain,
        style=style,
        members=members,
        mappings=mappings,
        to=to,
        program=program,
        ignore=ignore,
        fail_on=fail_on,
    )
    with blaming(source) as name:
        converted = run(source, "convert", settings)
    return Conversion(converted.content, (path_of(source),), publish(converted.assess(), name))


def reverse(
    source: Source,
    *,
    layout: str | None = None,
    mappings: Source | None = None,
    ignore: Iterable[str] = (),
    fail_on: Iterable[str] = (),
) -> Conversion:
    """Convert SBML, with or without a layout, to a CellDesigner file.

    `layout` is the id of the layout to take; by default it is the first. The other options are
    those of `convert`.
    """
    settings = Settings.of(mappings=mappings, layout=layout, ignore=ignore, fail_on=fail_on)
    with blaming(source) as name:
        converted = run(source, "reverse", settings)
    return Conversion(converted.content, (path_of(source),), publish(converted.assess(), name))
