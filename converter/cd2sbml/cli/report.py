"""`cd2sbml report`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import NamedTuple

from cd2sbml.cli import options
from cd2sbml.cli.request import ReportTarget, request_of, settings_of
from cd2sbml.cli.targets import form_for, names_a_folder
from cd2sbml.cli.terminal import STANDARD, Terminal
from cd2sbml.formats import Format, format_of

_OUTPUT_HELP = "The report's file. For many files: the summary's file, or a folder for the reports."


class _Destinations(NamedTuple):
    output: str | None  # where each file's own report goes
    form: Format | None  # the form of that report, or None if none is written
    summary: ReportTarget | None  # for one file, this is a second copy of its report


def add_arguments(parser: ArgumentParser) -> None:
    options.add_files(parser, _OUTPUT_HELP)
    options.add_conversion(parser, forward=True, backward=True)
    findings = options.add_findings(parser)
    options.add_full(findings)
    findings.add_argument(
        "--verify",
        action="store_true",
        help="Also take the file there and back, and report any difference.",
    )


def report(arguments: Namespace, terminal: Terminal) -> int:
    from cd2sbml.batch.recipes import ReportRecipe
    from cd2sbml.cli.dispatch import are_many, carry_out
    from cd2sbml.pipeline.reports import check_verify

    settings = settings_of(arguments)
    check_verify(settings, arguments.verify)
    if are_many(arguments.inputs):
        where = _destinations_of_many(arguments.output, arguments.report, arguments.form)
    else:
        where = _destinations_of_one(arguments.output, arguments.report, arguments.form)
    recipe = ReportRecipe(settings, form=where.form, verify=arguments.verify, full=arguments.full)
    request = request_of(arguments, where.summary)._replace(output=where.output)
    return carry_out(request, recipe, terminal)


def _destinations_of_one(output: str | None, copy: str | None, form: str | None) -> _Destinations:
    file = None if names_a_folder(output) else output
    return _Destinations(output, form_for(file, form), _summary_target(copy, form))


def _destinations_of_many(
    output: str | None, summary: str | None, form: str | None
) -> _Destinations:
    """Without `--report`, an `-o` that names a file is the summary's."""
    if not summary and _names_one_report(output):
        target = ReportTarget(output or STANDARD, form_for(output, form))
        return _Destinations(None, None, target)
    if not output:
        return _Destinations(None, None, _summary_target(summary, form))
    return _Destinations(output, form_for(None, form), _summary_target(summary, form))


def _names_one_report(output: str | None) -> bool:
    if not output or output == STANDARD:
        return True
    return not names_a_folder(output) and format_of(Path(output)) is not None


def _summary_target(path: str | None, stated_form: str | None) -> ReportTarget | None:
    """`--format` is that of `-o`, so here the ending decides. Only `excel` holds for any CSV."""
    if not path:
        return None
    form = form_for(path)
    if form == "csv" and stated_form == "excel":
        return ReportTarget(path, "excel")
    return ReportTarget(path, form)
