"""The RDF of an annotation, which ties an element to entries of databases."""

from lxml import etree

from cd2sbml.files.xml import Element, children, detach, escape, local_name, serialise
from cd2sbml.vocabulary import RDF, XHTML_NAMESPACE


def is_rdf(entry: Element) -> bool:
    return entry.tag == RDF + "RDF"


def says_something(rdf: Element) -> bool:
    """Return whether any description has more than the name of what it is about."""
    return any(len(description) or len(description.attrib) > 1 for description in rdf)


def set_subject(rdf: Element, metaid: str) -> None:
    """Make every description be about the element with this metaid."""
    for description in rdf.iterfind(RDF + "Description"):
        description.set(RDF + "about", f"#{metaid}")


def merge(rdf: Element, more: Element) -> None:
    """Add the statements of `more` that `rdf` does not make yet, and remove `more`.

    Statements about one subject go into one description, because libSBML reads only the first.
    """
    descriptions = {found.get(RDF + "about"): found for found in children(rdf)}
    for description in children(more):
        first = descriptions.setdefault(description.get(RDF + "about"), description)
        if first is description:
            rdf.append(description)
            continue
        for key, value in description.items():
            first.set(key, first.get(key, value))
        known = {(s.tag, value) for s in first for value in _values(s)}
        for statement in children(description):
            if not known.issuperset((statement.tag, value) for value in _values(statement)):
                first.append(statement)
    detach(more)


def as_xhtml(rdf: Element) -> str:
    """Return the statements for notes: a list that a person can read, and then the RDF itself."""
    items = []
    for description in rdf:
        for key, value in description.items():
            if key != RDF + "about":
                items.append(f"{etree.QName(key).localname}: {value!s}")
        for statement in description:
            items.append(f"{local_name(statement)}: {', '.join(_values(statement))}")
    listed = "".join(f"<li>{escape(item)}</li>" for item in items)
    return f'<div xmlns="{XHTML_NAMESPACE}"><ul>{listed}</ul>{serialise(rdf)}</div>'


def _values(statement: Element) -> list[str]:
    """Return the resources and the texts that a statement names."""
    found = []
    for element in statement.iter("*"):
        found += [element.get(RDF + "resource", ""), (element.text or "").strip()]
    return [value for value in found if value]
