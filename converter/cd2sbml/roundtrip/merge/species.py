"""Edits to what the aliases of a species share: its name, its class, and the protein it is.

An edit to any one alias changes the species. Several species may be states of one protein, gene or
RNA. If all of them were edited alike, that is changed too. If not, the edited ones get their own.
"""

from collections import defaultdict
from copy import deepcopy
from dataclasses import dataclass

from cd2sbml.celldesigner.diagram.aliases import BORDERLESS, BRIEF, Alias
from cd2sbml.celldesigner.diagram.species import Entity, Species
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.celldesigner.scene import COMPLEX, PROTEIN, Identity, Scene
from cd2sbml.findings import At
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.entities import add_entity, namesake_of
from cd2sbml.roundtrip.merge.names import NewNames
from cd2sbml.roundtrip.merge.terms import edited_term

_SUBJECT = "species"
_VIEWS = {"": "usual", roles.BRIEF: BRIEF, roles.BORDERLESS: BORDERLESS}


@dataclass
class _Wish:
    """What a species is to become."""

    identity: Identity
    name: str | None
    kind: str | None

    @property
    def result(self) -> tuple[str, str]:
        return self.name or self.identity.label, self.kind or self.identity.kind


def merge_species(merge: Merge, new_names: NewNames) -> None:
    scene, aliases_of = Scene(merge.diagram, merge.notation), merge.aliases_by_species()
    by_entity: defaultdict[int, list[_Wish]] = defaultdict(list)
    for species in (*merge.diagram.species, *merge.diagram.included):
        identity = scene.identities[species.id]
        drawn = [
            (alias, edit)
            for alias in aliases_of[species.id]
            if (edit := merge.edits.of(alias.host))
        ]
        name = new_names.of(species, [edit for _, edit in drawn])
        wish = _Wish(identity, name, _new_kind(merge, scene, identity, drawn))
        by_entity[id(identity.entity or species)].append(wish)
        _merge_hypothetical(merge, species, [edit for _, edit in drawn])
        if wish.kind:
            _move_to_its_list(merge, aliases_of[species.id], wish.kind)
    for wishes in by_entity.values():
        is_unanimous = len({wish.result for wish in wishes}) == 1
        for wish in wishes:
            if wish.name or wish.kind:
                _fulfil(merge, wish, may_change_entity=is_unanimous)


def _new_kind(
    merge: Merge, scene: Scene, identity: Identity, drawn: list[tuple[Alias, GlyphEdit]]
) -> str | None:
    """Return the species' new row of the table, if a glyph's role or its term has changed."""
    kinds = []
    has_members = any(scene.members.get(alias.id) for alias, _ in drawn)
    for alias, edit in drawn:
        if "role" not in edit.changed or edit.today is None:
            continue
        role, variant = _split_role(edit.today.object_role or "")
        kind = merge.notation.find_species.by_role.get(role)
        if kind is None or (has_members and kind != COMPLEX):
            continue
        edit.take("role", "outline")
        _merge_variant(merge, alias, edit, variant)
        if kind != identity.kind:
            kinds.append(kind)
    term = edited_term(merge, merge.facts.species.get(identity.species.id))
    kind = merge.notation.find_species.by_sbo.get(term or 0, identity.kind)
    if kind != identity.kind and not has_members:
        kinds.append(kind)
    return merge.choose(kinds, "class", identity.species.id) if kinds else None


def _split_role(role: str) -> tuple[str, str]:
    for variant in roles.VARIANTS:
        if role.endswith(variant):
            return role.removesuffix(variant), variant
    return role, ""


def _merge_variant(merge: Merge, alias: Alias, edit: GlyphEdit, variant: str) -> None:
    before = _split_role(edit.role or "")[1]
    if variant == before:
        return
    if roles.OPEN in (before, variant):
        alias.activity = "active" if variant == roles.OPEN else "inactive"
    if before in _VIEWS.keys() - {""} or variant in _VIEWS.keys() - {""}:
        alias.view = _VIEWS.get(variant, "usual")
    merge.list_edit(_SUBJECT, "restyled", alias.species, edit)


def _merge_hypothetical(merge: Merge, species: Species, glyphs: list[GlyphEdit]) -> None:
    """A hypothetical species has a dashed outline."""
    for edit in glyphs:
        if edit.take("dashes"):
            species.hypothetical = edit.paint.dashed or None
            merge.list_edit(_SUBJECT, "restyled", species.id, edit)


def _move_to_its_list(merge: Merge, aliases: list[Alias], kind: str) -> None:
    """CellDesigner lists the aliases of complexes apart from all others."""
    diagram, moving = merge.diagram, {id(alias) for alias in aliases}
    lists = (diagram.complex_aliases, diagram.aliases)
    proper, other = lists if kind == COMPLEX else lists[::-1]
    proper += [alias for alias in other if id(alias) in moving]
    other[:] = [alias for alias in other if id(alias) not in moving]
    if kind != COMPLEX:
        for alias in aliases:
            alias.backup_size = alias.backup_view = None


def _fulfil(merge: Merge, wish: _Wish, *, may_change_entity: bool) -> None:
    species, old_entity = wish.identity.species, wish.identity.entity
    name, kind = wish.result
    if wish.name:
        species.name = name
        merge.list_edit(_SUBJECT, "renamed", species.id, None)
    if wish.kind:
        merge.list_edit(_SUBJECT, "given another class", species.id, None)
    entity_kind = merge.notation.species[kind].entity
    if wish.kind:
        species.species_class = PROTEIN if entity_kind == "protein" else kind
    if entity_kind != merge.notation.species[wish.identity.kind].entity:
        _leave_entity(merge, species, old_entity)
        old_entity = None
    if entity_kind is None:
        species.label = name
        return
    species.label = None
    entity = _entity_for(merge, species, old_entity, wish, may_change_entity)
    setattr(species, entity_kind, entity.id)


def _leave_entity(merge: Merge, species: Species, entity: Entity | None) -> None:
    for entity_kind in ENTITY_KINDS:
        setattr(species, entity_kind, None)
    if species.modifications and entity:
        states = ", ".join(state for _, state in species.modifications)
        merge.findings.add("states-lost", At(species.id), states=states)
    species.modifications = ()


def _entity_for(
    merge: Merge, species: Species, old: Entity | None, wish: _Wish, may_change: bool
) -> Entity:
    name, kind = wish.result
    namesake = namesake_of(merge, name, kind, [site for site, _ in species.modifications])
    has_more_to_lose = old is not None and bool(old.notes or old.rdf or old.all_sites())
    if namesake and not (may_change and has_more_to_lose):
        return namesake
    if old and may_change:
        old.name = name
        old.type = kind if wish.kind else old.type
        return old
    own = deepcopy(old).copy_with(host=None) if old else Entity()
    own.name, own.type = name, kind
    return add_entity(merge, own, kind)
