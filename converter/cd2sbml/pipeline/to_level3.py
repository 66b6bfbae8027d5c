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
from cd2sbml.roundtrip import store
from cd2sbml.sbml import annotation
from cd2sbml.sbml.core import raising, schema
from cd2sbml.sbml.core.facts import read_facts, sbo_of
from cd2sbml.sbml.core.mistakes import report_mistakes
from cd2sbml.sbml.core.repair_annotations import repair_annotations
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import LAYOUT_3, RENDER_3, XSI, Layouts
from cd2sbml.sbml.layout.repair import repair_layouts
from cd2sbml.sbml.layout.writer import as_package
from cd2sbml.to_layout.picture import DrawnDiagram, draw_diagram

_PREFIXES = {"layout": LAYOUT_3, "render": RENDER_3, "xsi": XSI}


class Forward(NamedTuple):
    scene: Scene
    picture: DrawnDiagram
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
    """Read and draw the Diagram. This leaves the document's core in the form of Level 3."""
    document, earlier, renamed, findings = loaded
    if not is_celldesigner(document.model):
        raise _not_celldesigner(document, earlier)
    report_mistakes(document, findings)
    diagram, leftovers = read_diagram(document.model, renamed, findings)
    repair_annotations(document, findings)
    scene, stash = Scene(diagram, settings.notation), _fresh_stash(document)
    ids, metaids = document.ids(), document.ids("metaid")
    if earlier.layouts:
        repair_layouts(earlier, read_facts(document), ids, metaids, findings)
    elements = document.by_id()
    changes = _enrich_core(scene, document, elements, settings, (ids, metaids))
    drawn = draw_diagram(scene, settings.style, dict(changes.members), ids, metaids, findings)
    version = raising.raise_model(document, stash, findings)
    findings.count("mathematics", document.count_formulas())
    findings.count("layouts", len(earlier.layouts))
    if settings.plain:
        raising.forget_types(document)
        findings.add("editing-details", At(document.model.get("id")))
    else:
        elements[store.MODEL] = document.model
        for element_id, entry in store.entries(scene, drawn, changes).items():
            stash[elements[element_id]] |= entry
        for owner, texts in leftovers:
            stash[owner]["celldesigner"] = texts
        stash.write_into(document)
    layouts = Layouts([*drawn.layouts, *earlier.layouts], earlier.global_renders)
    return Forward(scene, drawn, layouts, stash, version)


def _fresh_stash(document: Document) -> annotation.Stash:
    """Remove any trace of an earlier conversion, which describes a drawing that is gone."""
    annotation.Stash.take_from(document)
    return annotation.Stash()


def _enrich_core(
    scene: Scene,
    document: Document,
    elements: dict[str, Element],
    settings: Settings,
    taken: tuple[Ids, Ids],
) -> store.CoreChanges:
    """Give the core what the Diagram knows: plain names, SBO terms, notes, and perhaps members."""
    with_members = settings.members == "species"
    names = core_edits.decode_names(scene, elements)
    terms = core_edits.add_terms(scene, elements, exact=with_members)
    core_edits.copy_entity_notes(scene, document, elements)
    members = {}
    if with_members:
        members = core_edits.add_members(scene, document, *taken)
        elements |= document.by_id()
        for core_id in members.values():
            names[core_id] = elements[core_id].get("name", "")
            terms[core_id] = sbo_of(elements[core_id]) or 0
    return store.CoreChanges(names, terms, members, "name" in document.model.attrib)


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
