"""`cd2sbml draw`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from cd2sbml.cli import options
from cd2sbml.cli.request import request_of, settings_of
from cd2sbml.cli.targets import names_a_folder
from cd2sbml.cli.terminal import STANDARD, Terminal
from cd2sbml.errors import OptionError
from cd2sbml.formats import PictureFormat, picture_format_of

_OUTPUT_HELP = "An .svg or .png file, which is replaced; a folder; or - for standard output."


def add_arguments(parser: ArgumentParser) -> None:
    options.add_files(parser, _OUTPUT_HELP)
    group = parser.add_argument_group("the picture")
    group.add_argument(
        "--format",
        dest="form",
        choices=["svg", "png"],
        help="The format, where no ending names one. By default it is svg.",
    )
    group.add_argument(
        "--scale",
        type=float,
        default=1,
        metavar="N",
        help="Make a PNG this many times as wide and as high as the map.",
    )
    options.add_layout(group)
    options.add_style(group)
    options.add_mappings(group)


def draw(arguments: Namespace, terminal: Terminal) -> int:
    from cd2sbml.batch.recipes import DrawRecipe
    from cd2sbml.cli.dispatch import are_many, carry_out
    from cd2sbml.pipeline.pictures import check_picture_options

    output = arguments.output
    is_one_file = not (names_a_folder(output) or are_many(arguments.inputs))
    form: PictureFormat = arguments.form or "svg"
    if output and output != STANDARD and is_one_file:
        form = _format_of_file(output, arguments.form)
    check_picture_options(form, arguments.scale)
    recipe = DrawRecipe(settings_of(arguments), form=form, scale=arguments.scale)
    return carry_out(request_of(arguments, None), recipe, terminal)


def _format_of_file(output: str, stated: str | None) -> PictureFormat:
    named = picture_format_of(Path(output))
    if named is None:
        raise OptionError("a picture's name must end in .svg or .png", output)
    if stated and stated != named:
        raise OptionError(f"this ending does not fit --format {stated}", output)
    return named
