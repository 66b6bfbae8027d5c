"""`cd2sbml convert` and `cd2sbml reverse`."""

from typer import Exit

from cd2sbml.cli import options
from cd2sbml.cli.request import ReportTarget, Request
from cd2sbml.cli.targets import form_for, refuse_other_formats
from cd2sbml.cli.terminal import Terminal, reporting_errors
from cd2sbml.errors import OptionError


def convert(
    inputs: options.Inputs,
    output: options.ModelOutput = None,
    to: options.To = options.TargetName.sbml,
    program: options.Program = None,
    plain: options.Plain = False,
    style: options.Style = options.StyleName.celldesigner,
    members: options.Members = options.MembersName.glyphs,
    mappings: options.Mappings = None,
    report: options.ReportPath = None,
    form: options.Form = None,
    strict: options.Strict = False,
    fail_on: options.FailOn = None,
    ignore: options.Ignore = None,
    force: options.Force = False,
    resume: options.Resume = False,
    jobs: options.Jobs = None,
    timeout: options.Timeout = None,
    quiet: options.Quiet = False,
) -> None:
    """Convert CellDesigner files to SBML Level 3, as NAME.l3.xml."""
    with reporting_errors():
        from cd2sbml.batch.recipes import ConvertRecipe
        from cd2sbml.cli.dispatch import carry_out
        from cd2sbml.pipeline.settings import Settings

        refuse_other_formats(output, "convert", to.value)
        settings = Settings.of(
            plain=plain,
            style=style.value,
            members=members.value,
            mappings=mappings,
            to=to.value,
            program=options.value_of(program),
            ignore=ignore or (),
            fail_on=options.failing_words(fail_on, strict),
        )
        target = _report_target(report, form)
        request = Request(inputs, output, target, mappings, force, resume, jobs, timeout)
        raise Exit(carry_out(request, ConvertRecipe(settings), Terminal(quiet)))


def reverse(
    inputs: options.Inputs,
    output: options.ModelOutput = None,
    layout: options.Layout = None,
    mappings: options.Mappings = None,
    report: options.ReportPath = None,
    form: options.Form = None,
    strict: options.Strict = False,
    fail_on: options.FailOn = None,
    ignore: options.Ignore = None,
    force: options.Force = False,
    resume: options.Resume = False,
    jobs: options.Jobs = None,
    timeout: options.Timeout = None,
    quiet: options.Quiet = False,
) -> None:
    """Convert SBML files to CellDesigner, as NAME.cd.xml."""
    with reporting_errors():
        from cd2sbml.batch.recipes import ReverseRecipe
        from cd2sbml.cli.dispatch import carry_out
        from cd2sbml.pipeline.settings import Settings

        refuse_other_formats(output, "reverse", "celldesigner")
        settings = Settings.of(
            mappings=mappings,
            layout=layout,
            ignore=ignore or (),
            fail_on=options.failing_words(fail_on, strict),
        )
        target = _report_target(report, form)
        request = Request(inputs, output, target, mappings, force, resume, jobs, timeout)
        raise Exit(carry_out(request, ReverseRecipe(settings), Terminal(quiet)))


def _report_target(path: str | None, form: options.FormatName | None) -> ReportTarget | None:
    if path:
        return ReportTarget(path, form_for(path, options.value_of(form)))
    if form:
        raise OptionError("--format sets the form of the report, so it needs --report")
    return None
