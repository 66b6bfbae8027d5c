"""Give members, proteins, genes and RNAs the notes and RDF that our glyphs carried for them."""

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.sheet import owner_reference


def attach_notes(reading: LayoutReading) -> list[Glyph]:
    """Attach the notes, and return the glyphs whose notes or annotation have no such owner."""
    members = {member.id: member for member in reading.diagram.included}
    entities = _entities_by_species(reading.diagram)
    homeless = []
    for glyph in reading.sheet.layout.walk():
        if not (glyph.notes or glyph.annotation):
            continue
        record: Noted | None
        reference = owner_reference(glyph)
        if glyph.object_role == roles.NOTES and reference is not None:
            record = entities.get(_species_drawn_by(reading, reference.target))
        else:
            record = members.get(_species_drawn_by(reading, glyph.id))
        if record is None or record.notes or record.rdf:
            homeless.append(glyph)
        else:
            record.notes = glyph.notes
            record.rdf = glyph.annotation
    return homeless


def _species_drawn_by(reading: LayoutReading, glyph_id: str | None) -> str:
    """Return the id of the species or member of a glyph that we drew, or else an empty string."""
    placed = reading.placed.get(glyph_id or "")
    if placed is None or not placed.own:
        return ""
    return placed.alias.species


def _entities_by_species(diagram: Diagram) -> dict[str, Noted]:
    found: dict[str, Noted] = {}
    for kind in ENTITY_KINDS:
        entities = {entity.id: entity for entity in diagram.entities(kind)}
        for species in (*diagram.species, *diagram.included):
            if entity_id := getattr(species, kind):
                found[species.id] = entities[entity_id]
    return found
