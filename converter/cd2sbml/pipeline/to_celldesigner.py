"""The steps from SBML, with or without a layout, to a CellDesigner file."""

from cd2sbml.celldesigner import CD, NAMESPACE
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.reader import has_diagram
from cd2sbml.celldesigner.writer import write_diagram
from cd2sbml.errors import InputError, WrongKindError
from cd2sbml.files.xml import Element, parse_fragment
from cd2sbml.findings import Findings
from cd2sbml.from_layout.own.blocks import is_block_diagram
from cd2sbml.pipeline import opening
from cd2sbml.pipeline.adopting import adopt_remarks
from cd2sbml.pipeline.core_matching import match_core
from cd2sbml.pipeline.layout_reading import nest_compartments
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.reading_back import ReadBack, map_backward
from cd2sbml.pipeline.settings import Settings
from cd2sbml.pipeline.style_losses import report_style_losses, report_unused_renders
from cd2sbml.sbml import annotation, notes
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import lowering, raising, schema
from cd2sbml.sbml.core.facts import read_facts
from cd2sbml.sbml.core.mistakes import report_mistakes
from cd2sbml.sbml.core.repair_annotations import repair_annotations
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Layout, Layouts
from cd2sbml.sbml.layout.repair import repair_layouts
from cd2sbml.sbml.layout.writer import as_annotation

# The root of the result declares no namespace that holds one of these texts, but CellDesigner's.
_OLD_NAMESPACES = ("sbml.org/sbml/level3", "celldesigner", annotation.STEM)


def to_celldesigner(loaded: Loaded, settings: Settings) -> bytes:
    """Return the CellDesigner file of a loaded SBML file."""
    document, layouts, _, findings = loaded
    _refuse_unfit(document, layouts)
    read_back = map_backward(loaded, settings)
    diagram, stash = read_back.diagram, read_back.stash
    shown = _shown_layouts(layouts, read_back)
    is_foreign = not read_back.restored and not any(layout.ours for layout in shown)

    report_mistakes(document, findings)
    notes.remove_copies(document)
    if not read_back.restored:
        opening.make_record_notes_safe(diagram)
    repair_annotations(document, findings)
    adopt_remarks(document, diagram, shown, read_back.homeless, findings, is_foreign=is_foreign)
    if shown and is_foreign:
        _report_styles(shown[0], layouts, read_back, findings)
    match_core(diagram, document, read_back.facts, findings)
    opening.report_qualifiers(document, findings)

    _follow_renames(diagram, lowering.lower_model(document, stash, findings))
    if not read_back.restored:
        nest_compartments(diagram, document)
    if is_foreign:
        opening.make_core_notes_safe(document)
        opening.supply_sizes(document, findings)
    others = Layouts(read_back.other_layouts, layouts.global_renders)
    needed_ids = _keep_layouts(document, others, findings)
    repair_annotations(document, findings)
    schema.put_in_order(document)
    document.rebase(2, 4, {"celldesigner": NAMESPACE}, without=_OLD_NAMESPACES)

    _give_metaids(document)
    write_diagram(diagram, document.model, _leftovers(stash))
    raising.unname_references(document, needed_ids)
    return document.to_bytes(settings.stamp("reverse"), also_indent=CD)


def _refuse_unfit(document: Document, layouts: Layouts) -> None:
    if has_diagram(document.model) and not layouts.layouts:
        raise WrongKindError(
            "this is a CellDesigner file already; to go to SBML Level 3, use `cd2sbml convert`"
        )
    if document.items("listOfSpecies") or any(layout.ours for layout in layouts.layouts):
        return
    if document.model.find("{*}listOfQualitativeSpecies") is not None:
        raise InputError(
            "the model has no species, only qualitative ones (SBML qual), "
            "which CellDesigner cannot hold"
        )
    raise InputError("the model has no species")


def _shown_layouts(layouts: Layouts, read_back: ReadBack) -> list[Layout]:
    """Return the layouts that the Diagram was read from: the map, then its block diagrams."""
    others = {id(layout) for layout in read_back.other_layouts}
    shown = [layout for layout in layouts.layouts if id(layout) not in others]
    return sorted(shown, key=is_block_diagram)


def _report_styles(
    layout: Layout, layouts: Layouts, read_back: ReadBack, findings: Findings
) -> None:
    report_style_losses(layout, layouts.global_renders, findings)
    kept = bool(read_back.other_layouts)
    report_unused_renders(layout, layouts.global_renders, findings, kept=kept)


def _follow_renames(diagram: Diagram, renamed: dict[str, str]) -> None:
    """Give the participants the new ids of their species references."""
    if not renamed:
        return
    for reaction in diagram.reactions:
        reaction.participants = [
            participant._replace(id=renamed.get(participant.id, participant.id))
            for participant in reaction.participants
        ]


def _keep_layouts(document: Document, others: Layouts, findings: Findings) -> set[str | None]:
    """Write the other layouts into the model's annotation. Return the ids that they refer to."""
    if not others.layouts:
        return set()
    for layout in others.layouts:
        findings.add("layout-kept", layout)
        for owner in layout.with_glyphs():
            owner.stored = None
    repair_layouts(others, read_facts(document), document.ids(), document.ids("metaid"), findings)
    document.child(document.model, "annotation").append(parse_fragment(as_annotation(others)))
    return {glyph.subject for layout in others.layouts for glyph in layout.walk()}


def _give_metaids(document: Document) -> None:
    """Give each species reference a metaid, by which CellDesigner tells them apart."""
    metaids = document.ids("metaid")
    references = (
        reference
        for reaction in document.items("listOfReactions")
        for _, reference in document.references(reaction)
    )
    for number, reference in enumerate(references, 1):
        if "metaid" not in reference.attrib:
            reference.set("metaid", metaids.new(f"CDMT{number:05}"))


def _leftovers(stash: Stash) -> list[tuple[Element, list[str]]]:
    """Return CellDesigner's XML that stood on other elements of the core, such as a rate law."""
    leftovers = []
    for owner, stored in stash.items():
        texts = stored.get("celldesigner")
        if isinstance(texts, list):
            leftovers.append((owner, [str(text) for text in texts]))
    return leftovers
