"""Read reactions: from curves back to base links, anchors, edit points, junctions and squares."""

from cd2sbml.celldesigner.diagram.reactions import Participant, Reaction
from cd2sbml.findings import At
from cd2sbml.roundtrip.version1.geometry.process import Process
from cd2sbml.roundtrip.version1.names import encode_name
from cd2sbml.roundtrip.version1.notation import DEGRADED
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.gates import Gates
from cd2sbml.roundtrip.version1.reading.kinds import KindMatch, reaction_kind
from cd2sbml.roundtrip.version1.reading.links import ShownLink
from cd2sbml.roundtrip.version1.reading.participants import add_degraded, collect_links
from cd2sbml.roundtrip.version1.reading.placing import Placer
from cd2sbml.roundtrip.version1.reading.side_links import read_added, read_modifier
from cd2sbml.roundtrip.version1.reading.trunk import read_trunk
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph


def read_reactions(state: ReadingState, placer: Placer) -> None:
    glyphs = _first_glyphs(state)
    gates = Gates(state)
    for part in state.facts.reactions.values():
        name = encode_name(part.name) if part.name else part.name
        reaction = Reaction(
            id=part.id, host=part.id, line=part.line, name=name, reversible=part.reversible
        )
        undrawn = _undrawn_ids(state, part)
        glyph = glyphs.get(part.id)
        if glyph:
            state.sheet.mark_read(glyph, with_texts=False)
        elif part.id not in undrawn:
            glyph = Glyph("reactionGlyph", "")
            if glyphs:
                state.findings.add("reaction-placed", part)
        if glyph:
            links = collect_links(state, placer, part, glyph, undrawn)
            process = _read_main_line(state, gates, reaction, part, glyph, links)
            _read_side_links(state, gates, reaction, part, process, links)
        if all(reference.side == "modifier" for reference in part.references):
            # Level 2 allows no such reaction, drawn or not.
            reference = add_degraded(state, part, "reactant")
            placer.place(state.facts.species[reference.species], 0j, KindMatch(DEGRADED))
        reaction.participants = [
            Participant(reference.side, reference.species, reference.id)
            for reference in part.references
        ]
        state.diagram.reactions.append(reaction)


def _first_glyphs(state: ReadingState) -> dict[str, Glyph]:
    """Return the first glyph of each reaction. CellDesigner draws a reaction only once."""
    glyphs: dict[str, Glyph] = {}
    for glyph in state.sheet.glyphs:
        if glyph.kind == "reactionGlyph" and glyph.subject in state.facts.reactions:
            glyphs.setdefault(glyph.subject, glyph)
    return glyphs


def _undrawn_ids(state: ReadingState, part: Part) -> set[str]:
    """Return the ids of the participants that had no link, or the reaction's if it had no glyph."""
    stated = state.hint(part.id, "undrawn")
    return set(map(str, stated)) if isinstance(stated, list) else set()


def _read_main_line(
    state: ReadingState,
    gates: Gates,
    reaction: Reaction,
    part: Part,
    glyph: Glyph,
    links: list[ShownLink],
) -> Process:
    """Read the reaction's type and its trunk or gate, and take their links from `links`."""
    product = next(link for link in links if link.side == "product")
    match = reaction_kind(state, glyph, part, product.glyph)
    reaction.type = match.kind
    process = gates.read_as_reaction(reaction, links) or read_trunk(state, reaction, glyph, links)
    if reaction.type != match.kind:
        match = KindMatch(reaction.type, "its links do not fit the type that the file gives")
    if match.guessed_from:
        title = state.notation.reactions[match.kind].title
        state.findings.add("kind-guessed", part, "reactions", kind=title, source=match.guessed_from)
    return process


def _read_side_links(
    state: ReadingState,
    gates: Gates,
    reaction: Reaction,
    part: Part,
    process: Process,
    links: list[ShownLink],
) -> None:
    modifying = {reference.species for reference in part.references if reference.side == "modifier"}
    while links:
        link = links.pop(0)
        if link.side == "reactant":
            reaction.added_reactants.append(read_added(link, process))
        elif link.side == "product":
            reaction.added_products.append(read_added(link, process))
        elif gates.has_output(link):
            gates.read_on_reaction(reaction, link, links, process)
        elif link.reference is None and link.shown.alias.species in modifying:
            # This was the output of a gate that was deleted. Its inputs have lines of their own.
            at = At(part.id, link.glyph.line)
            state.findings.add("glyph-of-nothing", at, "links", target="a gate")
        else:
            reaction.modifiers.append(read_modifier(state, reaction, link, process))
