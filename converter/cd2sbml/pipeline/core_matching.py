"""Make the core hold the species and participants that a Diagram has, and no others."""

from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.markup import standalone
from cd2sbml.celldesigner.safe_notes import as_safe_html
from cd2sbml.files.xml import Element, children, detach, escape, local_name, parse_fragment
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes, rdf
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.core.multi import described
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.vocabulary import XHTML_NAMESPACE


def match_core(diagram: Diagram, document: Document, facts: Facts, findings: Findings) -> None:
    """Remove the species that became members, and add what the Diagram made up."""
    elements = document.by_id()
    _write_features(document, facts, elements)
    _remove_species(diagram, document, findings)
    _add_species(diagram, document, elements)
    _add_participants(diagram, document, elements)


def _write_features(document: Document, facts: Facts, elements: dict[str, Element]) -> None:
    """Put MINERVA's charge on its species, and its other fields in the species' notes."""
    for species_id, features in facts.features.items():
        species = elements.get(species_id)
        if species is None:
            continue
        if fields := described(features):
            items = "".join(f"<li>{escape(name)}: {escape(value)}</li>" for name, value in fields)
            listed = f'<ul xmlns="{XHTML_NAMESPACE}">{items}</ul>'
            notes.append(document, species, "From MINERVA", listed)
        charge = dict(features.values).get("charge", "")
        if charge.lstrip("-").isdecimal():
            species.set("charge", charge)


def _remove_species(diagram: Diagram, document: Document, findings: Findings) -> None:
    staying = {species.id for species in diagram.species}
    members = {species.id: species for species in diagram.included}
    for element in document.items("listOfSpecies"):
        species_id = element.get("id", "")
        if species_id in staying:
            continue
        if member := members.get(species_id):
            _hand_over_notes(element.find(document.core + "notes"), member)
            _hand_over_annotation(element.find(document.core + "annotation"), member, findings)
            _report_amount(element, findings)
        detach(element)


def _hand_over_notes(core_notes: Element | None, member: Species) -> None:
    """Add a species' notes to those that the member has from its glyph."""
    if core_notes is None or not any(map(_has_content, core_notes.iterdescendants())):
        return
    content = "".join(standalone(part) for part in children(core_notes))
    if member.notes:
        both = notes.parse(notes.as_valid(member.notes))
        notes.add_section(both, f"Notes on the species {member.id}", content)
        content = notes.valid_content(both)
    member.notes = as_safe_html(notes.as_valid(content))


def _has_content(element: Element) -> bool:
    is_frame = local_name(element) in ("html", "head", "title", "body")
    return not is_frame or bool((element.text or "").strip())


def _hand_over_annotation(annotation: Element | None, member: Species, findings: Findings) -> None:
    """Add a species' RDF to the member's. A member has no place for other annotations."""
    for entry in children(annotation):
        if not rdf.is_rdf(entry):
            what = f"the annotation <{local_name(entry)}> on a member of a complex"
            findings.add("level-cannot-say", place_of(entry), what=what, level="CellDesigner")
        elif rdf.says_something(entry):
            member.rdf = _joined_rdf(member, entry)


def _joined_rdf(member: Species, entry: Element) -> str:
    if not member.rdf:
        return standalone(entry)
    joined = parse_fragment(member.rdf)
    rdf.set_subject(joined, member.id)
    rdf.set_subject(entry, member.id)
    rdf.merge(joined, entry)
    return standalone(joined)


def _report_amount(species: Element, findings: Findings) -> None:
    amount = species.get("initialAmount") or species.get("initialConcentration", "0")
    if float(amount) > 0:
        what = f"the amount {amount} of a member of a complex"
        findings.add("level-cannot-say", place_of(species), what=what, level="CellDesigner")


def _add_species(diagram: Diagram, document: Document, elements: dict[str, Element]) -> None:
    """Add the species that only the Diagram has, such as degraded ones, as constant ones."""
    missing = [species for species in diagram.species if species.id not in elements]
    if not missing:
        return
    default = default_compartment(document)
    for species in missing:
        compartment = species.compartment or ""
        document.add(
            "listOfSpecies",
            "species",
            id=species.id,
            compartment=compartment if compartment in elements else default,
            initialAmount="0",
            boundaryCondition="true",
            constant="true",
        )


def _add_participants(diagram: Diagram, document: Document, elements: dict[str, Element]) -> None:
    for reaction in diagram.reactions:
        for side, species_id, reference_id in reaction.participants:
            if reference_id in elements:
                continue
            name = "modifierSpeciesReference" if side == "modifier" else "speciesReference"
            list_name = f"listOf{side.title()}s"
            parent = elements[reaction.id]
            document.add(list_name, name, parent, id=reference_id, species=species_id)
