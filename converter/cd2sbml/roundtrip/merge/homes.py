"""Edits to where a species is: its compartment, and the complex that it is a member of."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.findings import At
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.renaming import rename_in_diagram


def merge_membership(merge: Merge) -> None:
    """Follow the members that were tied to another complex, or to none."""
    diagram = merge.diagram
    included = {member.id: member for member in diagram.included}
    complexes = {alias.host: alias for alias in diagram.complex_aliases if alias.host}
    aliases_of = merge.aliases_by_species()
    for alias in diagram.all_aliases():
        edit = merge.edits.of(alias.host)
        is_orphan = alias.complex_alias in merge.deleted_aliases
        if edit is None or edit.today is None or not ("owner" in edit.changed or is_orphan):
            continue
        parent = complexes.get(merge.edits.written_owner(edit.today) or "")
        if parent and _lies_within(parent, alias, merge):
            continue  # a complex cannot hold itself, so the edit is left to be reported
        edit.take("owner")
        merge.rehomed_aliases.add(alias.id)
        alias.complex_alias = parent.id if parent else None
        if member := included.get(alias.species):
            _rehome(merge, _own_record(merge, member, alias, aliases_of[member.id]), alias, parent)
    for member_id, core_id in list(merge.original.members.items()):
        member = included.get(member_id)
        if member and _is_needed_as_species(merge, core_id):
            _set_free(merge, member, aliases_of[member_id])


def _lies_within(inner: Alias, outer: Alias, merge: Merge) -> bool:
    by_id = {alias.id: alias for alias in merge.diagram.complex_aliases}
    current: Alias | None = inner
    while current is not None and current is not outer:
        current = by_id.get(current.complex_alias or "")
    return current is outer


def _own_record(merge: Merge, member: Species, alias: Alias, aliases: list[Alias]) -> Species:
    """A member is in one complex, so an alias that leaves the others needs its own record."""
    if all(other is alias for other in aliases):
        return member
    own = member.copy_with(id=merge.core_ids.new(member.id), host=None)
    aliases[:] = [other for other in aliases if other is not alias]
    alias.species = own.id
    merge.diagram.included.append(own)
    return own


def _rehome(merge: Merge, member: Species, alias: Alias, parent: Alias | None) -> None:
    if parent is None:
        _set_free(merge, member, [alias])
        return
    member.complex_species = parent.species
    merge.list_edit("member", "put into another complex", member.id, None)


def _is_needed_as_species(merge: Merge, core_id: str) -> bool:
    """Whether a member that was written as a species has since been used as one."""
    return core_id in merge.facts.in_use or core_id in merge.edits.newly_drawn


def _set_free(merge: Merge, member: Species, aliases: list[Alias]) -> None:
    """Make a member a species of the model."""
    diagram, members = merge.diagram, merge.original.members
    diagram.included = [other for other in diagram.included if other is not member]
    diagram.species.append(member)
    around = (species for species in diagram.species if species.id == member.complex_species)
    member.compartment = next((species.compartment for species in around), None)
    member.complex_species, member.position = None, "inside"
    if member.id in members:
        core_id = members.pop(member.id)
        member.compartment = merge.facts.species[core_id].compartment
        rename_in_diagram(diagram, {member.id: core_id})
    for alias in aliases:
        alias.complex_alias = None
        merge.rehomed_aliases.add(alias.id)
        alias.compartment_alias = area_for(merge, alias, member.compartment)
    merge.freed_members.append(member)
    merge.findings.add("member-freed", At(member.id))


def merge_compartment_of_species(merge: Merge) -> None:
    """Follow the core, which says what compartment a species is in. Its place does not."""
    aliases_of = merge.aliases_by_species()
    areas = {area.id: area for area in merge.diagram.compartment_aliases}
    for species in merge.diagram.species:
        part = merge.facts.species.get(species.id)
        free = [alias for alias in aliases_of[species.id] if not alias.complex_alias]
        if part and part.compartment != species.compartment:
            species.compartment = part.compartment
            merge.list_edit("species", "put into another compartment", species.id, None)
            for alias in free:
                alias.compartment_alias = area_for(merge, alias, species.compartment)
            continue
        for alias in free:
            area, edit = areas.get(alias.compartment_alias or ""), merge.edits.of(alias.host)
            if not (area and area.bounds and alias.bounds and edit and edit.offset):
                continue
            was_inside = area.bounds.holds(alias.bounds.centre - edit.offset)
            if was_inside and not area.bounds.holds(alias.bounds.centre):
                _report_outside(merge, species, alias)


def _report_outside(merge: Merge, species: Species, alias: Alias) -> None:
    compartment = merge.findings.names.get(species.compartment or "", species.compartment)
    edit = merge.edits.of(alias.host)
    at = At(species.id, edit.line if edit else None)
    merge.findings.add("moved-out-of-compartment", at, compartment=compartment)


def area_for(merge: Merge, alias: Alias, compartment: str | None) -> str | None:
    """Return the alias of a compartment that holds this alias, or else its first."""
    areas = [area for area in merge.diagram.compartment_aliases if area.compartment == compartment]
    for area in areas:
        if area.bounds and alias.bounds and area.bounds.holds(alias.bounds.centre):
            return area.id
    return areas[0].id if areas else None
