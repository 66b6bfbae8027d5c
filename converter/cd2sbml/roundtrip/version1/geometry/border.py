"""Places on a species' border, by angle: residues, states and units of information."""

import math

from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import dot

_EAST = 4  # the index of the anchor at angle 0
_STEP = math.tau / 16


def border_point(figure: Figure, angle: float) -> complex:
    """Measured: the angle runs anticlockwise, evenly along each side, and 45° is the corner."""
    ring = figure.outline.border
    steps, along = divmod(_EAST - angle / _STEP, 1)
    start, end = ring[int(steps) % 16], ring[(int(steps) + 1) % 16]
    return figure.front.corner + start + (end - start) * along


def border_angle(figure: Figure, point: complex) -> float:
    """The inverse of `border_point`, from 0 to 2π: the angle of the nearest point of the border."""
    ring, inside = figure.outline.border, point - figure.front.corner
    best = (math.inf, 0.0)
    for index, start in enumerate(ring):
        side = ring[(index + 1) % 16] - start
        along = min(max(dot(inside - start, side) / (dot(side, side) or 1), 0), 1)
        best = min(best, (abs(start + side * along - inside), index + along))
    return round((_EAST - best[1]) * _STEP, 9) % math.tau


def border_distance(figure: Figure, point: complex) -> float:
    return abs(border_point(figure, border_angle(figure, point)) - point)
