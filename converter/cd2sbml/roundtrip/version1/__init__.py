"""Read files that have version 1 of the annotation. Nothing writes that version any more.

Version 1 stored only how the source differed from what its own layout read back as. Such a file
therefore depends on the reader, the geometry and the tables of its time. This package has its own
copies of all three, so that no work on today's can alter a stored map. Do not improve them.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import Findings
from cd2sbml.roundtrip.version1.notation import notation_of
from cd2sbml.roundtrip.version1.reading.diagram import read_layout
from cd2sbml.roundtrip.version1.reading.notes import attach_notes
from cd2sbml.roundtrip.version1.restoring import apply_differences
from cd2sbml.roundtrip.version1.terms import implied_terms
from cd2sbml.sbml.annotation import Stored
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import RenderInformation


class StoredFile(NamedTuple):
    """The parts of a file that its Diagram is made from."""

    layout: Layout
    blocks: Sequence[Layout]
    global_renders: Sequence[RenderInformation]
    facts: Facts
    on_core: Mapping[str, Stored]  # the annotation of the core's elements, by their ids
    ids: Ids


class Restored(NamedTuple):
    diagram: Diagram
    shift: complex
    homeless: list[Glyph]  # the glyphs whose notes or annotation no record took
    added_terms: list[tuple[str, int]]  # the ids of elements, with SBO terms to remove


def restore(file: StoredFile, findings: Findings) -> Restored:
    """Read the layout as version 1 did, and lay the stored differences over it."""
    layout = file.layout
    owners: list[Layout | Glyph] = [layout, *file.blocks, *layout.glyphs]
    hints = {**file.on_core, **{one.id: one.stored for one in owners if one.stored is not None}}
    styles = [render.name for render in layout.renders if render.name in ("celldesigner", "sbgn")]
    notation = notation_of(sbgn=styles[:1] == ["sbgn"])
    reading = read_layout(
        layout, file.blocks, file.global_renders, file.facts, hints, notation, file.ids, findings
    )
    diagram = apply_differences(reading.diagram, hints[layout.id], hints)
    added_terms = [
        (element_id, term)
        for element_id, term in implied_terms(diagram, notation)
        if not hints.get(element_id, {}).get("own_term")
    ]
    return Restored(diagram, reading.sheet.shift, attach_notes(reading, diagram), added_terms)
