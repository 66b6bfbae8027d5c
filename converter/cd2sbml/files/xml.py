"""Parse a document safely, and tell a file that is not SBML what it is."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lxml import etree

from cd2sbml.errors import InputError, NotXmlError, WrongKindError
from cd2sbml.files import limits
from cd2sbml.files.decoding import to_utf8
from cd2sbml.files.reading import Source, read_bytes

Element = etree._Element

_SIGNATURES = (
    (b"PK\x03\x04", "a zip archive; give it to convert, reverse or report with -o FOLDER"),
    (b"%PDF", "a PDF document, not SBML"),
    (b"\x89PNG", "a PNG picture, not SBML"),
    (b"\xff\xd8\xff", "a JPEG picture, not SBML"),
)
_OTHER_ROOTS = {
    "sbgn": "an SBGN-ML file, not SBML; export it from its editor as SBML or CellDesigner",
    "Pathway": "a GPML (WikiPathways) file, not SBML",
    "pathway": "a KGML (KEGG) file, not SBML",
    "COPASI": "a COPASI file; export it from COPASI as SBML",
    "svg": "an SVG picture, not SBML",
}
_PROLOG = rb"\s*(?:(?:<!--.*?-->|<\?.*?\?>)\s*)*+"
_WEB_PAGE = re.compile(_PROLOG + rb"<(?:!doctype\s+html|html)\b", re.IGNORECASE | re.DOTALL)
_DOCTYPE = re.compile(_PROLOG + rb"<!DOCTYPE", re.DOTALL)
_TOO_DEEP = "/*" * (limits.XML_DEPTH + 1)
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\n": "&#10;", "\t": "&#9;"}
    | {chr(code): "\ufffd" for code in (*range(9), 11, 12, *range(14, 32), 0xFFFE, 0xFFFF)}
    | {"\r": "&#13;"}
)


class Parsed(NamedTuple):
    root: Element
    guessed_encoding: str | None


def parse_sbml(source: Source) -> Parsed:
    data = read_bytes(source)
    for signature, kind in _SIGNATURES:
        if data.startswith(signature):
            raise WrongKindError(f"this is {kind}")
    if data[257:262] == b"ustar":
        raise WrongKindError("this is a tar archive; unpack it, and give the folder")
    data, guessed = to_utf8(data)
    _refuse_other_text(data)
    try:
        root = parse_fragment(data)
    except etree.XMLSyntaxError as error:
        raise _syntax_error(error, data) from None
    name = local_name(root)
    if name != "sbml":
        kind = _OTHER_ROOTS.get(name, f"XML, but not SBML: its root element is <{name}>")
        raise WrongKindError(f"this is {kind}")
    if root.xpath(_TOO_DEEP):
        raise _too_deep()
    return Parsed(root, guessed)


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


def _refuse_other_text(data: bytes) -> None:
    start = data[:65536].lstrip()
    if not start and not data.strip():
        raise InputError("the file is empty")
    if start.startswith(b"version https://git-lfs"):
        raise InputError("this is a Git LFS pointer, not the file itself; run `git lfs pull`")
    if _WEB_PAGE.match(start):
        raise WrongKindError("this is a saved web page, not SBML; download the raw file")
    if start and not start.startswith(b"<"):
        if b"<sbml" in start:
            raise InputError("there is text before the XML begins", line=1)
        raise NotXmlError("this is not XML, so it is neither CellDesigner nor SBML")
    if _DOCTYPE.match(data) and (at := data.find(b"<!ENTITY")) >= 0:
        line = data.count(b"\n", 0, at) + 1
        raise InputError("the file declares XML entities, which are never expanded", line=line)


def _syntax_error(error: etree.XMLSyntaxError, data: bytes) -> InputError:
    detail = re.sub(r", line \d+, column \d+$", "", error.msg)
    if "depth" in detail:
        return _too_deep()
    if not re.search(rb"</(\w+:)?sbml\s*>", data[-4096:]) and b"sbml" in data[:65536]:
        return InputError(
            f"the file is truncated: it ends before </sbml> ({detail})", line=error.lineno
        )
    return InputError(f"the XML is not well-formed: {detail}", line=error.lineno)


def _too_deep() -> InputError:
    return InputError(f"elements are nested deeper than the limit of {limits.XML_DEPTH}")


def local_name(element: Element) -> str:
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def namespace_of(element: Element) -> str:
    tag = element.tag
    return tag[1:].partition("}")[0] if isinstance(tag, str) and tag[0] == "{" else ""


def children(element: Element | None) -> Iterator[Element]:
    """The child elements, safe to remove while iterating. None has none."""
    return iter(() if element is None else list(element.iterchildren("*")))


def attributes(element: Element) -> dict[str, str]:
    """Trimmed attributes by local name."""
    return {str(key).rpartition("}")[2]: str(value).strip() for key, value in element.items()}


def line_of(element: Element) -> int | None:
    line: object = element.sourceline
    return line if isinstance(line, int) else None


def detach(element: Element) -> None:
    parent = element.getparent()
    if parent is not None:
        parent.remove(element)


def text_of(element: Element) -> str:
    return "".join(str(text) for text in element.itertext())


def serialise(element: Element) -> str:
    return etree.tostring(element, encoding="unicode", with_tail=False)


def escape(text: str) -> str:
    """Text that stays text in an XML attribute or element."""
    return text if text.isidentifier() else text.translate(_ESCAPES)
