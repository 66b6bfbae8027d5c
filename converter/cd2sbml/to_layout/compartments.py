"""Compartments: a tinted band between two lines, and the name."""

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.celldesigner.diagram.species import Compartment
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.outlines import Piece
from cd2sbml.geometry.parts import COMPARTMENT_NAME_HEIGHT, close_up_box
from cd2sbml.geometry.text import LINE_PITCH, text_width
from cd2sbml.notation import roles
from cd2sbml.notation.rows import CompartmentRow
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import CLEAR, StyleSheet, faded, group_of, shape_of

# Measured: the outer line's corner radius, and the opacity of the band.
CORNER_RADIUS = 20.0
BAND_OPACITY = 0.25
FONT_SIZE = 12
_SINGLE_LINE_WIDTH = 4


def draw_compartments(drawing: Drawing) -> None:
    diagram, table = drawing.scene.diagram, drawing.scene.notation.compartments
    compartments = {compartment.id: compartment for compartment in diagram.compartments}
    placed = []
    for alias in diagram.compartment_aliases:
        if alias.shape not in table:
            drawing.findings.add(
                "kind-unknown",
                alias,
                alias.feature,
                kind=alias.shape,
                instead="a square compartment",
            )
        row = table.get(alias.shape, table["SQUARE"])
        close_up = alias.point is not None and len(row.sides) < 4
        box = (
            close_up_box(alias.point or 0j, row.sides, diagram.canvas) if close_up else alias.bounds
        )
        if box is None:
            drawing.findings.add("no-bounds", alias, alias.feature)
        else:
            placed.append((alias, row, box))
    # The largest goes at the bottom, so that those inside it show.
    for depth, (alias, row, box) in enumerate(sorted(placed, key=lambda item: -item[2].area)):
        order = len(placed) - 1 - depth
        _draw(drawing, alias, compartments.get(alias.compartment), row, box, order)


def _draw(
    drawing: Drawing,
    alias: CompartmentAlias,
    compartment: Compartment | None,
    row: CompartmentRow,
    box: Box,
    order: int,
) -> None:
    canvas = drawing.canvas
    canvas.begin(alias)
    lines = (alias.colour, alias.thickness, alias.outer_width, alias.inner_width)
    style = canvas.style(_style, row.oval, row.sides, box.size, *lines)
    subject = compartment.id if compartment else None
    glyph = canvas.add(
        "compartmentGlyph",
        roles.GLYPH_PREFIX + alias.id,
        style,
        row.role,
        box=box,
        subject=subject,
        order=order,
    )
    alias.host = glyph.id
    if compartment is None:
        drawing.findings.add("alias-of-nothing", alias, alias.feature, target=alias.compartment)
        return
    if alias.info_state == "open":
        drawing.findings.add("detail-undrawn", alias, alias.feature, what="Its unit of information")
    name = drawing.decoded(
        compartment.label or compartment.name or compartment.id, alias, alias.feature
    )
    width = max(text_width(line, FONT_SIZE) for line in name.split("\n"))
    corner = alias.name_point
    if corner is None:
        corner = complex(
            box.centre.real - width / 2,
            box.y + box.h - alias.thickness - COMPARTMENT_NAME_HEIGHT - 5,
        )
    for number, line in enumerate(name.split("\n")):
        place = Box(
            corner.real,
            corner.imag + number * FONT_SIZE * LINE_PITCH,
            width,
            COMPARTMENT_NAME_HEIGHT,
        )
        canvas.text(glyph, line, place, FONT_SIZE, roles.LABEL, "start")


def _style(
    sheet: StyleSheet,
    oval: bool,
    sides: str,
    size: complex,
    colour: str,
    thickness: float,
    outer: float,
    inner: float,
) -> Shape:
    # The open sides of a close-up lie beyond the canvas.
    north, east, south, west = (
        0 if side in sides else thickness + 2 * CORNER_RADIUS for side in "NESW"
    )
    area = Box(-west, -north, size.real + west + east, size.imag + north + south)

    def line(inset: float, stroke: str, width: float) -> Shape:
        radius = 0 if oval else max(CORNER_RADIUS - inset / 2, 0)
        piece = Piece("ellipse" if oval else "rectangle", area.grown(-inset), radius)
        return shape_of(piece, size, sheet.pen(stroke, width, CLEAR))

    if not sheet.notation.look.double_line:
        return group_of([line(0, colour, _SINGLE_LINE_WIDTH)])
    band = line(thickness / 2, faded(colour, BAND_OPACITY), thickness)
    return group_of([line(0, colour, outer), line(thickness, colour, inner), band])
