"""The body of a species, and the dashed halo of an active one."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.scene import Identity
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import HALO_DISTANCE, Figure, copy_offsets, front_box
from cd2sbml.geometry.lines import offset_polygon
from cd2sbml.geometry.outlines import octagon, outline
from cd2sbml.geometry.pieces import Piece
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape, Style
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.stylesheet import (
    BLACK,
    CLEAR,
    WHITE,
    StyleSheet,
    group_of,
    shape_of,
    unseen_style,
)

# Measured: the dashes of a halo, and of a hypothetical species.
HALO_DASHES = (4, 2)
HYPOTHETICAL_DASHES = (6, 3)
# A white band between a species and its halo hides the lines behind them.
HALO_BAND_DISTANCE = 1.75
HALO_BAND_WIDTH = 2.5
# Measured: a complex in brief view has a dotted line inside its border.
LINING_DISTANCE = 4.0
LINING_DASHES = (2, 4)


def body_style(
    sheet: StyleSheet, alias: Alias, figure: Figure, identity: Identity, variant: str
) -> Style:
    """Return a style for the glyph of one alias, which no other glyph shares."""
    if variant == roles.BORDERLESS:
        return sheet.own_style(unseen_style)
    brief = variant == roles.BRIEF
    paint = (alias.colour, alias.line_width, alias.scheme)
    if brief and alias.brief_colour and alias.brief_line_width is not None:
        paint = (alias.brief_colour, alias.brief_line_width, alias.brief_scheme)
    form = (figure.shape, figure.box.size, figure.copies)
    hypothetical = bool(identity.species.hypothetical)
    return sheet.own_style(_body, identity.kind, form, paint, hypothetical, brief)


def _body(
    sheet: StyleSheet,
    kind: str,
    form: tuple[str, complex, int],
    paint: tuple[str, float, str],
    hypothetical: bool,
    brief: bool,
) -> Shape:
    shape, size, copies = form
    colour, line_width, scheme = paint
    stroke = BLACK if sheet.notation.species[kind].border else CLEAR
    dashes = HYPOTHETICAL_DASHES if hypothetical else ()
    pen = sheet.pen(stroke, line_width, colour, dashes, scheme)
    box = Box(0, 0, size.real, size.imag)
    front = front_box(box, copies)
    shapes = [
        shape_of(piece, size, pen, offset)
        for offset in copy_offsets(box, copies, sheet.notation.look.most_copies)
        for piece in outline(shape, front.w, front.h).pieces
    ]
    if brief:
        lining = octagon(front.grown(-LINING_DISTANCE), 1)
        shapes.append(shape_of(lining, size, sheet.pen(BLACK, 1, CLEAR, LINING_DASHES)))
    return group_of(shapes)


def draw_halo(canvas: Canvas, owner_id: str, figure: Figure) -> Glyph:
    """Draw the halo of an active species. The species itself comes later, above it."""
    style = canvas.style(_halo, figure.shape, figure.box.size, figure.copies)
    box = figure.box.grown(HALO_DISTANCE)
    return canvas.add("generalGlyph", f"{owner_id}_active", style, roles.ACTIVE, box)


def _halo(sheet: StyleSheet, shape: str, size: complex, copies: int) -> Shape:
    box = Box(HALO_DISTANCE, HALO_DISTANCE, size.real, size.imag)
    halo_size = box.grown(HALO_DISTANCE).size
    front = front_box(box, copies)
    rim = outline(shape, front.w, front.h).rim
    rings = [
        (_grown(rim, HALO_DISTANCE), sheet.pen(BLACK, 1, CLEAR, HALO_DASHES)),
        (_grown(rim, HALO_BAND_DISTANCE), sheet.pen(WHITE, HALO_BAND_WIDTH, CLEAR)),
    ]
    offsets = copy_offsets(box, copies, sheet.notation.look.most_copies)
    shapes = [
        shape_of(ring, halo_size, pen, front.corner + offset)
        for ring, pen in rings
        for offset in offsets
    ]
    return group_of(shapes)


def _grown(piece: Piece, by: float) -> Piece:
    if piece.kind == "polygon":
        return piece._replace(points=offset_polygon(piece.points, by))
    radius = piece.radius + by if piece.radius else 0
    return piece._replace(box=piece.box.grown(by), radius=radius)
