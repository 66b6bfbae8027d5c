"""The arguments and options that several commands share."""

from enum import StrEnum
from typing import Annotated

from typer import Argument, Option

StyleName = StrEnum("StyleName", ["celldesigner", "sbgn"])
MembersName = StrEnum("MembersName", ["glyphs", "species"])
TargetName = StrEnum("TargetName", ["sbml", "sbgn"])
ProgramName = StrEnum("ProgramName", ["newt"])
FormatName = StrEnum("FormatName", ["text", "json", "csv", "excel", "markdown", "md", "html"])

# What is read and written

Inputs = Annotated[
    list[str],
    Argument(metavar="INPUT", help="Files, folders, zip or COMBINE archives; - is standard input."),
]
ModelOutput = Annotated[
    str | None,
    Option(
        "--output",
        "-o",
        metavar="OUT",
        help="A file, which is replaced; a folder; or - for standard output.",
    ),
]

# Reports

ReportPath = Annotated[
    str | None,
    Option(
        "--report",
        metavar="FILE",
        help="Write the report, or the summary of many files: .txt, .json, .csv, .md or .html.",
    ),
]
Form = Annotated[
    FormatName | None,
    Option("--format", help="The form of the report. By default, its file's ending decides."),
]
Full = Annotated[bool, Option("--all", help="In the text form, list every entry of each code.")]
Quiet = Annotated[bool, Option("--quiet", "-q", help="Print no messages except errors.")]
Strict = Annotated[
    bool,
    Option("--strict", help="Exit 3 if anything was dropped, approximated or left undrawn."),
]
FailOn = Annotated[
    list[str] | None,
    Option(
        "--fail-on",
        metavar="CODE|OUTCOME",
        help="Exit 3 if there is such a finding. The outcomes are dropped, approximated, "
        "repaired and kept. May be repeated.",
    ),
]
Ignore = Annotated[
    list[str] | None,
    Option("--ignore", metavar="CODE", help="Set the findings of a code aside. May be repeated."),
]

# Many files

Force = Annotated[bool, Option("--force", help="Replace outputs that exist already.")]
Resume = Annotated[bool, Option("--resume", help="Do only what is missing or out of date.")]
Jobs = Annotated[
    int | None,
    Option(
        "--jobs",
        "-j",
        min=1,
        metavar="N",
        help="Work on this many files at once. By default, one for each core.",
    ),
]
Timeout = Annotated[
    float | None, Option("--timeout", metavar="SECONDS", help="Give up on a file after this long.")
]

# The conversion

To = Annotated[TargetName, Option("--to", help="The format to write; sbgn is SBGN-ML.")]
Program = Annotated[ProgramName | None, Option("--for", help="Adapt the output to this program.")]
Plain = Annotated[
    bool, Option("--plain", help="Leave out the annotation that makes `reverse` lossless.")
]
Style = Annotated[StyleName, Option("--style", help="The look of the glyphs.")]
Members = Annotated[
    MembersName,
    Option(
        "--members",
        help="`species` adds the members of complexes to the model, for MINERVA and Newt.",
    ),
]
Mappings = Annotated[
    str | None,
    Option("--mappings", metavar="FILE", help="A TOML file to lay over the notation's tables."),
]
Layout = Annotated[
    str | None, Option("--layout", metavar="ID", help="The layout to take. By default, the first.")
]


def value_of(choice: StrEnum | None) -> str | None:
    """Return the word that was chosen, as a plain string that can be sent to another process."""
    return None if choice is None else choice.value


def failing_words(fail_on: list[str] | None, strict: bool) -> list[str]:
    """Return the codes and outcomes to fail on. `--strict` stands for three outcomes."""
    from cd2sbml.findings.table import INEXACT

    words = list(fail_on or ())
    if strict:
        words += INEXACT
    return words
