"""Modulation arcs, and the logical operators before them."""

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.sbgn_ports import Ports
from cd2sbml.sbgn import curves
from cd2sbml.sbgn.context import MapBuilder
from cd2sbml.sbgn.curves import Curve
from cd2sbml.sbgn.drawn_reactions import DrawnGate, Modulator, SpeciesLine
from cd2sbml.sbgn.model import Appearance, Arc, SbgnNode
from cd2sbml.sbgn.stand_ins import acting_end
from cd2sbml.sbml.layout.model import Segment

_LOGIC_ARC = "logic arc"


def add_modulation(
    builder: MapBuilder, reaction: Reaction, modulator: Modulator, target: SbgnNode, curve: Curve
) -> Arc:
    """Add the arcs by which a species or a gate acts on a process or a phenotype.

    `curve` runs from the modulator to the target. Returns the first arc that ends on the target.
    """
    source = modulator.source
    starts: list[tuple[str, Curve]] = []
    if isinstance(source, SpeciesLine):
        node, curve = acting_end(builder, source.pool, curve)
        starts.append((node.id, curve))
    elif source.operator is None:
        builder.findings.add("sbgn-gate-unknown", reaction)
        for each in source.inputs:
            node, inward = acting_end(builder, each.pool, curves.backward(each.curve))
            starts.append((node.id, curves.joined(inward, curve)))
    else:
        starts.append((_add_gate(builder, reaction, source, modulator.line).outlet, curve))
    arcs = [
        builder.add_arc(reaction.id, modulator.arc_class, start, target.id, path, modulator.line)
        for start, path in starts
    ]
    if isinstance(source, SpeciesLine):
        arcs[0].remarks = builder.remarks.of_id(source.reference)
    return arcs[0]


def _add_gate(
    builder: MapBuilder, reaction: Reaction, gate: DrawnGate, line: Appearance
) -> SbgnNode:
    """Add a gate's operator with the logic arcs from its inputs, and return the operator."""
    assert gate.operator is not None
    ports = Ports(2 * gate.box.centre - gate.outlet, gate.outlet)
    wanted_id = f"{reaction.id}_{gate.operator}"
    operator = builder.add_node_with_ports(wanted_id, gate.operator, gate.box, ports, line)
    receiver = operator
    if gate.operator == "not" and len(gate.inputs) > 1:
        builder.findings.add("sbgn-not-of-several", reaction, inputs=len(gate.inputs))
        receiver = _add_or_before(builder, reaction, operator, ports, line)
    assert receiver.ports is not None
    for each in gate.inputs:
        inward = curves.ending_at(curves.backward(each.curve), receiver.ports.inlet)
        node, curve = acting_end(builder, each.pool, inward)
        builder.add_arc(reaction.id, _LOGIC_ARC, node.id, receiver.inlet, curve, each.line)
    return operator


def _add_or_before(
    builder: MapBuilder, reaction: Reaction, operator: SbgnNode, ports: Ports, line: Appearance
) -> SbgnNode:
    """Add an OR that gathers the inputs of a NOT, which may have only one."""
    step = (ports.inlet - ports.outlet) - ports.axis * operator.box.w / 4
    own_ports = Ports(ports.inlet + step, ports.outlet + step)
    box = operator.box.moved(step)
    gatherer = builder.add_node_with_ports(f"{reaction.id}_or", "or", box, own_ports, line)
    curve = [Segment(own_ports.outlet, ports.inlet)]
    builder.add_arc(reaction.id, _LOGIC_ARC, gatherer.outlet, operator.inlet, curve, line)
    return gatherer
