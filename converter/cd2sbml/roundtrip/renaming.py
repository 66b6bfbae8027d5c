"""Follow, through a whole Diagram, the elements of the core that were given new ids."""

from collections.abc import Iterator, Mapping

from cd2sbml.celldesigner.diagram.blocks import PART_LISTS
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import Diagram


def rename_in_diagram(diagram: Diagram, renamed: Mapping[str, str]) -> None:
    """`renamed` gives the new id for the old id of a compartment, a species or a reaction."""
    if not renamed:
        return
    for record, field in _references(diagram):
        if value := getattr(record, field):
            # A gate names several species.
            new_ids = [renamed.get(old_id, old_id) for old_id in value.split(",")]
            setattr(record, field, ",".join(new_ids))
    for species in diagram.species:
        if species.catalyzed:
            species.catalyzed = tuple((renamed.get(old, old),) for (old,) in species.catalyzed)
    for reaction in diagram.reactions:
        reaction.participants = [
            participant._replace(species=renamed.get(participant.species, participant.species))
            for participant in reaction.participants
        ]


def _references(diagram: Diagram) -> Iterator[tuple[Record, str]]:
    """Yield each record with each of its fields that holds the id of an element of the core."""
    yield from ((record, "id") for record in (*diagram.core_records(), *diagram.included))
    yield from ((area, "compartment") for area in diagram.compartment_aliases)
    yield from ((alias, "species") for alias in diagram.all_aliases())
    yield from ((species, "compartment") for species in diagram.species)
    yield from ((member, "complex_species") for member in diagram.included)
    for reaction in diagram.reactions:
        yield from ((link, "species") for link in (*reaction.reactants, *reaction.products))
        yield from ((link, "reactant") for link in reaction.added_reactants)
        yield from ((link, "product") for link in reaction.added_products)
        for modifier in (*reaction.modifiers, *reaction.gate_members):
            yield modifier, "species"
            yield modifier, "target_species"
    for layer in diagram.layers:
        yield from ((text, "target_id") for text in layer.texts)
    for block in diagram.block_diagrams:
        for part in (part for name in PART_LISTS for part in getattr(block, name)):
            yield part, "species"
            yield part, "reaction"
