"""Give each layout and glyph its notes and annotation, together with those of its parts.

SBML allows both on any element, down to a single point or colour. The typed Layout holds them
only on layouts and glyphs, so those of a part pass to the glyph or layout that it belongs to.
"""

from collections import defaultdict
from collections.abc import Iterable

from lxml import etree

from cd2sbml.files.xml import Element, attributes, children, local_name, serialise
from cd2sbml.findings import Findings
from cd2sbml.sbml import annotation, notes, rdf
from cd2sbml.sbml.accounting import nearest_place
from cd2sbml.sbml.core.repair_annotations import repair_annotation
from cd2sbml.sbml.layout.model import POINTERS, Glyph, Layout

_OWNERS = frozenset({"layout", *POINTERS})


def remarks_by_owner(
    remarks: Iterable[Element], first_layout: Element | None, findings: Findings
) -> dict[Element, list[Element]]:
    """Group `notes` and `annotation` elements by the glyph or layout that takes them.

    Those outside any layout, as on global render information, go to the first layout.
    """
    grouped = defaultdict(list)
    for remark in remarks:
        owners = (above for above in remark.iterancestors() if local_name(above) in _OWNERS)
        owner = next(owners, first_layout)
        if owner is not None:
            grouped[owner].append(remark)
        elif not notes.is_empty(remark):
            what = f"the <{local_name(remark)}> in a list of layouts that has no layout"
            findings.add("remark-dropped", nearest_place(remark), what=what)
    return grouped


def read_remarks(owner: Glyph | Layout, element: Element, remarks: list[Element]) -> None:
    """Set the owner's `notes`, `annotation` and `stored`. `element` is the owner's own XML."""
    all_notes = notes.parse("")
    entries = element.makeelement("annotation")
    for remark in sorted(remarks, key=lambda found: found.getparent() is not element):
        holder = remark.getparent()
        assert holder is not None
        if local_name(remark) == "notes":
            _add_notes(all_notes, remark, holder, element)
            continue
        if holder is element:
            owner.stored = owner.stored or annotation.take(remark)
        else:
            _list_rdf_of_part(all_notes, remark, holder)
        entries.text = (entries.text or "") + (remark.text or "")
        entries.extend(children(remark))
    etree.cleanup_namespaces(all_notes)
    owner.notes = notes.valid_content(all_notes)
    owner.annotation = _valid_entries(entries)


def _add_notes(all_notes: Element, more: Element, holder: Element, owner: Element) -> None:
    if notes.is_empty(more):
        return
    content = notes.valid_content(more)
    if holder is owner:
        notes.merge(all_notes, notes.parse(content))
    else:
        notes.add_section(all_notes, f"Notes on {_described(holder)}", content)


def _list_rdf_of_part(all_notes: Element, remark: Element, part: Element) -> None:
    """Turn a part's RDF into text, since it does not describe the glyph or the layout."""
    for entry in filter(rdf.is_rdf, children(remark)):
        if rdf.says_something(entry):
            notes.add_section(all_notes, f"References of {_described(part)}", rdf.as_xhtml(entry))
        remark.remove(entry)


def _valid_entries(entries: Element) -> str:
    blocks = [entry for entry in entries if rdf.is_rdf(entry)]
    for further in blocks[1:]:
        rdf.merge(blocks[0], further)
    repair_annotation(entries)
    return "".join(serialise(entry) for entry in entries)


def _described(part: Element) -> str:
    own_id = attributes(part).get("id", "")
    return f"the {local_name(part)} {own_id}".strip()
