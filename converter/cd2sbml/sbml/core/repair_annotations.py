"""An annotation may hold one element of each namespace, and nothing that has none."""

from lxml import etree

from cd2sbml.files.xml import Element, children, detach, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.vocabulary import RDF

# Where libSBML itself puts such elements, so other programs know to look there.
_LIBSBML = "http://www.sbml.org/libsbml/annotation"


def repair_annotations(document: Document, findings: Findings) -> None:
    for annotation in list(document.root.iter(document.core + "annotation")):
        first: dict[str, Element] = {}
        misplaced = []
        for entry in children(annotation):
            namespace = namespace_of(entry)
            if namespace in ("", document.namespace):
                misplaced.append(entry)
                namespace = "no namespace of its own"
            elif first.setdefault(namespace, entry) is entry:
                continue
            elif entry.tag == first[namespace].tag == RDF + "RDF":
                first[namespace].extend(list(entry))
                detach(entry)
            else:
                misplaced.append(entry)
            findings.add("annotation-merged", place_of(annotation), namespace=namespace)
        loose = " ".join(
            t.strip() for t in (annotation.text, *(e.tail for e in annotation)) if t and t.strip()
        )
        if loose:
            findings.add("annotation-merged", place_of(annotation), namespace="bare text")
        if misplaced or loose:
            _wrap(annotation, first.get(_LIBSBML), misplaced, loose)
        elif not len(annotation):
            detach(annotation)


def _wrap(
    annotation: Element, wrapper: Element | None, misplaced: list[Element], loose: str
) -> None:
    annotation.text = None
    for entry in annotation:
        entry.tail = None
    if wrapper is None:
        wrapper = etree.SubElement(
            annotation, f"{{{_LIBSBML}}}duplicateTopLevelElements", nsmap={"libsbml": _LIBSBML}
        )
    wrapper.text = (wrapper.text or "") + loose
    wrapper.extend(misplaced)
