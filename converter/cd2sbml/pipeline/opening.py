"""The steps that make a file open in CellDesigner as it is meant, with nothing lost."""

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS, Diagram
from cd2sbml.celldesigner.safe_notes import as_safe_html, make_safe
from cd2sbml.files.xml import local_name, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.vocabulary import RDF

# The qualifiers that CellDesigner 4.4 offers.
_KNOWN_QUALIFIERS = {
    "is",
    "isDescribedBy",
    "isVersionOf",
    "hasVersion",
    "hasPart",
    "isPartOf",
    "isHomologTo",
    "encodes",
    "isEncodedBy",
    "occursIn",
}


def noted_records(diagram: Diagram) -> list[Noted]:
    """Return the members, proteins, genes and RNAs, which have notes outside the core."""
    entities = (entity for kind in ENTITY_KINDS for entity in diagram.entities(kind))
    return [*diagram.included, *entities]


def make_record_notes_safe(diagram: Diagram) -> None:
    """Rewrite the notes of members, proteins, genes and RNAs in the form that is kept."""
    for record in noted_records(diagram):
        if record.notes:
            record.notes = as_safe_html(notes.as_valid(record.notes))


def make_core_notes_safe(document: Document) -> None:
    """Rewrite the notes of the model and of its elements in the form that is kept."""
    for element in document.walk():
        for found in element.iterchildren(document.core + "notes"):
            make_safe(found)


def supply_sizes(document: Document, findings: Findings) -> None:
    """Give each compartment a size, since CellDesigner stops to ask for a missing one."""
    setters = [*document.items("listOfRules"), *document.items("listOfInitialAssignments")]
    computed = {setter.get("variable") or setter.get("symbol") for setter in setters}
    for compartment in document.items("listOfCompartments"):
        if "size" in compartment.attrib or compartment.get("spatialDimensions") == "0":
            continue
        compartment.set("size", "1")
        if compartment.get("id") not in computed:
            findings.add("size-supplied", place_of(compartment))


def report_qualifiers(document: Document, findings: Findings) -> None:
    """Report the RDF descriptions that CellDesigner may ignore."""
    for description in document.model.iterfind(f".//{{*}}annotation/{RDF}RDF/{RDF}Description"):
        qualifiers = {
            local_name(child) for child in description if "biomodels.net" in namespace_of(child)
        }
        if unknown := sorted(qualifiers - _KNOWN_QUALIFIERS):
            findings.add("rdf-qualifier", place_of(description), qualifiers=", ".join(unknown))
