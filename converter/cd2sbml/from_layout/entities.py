"""The proteins, genes and RNAs that species are states of."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.species import Entity, Site, Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.from_layout.sites import Sites
from cd2sbml.notation.rows import EntityKind
from cd2sbml.notation.tables import Notation

_ID_STEMS = {"protein": "pr", "gene": "gn", "rna": "rn", "antisense_rna": "arn"}


class SpeciesDraft(NamedTuple):
    """A species that has no protein, gene or RNA yet."""

    species: Species
    kind: str
    label: str
    sites: Sites
    own: bool  # whether we drew it, so that it shows every site of its entity, by its id


def assign_entities(diagram: Diagram, notation: Notation, drafts: list[SpeciesDraft]) -> None:
    """Give each species its entity. Species of one name and class share theirs.

    Species that we drew share an entity only if they also show the same sites.
    """
    by_sites: dict[tuple[str, str, tuple[str, ...]], Entity] = {}
    by_name: dict[tuple[str, str], Entity] = {}
    for draft in sorted(drafts, key=lambda draft: not draft.own):
        entity_kind = notation.species[draft.kind].entity
        if entity_kind is None:
            continue
        name_key = (draft.kind, draft.label)
        sites_key = (*name_key, draft.sites.ids())
        if draft.own and sites_key in by_sites:
            entity = by_sites[sites_key]
        elif not draft.own and name_key in by_name:
            entity = by_name[name_key]
            _merge_sites(entity, draft)
        else:
            entity = _add_entity(diagram, entity_kind, draft)
            by_sites[sites_key] = entity
            by_name.setdefault(name_key, entity)
        setattr(draft.species, entity_kind, entity.id)


def _add_entity(diagram: Diagram, entity_kind: EntityKind, draft: SpeciesDraft) -> Entity:
    entities = diagram.entities(entity_kind)
    entity = Entity(
        id=f"{_ID_STEMS[entity_kind]}{len(entities) + 1}",
        name=draft.label,
        type=draft.kind,
        residues=draft.sites.residues,
        binding_regions=draft.sites.binding_regions,
        regions=draft.sites.regions,
    )
    entities.append(entity)
    return entity


def _merge_sites(entity: Entity, draft: SpeciesDraft) -> None:
    """Give an entity the sites that a species has and it lacks. Sites are matched by name."""
    ids = _merge_list(entity.residues, draft.sites.residues)
    ids |= _merge_list(entity.binding_regions, draft.sites.binding_regions)
    ids |= _merge_list(entity.regions, draft.sites.regions)
    species = draft.species
    species.modifications = tuple((ids[site], state) for site, state in species.modifications)


def _merge_list(known: list[Site], shown: list[Site]) -> dict[str, str]:
    """Add the new sites to `known`, and return the id that each shown site has there."""
    ids: dict[str, str] = {}
    for site in shown:
        unmatched = (other for other in known if other.id not in ids.values())
        match = next((other for other in unmatched if other.name == site.name), None)
        if match is None:
            match = site.copy_with(id=_free_site_id(known, stem=site.id[:2]))
            known.append(match)
        ids[site.id] = match.id
    return ids


def _free_site_id(known: list[Site], stem: str) -> str:
    taken = {site.id for site in known}
    number = len(known) + 1
    while f"{stem}{number}" in taken:
        number += 1
    return f"{stem}{number}"
