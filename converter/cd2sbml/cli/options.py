"""The arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, cast

from typer import Argument, Option

from cd2sbml import formats
from cd2sbml.errors import OptionError

StyleName = StrEnum("StyleName", ["celldesigner", "sbgn"])
MembersName = StrEnum("MembersName", ["glyphs", "species"])
TargetName = StrEnum("TargetName", ["sbml", "sbgn"])
ProgramName = StrEnum("ProgramName", ["newt"])
FormatName = StrEnum("FormatName", ["text", "json", "csv", "markdown", "html"])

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
ReportPath = Annotated[
    str | None,
    Option(
        "--report", metavar="FILE",
        help="Write the report, or the summary of many files: .txt, .json, .csv, .md or .html.",
    ),
]  # fmt: skip
Form = Annotated[
    FormatName | None, Option("--format", help="By default it follows the output's ending.")
]
Full = Annotated[bool, Option("--all", help="In the text form, list every entry of each code.")]
Strict = Annotated[
    bool, Option("--strict", help="Exit 3 if anything was approximated, kept or dropped.")
]
Force = Annotated[bool, Option("--force", help="Replace outputs whose names were derived.")]
Resume = Annotated[bool, Option("--resume", help="Do only what is missing or out of date.")]
Jobs = Annotated[
    int | None,
    Option(
        "--jobs", "-j", min=1, metavar="N", help="Files at once. By default, the cores available."
    ),
]
Timeout = Annotated[
    float | None, Option("--timeout", metavar="SECONDS", help="Give up on a file after this long.")
]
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
To = Annotated[TargetName, Option("--to", help="`sbgn` writes SBGN-ML, as NAME.sbgn.")]
Program = Annotated[ProgramName | None, Option("--for", help="Adapt the output to this program.")]
Mappings = Annotated[
    str | None,
    Option("--mappings", metavar="FILE", help="A TOML file to lay over the notation's tables."),
]
Layout = Annotated[
    str | None, Option("--layout", metavar="ID", help="The layout to take. By default, the first.")
]


def form_for(target: str | None, stated: FormatName | None = None) -> formats.Format:
    if stated:
        return cast(formats.Format, stated.value)
    if target in (None, "-") or not Path(target or "").suffix:
        return "text"
    if form := formats.format_of(Path(target or "")):
        return form
    endings = ", ".join(formats.ENDINGS.values())
    raise OptionError(f"this ending names no form of report; use one of {endings}", target)
