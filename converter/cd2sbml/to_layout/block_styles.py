"""The shapes in a block diagram, as measured on CellDesigner 4.0.1's pictures.

Each function is a recipe for `StyleSheet.style`. Points are shares of the glyph's box.
"""

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.pieces import Piece, polygon
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.stylesheet import (
    BLACK,
    CLEAR,
    UNIT_SIZE,
    WHITE,
    StyleSheet,
    group_of,
    open_line,
    plain_style,
    shape_of,
    unseen_style,
)

BLOCK_RADIUS = 4.0
HALO_DOTS = (1, 4)
MAYBE_GREY = "ffc0c0c0"
_CENTRE = UNIT_SIZE / 2
_CIRCLE = Piece("ellipse", Box(0, 0, 1, 1))
# These symbols of blocks.toml are drawn with lines, and are not written as text.
DRAWN_SYMBOLS = {
    "|": open_line(0.5 + 0j, 0.5 + 1j),
    "⎍": open_line(0.07 + 0.7j, 0.5 + 0.7j, 0.5 + 0.3j, 0.93 + 0.3j),
    "○": Piece("ellipse", Box.around(_CENTRE, 0.4, 0.4)),
}


def block(sheet: StyleSheet) -> Shape:
    return plain_style(sheet, "rectangle", radius=BLOCK_RADIUS)


def halo(sheet: StyleSheet) -> Shape:
    return plain_style(sheet, "rectangle", BLACK, 1, CLEAR, HALO_DOTS)


def part(sheet: StyleSheet, kind: str, symbol: str) -> Shape:
    """Return the shape of a part, by the name of its list."""
    if kind == "external_names":
        return unseen_style(sheet)
    if kind == "binding_sites":
        return plain_style(sheet, "rectangle")
    if kind == "effect_sites":
        return plain_style(sheet, "rectangle", fill=BLACK)
    if kind == "degradations":
        return _filled(sheet, BLACK, polygon(0j, 1 + 0.5j, 1j))
    if symbol in DRAWN_SYMBOLS:
        return _filled(sheet, WHITE, _CIRCLE, DRAWN_SYMBOLS[symbol])
    return _filled(sheet, WHITE, _CIRCLE)


def connection(sheet: StyleSheet, effect: str) -> Shape:
    """Return the mark of what an external name does to a residue."""
    if effect == "inhibition":
        return _filled(sheet, CLEAR, open_line(0j, 1 + 1j), open_line(1j, 1 + 0j))
    if effect == "activation":
        return _filled(sheet, BLACK, _CIRCLE)
    return _filled(sheet, MAYBE_GREY, _CIRCLE)


def degraded(sheet: StyleSheet) -> Shape:
    """Return a circle with a steep slash. In a box of 22 px, the circle is 14 px wide."""
    circle = Piece("ellipse", Box.around(_CENTRE, 14 / 22, 14 / 22))
    slash = open_line(14 / 22 + 0j, 8 / 22 + 1j)
    return _filled(sheet, WHITE, circle, slash)


def _filled(sheet: StyleSheet, fill: str, *pieces: Piece) -> Shape:
    pen = sheet.pen(BLACK, 1, fill)
    return group_of([shape_of(piece, UNIT_SIZE, pen) for piece in pieces])
