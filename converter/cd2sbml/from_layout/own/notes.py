"""Give members, proteins, genes and RNAs the notes and RDF that glyphs carried for them."""

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.from_layout.context import Reading
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.sheet import owner_reference


def attach_notes(reading: Reading, diagram: Diagram) -> list[Glyph]:
    """Returns the glyphs whose notes or annotation have no such owner."""
    records: dict[tuple[str, str], Noted] = {
        ("included", species.id): species for species in diagram.included
    }
    records |= {
        (f"{kind}s", entity.id): entity
        for kind in ENTITY_KINDS
        for entity in diagram.entities(kind)
    }
    species = {record.id: record for record in (*diagram.species, *diagram.included)}
    species_of = {alias.host: alias.species for alias in diagram.all_aliases()}
    homeless = []
    for glyph in (inner for outer in reading.sheet.glyphs for inner in (outer, *outer.children)):
        if not (glyph.notes or glyph.annotation):
            continue
        keys = [("included", species_of.get(glyph.id, ""))]
        if glyph.object_role == roles.NOTES:
            stated, reference = reading.hint(glyph.id, "notes_of"), owner_reference(glyph)
            keys = (
                [(str(stated[0]), str(stated[-1]))] if isinstance(stated, list) and stated else []
            )
            if reference and (shown := species.get(species_of.get(reference.target, ""))):
                keys += [(f"{kind}s", getattr(shown, kind) or "") for kind in ENTITY_KINDS]
        record = next((records[key] for key in keys if key in records), None)
        if record is None or record.notes or record.rdf:
            homeless.append(glyph)
        else:
            record.notes, record.rdf = glyph.notes, glyph.annotation
    return homeless
