"""CellDesigner's XML that belongs to no record, such as a kinetic law's choice of function."""

from lxml import etree

from cd2sbml.celldesigner import CD
from cd2sbml.celldesigner.annotations import extension_of, remove_entries
from cd2sbml.celldesigner.markup import standalone
from cd2sbml.errors import InputError
from cd2sbml.files.xml import (
    Element,
    children,
    line_of,
    local_name,
    namespace_of,
    parse_fragment,
    text_of,
)
from cd2sbml.findings import At, Findings

# Each element of the core that has leftovers, with their XML.
Leftovers = list[tuple[Element, list[str]]]

_KNOWN_ELEMENTS = ("extension", "selectedFunction", "alias")
# The values of `selectedFunction` that say that no predefined rate law was chosen.
_NO_FUNCTION = ("", "NonPredefinedFunction")


def take_leftovers(model: Element, findings: Findings) -> Leftovers:
    """Remove and return all of CellDesigner's XML that is still in the document."""
    core = f"{{{namespace_of(model)}}}"
    leftovers = []
    for annotation in list(model.getroottree().iter(core + "annotation")):
        entries = [entry for entry in annotation if str(entry.tag).startswith(CD)]
        owner = annotation.getparent()
        if entries and owner is not None:
            for entry in entries:
                _report(entry, _known_id(owner, core), findings)
            leftovers.append((owner, [standalone(entry) for entry in entries]))
            remove_entries(annotation, entries)
    return leftovers


def write_leftovers(owner: Element, texts: list[str]) -> None:
    """Put leftovers back, all in one wrapper, since an annotation has one entry a namespace."""
    extension = extension_of(owner)
    for text in texts:
        try:
            element = parse_fragment(text)
        except etree.XMLSyntaxError as error:
            raise InputError(f"the cd2sbml annotation is damaged: {error}") from None
        if element.tag == extension.tag:
            extension.attrib.update(dict(element.attrib))
            extension.text = extension.text or (element.text or "").strip() or None
            extension.extend(list(element))
        else:
            extension.append(element)


def _known_id(element: Element, core: str) -> str | None:
    """Return the id by which a curator knows the element: its reaction's, or the nearest."""
    reaction = next(element.iterancestors(core + "reaction"), None)
    if reaction is not None:
        return reaction.get("id")
    ids = (holder.get("id") for holder in (element, *element.iterancestors()))
    return next(filter(None, ids), None)


def _report(element: Element, owner: str | None, findings: Findings) -> None:
    name = local_name(element)
    at = At(owner, line_of(element))
    if name not in _KNOWN_ELEMENTS:
        findings.add("unknown-content", at, what=f"element <{name}>")
        return
    if name == "selectedFunction" and (function := text_of(element).strip()) not in _NO_FUNCTION:
        findings.add("rate-law-choice", at, function=function)
    if name == "extension" and (element.text or "").strip() not in ("", owner):
        findings.add("unknown-content", at, what="text in <extension>")
    for key in element.attrib:
        what = f"attribute {etree.QName(key).localname} of <{name}>"
        findings.add("unknown-content", at, what=what)
    for child in children(element):
        _report(child, owner, findings)
