"""The steps of the merge, in their order."""

import math
from collections.abc import Mapping, Sequence

from cd2sbml.celldesigner.diagram.reactions import Participant
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import At
from cd2sbml.roundtrip import integrity
from cd2sbml.roundtrip.edits import Edits
from cd2sbml.roundtrip.merge import aliases, homes
from cd2sbml.roundtrip.merge.blocks import merge_block_diagram
from cd2sbml.roundtrip.merge.compartments import merge_compartments
from cd2sbml.roundtrip.merge.context import Merge
from cd2sbml.roundtrip.merge.layers import merge_layers
from cd2sbml.roundtrip.merge.names import NewNames
from cd2sbml.roundtrip.merge.notes import Copy, merge_notes
from cd2sbml.roundtrip.merge.parts import merge_parts
from cd2sbml.roundtrip.merge.reactions import ReactionMerge
from cd2sbml.roundtrip.merge.rereading import LayoutReader, reread
from cd2sbml.roundtrip.merge.sites import merge_sites
from cd2sbml.roundtrip.merge.species import merge_species
from cd2sbml.roundtrip.unheld import report_unheld

_MARGIN = 20


def merge_edits(
    merge: Merge,
    block_edits: Sequence[Edits | None],
    note_copies: Mapping[str, Copy],
    read_layout: LayoutReader,
) -> None:
    """Change `merge.diagram` to match today's file.

    `block_edits` has an item for each block diagram, which is None if its layout was deleted.
    """
    extent_before = integrity.far_corner(merge.diagram)
    new_names = NewNames(merge)
    reactions = ReactionMerge(merge, new_names)
    _list_changes_of_the_core(merge)
    merge_compartments(merge, new_names)
    aliases.delete_aliases(merge)
    merge_notes(merge, note_copies)
    aliases.merge_aliases(merge)
    merge_sites(merge)
    merge_parts(merge)
    merge_species(merge, new_names)
    homes.merge_compartment_of_species(merge)
    homes.merge_membership(merge)
    merge_layers(merge)
    _merge_block_diagrams(merge, block_edits)
    reread(merge, reactions.merge_all(), read_layout)
    integrity.restore_integrity(merge)
    _name_participants(merge)
    _merge_canvas(merge)
    _grow_canvas(merge.diagram, extent_before)
    report_unheld(merge.edits, merge.original.subjects, merge.findings)


def _list_changes_of_the_core(merge: Merge) -> None:
    original = merge.original
    for element_id in original.deleted:
        merge.list_edit(original.kinds[element_id], "deleted", element_id, None)
    for old_id, new_id in original.renamed.items():
        merge.list_edit(original.kinds[old_id], "given a new id", new_id, None)
    for old_id, new_id in original.displaced.items():
        what, why = f'id "{old_id}" of this member', "was given to a new element of the model"
        merge.findings.add("id-repaired", At(new_id), what=what, why=why, new=new_id)
    for element_id in sorted(original.stripped):
        merge.findings.add("entry-missing", At(element_id), kind=original.kinds[element_id])


def _merge_block_diagrams(merge: Merge, block_edits: Sequence[Edits | None]) -> None:
    surviving = []
    for block, edits in zip(merge.diagram.block_diagrams, block_edits, strict=True):
        if edits is None:
            merge.list_edit("block diagram", "deleted", block.protein, None)
            continue
        merge_block_diagram(merge, block, edits)
        subjects = {edit.before.id: block.protein for edit in edits.all()}
        report_unheld(edits, subjects, merge.findings)
        surviving.append(block)
    merge.diagram.block_diagrams = surviving


def _name_participants(merge: Merge) -> None:
    """Give each reaction the species references that the core has now."""
    for reaction in merge.diagram.reactions:
        part = merge.facts.reactions[reaction.id]
        reaction.line, reaction.reversible = part.line, part.reversible
        reaction.participants = [
            Participant(reference.side, reference.species, reference.id)
            for reference in part.references
        ]


def _merge_canvas(merge: Merge) -> None:
    """Follow a resized layout. A program that renames the glyphs may also measure it anew."""
    step = merge.edits.layout.size - merge.original.layouts[0].size
    if merge.edits.pairing.ids_survived and merge.edits.layout.size and abs(step) > 1:
        size = merge.edits.layout.size - merge.original.map.shift
        merge.diagram.canvas = complex(math.ceil(size.real), math.ceil(size.imag))
        merge.list_edit("canvas", "resized", merge.edits.layout.id, None)


def _grow_canvas(diagram: Diagram, extent_before: complex) -> None:
    """Make room for what was moved or added beyond the canvas."""
    extent = integrity.far_corner(diagram)

    def side(canvas: float, before: float, now: float) -> float:
        return math.ceil(now) + _MARGIN if now > max(canvas, before) else canvas

    diagram.canvas = complex(
        side(diagram.canvas.real, extent_before.real, extent.real),
        side(diagram.canvas.imag, extent_before.imag, extent.imag),
    )
