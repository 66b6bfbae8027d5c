"""What a Diagram adds to the core on the way out, and what the way back takes away again."""

from collections.abc import Iterable
from copy import deepcopy
from urllib.parse import unquote

from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.markup import standalone
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.terms import implied_terms
from cd2sbml.files.xml import Element, detach, parse_fragment
from cd2sbml.sbml import notes
from cd2sbml.sbml.core.facts import sbo_of
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.ids import Ids
from cd2sbml.to_layout.notes import about
from cd2sbml.vocabulary import RDF, XHTML

Elements = dict[str, Element]


def decode_names(scene: Scene, elements: Elements) -> dict[str, str]:
    """Replace CellDesigner's escapes in the core's names. Returns the names that changed."""
    decoded = {}
    for record in scene.diagram.core_records():
        if record.name and (name := scene.names.one_line(record.name)) != record.name:
            elements[record.id].set("name", name)
            decoded[record.id] = name
    return decoded


def add_terms(scene: Scene, elements: Elements, *, exact: bool) -> dict[str, int]:
    """Give an SBO term to each element that has none. Returns the terms, by their element's id."""
    added = {}
    for term in implied_terms(scene):
        element = elements[term.element]
        if term.exact and "sboTerm" not in element.attrib:
            added[term.element] = term.exact if exact else term.proper
            element.set("sboTerm", f"SBO:{added[term.element]:07}")
    return added


def remove_terms(scene: Scene, elements: Elements) -> None:
    """Remove every SBO term that says no more than the Diagram does."""
    for term in implied_terms(scene):
        element = elements.get(term.element)
        if element is not None and sbo_of(element) in (term.proper, term.exact):
            del element.attrib["sboTerm"]


def remove_added_terms(elements: Elements, added: Iterable[tuple[str, int]]) -> None:
    """Remove the terms that `convert` added. One left behind would outlive a change of type."""
    for element_id, term in added:
        element = elements.get(element_id)
        if element is not None:
            if sbo_of(element) == term:
                del element.attrib["sboTerm"]
            _remove_term_from_rdf(element, term)


def _remove_term_from_rdf(element: Element, term: int) -> None:
    """COPASI repeats an element's term in its RDF, as a resource of an unknown kind."""
    resource = f"urn:miriam:unknown:SBO:{term:07}"
    for item in element.findall(f"{{*}}annotation/{RDF}RDF//{RDF}li"):
        if unquote(item.get(RDF + "resource", "")) != resource:
            continue
        emptied = item
        while (parent := emptied.getparent()) is not None and parent is not element:
            if len(parent) > 1:
                break
            emptied = parent
        detach(emptied)


def copy_entity_notes(scene: Scene, document: Document, elements: Elements) -> None:
    """Most programs show a species' notes and not a glyph's, so a protein's are shown there too."""
    for species in scene.diagram.species:
        identity = scene.identities[species.id]
        if identity.entity and identity.entity.notes:
            title = scene.notation.species[identity.kind].title
            heading = f"Notes on the {title} {scene.names.one_line(identity.label)}"
            notes.append(document, elements[species.id], heading, identity.entity.notes, copy=True)


def add_members(scene: Scene, document: Document, ids: Ids, metaids: Ids) -> dict[str, str]:
    """Add each visible member as a constant boundary species. Returns its id in the core."""
    added: dict[str, str] = {}
    for alias in scene.diagram.all_aliases():
        is_member = alias.species in scene.identities and alias.species not in scene.core_ids
        around = list(scene.ancestors(alias))
        is_visible = alias.bounds is not None and not any(parent.brief for parent in around)
        if not (is_member and around and is_visible) or alias.species in added:
            continue
        identity = scene.identity(alias)
        added[alias.species] = ids.new(alias.species)
        compartment = scene.identity(around[-1]).species.compartment
        element = _add_constant_species(document, added[alias.species], compartment)
        element.set("name", scene.names.one_line(identity.label))
        element.set("sboTerm", f"SBO:{scene.row(alias).sbo:07}")
        _add_remarks(document, element, identity.species, metaids, as_copy=True)
    return added


def add_freed_members(document: Document, members: list[Species]) -> None:
    """Give the core the members that are in no complex any more, with their notes and RDF."""
    if not members:
        return
    elements, metaids = document.by_id(), document.ids("metaid")
    for member in members:
        element = elements.get(member.id)
        if element is None:
            element = _add_constant_species(document, member.id, member.compartment)
        _add_remarks(document, element, member, metaids, as_copy=False)
        member.notes = member.rdf = ""


def _add_constant_species(document: Document, species_id: str, compartment: str | None) -> Element:
    return document.add(
        "listOfSpecies",
        "species",
        id=species_id,
        compartment=compartment or default_compartment(document),
        initialAmount="0",
        boundaryCondition="true",
        constant="true",
    )


def _add_remarks(
    document: Document, element: Element, member: Species, metaids: Ids, *, as_copy: bool
) -> None:
    if member.notes:
        heading = element.get("name") or member.id
        notes.append(document, element, heading, member.notes, copy=as_copy)
    if member.rdf:
        metaid = element.get("metaid") or metaids.new(element.get("id", ""))
        element.set("metaid", metaid)
        document.child(element, "annotation").append(parse_fragment(about(member.rdf, metaid)))


def copied_notes(document: Document, species: Element) -> str:
    """Return what the copy in a species' notes says now, without its heading."""
    section = species.find(f"{document.core}notes//{XHTML}div[@class='{notes.COPY_CLASS}']")
    if section is None:
        return ""
    body = deepcopy(section)
    body.tag, body.tail = XHTML + "body", None
    body.attrib.clear()
    if len(body) and body[0].tag == XHTML + "h4":
        body.text = (body.text or "") + (body[0].tail or "")
        body.remove(body[0])
    return standalone(body)


def take_rdf(document: Document, species: Element) -> str:
    """Remove a species' RDF, and return it."""
    block = species.find(f"{document.core}annotation/{RDF}RDF")
    if block is None:
        return ""
    text = standalone(block)
    detach(block)
    return text
