"""Find or add the protein, gene or RNA of a species that is new, or has a new name or class."""

from collections.abc import Iterable
from itertools import count

from cd2sbml.celldesigner.diagram.species import Entity
from cd2sbml.roundtrip.merge.context import Merge

_ID_STEMS = {"protein": "pr", "gene": "gn", "rna": "rn", "antisense_rna": "arn"}


def namesake_of(merge: Merge, name: str, kind: str, site_ids: Iterable[str]) -> Entity | None:
    """Return an entity of this name and kind that has these residues and regions."""
    entity_kind = merge.notation.species[kind].entity
    needed = set(site_ids)
    for entity in merge.diagram.entities(entity_kind) if entity_kind else ():
        is_namesake = merge.names.decode(entity.name) == merge.names.decode(name)
        if is_namesake and entity.type == kind and needed <= {s.id for s in entity.all_sites()}:
            return entity
    return None


def add_entity(merge: Merge, entity: Entity, kind: str) -> Entity:
    """Add an entity to the Diagram, under a free id."""
    entity_kind = merge.notation.species[kind].entity
    assert entity_kind is not None
    entities = merge.diagram.entities(entity_kind)
    entity.id = free_id(_ID_STEMS[entity_kind], {other.id for other in entities})
    entities.append(entity)
    return entity


def free_id(stem: str, taken: set[str]) -> str:
    """Return an id such as CellDesigner gives, and count it as taken."""
    candidates = (f"{stem}{number}" for number in count(len(taken) + 1))
    new_id = next(candidate for candidate in candidates if candidate not in taken)
    taken.add(new_id)
    return new_id
