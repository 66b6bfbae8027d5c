"""A layout indexed by what belongs to each glyph."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.styles import GlyphStyles
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment
from cd2sbml.sbml.layout.render import RenderInformation


class Sheet:
    """One layout in CellDesigner's coordinates, with the texts and parts of each glyph at hand."""

    def __init__(
        self, layout: Layout, global_renders: Sequence[RenderInformation], shift: complex = 0j
    ) -> None:
        self.id = layout.id
        self.size = layout.size - shift
        self.styles = GlyphStyles(layout, global_renders)
        outermost = [_moved(glyph, -shift) for glyph in layout.glyphs] if shift else layout.glyphs
        self.glyphs = [glyph for outer in outermost for glyph in _with_subglyphs(outer)]
        # A file lists glyphs by kind. Ours were made in the order of their depth.
        self.glyphs.sort(key=lambda glyph: glyph.z or math.inf)
        self.by_id = {glyph.id: glyph for glyph in reversed(self.glyphs)}
        self._texts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        self._parts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        self._read: set[int] = set()
        for glyph in self.glyphs:
            if glyph.kind == "textGlyph":
                self._texts[glyph.target].append(glyph)
            elif glyph.kind == "generalGlyph" and (tie := owner_tie(glyph)):
                self._parts[tie.target].append(glyph)
        for texts in self._texts.values():
            # Beside our own label, a text that another program tied to the glyph is free text.
            if any(text.object_role == roles.LABEL for text in texts):
                texts[:] = [text for text in texts if text.object_role]

    def mark_read(self, glyph: Glyph, *, with_texts: bool = True) -> None:
        """Note that a step has dealt with a glyph. Those that no step marks go to a layer."""
        self._read.add(id(glyph))
        if with_texts:
            self._read.update(map(id, self._texts[glyph.id]))

    def was_read(self, glyph: Glyph) -> bool:
        return id(glyph) in self._read

    def parts(self, glyph: Glyph) -> list[Glyph]:
        """Return the general glyphs that a glyph owns, such as residues and members."""
        return self._parts[glyph.id]

    def labels(self, glyph: Glyph) -> list[Glyph]:
        """Return the text glyphs of a glyph's name, one for each line."""
        texts = self._texts[glyph.id]
        return [text for text in texts if text.object_role not in (roles.SYMBOL, roles.DECORATION)]

    def label(self, glyph: Glyph) -> str | None:
        return "\n".join(text.text for text in self.labels(glyph) if text.text) or None

    def symbol(self, glyph: Glyph) -> str:
        """Return the text inside a part, such as the P of a residue."""
        for text in self._texts[glyph.id]:
            if text.object_role == roles.SYMBOL:
                return text.text or ""
        return ""

    def font_size(self, texts: Sequence[Glyph]) -> float | None:
        """Return the font size of the first text, if it has one."""
        if not texts:
            return None
        first = texts[0]
        stated = self.styles.of(first).pen.font_size
        if stated is None:
            return None
        size = stated.at(first.box.h if first.box else 0)
        return size if size > 0 else None


def owner_tie(glyph: Glyph) -> Glyph | None:
    """Return the reference glyph that ties a glyph to its owner.

    Its target is the owner, and its box is the one that the owner had when it was converted.
    """
    for child in glyph.children:
        if child.kind == "referenceGlyph" and child.role in (roles.OWNER, None):
            return child
    return None


def _with_subglyphs(glyph: Glyph) -> Iterator[Glyph]:
    yield glyph
    if glyph.kind == "generalGlyph":
        for child in glyph.children:
            if child.kind != "referenceGlyph":
                yield from _with_subglyphs(child)


def _moved(glyph: Glyph, by: complex) -> Glyph:
    curve = []
    for segment in glyph.curve:
        handles = segment.handles
        if handles:
            handles = (handles[0] + by, handles[1] + by)
        curve.append(Segment(segment.start + by, segment.end + by, handles))
    box = glyph.box.moved(by) if glyph.box else None
    children = [_moved(child, by) for child in glyph.children]
    return replace(glyph, box=box, curve=curve, children=children)
