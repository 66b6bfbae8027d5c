"""Turn a file that was adapted to a program back into the ordinary output of `convert`."""

from pydantic import ValidationError

from cd2sbml.errors import InputError
from cd2sbml.files.xml import Element, detach, line_of, local_name, text_of
from cd2sbml.findings import At, Findings, Located
from cd2sbml.geometry.box import Box
from cd2sbml.programs.change_log import ChangeLog, WrittenBox
from cd2sbml.programs.editor import law_symbols
from cd2sbml.sbml import notes
from cd2sbml.sbml.document import Document, place_of
from cd2sbml.sbml.layout.model import Glyph, Layout, Layouts

# A box that differs by no more than this was only rounded to whole pixels.
_ROUNDING_PX = 0.51
_REMARKS = ".//*[local-name()='notes' or local-name()='annotation']"


def undo_adaptation(
    entry: Element, document: Document, layouts: Layouts, findings: Findings
) -> None:
    """Undo the changes that an entry of the model's annotation lists.

    Whatever was edited since stays edited, or is reported.
    """
    log = _read_log(entry)
    _remove_entry(entry)
    elements = document.by_id()
    _restore_values(log, elements)
    _restore_modifiers(log, document, elements)
    for element_id, tag in log.entries:
        if element_id in elements:
            for added in elements[element_id].findall(f"{{*}}annotation/{tag}"):
                _remove_entry(added)
    _remove_added(log, document, elements, findings)
    _remove_layout(log, layouts, document, findings)


def _read_log(entry: Element) -> ChangeLog:
    try:
        return ChangeLog.model_validate_json(text_of(entry))
    except ValidationError as error:
        cause = f"the cd2sbml annotation of --for is damaged: {error.errors()[0]['msg']}"
        raise InputError(cause, line=line_of(entry)) from None


def _remove_entry(element: Element) -> None:
    """Remove an element, and its list or annotation if that is then empty."""
    holder = element.getparent()
    detach(element)
    if holder is not None and not len(holder):
        detach(holder)


def _report_edit(at: Located, edit: str, log: ChangeLog, findings: Findings) -> None:
    findings.add("adapted-edit-dropped", at, edit=edit, program=log.program)


def _restore_values(log: ChangeLog, elements: dict[str, Element]) -> None:
    """Restore attributes and the names in kinetic laws, where they are still as written."""
    for element_id, attribute, before, after in reversed(log.attributes):
        element = elements.get(element_id)
        if element is None or element.get(attribute) != after:
            continue
        if before is None:
            del element.attrib[attribute]
        else:
            element.set(attribute, before)
    for reaction, position, before, after in log.symbols:
        symbols = law_symbols(elements[reaction]) if reaction in elements else []
        for symbol in symbols[position : position + 1]:
            if symbol.text and symbol.text.strip() == after:
                symbol.text = symbol.text.replace(after, before)


def _restore_modifiers(log: ChangeLog, document: Document, elements: dict[str, Element]) -> None:
    for reference, reaction, position in reversed(log.moved):
        if reference in elements and reaction in elements:
            listed = document.child(elements[reaction], "listOfModifiers")
            listed.insert(position, elements[reference])


def _remove_added(
    log: ChangeLog, document: Document, elements: dict[str, Element], findings: Findings
) -> None:
    """Remove what was added. A species or compartment stays if an edit has made use of it."""

    def remove(element: Element) -> None:
        if element.xpath(_REMARKS):
            _report_edit(place_of(element), "annotated", log, findings)
        _remove_entry(element)

    present = [elements[added] for added in log.added if added in elements]
    for element in present:
        if local_name(element) not in ("species", "compartment"):
            remove(element)
    for kind in ("species", "compartment"):
        used = {user.get(kind) for user in document.walk()}
        for element in present:
            if local_name(element) == kind and element.get("id") not in used:
                remove(element)
    for added in log.added:
        if added not in elements:
            _report_edit(At(added), "deleted", log, findings)


def _remove_layout(
    log: ChangeLog, layouts: Layouts, document: Document, findings: Findings
) -> None:
    """Remove the program's layout, and carry its edits over to the ordinary one."""
    adapted = next((layout for layout in layouts.layouts if layout.name == log.layout), None)
    if adapted is None:
        return
    layouts.layouts = [layout for layout in layouts.layouts if layout is not adapted]
    ordinary = next(iter(layouts.layouts), None)
    _carry_remarks(adapted, ordinary, log, findings)
    glyphs = {glyph.id: glyph for glyph in ordinary.glyphs} if ordinary else {}
    for glyph in adapted.walk():
        written = log.boxes.get(glyph.subject or "")
        if written is None or glyph.kind == "textGlyph":
            _carry_remarks(glyph, None, log, findings)
        else:
            _carry_remarks(glyph, glyphs.get(written.glyph), log, findings)
            _carry_box(glyph, written, glyphs.get(written.glyph), log, findings)
    if ordinary:
        _carry_new_species(log, adapted, ordinary, document)


def _carry_remarks(
    source: Glyph | Layout, target: Glyph | Layout | None, log: ChangeLog, findings: Findings
) -> None:
    """Move notes and an annotation to the ordinary glyph or layout, or else report them."""
    if not (source.notes or source.annotation):
        return
    # The annotation of a member's glyph is its RDF, of which a member has one block.
    if target is None or (isinstance(target, Glyph) and target.annotation and source.annotation):
        _report_edit(source, "annotated", log, findings)
        return
    target.notes = notes.as_valid(target.notes + source.notes)
    target.annotation += source.annotation


def _carry_box(
    glyph: Glyph, written: WrittenBox, target: Glyph | None, log: ChangeLog, findings: Findings
) -> None:
    """Move and resize the ordinary glyph as the program's glyph was."""
    if glyph.box is None:
        return
    changes = [now - then for now, then in zip(glyph.box, written[1:], strict=True)]
    if max(map(abs, changes)) <= _ROUNDING_PX:
        return
    if target is None or target.box is None:
        _report_edit(glyph, "moved", log, findings)
        return
    x, y, w, h = (old + change for old, change in zip(target.box, changes, strict=True))
    target.box = Box(x, y, max(w, 0), max(h, 0))


def _carry_new_species(
    log: ChangeLog, adapted: Layout, ordinary: Layout, document: Document
) -> None:
    """Keep the place of each species that was added in the program's layout."""
    known = {glyph.subject for glyph in ordinary.glyphs} | log.boxes.keys()
    species = {element.get("id") for element in document.items("listOfSpecies")} - known
    for glyph in adapted.glyphs:
        if glyph.kind == "speciesGlyph" and glyph.subject in species:
            ordinary.glyphs.append(Glyph(glyph.kind, glyph.id, glyph.box, subject=glyph.subject))
