"""Where the parts of a block diagram are. Each has a handle: its origin plus its offsets."""

from cd2sbml.celldesigner.diagram.blocks import BlockDiagram, BlockPart

# Which offsets each kind of part has.
HAS_OFFSET_X = ("residues", "effect_sites", "operators")
HAS_OFFSET_Y = ("external_names", "binding_sites", "effect_sites", "degradations", "operators")


def origin(diagram: BlockDiagram, kind: str) -> complex:
    block, halo = diagram.block, diagram.halo
    return {
        "residues": complex(block.centre.real, block.y),
        "external_names": complex(halo.x, (halo.y + block.y) / 2),
        "binding_sites": complex(block.x, block.centre.imag),
        "effect_sites": complex(block.centre.real, (block.far_corner + halo.far_corner).imag / 2),
        "degradations": complex(block.far_corner.real, block.centre.imag),
        "operators": block.centre,
    }[kind]


def handle(diagram: BlockDiagram, kind: str, part: BlockPart) -> complex:
    """The part's centre; for an effect site, the bend of its line."""
    return origin(diagram, kind) + complex(part.offset_x or 0, part.offset_y or 0)


def centre(diagram: BlockDiagram, kind: str, part: BlockPart) -> complex:
    point = handle(diagram, kind, part)
    return complex(point.real, diagram.block.far_corner.imag) if kind == "effect_sites" else point


def outer_end(diagram: BlockDiagram, kind: str, part: BlockPart) -> complex:
    """Where the part's line meets the halo. Its name is offset from here."""
    point = handle(diagram, kind, part)
    if kind in ("effect_sites", "degradations"):
        return complex(diagram.halo.far_corner.real, point.imag)
    return complex(diagram.halo.x, point.imag) if kind == "binding_sites" else point
