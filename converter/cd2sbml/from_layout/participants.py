"""Give a reaction its links: those that the file draws, and those that CellDesigner also needs."""

from cd2sbml.celldesigner.scene import DEGRADED
from cd2sbml.findings import At
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign import links as foreign_links
from cd2sbml.from_layout.foreign.aliases import add_alias
from cd2sbml.from_layout.foreign.placing import Placer
from cd2sbml.from_layout.kinds import Classification
from cd2sbml.from_layout.links import ParticipantLink, straight_link
from cd2sbml.from_layout.own import links as own_links
from cd2sbml.geometry.lines import direction
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT, Side

# How far a degraded species is placed from the species on the other side of its reaction.
_DEGRADED_DISTANCE = 90
_BASE_SIDES: tuple[Side, ...] = ("reactant", "product")


class LinkCollector:
    """Collects the links of one reaction."""

    def __init__(self, reading: LayoutReading, placer: Placer, part: Part, glyph: Glyph) -> None:
        self._reading = reading
        self._placer = placer
        self._part = part
        self._glyph = glyph
        self._links: list[ParticipantLink] = []
        self._unlinked = list(part.references)
        self._strays: list[Glyph] = []  # the link glyphs that stand for no participant

    def collect(self, *, link_all: bool) -> list[ParticipantLink]:
        """Return the links, of which at least one is a reactant and one a product.

        With `link_all`, every participant that has no curve gets a straight link. Without it, only
        those do that were added to a layout of ours.
        """
        for child in self._glyph.children:
            self._read(child)
        for reference in self._unlinked:
            if link_all or {reference.id, reference.species} & self._reading.added:
                self._link_straight(reference)
        for side in _BASE_SIDES:
            if not any(link.side == side for link in self._links):
                self._links.append(self._stand_in(side))
        for stray in self._strays:
            self._report(stray)
        return self._links

    def _read(self, glyph: Glyph) -> None:
        link = self._link_of(glyph, [*self._unlinked, *self._part.references])
        if link is None:
            self._strays.append(glyph)
        elif link.reference in self._unlinked:
            self._unlinked.remove(link.reference)
            self._links.append(link)
        elif self._repeats_a_link(link):
            species = self._reading.name_of(link.placed.alias.species)
            at = At(self._part.id, glyph.line)
            self._reading.findings.add("link-repeated", at, species=species)
        else:
            self._links.append(link)

    def _link_of(self, glyph: Glyph, references: list[Reference]) -> ParticipantLink | None:
        reading = self._reading
        placed = reading.placed.get(glyph.target or "")
        if placed is None:
            return None
        if own_links.is_own_link(reading, glyph):
            return own_links.read_link(reading, glyph, placed, references)
        return foreign_links.read_link(reading, glyph, placed, self._part, references)

    def _repeats_a_link(self, link: ParticipantLink) -> bool:
        """Tell whether a link is a further line. Some programs draw one for each molecule."""
        if link.own:
            return False
        return any(other.placed is link.placed and other.side == link.side for other in self._links)

    def _neighbourhood(self) -> complex | None:
        """Return a point near the reaction, if anything of it is drawn."""
        if self._glyph.curve:
            return self._glyph.curve[0].start
        if self._links:
            return self._links[0].placed.figure.centre
        return None

    def _link_straight(self, reference: Reference) -> None:
        reading = self._reading
        near = self._neighbourhood()
        if not reading.aliases_of.get(reference.species):
            species = reading.facts.species[reference.species]
            self._placer.place(species, near or 0j)
            reading.findings.add("species-placed", species)
        self._links.append(straight_link(reading, reference, near))
        if self._glyph.id:
            name = reading.name_of(reference.species)
            reading.findings.add("link-placed", self._part, species=name)

    def _stand_in(self, side: Side) -> ParticipantLink:
        """Return a link for a side that has none: to its first participant, or to a new one."""
        reading = self._reading
        on_side = (reference for reference in self._part.references if reference.side == side)
        reference = next(on_side, None)
        found = None
        if reference is None:
            reference = add_degraded_species(reading, self._part, side)
            found = Classification(DEGRADED)
            if drawn := self._link_to_empty_glyph(reference):
                return drawn
        if not reading.aliases_of.get(reference.species):
            species = reading.facts.species[reference.species]
            self._placer.place(species, self._spot_across_the_reaction(side), found)
        return straight_link(reading, reference, self._neighbourhood())

    def _link_to_empty_glyph(self, degraded: Reference) -> ParticipantLink | None:
        """Use a glyph that has no species for the empty side, as some programs draw it."""
        reading = self._reading
        for stray in self._strays:
            end = reading.sheet.by_id.get(stray.target or "")
            if end is None or end.subject or end.id in reading.placed:
                continue
            if end.box is None or not end.box.area:
                continue
            end.subject = degraded.species
            placed = add_alias(reading, end, end.box, Classification(DEGRADED))
            self._strays.remove(stray)
            return foreign_links.read_link(reading, stray, placed, self._part, [degraded])
        return None

    def _spot_across_the_reaction(self, side: Side) -> complex:
        """Return a place for one side that faces the species on the other."""
        near = self._neighbourhood() or 0j
        facing = [link.placed.figure for link in self._links if link.side != "modifier"]
        if not facing:
            return near + _DEGRADED_DISTANCE
        figure = facing[0]
        square = next((link.line[0] for link in self._links if link.line), near)
        if not figure.box.holds(square):
            return square + direction(figure.centre, square) * _DEGRADED_DISTANCE * 2 / 3
        # The file gives the square no place. A source goes above its product, and a sink below.
        heading = -1j if side == "reactant" else 1j
        return figure.centre + heading * (figure.box.h / 2 + _DEGRADED_DISTANCE)

    def _report(self, stray: Glyph) -> None:
        at = At(self._part.id, stray.line)
        if target := stray.subject or stray.target:
            self._reading.findings.add("glyph-of-nothing", at, "links", target=target)
        else:
            self._reading.findings.add("link-loose", at)


def add_degraded_species(reading: LayoutReading, reaction: Part, side: Side) -> Reference:
    """Add a constant species that stands for nothing to one side of a reaction."""
    facts = reading.facts
    species_id = reading.ids.new(f"{reaction.id}_degraded")
    species = Part(species_id, species_id, None, reaction.line, DEFAULT_COMPARTMENT, boundary=True)
    if reaction.references:
        species.compartment = facts.species[reaction.references[0].species].compartment
    facts.species[species_id] = species
    reference = Reference(side, species_id, reading.ids.new(f"{species_id}_{side}"), None)
    reaction.references.append(reference)
    reading.findings.add("degraded-added", reaction, side=side)
    return reference
