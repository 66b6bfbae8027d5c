"""Write a Diagram into the annotations of a Level 2 core, as CellDesigner 4.4 does."""

from collections.abc import Iterable

from lxml import etree

from cd2sbml.celldesigner import CD, derived
from cd2sbml.celldesigner.annotations import extension_of, remove_entries
from cd2sbml.celldesigner.binding import binding
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.leftovers import write_leftovers
from cd2sbml.celldesigner.record_writer import write_record
from cd2sbml.files.xml import Element, namespace_of

_ANNOTATED = ("compartment", "species", "reaction", "speciesReference", "modifierSpeciesReference")


def write_diagram(
    diagram: Diagram, model: Element, leftovers: Iterable[tuple[Element, list[str]]] = ()
) -> None:
    """Write the Diagram into a model that has an element for each of its core records."""
    derived.fill(diagram)
    for owner, texts in leftovers:
        write_leftovers(owner, texts)
    _annotate(model, diagram)
    tags = [f"{{{namespace_of(model)}}}{name}" for name in _ANNOTATED]
    elements = {element.get("id"): element for element in model.iter(*tags)}
    for record in diagram.core_records():
        element = elements[record.id]
        if record.name is None:
            element.attrib.pop("name", "")
        else:
            element.set("name", record.name)
        if not _is_undrawn_reaction(record):
            _annotate(element, record)
    for reaction in diagram.reactions:
        aliases = reaction.participant_aliases or ()
        for participant, alias in zip(reaction.participants, aliases, strict=False):
            _name_alias(elements[participant.id], alias)


def _is_undrawn_reaction(record: Record) -> bool:
    return isinstance(record, Reaction) and not (record.type or record.unknown or record.label)


def _annotate(element: Element, record: Record) -> None:
    extension = extension_of(element)
    leftovers = list(extension)
    write_record(record, binding(type(record)), extension)
    extension.extend(leftovers)
    annotation = extension.getparent()
    is_empty = not len(extension) and not extension.attrib and not extension.text
    if is_empty and annotation is not None:
        remove_entries(annotation, [extension])


def _name_alias(reference: Element, alias: str) -> None:
    """Say which alias a species reference means, unless its leftovers say so already."""
    if alias and next(reference.iter(CD + "alias"), None) is None:
        etree.SubElement(extension_of(reference), CD + "alias").text = alias
