"""The links that other programs drew."""

from cd2sbml.findings import At
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.links import Line, ParticipantLink, best_reference, has_side_role, side_of
from cd2sbml.from_layout.paint import Stroke, over_white, visible
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph, polyline

_WIDEST_LINE = 20
# The SBO terms "side product" and "side substrate".
_SIDE_TERMS = (603, 604)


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
        link.line = _toward(placed.figure.box, polyline(glyph.curve))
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


def _toward(box: Box, line: Line) -> Line:
    """Make a line run toward a species. Programs disagree on which way a curve runs."""
    if box.remoteness(line[0]) < box.remoteness(line[-1]):
        line.reverse()
    # CellDesigner cuts a line at the outline, so a bend inside the species would turn it back.
    inside = box.grown(-1)
    while len(line) > 2 and inside.holds(line[-2]):
        line.pop()
    return line
