"""Parse a document safely, and read the names, attributes and lines of its elements."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from cd2sbml.errors import InputError
from cd2sbml.files import limits, other_files
from cd2sbml.files.decoding import to_utf8
from cd2sbml.files.reading import Source, read_bytes

Element = etree._Element

# libxml2 has 16 bits for an element's line. This value stands for every line from here on.
_LAST_COUNTED_LINE = 65535

_DOCTYPE = re.compile(other_files.PROLOG + rb"<!DOCTYPE", re.DOTALL)
_TOO_DEEP = "/*" * (limits.XML_DEPTH + 1)
_NOT_XML_CHARACTERS = (*range(9), 11, 12, *range(14, 32), 0xFFFE, 0xFFFF)
_MARKUP_CHARACTERS = frozenset('&<>"')
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {"\n": "&#10;", "\t": "&#9;", "\r": "&#13;"}
    | {chr(code): "\ufffd" for code in _NOT_XML_CHARACTERS}
)


class Parsed(NamedTuple):
    """A parsed file, and what had to be guessed to parse it."""

    root: Element
    guessed_encoding: str | None
    entities: dict[str, int]  # HTML's named characters in it, each with its first line


def parse_sbml(source: Source) -> Parsed:
    """Parse an SBML file. Any other file gets an error that says what it is."""
    data = read_bytes(source)
    other_files.refuse_binary(data)
    data, guessed = to_utf8(data)
    other_files.refuse_other_text(data)
    try:
        root, entities = _parse_document(data)
    except etree.XMLSyntaxError as error:
        if error.code == etree.ErrorTypes.ERR_NO_MEMORY:
            raise MemoryError from None
        raise _syntax_error(error, data) from None
    other_files.refuse_other_xml(local_name(root))
    if root.xpath(_TOO_DEEP):
        raise _too_deep()
    return Parsed(root, guessed, entities)


def parse_fragment(text: str | bytes) -> Element:
    """Parse XML without resolving an entity or opening a connection."""
    parser = etree.XMLParser(
        resolve_entities=False,
        no_network=True,
        load_dtd=False,
        huge_tree=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    return etree.fromstring(text, parser)


def _parse_document(data: bytes) -> tuple[Element, dict[str, int]]:
    # Under a DOCTYPE the parser lets unknown entities pass, so they are replaced beforehand.
    if not _DOCTYPE.match(data):
        try:
            return parse_fragment(data), {}
        except etree.XMLSyntaxError as error:
            if error.code != etree.ErrorTypes.ERR_UNDECLARED_ENTITY:
                raise
    from cd2sbml.files.entities import replace_entities

    data, entities = replace_entities(data)
    return parse_fragment(data), entities


def _syntax_error(error: etree.XMLSyntaxError, data: bytes) -> InputError:
    detail = re.sub(r", line \d+, column \d+$", "", error.msg)
    if "depth" in detail:
        return _too_deep()
    begins_as_sbml = b"sbml" in data[:65536]
    ends_as_sbml = re.search(rb"</(\w+:)?sbml\s*>", data[-4096:])
    if begins_as_sbml and not ends_as_sbml:
        cause = f"the file is truncated: it ends before </sbml> ({detail})"
        return InputError(cause, line=error.lineno)
    return InputError(f"the XML is not well-formed: {detail}", line=error.lineno)


def _too_deep() -> InputError:
    return InputError(f"elements are nested deeper than the limit of {limits.XML_DEPTH}")


def local_name(element: Element) -> str:
    """Return the tag without its namespace. A node that is no element has an empty name."""
    tag = element.tag
    if not isinstance(tag, str):
        return ""
    return tag.rpartition("}")[2]


def namespace_of(element: Element) -> str:
    """Return the namespace of the tag, which is empty if it has none."""
    tag = element.tag
    if not isinstance(tag, str) or tag[0] != "{":
        return ""
    return tag[1:].partition("}")[0]


def children(element: Element | None) -> Iterator[Element]:
    """Return the child elements, which are safe to remove while iterating. None has none."""
    if element is None:
        return iter(())
    return iter(list(element.iterchildren("*")))


def attributes(element: Element) -> dict[str, str]:
    """Return the trimmed attributes by their local names."""
    return {str(key).rpartition("}")[2]: str(value).strip() for key, value in element.items()}


def line_of(element: Element) -> int | None:
    """Return the element's line in the source. An element that was made later has none."""
    line: object = element.sourceline
    if not isinstance(line, int):
        return None
    if line < _LAST_COUNTED_LINE:
        return line
    return _late_line(element)


def _late_line(element: Element) -> int | None:
    # Past its last counted line, libxml2 gives the line on which the next text ends.
    while element.text is None and len(element):
        element = element[0]
    line: object = element.sourceline
    if not isinstance(line, int) or line <= _LAST_COUNTED_LINE:
        return None
    next_text = element.text or element.tail or ""
    return line - next_text.count("\n")


def set_line(element: Element, line: int | None) -> None:
    """Say which line of the source an element stands for. A late line cannot be stored."""
    if line is None or line >= _LAST_COUNTED_LINE:
        line = 0
    element.sourceline = line  # type: ignore[misc]


def detach(element: Element) -> None:
    """Remove an element from its parent, if it has one."""
    parent = element.getparent()
    if parent is not None:
        parent.remove(element)


def text_of(element: Element) -> str:
    """Return all the text inside an element."""
    return "".join(str(text) for text in element.itertext())


def serialise(element: Element) -> str:
    """Return the element as XML, without the text that follows it."""
    return etree.tostring(element, encoding="unicode", with_tail=False)


def escape(text: str) -> str:
    """Escape text so that it stays text in an XML attribute or element."""
    if text.isidentifier() or (text.isprintable() and _MARKUP_CHARACTERS.isdisjoint(text)):
        return text
    return text.translate(_ESCAPES)
