"""A layout as an SVG document."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cd2sbml.drawing import defaults
from cd2sbml.drawing.glyphs import GlyphDrawer
from cd2sbml.drawing.lettering import FONTS
from cd2sbml.drawing.markup import Fragment, number, opacity, placed
from cd2sbml.drawing.paints import Paints
from cd2sbml.drawing.shapes import ShapePainter
from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.layout.model import Layout
from cd2sbml.sbml.layout.render import LineEnding, RenderInformation
from cd2sbml.sbml.layout.styles import Styles

_MARGIN = 10
# Another program's drawing is cropped if it fills less than this share of its canvas.
_LEAST_FILLED = 0.1


class Svg(NamedTuple):
    """A picture of a layout. `view` is the part of the layout's plane that it shows."""

    title: str
    view: Box
    background: str  # RRGGBB
    definitions: list[str]
    fragments: list[Fragment]
    skipped_images: list[str]

    @property
    def text(self) -> str:
        """The whole SVG document."""
        _, _, width, height = self.view
        view_box = " ".join(map(number, self.view))
        frame = f'width="{number(width)}" height="{number(height)}" viewBox="{view_box}"'
        return self.document(frame, self.view, self.fragments)

    def document(self, frame: str, page: Box, fragments: Iterable[Fragment]) -> str:
        """Return a document of some fragments. `frame` is the attributes for its size and view."""
        lines = [
            f'<svg xmlns="http://www.w3.org/2000/svg" {frame} '
            f'font-family="{FONTS}" stroke-linejoin="round">',
            f"<title>{escape(self.title)}</title>",
            f"<defs>{''.join(self.definitions)}</defs>",
            f'<rect {placed(page)} fill="#{self.background}"/>',
            *(fragment.markup for fragment in fragments),
            "</svg>\n",
        ]
        return "\n".join(lines)


def draw_svg(
    layout: Layout, global_renders: Sequence[RenderInformation], facts: Facts, id_prefix: str = ""
) -> Svg:
    """Draw a layout. `id_prefix` keeps the ids of two pictures on one page apart."""
    styles = Styles(layout, global_renders)
    paints = Paints(styles, id_prefix)
    painter = ShapePainter(styles, paints, _endings(layout, styles))
    fragments = GlyphDrawer(layout, styles, painter, facts).draw()
    return Svg(
        title=layout.name or layout.id,
        view=_view(layout),
        background=_over_white(styles.colour(styles.background)),
        definitions=paints.definitions,
        fragments=fragments,
        skipped_images=painter.skipped_images,
    )


def _endings(layout: Layout, styles: Styles) -> dict[str, LineEnding]:
    endings = styles.endings
    if layout.ours:
        endings = {name: _solid(ending) for name, ending in endings.items()}
    return endings | defaults.ENDINGS


def _solid(ending: LineEnding) -> LineEnding:
    """Our heads do not take their line's dashes, although our first release did not say so."""
    pen = ending.group.pen._replace(dashes=())
    return ending._replace(group=ending.group._replace(pen=pen))


def _over_white(rgba: str | None) -> str:
    """Return the RRGGBB that a colour shows on a white page."""
    if rgba is None:
        return "ffffff"
    channels = bytes.fromhex(rgba[:6])
    return bytes(round(255 - (255 - channel) * opacity(rgba)) for channel in channels).hex()


def _view(layout: Layout) -> Box:
    """Return the layout's own canvas, unless glyphs lie outside it or it is nearly empty."""
    extents = filter(None, (glyph.extent() for glyph in layout.walk()))
    corners = [corner for extent in extents for corner in (extent.corner, extent.far_corner)]
    used = Box.spanning(corners)
    canvas = Box(0, 0, abs(layout.size.real), abs(layout.size.imag))
    fits = canvas.area > 0 and canvas.grown(0.5).encloses(used)
    view = used.grown(_MARGIN)
    if layout.ours:
        # The author of a CellDesigner map chose its canvas, so all of it is shown.
        if fits:
            return canvas
        view = Box.spanning([view.corner, view.far_corner, canvas.corner, canvas.far_corner])
    elif fits and (not corners or view.area >= _LEAST_FILLED * canvas.area):
        return canvas
    return Box(math.floor(view.x), math.floor(view.y), math.ceil(view.w) + 1, math.ceil(view.h) + 1)
