"""`draw`: a picture of a file of either format."""

import math
from dataclasses import dataclass
from typing import Literal

from cd2sbml.api.results import Output, path_of
from cd2sbml.drawing.svg import draw_svg
from cd2sbml.errors import OptionError, WrongKindError
from cd2sbml.files import limits
from cd2sbml.files.reading import Source, blaming
from cd2sbml.pipeline.loading import Loaded, load
from cd2sbml.pipeline.reading_back import choose_layout
from cd2sbml.pipeline.settings import Settings, Style
from cd2sbml.pipeline.to_level3 import map_forward, write_level_3
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.layout.model import Layout, Layouts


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
    if format not in ("svg", "png"):
        raise OptionError(f"there is no picture format {format!r}; choose svg or png")
    if not 0 < scale < math.inf:
        raise OptionError("the scale must be a number above 0")
    settings = Settings.of(plain=True, style=style, mappings=mappings)
    with blaming(source):
        loaded = as_level_3(load(source), settings)
        svg = draw_svg(
            layout_to_draw(loaded.layouts, layout),
            loaded.layouts.global_renders,
            read_facts(loaded.document),
        )
    messages = [
        f'The image "{name}" is not embedded, and is never fetched.'
        for name in dict.fromkeys(svg.skipped_images)
    ]
    if format == "svg":
        return Picture(svg.text.encode(), (path_of(source),), tuple(messages), _format=format)
    from cd2sbml.drawing import png

    fitting = png.fitting_scale(svg, scale)
    if fitting < scale:
        messages.append(
            f"The scale was reduced from {scale:g} to {fitting:.3g}, "
            f"to stay within {limits.PNG_PIXELS:,} pixels. An SVG has no limit."
        )
    if not png.has_fonts():
        messages.append(
            "The PNG has no text, as no usual font is installed; "
            "install DejaVu, Liberation or Noto Sans."
        )
    return Picture(png.draw_png(svg, fitting), (path_of(source),), tuple(messages), _format=format)


def as_level_3(loaded: Loaded, settings: Settings) -> Loaded:
    """A CellDesigner file is written and read again, so the picture shows the true output."""
    if not loaded.goes_forward():
        return loaded
    return load(write_level_3(loaded.document, map_forward(loaded, settings), settings))


def layout_to_draw(layouts: Layouts, wanted: str | None) -> Layout:
    if wanted is None and layouts.layouts:
        return next((layout for layout in layouts.layouts if layout.glyphs), layouts.layouts[0])
    if (chosen := choose_layout(layouts, wanted)) is None:
        raise WrongKindError(
            "the file has no layout and no CellDesigner annotation; "
            "`cd2sbml reverse` can lay it out"
        )
    return chosen
