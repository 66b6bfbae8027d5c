"""Edits to the SBO terms that `convert` added. A new term that names a type is a change of type."""

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.sbml.core.facts import Part


def edited_term(merge: Merge, part: Part | None) -> int | None:
    """Return the term of a species or a reaction, if it replaces the one that was added."""
    entry = merge.original.entries.get(part.id) if part else None
    if part is None or entry is None or entry.term in (None, part.sbo):
        return None
    return part.sbo


def merge_reaction_term(merge: Merge, reaction: Reaction) -> None:
    """Only a type with the same lines can be taken. Any other stays a term of the model alone."""
    table = merge.notation.reactions
    term = edited_term(merge, merge.facts.reactions[reaction.id])
    kind = merge.notation.find_reaction.by_sbo.get(term or 0)
    if kind is None or reaction.type not in table or reaction.gate_members:
        return
    old, new = table[reaction.type], table[kind]
    if old.sbo != term and (old.branch, old.square) == (new.branch, new.square):
        reaction.type = kind
        merge.list_edit("reaction", "given another type", reaction.id, None)


def merge_modifier_terms(merge: Merge, reaction: Reaction, species_of: dict[str, str]) -> None:
    """`species_of` has the species of the core that each alias stands for."""
    entry = merge.original.entries[reaction.id]
    written = [merge.original.renamed.get(old_id, old_id) for old_id in entry.participants[-1]]
    for reference in merge.facts.reactions[reaction.id].references:
        kind = merge.notation.find_modifier.by_sbo.get(reference.sbo or 0)
        # The term of a species that modifies in two ways cannot be told to belong to either.
        if reference.side != "modifier" or kind is None or written.count(reference.species) != 1:
            continue
        added = dict(zip(written, entry.terms, strict=False)).get(reference.species)
        if not added or added == reference.sbo:
            continue
        for link in reaction.modifiers:
            if species_of.get(link.alias) == reference.species and not _is_input(
                reaction, link.alias
            ):
                link.type = kind
                merge.list_edit("modifier", "given another effect", reaction.id, None)


def _is_input(reaction: Reaction, alias: str) -> bool:
    """Whether the alias leads into a gate, which has the effect in its place."""
    return any(link.is_gate and alias in link.alias.split(",") for link in reaction.modifiers)
