"""A layout indexed by what belongs to each glyph."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment
from cd2sbml.sbml.layout.render import RenderInformation
from cd2sbml.sbml.layout.styles import Styles


class Sheet:
    """One layout, with the texts and the parts of each glyph at hand.

    `shift` is subtracted from every coordinate.
    """

    def __init__(
        self, layout: Layout, global_renders: Sequence[RenderInformation], shift: complex = 0j
    ) -> None:
        self.layout = layout
        self.ours = layout.ours
        self.shift = shift
        self.styles = Styles(layout, global_renders)
        self.size = layout.size - shift
        self.glyphs = _glyphs_in_order(layout, shift)
        self.by_id = {glyph.id: glyph for glyph in reversed(self.glyphs)}
        # The text glyphs and the general glyphs that are tied to a glyph, by that glyph's id.
        self.texts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        self.parts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        for glyph in self.glyphs:
            if glyph.kind == "textGlyph":
                self.texts[glyph.target].append(glyph)
            elif glyph.kind == "generalGlyph" and (reference := owner_reference(glyph)):
                self.parts[reference.target].append(glyph)
        if self.ours:
            self._untie_added_texts()
        # The `id()` of each glyph that a step has read. The rest go to a layer.
        self.used: set[int] = set()

    def _untie_added_texts(self) -> None:
        """Treat a text as free if another program tied it to a glyph that has our label."""
        for owner, texts in self.texts.items():
            if any(text.object_role == roles.LABEL for text in texts):
                self.texts[owner] = [text for text in texts if text.object_role]

    def use(self, glyph: Glyph) -> None:
        """Mark a glyph and its texts as read."""
        self.used.add(id(glyph))
        self.used.update(map(id, self.texts.get(glyph.id, ())))

    def labels(self, glyph: Glyph) -> list[Glyph]:
        """Return the text glyphs that name a glyph. In our layouts, each is one line."""
        return [
            text
            for text in self.texts.get(glyph.id, ())
            if text.object_role not in (roles.SYMBOL, roles.DECORATION)
        ]

    def label(self, glyph: Glyph) -> str | None:
        """Return the text of a glyph's label, or None if it has none or a blank one."""
        lines = [text.text for text in self.labels(glyph) if text.text]
        return "\n".join(lines) or None

    def symbol(self, glyph: Glyph) -> str:
        """Return the sign that we drew in a glyph, such as the P of a residue."""
        for text in self.texts.get(glyph.id, ()):
            if text.object_role == roles.SYMBOL:
                return text.text or ""
        return ""

    def font_size(self, texts: Sequence[Glyph]) -> float | None:
        """Return the size in which the first of these texts is set, if its style gives one."""
        if not texts:
            return None
        text = texts[0]
        style = self.styles.look(text)
        if style is None or style.pen.font_size is None:
            return None
        size = style.pen.font_size.at(text.box.h if text.box else 0)
        return size if size > 0 else None

    def is_oval(self, glyph: Glyph) -> bool:
        """Tell whether the main shape of a glyph's style is an ellipse."""
        style = self.styles.look(glyph)
        return bool(style and style.shapes and style.shapes[0].kind == "ellipse")


def owner_reference(glyph: Glyph) -> Glyph | None:
    """Return the reference glyph that ties a part to the glyph that it belongs to."""
    for child in glyph.children:
        if child.kind == "referenceGlyph" and child.role in (roles.OWNER, None):
            return child
    return None


def _glyphs_in_order(layout: Layout, shift: complex) -> list[Glyph]:
    outermost = layout.glyphs
    if shift:
        outermost = [_moved(glyph, -shift) for glyph in outermost]
    glyphs = [glyph for outer in outermost for glyph in _with_subglyphs(outer)]
    if layout.ours:
        # A file lists glyphs by kind. We made them in the order of their depth, which is never 0.
        glyphs.sort(key=lambda glyph: glyph.z or math.inf)
    return glyphs


def _with_subglyphs(glyph: Glyph) -> Iterator[Glyph]:
    yield glyph
    if glyph.kind == "generalGlyph":
        for child in glyph.children:
            if child.kind != "referenceGlyph":
                yield from _with_subglyphs(child)


def _moved(glyph: Glyph, by: complex) -> Glyph:
    moved = replace(
        glyph,
        curve=[_moved_segment(segment, by) for segment in glyph.curve],
        children=[_moved(child, by) for child in glyph.children],
    )
    # A box of zeros is what a program writes when it has no position.
    if glyph.box and any(glyph.box):
        moved.box = glyph.box.moved(by)
    return moved


def _moved_segment(segment: Segment, by: complex) -> Segment:
    start, end, handles = segment
    if handles is None:
        return Segment(start + by, end + by)
    return Segment(start + by, end + by, (handles[0] + by, handles[1] + by))
