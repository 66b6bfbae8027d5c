"""Species, included species, and the proteins, genes and RNAs behind them."""

from collections import Counter
from typing import NamedTuple

from cd2sbml.backward.aliases import is_member
from cd2sbml.backward.context import Placed, Reading
from cd2sbml.backward.kinds import species_kind
from cd2sbml.backward.naming import Named, settle_name
from cd2sbml.backward.species_parts import Sites, read_sites
from cd2sbml.celldesigner.diagram.species import Entity, Site, Species
from cd2sbml.celldesigner.scene import PROTEIN
from cd2sbml.notation.rows import EntityKind
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.ids import Ids

_ENTITY_STEMS = {"protein": "pr", "gene": "gn", "rna": "rn", "antisense_rna": "arn"}
_POSITIONS = ("inside", "transmembrane", "innerSurface", "outerSurface", "insideOfMembrane")


class _Draft(NamedTuple):
    species: Species
    kind: str
    named: Named
    sites: Sites | None  # None for a species that no glyph shows
    entity_id: str | None


def read_species(reading: Reading) -> None:
    parents = {
        member.alias.id: placed for placed in reading.placed.values() for member in placed.members
    }
    drafts = []
    for part in reading.facts.species.values():
        shown = reading.aliases_of.get(part.id, [])
        inside = [placed.alias.id in parents for placed in shown]
        if reading.hint(part.id, "member") and is_member(reading, part.id):
            drafts += [_included(reading, part, shown, parents)] if shown else []
        elif shown and all(inside):
            drafts.append(_included(reading, part, shown, parents))
            reading.findings.add("member-included", part)
        else:
            for placed in shown:
                _set_free(placed, parents)
            drafts.append(_draft(reading, part, shown, part.id))
            drafts[-1].species.host, drafts[-1].species.compartment = part.id, part.compartment
            drafts[-1].species.position = drafts[-1].species.position or "inside"
            reading.diagram.species.append(drafts[-1].species)
    for species_id, shown in reading.aliases_of.items():
        if shown and species_id not in reading.facts.species:
            part = Part(species_id, None, None, shown[0].glyph.line)
            drafts.append(_included(reading, part, shown, parents))
    _Entities(reading).assign(drafts)


def _set_free(placed: Placed, parents: dict[str, Placed]) -> None:
    """A species that is also drawn outside any complex stays a species of the model."""
    if parent := parents.pop(placed.alias.id, None):
        parent.members.remove(placed)
        placed.alias.complex_alias = None


def _included(
    reading: Reading, part: Part, shown: list[Placed], parents: dict[str, Placed]
) -> _Draft:
    draft = _draft(reading, part, shown, shown[0].glyph.id)
    parent = parents.get(shown[0].alias.id)
    draft.species.complex_species, draft.species.position = (
        parent.alias.species if parent else None,
        None,
    )
    reading.diagram.included.append(draft.species)
    return draft


def _draft(reading: Reading, part: Part, shown: list[Placed], hinted: str) -> _Draft:
    sheet = reading.sheet
    labels = [label for placed in shown if (label := sheet.label(placed.glyph))]
    named = settle_name(reading, part, labels, hinted)
    # Where the glyphs of one species disagree, the odd one out is the edit.
    kind = (
        Counter(placed.kind for placed in shown).most_common()[-1][0]
        if shown
        else species_kind(reading, None, part).kind
    )
    entity = reading.notation.species[kind].entity
    species = Species(
        id=part.id,
        line=part.line,
        name=named.name,
        species_class=PROTEIN if entity == "protein" else kind,
    )
    species.label = None if entity else named.label
    sites = None
    if shown:
        sites, *_ = [read_sites(reading, placed) for placed in shown]
        species.modifications, species.structural_states = (
            tuple(sites.modifications),
            tuple(sites.structural_states),
        )
        species.homodimer = shown[0].figure.copies if shown[0].figure.copies > 1 else None
        look = sheet.styles.look(shown[0].glyph, part.sbo)
        species.hypothetical = True if look and look.dashed else None
    if features := reading.facts.features.get(part.id):
        values = dict(features.values)
        species.hypothetical = (
            True if values.get("hypothetical") == "true" else species.hypothetical
        )
        position = values.get("position_to_compartment")
        species.position = position if position in _POSITIONS else None
    return _Draft(species, kind, named, sites, reading.text_hint(hinted, "entity"))


class _Entities:
    """Species share a protein if they did before, or else if its name and type are theirs."""

    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.by_id: dict[tuple[EntityKind, str], Entity] = {}
        self.by_look: dict[object, Entity] = {}
        self.ids = Ids()

    def assign(self, drafts: list[_Draft]) -> None:
        self.ids.taken.update(draft.entity_id for draft in drafts if draft.entity_id)
        # An id stays with the species that were not edited.
        for draft in sorted(drafts, key=lambda draft: (draft.sites is None, draft.named.renamed)):
            if kind := self.reading.notation.species[draft.kind].entity:
                setattr(draft.species, kind, self._entity(draft, kind).id)

    def _entity(self, draft: _Draft, kind: EntityKind) -> Entity:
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
        return entity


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
                same = site.model_copy(update={"id": f"{site.id[:2]}{len(known) + 1}"})
                known.append(same)
            ids[site.id] = same.id
    species.modifications = tuple((ids[site], state) for site, state in species.modifications)
    return entity
