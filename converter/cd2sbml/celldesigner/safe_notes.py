"""Give notes a form in which CellDesigner keeps all of them.

Each rule avoids a loss that was seen when CellDesigner 4.0.1 opened and saved a file.
"""

from lxml import etree

from cd2sbml.celldesigner.markup import EMPTY_NOTES
from cd2sbml.files.xml import Element, parse_fragment, serialise
from cd2sbml.vocabulary import XHTML


def make_safe(notes: Element) -> None:
    """Mend the valid notes of an element of the core, or a section of them, in place."""
    for body in [*notes.findall(XHTML + "body"), *notes.findall(f"{XHTML}html/{XHTML}body")]:
        _make_plain(body)
    for element in notes.iter(XHTML + "*"):
        if element.tag not in (XHTML + "html", XHTML + "head", XHTML + "body"):
            _end_last_line(element)


def as_safe_html(content: str) -> str:
    """Return valid notes as one `html` element, the only form kept on members and proteins."""
    notes = parse_fragment(f"<notes>{content}</notes>")
    if notes.find(XHTML + "html") is None:
        html = parse_fragment(EMPTY_NOTES)
        if notes.find(XHTML + "body") is None:
            html[-1].extend(list(notes))
        else:
            html.replace(html[-1], notes[0])
        notes.append(html)
    make_safe(notes)
    return serialise(notes[0])


def _make_plain(body: Element) -> None:
    """Move a body's attributes and prefixes to a `div` inside it.

    CellDesigner drops the notes if their body has either.
    """
    parent = body.getparent()
    assert parent is not None
    declares_prefix = any(prefix and prefix not in parent.nsmap for prefix in body.nsmap)
    if not body.attrib and not declares_prefix:
        return
    plain = parent.makeelement(body.tag, nsmap={body.prefix: body.nsmap[body.prefix]})
    holder = plain
    if body.attrib:
        holder = etree.SubElement(plain, XHTML + "div", dict(body.attrib))
    holder.text = body.text
    holder.extend(list(body))
    parent.replace(body, plain)


def _end_last_line(element: Element) -> None:
    """End a text of several lines with a line break, or CellDesigner drops its last line."""
    pieces = [element.text or "", *(child.tail or "" for child in element)]
    last_line = pieces[-1].rpartition("\n")[2]
    if not last_line.strip() or not any("\n" in piece for piece in pieces):
        return
    if len(element):
        element[-1].tail = pieces[-1] + "\n"
    else:
        element.text = pieces[-1] + "\n"
