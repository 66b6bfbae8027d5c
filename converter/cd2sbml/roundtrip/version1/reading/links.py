"""The links of one reaction glyph: whom each stands for, which alias it ends on, and its line."""

from dataclasses import dataclass, field

from cd2sbml.celldesigner.diagram.reactions import BLACK
from cd2sbml.findings import At
from cd2sbml.roundtrip.version1.geometry.lines import direction, lengthen
from cd2sbml.roundtrip.version1.geometry.links import SNAP
from cd2sbml.roundtrip.version1.reading.context import Placed, Reading, argb
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.vocabulary import Side

_SIDES: dict[str | None, Side] = {
    "substrate": "reactant", "sidesubstrate": "reactant",
    "product": "product", "sideproduct": "product",
    "modifier": "modifier", "activator": "modifier", "inhibitor": "modifier",
}  # fmt: skip
_WIDEST = 20


@dataclass(slots=True)
class Link:
    glyph: Glyph
    side: Side
    placed: Placed
    reference: Reference | None
    # From the reaction to the species, whatever the side. Empty where the file has no curve.
    line: list[complex]
    colour: str = BLACK
    width: float = 1
    as_likely: list[Placed] = field(default_factory=list)  # other members in the same place

    @property
    def is_added(self) -> bool:
        return (self.glyph.role or "").startswith("side")

    @property
    def host(self) -> str | None:
        return self.glyph.id or None


def read_link(
    reading: Reading, glyph: Glyph, reaction: Part, waiting: list[Reference]
) -> Link | None:
    """Takes the link's reference from `waiting`. None if the link stands for nothing."""
    placed = reading.placed.get(glyph.target or "")
    if placed is None:
        return None
    side, ours = (
        _SIDES.get((glyph.role or "").lower()),
        reading.sheet.ours and glyph.object_role is not None,
    )
    if ours and not glyph.subject and side:
        reference = None
    else:
        reference = _reference(glyph, side, placed.alias.species, [*waiting, *reaction.references])
        if reference is None or (ours and reference.id != glyph.subject):
            return None
        side = reference.side
        if reference in waiting:
            waiting.remove(reference)
    link = Link(glyph, side, placed, reference, polyline(glyph.curve))
    if (look := glyph.curve and reading.sheet.styles.look(glyph)) and look.stroke:
        link.colour = argb(look.stroke)
        link.width = (
            1
            if look.width is None
            else abs(look.width)
            if ours
            else min(abs(look.width), _WIDEST) or 1
        )
    if ours:
        link.line = restore_gap(reading, glyph, link.line, link.width)
        link.line = link.line[::-1] if side == "modifier" else link.line
        if placed.members and link.line:
            link.placed, *link.as_likely = _members_at(placed, link.line)
    elif link.line:
        _turn_outward(link)
        if any(segment.handles for segment in glyph.curve):
            reading.findings.add("curve-flattened", At(reaction.id, glyph.line))
    return link


def straight_link(reading: Reading, reference: Reference, near: complex | None) -> Link:
    """For a participant that has no glyph: a link to its nearest alias."""
    shown = reading.aliases_of[reference.species]
    placed = (
        shown[0] if near is None else min(shown, key=lambda other: abs(other.figure.centre - near))
    )
    return Link(Glyph("speciesReferenceGlyph", ""), reference.side, placed, reference, [])


def restore_gap(reading: Reading, glyph: Glyph, line: list[complex], width: float) -> list[complex]:
    """A curve stops short of its aim where its head does. Our line endings are named by head."""
    look = reading.sheet.styles.look(glyph)
    name = look.pen.end_head if look and len(line) > 1 else None
    while name and name not in reading.notation.heads:
        name = name.rpartition("_")[0]
    if not name:
        return line
    head = reading.notation.heads[name]
    return lengthen(line, head.gap_at(width))


def _reference(
    glyph: Glyph, side: Side | None, species: str, references: list[Reference]
) -> Reference | None:
    matching = [reference for reference in references if reference.species == species]
    return min(matching, key=lambda r: (r.id != glyph.subject, r.side != side), default=None)


def _turn_outward(link: Link) -> None:
    """Programs disagree on which way a curve runs, so the end nearer the species is its end."""
    box = link.placed.figure.box
    if box.remoteness(link.line[0]) < box.remoteness(link.line[-1]):
        link.line.reverse()
    # CellDesigner cuts a line at the outline, so bends inside the species would turn it back.
    while len(link.line) > 2 and box.grown(-1).holds(link.line[-2]):
        link.line.pop()


def _members_at(placed: Placed, line: list[complex]) -> list[Placed]:
    """A link names the outermost complex, but may end on a member. These fit, the best first."""
    tip, candidates = line[-1], [placed]
    for candidate in candidates:
        candidates += candidate.members
    fitting = [
        other
        for other in candidates
        if min(other.figure.nearest_anchor(tip)[1], abs(other.figure.free_end(line[-2]) - tip))
        <= SNAP
    ]
    # A side link aims at the square's centre and not along itself, so its aim is only nearly known.
    heading = direction(line[-2], tip)
    cut = [other for other in candidates if abs(other.figure.cut(tip) - tip) <= SNAP]
    cut.sort(key=lambda other: abs(direction(tip, other.figure.centre) - heading))
    return (
        fitting
        or cut
        or [other for other in candidates if abs(other.figure.centre - tip) <= SNAP]
        or [placed]
    )
