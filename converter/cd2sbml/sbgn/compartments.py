"""Compartments, and the compartment that each node lies in."""

from collections import defaultdict

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import Compartment
from cd2sbml.celldesigner.sbgn_terms import EMPTY_SET, PHENOTYPE
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.sbgn.context import MapBuilder
from cd2sbml.sbgn.model import Appearance, SbgnNode
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

_MARGIN = 20.0  # around the species of a compartment that has no alias
_UNSEEN = Appearance(stroke="00000000", width=0, fill="00000000")


def add_compartments(builder: MapBuilder) -> None:
    """Add the compartments, and put every node of the map into one."""
    drawn = _add_drawn(builder)
    undrawn: defaultdict[str, list[SbgnNode]] = defaultdict(list)
    for pool in {id(pool): pool for pool in builder.pools.values()}.values():
        compartment = builder.scene.identity(pool.alias).species.compartment or DEFAULT_COMPARTMENT
        nodes = [node for node in (pool.node, pool.acting_node) if node]
        if compartment in drawn:
            chosen = _choose(builder, pool.alias, pool.node.box, drawn[compartment])
            for node in nodes:
                node.compartment = chosen.id
        else:
            undrawn[compartment] += nodes
    outside = undrawn.pop(DEFAULT_COMPARTMENT, [])
    compartments = {each.id: each for each in builder.scene.diagram.compartments}
    for compartment, nodes in undrawn.items():
        _add_around(builder, compartments.get(compartment) or Compartment(id=compartment), nodes)
    if builder.map.compartments:
        outside += _place_added_empty_sets(builder, outside)
        _add_default(builder, outside)
    _nest(builder.map.compartments)
    written = {*drawn, *undrawn, DEFAULT_COMPARTMENT}
    for record in compartments.values():
        if record.id not in written:
            builder.findings.add("sbgn-compartment-empty", record)


def _add_drawn(builder: MapBuilder) -> dict[str, list[SbgnNode]]:
    """Add a node for each compartment alias. Return the nodes of each compartment."""
    nodes: dict[str, list[SbgnNode]] = {}
    for alias in builder.scene.diagram.compartment_aliases:
        glyph = builder.drawn.find(alias.host)
        if glyph is None:
            continue
        node = SbgnNode(builder.ids.new(alias.id), "compartment", builder.drawn.box(glyph))
        node.appearance = builder.drawn.appearance(glyph.id)
        node.label = builder.drawn.text(glyph)
        node.label_box = builder.drawn.text_box(glyph)
        node.remarks = builder.remarks.of_id(alias.compartment)
        builder.map.compartments.append(node)
        builder.nodes_by_source.setdefault(alias.id, node)
        if alias.compartment in nodes:
            builder.findings.add("sbgn-compartment-repeated", alias)
        nodes.setdefault(alias.compartment, []).append(node)
    return nodes


def _choose(builder: MapBuilder, alias: Alias, box: Box, candidates: list[SbgnNode]) -> SbgnNode:
    """Return the drawing of a compartment that an alias names, or else the nearest."""
    named = builder.nodes_by_source.get(alias.compartment_alias or "")
    for candidate in candidates:
        if candidate is named:
            return candidate
    return min(candidates, key=lambda candidate: candidate.box.remoteness(box.centre))


def _add_around(builder: MapBuilder, compartment: Compartment, contents: list[SbgnNode]) -> None:
    """Add a compartment that has no alias, around its species."""
    node = _around(builder, compartment.id, [each.box for each in contents])
    node.label = builder.names.decode(compartment.label or compartment.name or compartment.id)
    for each in contents:
        each.compartment = node.id
    builder.findings.add("sbgn-compartment-added", compartment)


def _place_added_empty_sets(builder: MapBuilder, outside: list[SbgnNode]) -> list[SbgnNode]:
    """Put each empty set that has no alias into the compartment under it. Return the others."""
    areas: Grid[SbgnNode] = Grid()
    for compartment in builder.map.compartments:
        areas.add(compartment.box, compartment)
    stated = {node.id for node in outside}
    unplaced = []
    for node in builder.map.nodes:
        if node.sbgn_class != EMPTY_SET or node.compartment or node.id in stated:
            continue
        around = [other for box, other in areas.near(node.box) if box.holds(node.box.centre)]
        if around:
            node.compartment = min(around, key=lambda other: other.box.area).id
        else:
            unplaced.append(node)
    return unplaced


def _add_default(builder: MapBuilder, outside: list[SbgnNode]) -> None:
    """Add an unseen compartment around the whole map, for the nodes that lie in no other.

    If a map has any compartment, libSBGN's rules want every entity pool in one.
    """
    if all(node.sbgn_class == PHENOTYPE for node in outside):
        return
    boxes = [each.box for each in (*builder.map.compartments, *builder.map.nodes)]
    whole = _around(builder, DEFAULT_COMPARTMENT, boxes)
    whole.appearance = _UNSEEN
    for node in outside:
        node.compartment = whole.id


def _around(builder: MapBuilder, compartment_id: str, boxes: list[Box]) -> SbgnNode:
    corners = (corner for box in boxes for corner in (box.corner, box.far_corner))
    box = Box.spanning(corners).grown(_MARGIN)
    node = SbgnNode(builder.ids.new(compartment_id), "compartment", box)
    node.remarks = builder.remarks.of_id(compartment_id)
    builder.map.compartments.append(node)
    return node


def _nest(compartments: list[SbgnNode]) -> None:
    """Sort the compartments from back to front, and let each name the smallest one around it."""
    compartments.sort(key=lambda node: -node.box.area)
    behind: Grid[SbgnNode] = Grid()
    for order, node in enumerate(compartments):
        node.order = order
        for box, other in behind.near(node.box):
            if box.encloses(node.box):
                node.compartment = other.id
        behind.add(node.box, node)
