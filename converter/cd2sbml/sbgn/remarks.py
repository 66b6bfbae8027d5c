"""Find the notes and the RDF of the elements of a CellDesigner file."""

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.files.xml import Element, children, escape, serialise
from cd2sbml.sbgn.model import NO_REMARKS, Remarks
from cd2sbml.sbml.document import Document
from cd2sbml.vocabulary import RDF, XHTML_NAMESPACE


class CoreRemarks:
    """Gives the notes and the RDF of the SBML core, and the stoichiometries."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._elements = document.by_id()
        self.model_id = document.model.get("id") or "map"

    def of_model(self) -> Remarks:
        document = self._document
        title = paragraph("Model", document.model.get("name"))
        return title.joined(self._of(document.root)).joined(self._of(document.model))

    def of_id(self, element_id: str | None) -> Remarks:
        """Return the remarks of a compartment, a species, a reaction or a species reference."""
        element = self._elements.get(element_id) if element_id else None
        return NO_REMARKS if element is None else self._of(element)

    def stoichiometry(self, reference_id: str | None) -> str | None:
        """Return the label for a species reference's arc, or None if its stoichiometry is 1."""
        reference = self._elements.get(reference_id) if reference_id else None
        if reference is None:
            return None
        if reference.find(self._document.core + "stoichiometryMath") is not None:
            return "?"
        try:
            number = float(reference.get("stoichiometry", "1"))
        except ValueError:
            return "?"
        return None if number == 1 else f"{number:.15g}"

    def _of(self, element: Element) -> Remarks:
        core = self._document.core
        notes, rdf = [], []
        for holder in element.iterchildren(core + "notes"):
            content = "".join(
                serialise(part) + escape(part.tail or "") for part in children(holder)
            )
            notes.append(escape(holder.text or "") + content)
        for annotation in element.iterchildren(core + "annotation"):
            rdf += [serialise(found) for found in annotation.iter(RDF + "RDF")]
        return Remarks(tuple(notes), tuple(rdf))


def of_record(record: Noted | None, heading: str = "") -> Remarks:
    """Return the remarks of a protein, a gene, an RNA or a member of a complex."""
    if record is None:
        return NO_REMARKS
    notes = [record.notes] if record.notes else []
    if notes and heading:
        notes.insert(0, f'<h4 xmlns="{XHTML_NAMESPACE}">{escape(heading)}</h4>')
    return Remarks(tuple(notes), (record.rdf,) if record.rdf else ())


def paragraph(what: str, name: str | None) -> Remarks:
    """Return notes that give a name for which SBGN has no label."""
    if not name:
        return NO_REMARKS
    return Remarks((f'<p xmlns="{XHTML_NAMESPACE}">{what}: {escape(name)}</p>',))
