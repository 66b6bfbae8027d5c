"""Give members, proteins, genes and RNAs the notes and RDF that glyphs carried for them."""

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.roundtrip.version1.notation import ENTITY_KINDS
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.sheet import owner_tie
from cd2sbml.sbml.layout.model import Glyph

# The name of a list of the Diagram, and the id of a record in it.
_RecordKey = tuple[str, str | None]


def attach_notes(state: ReadingState, diagram: Diagram) -> list[Glyph]:
    """Attach the notes, and return the glyphs whose notes or annotation no record took."""
    owners = _NoteOwners(state, diagram)
    homeless = []
    for outer in state.sheet.glyphs:
        for glyph in (outer, *outer.children):
            if not glyph.notes and not glyph.annotation:
                continue
            record = owners.of(glyph)
            if record is None or record.notes or record.rdf:
                homeless.append(glyph)
            else:
                record.notes = glyph.notes
                record.rdf = glyph.annotation
    return homeless


class _NoteOwners:
    def __init__(self, state: ReadingState, diagram: Diagram) -> None:
        self._state = state
        self._species = {species.id: species for species in (*diagram.species, *diagram.included)}
        self._species_by_glyph = {alias.host: alias.species for alias in diagram.all_aliases()}
        self._records: dict[_RecordKey, Noted] = {}
        for member in diagram.included:
            self._records["included", member.id] = member
        for kind in ENTITY_KINDS:
            for entity in diagram.entities(kind):
                self._records[f"{kind}s", entity.id] = entity

    def of(self, glyph: Glyph) -> Noted | None:
        """Return the record whose notes a glyph carries."""
        if glyph.object_role != roles.NOTES:
            return self._records.get(("included", self._species_by_glyph.get(glyph.id)))
        keys = self._candidates(glyph)
        return next((self._records[key] for key in keys if key in self._records), None)

    def _candidates(self, carrier: Glyph) -> list[_RecordKey]:
        """Return the record that an unseen glyph names, then the entity of the glyph's owner."""
        keys: list[_RecordKey] = []
        stated = self._state.hint(carrier.id, "notes_of")
        if isinstance(stated, list) and stated:
            keys.append((str(stated[0]), str(stated[-1])))
        if tie := owner_tie(carrier):
            species = self._species.get(self._species_by_glyph.get(tie.target, ""))
            if species:
                keys += [(f"{kind}s", getattr(species, kind)) for kind in ENTITY_KINDS]
        return keys
