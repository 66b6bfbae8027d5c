"""`cd2sbml diff`."""

from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

from typer import Argument, Exit, Option

from cd2sbml.cli import options
from cd2sbml.cli.garbage import collect_garbage_again
from cd2sbml.cli.progress_bars import showing_steps, with_a_bar
from cd2sbml.cli.targets import form_for, protect
from cd2sbml.cli.terminal import STANDARD, Terminal, complain, reporting_errors, source_of
from cd2sbml.errors import InputError, OptionError
from cd2sbml.formats import Format

if TYPE_CHECKING:
    from cd2sbml.batch.folder_diff import DiffOptions

SAME, DIFFERENT, TROUBLE = 0, 1, 2

First = Annotated[str, Argument(metavar="A", help="A CellDesigner or SBML file, or a folder.")]
Second = Annotated[str, Argument(metavar="B", help="Another file of either format, or a folder.")]
DiffOutput = Annotated[
    str | None,
    Option("--output", "-o", metavar="FILE", help="A .txt, .json, .csv, .md or .html file."),
]
Tolerance = Annotated[
    float, Option("--tolerance", metavar="PX", help="Overlook moves of up to this many pixels.")
]
ModelOnly = Annotated[bool, Option("--model-only", help="Compare the models, not the pictures.")]
PictureOnly = Annotated[bool, Option("--picture-only", help="Compare the pictures alone.")]
Quiet = Annotated[bool, Option("--quiet", "-q", help="Print only errors. The exit status tells.")]


class _Answer(NamedTuple):
    content: bytes
    verdict: str
    status: int


def diff(
    a: First,
    b: Second,
    output: DiffOutput = None,
    form: options.Form = None,
    tolerance: Tolerance = 0.5,
    model_only: ModelOnly = False,
    picture_only: PictureOnly = False,
    full: options.Full = False,
    jobs: options.Jobs = None,
    quiet: Quiet = False,
) -> None:
    """Compare two files or two folders. Exit 0 if alike, 1 if not, 2 on trouble."""
    terminal = Terminal(quiet)
    with reporting_errors(TROUBLE):
        from cd2sbml.batch.folder_diff import DiffOptions

        protect([a, b], output)
        chosen_form = form_for(output, options.value_of(form))
        how = DiffOptions(tolerance, model_only, picture_only, jobs)
        if not _are_folders(a, b):
            answer = _compare_files(a, b, how, chosen_form, full, terminal)
        else:
            if chosen_form == "html" and output and output != STANDARD:
                how = how._replace(summary=Path(output))
            answer = _compare_folders(a, b, how, chosen_form, full, terminal)
        if output or not quiet:
            terminal.deliver(answer.content, output or STANDARD)
    if output and output != STANDARD:
        terminal.say(f"Wrote {output}. {answer.verdict}")
    raise Exit(answer.status)


def _are_folders(a: str, b: str) -> bool:
    from cd2sbml.cli.dispatch import is_collection

    if a == b == STANDARD:
        raise OptionError("only one of the files can be standard input")
    if is_collection(a) == is_collection(b):
        return is_collection(a)
    for name in (a, b):
        if name != STANDARD and not Path(name).exists():
            raise InputError("there is no such file or folder", name)
    raise OptionError("a folder cannot be compared with a file; give two files or two folders")


def _compare_files(
    a: str, b: str, how: "DiffOptions", form: Format, full: bool, terminal: Terminal
) -> _Answer:
    from cd2sbml.api import diffs

    with showing_steps(terminal, "Comparing"):
        result = diffs.diff(
            source_of(a),
            source_of(b),
            format=form,
            tolerance=how.tolerance,
            full=full,
            model_only=how.model_only,
            picture_only=how.picture_only,
        )
    comparison = result.comparison
    return _Answer(result.content, comparison.verdict, SAME if comparison.same else DIFFERENT)


def _compare_folders(
    a: str, b: str, how: "DiffOptions", form: Format, full: bool, terminal: Terminal
) -> _Answer:
    from cd2sbml.batch.folder_diff import compare_pairs, pair_files
    from cd2sbml.files.reading import name_of
    from cd2sbml.reporting.folder_diff import folder_diff_page, sum_up_pairs
    from cd2sbml.reporting.forms import render

    how.check()
    collect_garbage_again()
    with showing_steps(terminal, "Looking for files"):
        pairs = pair_files(Path(a), Path(b))
    if not pairs:
        raise InputError("neither folder has an SBML file")
    with closing(compare_pairs(pairs, how)) as results:
        if terminal.shows_progress:
            rows = list(with_a_bar(results, len(pairs), lambda row: ()))
        else:
            rows = list(results)

    comparison = sum_up_pairs(name_of(a), name_of(b), rows)
    status = SAME if comparison.same else DIFFERENT
    for row in comparison.files:
        if row.status == "failed":
            complain(f"{row.name} could not be compared: {row.cause}")
            status = TROUBLE
    page = folder_diff_page(comparison, with_equal_files=full or form == "html")
    return _Answer(render(page, form), comparison.verdict, status)
