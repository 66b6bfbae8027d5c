"""A block diagram, from the layout that we drew for it."""

from cd2sbml.celldesigner import block_places as places
from cd2sbml.celldesigner.diagram.blocks import BlockDiagram, BlockPart
from cd2sbml.from_layout.context import Reading
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.sheet import Sheet

_KINDS = {role: kind for kind, role in roles.BLOCK_PARTS.items()}


def is_block_diagram(layout: Layout) -> bool:
    return layout.ours and any(glyph.object_role == roles.BLOCK for glyph in layout.glyphs)


def read_block_diagram(reading: Reading, sheet: Sheet) -> BlockDiagram:
    """Places, names and symbols. What each link joins is in the annotation alone."""
    diagram = BlockDiagram(host=sheet.layout.id, canvas=sheet.size)
    for glyph in sheet.glyphs:
        if glyph.box and glyph.object_role == roles.BLOCK_HALO:
            diagram.halo = glyph.box
        elif glyph.box and glyph.object_role == roles.BLOCK:
            diagram.block = glyph.box
            title = (sheet.label(glyph) or "").split()
            named = (
                p.id
                for p in reading.diagram.proteins
                if reading.names.decode(p.name).split() == title
            )
            diagram.protein = (
                sheet.layout.id.removeprefix("block_") if reading.hints else next(named, "")
            )
            if (labels := sheet.labels(glyph)) and labels[0].box:
                diagram.name_offset = labels[0].box.corner - glyph.box.centre
    for glyph in sheet.glyphs:
        if glyph.box and (kind := _KINDS.get(glyph.object_role or "")):
            getattr(diagram, kind).append(_part(reading, sheet, diagram, kind, glyph, glyph.box))
    return diagram


def _part(
    reading: Reading, sheet: Sheet, diagram: BlockDiagram, kind: str, glyph: Glyph, box: Box
) -> BlockPart:
    part = BlockPart(id=glyph.id.rpartition("_")[2], host=glyph.id)
    handle = box.centre
    lines = [line for line in sheet.parts.get(glyph.id, ()) if line.curve]
    if kind == "effect_sites" and lines:
        handle = complex(handle.real, lines[0].curve[0].end.imag)
    offset = handle - places.origin(diagram, kind)
    part.offset_x = round(offset.real, 3) if kind in places.HAS_OFFSET_X else None
    part.offset_y = round(offset.imag, 3) if kind in places.HAS_OFFSET_Y else None
    if (labels := sheet.labels(glyph)) and labels[0].box:
        part.name = reading.names.encode(labels[0].text or "")
        part.name_offset = labels[0].box.centre - places.outer_end(diagram, kind, part)
    symbols = {"residues": reading.notation.states, "operators": reading.notation.operators}.get(
        kind, {}
    )
    part.type = next((key for key, text in symbols.items() if text == sheet.symbol(glyph)), None)
    return part
