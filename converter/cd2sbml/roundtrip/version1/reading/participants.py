"""Collect the links of one reaction, and make up those that CellDesigner needs."""

from cd2sbml.findings import At
from cd2sbml.roundtrip.version1.geometry.lines import direction, polyline
from cd2sbml.roundtrip.version1.notation import DEGRADED
from cd2sbml.roundtrip.version1.reading.aliases import add_alias
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.kinds import KindMatch
from cd2sbml.roundtrip.version1.reading.links import ShownLink, read_link, straight_link
from cd2sbml.roundtrip.version1.reading.placing import Placer
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT, Side

# The length of a main line whose one end is made up.
_MADE_UP_LENGTH = 110


def collect_links(
    state: ReadingState, placer: Placer, reaction: Part, glyph: Glyph, undrawn: set[str]
) -> list[ShownLink]:
    """Return links for both sides of a reaction, and for each participant not in `undrawn`."""
    return _LinksOfReaction(state, placer, reaction, glyph).collect(undrawn)


def add_degraded(state: ReadingState, reaction: Part, side: Side) -> Reference:
    """Add a degraded species to the model, as a participant on one side of a reaction."""
    species_id = state.ids.new(f"{reaction.id}_degraded")
    compartment: str | None = DEFAULT_COMPARTMENT
    if reaction.references:
        compartment = state.facts.species[reaction.references[0].species].compartment
    state.facts.species[species_id] = Part(
        species_id, species_id, None, reaction.line, compartment=compartment, boundary=True
    )
    reference = Reference(side, species_id, state.ids.new(f"{species_id}_{side}"), None)
    reaction.references.append(reference)
    state.findings.add("degraded-added", reaction, side=side)
    return reference


class _LinksOfReaction:
    def __init__(self, state: ReadingState, placer: Placer, reaction: Part, glyph: Glyph) -> None:
        self._state = state
        self._placer = placer
        self._reaction = reaction
        self._glyph = glyph
        self._links: list[ShownLink] = []
        self._strays: list[Glyph] = []  # the link glyphs that stand for no participant

    def collect(self, undrawn: set[str]) -> list[ShownLink]:
        unlinked = list(self._reaction.references)
        for child in self._glyph.children:
            if link := read_link(self._state, child, self._reaction, unlinked):
                self._links.append(link)
            else:
                self._strays.append(child)
        near = self._whereabouts()
        for reference in unlinked:
            if reference.id not in undrawn:
                self._links.append(self._link_participant(reference, near))
        sides: tuple[Side, ...] = ("reactant", "product")
        for side in sides:
            if not any(link.side == side for link in self._links):
                self._links.append(self._link_empty_side(side, near))
        for stray in self._strays:
            at = At(self._reaction.id, stray.line)
            target = stray.subject or stray.target
            self._state.findings.add("glyph-of-nothing", at, "links", target=target)
        return self._links

    def _whereabouts(self) -> complex | None:
        """Return a point of the reaction's drawing, if it has any."""
        if self._glyph.curve:
            return polyline(self._glyph.curve)[0]
        if self._links:
            return self._links[0].shown.figure.centre
        return None

    def _link_participant(self, reference: Reference, near: complex | None) -> ShownLink:
        state = self._state
        if not state.aliases_of(reference.species):
            species = state.facts.species[reference.species]
            self._placer.place(species, near or 0j)
            state.findings.add("species-placed", species)
        if self._glyph.id:
            name = state.findings.names.get(reference.species, reference.species)
            state.findings.add("link-placed", self._reaction, species=name)
        return straight_link(state, reference, near)

    def _link_empty_side(self, side: Side, near: complex | None) -> ShownLink:
        """Return a link to the side's first participant, or else to a new degraded species."""
        state = self._state
        reference = next((one for one in self._reaction.references if one.side == side), None)
        if reference is None:
            return self._link_degraded(side, near)
        if not state.aliases_of(reference.species):
            self._placer.place(state.facts.species[reference.species], self._far_side(near))
        return straight_link(state, reference, near)

    def _link_degraded(self, side: Side, near: complex | None) -> ShownLink:
        state = self._state
        reference = add_degraded(state, self._reaction, side)
        species = state.facts.species[reference.species]
        link = None
        if drawn := self._adopt_empty_end(species):
            link = read_link(state, drawn, self._reaction, [reference])
        else:
            self._placer.place(species, self._far_side(near), KindMatch(DEGRADED))
        return link or straight_link(state, reference, near)

    def _adopt_empty_end(self, species: Part) -> Glyph | None:
        """Give the species to a glyph that has none and that a stray link ends on.

        Some programs draw an empty side in this way. Return the link's glyph.
        """
        state = self._state
        for stray in self._strays:
            end = state.sheet.by_id.get(stray.target or "")
            if end is None or end.subject or end.id in state.by_glyph:
                continue
            if end.box and end.box.area:
                end.subject = species.id
                add_alias(state, end, end.box, KindMatch(DEGRADED))
                stray.subject = None
                stray.object_role = None
                self._strays.remove(stray)
                return stray
        return None

    def _far_side(self, near: complex | None) -> complex:
        """Return a point across the square from the side that is drawn."""
        centres = (link.shown.figure.centre for link in self._links if link.side != "modifier")
        start = next(centres, near or 0j)
        square = start if near is None else near
        square = next((link.line[0] for link in self._links if link.line), square)
        distance = _MADE_UP_LENGTH / 2 if abs(square - start) > 1 else _MADE_UP_LENGTH
        return square + direction(start, square) * distance
