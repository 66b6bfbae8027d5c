"""The steps that read a Diagram from Layout and Render alone."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.reader import take_stale_annotations
from cd2sbml.findings import At, Findings
from cd2sbml.from_layout.diagram import read_layout
from cd2sbml.from_layout.own.notes import attach_notes
from cd2sbml.notation import tables
from cd2sbml.pipeline.loading import Loaded
from cd2sbml.sbml.annotation import Stash
from cd2sbml.sbml.core import raising
from cd2sbml.sbml.core.facts import Facts, read_facts
from cd2sbml.sbml.core.multi import take_features
from cd2sbml.sbml.core.repair_ids import default_compartment
from cd2sbml.sbml.layout.model import Glyph, Layout


class FromLayout(NamedTuple):
    """What a layout says by itself."""

    diagram: Diagram  # each record's `host` is the id of its glyph
    shift: complex  # how far the layout lies from the Diagram's coordinates
    homeless: list[Glyph]  # the glyphs whose notes or annotation no record took


def prepare_core(loaded: Loaded, layout: Layout, stash: Stash) -> Facts:
    """Give the core the form of Level 3, and return what the mapping layer needs of it."""
    document, layouts, _, findings = loaded
    take_stale_annotations(document.model, findings)
    if not layouts.layouts:
        findings.add("layout-made", At(document.model.get("id")))
    if not layout.ours:
        default_compartment(document)
    if document.level < 3:
        raising.raise_model(document, stash, Findings())
    facts = read_facts(document, take_features(document, findings))
    findings.names |= {key: part.name for key, part in facts.parts().items() if part.name}
    findings.names |= {
        glyph.id: findings.names[glyph.subject]
        for glyph in layout.glyphs
        if glyph.subject in findings.names
    }
    return facts


def read_from_layout(
    loaded: Loaded,
    layout: Layout,
    blocks: list[Layout],
    facts: Facts,
    notation: tables.Notation,
    findings: Findings,
    added: frozenset[str] = frozenset(),
) -> FromLayout:
    """Read the Diagram that a layout and its block diagrams show.

    In a layout of ours, a species, reaction or species reference that has no glyph stays undrawn,
    unless its id is in `added`.
    """
    shared, ids = loaded.layouts.global_renders, loaded.document.ids()
    reading = read_layout(layout, blocks, shared, facts, added, notation, ids, findings)
    diagram = reading.diagram
    diagram.block_diagrams = [block for block in diagram.block_diagrams if block.protein]
    for block in blocks:
        findings.add("block-links-lost", block)
    return FromLayout(diagram, reading.sheet.shift, attach_notes(reading, diagram))
