"""Which glyph is drawn over which."""

from collections.abc import Mapping, Sequence

from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import PROGRAM

# Of glyphs with the same z, the kinds with the higher rank are in front.
_RANKS = {
    "compartmentGlyph": 0,
    "reactionGlyph": 1,
    "speciesReferenceGlyph": 1,
    "referenceGlyph": 1,
    "speciesGlyph": 2,
    "generalGlyph": 3,
    "graphicalObject": 3,
    "textGlyph": 4,
}


def back_to_front(
    glyphs: Sequence[Glyph], layout: Layout, by_id: Mapping[str | None, Glyph]
) -> list[Glyph]:
    """Sort glyphs by `z`, then by kind, then by `order`, and then the larger first.

    The higher `z` is in front, as COPASI and MINERVA have it. The lower `order` is in front, as
    section 3.8 of the Layout specification has it.
    """
    order_sign = 1 if _has_reversed_order(layout) else -1

    def place(glyph: Glyph) -> tuple[float, int, float, float]:
        order = order_sign * (glyph.order or 0)
        area = glyph.box.area if glyph.box and not glyph.z else 0
        return _depth(glyph, by_id), _RANKS[glyph.kind], order, -area

    return sorted(glyphs, key=place)


def _depth(glyph: Glyph, by_id: Mapping[str | None, Glyph]) -> float:
    """A label is never behind the glyph that it names."""
    if glyph.kind == "textGlyph" and glyph.target in by_id:
        return max(glyph.z, by_id[glyph.target].z)
    return glyph.z


def _has_reversed_order(layout: Layout) -> bool:
    """Our first release put the higher `order` in front. It alone gave its background by id."""
    return any(
        render.program == PROGRAM and render.background in render.colours
        for render in layout.renders
    )
