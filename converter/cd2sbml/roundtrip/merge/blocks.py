"""Edits to block diagrams, each of which has a layout of its own."""

from cd2sbml.celldesigner.diagram.blocks import PART_LISTS, BlockDiagram, BlockLink, BlockPart
from cd2sbml.findings import At
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import Edits, GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge

_SUBJECT = "block diagram"


def merge_block_diagram(merge: Merge, block: BlockDiagram, edits: Edits) -> None:
    """Carry back what was moved, renamed or deleted. Anything else is left to be reported."""
    pending_before = sum(len(edit.changed) for edit in edits.all())
    block_offset = _merge_frames(block, edits)
    for kind in (*PART_LISTS, "links"):
        for part in list(getattr(block, kind)):
            edit = edits.of(part.host)
            if edit and "deleted" in edit.changed:
                _delete(block, kind, part, edits)
            elif edit and isinstance(part, BlockPart):
                _merge_part(merge, part, edit, edits, block_offset)
    if sum(len(edit.changed) for edit in edits.all()) < pending_before:
        # CellDesigner draws the lines by itself, from the parts that they join.
        for edit in edits.all():
            edit.take("curve")
        merge.list_edit(_SUBJECT, "changed", block.protein, None)
    for glyph in edits.pairing.new_glyphs():
        what = f"The glyph {glyph.id} was added to the block diagram"
        merge.findings.add("edit-not-held", At(block.protein, glyph.line), what=what)


def _merge_frames(block: BlockDiagram, edits: Edits) -> complex:
    """Returns how far the block has moved. The places of the parts are measured from it."""
    offset = 0j
    for edit in edits.all():
        if edit.role == roles.BLOCK and edit.take("place", "size"):
            block.block, offset = edit.box(), edit.offset
        elif edit.role == roles.BLOCK_HALO and edit.take("place", "size"):
            block.halo = edit.box()
    return offset


def _merge_part(
    merge: Merge, part: BlockPart, edit: GlyphEdit, edits: Edits, block_offset: complex
) -> None:
    """Most parts slide along one side of the block, and have only that offset."""
    step = edit.offset - block_offset
    can_move_x = part.offset_x is not None or abs(step.real) < 1
    can_move_y = part.offset_y is not None or abs(step.imag) < 1
    if "place" in edit.changed:
        part.offset_x = None if part.offset_x is None else part.offset_x + step.real
        part.offset_y = None if part.offset_y is None else part.offset_y + step.imag
        if can_move_x and can_move_y:
            edit.take("place")
    for label in edits.owned(edit, roles.LABEL):
        if label.take("text", "deleted"):
            part.name = merge.names.encode(label.text)
        if label.take("place"):
            part.name_offset = (part.name_offset or 0j) + label.offset - edit.offset


def _delete(block: BlockDiagram, kind: str, part: BlockPart | BlockLink, edits: Edits) -> None:
    """Remove a part or a link, and the links that end on it."""
    setattr(block, kind, [other for other in getattr(block, kind) if other is not part])
    if edit := edits.of(part.host):
        edits.discard(edit)
    if kind == "residues":
        for name in block.external_names:
            name.connections = tuple(row for row in name.connections if row[1] != part.id)
    for link in list(block.links):
        if (kind, part.id) in (link.part_at("start"), link.part_at("end")):
            _delete(block, "links", link, edits)
