"""Species and complexes as entity pool nodes, with their auxiliary units and tags."""

from cd2sbml.celldesigner.diagram.aliases import Alias, Tag
from cd2sbml.celldesigner.sbgn_places import UNIT_FONT, EntityPlaces, PlacedUnit, place_entities
from cd2sbml.celldesigner.sbgn_terms import EMPTY_SET, PHENOTYPE
from cd2sbml.geometry.parts import tag_corners
from cd2sbml.notation import roles
from cd2sbml.sbgn.context import MapBuilder, Pool
from cd2sbml.sbgn.model import PLAIN, WHITE, Appearance, Remarks, SbgnNode
from cd2sbml.sbgn.remarks import of_record
from cd2sbml.sbml.layout.model import segments

_UNIT_APPEARANCE = Appearance(fill=WHITE, font_size=UNIT_FONT)
_TAG_DIRECTIONS = ("LEFT", "UP", "DOWN")  # besides RIGHT, which any other is drawn as
_STATE_ROLES = (roles.STRUCTURAL_STATE, roles.ACTIVE)


def add_entities(builder: MapBuilder) -> None:
    """Add a node for each alias that can be seen."""
    entities = place_entities(builder.terms)
    # The aliases choose their ids first, so that each node has its alias's.
    nodes = {id(entity): _entity_node(builder, entity) for entity in entities}
    pools: dict[int, Pool] = {}
    for entity in entities:
        node = nodes[id(entity)]
        if entity.owner is None:
            pool = Pool(entity.alias, builder.add_node(node))
        else:
            pool = pools[id(entity.owner)]
            nodes[id(entity.owner)].children.append(node)
        pools[id(entity)] = builder.pools[entity.alias.host or ""] = pool
        builder.nodes_by_source.setdefault(entity.alias.id, node)
        node.children += [_unit_node(builder, node, placed) for placed in entity.units]
        for tag in entity.alias.tags:
            _add_tag(builder, entity, tag, pool)
        _report(builder, entity)


def _unit_node(builder: MapBuilder, owner: SbgnNode, placed: PlacedUnit) -> SbgnNode:
    """Return the node of a state variable or a unit of information."""
    unit, box = placed
    if unit.is_state:
        node_id = builder.ids.new(f"{owner.id}_state")
        state = (unit.value, unit.variable)
        return SbgnNode(node_id, "state variable", box, _UNIT_APPEARANCE, state=state)
    node_id = builder.ids.new(f"{owner.id}_info")
    return SbgnNode(node_id, "unit of information", box, _UNIT_APPEARANCE, label=unit.text)


def _entity_node(builder: MapBuilder, entity: EntityPlaces) -> SbgnNode:
    alias = entity.alias
    entity_class = builder.terms.entity_class(alias)
    name = entity_class.name
    if entity.figure.copies > 1 and entity_class.multimer:
        name = entity_class.multimer
    appearance = builder.drawn.appearance(alias.host or "", alias.font_size)
    node = SbgnNode(builder.ids.new(alias.id), name, entity.figure.box, appearance)
    node.remarks = _remarks(builder, alias)
    node.clone = builder.terms.clone_label(alias)
    if entity_class.name != EMPTY_SET:
        node.label = entity.name
    if entity.label and abs(entity.label.centre - node.box.centre) > 1:
        node.label_box = entity.label
    return node


def _remarks(builder: MapBuilder, alias: Alias) -> Remarks:
    """Return the remarks of the alias's species, and then those of its protein, gene or RNA."""
    identity = builder.scene.identity(alias)
    remarks = of_record(identity.species)
    if alias.species in builder.scene.core_ids:
        remarks = builder.remarks.of_id(alias.species).joined(remarks)
    name = builder.names.one_line(identity.label)
    heading = f"Notes on the {builder.scene.row(alias).title} {name}"
    return remarks.joined(of_record(identity.entity, heading))


def _add_tag(builder: MapBuilder, entity: EntityPlaces, tag: Tag, pool: Pool) -> None:
    if tag.bounds is None or tag.host is None:
        return
    node_id = builder.ids.new(f"{entity.alias.id}_tag")
    node = SbgnNode(node_id, "tag", tag.bounds, builder.drawn.appearance(tag.host))
    node.label = builder.names.decode(tag.name)
    node.orientation = tag.direction.lower() if tag.direction in _TAG_DIRECTIONS else "right"
    builder.add_node(node)
    if pool.node.sbgn_class == PHENOTYPE:
        builder.findings.add("sbgn-tag-untied", entity.alias)
        return
    point = tag.bounds.corner + tag_corners(tag.bounds.size, tag.direction)[0]
    curve = segments([entity.figure.cut(point), point])
    builder.add_arc(node.id, "equivalence arc", pool.node.id, node.id, curve, PLAIN)


def _report(builder: MapBuilder, entity: EntityPlaces) -> None:
    alias, findings = entity.alias, builder.findings
    written, stated = builder.terms.entity_class(alias), builder.terms.stated_class(alias)
    if written != stated:
        code = "sbgn-class-in-complex" if entity.owner else "sbgn-class-changed"
        findings.add(code, alias, kind=builder.scene.row(alias).title, instead=written.name)
    states = [unit.text for unit, _ in entity.units if unit.role in _STATE_ROLES]
    if entity.units and not written.units:
        texts = ", ".join(unit.text for unit, _ in entity.units)
        findings.add("sbgn-unit-not-allowed", alias, kind=written.name, units=texts)
    elif states and not written.states:
        findings.add("sbgn-state-as-unit", alias, kind=written.name, states=", ".join(states))
    if builder.drawn.has_gradient(alias.host or ""):
        findings.add("sbgn-gradient", alias)
