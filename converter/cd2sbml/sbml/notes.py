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

# The class of a section that only repeats notes which are stored elsewhere.
COPY_CLASS = "cd2sbml-copy"
# The elements that make up the frame of an XHTML document.
_FRAME = ("html", "head", "title", "body")
# The elements that may stand directly in a body.
_FLOW = frozenset(
    """a abbr acronym address applet b basefont bdo big blockquote br button center cite code del
    dfn dir div dl em fieldset font form h1 h2 h3 h4 h5 h6 hr i iframe img input ins isindex kbd
    label map menu noframes noscript object ol p pre q s samp script select small span strike strong
    sub sup table textarea tt u ul var""".split()
)


def is_valid(notes: Element) -> bool:
    """Return whether the content of a `notes` element has one of SBML's three forms."""
    if _has_loose_text(notes):
        return False
    if not all(str(part.tag).startswith(XHTML) for part in notes):
        return False
    names = [local_name(part) for part in notes]
    if names == ["html"]:
        return _is_whole_document(notes[0])
    return names == ["body"] or _FLOW.issuperset(names)


def _is_whole_document(html: Element) -> bool:
    if [part.tag for part in html] != [XHTML + "head", XHTML + "body"]:
        return False
    has_title = html[0].find(XHTML + "title") is not None
    return has_title and not _has_loose_text(html)


def _has_loose_text(element: Element) -> bool:
    texts = [element.text, *(child.tail for child in element)]
    return any(text and not text.isspace() for text in texts)


def is_empty(notes: Element) -> bool:
    return not len(notes) and not (notes.text or "").strip()


def make_valid(notes: Element) -> None:
    """Put all that the notes hold into one XHTML body."""
    parts = list(notes)
    body = etree.SubElement(notes, XHTML + "body", nsmap={None: XHTML_NAMESPACE})
    body.text = notes.text
    notes.text = None
    for part in parts:
        for element in part.iter("*"):
            _make_xhtml(element)
        body.append(part)


def _make_xhtml(element: Element) -> None:
    """Rename an element that was meant as XHTML, so that it may stand in a body."""
    namespace = namespace_of(element)
    if namespace in ("", XHTML_NAMESPACE) or "/sbml/" in namespace:
        name = local_name(element)
        element.tag = XHTML + ("div" if name in _FRAME else name)


def merge(notes: Element, more: Element) -> None:
    """Add the content of other notes, and remove them."""
    if more.text and not more.text.isspace():
        etree.SubElement(notes, XHTML + "p").text = more.text
    notes.extend(list(more))
    detach(more)
    if not is_valid(notes):
        make_valid(notes)


def parse(content: str) -> Element:
    """Return a `notes` element with this content, which is XML."""
    return parse_fragment(f"<notes>{content}</notes>")


def valid_content(notes: Element) -> str:
    """Return the content of a `notes` element as XML. Invalid notes are repaired first."""
    if not is_valid(notes):
        make_valid(notes)
    return "".join(serialise(part) for part in children(notes))


def as_valid(content: str) -> str:
    """Return the content of a `notes` element, repaired if it is invalid."""
    notes = parse(content)
    return content if is_valid(notes) else valid_content(notes)


def body_of(notes: Element) -> Element:
    """Return the element that holds the text of valid notes: their body, or else themselves."""
    return next(notes.iter(XHTML + "body"), notes)


def add_section(notes: Element, heading: str, content: str) -> Element:
    """Add a heading and some XHTML to the end of valid notes, and return the new section."""
    section = etree.SubElement(body_of(notes), XHTML + "div", nsmap={None: XHTML_NAMESPACE})
    title = etree.SubElement(section, XHTML + "h4")
    title.text = heading
    added = parse(content)
    if not is_valid(added):
        make_valid(added)
    body = body_of(added)
    title.tail = body.text
    section.extend(children(body))
    return section


def append(
    document: Document, element: Element, heading: str, content: str, *, copy: bool = False
) -> None:
    """Add a section to an element's notes. A copy is removed again by `remove_copies`."""
    notes = document.child(element, "notes")
    if copy and not len(notes):
        # COPASI turns a lone `div` into a body, in which the copy could not be told from an edit.
        etree.SubElement(
            notes, XHTML + "body", {"class": COPY_CLASS}, nsmap={None: XHTML_NAMESPACE}
        )
    section = add_section(notes, heading, content)
    if copy:
        section.set("class", COPY_CLASS)


def remove_copies(document: Document) -> None:
    """Remove the sections that `append` added to species as copies."""
    for species in document.items("listOfSpecies"):
        notes = species.find(document.core + "notes")
        if notes is None:
            continue
        for section in notes.findall(f".//{XHTML}div[@class='{COPY_CLASS}']"):
            _remove_section(section)
        for body in notes.findall(f"{XHTML}body[@class='{COPY_CLASS}']"):
            del body.attrib["class"]
            if is_empty(body):
                detach(body)
        if not len(notes):
            detach(notes)


def _remove_section(section: Element) -> None:
    """Remove a section, but not the text that was written after it."""
    if section.tail and not section.tail.isspace():
        paragraph = section.makeelement(XHTML + "p")
        paragraph.text = section.tail
        section.addprevious(paragraph)
    detach(section)
