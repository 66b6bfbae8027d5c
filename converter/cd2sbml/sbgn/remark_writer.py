"""Put notes and RDF into an SBGN-ML element."""

from collections.abc import Sequence

from lxml import etree

from cd2sbml.files.xml import Element, children, parse_fragment
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.notes import as_valid
from cd2sbml.vocabulary import RDF, XHTML, XHTML_NAMESPACE


def fill_notes(notes: Element, pieces: Sequence[str], ids: Ids) -> None:
    """Put what several notes say into one XHTML body."""
    body = etree.Element(XHTML + "body", nsmap={None: XHTML_NAMESPACE})
    for piece in pieces:
        parsed = parse_fragment(f"<notes>{as_valid(piece)}</notes>")
        content = next(parsed.iter(XHTML + "body"), parsed)
        _append_text(body, content.text)
        body.extend(list(content))
    # Each alias of a species has a copy of its notes, and no id may stand in the file twice.
    for element in body.iterfind(".//*[@id]"):
        stated = element.get("id", "")
        element.set("id", ids.new(stated) if stated in ids.taken else stated)
        ids.taken.add(stated)
    etree.cleanup_namespaces(body)
    notes.append(body)


def fill_rdf(annotation: Element, pieces: Sequence[str], owner_id: str) -> None:
    """Put the statements of several RDF elements into one, as being about their new owner."""
    merged, *others = (parse_fragment(piece) for piece in pieces)
    for other in others:
        merged.extend(children(other))
    for description in merged.iterchildren(RDF + "Description"):
        description.set(RDF + "about", f"#{owner_id}")
    etree.cleanup_namespaces(merged)
    annotation.append(merged)


def _append_text(parent: Element, text: str | None) -> None:
    if not text:
        return
    if len(parent):
        parent[-1].tail = (parent[-1].tail or "") + text
    else:
        parent.text = (parent.text or "") + text
