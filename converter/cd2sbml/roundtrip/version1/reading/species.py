"""Read the species of the model, and the included species that are members of complexes."""

from collections import Counter

from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.errors import InputError
from cd2sbml.roundtrip.version1.notation import PROTEIN
from cd2sbml.roundtrip.version1.reading.context import ReadingState, ShownAlias
from cd2sbml.roundtrip.version1.reading.entities import ReadSpecies, assign_entities
from cd2sbml.roundtrip.version1.reading.kinds import species_kind
from cd2sbml.roundtrip.version1.reading.members import (
    free_loose_members,
    is_only_a_member,
    take_out_of_complex,
)
from cd2sbml.roundtrip.version1.reading.naming import settle_name
from cd2sbml.roundtrip.version1.reading.species_parts import ShownSites, read_sites
from cd2sbml.sbml.core.facts import Part

_STATE_FIELDS = ("hypothetical", "homodimer", "modifications", "structural_states")


def read_species(state: ReadingState) -> None:
    free_loose_members(state)
    all_read = []
    for part in state.facts.species.values():
        aliases = state.aliases_of(part.id)
        if is_only_a_member(state, part.id):
            if aliases:
                all_read.append(_add_included(state, part, aliases))
        elif aliases and all(shown.complex for shown in aliases):
            all_read.append(_add_included(state, part, aliases))
            state.findings.add("member-included", part)
        else:
            all_read.append(_add_to_model(state, part, aliases))
    for species_id, aliases in state.by_species.items():
        if species_id not in state.facts.species:
            part = Part(species_id, None, None, aliases[0].glyph.line)
            all_read.append(_add_included(state, part, aliases))
    assign_entities(state, all_read)


def _add_to_model(state: ReadingState, part: Part, aliases: list[ShownAlias]) -> ReadSpecies:
    """Add a species of the model. CellDesigner lets no alias of such a species be in a complex."""
    for shown in aliases:
        take_out_of_complex(shown)
    read = _read(state, part, aliases, hinted_id=part.id)
    read.species.host = part.id
    read.species.compartment = part.compartment
    read.species.position = "inside"
    state.diagram.species.append(read.species)
    return read


def _add_included(state: ReadingState, part: Part, aliases: list[ShownAlias]) -> ReadSpecies:
    first = aliases[0]
    read = _read(state, part, aliases, hinted_id=first.glyph.id)
    if first.complex:
        read.species.complex_species = first.complex.alias.species
    state.diagram.included.append(read.species)
    return read


def _read(
    state: ReadingState, part: Part, aliases: list[ShownAlias], hinted_id: str
) -> ReadSpecies:
    """Read a species from its aliases. `hinted_id` is the id of the element that has its hints."""
    labels = [state.sheet.label(shown.glyph) for shown in aliases]
    named = settle_name(state, part, [label for label in labels if label], hinted_id)
    kind = _kind(state, part, aliases)
    entity_kind = state.notation.species[kind].entity
    species = Species(
        id=part.id,
        line=part.line,
        name=named.name,
        species_class=PROTEIN if entity_kind == "protein" else kind,
        label=None if entity_kind else named.label,
    )
    sites = None
    if any(shown.glyph.id in state.sheet.by_id for shown in aliases):
        sites = _read_shown_state(state, species, part, aliases)
    else:
        species = _with_stored_state(state, species)
    return ReadSpecies(species, kind, named, sites, state.text_hint(hinted_id, "entity"))


def _kind(state: ReadingState, part: Part, aliases: list[ShownAlias]) -> str:
    """Return a species' kind. Where its glyphs disagree, the odd one out is the edit."""
    if not aliases:
        return species_kind(state, None, part).kind
    rarest, _ = Counter(shown.kind for shown in aliases).most_common()[-1]
    return rarest


def _read_shown_state(
    state: ReadingState, species: Species, part: Part, aliases: list[ShownAlias]
) -> ShownSites:
    """Give a species the state that its first alias shows, and return that alias's sites."""
    first, *others = aliases
    sites = read_sites(state, first)
    for shown in others:
        read_sites(state, shown)  # for what it sets on the alias
    species.modifications = tuple(sites.modifications)
    species.structural_states = tuple(sites.structural_states)
    if first.figure.copies > 1:
        species.homodimer = first.figure.copies
    if state.sheet.styles.of(first.glyph, part.sbo).dashed:
        species.hypothetical = True
    return sites


def _with_stored_state(state: ReadingState, species: Species) -> Species:
    """Return the species with the state that was stored in case its last glyph was deleted."""
    stored = state.hint(species.id, "state")
    if not isinstance(stored, dict):
        return species
    values = {name: stored[name] for name in _STATE_FIELDS if name in stored}
    try:
        return Species.checked(species.values_by_field() | values)
    except ValueError:
        raise InputError(f"the cd2sbml annotation is damaged: the state of {species.id}") from None
