"""Nodes that SBGN needs and CellDesigner does not have: perturbing agents and empty sets."""

from dataclasses import replace

from cd2sbml.celldesigner.sbgn_terms import EMPTY_SET, PHENOTYPE, entity_classes
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.sbgn import curves
from cd2sbml.sbgn.context import MapBuilder, Pool
from cd2sbml.sbgn.curves import Curve
from cd2sbml.sbgn.drawn_reactions import SpeciesLine
from cd2sbml.sbgn.model import WHITE, SbgnNode
from cd2sbml.sbml.layout.model import Segment

EMPTY_SET_SIZE = 16.0


def acting_end(builder: MapBuilder, pool: Pool, curve: Curve) -> tuple[SbgnNode, Curve]:
    """Return the node that a modulation starts from, and its curve from there.

    No arc may leave a phenotype. One that also acts gets a second node beside it.
    """
    if pool.node.sbgn_class != PHENOTYPE:
        return pool.node, curve
    following = curve[0].end
    if pool.acting_node is None:
        acting_class = builder.terms.acting_class(pool.alias).name
        box = builder.free_box(pool.node.box, following)
        node = SbgnNode(builder.ids.new(f"{pool.node.id}_acting"), acting_class, box)
        node.appearance = pool.node.appearance
        node.label = pool.node.label
        node.remarks = pool.node.remarks
        pool.acting_node = builder.add_node(node)
        builder.findings.add("sbgn-phenotype-doubled", pool.alias, instead=acting_class)
    return pool.acting_node, curves.starting_at(curve, _rim(pool.acting_node, following))


def mark_cloned_agents(builder: MapBuilder) -> None:
    """Give a clone marker to the added nodes, where one phenotype acts in several places."""
    acting: dict[tuple[str, str], dict[str, SbgnNode]] = {}
    for pool in builder.pools.values():
        node = pool.acting_node or pool.node
        is_phenotype = builder.terms.stated_class(pool.alias).name == PHENOTYPE
        if is_phenotype and node.sbgn_class != PHENOTYPE:
            acting.setdefault((pool.alias.species, node.sbgn_class), {})[node.id] = node
    for nodes in acting.values():
        if len(nodes) > 1:
            for node in nodes.values():
                node.clone = ""


def flux_end(
    builder: MapBuilder, connection: SpeciesLine, arc_class: str
) -> tuple[SbgnNode, Curve]:
    """Return the node for a consumption or a production, and the curve from the process to it.

    An empty set may have only one arc of each class, so each further one gets a copy.
    """
    node, curve = connection.pool.node, connection.curve
    if node.sbgn_class != EMPTY_SET:
        return node, curve
    if (node.id, arc_class) not in builder.used_empty_sets:
        builder.used_empty_sets.add((node.id, arc_class))
        return node, curve
    last = curve[-1]
    wanted = Box.around((last.start + last.end) / 2, node.box.w, node.box.h)
    box = builder.free_box(wanted, last.end)
    copy = replace(node, id=builder.ids.new(node.id), box=box, children=[])
    builder.add_node(copy)
    builder.findings.add("sbgn-empty-set-copied", connection.pool.alias)
    return copy, curves.ending_at(curve, _rim(copy, last.start))


def add_empty_set(builder: MapBuilder, process: SbgnNode, wanted: Box) -> None:
    """Add an empty set that the process consumes."""
    assert process.ports is not None
    port = process.ports.inlet
    line = process.appearance._replace(fill=None)
    box = builder.free_box(wanted, port)
    node_id = builder.ids.new(f"{process.id}_source")
    node = builder.add_node(SbgnNode(node_id, EMPTY_SET, box, line._replace(fill=WHITE)))
    curve = [Segment(_rim(node, port), port)]
    builder.add_arc(process.id, "consumption", node.id, process.inlet, curve, line)


def _rim(node: SbgnNode, toward: complex) -> complex:
    """Return where a line from the middle of a node to a point leaves its outline."""
    outline = entity_classes()[node.sbgn_class].outlines[0]
    return Figure(outline, node.box).cut(toward)
