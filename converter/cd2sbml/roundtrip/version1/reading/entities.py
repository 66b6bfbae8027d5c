"""The proteins, genes and RNAs that species are states of."""

import math
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.species import (
    MODIFICATION_SITE,
    Entity,
    Site,
    Species,
)
from cd2sbml.roundtrip.version1.notation import EntityKind
from cd2sbml.roundtrip.version1.reading.context import Reading
from cd2sbml.roundtrip.version1.reading.naming import Named
from cd2sbml.roundtrip.version1.reading.species_parts import Sites
from cd2sbml.sbml.ids import Ids

_ENTITY_STEMS = {"protein": "pr", "gene": "gn", "rna": "rn", "antisense_rna": "arn"}


class Draft(NamedTuple):
    species: Species
    kind: str
    named: Named
    sites: Sites | None  # None for a species that no glyph shows
    entity_id: str | None


class Entities:
    """Species share a protein if they did before, or else if its name and type are theirs."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.by_id: dict[tuple[EntityKind, str], Entity] = {}
        self.by_look: dict[object, Entity] = {}
        self.by_name: dict[tuple[str, str], Entity] = {}
        self.ids = Ids()

    def assign(self, drafts: list[Draft]) -> None:
        self.ids.taken.update(draft.entity_id for draft in drafts if draft.entity_id)
        # An id stays with the species that were not edited.
        for draft in sorted(drafts, key=lambda draft: (self._is_new(draft), draft.sites is None)):
            if kind := self.reading.notation.species[draft.kind].entity:
                entity = self._entity(draft, kind)
                setattr(draft.species, kind, entity.id)
                if draft.sites is None:
                    _add_missing_sites(entity, draft.species, kind)

    def _is_new(self, draft: Draft) -> bool:
        return bool(self.reading.hints) and (draft.named.renamed or draft.entity_id is None)

    def _entity(self, draft: Draft, kind: EntityKind) -> Entity:
        before = self.by_id.get((kind, draft.entity_id or ""))
        if (
            before
            and not draft.named.renamed
            and (draft.sites is None or before.type == draft.kind)
        ):
            return before
        sites, ours = draft.sites or Sites([], [], [], [], []), self.reading.sheet.ours
        site_ids = tuple(
            site.id for site in (*sites.residues, *sites.binding_regions, *sites.regions)
        )
        look = (draft.kind, draft.named.label, site_ids if ours else ())
        if self._is_new(draft) and (namesake := self.by_name.get((draft.kind, draft.named.label))):
            return _merge(namesake, draft.species, sites)
        keeps_id = draft.entity_id is not None and before is None
        if look in self.by_look and not keeps_id:
            return self.by_look[look] if ours else _merge(self.by_look[look], draft.species, sites)
        entities = self.reading.diagram.entities(kind)
        stem = _ENTITY_STEMS[kind]
        fresh = f"{stem}_{draft.species.id}" if self.reading.hints else f"{stem}{len(entities) + 1}"
        entity = Entity(
            id=(keeps_id and draft.entity_id) or self.ids.new(fresh),
            name=draft.named.label,
            type=draft.kind,
            residues=sites.residues,
            binding_regions=sites.binding_regions,
            regions=sites.regions,
        )
        entities.append(entity)
        self.by_id[kind, entity.id] = self.by_look[look] = entity
        self.by_name.setdefault((draft.kind, entity.name), entity)
        return entity


def _add_missing_sites(entity: Entity, species: Species, kind: EntityKind) -> None:
    known = {site.id for site in (*entity.residues, *entity.regions)}
    for number, (site, _) in enumerate(species.modifications, 1):
        if site in known:
            continue
        if kind == "protein":
            entity.residues.append(Site(id=site, angle=number * math.pi / 4, side="none"))
        else:
            along = number / (len(species.modifications) + 1)
            entity.regions.append(Site(id=site, type=MODIFICATION_SITE, size=0, position=along))


def _merge(entity: Entity, species: Species, sites: Sites) -> Entity:
    """Give the entity the sites that this species has and it lacks."""
    ids: dict[str, str] = {}
    pairs: list[tuple[list[Site], list[Site]]] = [
        (entity.residues, sites.residues),
        (entity.regions, sites.regions),
    ]
    for known, new in pairs:
        for site in new:
            same = next(
                (
                    other
                    for other in known
                    if other.name == site.name and other.id not in ids.values()
                ),
                None,
            )
            if same is None:
                same = site.copy_with(id=f"{site.id[:2]}{len(known) + 1}")
                known.append(same)
            ids[site.id] = same.id
    species.modifications = tuple(
        (ids.get(site, site), state) for site, state in species.modifications
    )
    return entity
