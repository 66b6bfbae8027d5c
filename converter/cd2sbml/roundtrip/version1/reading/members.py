"""Decide which aliases are members of which complexes."""

from cd2sbml.roundtrip.version1.notation import COMPLEX
from cd2sbml.roundtrip.version1.reading.context import ReadingState, ShownAlias
from cd2sbml.roundtrip.version1.reading.sheet import owner_tie
from cd2sbml.sbml.core.facts import Part


def is_only_a_member(state: ReadingState, species_id: str) -> bool:
    """Tell whether `--members species` added a species to the core, and nothing uses it yet."""
    if species_id not in state.facts.species or species_id in state.facts.in_use:
        return False
    return bool(state.hint(species_id, "member"))


def put_in_complexes(state: ReadingState) -> None:
    complexes = [shown for shown in state.by_glyph.values() if shown.kind == COMPLEX]
    for shown in state.by_glyph.values():
        whole = _complex_of(state, shown, complexes)
        if whole and not _contains(shown, whole):
            shown.complex = whole
            shown.alias.complex_alias = whole.alias.id
            whole.members.append(shown)


def take_out_of_complex(shown: ShownAlias) -> None:
    if shown.complex:
        shown.complex.members.remove(shown)
        shown.complex = None
        shown.alias.complex_alias = None


def free_loose_members(state: ReadingState) -> None:
    """Make a species of the model of each member that an edit has left in no complex."""
    facts = state.facts
    for species_id, aliases in state.by_species.items():
        was_member = species_id not in facts.species or state.hint(species_id, "member")
        is_in_place = any(one.complex or state.hint(one.glyph.id, "stray") for one in aliases)
        if was_member and not is_in_place:
            glyph = aliases[0].glyph
            species = Part(species_id, state.sheet.label(glyph), None, glyph.line)
            facts.species.setdefault(species_id, species)
            facts.in_use.add(species_id)
            state.findings.add("member-freed", glyph)


def _complex_of(
    state: ReadingState, shown: ShownAlias, complexes: list[ShownAlias]
) -> ShownAlias | None:
    if tie := owner_tie(shown.glyph):
        return state.by_glyph.get(tie.target or "")
    if not is_only_a_member(state, shown.alias.species):
        return None
    stated = state.by_glyph.get(state.text_hint(shown.glyph.id, "within") or "")
    return stated or _smallest_under(shown, complexes)


def _smallest_under(shown: ShownAlias, complexes: list[ShownAlias]) -> ShownAlias | None:
    """Return the smallest complex that lies under an alias's centre."""
    under = [
        whole
        for whole in complexes
        if whole.figure.box.holds(shown.figure.centre)
        and whole.glyph.z < shown.glyph.z
        and whole.alias.species != shown.alias.species
    ]
    return min(under, key=lambda whole: whole.figure.box.area, default=None)


def _contains(outer: ShownAlias, inner: ShownAlias) -> bool:
    return outer is inner or any(_contains(member, inner) for member in outer.members)
