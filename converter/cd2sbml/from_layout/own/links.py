"""The links that we drew."""

from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.links import Line, ParticipantLink, best_reference, has_side_role, side_of
from cd2sbml.from_layout.paint import Stroke, argb
from cd2sbml.geometry.figure import HALO_DISTANCE, Figure
from cd2sbml.geometry.lines import direction, lengthen
from cd2sbml.geometry.links import SNAP
from cd2sbml.sbml.core.facts import Reference
from cd2sbml.sbml.layout.model import Glyph, polyline


def is_own_link(reading: LayoutReading, glyph: Glyph) -> bool:
    return reading.sheet.ours and glyph.object_role is not None


def read_link(
    reading: LayoutReading, glyph: Glyph, placed: PlacedAlias, references: list[Reference]
) -> ParticipantLink | None:
    """Return the link of a glyph, or None if its participant has left the reaction."""
    side = side_of(glyph)
    reference = None
    if glyph.subject or side is None:
        reference = best_reference(glyph, placed.alias.species, references)
        if reference is None or reference.id != glyph.subject:
            return None
        side = reference.side
    link = ParticipantLink(glyph, side, placed, reference, own=True, is_added=has_side_role(glyph))
    link.stroke = stroke_of(reading, glyph)
    width = (link.stroke or Stroke()).width
    link.line = restore_gap(reading, glyph, polyline(glyph.curve), width)
    if side == "modifier":
        link.line.reverse()
    if placed.members and link.line:
        link.placed, *link.as_likely = _members_at_the_tip(placed, link.line)
    return link


def stroke_of(reading: LayoutReading, glyph: Glyph) -> Stroke | None:
    """Return the paint of a glyph's curve, or None if it has no curve or no colour."""
    style = reading.sheet.styles.look(glyph)
    if not glyph.curve or style is None or style.stroke is None:
        return None
    if style.width is None:
        return Stroke(argb(style.stroke))
    return Stroke(argb(style.stroke), abs(style.width))


def restore_gap(reading: LayoutReading, glyph: Glyph, line: Line, width: float) -> Line:
    """Lengthen a line by the gap that its head leaves before the point that it aims at."""
    head = _head_of(reading, glyph)
    if head is None or len(line) < 2:
        return line
    return lengthen(line, reading.notation.heads[head].gap_at(width))


def _head_of(reading: LayoutReading, glyph: Glyph) -> str | None:
    """Return the name of a line's head. The id of each of our line endings begins with it."""
    style = reading.sheet.styles.look(glyph)
    name = style.pen.end_head if style else None
    while name and name not in reading.notation.heads:
        name = name.rpartition("_")[0]
    return name or None


def modifier_drawn_as(reading: LayoutReading, glyph: Glyph) -> str | None:
    """Return the modifier type that we draw with the head and the dashes of a link, if any."""
    style = reading.sheet.styles.look(glyph)
    if style is None or not reading.sheet.ours:
        return None
    drawn = (_head_of(reading, glyph), style.pen.dashes or ())
    rows = reading.notation.modifiers.items()
    return next((kind for kind, row in rows if (row.head, row.dashes) == drawn), None)


def _members_at_the_tip(outermost: PlacedAlias, line: Line) -> list[PlacedAlias]:
    """Return the aliases that a line may end on, the likeliest first.

    A link's glyph names the outermost complex, but its line may end on a member.
    """
    tip = line[-1]
    candidates = [outermost]
    for candidate in candidates:
        candidates += candidate.members
    if exact := [other for other in candidates if _ends_on(other.figure, line)]:
        return exact
    if len(line) > 2 and _may_end_with_offset(outermost.figure, line):
        return [outermost]
    # A side link aims at the centre of the square, so its direction is only nearly known.
    heading = direction(line[-2], tip)
    touched = [other for other in candidates if abs(other.figure.cut(tip) - tip) <= SNAP]
    if touched:
        return sorted(touched, key=lambda other: abs(direction(tip, other.figure.centre) - heading))
    centred = [other for other in candidates if abs(other.figure.centre - tip) <= SNAP]
    return centred or [outermost]


def _may_end_with_offset(figure: Figure, line: Line) -> bool:
    """Tell whether a line ends on the outline or bends inside it, as one with an offset does."""
    tip = line[-1]
    return abs(figure.cut(tip) - tip) <= SNAP or figure.box.grown(HALO_DISTANCE).holds(line[-2])


def _ends_on(figure: Figure, line: Line) -> bool:
    """Tell whether a line ends on an anchor of a figure, or where a free end would be cut."""
    _, from_anchor = figure.nearest_anchor(line[-1])
    return from_anchor <= SNAP or abs(figure.free_end(line[-2]) - line[-1]) <= SNAP
