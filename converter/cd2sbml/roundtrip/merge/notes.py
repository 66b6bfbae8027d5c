"""Edits to the notes and RDF of members, proteins, genes and RNAs.

The core has no element for these. Their notes were written on a glyph, and copied into the notes
of each species that shows them. An edit in any of these places comes back.
"""

from collections import defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.safe_notes import as_safe_html
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.files.xml import Element, parse_fragment, serialise
from cd2sbml.findings import At
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.sbml import rdf
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.notes import as_valid
from cd2sbml.vocabulary import RDF, XHTML


class Copy(NamedTuple):
    """What a species of the core repeats of its protein, or of the member that it stands for."""

    notes: str = ""
    rdf: str = ""


def merge_notes(merge: Merge, copies: Mapping[str, Copy]) -> None:
    """`copies` is keyed by the id of the species."""
    carriers = _carriers(merge)
    copies_of = _copies_by_record(merge, copies)
    # A program that keeps no notes on any glyph has deleted none.
    keeps_notes = any(glyph.notes for glyph in merge.edits.pairing.glyphs)
    for record in merge.diagram.noted_records():
        on_glyphs = [Copy(glyph.notes, glyph.annotation) for glyph in carriers[id(record)]]
        places = on_glyphs + copies_of[id(record)]
        stated = [place.notes for place in places if place.notes]
        own = merge.edits.of(record.host)
        if keeps_notes and own and own.today and not own.today.notes:
            stated.append("")
        _merge_text(merge, record, stated)
        _merge_rdf(merge, record, [place.rdf for place in places if place.rdf])
    _rehouse_others(merge, {id(glyph) for glyphs in carriers.values() for glyph in glyphs})


def _carriers(merge: Merge) -> defaultdict[int, list[Glyph]]:
    """Return today's glyphs that may carry the notes of each record, by the record's `id()`."""
    aliases_of, today = merge.aliases_by_species(), merge.edits.pairing.today
    members = {id(member) for member in merge.diagram.included}
    carriers = defaultdict(list)
    for record in merge.diagram.noted_records():
        hosts = [record.host]
        if id(record) in members:
            hosts += [alias.host for alias in aliases_of[record.id]]
        carriers[id(record)] = [today[host] for host in dict.fromkeys(hosts) if host in today]
    return carriers


def _copies_by_record(merge: Merge, copies: Mapping[str, Copy]) -> defaultdict[int, list[Copy]]:
    identities = Scene(merge.diagram, merge.notation).identities
    members = {core_id: member_id for member_id, core_id in merge.original.members.items()}
    by_record = defaultdict(list)
    for species_id, copy in copies.items():
        if identity := identities.get(members.get(species_id, species_id)):
            record = identity.species if species_id in members else identity.entity
            by_record[id(record)].append(copy)
    return by_record


def _merge_text(merge: Merge, record: Noted, stated: list[str]) -> None:
    before = _letters(record.notes) if stated else ""
    edited = {letters: notes for notes in stated if (letters := _letters(notes)) != before}
    if not edited:
        return
    # Nobody's words are lost: where the edits differ, each becomes a section.
    versions = [notes for notes in edited.values() if notes]
    if len(versions) > 1:
        merge.findings.add("notes-conflict", At(record.id), versions=len(versions))
    record.notes = as_safe_html(as_valid("".join(versions))) if versions else ""
    merge.list_edit("note", "changed", record.id, None)


def _letters(notes: str) -> str:
    """Return what the notes say and link to. Other programs change their spacing at will."""
    if not notes:
        return ""
    whole = parse_fragment(f"<notes>{as_valid(notes)}</notes>")
    body = next(whole.iter(XHTML + "body"), whole)
    addresses = [element.get("href") or element.get("src") or "" for element in body.iter("*")]
    return "".join("".join([*map(str, body.itertext()), *addresses]).split())


def _merge_rdf(merge: Merge, record: Noted, annotations: list[str]) -> None:
    """Only the resources are compared, since other programs write RDF in their own way."""
    if not annotations:
        return
    before = _resources(parse_fragment(f"<entries>{record.rdf}</entries>"))
    blocks = (
        parse_fragment(f"<entries>{text}</entries>").find(RDF + "RDF") for text in annotations
    )
    edited = [block for block in blocks if block is not None and _resources(block) != before]
    for block in edited:
        rdf.set_subject(block, record.id)
    for block in edited[1:]:
        rdf.merge(edited[0], block)
    if edited:
        record.rdf = serialise(edited[0])
        merge.list_edit("annotation", "changed", record.id, None)


def _resources(block: Element) -> set[str | None]:
    return {item.get(RDF + "resource") for item in block.iter(RDF + "li")}


def _rehouse_others(merge: Merge, carriers: set[int]) -> None:
    """Notes that were added to any other glyph have no record to go to."""
    for glyph in merge.edits.pairing.today.values():
        if (glyph.notes or glyph.annotation) and id(glyph) not in carriers:
            edit = merge.edits.of(merge.edits.pairing.written_id[glyph.id])
            if edit and not edit.is_discarded:
                merge.homeless.append(glyph)
