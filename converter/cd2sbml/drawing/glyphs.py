"""Draw each glyph of a layout in its style."""

from typing import TypeGuard

from cd2sbml import progress
from cd2sbml.drawing import defaults
from cd2sbml.drawing.lettering import draw_text
from cd2sbml.drawing.links import completed_links, starts_at_reaction
from cd2sbml.drawing.markup import Fragment, transformed
from cd2sbml.drawing.shapes import ShapePainter
from cd2sbml.drawing.stacking import back_to_front
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Facts, Part
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import Pen, Shape
from cd2sbml.sbml.layout.styles import Styles

_LINK_KINDS = ("speciesReferenceGlyph", "referenceGlyph")
# Where each anchor of a text lies in its box, as a share of the width or the height.
_ACROSS = {"start": 0.0, "middle": 0.5, "end": 1.0}
_DOWN = {"top": 0.0, "middle": 0.5, "bottom": 1.0, "baseline": 1.0}


class GlyphDrawer:
    """Draws the glyphs of one layout. `facts` give the model's names, terms and roles."""

    def __init__(self, layout: Layout, styles: Styles, painter: ShapePainter, facts: Facts) -> None:
        self._layout = layout
        self._styles = styles
        self._painter = painter
        self._parts = facts.parts()
        self._by_id: dict[str | None, Glyph] = {glyph.id: glyph for glyph in layout.walk()}

    def draw(self) -> list[Fragment]:
        """Return what is to be seen, from back to front."""
        glyphs = back_to_front(self._all_glyphs(), self._layout, self._by_id)
        drawn = [self._glyph(glyph) for glyph in progress.track(glyphs, "Drawing the glyphs")]
        has_text = any(glyph.kind == "textGlyph" for glyph in glyphs)
        if not has_text and not self._layout.ours:
            drawn += [self._name(glyph) for glyph in glyphs if glyph.kind == "speciesGlyph"]
        return [fragment for fragment in drawn if fragment]

    def _all_glyphs(self) -> list[Glyph]:
        """Return the glyphs in the order of the file, with the links of reactions completed."""
        completed: dict[int, Glyph] = {}
        glyphs = []
        for glyph in self._layout.walk():
            glyphs.append(completed.get(id(glyph), glyph))
            if glyph.kind == "reactionGlyph":
                links = completed_links(glyph, self._part_of(glyph), self._by_id)
                completed |= zip(map(id, glyph.children), links, strict=True)
        return glyphs

    def _part_of(self, glyph: Glyph | None) -> Part | None:
        if glyph is None or glyph.subject is None:
            return None
        return self._parts.get(glyph.subject)

    def _group_of(self, glyph: Glyph) -> Shape | None:
        part = self._part_of(glyph)
        if part is None or glyph.kind == "textGlyph":
            return self._styles.group(glyph)
        return self._styles.group(glyph, part.sbo)

    def _glyph(self, glyph: Glyph) -> Fragment | None:
        group = self._group_of(glyph)
        if group and group.is_empty:
            return None
        if glyph.kind == "textGlyph":
            return self._text(glyph, group.pen if group else defaults.TEXT)
        if glyph.curve:
            return self._curve(glyph, group)
        if glyph.kind in _LINK_KINDS or not _is_placed(glyph.box):
            return None
        return self._painter.in_box(group or defaults.box_group(glyph), glyph.box)

    def _curve(self, glyph: Glyph, group: Shape | None) -> Fragment | None:
        """A curve takes the pen of the outermost group, and none of its shapes (C.4)."""
        if group is None:
            outward = starts_at_reaction(glyph, self._by_id.get(glyph.target))
            group = defaults.line_group(glyph.role, starts_at_reaction=outward)
        return transformed(self._painter.curve(glyph.curve, group.pen), group.transform)

    def _text(self, glyph: Glyph, pen: Pen) -> Fragment | None:
        """A text glyph that lacks its text or its box takes that of the glyph that it names."""
        owner = self._by_id.get(glyph.target)
        text = glyph.text or _name_of(self._part_of(glyph) or self._part_of(owner))
        box = glyph.box
        if not _is_placed(box):
            box = owner.extent() if owner else None
        if box is None:
            return None
        pen = pen.within(defaults.TEXT)
        x = box.x + box.w * _ACROSS.get(pen.anchor or "", 0.5)
        y = box.y + box.h * _DOWN.get(pen.vertical_anchor or "", 0.5)
        return draw_text(text, complex(x, y), pen, box.h, self._styles)

    def _name(self, glyph: Glyph) -> Fragment | None:
        """Draw a species' name on its glyph, for a layout that has no text at all."""
        group = self._group_of(glyph)
        if glyph.box is None or (group and group.is_empty):
            return None
        name = _name_of(self._part_of(glyph))
        return draw_text(name, glyph.box.centre, defaults.LABEL, glyph.box.h, self._styles)


def _is_placed(box: Box | None) -> TypeGuard[Box]:
    """Programs write a box of four zeros where they mean none."""
    return box is not None and any(box)


def _name_of(part: Part | None) -> str:
    if part is None:
        return ""
    return part.name or part.id
