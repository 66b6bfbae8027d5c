"""Notes and annotations, reduced to their words and their identifiers."""

from collections.abc import Iterable

from cd2sbml.compare.snapshot import RESOURCES, Item, Topic, Trait
from cd2sbml.files.xml import Element, attributes, children, local_name, namespace_of
from cd2sbml.vocabulary import RDF

FORMATTING = Topic("model", "the formatting of notes")
_HISTORY = Topic("model", "authors, dates and other RDF that is no identifier")
_OTHER_PROGRAMS = Topic("model", "other programs' annotations")
# The tags that only hold the text of notes. A conversion may add them to make notes valid.
_WRAPPERS = frozenset({"notes", "html", "head", "title", "body", "div", "p"})
# Annotations in these namespaces are compared by other means.
_READ_ELSEWHERE = ("urn:cd2sbml:", "/ns/celldesigner", "/fbc/version1")


def add_remarks(item: Item, element: Element, whose: str = "") -> None:
    """Add the notes and the annotation of an SBML element to an item.

    `whose` tells the element from the item, as in " of its kinetic law".
    """
    add_notes(item, element.iterchildren("{*}notes"), whose)
    add_annotations(item, element.iterchildren("{*}annotation"), whose)


def add_notes(item: Item, notes: Iterable[Element], whose: str) -> None:
    """Add the words of each `notes` element. Notes that read the same count once."""
    texts = set()
    for holder in notes:
        texts.add(words(holder))
        for element in holder.iter("*"):
            if local_name(element) not in _WRAPPERS:
                item.leave_unread(FORMATTING, _shallow_content(element))
    for text in sorted(texts - {""}):
        item.add(Trait("notes", f"notes{whose}"), text)


def add_annotations(item: Item, annotations: Iterable[Element], whose: str) -> None:
    """Add each identifier with its qualifier, such as `is urn:miriam:uniprot:P04637`."""
    identifiers: set[str] = set()
    for annotation in annotations:
        for entry in children(annotation):
            if entry.tag == RDF + "RDF":
                identifiers |= _read_rdf(item, entry)
            elif not any(part in namespace_of(entry) for part in _READ_ELSEWHERE):
                item.leave_unread(_OTHER_PROGRAMS, content(entry))
    for identifier in sorted(identifiers):
        item.add(Trait(RESOURCES.code, RESOURCES.what + whose), identifier)


def words(notes: Element) -> str:
    """Return the words of notes, followed by the targets of their links and images."""
    text = " ".join(map(str, notes.itertext()))
    targets = [link.get("href") or link.get("src", "") for link in notes.iter("{*}a", "{*}img")]
    unseen = [target for target in targets if target not in text]
    return " ".join(" ".join([text, *unseen]).split())


def content(element: Element) -> str:
    """Return all that an element holds, as a text in which prefixes and spacing play no part."""
    return "".join(map(_shallow_content, element.iter("*")))


def _shallow_content(element: Element) -> str:
    stated = sorted(attributes(element).items())
    return repr((local_name(element), stated, (element.text or "").split()))


def _read_rdf(item: Item, rdf: Element) -> set[str]:
    """Return the identifiers, and note on the item whatever else the RDF says."""
    identifiers = set()
    for description in children(rdf):
        for qualifier in children(description):
            listed = [entry.get(RDF + "resource", "") for entry in qualifier.iter(RDF + "li")]
            resources = {resource.strip() for resource in listed} - {""}
            identifiers |= {f"{local_name(qualifier)} {resource}" for resource in resources}
            says_more = any(str(text).strip() for text in qualifier.itertext())
            if says_more or qualifier.attrib:
                item.leave_unread(_HISTORY, content(qualifier))
    return identifiers
