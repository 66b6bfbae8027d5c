"""The SBO terms that version 1 added to the core. It stored only which terms were there before."""

from collections.abc import Iterator

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.roundtrip.version1.notation import GENERIC, PROTEIN, Notation, SpeciesRow

_PHYSICAL_COMPARTMENT = 290


def implied_terms(diagram: Diagram, notation: Notation) -> Iterator[tuple[str, int]]:
    """Yield the id of each element with each term that it may have been given."""
    for compartment in diagram.compartments:
        yield compartment.id, _PHYSICAL_COMPARTMENT
    protein_types = {protein.id: protein.type for protein in reversed(diagram.proteins)}
    for species in diagram.species:
        if species.species_class:
            row = _row_of(species, protein_types, notation)
            yield species.id, row.sbo
            yield species.id, row.core_sbo or row.sbo
    aliases = {alias.id: alias for alias in reversed(diagram.all_aliases())}
    for reaction in diagram.reactions:
        if reaction.type in notation.reactions:
            yield reaction.id, notation.reactions[reaction.type].sbo
        effects = _effects(reaction, aliases, notation)
        for participant in reaction.participants:
            if participant.side == "modifier" and participant.species in effects:
                yield participant.id, effects[participant.species]


def _row_of(
    species: Species, protein_types: dict[str, str | None], notation: Notation
) -> SpeciesRow:
    if species.species_class == PROTEIN:
        protein_type = protein_types.get(species.protein or "")
        return notation.species.get(protein_type or "", notation.species[GENERIC])
    return notation.species.get(species.species_class or "", notation.species["UNKNOWN"])


def _effects(reaction: Reaction, aliases: dict[str, Alias], notation: Notation) -> dict[str, int]:
    """Return the term of each modifying species. A member's link also counts for its complexes."""
    effects: dict[str, int] = {}
    for modifier in reaction.modifiers:
        row = notation.modifiers.get(modifier.type)
        alias = aliases.get(modifier.alias)
        seen = set()
        while row and alias and alias.id not in seen:
            effects.setdefault(alias.species, row.sbo)
            seen.add(alias.id)
            alias = aliases.get(alias.complex_alias or "")
    return effects
