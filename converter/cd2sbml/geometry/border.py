"""Places on a species' border, by angle: residues, states and units of information."""

import cmath
import math

from cd2sbml.geometry.box import Box


def border_point(box: Box, angle: float) -> complex:
    """The angle turns anticlockwise on a square stretched to the box, so 45° is the corner."""
    x, y = math.cos(angle), -math.sin(angle)
    reach = max(abs(x), abs(y))
    return box.centre + complex(x / reach * box.w / 2, y / reach * box.h / 2)


def border_angle(box: Box, point: complex) -> float:
    """The inverse of `border_point`, from 0 to 2π."""
    offset = point - box.centre
    return cmath.phase(complex(offset.real * box.h, -offset.imag * box.w)) % math.tau


def border_distance(box: Box, point: complex) -> float:
    return abs(border_point(box, border_angle(box, point)) - point)
