"""Reactions: from curves back to base links, anchors, edit points, junctions and squares."""

from cd2sbml.celldesigner.diagram.reactions import Participant, Reaction
from cd2sbml.celldesigner.scene import DEGRADED
from cd2sbml.findings import At
from cd2sbml.from_layout.aliases import add_alias
from cd2sbml.from_layout.context import Reading
from cd2sbml.from_layout.foreign.kinds import Found, reaction_kind
from cd2sbml.from_layout.foreign.placing import Placer
from cd2sbml.from_layout.links import Link, read_link, straight_link
from cd2sbml.from_layout.own.gates import Gates
from cd2sbml.from_layout.side_links import read_added, read_modifier
from cd2sbml.from_layout.trunk import read_trunk
from cd2sbml.geometry.lines import direction
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT, Side

_DEGRADED_DISTANCE = 110


def unlinked(reading: Reading, reaction: Part, glyph: Glyph | None) -> set[str] | None:
    """The participants that had no link and get none. None if the whole reaction stays undrawn."""
    if not reading.sheet.ours or reaction.id in reading.added:
        return set()
    if not reading.hints:
        return None if glyph is None else {r.id for r in reaction.references} - reading.added
    stated = reading.hint(reaction.id, "undrawn")
    listed = {str(item) for item in stated} if isinstance(stated, list) else set()
    return None if reaction.id in listed and glyph is None else listed


def reaction_glyphs(reading: Reading) -> dict[str, Glyph]:
    """CellDesigner draws a reaction once. Further glyphs are left for a layer."""
    glyphs: dict[str, Glyph] = {}
    for glyph in reading.sheet.glyphs:
        if glyph.kind == "reactionGlyph" and glyph.subject in reading.facts.reactions:
            glyphs.setdefault(glyph.subject, glyph)
    return glyphs


def read_reactions(reading: Reading, glyphs: dict[str, Glyph], placer: Placer) -> None:
    gates = Gates(reading)
    for part in reading.facts.reactions.values():
        name = part.name and reading.names.encode(part.name)
        reaction = Reaction(
            id=part.id, host=part.id, line=part.line, name=name, reversible=part.reversible
        )
        glyph = glyphs.get(part.id)
        left_out = unlinked(reading, part, glyph)
        if left_out is not None:
            if glyph is None:
                glyph = Glyph("reactionGlyph", "")
                if glyphs:
                    reading.findings.add("reaction-placed", part)
            reading.sheet.used.add(id(glyph))
            links = _links(reading, part, glyph, left_out, placer)
            _read(reading, reaction, part, glyph, links, gates)
        elif not reading.hints:
            reading.findings.add("reaction-undrawn", part, why="it has no glyph")
        if all(reference.side == "modifier" for reference in part.references):
            # Level 2 allows no such reaction, drawn or not.
            nothing = _add_degraded(reading, part, "reactant").species
            placer.place(reading.facts.species[nothing], 0j, Found(DEGRADED))
        reaction.participants = [Participant(r.side, r.species, r.id) for r in part.references]
        reading.diagram.reactions.append(reaction)


def _links(
    reading: Reading, part: Part, glyph: Glyph, left_out: set[str], placer: Placer
) -> list[Link]:
    links: list[Link] = []
    waiting, strays = list(part.references), []
    for child in glyph.children:
        unlinked_before = len(waiting)
        if not (link := read_link(reading, child, part, waiting)):
            strays.append(child)
        elif len(waiting) == unlinked_before and _repeats(reading, link, links):
            name = reading.findings.names.get(link.placed.alias.species, link.placed.alias.species)
            reading.findings.add("link-repeated", At(part.id, child.line), species=name)
        else:
            links.append(link)
    section = polyline(glyph.curve)
    near = section[0] if section else next((link.placed.figure.centre for link in links), None)
    for reference in waiting:
        if reference.id not in left_out:
            if not reading.aliases_of.get(reference.species):
                placer.place(reading.facts.species[reference.species], near or 0j)
                reading.findings.add("species-placed", reading.facts.species[reference.species])
            links.append(straight_link(reading, reference, near))
            if glyph.id:
                reading.findings.add(
                    "link-placed",
                    part,
                    species=reading.findings.names.get(reference.species, reference.species),
                )
    sides: tuple[Side, ...] = ("reactant", "product")
    for side in sides:
        if not any(link.side == side for link in links):
            links.append(_stand_in(reading, part, side, links, strays, near, placer))
    for stray in strays:
        reading.findings.add(
            "glyph-of-nothing",
            At(part.id, stray.line),
            "links",
            target=stray.subject or stray.target,
        )
    return links


def _repeats(reading: Reading, link: Link, links: list[Link]) -> bool:
    """Some programs draw a line for each unit of stoichiometry."""
    same = (other.placed is link.placed and other.side == link.side for other in links)
    return not reading.sheet.ours and any(same)


def _stand_in(
    reading: Reading,
    part: Part,
    side: Side,
    links: list[Link],
    strays: list[Glyph],
    near: complex | None,
    placer: Placer,
) -> Link:
    """A side with no link gets one to its first participant, or else to a new degraded species."""
    reference = next((r for r in part.references if r.side == side), None)
    others = [link.placed.figure.centre for link in links if link.side != "modifier"]
    start = others[0] if others else near or 0j
    hub = next((link.line[0] for link in links if link.line), near if near is not None else start)
    spot = hub + direction(start, hub) * _DEGRADED_DISTANCE * (0.5 if abs(hub - start) > 1 else 1)
    if reference is not None:
        if not reading.aliases_of.get(reference.species):
            placer.place(reading.facts.species[reference.species], spot)
        return straight_link(reading, reference, near)
    reference = _add_degraded(reading, part, side)
    species = reading.facts.species[reference.species]
    drawn = _empty_end(reading, strays, species)
    if drawn is None:
        placer.place(species, spot, Found(DEGRADED))
        return straight_link(reading, reference, near)
    return read_link(reading, drawn, part, [reference]) or straight_link(reading, reference, near)


def _add_degraded(reading: Reading, part: Part, side: Side) -> Reference:
    species = Part(reading.ids.new(f"{part.id}_degraded"), None, None, part.line, boundary=True)
    neighbours = (reading.facts.species[r.species].compartment for r in part.references)
    species.name, species.compartment = species.id, next(neighbours, DEFAULT_COMPARTMENT)
    reference = Reference(side, species.id, reading.ids.new(f"{species.id}_{side}"), None)
    reading.facts.species[species.id] = species
    part.references.append(reference)
    reading.findings.add("degraded-added", part, side=side)
    return reference


def _empty_end(reading: Reading, strays: list[Glyph], species: Part) -> Glyph | None:
    """Some programs draw the empty side as a glyph with no species. That becomes degraded."""
    for stray in strays:
        end = reading.sheet.by_id.get(stray.target or "")
        if end and end.box and end.box.area and not end.subject and end.id not in reading.placed:
            end.subject, stray.subject, stray.object_role = species.id, None, None
            add_alias(reading, end, end.box, Found(DEGRADED))
            strays.remove(stray)
            return stray
    return None


def _read(
    reading: Reading, reaction: Reaction, part: Part, glyph: Glyph, links: list[Link], gates: Gates
) -> None:
    product = next(link for link in links if link.side == "product")
    found = reaction_kind(reading, glyph, part, product.glyph)
    reaction.type = found.kind
    process = gates.read_as_reaction(reaction, links) or read_trunk(reading, reaction, glyph, links)
    if reaction.type != found.kind:
        found = Found(reaction.type, "its links do not fit the type that the file gives")
    if found.guessed_from:
        title = reading.notation.reactions[found.kind].title
        reading.findings.add(
            "kind-guessed", part, "reactions", kind=title, source=found.guessed_from
        )
    modifying = {reference.species for reference in part.references if reference.side == "modifier"}
    # The trunk and the gates take their links from the list.
    while links:
        link = links.pop(0)
        if link.side != "modifier":
            added = reaction.added_products if link.side == "product" else reaction.added_reactants
            added.append(read_added(link, process))
        elif gates.read_on_reaction(reaction, link, links, process):
            continue
        elif link.reference is None and link.placed.alias.species in modifying:
            # The output of a gate that was deleted. Its inputs have lines of their own.
            reading.findings.add(
                "glyph-of-nothing", At(part.id, link.glyph.line), "links", target="a gate"
            )
        else:
            reaction.modifiers.append(read_modifier(reading, reaction, link, process))
