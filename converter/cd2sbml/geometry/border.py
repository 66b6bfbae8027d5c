"""Places on a species' border, by angle: residues, states and units of information."""

import math

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import direction, share_along
from cd2sbml.geometry.pieces import Piece, exit_distance

_RING_POINTS = 16
_EAST = 4  # the index of the ring's point at angle 0
_STEP = math.tau / _RING_POINTS


def border_point(figure: Figure, angle: float) -> complex:
    """Return the point of the border at an angle.

    Measured: the angle runs anticlockwise, evenly along each side, so that 45° is the corner.
    """
    index, share = divmod(_EAST - angle / _STEP, 1)
    start, end = _ring_side(figure, int(index))
    point = start + (end - start) * share
    if figure.outline.parts_on_rim:
        point = _projected(figure, point, figure.outline.rim)
    return figure.front.corner + point


def border_angle(figure: Figure, point: complex) -> float:
    """Return the angle, from 0 to 2π, of the border beside a point.

    This is the inverse of `border_point`.
    """
    point -= figure.front.corner
    if figure.outline.parts_on_rim:
        bounds = Piece("rectangle", Box(0, 0, figure.front.w, figure.front.h))
        point = _projected(figure, point, bounds)
    candidates = []
    for index in range(_RING_POINTS):
        start, end = _ring_side(figure, index)
        share = share_along(point, start, end)
        distance = abs(start + (end - start) * share - point)
        candidates.append((distance, index + share))
    _, steps = min(candidates)
    return round((_EAST - steps) * _STEP, 9) % math.tau


def border_distance(figure: Figure, point: complex) -> float:
    """Return how far a point is from the border."""
    return abs(border_point(figure, border_angle(figure, point)) - point)


def _ring_side(figure: Figure, index: int) -> tuple[complex, complex]:
    ring = figure.outline.border
    return ring[index % _RING_POINTS], ring[(index + 1) % _RING_POINTS]


def _projected(figure: Figure, point: complex, piece: Piece) -> complex:
    """Return where the ray from the figure's middle through a point leaves a piece."""
    middle = figure.front.size / 2
    heading = direction(middle, point)
    return middle + heading * exit_distance(piece, middle, heading)
