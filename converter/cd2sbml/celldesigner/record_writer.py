"""Write one record by its binding."""

from lxml import etree

from cd2sbml.celldesigner import CD
from cd2sbml.celldesigner.binding import Node, item_binding
from cd2sbml.celldesigner.diagram.record import Noted, Record, Unknown
from cd2sbml.celldesigner.markup import write_markup
from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, parse_fragment

# The values for which nothing is written.
_ABSENT = (None, ())


def write_record(record: Record, node: Node, element: Element) -> None:
    """Write the record into its element, with whatever the reader kept without knowing it."""
    _write(record, node, element)
    for unknown in record.unknown:
        try:
            _restore(unknown, element)
        except (ValueError, SyntaxError) as error:
            raise InputError(f"the cd2sbml annotation is damaged: {error}") from None


def _write(record: Record, node: Node, element: Element) -> None:
    for field, attributes, codec, _ in node.values:
        value = getattr(record, field)
        if value not in _ABSENT:
            for attribute, text in zip(attributes, codec.encode(value), strict=True):
                element.set(attribute, text)
    if node.text:
        value = getattr(record, node.text.field)
        if value not in _ABSENT:
            (element.text,) = node.text.codec.encode(value)
    for tag, below in node.children.items():
        if below.field:
            _write_field(record, below, tag, element)
        elif _has_content(record, below):
            _write(record, below, etree.SubElement(element, tag))


def _has_content(record: Record, node: Node) -> bool:
    """Return whether the record has anything to write in a node's element."""
    if node.always:
        return True
    if node.field:
        return bool(getattr(record, node.field))
    if node.text and getattr(record, node.text.field) not in _ABSENT:
        return True
    for value in node.values:
        if getattr(record, value.field) not in _ABSENT:
            return True
    return any(_has_content(record, below) for below in node.children.values())


def _write_field(record: Record, node: Node, tag: str, parent: Element) -> None:
    """Write a list of records, a list of rows, or the record's notes."""
    if node.item:
        for item in getattr(record, node.field):
            write_record(item, item_binding(node.item), etree.SubElement(parent, tag))
    elif node.row:
        for row in getattr(record, node.field) or ():
            stated = {key: text for key, text in zip(node.row, row, strict=True) if text}
            etree.SubElement(parent, tag, stated)
    elif isinstance(record, Noted):
        # CellDesigner writes the notes of a member even when they are empty.
        is_member = parent.tag == CD + "species"
        if record.notes or record.rdf or is_member:
            write_markup(etree.SubElement(parent, tag), record)


def _restore(unknown: Unknown, root: Element) -> None:
    """Put unknown content back. A value that the record has written takes precedence."""
    element = _element_at(unknown.path, root)
    if unknown.attribute == "#text":
        element.text = element.text or unknown.value
    elif unknown.attribute:
        element.set(unknown.attribute, element.get(unknown.attribute, unknown.value))
    else:
        element.append(parse_fragment(unknown.value))


def _element_at(path: str, element: Element) -> Element:
    """Return the element at a path such as `a/b[2]`. Missing elements are made."""
    for step in filter(None, path.split("/")):
        name, _, index = step.removesuffix("]").partition("[")
        found = element.findall(CD + name)[int(index or 0) :]
        element = found[0] if found else etree.SubElement(element, CD + name)
    return element
