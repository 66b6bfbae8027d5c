"""A link of a reaction glyph: whom it stands for, which alias it ends on, and its line."""

from dataclasses import dataclass, field

from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.kinds import layout_role
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.sbml.core.facts import Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import Side

Line = list[complex]

_SIDE_OF_ROLE: dict[str, Side] = {
    "substrate": "reactant",
    "sidesubstrate": "reactant",
    "product": "product",
    "sideproduct": "product",
    "modifier": "modifier",
    "activator": "modifier",
    "inhibitor": "modifier",
}


@dataclass(slots=True, eq=False)
class ParticipantLink:
    glyph: Glyph
    side: Side
    placed: PlacedAlias
    reference: Reference | None  # None for the output of a gate, which is no participant
    # From the reaction to the species, whatever the side. Empty where the file has no curve.
    line: Line = field(default_factory=list)
    stroke: Stroke | None = None  # None where the file does not paint it
    own: bool = False  # whether we drew it
    is_added: bool = False  # whether the file calls it a side substrate or a side product
    as_likely: list[PlacedAlias] = field(default_factory=list)  # other members in the same place

    @property
    def host(self) -> str | None:
        return self.glyph.id or None

    @property
    def is_curved(self) -> bool:
        return any(segment.handles for segment in self.glyph.curve)


def side_of(glyph: Glyph) -> Side | None:
    """Return the side of the reaction that a link's role names."""
    return _SIDE_OF_ROLE.get(layout_role(glyph))


def has_side_role(glyph: Glyph) -> bool:
    return layout_role(glyph).startswith("side")


def best_reference(glyph: Glyph, species: str, references: list[Reference]) -> Reference | None:
    """Return the participant of a species that a link names, or else one on the link's side."""
    side = side_of(glyph)

    def mismatch(reference: Reference) -> tuple[bool, bool]:
        return reference.id != glyph.subject, reference.side != side

    of_species = [reference for reference in references if reference.species == species]
    return min(of_species, key=mismatch, default=None)


def straight_link(
    reading: LayoutReading, reference: Reference, near: complex | None
) -> ParticipantLink:
    """Return a link for a participant that has no curve. It goes to the alias nearest `near`."""
    shown = reading.aliases_of[reference.species]
    placed = shown[0]
    if near is not None:
        placed = min(shown, key=lambda other: abs(other.figure.centre - near))
    return ParticipantLink(Glyph("speciesReferenceGlyph", ""), reference.side, placed, reference)
