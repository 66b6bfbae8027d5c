"""`cd2sbml draw`."""

from pathlib import Path
from typing import Annotated, Literal, cast

from typer import Argument, Option

from cd2sbml.cli import options as o
from cd2sbml.cli.terminal import STANDARD, deliver, protect, reporting_errors, say, source_of
from cd2sbml.errors import OptionError

_OUTPUT = "An .svg or .png file, or - for SVG on standard output."


def draw(
    source: Annotated[str, Argument(metavar="INPUT", help="A CellDesigner or SBML file.")],
    output: Annotated[str, Option("--output", "-o", metavar="FILE", help=_OUTPUT)],
    layout: o.Layout = None,
    scale: Annotated[float, Option("--scale", help="A PNG's pixels for each of the map's.")] = 1,
    style: o.Style = o.StyleName.celldesigner,
    mappings: o.Mappings = None,
) -> None:
    """A picture of a file of either format."""
    from cd2sbml.api import pictures
    from cd2sbml.pipeline.settings import Style

    with reporting_errors():
        ending = ".svg" if output == STANDARD else Path(output).suffix.lower()
        if ending not in (".svg", ".png"):
            raise OptionError("a picture's name must end in .svg or .png", output)
        protect([source, mappings], output)
        picture = pictures.draw(
            source_of(source),
            format=cast(Literal["svg", "png"], ending[1:]),
            layout=layout,
            scale=scale,
            style=cast(Style, style.value),
            mappings=mappings,
        )
        deliver(picture.content, output)
    for message in picture.messages:
        say(message)
    if output != STANDARD:
        say(f"Wrote {output}.")
