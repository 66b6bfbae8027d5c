"""Reactions: from curves back to base links, anchors, edit points, junctions and squares."""

from cd2sbml import progress
from cd2sbml.celldesigner.diagram.reactions import Participant, Reaction
from cd2sbml.celldesigner.scene import DEGRADED
from cd2sbml.findings import At
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign import side_links as foreign_side_links
from cd2sbml.from_layout.foreign.cautions import report_lost_dashes
from cd2sbml.from_layout.foreign.kinds import reaction_kind
from cd2sbml.from_layout.foreign.placing import Placer
from cd2sbml.from_layout.kinds import Classification, reaction_by_role
from cd2sbml.from_layout.links import ParticipantLink
from cd2sbml.from_layout.own import side_links as own_side_links
from cd2sbml.from_layout.own.gates import GateReader
from cd2sbml.from_layout.own.links import is_own_link
from cd2sbml.from_layout.participants import LinkCollector, add_degraded_species
from cd2sbml.from_layout.trunk import TrunkReader
from cd2sbml.geometry.process import Process
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph


def read_reactions(reading: LayoutReading, placer: Placer) -> None:
    """Add every reaction of the model to the Diagram."""
    reader = _ReactionReader(reading, placer)
    for part in progress.track(reading.facts.reactions.values(), "Reading reactions"):
        reading.diagram.reactions.append(reader.read(part))


class _ReactionReader:
    def __init__(self, reading: LayoutReading, placer: Placer) -> None:
        self._reading = reading
        self._placer = placer
        self._gates = GateReader(reading)
        self._trunks = TrunkReader(reading)
        # CellDesigner draws a reaction once. Further glyphs of it are left for a layer.
        self._glyphs: dict[str, Glyph] = {}
        for glyph in reading.sheet.glyphs:
            if glyph.kind == "reactionGlyph" and glyph.subject in reading.facts.reactions:
                self._glyphs.setdefault(glyph.subject, glyph)

    def read(self, part: Part) -> Reaction:
        reading = self._reading
        reaction = Reaction(id=part.id, host=part.id, line=part.line, reversible=part.reversible)
        if part.name is not None:
            reaction.name = reading.names.encode(part.name)
        if glyph := self._glyphs.get(part.id):
            reading.sheet.used.add(id(glyph))
            self._draw(reaction, part, glyph)
        elif reading.must_be_drawn(part.id):
            if self._glyphs:
                reading.findings.add("reaction-placed", part)
            self._draw(reaction, part, Glyph("reactionGlyph", ""))
        else:
            reading.findings.add("reaction-undrawn", part, why="it has no glyph")
        if all(reference.side == "modifier" for reference in part.references):
            # Level 2 allows no such reaction, drawn or not.
            degraded = add_degraded_species(reading, part, "reactant")
            species = reading.facts.species[degraded.species]
            self._placer.place(species, 0j, Classification(DEGRADED))
        reaction.participants = [
            Participant(reference.side, reference.species, reference.id)
            for reference in part.references
        ]
        return reaction

    def _draw(self, reaction: Reaction, part: Part, glyph: Glyph) -> None:
        reading = self._reading
        own = _is_own_reaction(reading, glyph)
        collector = LinkCollector(reading, self._placer, part, glyph)
        links = collector.collect(link_all=not own or part.id in reading.added)
        product = next(link for link in links if link.side == "product")
        found = reaction_kind(reading, glyph, part, product.glyph)
        reaction.type = found.kind
        # Each of the steps below takes the links that it has read from this list.
        unread = list(links)
        process = self._gates.read_as_reaction(reaction, unread)
        if process is None:
            process = self._trunks.read(reaction, glyph, unread, own=own)
        self._report_guess(reaction, part, found)
        while unread:
            self._read_side_link(reaction, part, unread.pop(0), unread, process)
        if not own:
            report_lost_dashes(reading, reaction, glyph, links)

    def _report_guess(self, reaction: Reaction, part: Part, found: Classification) -> None:
        reason = found.reason
        if reaction.type != found.kind:
            reason = "its lines do not fit the type that the file gives"
        if reason and reaction.type:
            title = self._reading.notation.reactions[reaction.type].title
            self._reading.findings.add("kind-guessed", part, "reactions", kind=title, source=reason)

    def _read_side_link(
        self,
        reaction: Reaction,
        part: Part,
        link: ParticipantLink,
        unread: list[ParticipantLink],
        process: Process,
    ) -> None:
        reading = self._reading
        reader = own_side_links if link.own else foreign_side_links
        if link.side == "reactant":
            reaction.added_reactants.append(reader.read_added(reaction, link, process))
        elif link.side == "product":
            reaction.added_products.append(reader.read_added(reaction, link, process))
        elif self._gates.is_output(link):
            self._gates.read_on_reaction(reaction, link, unread, process)
        elif _is_output_of_deleted_gate(part, link):
            at = At(part.id, link.glyph.line)
            reading.findings.add("glyph-of-nothing", at, "links", target="a gate")
        else:
            reaction.modifiers.append(reader.read_modifier(reading, reaction, link, process))


def _is_own_reaction(reading: LayoutReading, glyph: Glyph) -> bool:
    """Tell whether a reaction glyph has our role, and has not had all of its links replaced."""
    if not reading.sheet.ours or reaction_by_role(reading.notation, glyph) is None:
        return False
    return not glyph.children or any(is_own_link(reading, link) for link in glyph.children)


def _is_output_of_deleted_gate(reaction: Part, link: ParticipantLink) -> bool:
    """Tell whether a line stands for no participant, and its species has a line of its own."""
    if link.reference is not None:
        return False
    return any(
        reference.side == "modifier" and reference.species == link.placed.alias.species
        for reference in reaction.references
    )
