"""`cd2sbml draw`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, cast

from typer import Exit, Option

from cd2sbml.cli import options
from cd2sbml.cli.request import Request
from cd2sbml.cli.targets import names_a_folder
from cd2sbml.cli.terminal import STANDARD, Terminal, reporting_errors
from cd2sbml.errors import OptionError
from cd2sbml.formats import PictureFormat, picture_format_of

PictureFormatName = StrEnum("PictureFormatName", ["svg", "png"])
PictureOutput = Annotated[
    str | None,
    Option(
        "--output",
        "-o",
        metavar="OUT",
        help="An .svg or .png file, which is replaced; a folder; or - for standard output.",
    ),
]
PictureForm = Annotated[
    PictureFormatName | None,
    Option("--format", help="The format, where no ending names one. By default it is svg."),
]
Scale = Annotated[float, Option("--scale", help="How many times larger than the map a PNG is.")]


def draw(
    inputs: options.Inputs,
    output: PictureOutput = None,
    form: PictureForm = None,
    scale: Scale = 1,
    layout: options.Layout = None,
    style: options.Style = options.StyleName.celldesigner,
    mappings: options.Mappings = None,
    force: options.Force = False,
    resume: options.Resume = False,
    jobs: options.Jobs = None,
    timeout: options.Timeout = None,
    quiet: options.Quiet = False,
) -> None:
    """Draw CellDesigner or SBML files, as NAME.svg or NAME.png."""
    with reporting_errors():
        from cd2sbml.batch.recipes import DrawRecipe
        from cd2sbml.cli.dispatch import are_many, carry_out
        from cd2sbml.pipeline.pictures import check_picture_options
        from cd2sbml.pipeline.settings import Settings

        picture_format = cast(PictureFormat, options.value_of(form) or "svg")
        if output and output != STANDARD and not (names_a_folder(output) or are_many(inputs)):
            picture_format = _format_of_file(output, options.value_of(form))
        check_picture_options(picture_format, scale)
        settings = Settings.of(plain=True, style=style.value, mappings=mappings, layout=layout)
        recipe = DrawRecipe(settings, form=picture_format, scale=scale)
        request = Request(inputs, output, None, mappings, force, resume, jobs, timeout)
        raise Exit(carry_out(request, recipe, Terminal(quiet)))


def _format_of_file(output: str, stated: str | None) -> PictureFormat:
    named = picture_format_of(Path(output))
    if named is None:
        raise OptionError("a picture's name must end in .svg or .png", output)
    if stated and stated != named:
        raise OptionError(f"this ending does not fit --format {stated}", output)
    return named
