"""Where the parts of a block diagram are, as measured on CellDesigner 4.0.1's pictures.

A part's `kind` is the name of the BlockDiagram's list that holds it. Each part has a handle,
which is the origin of its kind plus its offsets.
"""

from cd2sbml.celldesigner.diagram.blocks import BlockDiagram, BlockPart
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure

# The width and the height of a residue, a site, the degradation and an operator.
PART_SIDE = 16.0
# The kinds that have each offset.
HAS_OFFSET_X = ("residues", "effect_sites", "operators")
HAS_OFFSET_Y = ("external_names", "binding_sites", "effect_sites", "degradations", "operators")
_ROUND = ("residues", "operators")


def origin(diagram: BlockDiagram, kind: str) -> complex:
    """Return the point from which the offsets of one kind of part count."""
    block = diagram.block
    halo = diagram.halo
    residue_top = block.y - PART_SIDE / 2
    site_bottom = block.y + block.h + PART_SIDE / 2
    return {
        "residues": complex(block.centre.real, block.y),
        "external_names": complex(halo.x, (halo.y + residue_top) / 2),
        "binding_sites": complex(block.x, block.centre.imag),
        "effect_sites": complex(block.centre.real, (site_bottom + halo.y + halo.h) / 2),
        "degradations": complex(block.x + block.w, block.centre.imag),
        "operators": block.centre,
    }[kind]


def handle(diagram: BlockDiagram, kind: str, part: BlockPart) -> complex:
    """Return the part's centre or, for an effect site, the bend of its line."""
    return origin(diagram, kind) + complex(part.offset_x or 0, part.offset_y or 0)


def part_box(diagram: BlockDiagram, kind: str, part: BlockPart) -> Box:
    """Return the box of a part. That of an external name is the point where its line starts."""
    centre = handle(diagram, kind, part)
    if kind == "external_names":
        return Box.around(centre, 0, 0)
    if kind == "effect_sites":
        centre = complex(centre.real, diagram.block.y + diagram.block.h)
    return Box.around(centre, PART_SIDE, PART_SIDE)


def part_figure(kind: str, box: Box) -> Figure:
    """Return the outline at which links to a part are cut."""
    return Figure("ellipse" if kind in _ROUND else "box", box)


def link_figure(start: complex, end: complex) -> Figure:
    """Return where links end that point at another link: in its middle."""
    return Figure("box", Box.around((start + end) / 2, 0, 0))


def name_origin(diagram: BlockDiagram, kind: str, part: BlockPart) -> complex:
    """Return the point from which the offset of a part's name counts.

    For a site and for the degradation, that is where the part's line meets the halo.
    """
    point = handle(diagram, kind, part)
    if kind in ("effect_sites", "degradations"):
        return complex(diagram.halo.x + diagram.halo.w, point.imag)
    if kind == "binding_sites":
        return complex(diagram.halo.x, point.imag)
    return point


def title_origin(diagram: BlockDiagram) -> complex:
    """Return the point from which the offset of the protein's name counts."""
    return complex(diagram.block.x + diagram.block.w, diagram.block.y)
