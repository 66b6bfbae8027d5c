"""`cd2sbml diff`."""

from typing import Annotated

from typer import Argument, Exit, Option

from cd2sbml.cli import options as o
from cd2sbml.cli.terminal import STANDARD, deliver, protect, reporting_errors, say, source_of
from cd2sbml.errors import OptionError

DIFFERENT, TROUBLE = 1, 2
_TOLERANCE = "What moved by no more than this did not move."


def diff(
    a: Annotated[str, Argument(metavar="A", help="A CellDesigner or SBML file.")],
    b: Annotated[str, Argument(metavar="B", help="Another, of either format.")],
    output: Annotated[
        str, Option("--output", "-o", metavar="FILE", help=".txt, .json, .csv, .md or .html.")
    ] = STANDARD,
    form: o.Form = None,
    tolerance: Annotated[float, Option("--tolerance", metavar="PX", help=_TOLERANCE)] = 0.5,
    full: o.Full = False,
) -> None:
    """What differs between two files. Exit 0 if nothing, 1 if something, 2 on trouble."""
    from cd2sbml.api import diffs

    with reporting_errors(TROUBLE):
        if a == b == STANDARD:
            raise OptionError("only one of the files can be standard input")
        protect([a, b], output)
        found = diffs.diff(
            source_of(a),
            source_of(b),
            format=o.form_for(output, form),
            tolerance=tolerance,
            full=full,
        )
        deliver(found.content, output)
    if output != STANDARD:
        say(f"Wrote {output}. {found.comparison.verdict}")
    raise Exit(0 if found.comparison.same else DIFFERENT)
