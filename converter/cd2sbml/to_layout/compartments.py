"""Compartments: a tinted band between two lines, and the name."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.celldesigner.diagram.species import Compartment
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.parts import COMPARTMENT_NAME_HEIGHT, close_up_box
from cd2sbml.geometry.pieces import Piece
from cd2sbml.geometry.text import LINE_PITCH, text_width
from cd2sbml.notation import roles
from cd2sbml.notation.rows import CompartmentRow
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import CLEAR, StyleSheet, faded, group_of, shape_of

# Measured: the outer line's corner radius, the opacity of the band, and the size of the name.
CORNER_RADIUS = 20.0
BAND_OPACITY = 0.25
FONT_SIZE = 12
_SINGLE_LINE_WIDTH = 4
# A name that the file does not place ends this far above the inner line.
_NAME_LIFT = 5
_ALL_SIDES = "NESW"


class _Area(NamedTuple):
    """A compartment alias with its shape and its place."""

    alias: CompartmentAlias
    row: CompartmentRow
    box: Box


def draw_compartments(drawing: Drawing) -> None:
    """Draw every compartment alias. The largest is at the back, so that those inside it show."""
    diagram = drawing.scene.diagram
    compartments = {compartment.id: compartment for compartment in diagram.compartments}
    areas = [area for alias in diagram.compartment_aliases if (area := _place(drawing, alias))]
    areas.sort(key=lambda area: area.box.area, reverse=True)
    for depth, area in enumerate(areas, 1):
        glyph = _draw(drawing, area, compartments.get(area.alias.compartment))
        # In Layout the lower `order` is in front, whereas viewers put the higher z in front.
        glyph.order = len(areas) - depth


def _place(drawing: Drawing, alias: CompartmentAlias) -> _Area | None:
    table = drawing.scene.notation.compartments
    row = table.get(alias.shape)
    if row is None:
        row = table["SQUARE"]
        instead = "a square compartment"
        drawing.findings.add(
            "kind-unknown", alias, alias.feature, kind=alias.shape, instead=instead
        )
    if alias.point is not None and len(row.sides) < len(_ALL_SIDES):
        return _Area(alias, row, close_up_box(alias.point, row.sides, drawing.scene.diagram.canvas))
    if alias.bounds is None:
        drawing.findings.add("no-bounds", alias, alias.feature)
        return None
    return _Area(alias, row, alias.bounds)


def _draw(drawing: Drawing, area: _Area, compartment: Compartment | None) -> Glyph:
    alias, row, box = area
    canvas = drawing.canvas
    canvas.begin(alias)
    lines = (alias.colour, alias.thickness, alias.outer_width, alias.inner_width)
    style = canvas.style(_style, row.oval, row.sides, box.size, *lines)
    glyph = canvas.add("compartmentGlyph", roles.GLYPH_PREFIX + alias.id, style, row.role, box)
    alias.host = glyph.id
    if compartment is None:
        drawing.findings.add("alias-of-nothing", alias, alias.feature, target=alias.compartment)
        return glyph
    glyph.subject = compartment.id
    if alias.info_state == "open":
        what = "The compartment's unit of information"
        drawing.findings.add("detail-undrawn", alias, alias.feature, what=what)
    name = compartment.label or compartment.name or compartment.id
    _draw_name(drawing, area, glyph, drawing.decoded(name, alias, alias.feature))
    return glyph


def _draw_name(drawing: Drawing, area: _Area, glyph: Glyph, name: str) -> None:
    alias, _, box = area
    lines = name.split("\n")
    width = max(text_width(line, FONT_SIZE) for line in lines)
    corner = alias.name_point
    if corner is None:
        bottom = box.y + box.h - alias.thickness - _NAME_LIFT
        corner = complex(box.centre.real - width / 2, bottom - COMPARTMENT_NAME_HEIGHT)
    for number, line in enumerate(lines):
        top = corner.imag + number * FONT_SIZE * LINE_PITCH
        line_box = Box(corner.real, top, width, COMPARTMENT_NAME_HEIGHT)
        drawing.canvas.text(glyph, line, line_box, FONT_SIZE, roles.LABEL, "start")


def _style(
    sheet: StyleSheet,
    oval: bool,
    sides: str,
    size: complex,
    colour: str,
    thickness: float,
    outer_width: float,
    inner_width: float,
) -> Shape:
    # The open sides of a close-up lie beyond the canvas.
    overhang = thickness + 2 * CORNER_RADIUS
    north, east, south, west = (0 if side in sides else overhang for side in _ALL_SIDES)
    whole = Box(-west, -north, size.real + west + east, size.imag + north + south)

    def line(inset: float, stroke: str, width: float) -> Shape:
        if oval:
            piece = Piece("ellipse", whole.grown(-inset))
        else:
            piece = Piece("rectangle", whole.grown(-inset), max(CORNER_RADIUS - inset / 2, 0))
        return shape_of(piece, size, sheet.pen(stroke, width, CLEAR))

    if not sheet.notation.look.double_line:
        return group_of([line(0, colour, _SINGLE_LINE_WIDTH)])
    band = line(thickness / 2, faded(colour, BAND_OPACITY), thickness)
    return group_of([line(0, colour, outer_width), line(thickness, colour, inner_width), band])
