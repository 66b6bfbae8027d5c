"""Make the merged Diagram consistent: nothing in it refers to what an edit has deleted.

A reference that led nowhere in the source already is left as it was. So is a protein that no
species uses any more: CellDesigner keeps those too, and it may have notes.
"""

from cd2sbml.celldesigner.diagram.blocks import PART_LISTS, BlockDiagram, BlockPart
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import At
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.homes import area_for


def restore_integrity(merge: Merge) -> None:
    gone = merge.deleted_aliases | merge.deleted_elements
    gone |= _remove_members_without_alias(merge, gone)
    _rehouse_aliases(merge, gone)
    _prune_groups(merge, gone)
    _prune_reactions(merge, gone)
    for layer in merge.diagram.layers:
        for text in layer.texts:
            if text.target_id in gone:
                text.target_id = text.target_type = None
    for block in merge.diagram.block_diagrams:
        _prune_block_diagram(merge, block, gone)


def _remove_members_without_alias(merge: Merge, gone: set[str]) -> set[str]:
    """A member goes with its last alias. Returns the ids of the members that were removed."""
    diagram, aliases_of = merge.diagram, merge.aliases_by_species()
    never_drawn = set(merge.original.map.members_without_alias)
    removed = {m.id for m in diagram.included if not aliases_of[m.id] and m.id not in never_drawn}
    while True:
        undrawn = (member for member in diagram.included if member.id in never_drawn - removed)
        orphans = {member.id for member in undrawn if member.complex_species in gone | removed}
        if not orphans:
            break
        removed |= orphans
    diagram.included = [member for member in diagram.included if member.id not in removed]
    complexes = {alias.id: alias.species for alias in diagram.complex_aliases}
    for member in diagram.included:
        if member.complex_species in gone or member.complex_species in removed:
            member.complex_species = complexes.get(aliases_of[member.id][0].complex_alias or "")
    return removed


def _rehouse_aliases(merge: Merge, gone: set[str]) -> None:
    compartments = {species.id: species.compartment for species in merge.diagram.species}
    for alias in merge.diagram.all_aliases():
        if alias.compartment_alias in gone:
            alias.compartment_alias = area_for(merge, alias, compartments.get(alias.species))


def _prune_groups(merge: Merge, gone: set[str]) -> None:
    diagram, groups = merge.diagram, []
    for group in diagram.groups:
        members = group.members.split(",")
        lost = [member for member in members if member in gone]
        group.members = ",".join(member for member in members if member not in gone)
        if lost:
            merge.findings.add("group-shrunk", At(group.id), aliases=", ".join(lost))
        if group.members or not lost:
            groups.append(group)
    diagram.groups = groups


def _prune_reactions(merge: Merge, gone: set[str]) -> None:
    """The lists that repeat what the links say are made anew wherever they could be wrong."""
    diagram = merge.diagram
    for reaction in diagram.reactions:
        if not gone.isdisjoint(reaction.participant_aliases or ()):
            reaction.participant_aliases = None
        for modifier in (*reaction.modifiers, *reaction.gate_members):
            if modifier.target_alias in gone or modifier.target_species in gone:
                modifier.target_alias = modifier.target_species = None
    for species in diagram.species:
        if species.id in merge.changed_modifiers:
            species.catalyzed = None
        elif species.catalyzed:
            species.catalyzed = tuple(row for row in species.catalyzed if row[0] not in gone)


def _prune_block_diagram(merge: Merge, block: BlockDiagram, gone: set[str]) -> None:
    parts: list[BlockPart] = [part for kind in PART_LISTS for part in getattr(block, kind)]
    for part in parts:
        lost: list[str | None] = [one for one in (part.species, part.reaction) if one in gone]
        part.species = None if part.species in gone else part.species
        part.reaction = None if part.reaction in gone else part.reaction
        if (block.protein, part.residue) in merge.deleted_sites:
            lost.append(part.residue)
            part.residue = None
        for target in lost:
            merge.findings.add("block-reference-removed", At(block.protein), target=target)


def far_corner(diagram: Diagram) -> complex:
    """Return the lower right corner of everything that has a box."""
    corners = [box.far_corner for box in diagram.boxes()] or [0j]
    return complex(max(c.real for c in corners), max(c.imag for c in corners))
