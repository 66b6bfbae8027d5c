"""The notes and RDF of proteins and complex members, and other XML that is kept as text."""

from copy import deepcopy

from lxml import etree

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.files.xml import Element, children, escape, parse_fragment, serialise
from cd2sbml.vocabulary import RDF, XHTML_NAMESPACE

_EMPTY_NOTES = f'<html xmlns="{XHTML_NAMESPACE}"><head><title/></head><body/></html>'
_SKELETON = tuple(f"{{*}}{name}" for name in ("html", "head", "title", "body"))


def standalone(element: Element) -> str:
    """The element as text, declaring only the namespaces that it uses."""
    copy = deepcopy(element)
    etree.cleanup_namespaces(copy)
    return serialise(copy)


def read_markup(notes: Element) -> tuple[str, str]:
    """The content of a `notes` element as (XHTML, RDF). An empty HTML skeleton means no notes."""
    rdf = None
    for found in list(notes.iter(RDF + "RDF")):
        parent = found.getparent()
        assert parent is not None
        if found.tail and not found.tail.isspace():
            parent.text = f"{parent.text or ''} {found.tail}"
        parent.remove(found)
        if rdf is None:
            rdf = found
        else:
            rdf.extend(list(found))
    kept_rdf = standalone(rdf) if rdf is not None and _says_something(rdf) else ""
    has_words = any(not str(text).isspace() for text in notes.itertext())
    if not has_words and len(list(notes.iterdescendants())) == len(list(notes.iter(*_SKELETON))):
        return "", kept_rdf
    parts = [escape((notes.text or "").strip())]
    for child in children(notes):
        parts += [standalone(child), escape((child.tail or "").strip())]
    return "".join(parts), kept_rdf


def _says_something(rdf: Element) -> bool:
    return any(len(description) or len(description.attrib) > 1 for description in rdf)


def write_markup(notes: Element, record: Noted) -> None:
    content = parse_fragment(f"<notes>{record.notes or _EMPTY_NOTES}{record.rdf}</notes>")
    notes.text = content.text
    for description in content.iterfind(f"{RDF}RDF/{RDF}Description"):
        description.set(RDF + "about", f"#{record.id}")
    notes.extend(list(content))
