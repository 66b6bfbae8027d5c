"""The SBO terms that a Diagram implies for the elements of the core."""

from collections.abc import Iterator
from typing import NamedTuple

from cd2sbml.celldesigner.scene import Scene

PHYSICAL_COMPARTMENT = 290


class Term(NamedTuple):
    element: str
    proper: int  # from the branch that SBML prescribes for the element
    exact: int  # the one that MINERVA and Newt look for


def implied_terms(scene: Scene) -> Iterator[Term]:
    diagram, notation = scene.diagram, scene.notation
    for compartment in diagram.compartments:
        yield Term(compartment.id, PHYSICAL_COMPARTMENT, PHYSICAL_COMPARTMENT)
    for species in diagram.species:
        if species.species_class:
            row = notation.species[scene.identities[species.id].kind]
            yield Term(species.id, row.core_sbo or row.sbo, row.sbo)
    for reaction in diagram.reactions:
        if kind := notation.reactions.get(reaction.type or ""):
            yield Term(reaction.id, kind.sbo, kind.sbo)
        effects = {
            alias.species: notation.modifiers[modifier.type].sbo
            for modifier in reversed(reaction.modifiers)
            if modifier.type in notation.modifiers and (link := scene.aliases.get(modifier.alias))
            for alias in (link, *scene.ancestors(link))
        }
        for side, species_id, reference in reaction.participants:
            if side == "modifier" and species_id in effects:
                yield Term(reference, effects[species_id], effects[species_id])
