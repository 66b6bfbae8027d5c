"""The notes and RDF of proteins and complex members, and other XML that is kept as text."""

from copy import deepcopy

from lxml import etree

from cd2sbml.celldesigner.diagram.record import Noted
from cd2sbml.files.xml import Element, children, escape, parse_fragment, serialise
from cd2sbml.vocabulary import RDF, XHTML_NAMESPACE

# What CellDesigner writes when there are no notes.
EMPTY_NOTES = f'<html xmlns="{XHTML_NAMESPACE}"><head><title/></head><body/></html>'
_FRAME = tuple(f"{{*}}{name}" for name in ("html", "head", "title", "body"))


def standalone(element: Element) -> str:
    """Return the element as text that declares only the namespaces that it uses."""
    copy = deepcopy(element)
    etree.cleanup_namespaces(copy)
    return serialise(copy)


def read_markup(notes: Element) -> tuple[str, str]:
    """Return the content of a `notes` element as (XHTML, RDF). The RDF is removed from it."""
    rdf = _take_rdf(notes)
    if _says_nothing(notes):
        return "", rdf
    parts = [escape((notes.text or "").strip())]
    for child in children(notes):
        parts += [standalone(child), escape((child.tail or "").strip())]
    return "".join(parts), rdf


def _take_rdf(notes: Element) -> str:
    """Remove every block of RDF from the notes, and return them as one."""
    blocks = list(notes.iter(RDF + "RDF"))
    if not blocks:
        return ""
    for block in blocks:
        parent = block.getparent()
        assert parent is not None
        if block.tail and not block.tail.isspace():
            parent.text = f"{parent.text or ''} {block.tail}"
        parent.remove(block)
    first, *others = blocks
    for block in others:
        first.extend(list(block))
    if any(len(description) or len(description.attrib) > 1 for description in first):
        return standalone(first)
    return ""


def _says_nothing(notes: Element) -> bool:
    """Return whether the notes hold no more than the empty frame of an HTML document."""
    if "".join(map(str, notes.itertext())).strip():
        return False
    return len(list(notes.iterdescendants())) == len(list(notes.iter(*_FRAME)))


def write_markup(notes: Element, record: Noted) -> None:
    """Fill a `notes` element with the record's notes and RDF."""
    content = parse_fragment(f"<notes>{record.notes or EMPTY_NOTES}</notes>")
    notes.text = content.text
    notes.extend(list(content))
    if record.rdf:
        entries = parse_fragment(f"<entries>{record.rdf}</entries>")
        for description in entries.iterfind(f"{RDF}RDF/{RDF}Description"):
            description.set(RDF + "about", f"#{record.id}")
        # CellDesigner drops RDF that stands beside the `html` element.
        body = next(notes.iter("{*}body"), notes)
        body.extend(list(entries))
