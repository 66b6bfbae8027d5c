"""`report`: what a conversion would keep and lose."""

from collections.abc import Iterable
from dataclasses import dataclass

from cd2sbml.api.results import Output
from cd2sbml.files.reading import Source, blaming, path_of
from cd2sbml.findings.publishing import publish
from cd2sbml.findings.values import Report
from cd2sbml.formats import Format, check_format
from cd2sbml.pipeline.reports import check_verify, render_report, try_out
from cd2sbml.pipeline.settings import Members, Program, Settings, Style, Target


@dataclass(frozen=True)
class ReportFile(Output):
    """A report as a file, and the same as a value."""

    report: Report


def report(
    source: Source,
    *,
    format: Format = "text",
    verify: bool = False,
    full: bool = False,
    plain: bool = False,
    style: Style = "celldesigner",
    members: Members = "glyphs",
    mappings: Source | None = None,
    layout: str | None = None,
    to: Target = "sbml",
    program: Program | None = None,
    ignore: Iterable[str] = (),
    fail_on: Iterable[str] = (),
) -> ReportFile:
    """Report on `convert` for a CellDesigner file, and on `reverse` for other SBML.

    `verify` also takes the file there and back, and adds each difference as a finding. `full`
    lists every finding in the text form. The other options are those of the two conversions.
    """
    check_format(format)
    settings = Settings.of(
        plain=plain,
        style=style,
        members=members,
        mappings=mappings,
        layout=layout,
        to=to,
        program=program,
        ignore=ignore,
        fail_on=fail_on,
    )
    check_verify(settings, verify)
    with blaming(source) as name:
        converted = try_out(source, settings, verify=verify)
        assessment = converted.assess()
        rendered = render_report(assessment, name, converted, [format], full=full)
    return ReportFile(
        rendered[format], (path_of(source),), publish(assessment, name), _format=format
    )
