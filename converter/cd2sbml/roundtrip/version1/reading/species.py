"""Species and included species."""

from collections import Counter

from cd2sbml.celldesigner.diagram.species import (
    STATE_FIELDS,
    Species,
)
from cd2sbml.celldesigner.scene import PROTEIN
from cd2sbml.errors import InputError
from cd2sbml.roundtrip.version1.reading.aliases import is_member
from cd2sbml.roundtrip.version1.reading.context import Placed, Reading
from cd2sbml.roundtrip.version1.reading.entities import Draft, Entities
from cd2sbml.roundtrip.version1.reading.kinds import species_kind
from cd2sbml.roundtrip.version1.reading.members import copy_shared_members, free_loose_members
from cd2sbml.roundtrip.version1.reading.naming import settle_name
from cd2sbml.roundtrip.version1.reading.species_parts import read_sites
from cd2sbml.sbml.core.facts import Part

_POSITIONS = ("inside", "transmembrane", "innerSurface", "outerSurface", "insideOfMembrane")


def read_species(reading: Reading) -> None:
    parents = {
        member.alias.id: placed for placed in reading.placed.values() for member in placed.members
    }
    drafts = []
    if not reading.sheet.ours:
        copy_shared_members(reading, parents)
    free_loose_members(reading, parents)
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
    Entities(reading).assign(drafts)


def _set_free(placed: Placed, parents: dict[str, Placed]) -> None:
    """A species that is also drawn outside any complex stays a species of the model."""
    if parent := parents.pop(placed.alias.id, None):
        parent.members.remove(placed)
        placed.alias.complex_alias = None


def _included(
    reading: Reading, part: Part, shown: list[Placed], parents: dict[str, Placed]
) -> Draft:
    draft = _draft(reading, part, shown, shown[0].glyph.id)
    parent = parents.get(shown[0].alias.id)
    draft.species.complex_species, draft.species.position = (
        parent.alias.species if parent else None,
        None,
    )
    reading.diagram.included.append(draft.species)
    return draft


def _draft(reading: Reading, part: Part, shown: list[Placed], hinted: str) -> Draft:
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
    if reading.hints and not any(placed.glyph.id in sheet.by_id for placed in shown):
        species = _with_its_state(reading, species)
    elif shown:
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
    return Draft(species, kind, named, sites, reading.text_hint(hinted, "entity"))


def _with_its_state(reading: Reading, species: Species) -> Species:
    """The state of a species whose last glyph was deleted."""
    state = reading.hint(species.id, "state")
    if not isinstance(state, dict):
        return species
    try:
        return Species.checked(
            species.values_by_field() | {f: state[f] for f in STATE_FIELDS if f in state}
        )
    except ValueError:
        raise InputError(f"the cd2sbml annotation is damaged: the state of {species.id}") from None
