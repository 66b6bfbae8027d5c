"""Make the proteins, genes and RNAs that species are states of."""

import math
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.species import Entity, Site, Species
from cd2sbml.roundtrip.version1.notation import EntityKind
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.naming import SettledName
from cd2sbml.roundtrip.version1.reading.species_parts import ShownSites
from cd2sbml.sbml.ids import Ids

_ID_STEMS = {"protein": "pr", "gene": "gn", "rna": "rn", "antisense_rna": "arn"}


class ReadSpecies(NamedTuple):
    """A species that has been read, with what it says of its entity."""

    species: Species
    kind: str
    named: SettledName
    sites: ShownSites | None  # None if no glyph of the file shows the species
    entity_id: str | None  # the entity that it had when it was converted

    @property
    def is_new_or_renamed(self) -> bool:
        return self.named.renamed or self.entity_id is None


def assign_entities(state: ReadingState, all_read: list[ReadSpecies]) -> None:
    """Give each species its entity. Two share one if they did before, or if they look alike."""
    finder = _EntityFinder(state, Ids(read.entity_id for read in all_read if read.entity_id))
    # The species that were not edited go first, so that the ids stay with them.
    for read in sorted(all_read, key=lambda read: (read.is_new_or_renamed, read.sites is None)):
        if entity_kind := state.notation.species[read.kind].entity:
            entity = finder.entity_of(read, entity_kind)
            setattr(read.species, entity_kind, entity.id)
            if read.sites is None:
                _add_missing_sites(entity, read.species, entity_kind)


class _EntityFinder:
    def __init__(self, state: ReadingState, ids: Ids) -> None:
        self._diagram = state.diagram
        self._ids = ids
        self._by_id: dict[tuple[EntityKind, str | None], Entity] = {}
        self._by_name: dict[tuple[str, str], Entity] = {}
        self._by_name_and_sites: dict[tuple[str, ...], Entity] = {}

    def entity_of(self, read: ReadSpecies, entity_kind: EntityKind) -> Entity:
        """Return the entity of a species. It is added to the Diagram if it is not there yet."""
        former = self._by_id.get((entity_kind, read.entity_id or ""))
        if former and not read.named.renamed and (read.sites is None or former.type == read.kind):
            return former
        sites = read.sites or ShownSites()
        name = (read.kind, read.named.label)
        if read.is_new_or_renamed and name in self._by_name:
            _merge_sites(self._by_name[name], read.species, sites)
            return self._by_name[name]
        name_and_sites = (*name, *sites.ids())
        unused_id = None if former else read.entity_id
        if unused_id is None and name_and_sites in self._by_name_and_sites:
            return self._by_name_and_sites[name_and_sites]
        entity = Entity(
            id=unused_id or self._ids.new(f"{_ID_STEMS[entity_kind]}_{read.species.id}"),
            name=read.named.label,
            type=read.kind,
            residues=sites.residues,
            binding_regions=sites.binding_regions,
            regions=sites.regions,
        )
        self._diagram.entities(entity_kind).append(entity)
        self._by_id[entity_kind, entity.id] = entity
        self._by_name.setdefault(name, entity)
        self._by_name_and_sites[name_and_sites] = entity
        return entity


def _add_missing_sites(entity: Entity, species: Species, entity_kind: EntityKind) -> None:
    """Give the entity a site for each modification of a species that no glyph shows."""
    known = {site.id for site in (*entity.residues, *entity.regions)}
    for number, (site_id, _) in enumerate(species.modifications, 1):
        if site_id in known:
            continue
        if entity_kind == "protein":
            entity.residues.append(Site(id=site_id, angle=number * math.pi / 4, side="none"))
        else:
            region_type = roles.REGION_TYPES[roles.MODIFICATION_SITE]
            along = number / (len(species.modifications) + 1)
            entity.regions.append(Site(id=site_id, type=region_type, size=0, position=along))


def _merge_sites(entity: Entity, species: Species, sites: ShownSites) -> None:
    """Pair a species' sites with the entity's by name, and give the entity those that it lacks."""
    new_ids: dict[str, str] = {}
    for known, shown in ((entity.residues, sites.residues), (entity.regions, sites.regions)):
        for site in shown:
            unpaired = (other for other in known if other.id not in new_ids.values())
            same = next((other for other in unpaired if other.name == site.name), None)
            if same is None:
                same = site.copy_with(id=f"{site.id[:2]}{len(known) + 1}")
                known.append(same)
            new_ids[site.id] = same.id
    species.modifications = tuple(
        (new_ids.get(site_id, site_id), site_state) for site_id, site_state in species.modifications
    )
