"""Make the core hold the species and participants that a Diagram has, and no others."""

from lxml import etree

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.markup import read_markup
from cd2sbml.files.xml import Element, children, detach, escape, local_name
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.core.multi import described
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.vocabulary import RDF, XHTML_NAMESPACE


def match_core(diagram: Diagram, document: Document, facts: Facts, findings: Findings) -> None:
    """Members leave the core, with their notes and RDF, and degraded species enter it."""
    elements = document.by_id()
    for species_id, features in facts.features.items():
        if listed := described(features):
            items = "".join(f"<li>{escape(name)}: {escape(value)}</li>" for name, value in listed)
            notes.append(
                document,
                elements[species_id],
                "From MINERVA",
                f'<ul xmlns="{XHTML_NAMESPACE}">{items}</ul>',
            )
        if (charge := dict(features.values).get("charge", "")).lstrip("-").isdecimal():
            elements[species_id].set("charge", charge)
    staying = {species.id for species in diagram.species}
    included = {species.id: species for species in diagram.included}
    for element in document.items("listOfSpecies"):
        if (species_id := element.get("id", "")) not in staying:
            if member := included.get(species_id):
                own_notes, own_rdf = _markup(document, element, findings)
                member.notes, member.rdf = member.notes or own_notes, member.rdf or own_rdf
                amount = element.get("initialAmount") or element.get("initialConcentration", "0")
                if float(amount) > 0:
                    what = f"the amount {amount} of a member of a complex"
                    findings.add(
                        "level-cannot-say", place_of(element), what=what, level="CellDesigner"
                    )
            detach(element)
    default = (
        default_compartment(document) if any(s.id not in elements for s in diagram.species) else ""
    )
    for species in diagram.species:
        if species.id not in elements:
            compartment = species.compartment if species.compartment in elements else default
            document.add(
                "listOfSpecies",
                "species",
                id=species.id,
                compartment=compartment or default,
                initialAmount="0",
                boundaryCondition="true",
                constant="true",
            )
    for reaction in diagram.reactions:
        for side, species_id, reference in reaction.participants:
            if reference not in elements:
                document.add(
                    f"listOf{side.title()}s",
                    "speciesReference",
                    elements[reaction.id],
                    id=reference,
                    species=species_id,
                )


def _markup(document: Document, species: Element, findings: Findings) -> tuple[str, str]:
    holder = etree.Element("notes")
    holder.extend(children(species.find(document.core + "notes")))
    for entry in children(species.find(document.core + "annotation")):
        if entry.tag == RDF + "RDF":
            holder.append(entry)
        else:
            what = f"the annotation <{local_name(entry)}> on a member of a complex"
            findings.add("level-cannot-say", place_of(species), what=what, level="CellDesigner")
    return read_markup(holder)
