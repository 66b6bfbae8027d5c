"""Read the annotation: the Diagram as `convert` read it, and the glyphs that it wrote."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from operator import itemgetter
from typing import NamedTuple, TypeVar

from pydantic import ValidationError

from cd2sbml.celldesigner.diagram.aliases import Alias, CompartmentAlias
from cd2sbml.celldesigner.diagram.reactions import Participant, Reaction
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.roundtrip import packing
from cd2sbml.roundtrip.renaming import rename_in_diagram
from cd2sbml.roundtrip.schema import GlyphRow, MapEntry, StoredEntry
from cd2sbml.roundtrip.written import CORE_KINDS, UNITS_PER_PIXEL, Written
from cd2sbml.sbml.annotation import Stored, damaged
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.vocabulary import SIDES

AnyAlias = TypeVar("AnyAlias", Alias, CompartmentAlias)


class WrittenLayout(NamedTuple):
    id: str
    name: str | None
    size: complex
    glyphs: list[Written]


@dataclass
class Original:
    """What the annotation holds. An element that was given a new id has that id here."""

    diagram: Diagram
    map: MapEntry
    layouts: list[WrittenLayout] = field(default_factory=list)  # the map, then the block diagrams
    entries: dict[str, StoredEntry] = field(default_factory=dict)  # by the id of their element
    members: dict[str, str] = field(default_factory=dict)  # the core id of members that are species
    renamed: dict[str, str] = field(default_factory=dict)  # the new id for each old one
    # The new id for each member whose own id a user has since given to an element of the core.
    displaced: dict[str, str] = field(default_factory=dict)
    # The kind of each element that had an entry, and the aliases in that entry, by its old id.
    kinds: dict[str, str] = field(default_factory=dict)
    contents: dict[str, list[str]] = field(default_factory=dict)
    deleted: list[str] = field(default_factory=list)  # the elements that the core no longer has
    stripped: set[str] = field(default_factory=set)  # the elements that lost their entry
    # The id by which a report knows each glyph: that of its species, compartment or reaction.
    subjects: dict[str, str] = field(default_factory=dict)

    def id_today(self, old_id: str) -> str:
        return self.displaced.get(old_id) or self.renamed.get(old_id, old_id)

    def lost_aliases(self, *, only_stripped: bool = False) -> set[str]:
        """Return the ids of the aliases that went with a deleted element or a removed entry."""
        lost = self.stripped if only_stripped else {*self.deleted, *self.stripped}
        return {alias for element_id in lost for alias in self.contents[element_id]}


def read_entry(stored: Stored, line: int | None) -> StoredEntry:
    """Validate the JSON of one element."""
    try:
        return StoredEntry.model_validate(stored)
    except ValidationError as error:
        first = error.errors()[0]
        place = ".".join(map(str, first["loc"]))
        raise damaged(f"{place}: {first['msg']}", line) from None


def read_original(
    model: StoredEntry, entries: Mapping[str, StoredEntry], facts: Facts, core_ids: Ids
) -> Original:
    """Put the entries of the model and of its elements together.

    The ids of the members are added to `core_ids`, as CellDesigner has one set of ids for both.
    """
    assert model.map is not None
    original = Original(model.map.diagram, model.map)
    for kind, elements in model.map.contents.items():
        original.contents |= elements
        original.kinds |= dict.fromkeys(elements, kind)
    _claim_entries(original, entries, facts)
    _reserve_member_ids(original, facts, core_ids)
    everything = [model, *original.entries.values()]
    diagram = original.diagram
    packing.unpack_notes(model.map.notes, diagram.noted_records())
    _read_layouts(original)
    for entry in everything:
        _read_entry_into(original, entry)
    diagram.compartment_aliases = _in_order(one for entry in everything for one in entry.areas)
    diagram.complex_aliases = _in_order(one for entry in everything for one in entry.complexes)
    diagram.aliases = _in_order(one for entry in everything for one in entry.aliases)
    rename_in_diagram(diagram, original.renamed | original.displaced)
    original.members = {original.id_today(old): core for old, core in original.members.items()}
    return original


def _claim_entries(original: Original, entries: Mapping[str, StoredEntry], facts: Facts) -> None:
    """Tell an element with a new id from a copy, which has the entry of another element."""
    parts = facts.parts()
    for element_id in parts:
        entry = entries.get(element_id)
        old_id = _written_id(entry, element_id, facts)
        if entry is None or old_id is None or old_id not in original.contents:
            continue
        if old_id != element_id:
            keeps_its_id = _written_id(entries.get(old_id), old_id, facts) == old_id
            if keeps_its_id or old_id in original.renamed:
                continue
            original.renamed[old_id] = element_id
        original.entries[element_id] = entry
        if entry.member is not None:
            original.members[entry.member] = element_id
    for element_id in original.contents:
        if element_id in original.renamed or element_id in original.entries:
            continue
        if element_id in parts:
            original.stripped.add(element_id)
        else:
            original.deleted.append(element_id)


def _reserve_member_ids(original: Original, facts: Facts, core_ids: Ids) -> None:
    """Mark the members' ids as taken, and find a new id for each member that has lost its own.

    Other programs do not see a member's id, so a user can give it to a new element.
    """
    member_ids = [member.id for member in original.diagram.included]
    core_ids.taken.update(member_ids)
    new_ids = facts.parts().keys() - original.contents.keys()
    for member_id in member_ids:
        if member_id in new_ids and original.members.get(member_id) != member_id:
            original.displaced[member_id] = core_ids.new(member_id)


def _written_id(entry: StoredEntry | None, element_id: str, facts: Facts) -> str | None:
    """Return the id that the element had when its entry was written, if the entry fits it."""
    if entry is None:
        return None
    if entry.compartment and element_id in facts.compartments:
        return entry.compartment.id
    if entry.species and element_id in facts.species:
        return entry.species.id
    if entry.reaction and element_id in facts.reactions:
        return entry.reaction.id
    if entry.member is not None and element_id in facts.species:
        return entry.written_as or element_id
    return None


def _in_order(entries: Iterable[tuple[int, AnyAlias, list[GlyphRow]]]) -> list[AnyAlias]:
    return [alias for _, alias, _ in sorted(entries, key=itemgetter(0))]


def _read_layouts(original: Original) -> None:
    if len(original.map.layouts) != 1 + len(original.diagram.block_diagrams):
        raise damaged("the block diagrams and their layouts differ in number")
    for layout in original.map.layouts:
        glyphs = _read_rows(original, layout.glyphs, "")
        original.layouts.append(WrittenLayout(layout.id, layout.name, layout.size, glyphs))


def _read_entry_into(original: Original, entry: StoredEntry) -> None:
    """Add an entry's record to the Diagram, and its glyphs to the map's layout."""
    if entry.compartment:
        original.diagram.compartments.append(entry.compartment)
    elif entry.species:
        original.diagram.species.append(entry.species)
    elif entry.reaction:
        _read_reaction(original, entry, entry.reaction)
    for _, area, rows in entry.areas:
        _add_alias_glyphs(original, area, rows, area.compartment)
    for _, alias, rows in (*entry.complexes, *entry.aliases):
        if entry.species and not alias.species:
            alias.species = entry.species.id
        _add_alias_glyphs(original, alias, rows, alias.species)


def _read_reaction(original: Original, entry: StoredEntry, reaction: Reaction) -> None:
    reaction.participants = [
        Participant(side, species, "")
        for side, listed in zip(SIDES, entry.participants, strict=True)
        for species in listed
    ]
    stem = packing.stem_of(reaction.id)
    for link in (*reaction.main_links(), *reaction.side_links()):
        link.host = packing.expand(link.host, stem)
    glyphs = _add_glyphs(original, _read_rows(original, entry.glyphs, stem), reaction.id)
    reaction.host = glyphs[0].id if glyphs else None
    original.diagram.reactions.append(reaction)


def _add_alias_glyphs(
    original: Original, alias: Alias | CompartmentAlias, rows: list[GlyphRow], subject: str
) -> None:
    stem = packing.stem_of(alias.id)
    if _add_glyphs(original, _read_rows(original, rows, stem, alias.bounds or ()), subject):
        alias.host = alias.host or stem


def _add_glyphs(original: Original, glyphs: list[Written], subject: str) -> list[Written]:
    original.layouts[0].glyphs.extend(glyphs)
    for glyph in glyphs:
        original.subjects[glyph.id] = original.id_today(subject)
    return glyphs


def _read_rows(
    original: Original, rows: list[GlyphRow], stem: str, numbers: tuple[float, ...] = ()
) -> list[Written]:
    """A row with no coordinates has those of the row before it. The first has `numbers`."""
    glyphs = []
    for short_id, form_number, hundredths, owner, shows in rows:
        glyph_id = packing.expand(short_id, stem) or ""
        if not 0 <= form_number < len(original.map.forms):
            raise damaged(f"the glyph {glyph_id} has a form that does not exist")
        form = original.map.forms[form_number]
        if hundredths is not None:
            numbers = tuple([number / UNITS_PER_PIXEL for number in hundredths])
        is_whole = len(numbers) % 2 == 0 if form.is_curve else len(numbers) in (0, 4)
        if not is_whole:
            raise damaged(f"the glyph {glyph_id} lacks a coordinate")
        if form.kind in CORE_KINDS and shows is not None:
            shows = original.renamed.get(shows, shows)
        glyphs.append(Written(glyph_id, form, numbers, packing.expand(owner, stem), shows))
    return glyphs
