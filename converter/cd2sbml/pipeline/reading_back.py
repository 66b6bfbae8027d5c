"""The steps from an SBML file to its Diagram."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.errors import InputError
from cd2sbml.findings import At, Findings
from cd2sbml.from_layout.own.blocks import is_block_diagram
from cd2sbml.notation import tables
from cd2sbml.pipeline import core_edits
from cd2sbml.pipeline.layout_reading import prepare_core, read_from_layout
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.settings import Settings
from cd2sbml.sbml import annotation
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Glyph, Layout, Layouts
from cd2sbml.vocabulary import MAIN_LAYOUT_NAME


class ReadBack(NamedTuple):
    """The Diagram of an SBML file, with what the later steps need to know about it."""

    diagram: Diagram
    facts: Facts
    notation: tables.Notation
    stash: Stash
    restored: bool  # whether our annotation was there, so that the Diagram is CellDesigner's own
    shift: complex  # how far the layout lies from the Diagram's coordinates
    homeless: list[Glyph]  # the glyphs whose notes or annotation no record took
    other_layouts: list[Layout]  # the layouts that are no part of the Diagram


def choose_layout(layouts: Layouts, wanted: str | None) -> Layout | None:
    if wanted is None:
        return next((layout for layout in layouts.layouts if not is_block_diagram(layout)), None)
    for layout in layouts.layouts:
        if layout.id == wanted:
            return layout
    known = ", ".join(layout.id for layout in layouts.layouts) or "none"
    raise InputError(f'there is no layout "{wanted}"; the file has {known}')


def style_of(layout: Layout) -> str:
    named = (render.name for render in layout.renders)
    return next((name for name in named if name in tables.STYLES), tables.STYLES[0])


def map_backward(loaded: Loaded, settings: Settings) -> ReadBack:
    """Read the Diagram. This leaves the document's core in the form of Level 3."""
    stash = Stash.take_from(loaded.document)
    layout = choose_layout(loaded.layouts, settings.layout) or Layout("")
    if layout.stored is not None:
        read_back = _read_version_1(loaded, layout, stash)
    else:
        read_back = _merge(loaded, settings, stash) or _read_alone(loaded, layout, settings, stash)
    _count(read_back.diagram, loaded.document, loaded.layouts, loaded.findings)
    return read_back


def _merge(loaded: Loaded, settings: Settings, stash: Stash) -> ReadBack | None:
    """Merge the file's edits into its annotation. Returns None if the annotation cannot be used."""
    if annotation.VERSION not in stash.versions.values():
        return None
    # Building the annotation's schema takes time, which other files need not spend.
    from cd2sbml.pipeline.merging import merge_annotated

    wanted = choose_layout(loaded.layouts, settings.layout) if settings.layout else None
    merged = merge_annotated(loaded, stash, wanted, settings.mappings)
    if merged is None:
        return None
    merge, used_layouts = merged
    others = _other_layouts(loaded.layouts, used_layouts)
    shift = merge.original.map.shift
    return ReadBack(
        merge.diagram, merge.facts, merge.notation, stash, True, shift, merge.homeless, others
    )


def _read_alone(loaded: Loaded, layout: Layout, settings: Settings, stash: Stash) -> ReadBack:
    """Read the Diagram from Layout and Render alone."""
    if stash or layout.ours or layout.name == MAIN_LAYOUT_NAME:
        loaded.findings.add("annotation-missing", At(loaded.document.model.get("id")))
    facts = prepare_core(loaded, layout, stash)
    blocks = _block_layouts(loaded.layouts, layout)
    notation = settings.mappings or tables.shipped(style_of(layout))
    read = read_from_layout(loaded, layout, blocks, facts, notation, loaded.findings)
    others = _other_layouts(loaded.layouts, [layout, *blocks])
    return ReadBack(read.diagram, facts, notation, stash, False, read.shift, read.homeless, others)


def _read_version_1(loaded: Loaded, layout: Layout, stash: Stash) -> ReadBack:
    from cd2sbml.roundtrip import version1

    document, layouts, _, findings = loaded
    facts = prepare_core(loaded, layout, stash)
    blocks = list(filter(version1.is_block_diagram, _other_layouts(layouts, [layout])))
    elements = document.by_id()
    stored = {key: stash[element] for key, element in elements.items() if element in stash}
    file = version1.StoredFile(
        layout, blocks, layouts.global_renders, facts, stored, document.ids()
    )
    restored = version1.restore(file, findings)
    core_edits.remove_added_terms(elements, restored.added_terms)
    notation = tables.shipped(style_of(layout))
    others = _other_layouts(layouts, [layout, *blocks])
    return ReadBack(
        restored.diagram, facts, notation, stash, True, restored.shift, restored.homeless, others
    )


def _block_layouts(layouts: Layouts, main: Layout) -> list[Layout]:
    if not main.ours:
        return []
    return [other for other in layouts.layouts if other is not main and is_block_diagram(other)]


def _other_layouts(layouts: Layouts, used: list[Layout]) -> list[Layout]:
    taken = set(map(id, used))
    return [other for other in layouts.layouts if id(other) not in taken]


def _count(diagram: Diagram, document: Document, layouts: Layouts, findings: Findings) -> None:
    for record in diagram.records():
        findings.count(record.feature)
    findings.count_members(member.id for member in diagram.included)
    findings.count("links", sum(len(reaction.participants) for reaction in diagram.reactions))
    findings.count("mathematics", document.count_formulas())
    findings.count("layouts", len(layouts.layouts))
