"""An annotation may hold one element of each namespace, and nothing that has none."""

from lxml import etree

from cd2sbml.files.xml import Element, children, detach, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.vocabulary import RDF

# Where libSBML itself puts such elements, so other programs know to look there.
_LIBSBML = "http://www.sbml.org/libsbml/annotation"


def repair_annotations(document: Document, findings: Findings) -> None:
    """Repair every annotation of the core, and remove the empty ones."""
    for annotation in list(document.root.iter(document.core + "annotation")):
        for namespace in repair_annotation(annotation):
            findings.add("annotation-merged", place_of(annotation), namespace=namespace)
        if not len(annotation):
            detach(annotation)


def repair_annotation(annotation: Element) -> list[str]:
    """Repair one annotation. Return the namespaces whose entries had to be gathered."""
    not_allowed = ("", namespace_of(annotation))
    first_entries: dict[str, Element] = {}
    misplaced = []
    gathered = []
    for entry in children(annotation):
        namespace = namespace_of(entry)
        if namespace in not_allowed:
            misplaced.append(entry)
            gathered.append("no namespace of its own")
            continue
        first = first_entries.setdefault(namespace, entry)
        if first is entry:
            continue
        gathered.append(namespace)
        if entry.tag == first.tag == RDF + "RDF":
            first.extend(list(entry))
            first.tail = (first.tail or "") + (entry.tail or "")
            detach(entry)
        else:
            misplaced.append(entry)
    if bare_text := _bare_text(annotation):
        gathered.append("bare text")
    if misplaced or bare_text:
        _wrap(annotation, first_entries.get(_LIBSBML), misplaced, bare_text)
    return gathered


def _bare_text(annotation: Element) -> str:
    texts = [annotation.text, *[entry.tail for entry in annotation]]
    return " ".join([text.strip() for text in texts if text and not text.isspace()])


def _wrap(
    annotation: Element, wrapper: Element | None, misplaced: list[Element], bare_text: str
) -> None:
    """Move what may not stand in the annotation itself into libSBML's wrapper."""
    annotation.text = None
    for entry in annotation:
        entry.tail = None
    if wrapper is None:
        tag = f"{{{_LIBSBML}}}duplicateTopLevelElements"
        wrapper = etree.SubElement(annotation, tag, nsmap={"libsbml": _LIBSBML})
    wrapper.text = (wrapper.text or "") + bare_text
    wrapper.extend(misplaced)
