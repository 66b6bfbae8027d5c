"""`cd2sbml convert` and `cd2sbml reverse`."""

from argparse import ArgumentParser, Namespace

from cd2sbml.cli import options
from cd2sbml.cli.request import ReportTarget, request_of, settings_of
from cd2sbml.cli.targets import form_for, refuse_other_formats
from cd2sbml.cli.terminal import Terminal
from cd2sbml.errors import OptionError

_OUTPUT_HELP = "A file, which is replaced; a folder; or - for standard output."


def add_convert_arguments(parser: ArgumentParser) -> None:
    options.add_files(parser, _OUTPUT_HELP)
    options.add_conversion(parser, forward=True, backward=False)
    options.add_findings(parser)


def add_reverse_arguments(parser: ArgumentParser) -> None:
    options.add_files(parser, _OUTPUT_HELP)
    options.add_conversion(parser, forward=False, backward=True)
    options.add_findings(parser)


def convert(arguments: Namespace, terminal: Terminal) -> int:
    from cd2sbml.batch.recipes import ConvertRecipe
    from cd2sbml.cli.dispatch import carry_out

    settings = settings_of(arguments)
    refuse_other_formats(arguments.output, "convert", settings.to)
    request = request_of(arguments, _report_target(arguments))
    status = carry_out(request, ConvertRecipe(settings), terminal)
    if settings.program:
        terminal.say(
            f"--for {settings.program} changes the model. "
            "To simulate it, or to open it in another program, convert it without --for."
        )
    return status


def reverse(arguments: Namespace, terminal: Terminal) -> int:
    from cd2sbml.batch.recipes import ReverseRecipe
    from cd2sbml.cli.dispatch import carry_out

    settings = settings_of(arguments)
    refuse_other_formats(arguments.output, "reverse", "celldesigner")
    request = request_of(arguments, _report_target(arguments))
    return carry_out(request, ReverseRecipe(settings), terminal)


def _report_target(arguments: Namespace) -> ReportTarget | None:
    if arguments.report:
        return ReportTarget(arguments.report, form_for(arguments.report, arguments.form))
    if arguments.form:
        raise OptionError("--format sets the form of the report, so it needs --report")
    return None
