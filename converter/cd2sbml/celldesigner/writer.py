"""Write a Diagram into the annotations of a Level 2 core, as CellDesigner 4.4 does."""

from collections.abc import Iterable

from lxml import etree

from cd2sbml.celldesigner import CD, derived
from cd2sbml.celldesigner.binding import binding
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.record_writer import write_record
from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, detach, namespace_of, parse_fragment


def write_diagram(
    diagram: Diagram, model: Element, leftovers: Iterable[tuple[Element, list[str]]] = ()
) -> None:
    """The core must already have an element for each compartment, species and reaction."""
    derived.fill(diagram)
    core = f"{{{namespace_of(model)}}}"
    for owner, texts in leftovers:
        _write_leftovers(owner, texts)
    _annotate(model, diagram)
    tags = ("compartment", "species", "reaction", "speciesReference", "modifierSpeciesReference")
    elements = {element.get("id"): element for element in model.iter(*(core + tag for tag in tags))}
    for record in diagram.core_records():
        element = elements[record.id]
        if record.name is None:
            element.attrib.pop("name", "")
        else:
            element.set("name", record.name)
        if not isinstance(record, Reaction) or record.type or record.unknown or record.label:
            _annotate(element, record)
    for reaction in diagram.reactions:
        for participant, alias in zip(
            reaction.participants, reaction.participant_aliases or (), strict=False
        ):
            reference = elements[participant.id]
            if alias and next(reference.iter(CD + "alias"), None) is None:
                etree.SubElement(_extension(reference), CD + "alias").text = alias


def _annotation(element: Element) -> Element:
    core = f"{{{namespace_of(element)}}}"
    annotation = element.find(core + "annotation")
    if annotation is None:
        annotation = etree.SubElement(element, core + "annotation")
        element.insert(int(element.find(core + "notes") is not None), annotation)
    return annotation


def _extension(element: Element) -> Element:
    annotation = _annotation(element)
    extension = annotation.find(CD + "extension")
    if extension is None:
        extension = etree.SubElement(annotation, CD + "extension")
        annotation.insert(0, extension)
    return extension


def _annotate(element: Element, record: Record) -> None:
    extension = _extension(element)
    left_over = list(extension)
    write_record(record, binding(type(record)), extension)
    extension.extend(left_over)
    if not (len(extension) or len(extension.attrib) or extension.text):
        annotation = _annotation(element)
        detach(extension)
        if not len(annotation):
            detach(annotation)


def _write_leftovers(owner: Element, texts: list[str]) -> None:
    """An annotation may have one element of a namespace, so all go into one wrapper."""
    extension = _extension(owner)
    for text in texts:
        try:
            element = parse_fragment(text)
        except etree.XMLSyntaxError as error:
            raise InputError(f"the cd2sbml annotation is damaged: {error}") from None
        if element.tag == extension.tag:
            extension.attrib.update(dict(element.attrib))
            extension.text = extension.text or (element.text or "").strip() or None
            extension.extend(list(element))
        else:
            extension.append(element)
