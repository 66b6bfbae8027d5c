"""Places on a species' border, by angle: residues, states and units of information.

The angle runs anticlockwise and evenly along each side, so that 45° is the corner.
"""

import math

from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import dot

_EAST = 4  # the index of the anchor at angle 0
_STEP = math.tau / 16


def border_angle(figure: Figure, point: complex) -> float:
    """Return the angle, from 0 to 2π, of the nearest point of the border."""
    ring = figure.outline.border
    inside = point - figure.front.corner
    nearest_on_each_side = []
    for index, start in enumerate(ring):
        side = ring[(index + 1) % 16] - start
        along = dot(inside - start, side) / (dot(side, side) or 1)
        along = min(max(along, 0), 1)
        nearest_on_each_side.append((abs(start + side * along - inside), index + along))
    _, steps = min(nearest_on_each_side)
    return round((_EAST - steps) * _STEP, 9) % math.tau


def border_distance(figure: Figure, point: complex) -> float:
    """Return how far a point is from the border."""
    ring = figure.outline.border
    steps, along = divmod(_EAST - border_angle(figure, point) / _STEP, 1)
    start = ring[int(steps) % 16]
    end = ring[(int(steps) + 1) % 16]
    return abs(figure.front.corner + start + (end - start) * along - point)
