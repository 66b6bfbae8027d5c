"""Add CellDesigner's entries to the annotation of an element of the core, and remove them."""

from lxml import etree

from cd2sbml.celldesigner import CD
from cd2sbml.files.xml import Element, namespace_of

# The wrapper around all that CellDesigner writes in one annotation.
EXTENSION = CD + "extension"


def extension_of(element: Element) -> Element:
    """Return the wrapper in the element's annotation. Both are made if need be."""
    core = f"{{{namespace_of(element)}}}"
    annotation = element.find(core + "annotation")
    if annotation is None:
        annotation = etree.SubElement(element, core + "annotation")
        has_notes = element.find(core + "notes") is not None
        element.insert(1 if has_notes else 0, annotation)
    extension = annotation.find(EXTENSION)
    if extension is None:
        extension = etree.SubElement(annotation, EXTENSION)
        annotation.insert(0, extension)
    return extension


def remove_entries(annotation: Element, entries: list[Element]) -> None:
    """Remove these entries, and the annotation too if nothing else is in it."""
    for entry in entries:
        # Emptied first: lxml takes quadratic time to detach a tree with many namespaces.
        entry.clear()
        annotation.remove(entry)
    if len(annotation) or (annotation.text or "").strip():
        return
    parent = annotation.getparent()
    if parent is not None:
        parent.remove(annotation)
