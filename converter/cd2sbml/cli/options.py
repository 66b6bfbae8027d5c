"""The arguments and flags that several commands share, in the groups that `--help` shows."""

from argparse import ArgumentParser, ArgumentTypeError, _ActionsContainer
from typing import get_args

from cd2sbml.formats import Format


def add_files(parser: ArgumentParser, output_help: str) -> None:
    """Add the inputs, the output, and the flags for working through many files."""
    add_inputs(parser)
    group = parser.add_argument_group("files and messages")
    group.add_argument("-o", "--output", metavar="OUT", help=output_help)
    group.add_argument("--force", action="store_true", help="Replace outputs that exist already.")
    group.add_argument(
        "--resume", action="store_true", help="Do only what is missing or out of date."
    )
    group.add_argument(
        "--timeout", type=float, metavar="SECONDS", help="Give up on a file after this long."
    )
    add_jobs(group)
    add_quiet(group, "Print no messages except errors.")


def add_inputs(parser: ArgumentParser) -> None:
    parser.add_argument(
        "inputs",
        nargs="+",
        metavar="INPUT",
        help="Files, folders, zip or COMBINE archives; - is standard input.",
    )


def add_jobs(group: _ActionsContainer) -> None:
    group.add_argument(
        "-j",
        "--jobs",
        type=_count,
        metavar="N",
        help="Work on this many files at once. By default, one for each core.",
    )


def _count(word: str) -> int:
    if not word.isdecimal() or int(word) < 1:
        raise ArgumentTypeError("it must be a whole number, 1 or more")
    return int(word)


def add_quiet(group: _ActionsContainer, help_text: str) -> None:
    group.add_argument("-q", "--quiet", action="store_true", help=help_text)


def add_conversion(parser: ArgumentParser, *, forward: bool, backward: bool) -> None:
    """Add the flags of `convert` if `forward`, and those of `reverse` if `backward`."""
    group = parser.add_argument_group("the conversion")
    if forward:
        group.add_argument(
            "--to", choices=["sbml", "sbgn"], help="The format to write; sbgn is SBGN-ML."
        )
        group.add_argument(
            "--for", dest="program", choices=["newt"], help="Adapt the output to this program."
        )
        group.add_argument(
            "--plain",
            action="store_true",
            help="Leave out the annotation that makes `reverse` lossless.",
        )
        add_style(group)
        group.add_argument(
            "--members",
            choices=["glyphs", "species"],
            help="With `species`, the members of complexes become species of the model.",
        )
    if backward:
        add_layout(group)
    add_mappings(group)


def add_style(group: _ActionsContainer) -> None:
    group.add_argument(
        "--style",
        choices=["celldesigner", "sbgn"],
        help="The look of the glyphs. By default, CellDesigner's.",
    )


def add_layout(group: _ActionsContainer) -> None:
    group.add_argument("--layout", metavar="ID", help="The layout to take. By default, the first.")


def add_mappings(group: _ActionsContainer) -> None:
    group.add_argument(
        "--mappings", metavar="FILE", help="A TOML file to lay over the notation's tables."
    )


def add_findings(parser: ArgumentParser) -> _ActionsContainer:
    """Add the flags that ask for a report or act on its findings, and return their group."""
    group = parser.add_argument_group("findings")
    group.add_argument(
        "--report",
        metavar="FILE",
        help="Write the report, or the summary of many files: .txt, .json, .csv, .md or .html.",
    )
    add_form(group)
    group.add_argument(
        "--strict",
        action="store_true",
        help="Exit 3 if anything was dropped, approximated or left undrawn.",
    )
    group.add_argument(
        "--fail-on",
        action="append",
        metavar="CODE|OUTCOME",
        help="Exit 3 if there is such a finding. The outcomes are dropped, approximated, "
        "repaired and kept. May be repeated.",
    )
    group.add_argument(
        "--ignore",
        action="append",
        metavar="CODE",
        help="Set the findings of a code aside. May be repeated.",
    )
    return group


def add_form(group: _ActionsContainer) -> None:
    group.add_argument(
        "--format",
        dest="form",
        choices=get_args(Format),
        help="The form of the report. By default, its file's ending decides.",
    )


def add_full(group: _ActionsContainer) -> None:
    group.add_argument(
        "--all", dest="full", action="store_true", help="List every entry in the text form."
    )
