"""Make members fit CellDesigner, where each is in exactly one complex."""

from dataclasses import replace

from cd2sbml.from_layout.context import Placed, Reading
from cd2sbml.sbml.core.facts import Features, Part


def free_loose_members(reading: Reading, parents: dict[str, Placed]) -> None:
    for species_id, shown in reading.aliases_of.items():
        if _was_set_free(reading, species_id, shown, parents):
            reading.facts.species.setdefault(species_id, _freed(reading, species_id, shown[0]))
            reading.facts.in_use.add(species_id)
            reading.findings.add("member-freed", shown[0].glyph)


def _was_set_free(
    reading: Reading, species_id: str, shown: list[Placed], parents: dict[str, Placed]
) -> bool:
    """Whether it was a member, and an edit has left it in no complex."""
    was_member = species_id not in reading.facts.species or reading.hint(species_id, "member")
    inside = (p.alias.id in parents or reading.hint(p.glyph.id, "stray") for p in shown)
    return bool(reading.hints and shown and was_member) and not any(inside)


def _freed(reading: Reading, species_id: str, placed: Placed) -> Part:
    return Part(species_id, reading.sheet.label(placed.glyph), None, placed.glyph.line)


def copy_shared_members(reading: Reading, parents: dict[str, Placed]) -> None:
    """Other programs put one species into several complexes. CellDesigner has one for each."""
    facts, copies = reading.facts, dict[tuple[str, str], str]()
    only_members = {
        key
        for key, shown in reading.aliases_of.items()
        if all(p.alias.id in parents for p in shown)
    }
    unused = set(only_members)
    outermost_first = [
        placed for placed in reading.placed.values() if placed.alias.id not in parents
    ]
    for whole in outermost_first:
        outermost_first += whole.members
        for member in (m for m in whole.members if m.alias.species in only_members):
            original = member.alias.species
            if (original, whole.alias.species) not in copies:
                copies[original, whole.alias.species] = (
                    original if original in unused else reading.ids.new(original)
                )
                unused.discard(original)
            if (own := copies[original, whole.alias.species]) != original:
                facts.species[own] = replace(facts.species[original], id=own)
                facts.features[own] = facts.features.get(original, Features())
                reading.aliases_of[original].remove(member)
                reading.aliases_of[own].append(member)
                member.alias.species = own
