"""The steps from an SBML file to its Diagram."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.errors import InputError
from cd2sbml.findings import Findings
from cd2sbml.from_layout.blocks import is_block_diagram
from cd2sbml.notation import tables
from cd2sbml.pipeline.layout_reading import prepare_core, read_from_layout
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.pipeline.settings import Settings
from cd2sbml.roundtrip.version1.reading import diagram as version1_diagram
from cd2sbml.roundtrip.version1.reading import notes as version1_notes
from cd2sbml.roundtrip.version1.restoring import restore
from cd2sbml.sbml import annotation
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.document import Document
from cd2sbml.sbml.layout.model import Glyph, Layout, Layouts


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
    document, layouts, _, findings = loaded
    stash = Stash.take_from(document)
    layout = choose_layout(layouts, settings.layout) or Layout("")
    facts = prepare_core(loaded, layout, stash)
    blocks = [
        other
        for other in layouts.layouts
        if layout.ours and other is not layout and is_block_diagram(other)
    ]
    notation = tables.shipped(style_of(layout))
    if layout.stored is not None:
        hints = _hints(document, stash, [layout, *blocks])
        reading = version1_diagram.read_layout(
            layout, blocks, layouts.global_renders, facts, hints, notation, document.ids(), findings
        )
        diagram = restore(reading.diagram, hints[layout.id], hints)
        shift, homeless = reading.sheet.shift, version1_notes.attach_notes(reading, diagram)
    else:
        notation = settings.mappings or notation
        diagram, shift, homeless = read_from_layout(
            loaded, layout, blocks, facts, notation, findings
        )
    _count(diagram, document, layouts, findings)
    taken = {id(used) for used in (layout, *blocks)}
    others = [other for other in layouts.layouts if id(other) not in taken]
    restored = layout.stored is not None
    return ReadBack(diagram, facts, notation, stash, restored, shift, homeless, others)


def _hints(document: Document, stash: Stash, layouts: list[Layout]) -> dict[str, annotation.Stored]:
    hints = {key: stash[element] for key, element in document.by_id().items() if element in stash}
    owners: list[Layout | Glyph] = [*layouts, *layouts[0].glyphs]
    return hints | {owner.id: owner.stored for owner in owners if owner.stored is not None}


def _count(diagram: Diagram, document: Document, layouts: Layouts, findings: Findings) -> None:
    for record in diagram.records():
        findings.count(record.feature)
    findings.count_members(member.id for member in diagram.included)
    findings.count("links", sum(len(reaction.participants) for reaction in diagram.reactions))
    findings.count("mathematics", document.count_formulas())
    findings.count("layouts", len(layouts.layouts))
