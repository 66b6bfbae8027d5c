"""The steps from a CellDesigner file to SBML Level 3 with Layout and Render."""

from typing import NamedTuple

from cd2sbml.celldesigner.reader import is_celldesigner, read_diagram
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.errors import WrongKindError
from cd2sbml.files.xml import Element
from cd2sbml.findings import At
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.settings import Settings
from cd2sbml.roundtrip.version1.annotating import annotations
from cd2sbml.sbml import annotation
from cd2sbml.sbml.core import raising, schema
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.core.mistakes import report_mistakes
from cd2sbml.sbml.core.repair_annotations import repair_annotations
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import LAYOUT_3, RENDER_3, XSI, Layout, Layouts
from cd2sbml.sbml.layout.repair import repair_layouts
from cd2sbml.sbml.layout.writer import as_package
from cd2sbml.to_layout.picture import Picture, draw_diagram

_PREFIXES = {"layout": LAYOUT_3, "render": RENDER_3, "xsi": XSI}


class Forward(NamedTuple):
    scene: Scene
    picture: Picture
    layouts: Layouts  # the picture's, then those that the file already had
    stash: annotation.Stash
    version: int  # of Level 3, that the model needs


def write_level_3(document: Document, forward: Forward, settings: Settings) -> bytes:
    schema.put_in_order(document)
    prefixes = (
        _PREFIXES if settings.plain else _PREFIXES | {annotation.PREFIX: annotation.NAMESPACE}
    )
    document.rebase(
        3, forward.version, prefixes, without=("celldesigner", "projects.eml.org", annotation.STEM)
    )
    for namespace in (LAYOUT_3, RENDER_3):
        document.root.set(f"{{{namespace}}}required", "false")
    return document.to_bytes(settings.stamp("convert"), as_package(forward.layouts))


def map_forward(loaded: Loaded, settings: Settings) -> Forward:
    """Leaves the document's core in the form of Level 3."""
    document, earlier, renamed, findings = loaded
    if not is_celldesigner(document.model):
        raise _not_celldesigner(document, earlier)
    report_mistakes(document, findings)
    diagram, leftovers = read_diagram(document.model, renamed, findings)
    repair_annotations(document, findings)
    scene, stash = Scene(diagram, settings.notation), annotation.Stash.take_from(document)
    ids, metaids = document.ids(), document.ids("metaid")
    if earlier.layouts:
        repair_layouts(earlier, read_facts(document), ids, metaids, findings)
    elements = document.by_id()
    core_edits.decode_names(scene, elements)
    core_edits.add_terms(scene, elements, stash, exact=settings.members == "species")
    core_edits.copy_entity_notes(scene, document, elements)
    members = (
        core_edits.add_members(scene, document, ids, metaids)
        if settings.members == "species"
        else {}
    )
    picture = draw_diagram(scene, settings.style, members, ids, metaids, findings)
    version = raising.raise_model(document, stash, findings)
    findings.count("mathematics", document.count_formulas())
    findings.count("layouts", len(earlier.layouts))
    if settings.plain:
        raising.forget_types(document)
        for glyph in picture.layouts[0].glyphs:
            glyph.stored = None
        findings.add("editing-details", At(document.model.get("id")))
    else:
        kept = annotations(scene, picture, read_facts(document), members, settings.style)
        _store(kept, document.by_id() if members else elements, picture.layouts, stash)
        for owner, texts in leftovers:
            stash[owner]["celldesigner"] = texts
        stash.write_into(document)
    layouts = Layouts([*picture.layouts, *earlier.layouts], earlier.global_renders)
    return Forward(scene, picture, layouts, stash, version)


def _store(
    kept: dict[str, annotation.Stored],
    elements: dict[str, Element],
    layouts: list[Layout],
    stash: annotation.Stash,
) -> None:
    for element_id, values in kept.items():
        if element_id in elements:
            stash[elements[element_id]] |= values
    for layout in layouts:
        for owner in layout.with_glyphs():
            if values := kept.get(owner.id, {}):
                owner.stored = (owner.stored or {}) | values


def _not_celldesigner(document: Document, layouts: Layouts) -> WrongKindError:
    if not document.items("listOfSpecies"):
        return WrongKindError("this is SBML with no CellDesigner annotation, and with no species")
    if layouts.layouts:
        return WrongKindError(
            "this is SBML with a layout, and has no CellDesigner annotation; "
            "to go to CellDesigner, use `cd2sbml reverse`"
        )
    return WrongKindError(
        "this is SBML with no CellDesigner annotation; "
        "`cd2sbml reverse` can lay it out for CellDesigner"
    )
