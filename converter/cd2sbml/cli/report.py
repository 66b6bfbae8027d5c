"""`cd2sbml report`."""

from pathlib import Path
from typing import Annotated, NamedTuple

from typer import Exit, Option

from cd2sbml.cli import options
from cd2sbml.cli.request import ReportTarget, Request
from cd2sbml.cli.targets import form_for, names_a_folder
from cd2sbml.cli.terminal import STANDARD, Terminal, reporting_errors
from cd2sbml.formats import Format, format_of

ReportOutput = Annotated[
    str | None,
    Option(
        "--output",
        "-o",
        metavar="OUT",
        help="The report's file. For many files: the summary's file, or a folder for the reports.",
    ),
]
Verify = Annotated[
    bool, Option("--verify", help="Also take the file there and back, and report any difference.")
]


class _Destinations(NamedTuple):
    output: str | None  # where each file's own report goes
    form: Format | None  # the form of that report, or None if none is written
    summary: ReportTarget | None  # for one file, this is a second copy of its report


def report(
    inputs: options.Inputs,
    output: ReportOutput = None,
    form: options.Form = None,
    verify: Verify = False,
    full: options.Full = False,
    summary: options.ReportPath = None,
    strict: options.Strict = False,
    fail_on: options.FailOn = None,
    ignore: options.Ignore = None,
    to: options.To = options.TargetName.sbml,
    program: options.Program = None,
    plain: options.Plain = False,
    style: options.Style = options.StyleName.celldesigner,
    members: options.Members = options.MembersName.glyphs,
    layout: options.Layout = None,
    mappings: options.Mappings = None,
    force: options.Force = False,
    resume: options.Resume = False,
    jobs: options.Jobs = None,
    timeout: options.Timeout = None,
    quiet: options.Quiet = False,
) -> None:
    """Say what a conversion would keep and lose. No model is written."""
    with reporting_errors():
        from cd2sbml.batch.recipes import ReportRecipe
        from cd2sbml.cli.dispatch import are_many, carry_out
        from cd2sbml.pipeline.reports import check_verify
        from cd2sbml.pipeline.settings import Settings

        settings = Settings.of(
            plain=plain,
            style=style.value,
            members=members.value,
            mappings=mappings,
            layout=layout,
            to=to.value,
            program=options.value_of(program),
            ignore=ignore or (),
            fail_on=options.failing_words(fail_on, strict),
        )
        check_verify(settings, verify)
        choose = _destinations_of_many if are_many(inputs) else _destinations_of_one
        where = choose(output, summary, options.value_of(form))
        recipe = ReportRecipe(settings, form=where.form, verify=verify, full=full)
        request = Request(
            inputs, where.output, where.summary, mappings, force, resume, jobs, timeout
        )
        raise Exit(carry_out(request, recipe, Terminal(quiet)))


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
