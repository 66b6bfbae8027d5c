"""Notes as SBML wants them: one XHTML document, one body, or a run of XHTML elements."""

from lxml import etree

from cd2sbml.files.xml import (
    Element,
    children,
    detach,
    local_name,
    namespace_of,
    parse_fragment,
    serialise,
)
from cd2sbml.sbml.document import Document
from cd2sbml.vocabulary import XHTML, XHTML_NAMESPACE

_COPY = "cd2sbml-copy"
_FLOW = frozenset(
    """a abbr acronym address applet b basefont bdo big blockquote br button center cite code del
    dfn dir div dl em fieldset font form h1 h2 h3 h4 h5 h6 hr i iframe img input ins isindex kbd
    label map menu noframes noscript object ol p pre q s samp script select small span strike strong
    sub sup table textarea tt u ul var""".split()
)


def is_valid(notes: Element) -> bool:
    parts = list(notes)
    if _has_loose_text(notes) or not all(str(part.tag).startswith(XHTML) for part in parts):
        return False
    names = [local_name(part) for part in parts]
    if names == ["html"]:
        whole = [part.tag for part in parts[0]] == [XHTML + "head", XHTML + "body"]
        return whole and not _has_loose_text(parts[0]) and _is_titled(parts[0][0])
    return names == ["body"] or _FLOW.issuperset(names)


def _is_titled(head: Element) -> bool:
    return head.find(XHTML + "title") is not None


def _has_loose_text(element: Element) -> bool:
    return any(
        text and not text.isspace() for text in (element.text, *(child.tail for child in element))
    )


def make_valid(notes: Element) -> None:
    """Put all that the notes hold into one XHTML body."""
    parts, text = list(notes), notes.text
    notes.text = None
    body = etree.SubElement(notes, XHTML + "body", nsmap={None: XHTML_NAMESPACE})
    body.text = text
    for part in parts:
        for element in part.iter("*"):
            namespace, name = namespace_of(element), local_name(element)
            if namespace in ("", XHTML_NAMESPACE) or "sbml.org/sbml/" in namespace:
                element.tag = XHTML + ("div" if name in ("html", "head", "title", "body") else name)
        body.append(part)


def merge(notes: Element, more: Element) -> None:
    """Add the content of other notes, and remove them."""
    if more.text and not more.text.isspace():
        etree.SubElement(notes, XHTML + "p").text = more.text
    notes.extend(list(more))
    detach(more)
    if not is_valid(notes):
        make_valid(notes)


def as_valid(content: str) -> str:
    """The content of a notes element, made valid if it is not."""
    notes = parse_fragment(f"<notes>{content}</notes>")
    if is_valid(notes):
        return content
    make_valid(notes)
    return serialise(notes[0])


def _body(notes: Element) -> Element:
    return next(notes.iter(XHTML + "body"), notes)


def append(
    document: Document, element: Element, heading: str, content: str, *, copy: bool = False
) -> None:
    """Add a section to an element's notes. A copy is removed again by `remove_copies`."""
    body = _body(document.child(element, "notes"))
    section = etree.SubElement(body, XHTML + "div", nsmap={None: XHTML_NAMESPACE})
    if copy:
        section.set("class", _COPY)
    etree.SubElement(section, XHTML + "h4").text = heading
    added = _body(parse_fragment(f"<notes>{as_valid(content)}</notes>"))
    section[0].tail = added.text
    section.extend(children(added))


def remove_copies(document: Document) -> None:
    for species in document.items("listOfSpecies"):
        notes = species.find(document.core + "notes")
        if notes is not None:
            for section in notes.findall(f".//{XHTML}div[@class='{_COPY}']"):
                detach(section)
            if not len(notes):
                detach(notes)
