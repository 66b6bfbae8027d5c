"""Read one link of a reaction: whom it stands for, which alias it ends on, and its line."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from cd2sbml.findings import At
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.lines import SNAP, Line, direction, lengthen, polyline
from cd2sbml.roundtrip.version1.reading.context import ReadingState, ShownAlias
from cd2sbml.roundtrip.version1.reading.styles import BLACK, GlyphStyle
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import Side

_SIDE_BY_ROLE: dict[str, Side] = {
    "substrate": "reactant",
    "sidesubstrate": "reactant",
    "product": "product",
    "sideproduct": "product",
    "modifier": "modifier",
    "activator": "modifier",
    "inhibitor": "modifier",
}
_WIDEST_FOREIGN = 20


@dataclass(slots=True, eq=False)
class ShownLink:
    """A line between a reaction and an alias."""

    glyph: Glyph
    side: Side
    shown: ShownAlias
    reference: Reference | None  # None if it stands for no participant, as a gate's output does
    # It runs from the reaction to the species, whatever the side, and is empty if not drawn.
    line: Line = field(default_factory=list)
    colour: str = BLACK
    width: float = 1
    as_likely: list[ShownAlias] = field(default_factory=list)  # other members in the same place

    @property
    def is_added(self) -> bool:
        """Whether it is an added reactant or product, and not a base one."""
        return (self.glyph.role or "").startswith("side")

    @property
    def host(self) -> str | None:
        return self.glyph.id or None


def read_link(
    state: ReadingState, glyph: Glyph, reaction: Part, unlinked: list[Reference]
) -> ShownLink | None:
    """Read a link, and take its participant from `unlinked`. Return None if it stands for none."""
    shown = state.by_glyph.get(glyph.target or "")
    if shown is None:
        return None
    is_ours = glyph.object_role is not None
    side = _SIDE_BY_ROLE.get((glyph.role or "").lower())
    reference = None
    if glyph.subject or side is None or not is_ours:
        reference = _best_reference(glyph, side, shown, [*unlinked, *reaction.references])
        if reference is None or (is_ours and reference.id != glyph.subject):
            return None
        side = reference.side
        if reference in unlinked:
            unlinked.remove(reference)
    link = ShownLink(glyph, side, shown, reference, polyline(glyph.curve))
    if glyph.curve and is_ours:
        _read_own_curve(state, link)
    elif glyph.curve:
        _read_foreign_curve(state, link, reaction)
    return link


def straight_link(state: ReadingState, reference: Reference, near: complex | None) -> ShownLink:
    """Return a link to the nearest alias of a participant that has no link in the file."""
    aliases = state.aliases_of(reference.species)
    nearest = aliases[0]
    if near is not None:
        nearest = min(aliases, key=lambda shown: abs(shown.figure.centre - near))
    return ShownLink(Glyph("speciesReferenceGlyph", ""), reference.side, nearest, reference)


def remove_links(links: list[ShownLink], done: Iterable[ShownLink]) -> None:
    """Remove from `links` those that a step has dealt with."""
    removed = set(done)
    links[:] = [link for link in links if link not in removed]


def restore_gap(state: ReadingState, style: GlyphStyle, line: Line, width: float) -> Line:
    """Lengthen a line that stops short to leave room for its head.

    The ids of our line endings begin with the name of their head.
    """
    heads = state.notation.heads
    name = style.pen.end_head
    while name and name not in heads:
        name = name.rpartition("_")[0]
    if not name:
        return line
    return lengthen(line, heads[name].gap_at(width))


def _best_reference(
    glyph: Glyph, side: Side | None, shown: ShownAlias, references: list[Reference]
) -> Reference | None:
    """Return the alias's participant, preferring the one that the glyph names, then its side."""
    matching = [one for one in references if one.species == shown.alias.species]
    return min(matching, key=lambda one: (one.id != glyph.subject, one.side != side), default=None)


def _read_own_curve(state: ReadingState, link: ShownLink) -> None:
    style = state.sheet.styles.of(link.glyph)
    if style.stroke:
        link.colour = style.stroke
        link.width = style.line_width
    link.line = restore_gap(state, style, link.line, link.width)
    if link.side == "modifier":
        link.line.reverse()
    if link.shown.members:
        link.shown, *link.as_likely = _aliases_at_tip(link.shown, link.line)


def _read_foreign_curve(state: ReadingState, link: ShownLink, reaction: Part) -> None:
    style = state.sheet.styles.of(link.glyph)
    if style.stroke:
        link.colour = style.stroke
        link.width = min(style.line_width, _WIDEST_FOREIGN) or 1
    box = link.shown.figure.box
    line = link.line
    # Programs disagree on which way a curve runs, so the end nearer the species is its end.
    if _remoteness(box, line[0]) < _remoteness(box, line[-1]):
        line.reverse()
    # CellDesigner cuts a line at the outline, so bends inside the species would turn it back.
    while len(line) > 2 and box.grown(-1).holds(line[-2]):
        line.pop()
    if any(segment.handles for segment in link.glyph.curve):
        state.findings.add("curve-flattened", At(reaction.id, link.glyph.line))


def _remoteness(box: Box, point: complex) -> tuple[float, float]:
    """Return a point's distance to a box, and then that to its centre."""
    offset = point - box.centre
    beyond_x = max(abs(offset.real) - box.w / 2, 0)
    beyond_y = max(abs(offset.imag) - box.h / 2, 0)
    return abs(complex(beyond_x, beyond_y)), abs(offset)


def _aliases_at_tip(outermost: ShownAlias, line: Line) -> list[ShownAlias]:
    """Return the aliases on which a line may end, the likeliest first.

    A link names the outermost complex even if it ends on a member.
    """
    candidates = [outermost]
    for candidate in candidates:
        candidates += candidate.members
    tip = line[-1]
    if exact := [shown for shown in candidates if _ends_exactly_on(shown, line)]:
        return exact
    # A side link aims at the square's centre and not along itself, so its aim is only nearly known.
    if cut := [shown for shown in candidates if abs(shown.figure.cut(tip) - tip) <= SNAP]:
        heading = direction(line[-2], tip)
        return sorted(cut, key=lambda shown: abs(direction(tip, shown.figure.centre) - heading))
    centred = [shown for shown in candidates if abs(shown.figure.centre - tip) <= SNAP]
    return centred or [outermost]


def _ends_exactly_on(shown: ShownAlias, line: Line) -> bool:
    _, to_anchor = shown.figure.nearest_anchor(line[-1])
    to_free_end = abs(shown.figure.free_end(line[-2]) - line[-1])
    return min(to_anchor, to_free_end) <= SNAP
