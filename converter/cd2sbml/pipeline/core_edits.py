"""What a Diagram adds to the core on the way out, and what the way back takes away again."""

from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.celldesigner.terms import implied_terms
from cd2sbml.files.xml import Element, parse_fragment
from cd2sbml.sbml import notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core.facts import sbo_of
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.document import Document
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
