"""Remove an element of the core without losing what is written about it."""

from cd2sbml.files.xml import Element, children, detach, local_name, namespace_of
from cd2sbml.findings import Findings
from cd2sbml.sbml import notes as xhtml
from cd2sbml.sbml.core import mathml, schema
from cd2sbml.sbml.document import Document, parent_of, place_of

# Annotations in these namespaces would be misread on any element but their own.
_BOUND_NAMESPACES = ("/ns/celldesigner", "urn:cd2sbml:")


def discard(document: Document, element: Element) -> None:
    """Remove an element. Its notes and annotations pass to the nearest element that stays."""
    holders = element.iterancestors()
    heir = next(holder for holder in holders if not local_name(holder).startswith("listOf"))
    for inner in document.walk(element):
        for notes in inner.findall(document.core + "notes"):
            xhtml.merge(document.child(heir, "notes"), notes)
        for entry in children(inner.find(document.core + "annotation")):
            if not any(text in namespace_of(entry) for text in _BOUND_NAMESPACES):
                document.child(heir, "annotation").append(entry)
    detach(element)


def discard_item(document: Document, element: Element) -> None:
    """Discard an element, and its list too if nothing else is in it."""
    parent = parent_of(element)
    discard(document, element)
    if local_name(parent) in schema.LISTS and not document.contents(parent):
        discard(document, parent)


def drop_formula(document: Document, math: Element, what: str, findings: Findings) -> None:
    """Drop the element that a formula belongs to, because the formula uses `what`."""
    if document.model not in math.iterancestors():
        return  # it went with an element that was dropped before
    owner = parent_of(math)
    if local_name(owner) in ("trigger", "delay"):
        owner = parent_of(owner)
    findings.add("formula-dropped", place_of(owner), element=local_name(owner), what=what)
    discard_item(document, owner)
    if local_name(owner) == "functionDefinition":
        drop_callers(document, owner.get("id", ""), findings)


def drop_callers(document: Document, function_id: str, findings: Findings) -> None:
    """Drop every formula that calls a function which is gone."""
    for math in document.formulas():
        if any(mathml.name_of(call[0]) == function_id for call in mathml.calls_in(math)):
            drop_formula(document, math, f"the function {function_id}", findings)
