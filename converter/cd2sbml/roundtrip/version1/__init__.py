"""Read files that have version 1 of the annotation. Nothing writes that version any more.

Version 1 stored only how the source differed from what its own layout read back as. Such a file
therefore depends on the reader, the styles, the geometry and the tables of its time. This package
has its own copies of them, so that no work on today's can alter a stored map. What they give must
not change, not even for the better.

The annotation holds two things. `reading/` uses its hints to read the layout, and `restoring.py`
lays its differences over the result.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import Findings
from cd2sbml.roundtrip.version1.notation import notation_of
from cd2sbml.roundtrip.version1.reading.blocks import is_block_diagram
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.diagram import read_diagram
from cd2sbml.roundtrip.version1.reading.notes import attach_notes
from cd2sbml.roundtrip.version1.reading.sheet import Sheet
from cd2sbml.roundtrip.version1.restoring import apply_differences
from cd2sbml.roundtrip.version1.terms import implied_terms
from cd2sbml.sbml.annotation import Stored
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import RenderInformation

__all__ = ["Restored", "StoredFile", "is_block_diagram", "restore"]


class StoredFile(NamedTuple):
    """The parts of a file that its Diagram is made from."""

    layout: Layout
    blocks: Sequence[Layout]  # the layouts for which `is_block_diagram` holds
    global_renders: Sequence[RenderInformation]
    facts: Facts  # gains the species that the Diagram needs and the core lacks
    on_core: Mapping[str, Stored]  # the annotation of the core's elements, by their ids
    ids: Ids


class Restored(NamedTuple):
    """The Diagram of a file, with what the later steps need to know about it."""

    diagram: Diagram
    shift: complex  # how far the layout lies from the Diagram's coordinates
    homeless: list[Glyph]  # the glyphs whose notes or annotation no record took
    added_terms: list[tuple[str, int]]  # the ids of elements, with SBO terms to remove


def restore(file: StoredFile, findings: Findings) -> Restored:
    """Read the layout as version 1 did, and lay the stored differences over it."""
    stored = _stored_by_id(file)
    on_layout = stored[file.layout.id]
    shift = _shift(on_layout)
    state = ReadingState(
        sheet=Sheet(file.layout, file.global_renders, shift),
        facts=file.facts,
        notation=notation_of(file.layout),
        stored=stored,
        ids=file.ids,
        findings=findings,
    )
    read_diagram(state, [Sheet(block, file.global_renders) for block in file.blocks])
    diagram = apply_differences(state.diagram, on_layout, stored)
    added_terms = [
        (element_id, term)
        for element_id, term in implied_terms(diagram, state.notation)
        if not state.hint(element_id, "own_term")
    ]
    return Restored(diagram, shift, attach_notes(state, diagram), added_terms)


def _stored_by_id(file: StoredFile) -> dict[str, Stored]:
    owners: list[Layout | Glyph] = [file.layout, *file.blocks, *file.layout.glyphs]
    on_layouts = {owner.id: owner.stored for owner in owners if owner.stored is not None}
    return {**file.on_core, **on_layouts}


def _shift(on_layout: Stored) -> complex:
    """Return how far the layout was moved so as to have no negative coordinates."""
    stated = on_layout.get("shift")
    if isinstance(stated, list) and [type(number) for number in stated] == [int, int]:
        return complex(*stated)
    return 0j
