"""The SBO terms that a Diagram implies for the elements of the core."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.modifiers import GENERAL_EFFECT, Effect, group_modifiers
from cd2sbml.celldesigner.participants import pair_modifiers
from cd2sbml.celldesigner.scene import Scene

PHYSICAL_COMPARTMENT = 290
# The terms "stimulator" and "inhibitor", which are true of every modifier with that role.
_TERM_OF_ROLE = {"activator": 459, "inhibitor": 20}


class Term(NamedTuple):
    """The SBO term of one element."""

    element: str
    proper: int  # from the branch that SBML prescribes for the element
    exact: int  # the one that MINERVA and Newt look for


def implied_terms(scene: Scene) -> Iterator[Term]:
    """Yield a term for each compartment, species, reaction and modifier that the map describes."""
    diagram = scene.diagram
    notation = scene.notation
    for compartment in diagram.compartments:
        yield Term(compartment.id, PHYSICAL_COMPARTMENT, PHYSICAL_COMPARTMENT)
    for species in diagram.species:
        if species.species_class:
            row = notation.species[scene.identities[species.id].kind]
            yield Term(species.id, row.core_sbo or row.sbo, row.sbo)
    for reaction in diagram.reactions:
        if reaction_row := notation.reactions.get(reaction.type or ""):
            yield Term(reaction.id, reaction_row.sbo, reaction_row.sbo)
        if reaction.modifiers:
            yield from _modifier_terms(scene, reaction)


def _modifier_terms(scene: Scene, reaction: Reaction) -> Iterator[Term]:
    groups = group_modifiers(reaction)
    pairs = pair_modifiers(scene, reaction, groups)
    effects_by_reference: defaultdict[str, set[Effect]] = defaultdict(set)
    for group in groups:
        effect = group.effect(scene.notation)
        for link in group.inputs:
            if pair := pairs.get(id(link)):
                effects_by_reference[pair.participant.id].add(effect)
    for reference, effects in effects_by_reference.items():
        term = _common_term(effects)
        yield Term(reference, term, term)


def _common_term(effects: set[Effect]) -> int:
    """Return a term that is true of all the links of one species reference."""
    first, *others = effects
    if not others:
        return first.sbo
    if all(other.layout_role == first.layout_role for other in others):
        return _TERM_OF_ROLE.get(first.layout_role, GENERAL_EFFECT.sbo)
    return GENERAL_EFFECT.sbo
