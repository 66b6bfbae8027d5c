"""`draw`: a picture of a file of either format."""

from dataclasses import dataclass
from typing import Literal

from cd2sbml.api.results import Output
from cd2sbml.files.reading import Source, path_of
from cd2sbml.pipeline.pictures import check_picture_options, make_picture
from cd2sbml.pipeline.settings import Settings, Style


@dataclass(frozen=True)
class Picture(Output):
    """An SVG or PNG file. `messages` say where it is not as asked, such as a capped size."""

    messages: tuple[str, ...]


def draw(
    source: Source,
    *,
    format: Literal["svg", "png"] = "svg",
    layout: str | None = None,
    scale: float = 1,
    style: Style = "celldesigner",
    mappings: Source | None = None,
) -> Picture:
    """Draw a layout of an SBML file. A CellDesigner file is converted in memory first.

    `layout` is the id of the layout; by default it is the first that has glyphs. `scale` is the
    PNG's pixels for each of the layout's. `style` and `mappings` are those of `convert`.
    """
    check_picture_options(format, scale)
    settings = Settings.of(style=style, mappings=mappings, layout=layout)
    content, messages = make_picture(source, settings, format, scale)
    return Picture(content, (path_of(source),), messages, _format=format)
