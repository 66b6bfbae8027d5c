"""Read a block diagram from the layout that was drawn for it."""

from cd2sbml.celldesigner.diagram.blocks import BlockDiagram, BlockPart
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.names import encode_name
from cd2sbml.roundtrip.version1.notation import Notation
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.sheet import Sheet
from cd2sbml.sbml.layout.model import Glyph, Layout

# Each kind of part is called by its list in the BlockDiagram.
_HAS_OFFSET_X = ("residues", "effect_sites", "operators")
_HAS_OFFSET_Y = ("external_names", "binding_sites", "effect_sites", "degradations", "operators")


def is_block_diagram(layout: Layout) -> bool:
    return layout.ours and any(glyph.object_role == roles.BLOCK for glyph in layout.glyphs)


def read_block_diagram(sheet: Sheet, notation: Notation) -> BlockDiagram:
    """Read the places, names and symbols. The links are in the annotation alone."""
    diagram = BlockDiagram(host=sheet.id, canvas=sheet.size)
    for glyph in sheet.glyphs:
        if glyph.box and glyph.object_role == roles.BLOCK_HALO:
            diagram.halo = glyph.box
        elif glyph.box and glyph.object_role == roles.BLOCK:
            diagram.block = glyph.box
            diagram.protein = sheet.id.removeprefix("block_")
            labels = sheet.labels(glyph)
            if labels and labels[0].box:
                diagram.name_offset = labels[0].box.corner - glyph.box.centre
    symbols = {"residues": notation.state_by_symbol, "operators": notation.operator_by_symbol}
    for glyph in sheet.glyphs:
        kind = roles.BLOCK_LISTS.get(glyph.object_role or "")
        if kind and glyph.box:
            part = _read_part(sheet, diagram, kind, glyph, glyph.box)
            part.type = symbols.get(kind, {}).get(sheet.symbol(glyph))
            getattr(diagram, kind).append(part)
    return diagram


def _read_part(sheet: Sheet, diagram: BlockDiagram, kind: str, glyph: Glyph, box: Box) -> BlockPart:
    part = BlockPart(id=glyph.id.rpartition("_")[2], host=glyph.id)
    handle = box.centre
    curves = [line.curve for line in sheet.parts(glyph) if line.curve]
    if kind == "effect_sites" and curves:
        # The offsets of an effect site are those of the bend in its line.
        handle = complex(handle.real, curves[0][0].end.imag)
    offset = handle - _origin(diagram, kind)
    if kind in _HAS_OFFSET_X:
        part.offset_x = round(offset.real, 3)
    if kind in _HAS_OFFSET_Y:
        part.offset_y = round(offset.imag, 3)
    labels = sheet.labels(glyph)
    if labels and labels[0].box:
        part.name = encode_name(labels[0].text or "")
        part.name_offset = labels[0].box.centre - _name_origin(diagram, kind, part)
    return part


def _origin(diagram: BlockDiagram, kind: str) -> complex:
    """Return the point from which the offsets of one kind of part count."""
    block = diagram.block
    halo = diagram.halo
    return {
        "residues": complex(block.centre.real, block.y),
        "external_names": complex(halo.x, (halo.y + block.y) / 2),
        "binding_sites": complex(block.x, block.centre.imag),
        "effect_sites": complex(block.centre.real, (block.far_corner + halo.far_corner).imag / 2),
        "degradations": complex(block.far_corner.real, block.centre.imag),
        "operators": block.centre,
    }[kind]


def _name_origin(diagram: BlockDiagram, kind: str, part: BlockPart) -> complex:
    """Return where a part's line meets the halo, or the part's centre if it has no line."""
    handle = _origin(diagram, kind) + complex(part.offset_x or 0, part.offset_y or 0)
    if kind in ("effect_sites", "degradations"):
        return complex(diagram.halo.far_corner.real, handle.imag)
    if kind == "binding_sites":
        return complex(diagram.halo.x, handle.imag)
    return handle
