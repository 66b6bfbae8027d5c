"""`cd2sbml diff`."""

from argparse import ArgumentParser, Namespace
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from cd2sbml.cli import options
from cd2sbml.cli.garbage import collect_garbage_again
from cd2sbml.cli.progress_bars import showing_steps, with_a_bar
from cd2sbml.cli.targets import form_for, protect
from cd2sbml.cli.terminal import STANDARD, Terminal, complain, source_of
from cd2sbml.errors import InputError, OptionError
from cd2sbml.formats import Format

if TYPE_CHECKING:
    from cd2sbml.reporting.folder_diff import PairRow

# The exit statuses
SAME = 0
DIFFERENT = 1
TROUBLE = 2


class _Answer(NamedTuple):
    content: bytes
    verdict: str
    status: int


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("a", metavar="A", help="A CellDesigner or SBML file, or a folder.")
    parser.add_argument("b", metavar="B", help="Another file of either format, or a folder.")
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="A .txt, .json, .csv, .md or .html file."
    )
    options.add_form(parser)
    options.add_full(parser)
    parser.add_argument(
        "--tolerance",
        type=float,
        default=0.5,
        metavar="PX",
        help="Overlook moves of up to this many pixels. The default is 0.5.",
    )
    aspect = parser.add_mutually_exclusive_group()
    aspect.add_argument("--model-only", action="store_true", help="Compare the models alone.")
    aspect.add_argument("--picture-only", action="store_true", help="Compare the pictures alone.")
    options.add_jobs(parser)
    options.add_quiet(parser, "Print only errors. The exit status gives the answer.")


def diff(arguments: Namespace, terminal: Terminal) -> int:
    output = arguments.output
    protect([arguments.a, arguments.b], output)
    form = form_for(output, arguments.form)
    if _are_folders(arguments.a, arguments.b):
        answer = _compare_folders(arguments, form, terminal)
    else:
        answer = _compare_files(arguments, form, terminal)
    if output or not terminal.quiet:
        terminal.deliver(answer.content, output or STANDARD)
    if output and output != STANDARD:
        terminal.say(f"Wrote {output}. {answer.verdict}")
    return answer.status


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


def _compare_files(arguments: Namespace, form: Format, terminal: Terminal) -> _Answer:
    from cd2sbml.api import diffs

    with showing_steps(terminal, "Comparing"):
        result = diffs.diff(
            source_of(arguments.a),
            source_of(arguments.b),
            format=form,
            tolerance=arguments.tolerance,
            full=arguments.full,
            model_only=arguments.model_only,
            picture_only=arguments.picture_only,
        )
    comparison = result.comparison
    return _Answer(result.content, comparison.verdict, SAME if comparison.same else DIFFERENT)


def _compare_folders(arguments: Namespace, form: Format, terminal: Terminal) -> _Answer:
    from cd2sbml.files.reading import name_of
    from cd2sbml.reporting.folder_diff import folder_diff_page, sum_up_pairs
    from cd2sbml.reporting.forms import render

    rows = _compare_each_pair(arguments, form, terminal)
    comparison = sum_up_pairs(name_of(arguments.a), name_of(arguments.b), rows)
    status = SAME if comparison.same else DIFFERENT
    for row in comparison.files:
        if row.status == "failed":
            complain(f"{row.name} could not be compared: {row.cause}")
            status = TROUBLE
    page = folder_diff_page(comparison, with_equal_files=arguments.full or form == "html")
    return _Answer(render(page, form), comparison.verdict, status)


def _compare_each_pair(arguments: Namespace, form: Format, terminal: Terminal) -> list["PairRow"]:
    from cd2sbml.batch.folder_diff import DiffOptions, compare_pairs, pair_files

    how = DiffOptions(
        arguments.tolerance, arguments.model_only, arguments.picture_only, arguments.jobs
    )
    if form == "html" and arguments.output not in (None, STANDARD):
        how = how._replace(summary=Path(arguments.output))
    how.check()
    collect_garbage_again()
    with showing_steps(terminal, "Looking for files"):
        pairs = pair_files(Path(arguments.a), Path(arguments.b))
    if not pairs:
        raise InputError("neither folder has an SBML file")
    with closing(compare_pairs(pairs, how)) as rows:
        if terminal.shows_progress:
            return list(with_a_bar(rows, len(pairs), lambda row: ()))
        return list(rows)
