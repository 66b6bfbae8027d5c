"""The program: it finds the command, runs it, and turns an error into one line and a status."""

import gc
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from typing import NamedTuple

from cd2sbml.cli import convert, diff, draw, report, validate
from cd2sbml.cli.garbage import stop_collecting_garbage
from cd2sbml.cli.parsing import Parser, expand_like_a_shell
from cd2sbml.cli.terminal import FAILED, INTERRUPTED, USAGE, Terminal, complain, flush_output
from cd2sbml.errors import Cd2SbmlError, OptionError, unforeseen
from cd2sbml.version import __version__


class Subcommand(NamedTuple):
    summary: str
    add_arguments: Callable[[ArgumentParser], None]
    run: Callable[[Namespace, Terminal], int]
    status_of_an_error: int = FAILED


COMMANDS = {
    "convert": Subcommand(
        "Convert CellDesigner files to SBML Level 3, as NAME.l3.xml.",
        convert.add_convert_arguments,
        convert.convert,
    ),
    "reverse": Subcommand(
        "Convert SBML files to CellDesigner, as NAME.cd.xml.",
        convert.add_reverse_arguments,
        convert.reverse,
    ),
    "report": Subcommand(
        "Say what a conversion would keep and lose. No model is written.",
        report.add_arguments,
        report.report,
    ),
    "diff": Subcommand(
        "Compare two files or folders. Exit 0 if alike, 1 if not, 2 on trouble.",
        diff.add_arguments,
        diff.diff,
        diff.TROUBLE,
    ),
    "draw": Subcommand(
        "Draw CellDesigner or SBML files, as NAME.svg or NAME.png.",
        draw.add_arguments,
        draw.draw,
    ),
    "validate": Subcommand(
        "Check SBML files of any level with libSBML. Exit 1 if one has errors.",
        validate.add_arguments,
        validate.validate,
    ),
}


def main() -> None:
    stop_collecting_garbage()
    # Looking for pydantic's plugins means opening every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    words = sys.argv[1:]
    if os.name == "nt":
        words = expand_like_a_shell(words)
    try:
        sys.exit(_run(words))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)
    finally:
        flush_output()
        gc.freeze()  # Python then leaves without looking through all that was made


def _run(words: list[str]) -> int:
    if not words or words[0] not in COMMANDS:
        return _answer_without_a_command(words)
    command = COMMANDS[words[0]]
    arguments = parser_of(words[0]).parse_in_any_order(words[1:])
    try:
        return command.run(arguments, Terminal(arguments.quiet))
    except OptionError as error:
        complain(error)
        return USAGE
    except Cd2SbmlError as error:
        complain(error)
    except Exception as error:
        complain(unforeseen(error))
    return command.status_of_an_error


def parser_of(name: str) -> Parser:
    """Return the parser of one command."""
    command = COMMANDS[name]
    parser = Parser(prog=f"cd2sbml {name}", description=command.summary, allow_abbrev=False)
    command.add_arguments(parser)
    return parser


def _answer_without_a_command(words: list[str]) -> int:
    """Show the help or the version, or say that there is no such command."""
    parser = Parser(
        prog="cd2sbml",
        description="Convert between CellDesigner files and SBML Level 3 Layout + Render.",
        epilog="Exit status: 0 done, 1 a file failed, 2 wrong usage, 3 --strict or --fail-on.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"cd2sbml {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, command in COMMANDS.items():
        commands.add_parser(name, help=command.summary)
    parser.parse_args(words[:1])
    parser.print_help(sys.stderr)
    return USAGE
