"""The map as `--style sbgn` draws it. The file takes its curves and its colours from there."""

from collections import defaultdict

from cd2sbml.geometry.box import Box
from cd2sbml.sbgn.model import Appearance
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment


class DrawnMap:
    """Looks up the glyphs of a layout, in the coordinates of the CellDesigner file."""

    def __init__(self, layout: Layout, shift: complex) -> None:
        self.glyphs = layout.glyphs
        self._back = -shift
        self._render = layout.renders[0]
        self._by_id = {glyph.id: glyph for glyph in layout.glyphs}
        self._pens = {key: style.group.pen for style in self._render.styles for key in style.ids}
        self._texts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        for glyph in layout.glyphs:
            if glyph.kind == "textGlyph":
                self._texts[glyph.target].append(glyph)

    def find(self, glyph_id: str | None) -> Glyph | None:
        """Return the glyph that a record names as its `host`, or None if it was not drawn."""
        return self._by_id.get(glyph_id or "")

    def box(self, glyph: Glyph) -> Box:
        return (glyph.box or Box(0, 0, 0, 0)).moved(self._back)

    def curve(self, glyph: Glyph) -> list[Segment]:
        back = self._back
        moved = []
        for start, end, handles in glyph.curve:
            if handles:
                handles = (handles[0] + back, handles[1] + back)
            moved.append(Segment(start + back, end + back, handles))
        return moved

    def text(self, glyph: Glyph) -> str:
        """Return the lines of text that belong to a glyph."""
        return "\n".join(text.text or "" for text in self._texts.get(glyph.id, ()))

    def text_box(self, glyph: Glyph) -> Box | None:
        """Return the box around the lines of text that belong to a glyph."""
        boxes = [self.box(text) for text in self._texts.get(glyph.id, ())]
        if not boxes:
            return None
        return Box.spanning(corner for box in boxes for corner in (box.corner, box.far_corner))

    def has_gradient(self, glyph_id: str) -> bool:
        return self._pens[glyph_id].fill in self._render.gradients

    def line_appearance(self, glyph_id: str) -> Appearance:
        pen = self._pens[glyph_id]
        return Appearance(self._colour(pen.stroke), pen.width or 0)

    def appearance(self, glyph_id: str, font_size: float | None = None) -> Appearance:
        fill = self._colour(self._pens[glyph_id].fill)
        return self.line_appearance(glyph_id)._replace(fill=fill, font_size=font_size)

    def _colour(self, paint: str | None) -> str:
        """Return a colour's value. A gradient counts as the colour that it ends in."""
        if gradient := self._render.gradients.get(paint or ""):
            _, paint = gradient.stops[-1]
        return self._render.colours.get(paint or "", "#00000000").removeprefix("#")
