"""Tell the report what the map holds, and what the curator calls each thing."""

from cd2sbml.celldesigner.diagram.aliases import Group
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.species import Entity
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import Findings

# A group is named after this many of its members.
_NAMED_MEMBERS = 3


def take_inventory(scene: Scene, findings: Findings) -> None:
    """Count and name the map's contents, and report those that have nothing to draw."""
    diagram = scene.diagram
    entities = [entity for kind in ENTITY_KINDS for entity in diagram.entities(kind)]
    names = _names(scene, entities)
    findings.names |= {record_id: name for record_id, name in names.items() if name}
    _count(diagram, entities, findings)
    for group in diagram.groups:
        _report_group(group, findings)
    aliased = {alias.species for alias in diagram.all_aliases()}
    for species in diagram.species:
        if species.id not in aliased:
            findings.add("species-undrawn", species)


def _names(scene: Scene, entities: list[Entity]) -> dict[str, str]:
    """Return the name of each record by its id. An alias has the name of what it stands for."""
    diagram = scene.diagram
    decoded = scene.names.one_line
    names = {entity.id: decoded(entity.name) for entity in entities}
    for species_id, identity in scene.identities.items():
        names[species_id] = decoded(identity.label)
    for compartment in diagram.compartments:
        names[compartment.id] = decoded(compartment.label or compartment.name or "")
    names |= {alias.id: names.get(alias.species, "") for alias in diagram.all_aliases()}
    names |= {alias.id: names.get(alias.compartment, "") for alias in diagram.compartment_aliases}
    for reaction in diagram.reactions:
        names[reaction.id] = decoded(reaction.name or "") or _equation(reaction, names)
    return names


def _equation(reaction: Reaction, names: dict[str, str]) -> str:
    sides: dict[str, list[str]] = {"reactant": [], "product": [], "modifier": []}
    for side, species, _ in reaction.participants:
        sides[side].append(names.get(species, species))
    return " + ".join(sides["reactant"]) + " → " + " + ".join(sides["product"])


def _count(diagram: Diagram, entities: list[Entity], findings: Findings) -> None:
    lists = (
        diagram.compartments,
        diagram.species,
        diagram.reactions,
        diagram.compartment_aliases,
        diagram.all_aliases(),
        entities,
        diagram.block_diagrams,
        diagram.groups,
    )
    for records in lists:
        if records:
            findings.count(records[0].feature, len(records))
    findings.count_members(member.id for member in diagram.included)
    findings.count("links", sum(map(_count_links, diagram.reactions)))
    findings.count("residues and regions", sum(map(_count_sites, entities)))
    findings.count("tags", sum(len(alias.tags) for alias in diagram.all_aliases()))
    layers = [layer for layer in diagram.layers if layer.texts or layer.shapes or layer.lines]
    findings.count("layers", len(layers))


def _count_links(reaction: Reaction) -> int:
    sides = len(reaction.links("reactant")) + len(reaction.links("product"))
    return sides + len(reaction.modifiers)


def _count_sites(entity: Entity) -> int:
    return len(entity.residues) + len(entity.binding_regions) + len(entity.regions)


def _report_group(group: Group, findings: Findings) -> None:
    members = [findings.names.get(member, member) for member in group.members.split(",")]
    name = ", ".join(members[:_NAMED_MEMBERS])
    if len(members) > _NAMED_MEMBERS:
        name += ", …"
    findings.names[group.id] = name
    findings.add("group", group, members=len(members))
