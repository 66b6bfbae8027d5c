"""State variables, units of information and clone markers."""

import cmath
import math
from collections.abc import Sequence

from cd2sbml.celldesigner.sbgn_places import UNIT_FONT, CloneMarker, PlacedUnit
from cd2sbml.celldesigner.sbgn_terms import AuxiliaryUnit
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.outlines import outline
from cd2sbml.geometry.pieces import Piece, polygon
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.stylesheet import BLACK, CLEAR, WHITE, StyleSheet, group_of, shape_of

_CLONE_COLOUR = "ff606060"
_STEPS_IN_A_CORNER = 8


def draw_unit(canvas: Canvas, owner: Glyph, placed: PlacedUnit) -> None:
    """Draw a state variable as a stadium, or a unit of information as a rectangle."""
    unit, box = placed
    radius = box.h / 2 if unit.is_state else 0
    part = canvas.part(owner, _id_suffix(unit), canvas.style(_unit_style, radius), unit.role, box)
    canvas.text(part, unit.text, box, UNIT_FONT, _text_role(unit))


def draw_clone_marker(canvas: Canvas, owner: Glyph, figure: Figure, marker: CloneMarker) -> None:
    """Shade the foot of a species."""
    style = canvas.style(_clone_style, figure.shape, figure.front.size, marker.box.h)
    part = canvas.part(owner, "clone", style, roles.DECORATION, marker.box)
    canvas.text(
        part, marker.text, marker.text_box, marker.font_size, roles.DECORATION, colour=WHITE
    )


def _id_suffix(unit: AuxiliaryUnit) -> str:
    """The way back takes the id of a residue or a region from the end of its glyph's id."""
    if unit.site is None:
        return "state" if unit.is_state else "info"
    if unit.role == roles.BINDING_REGION:
        return f"region_{unit.site.id}"
    return unit.site.id


def _text_role(unit: AuxiliaryUnit) -> str:
    """Return the role that tells the way back whether the text is the name of a region."""
    if unit.site is None or unit.is_state:
        return roles.SYMBOL
    return roles.LABEL if unit.site.name else roles.DECORATION


def _unit_style(sheet: StyleSheet, radius: float) -> Shape:
    piece = Piece("rectangle", Box(0, 0, 1, 1), radius)
    return group_of([shape_of(piece, 1 + 1j, sheet.pen(BLACK, 1, WHITE))])


def _clone_style(sheet: StyleSheet, shape: str, size: complex, height: float) -> Shape:
    top = size.imag - height
    rim = _corners(outline(shape, size.real, size.imag).rim)
    foot = polygon(*_below(rim, top))
    pen = sheet.pen(CLEAR, 0, _CLONE_COLOUR)
    return group_of([shape_of(foot, complex(size.real, height), pen, -1j * top)])


def _corners(piece: Piece) -> Sequence[complex]:
    """Return a piece as a polygon, with its curves flattened."""
    if piece.kind == "polygon":
        return piece.points
    box = piece.box
    if piece.kind == "ellipse":
        radius_x, radius_y = box.w / 2, box.h / 2
    else:
        radius_x = radius_y = min(piece.radius, box.w / 2, box.h / 2)
    points = []
    for quarter, (right, down) in enumerate([(1, 1), (-1, 1), (-1, -1), (1, -1)]):
        pivot = box.centre + complex(right * (box.w / 2 - radius_x), down * (box.h / 2 - radius_y))
        for step in range(_STEPS_IN_A_CORNER + 1):
            turn = cmath.rect(1, math.pi / 2 * (quarter + step / _STEPS_IN_A_CORNER))
            points.append(pivot + complex(radius_x * turn.real, radius_y * turn.imag))
    return points


def _below(points: Sequence[complex], top: float) -> list[complex]:
    """Return the part of a polygon that lies below a horizontal line."""
    kept = []
    for start, end in zip(points, [*points[1:], points[0]], strict=True):
        if start.imag >= top:
            kept.append(start)
        if (start.imag >= top) != (end.imag >= top):
            share = (top - start.imag) / (end.imag - start.imag)
            kept.append(start + (end - start) * share)
    # A small circle in a tall box does not reach down to the line.
    return kept or [complex(0, top)] * 3
