"""A layout as an SVG document."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from cd2sbml.drawing import defaults
from cd2sbml.drawing.shapes import FONTS, Painter, number, placed
from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.sbml.core.facts import Facts, Part
from cd2sbml.sbml.layout.model import Glyph, Layout, segments
from cd2sbml.sbml.layout.render import Coord, Pen, RenderInformation, Shape
from cd2sbml.sbml.layout.styles import Styles

# The order of drawing where z does not tell.
_RANKS = {
    "compartmentGlyph": 0,
    "reactionGlyph": 1,
    "speciesReferenceGlyph": 1,
    "referenceGlyph": 1,
    "speciesGlyph": 2,
    "textGlyph": 4,
}
_MARGIN = 10
OPENING = '<svg xmlns="http://www.w3.org/2000/svg"'


class Svg(NamedTuple):
    text: str
    view: Box
    skipped_images: list[str]


def draw_svg(
    layout: Layout, global_renders: Sequence[RenderInformation], facts: Facts, id_prefix: str = ""
) -> Svg:
    """`id_prefix` keeps the ids of two pictures on one page apart."""
    drawer = _Drawer(layout, Painter(Styles(layout, global_renders), id_prefix), facts)
    body = drawer.draw()
    painter, view = drawer.painter, _view(layout)
    background = painter.styles.colour(painter.styles.background) or "ffffffff"
    lines = [
        f'{OPENING} width="{number(view.w)}" height="{number(view.h)}" '
        f'viewBox="{" ".join(map(number, view))}" font-family="{FONTS}" stroke-linejoin="round">',
        f"<title>{escape(layout.name or layout.id)}</title>",
        f"<defs>{''.join(painter.definitions)}</defs>",
        f'<rect {placed(view)} fill="#{"ffffff" if background[6:] == "00" else background[:6]}"/>',
        *filter(None, body),
        "</svg>\n",
    ]
    return Svg("\n".join(lines), view, painter.skipped_images)


def _view(layout: Layout) -> Box:
    """The layout's own dimensions, widened to whatever lies outside them."""
    extents = [extent for glyph in layout.walk() if (extent := glyph.extent())]
    used = Box.spanning(
        corner for extent in extents for corner in (extent.corner, extent.far_corner)
    )
    stated = Box(0, 0, abs(layout.size.real), abs(layout.size.imag))
    if stated.area and stated.grown(0.5).encloses(used):
        return stated
    used = used.grown(_MARGIN)
    view = Box.spanning(
        [used.corner, used.far_corner, *([0j, stated.far_corner] if layout.ours else [])]
    )
    return Box(math.floor(view.x), math.floor(view.y), math.ceil(view.w) + 1, math.ceil(view.h) + 1)


class _Drawer:
    def __init__(self, layout: Layout, painter: Painter, facts: Facts) -> None:
        self.layout, self.painter = layout, painter
        self.parts = facts.parts()
        self.glyphs = list(layout.walk())
        self.by_id: dict[str | None, Glyph] = {glyph.id: glyph for glyph in self.glyphs}
        self.reactions = {
            id(link): glyph
            for glyph in self.glyphs
            if glyph.kind == "reactionGlyph"
            for link in glyph.children
        }

    def draw(self) -> list[str]:
        ordered = sorted(
            self.glyphs,
            key=lambda g: (
                self._depth(g),
                _RANKS.get(g.kind, 3),
                g.order or 0,
                -g.box.area if g.box and not g.z else 0,
            ),
        )
        drawn = [self._glyph(glyph) for glyph in ordered]
        return drawn + self._default_labels()

    def _depth(self, glyph: Glyph) -> float:
        owner = self.by_id.get(glyph.target) if glyph.kind == "textGlyph" else None
        return max(glyph.z, owner.z) if owner else glyph.z

    def _glyph(self, glyph: Glyph) -> str:
        part = self.parts.get(glyph.subject or "")
        group = self.painter.styles.group(
            glyph, part.sbo if part and glyph.kind != "textGlyph" else None
        )
        if glyph.kind == "textGlyph":
            return self._text(glyph, part, group.pen if group else defaults.TEXT)
        if not glyph.curve and glyph.kind == "speciesReferenceGlyph":
            return self._missing_link(glyph, group)
        if glyph.kind == "referenceGlyph" and not glyph.curve:
            return ""
        if group is None:
            group = defaults.default_group(
                glyph, starts_at_reaction=self._starts_at_reaction(glyph)
            )
        if glyph.curve:
            return self.painter.curve(glyph.curve, group.pen)
        if (
            glyph.box is None
            or not group.children
            or not (glyph.box.w or glyph.box.h or glyph.box.corner)
        ):
            return ""
        drawn = self.painter.shape(group, Pen(), glyph.box.size)
        return f'<g transform="translate({number(glyph.box.x)} {number(glyph.box.y)})">{drawn}</g>'

    def _starts_at_reaction(self, link: Glyph) -> bool:
        species = self.by_id.get(link.target)
        if not link.curve or species is None or species.box is None:
            return True
        start, end = map(species.box.remoteness, (link.curve[0].start, link.curve[-1].end))
        return start >= end

    def _missing_link(self, link: Glyph, group: Shape | None) -> str:
        """Some programs give a link no curve, and mean a straight line."""
        reaction, species = self.reactions.get(id(link)), self.by_id.get(link.target)
        if reaction is None or species is None or species.box is None:
            return ""
        ends = [
            end.box.centre
            for child in reaction.children
            if (end := self.by_id.get(child.target)) and end.box
        ]
        extent = reaction.extent() or (
            reaction.box if reaction.box and reaction.box.corner else None
        )
        hub = extent.centre if extent else sum(ends) / len(ends)
        points = [hub, Figure("box", species.box).cut(hub)]
        outward = (link.role or "").lower() not in ("modifier", "activator", "inhibitor")
        drawn = replace(link, curve=segments(points if outward else points[::-1]))
        return self.painter.curve(
            drawn.curve, (group or defaults.default_group(drawn, starts_at_reaction=outward)).pen
        )

    def _text(self, glyph: Glyph, part: Part | None, pen: Pen) -> str:
        owner = self.by_id.get(glyph.target)
        part = part or (self.parts.get(owner.subject or "") if owner else None)
        text = glyph.text or (part and (part.name or part.id)) or ""
        box = glyph.box if glyph.box and glyph.box != (0, 0, 0, 0) else owner and owner.extent()
        if not box:
            return ""
        pen = pen.within(defaults.TEXT._replace(stroke=None))
        x = {"start": 0, "end": box.w}.get(pen.anchor or "", box.w / 2)
        y = {"top": 0, "middle": box.h / 2}.get(pen.vertical_anchor or "", box.h)
        return self.painter.text(text, box.corner + complex(x, y), pen, box.size)

    def _default_labels(self) -> list[str]:
        """A layout with no text at all gets the names of its species."""
        if self.layout.ours or any(glyph.kind == "textGlyph" for glyph in self.glyphs):
            return []
        pen = defaults.TEXT._replace(font_size=Coord(10))
        return [
            self.painter.text(part.name or part.id, glyph.box.centre, pen, 0j)
            for glyph in self.glyphs
            if glyph.kind == "speciesGlyph"
            and glyph.box
            and (part := self.parts.get(glyph.subject or ""))
        ]
