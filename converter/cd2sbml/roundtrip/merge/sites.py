"""Edits to residues and regions.

A site's place and name belong to the protein, gene or RNA, and its state belongs to the species.
So an edit on one alias shows on all the others.
"""

from collections import defaultdict
from dataclasses import dataclass, field

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, Entity, Site, Species
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_angle
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.entities import free_id
from cd2sbml.roundtrip.merge.names import edited_label
from cd2sbml.roundtrip.merge.parts import (
    adopt_new_parts,
    edited_symbol,
    figure_today,
    moved_box,
    text_of,
)

_SITE_ROLES = (roles.RESIDUE, roles.BINDING_REGION, *roles.REGIONS.values())
_NO_STATE = "empty"
# Two aliases of different sizes never give quite the same angle.
_ANGLE_DIGITS = 2


@dataclass
class _SiteEdits:
    """What was done to one site, on all the glyphs that show it."""

    entity: Entity
    site: Site
    role: str
    places: list[tuple[float, float | None]] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    states: defaultdict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    deleted_on: list[str] = field(default_factory=list)  # the ids of species
    is_still_drawn: bool = False
    species: str = ""  # one on which it was moved or renamed


def merge_sites(merge: Merge) -> None:
    scene = Scene(merge.diagram, merge.notation)
    edited: dict[int, _SiteEdits] = {}
    for alias in merge.diagram.all_aliases():
        identity, edit = scene.identity(alias), merge.edits.of(alias.host)
        if identity.entity and edit:
            _collect(merge, scene, alias, edit, edited)
    for site_edits in edited.values():
        _apply(merge, scene, site_edits)


def _collect(
    merge: Merge, scene: Scene, alias: Alias, edit: GlyphEdit, edited: dict[int, _SiteEdits]
) -> None:
    species, entity = scene.identity(alias)[:2]
    assert entity is not None
    figure = figure_today(scene, alias, edit) if merge.edits.has_edited_parts(edit) else None
    for part in merge.edits.owned(edit, *_SITE_ROLES):
        site = _site_of(entity, edit, part)
        if site is None:
            continue
        found = edited.setdefault(id(site), _SiteEdits(entity, site, part.role or ""))
        if "deleted" in part.changed:
            merge.edits.discard(part)
            found.deleted_on.append(species.id)
        else:
            found.is_still_drawn = True
            if figure:
                _collect_from_part(merge, found, species, part, figure)
    if figure and scene.row(alias).entity == "protein":
        for box, texts in adopt_new_parts(merge, edit, roles.RESIDUE):
            symbol = text_of([text for text in texts if text.object_role != roles.LABEL])
            name = text_of([text for text in texts if text.object_role == roles.LABEL])
            _add_residue(merge, species, entity, border_angle(figure, box.centre), symbol, name)


def _site_of(entity: Entity, owner: GlyphEdit, part: GlyphEdit) -> Site | None:
    """The id of a site's glyph is that of its owner, followed by the site's."""
    by_role = {roles.RESIDUE: entity.residues, roles.BINDING_REGION: entity.binding_regions}
    site_id = part.before.id.removeprefix(f"{owner.before.id}_")
    if part.role == roles.BINDING_REGION:
        site_id = site_id.removeprefix("region_")
    sites = by_role.get(part.role or "", entity.regions)
    return next((site for site in sites if site.id == site_id), None)


def _collect_from_part(
    merge: Merge, found: _SiteEdits, species: Species, part: GlyphEdit, figure: Figure
) -> None:
    if box := moved_box(merge, part):
        found.places.append(_measure(found, figure, box))
        found.species = species.id
    if name := edited_label(merge, part):
        found.names.append(name)
        found.species = species.id
    if found.role not in (roles.RESIDUE, roles.REGIONS[MODIFICATION_SITE]):
        return
    if (text := edited_symbol(merge, part)) is not None:
        # In SBGN, the name of the site follows its state: P@S473.
        symbol, _, name = text.partition("@")
        found.states[species.id].append(_state_of(merge, symbol, species))
        if name and name != merge.names.one_line(found.site.name or ""):
            found.names.append(name)
            found.species = species.id


def _measure(found: _SiteEdits, figure: Figure, box: Box) -> tuple[float, float | None]:
    """Return the site's angle or its position along the edge, and its size if it has one."""
    if found.role == roles.RESIDUE:
        return border_angle(figure, box.centre), None
    if found.role == roles.BINDING_REGION:
        return parts.measure_binding_region(figure, box)
    if found.site.type == MODIFICATION_SITE:
        return parts.measure_site(parts.top_edge(figure), box), None
    return parts.measure_region(parts.top_edge(figure), box)


def _state_of(merge: Merge, symbol: str, species: Species) -> str:
    for state, known in merge.notation.states.items():
        if symbol in (known, state):
            return state
    merge.findings.add("kind-unknown", species, "species", kind=symbol, instead="the unknown state")
    return "unknown"


def _add_residue(
    merge: Merge, species: Species, entity: Entity, angle: float, symbol: str, name: str
) -> None:
    symbol, _, variable = symbol.partition("@")
    site = Site(
        id=free_id("rs", {site.id for site in entity.all_sites()}), angle=angle, side="none"
    )
    site.name = merge.names.encode(name or variable) or None
    entity.residues.append(site)
    _set_state(species, site, _state_of(merge, symbol, species))
    merge.list_edit("residue", "added", species.id, None)


def _apply(merge: Merge, scene: Scene, found: _SiteEdits) -> None:
    site, subject = found.site, "residue" if found.role == roles.RESIDUE else "region"
    if found.places:
        _move(merge, found)
        merge.list_edit(subject, "moved", found.species, None)
    if found.names:
        site.name = merge.names.encode(merge.choose(found.names, "name of a site", found.species))
        merge.list_edit(subject, "renamed", found.species, None)
    for species_id, states in found.states.items():
        state = merge.choose(states, "state of a residue", species_id)
        _set_state(scene.identities[species_id].species, site, state)
        merge.list_edit("state", "changed", species_id, None)
    if found.deleted_on:
        _delete(merge, scene, found, subject)


def _move(merge: Merge, found: _SiteEdits) -> None:
    rounded = [round(place, _ANGLE_DIGITS) for place, _ in found.places]
    merge.choose(rounded, "place of a site", found.species)
    place, size = found.places[0]
    if found.role in (roles.RESIDUE, roles.BINDING_REGION):
        found.site.angle = place
    else:
        found.site.position = place
    if size is not None:
        found.site.size = size


def _set_state(species: Species, site: Site, state: str) -> None:
    states = dict(species.modifications) | {site.id: state}
    if state == _NO_STATE:
        del states[site.id]
    species.modifications = tuple(states.items())


def _delete(merge: Merge, scene: Scene, found: _SiteEdits, subject: str) -> None:
    """The site itself goes only if no glyph shows it, and no species has a state on it."""
    site, entity = found.site, found.entity
    has_states = found.role != roles.BINDING_REGION
    for species_id in found.deleted_on if has_states else ():
        _set_state(scene.identities[species_id].species, site, _NO_STATE)
    users = (
        identity.species for identity in scene.identities.values() if identity.entity is entity
    )
    is_used = has_states and any(site.id in dict(species.modifications) for species in users)
    if found.is_still_drawn or is_used:
        for species_id in found.deleted_on:
            species = scene.identities[species_id].species
            owner = merge.names.one_line(entity.name)
            merge.findings.add("site-still-shared", species, site=site.name or site.id, owner=owner)
        return
    for sites in (entity.residues, entity.binding_regions, entity.regions):
        sites[:] = [other for other in sites if other is not site]
    merge.deleted_sites.add((entity.id, site.id))
    merge.list_edit(subject, "deleted", found.deleted_on[0], None)
