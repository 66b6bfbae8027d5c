"""What a Diagram adds to the core on the way out, and what the way back takes away again."""

from lxml import etree

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.markup import read_markup
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.terms import implied_terms
from cd2sbml.files.xml import Element, children, detach, escape, local_name, parse_fragment
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core.facts import Facts, sbo_of
from cd2sbml.sbml.core.multi import described
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import RDF, Document, place_of
from cd2sbml.sbml.ids import Ids
from cd2sbml.to_layout.notes import about

Elements = dict[str, Element]


def decode_names(scene: Scene, elements: Elements) -> None:
    names, diagram = Names(scene.notation), scene.diagram
    for record in diagram.core_records():
        if record.name and "_" in record.name:
            elements[record.id].set("name", names.one_line(record.name))


def add_terms(scene: Scene, elements: Elements, stash: Stash, *, exact: bool) -> None:
    for term in implied_terms(scene):
        element = elements[term.element]
        if "sboTerm" in element.attrib:
            if sbo_of(element) in (term.proper, term.exact):
                stash[element]["own_term"] = True
        elif term.exact:
            element.set("sboTerm", f"SBO:{term.exact if exact else term.proper:07}")


def remove_terms(scene: Scene, elements: Elements, stash: Stash) -> None:
    """The inverse of `add_terms`: a term left behind would outlive a change of type."""
    for term in implied_terms(scene):
        element = elements.get(term.element)
        if (
            element is not None
            and sbo_of(element) in (term.proper, term.exact)
            and not stash.get(element, {}).get("own_term")
        ):
            del element.attrib["sboTerm"]


def copy_entity_notes(scene: Scene, document: Document, elements: Elements) -> None:
    """Most programs show a species' notes and not a glyph's, so a protein's are shown there too."""
    names = Names(scene.notation)
    for species in scene.diagram.species:
        identity = scene.identities[species.id]
        if identity.entity and identity.entity.notes:
            title = scene.notation.species[identity.kind].title
            heading = f"Notes on the {title} {names.one_line(identity.label)}"
            notes.append(document, elements[species.id], heading, identity.entity.notes, copy=True)


def add_members(scene: Scene, document: Document, ids: Ids, metaids: Ids) -> dict[str, str]:
    """Add each visible member as a constant boundary species. Returns its id in the core."""
    names, added = Names(scene.notation), {}
    for alias in scene.diagram.all_aliases():
        identity, around = scene.identity(alias), list(scene.ancestors(alias))
        hidden = not around or alias.bounds is None or any(parent.brief for parent in around)
        if (
            hidden
            or alias.species in scene.core_ids
            or alias.species in added
            or alias.species not in scene.identities
        ):
            continue
        added[alias.species] = ids.new(alias.species)
        element = document.add(
            "listOfSpecies",
            "species",
            id=added[alias.species],
            name=names.one_line(identity.label),
            sboTerm=f"SBO:{scene.row(alias).sbo:07}",
            initialAmount="0",
            boundaryCondition="true",
            constant="true",
            compartment=scene.identity(around[-1]).species.compartment
            or default_compartment(document),
        )
        if identity.species.notes:
            notes.append(
                document, element, element.get("name", ""), identity.species.notes, copy=True
            )
        if identity.species.rdf:
            element.set("metaid", metaids.new(added[alias.species]))
            document.child(element, "annotation").append(
                parse_fragment(about(identity.species.rdf, element.get("metaid", "")))
            )
    return added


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
                f'<ul xmlns="{notes.XHTML_NAMESPACE}">{items}</ul>',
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
