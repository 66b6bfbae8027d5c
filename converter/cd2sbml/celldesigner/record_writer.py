"""Write one record by its binding."""

from typing import Any

from lxml import etree

from cd2sbml.celldesigner import CD
from cd2sbml.celldesigner.binding import Node, item_binding
from cd2sbml.celldesigner.diagram.record import Noted, Record, Unknown
from cd2sbml.celldesigner.markup import write_markup
from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, parse_fragment


def write_record(record: Record, node: Node, element: Element) -> None:
    _write(record, node, element)
    for unknown in record.unknown:
        _restore(unknown, element)


def _write(record: Record, node: Node, element: Element) -> None:
    for field, attributes, codec, _ in node.values:
        value = getattr(record, field)
        if value is not None and value != ():
            for attribute, text in zip(attributes, codec.encode(value), strict=True):
                element.set(attribute, text)
    if node.text and (value := getattr(record, node.text.field)) not in (None, ()):
        element.text = node.text.codec.encode(value)[0]
    for tag, below in node.children.items():
        if below.holds:
            _write_held(record, below, tag, element)
            continue
        child = etree.SubElement(element, tag)
        _write(record, below, child)
        if not (below.always or len(child) or child.text is not None or len(child.attrib)):
            element.remove(child)


def _write_held(record: Record, node: Node, tag: str, parent: Element) -> None:
    held: Any = getattr(record, node.holds)
    if node.item:
        for item in held:
            write_record(item, item_binding(node.item), etree.SubElement(parent, tag))
    elif node.row:
        for row in held or ():
            etree.SubElement(parent, tag, {k: v for k, v in zip(node.row, row, strict=True) if v})
    elif isinstance(record, Noted):
        included = parent.tag == CD + "species"
        if record.notes or record.rdf or included:
            write_markup(etree.SubElement(parent, tag), record)


def _restore(unknown: Unknown, element: Element) -> None:
    try:
        for step in filter(None, unknown.path.split("/")):
            name, _, index = step.removesuffix("]").partition("[")
            found = element.findall(CD + name)[int(index or 0) :]
            element = found[0] if found else etree.SubElement(element, CD + name)
        if unknown.attribute == "#text":
            element.text = element.text or unknown.value
        elif unknown.attribute:
            element.set(unknown.attribute, element.get(unknown.attribute, unknown.value))
        else:
            element.append(parse_fragment(unknown.value))
    except (ValueError, SyntaxError) as error:
        raise InputError(f"the cd2sbml annotation is damaged: {error}") from None
