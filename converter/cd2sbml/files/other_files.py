"""Recognise the files that people give in place of SBML, and say what they are."""

import re

from cd2sbml.errors import InputError, NotXmlError, WrongKindError

# What may stand before the first element: space, comments and processing instructions.
PROLOG = rb"\s*(?:(?:<!--.*?-->|<\?.*?\?>)\s*)*+"

_SIGNATURES = (
    (b"PK\x03\x04", "a zip archive; give it to convert, reverse or report with -o FOLDER"),
    (b"%PDF", "a PDF document, not SBML"),
    (b"\x89PNG", "a PNG picture, not SBML"),
    (b"\xff\xd8\xff", "a JPEG picture, not SBML"),
)
_TAR_SIGNATURE = slice(257, 262)
_OTHER_ROOTS = {
    "sbgn": "SBGN-ML; cd2sbml writes it, but there is no way back from it, "
    "so use the CellDesigner file that it was made from",
    "Pathway": "a GPML (WikiPathways) file, not SBML",
    "pathway": "a KGML (KEGG) file, not SBML",
    "COPASI": "a COPASI file; export it from COPASI as SBML",
    "svg": "an SVG picture, not SBML",
}
_WEB_PAGE = PROLOG + rb"<(?:!doctype\s+html|html)\b"


def refuse_binary(data: bytes) -> None:
    """Raise an error for an archive, a PDF or a picture."""
    for signature, kind in _SIGNATURES:
        if data.startswith(signature):
            raise WrongKindError(f"this is {kind}")
    if data[_TAR_SIGNATURE] == b"ustar":
        raise WrongKindError("this is a tar archive; unpack it, and give the folder")


def refuse_other_text(data: bytes) -> None:
    """Raise an error for UTF-8 text that does not begin as an XML document does."""
    start = data[:65536].lstrip()
    if not start and not data.strip():
        raise InputError("the file is empty")
    if start.startswith(b"version https://git-lfs"):
        raise InputError("this is a Git LFS pointer, not the file itself; run `git lfs pull`")
    if re.match(_WEB_PAGE, start, re.IGNORECASE | re.DOTALL):
        raise WrongKindError("this is a saved web page, not SBML; download the raw file")
    if start and not start.startswith(b"<"):
        if b"<sbml" in start:
            raise InputError("there is text before the XML begins", line=1)
        raise NotXmlError("this is not XML, so it is neither CellDesigner nor SBML")


def refuse_other_xml(root_name: str) -> None:
    """Raise an error for an XML document whose root element is not SBML's."""
    if root_name != "sbml":
        unknown = f"XML, but not SBML: its root element is <{root_name}>"
        raise WrongKindError(f"this is {_OTHER_ROOTS.get(root_name, unknown)}")
