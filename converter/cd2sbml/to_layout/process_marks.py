"""The marks on a reaction's line: the process square, and the junction of a branch."""

import cmath
import math

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.pieces import Piece, polygon
from cd2sbml.geometry.process import SQUARE_SIDE, Process
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.stylesheet import (
    CLEAR,
    UNIT_SIZE,
    WHITE,
    StyleSheet,
    group_of,
    open_line,
    plain_style,
    shape_of,
)

# Measured: the radii of the junction's marks, before half of the line's width is added.
DOT_RADIUS = 3.0
OUTER_RING_RADIUS = 5.0
INNER_RING_RADIUS = 2.5
MARK_FONT = 9
# Measured: the mark of a truncation is no letter, but this zigzag from the square's centre.
ZIGZAG_MARK = "N"
ZIGZAG = (-2 + 5j, -2 - 2j, 2 + 2j, 2 - 5j)
# Measured: the mark of an unknown transition is bold.
BOLD_MARK = "?"


def draw_square(
    canvas: Canvas, reaction: Reaction, glyph: Glyph, process: Process, mark: str
) -> None:
    """Draw the process square, turned with its segment, and the mark in it."""
    zigzag = mark == ZIGZAG_MARK
    # Whole degrees let squares share styles. A corner is then off by less than 0.1 px.
    turn = round(math.degrees(cmath.phase(process.heading)))
    turn %= 180 if zigzag else 90
    style = canvas.style(_square_style, turn, reaction.colour, reaction.width, zigzag)
    box = Box.around(process.centre, SQUARE_SIDE, SQUARE_SIDE)
    square = canvas.part(glyph, "square", style, roles.PROCESS, box)
    square.subject = reaction.id
    if mark and not zigzag:
        bold = mark == BOLD_MARK
        canvas.text(square, mark, box, MARK_FONT, roles.SYMBOL, colour=reaction.colour, bold=bold)


def _square_style(sheet: StyleSheet, turn: int, colour: str, width: float, zigzag: bool) -> Shape:
    centre = UNIT_SIZE / 2
    rotation = cmath.rect(1, math.radians(turn))
    if turn % 90:
        corners = (centre + centre * rotation * 1j**quarter for quarter in range(4))
        square = polygon(*corners)
    else:
        square = Piece("rectangle", Box(0, 0, 1, 1))
    shapes = [shape_of(square, UNIT_SIZE, sheet.pen(colour, width, WHITE))]
    if zigzag:
        mark = open_line(*(centre + point * rotation / SQUARE_SIDE for point in ZIGZAG))
        shapes.append(shape_of(mark, UNIT_SIZE, sheet.pen(colour, 1, CLEAR)))
    return group_of(shapes)


def draw_junction(
    canvas: Canvas, reaction: Reaction, glyph: Glyph, centre: complex, kind: str
) -> None:
    """Draw the "dot" or the "ring" in which the arms of a branch meet."""
    colour = reaction.colour
    if kind == "dot":
        style = canvas.style(plain_style, "ellipse", colour, 0, colour)
        diameter = 2 * DOT_RADIUS + reaction.width
    else:
        style = canvas.style(_ring_style, colour, reaction.width)
        diameter = 2 * OUTER_RING_RADIUS + reaction.width
    box = Box.around(centre, diameter, diameter)
    junction = canvas.part(glyph, "junction", style, roles.JUNCTION, box)
    junction.subject = reaction.id


def _ring_style(sheet: StyleSheet, colour: str, width: float) -> Shape:
    outer = 2 * OUTER_RING_RADIUS + width
    inner = 2 * INNER_RING_RADIUS + width
    size = complex(outer, outer)
    pen = sheet.pen(colour, 1, WHITE)
    circles = [Piece("ellipse", Box.around(size / 2, across, across)) for across in (outer, inner)]
    return group_of([shape_of(circle, size, pen) for circle in circles])
