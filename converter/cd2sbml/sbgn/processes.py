"""Reactions as process nodes and arcs.

Process Description has no reduced notation, and no flow into or out of a phenotype. So:

- an influence on a species becomes a process that makes it from the empty set, and is modulated;
- an influence on a phenotype, or a reaction that produces one, becomes an arc to the phenotype;
- a phenotype that is a reactant stimulates the process.
"""

from cd2sbml.celldesigner.sbgn_ports import PORT_LENGTH, Ports, upright
from cd2sbml.celldesigner.sbgn_terms import (
    ASSOCIATION,
    DISSOCIATION,
    PERTURBING_AGENT,
    PHENOTYPE,
    PROCESS,
    UNCERTAIN_PROCESS,
    is_uncertain,
    process_class,
)
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.process import SQUARE_SIDE
from cd2sbml.sbgn import curves
from cd2sbml.sbgn.context import MapBuilder
from cd2sbml.sbgn.drawn_reactions import DrawnReaction, Modulator, ReactionSorter, SpeciesLine
from cd2sbml.sbgn.model import Arc, SbgnNode
from cd2sbml.sbgn.modulations import add_modulation
from cd2sbml.sbgn.reaction_findings import report_reaction
from cd2sbml.sbgn.remarks import paragraph
from cd2sbml.sbgn.stand_ins import EMPTY_SET_SIZE, add_empty_set, flux_end

_STIMULATION = "stimulation"
_EMPTY_SET_DISTANCE = 16.0  # from the port to the middle of an empty set that is added
_CARDINALITY_SIDE = 12.0
_CARDINALITY_LETTER = 6.0


def add_reactions(builder: MapBuilder) -> None:
    """Add the nodes and arcs of every reaction that is drawn."""
    sorter = ReactionSorter(builder)
    reactions = {reaction.id: reaction for reaction in builder.scene.diagram.reactions}
    for glyph in builder.drawn.glyphs:
        if glyph.kind == "reactionGlyph":
            _add_reaction(builder, sorter.sort(reactions[glyph.subject or ""], glyph))


def _add_reaction(builder: MapBuilder, drawn: DrawnReaction) -> None:
    reaction = drawn.reaction
    phenotypes = [each for each in drawn.products if each.pool.node.sbgn_class == PHENOTYPE]
    products = [each for each in drawn.products if each.pool.node.sbgn_class != PHENOTYPE]
    # The first of these carries the reaction's notes.
    written: list[SbgnNode | Arc] = []
    if products:
        process = _add_process(builder, drawn, products)
        builder.nodes_by_source.setdefault(reaction.id, process)
        written.append(process)
    for phenotype in phenotypes:
        written += _add_effects(builder, drawn, phenotype, with_modifiers=not products)
    if written:
        name = paragraph("Reaction", builder.names.one_line(reaction.name or ""))
        remarks = name.joined(builder.remarks.of_id(reaction.id))
        written[0].remarks = remarks.joined(written[0].remarks)
    report_reaction(builder, drawn, written)


def _can_be_consumed(builder: MapBuilder, reactant: SpeciesLine) -> bool:
    stated = builder.terms.stated_class(reactant.pool.alias)
    return stated.name not in (PHENOTYPE, PERTURBING_AGENT)


def _as_stimulator(reactant: SpeciesLine) -> Modulator:
    return Modulator(reactant, curves.backward(reactant.curve), reactant.line, _STIMULATION)


def _add_process(
    builder: MapBuilder, drawn: DrawnReaction, products: list[SpeciesLine]
) -> SbgnNode:
    """Add a process node with all its arcs, and return it."""
    reaction = drawn.reaction
    reactants = [each for each in drawn.reactants if _can_be_consumed(builder, each)]
    agents = [each for each in drawn.reactants if not _can_be_consumed(builder, each)]
    is_whole = not agents and len(products) == len(drawn.products) and not drawn.is_influence
    ports = Ports(drawn.section.start, drawn.section.end)
    if not reactants:
        ports = _ports_across(builder, ports)
    box = Box.around(ports.centre, SQUARE_SIDE, SQUARE_SIDE)
    sbgn_class = _process_class(drawn, is_whole)
    process = builder.add_node_with_ports(reaction.id, sbgn_class, box, ports, drawn.line)
    if not reactants:
        add_empty_set(builder, process, _empty_set_box(ports))
    for reactant in reactants:
        # A reversible process has productions on both of its sides.
        arc_class = "production" if reaction.reversible and is_whole else "consumption"
        _add_flux(builder, process.inlet, ports.inlet, reactant, arc_class)
    for product in products:
        _add_flux(builder, process.outlet, ports.outlet, product, "production")
    for modulator in (*drawn.modulators, *map(_as_stimulator, agents)):
        curve = curves.ending_on(modulator.curve, box, ports.axis * 1j)
        add_modulation(builder, reaction, modulator, process, curve)
    for agent in agents:
        name = agent.pool.node.label.replace("\n", " ")
        builder.findings.add("sbgn-phenotype-consumed", reaction, phenotype=name)
    return process


def _process_class(drawn: DrawnReaction, is_whole: bool) -> str:
    """`is_whole` says that the process has all of the reaction's reactants and products."""
    if drawn.is_influence:
        return UNCERTAIN_PROCESS if is_uncertain(drawn.kind) else PROCESS
    stated = process_class(drawn.reaction)
    if not is_whole and stated in (ASSOCIATION, DISSOCIATION):
        return PROCESS
    return stated


def _ports_across(builder: MapBuilder, along: Ports) -> Ports:
    """Return ports at right angles to a line, so that the line can end on the process's side."""
    step = upright(along.outlet - along.inlet) * 1j * (SQUARE_SIDE / 2 + PORT_LENGTH / 2)
    one_way = Ports(along.centre - step, along.centre + step)
    if builder.is_free(_empty_set_box(one_way)):
        return one_way
    return Ports(one_way.outlet, one_way.inlet)


def _empty_set_box(ports: Ports) -> Box:
    centre = ports.inlet - ports.axis * _EMPTY_SET_DISTANCE
    return Box.around(centre, EMPTY_SET_SIZE, EMPTY_SET_SIZE)


def _add_flux(
    builder: MapBuilder, port_id: str, port: complex, connection: SpeciesLine, arc_class: str
) -> None:
    """Add a consumption or a production between a port and a species."""
    node, curve = flux_end(builder, connection, arc_class)
    curve = curves.starting_at(curve, port)
    source, target = port_id, node.id
    if arc_class == "consumption":
        source, target, curve = node.id, port_id, curves.backward(curve)
    arc = builder.add_arc(port_id, arc_class, source, target, curve, connection.line)
    arc.remarks = builder.remarks.of_id(connection.reference)
    if number := builder.remarks.stoichiometry(connection.reference):
        longest = max(curve, key=lambda segment: abs(segment.end - segment.start))
        width = _CARDINALITY_SIDE + _CARDINALITY_LETTER * (len(number) - 1)
        box = Box.around((longest.start + longest.end) / 2, width, _CARDINALITY_SIDE)
        arc.cardinality = SbgnNode(builder.ids.new(f"{arc.id}_n"), "cardinality", box, label=number)


def _add_effects(
    builder: MapBuilder, drawn: DrawnReaction, phenotype: SpeciesLine, *, with_modifiers: bool
) -> list[Arc]:
    """Add an arc to a phenotype from each reactant. With no process, the modifiers get one too."""
    modulators = [*map(_as_stimulator, drawn.reactants), *drawn.modulators[: drawn.source_count]]
    if with_modifiers:
        modulators += drawn.modulators[drawn.source_count :]
    arcs = []
    for modulator in modulators:
        curve = curves.joined(modulator.curve, phenotype.curve)
        arcs.append(add_modulation(builder, drawn.reaction, modulator, phenotype.pool.node, curve))
    return arcs
