"""The links that other programs drew."""

from cd2sbml.findings import At
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.links import Line, ParticipantLink, best_reference, has_side_role, side_of
from cd2sbml.from_layout.paint import Stroke, over_white, visible
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph, polyline

_WIDEST_LINE = 20
# A line that stops this near to a species ends on it.
_END_REACH = 20
# The SBO terms "side product" and "side substrate".
_SIDE_TERMS = (603, 604)


def drop_empty_segments(reading: LayoutReading) -> None:
    """Remove the segments that have no coordinates, which would draw lines to the origin."""
    for outer in reading.sheet.glyphs:
        for glyph in (outer, *outer.children):
            if not all(segment.start or segment.end for segment in glyph.curve):
                glyph.curve = [segment for segment in glyph.curve if segment.start or segment.end]


def read_link(
    reading: LayoutReading,
    glyph: Glyph,
    placed: PlacedAlias,
    reaction: Part,
    references: list[Reference],
) -> ParticipantLink | None:
    """Return the link of a glyph, or None if its species takes no part in the reaction."""
    reference = best_reference(glyph, placed.alias.species, references)
    if reference is None:
        return None
    link = ParticipantLink(glyph, reference.side, placed, reference)
    if side_of(glyph) is None:
        link.is_added = glyph.sbo in _SIDE_TERMS or reference.sbo in _SIDE_TERMS
    else:
        link.is_added = has_side_role(glyph)
    if glyph.curve:
        line = polyline(glyph.curve)
        link.placed = _alias_at_an_end(reading, placed, line)
        link.line = _toward(link.placed.figure.box, line)
        link.stroke = stroke_of(reading, glyph)
    if link.is_curved:
        reading.findings.add("curve-flattened", At(reaction.id, glyph.line))
    return link


def stroke_of(reading: LayoutReading, glyph: Glyph) -> Stroke | None:
    """Return the nearest paint that CellDesigner has for a glyph's line, if the file paints it."""
    style = reading.sheet.styles.look(glyph)
    if style is None:
        return None
    colour = visible(style.stroke)
    if colour is None:
        return None
    width = min(abs(style.width or 1), _WIDEST_LINE)
    return Stroke(over_white(colour), width)


def _alias_at_an_end(reading: LayoutReading, named: PlacedAlias, line: Line) -> PlacedAlias:
    """Return the alias that a line ends on. Some programs name another of the same species."""

    def is_at_an_end(placed: PlacedAlias) -> bool:
        area = placed.figure.box.grown(_END_REACH)
        return area.holds(line[0]) or area.holds(line[-1])

    if is_at_an_end(named):
        return named
    others = reading.aliases_of[named.alias.species]
    return next((other for other in others if not other.parent and is_at_an_end(other)), named)


def _toward(box: Box, line: Line) -> Line:
    """Make a line run toward a species. Programs disagree on which way a curve runs."""
    if box.remoteness(line[0]) < box.remoteness(line[-1]):
        line.reverse()
    # CellDesigner cuts a line at the outline, so a bend inside the species would turn it back.
    inside = box.grown(-1)
    while len(line) > 2 and inside.holds(line[-2]):
        line.pop()
    return line
