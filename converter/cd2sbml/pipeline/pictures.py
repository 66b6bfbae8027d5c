"""The steps from a file of either format to its picture."""

import math

from cd2sbml.drawing.svg import Svg, draw_svg
from cd2sbml.errors import OptionError, WrongKindError
from cd2sbml.files import limits
from cd2sbml.files.reading import Source, blaming
from cd2sbml.pipeline.loading import load
from cd2sbml.pipeline.reading_back import choose_layout
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.to_level3 import map_forward
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.layout.model import Layout, Layouts


def check_picture_options(format: str, scale: float) -> None:
    if format not in ("svg", "png"):
        raise OptionError(f"there is no picture format {format!r}; choose svg or png")
    if not 0 < scale < math.inf:
        raise OptionError("the scale must be a number above 0")


def make_picture(
    source: Source, settings: Settings, format: str, scale: float
) -> tuple[bytes, tuple[str, ...]]:
    """Return an SVG or PNG file, and the messages that say where it is not as asked."""
    with blaming(source):
        svg = _draw_file(source, settings)
    messages = [
        f'The image "{name}" is not in the file, and is never fetched. A dashed box stands for it.'
        for name in dict.fromkeys(svg.skipped_images)
    ]
    if not svg.fragments:
        messages.append("The picture is empty, because nothing in the file has a place on a map.")
    if format == "svg":
        return svg.text.encode(), tuple(messages)
    content, png_messages = _as_png(svg, scale)
    return content, (*messages, *png_messages)


def _draw_file(source: Source, settings: Settings) -> Svg:
    loaded = load(source)
    layouts = loaded.layouts
    if loaded.goes_forward():
        layouts = map_forward(loaded, settings._replace(plain=True)).layouts
    layout = _layout_to_draw(layouts, settings.layout)
    return draw_svg(layout, layouts.global_renders, read_facts(loaded.document))


def _layout_to_draw(layouts: Layouts, layout_id: str | None) -> Layout:
    if layout_id is None and layouts.layouts:
        with_glyphs = (layout for layout in layouts.layouts if layout.glyphs)
        return next(with_glyphs, layouts.layouts[0])
    chosen = choose_layout(layouts, layout_id)
    if chosen is None:
        raise WrongKindError(
            "the file has no layout and no CellDesigner annotation; "
            "`cd2sbml reverse` can lay it out"
        )
    return chosen


def _as_png(svg: Svg, scale: float) -> tuple[bytes, list[str]]:
    """Return the PNG, and the messages that say where it is not as asked."""
    # Only a PNG needs resvg.
    from cd2sbml.drawing.png import draw_png, fitting_scale
    from cd2sbml.drawing.rasterising import has_fonts

    messages = []
    fitting = fitting_scale(svg, scale)
    if fitting < scale:
        messages.append(
            f"The scale was reduced from {scale:g} to {fitting:.3g}, because a PNG has at most "
            f"{limits.PNG_PIXELS:,} pixels, and {limits.PNG_SIDE:,} on a side. An SVG has no limit."
        )
    if not has_fonts():
        messages.append(
            "The PNG has no text, because no usual font is installed. "
            "Install DejaVu Sans, Liberation Sans or Noto Sans."
        )
    return draw_png(svg, fitting), messages
