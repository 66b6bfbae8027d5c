"""A layout indexed by what belongs to each glyph."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.sbml.layout.model import Glyph, Layout, Segment
from cd2sbml.sbml.layout.render import RenderInformation
from cd2sbml.sbml.layout.styles import Styles


class Sheet:
    """One layout, with the texts and the parts of each glyph at hand."""

    def __init__(
        self, layout: Layout, global_renders: Sequence[RenderInformation], shift: complex = 0j
    ) -> None:
        self.layout, self.ours, self.shift = layout, layout.ours, shift
        self.styles = Styles(layout, global_renders)
        self.size = layout.size - shift
        top = [_moved(glyph, -shift) for glyph in layout.glyphs] if shift else layout.glyphs
        self.glyphs = [glyph for outer in top for glyph in _with_subglyphs(outer)]
        if self.ours:
            # A file lists glyphs by kind. Ours were made in the order of their depth.
            self.glyphs.sort(key=lambda glyph: glyph.z or math.inf)
        self.by_id = {glyph.id: glyph for glyph in reversed(self.glyphs)}
        self.texts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        self.parts: defaultdict[str | None, list[Glyph]] = defaultdict(list)
        for glyph in self.glyphs:
            if glyph.kind == "textGlyph":
                self.texts[glyph.target].append(glyph)
            elif glyph.kind == "generalGlyph" and (reference := owner_reference(glyph)):
                self.parts[reference.target].append(glyph)
        for owner, texts in list(self.texts.items()) if self.ours else ():
            # Beside our own label, a text that another program tied to a glyph is free text.
            if any(text.object_role == roles.LABEL for text in texts):
                self.texts[owner] = [text for text in texts if text.object_role]
        # Glyphs that a step has dealt with. The rest go to a layer.
        self.used: set[int] = set()

    def use(self, glyph: Glyph) -> None:
        self.used.add(id(glyph))
        self.used.update(map(id, self.texts.get(glyph.id, ())))

    def labels(self, glyph: Glyph) -> list[Glyph]:
        return [
            text
            for text in self.texts.get(glyph.id, ())
            if text.object_role not in (roles.SYMBOL, roles.DECORATION)
        ]

    def label(self, glyph: Glyph) -> str | None:
        return "\n".join(text.text for text in self.labels(glyph) if text.text) or None

    def symbol(self, glyph: Glyph) -> str:
        texts = self.texts.get(glyph.id, ())
        return next((text.text or "" for text in texts if text.object_role == roles.SYMBOL), "")

    def font_size(self, texts: Sequence[Glyph]) -> float | None:
        look = self.styles.look(texts[0]) if texts else None
        size = (
            look
            and look.pen.font_size
            and look.pen.font_size.at(texts[0].box.h if texts[0].box else 0)
        )
        return size if isinstance(size, int | float) and size > 0 else None


def owner_reference(glyph: Glyph) -> Glyph | None:
    return next(
        (
            child
            for child in glyph.children
            if child.kind == "referenceGlyph" and child.role in (roles.OWNER, None)
        ),
        None,
    )


def _with_subglyphs(glyph: Glyph) -> list[Glyph]:
    if glyph.kind != "generalGlyph":
        return [glyph]
    return [
        glyph,
        *(
            g
            for child in glyph.children
            if child.kind != "referenceGlyph"
            for g in _with_subglyphs(child)
        ),
    ]


def _moved(glyph: Glyph, by: complex) -> Glyph:
    curve = [
        Segment(a + by, b + by, handles and (handles[0] + by, handles[1] + by))
        for a, b, handles in glyph.curve
    ]
    children = [_moved(child, by) for child in glyph.children]
    return replace(glyph, box=glyph.box and glyph.box.moved(by), curve=curve, children=children)
