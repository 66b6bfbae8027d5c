"""The simple shapes that outlines are made of, and where a ray leaves each."""

import math
from typing import Literal, NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import cross, dot


class Piece(NamedTuple):
    """One shape. A rectangle or an ellipse has a box, and a polygon has points."""

    kind: Literal["rectangle", "ellipse", "polygon"]
    box: Box = Box(0, 0, 0, 0)
    radius: float = 0  # of a rectangle's corners
    points: tuple[complex, ...] = ()


def polygon(*points: complex) -> Piece:
    return Piece("polygon", points=points)


def exit_distance(piece: Piece, origin: complex, heading: complex) -> float:
    """Return how far a ray travels before it leaves a piece for the last time.

    `heading` has length 1. The distance is 0 for a ray that misses the piece.
    """
    if piece.kind == "polygon":
        return _polygon_exit(piece.points, origin, heading)
    if piece.kind == "ellipse":
        return ellipse_exit(piece.box, origin, heading)
    return _rectangle_exit(piece.box, piece.radius, origin, heading)


def ellipse_exit(box: Box, origin: complex, heading: complex) -> float:
    """Return `exit_distance` for the ellipse that fills a box."""
    if not box.w or not box.h:
        return 0
    # Scale the plane so that the ellipse becomes the unit circle.
    from_centre = origin - box.centre
    start = complex(2 * from_centre.real / box.w, 2 * from_centre.imag / box.h)
    step = complex(2 * heading.real / box.w, 2 * heading.imag / box.h)
    discriminant = dot(step, step) - cross(step, start) ** 2
    if discriminant <= 0:
        return 0
    return max((math.sqrt(discriminant) - dot(step, start)) / dot(step, step), 0)


def _rectangle_exit(box: Box, radius: float, origin: complex, heading: complex) -> float:
    half_width = box.w / 2
    half_height = box.h / 2
    start = origin - box.centre
    distance = min(
        _wall_distance(start.real, heading.real, half_width),
        _wall_distance(start.imag, heading.imag, half_height),
    )
    exit_point = start + distance * heading
    beyond_x = abs(exit_point.real) - half_width
    beyond_y = abs(exit_point.imag) - half_height
    if distance <= 0 or max(beyond_x, beyond_y) > 1e-6:
        return 0
    radius = min(radius, half_width, half_height)
    if min(beyond_x, beyond_y) <= -radius:
        return distance
    # The ray leaves through a rounded corner.
    corner_centre = box.centre + complex(
        math.copysign(half_width - radius, exit_point.real),
        math.copysign(half_height - radius, exit_point.imag),
    )
    return ellipse_exit(Box.around(corner_centre, 2 * radius, 2 * radius), origin, heading)


def _wall_distance(start: float, speed: float, half_size: float) -> float:
    """Return when a point that moves along one axis reaches the wall ahead of it."""
    if not speed:
        return math.inf
    return (math.copysign(half_size, speed) - start) / speed


def _polygon_exit(points: tuple[complex, ...], origin: complex, heading: complex) -> float:
    distance = 0.0
    start = points[-1] - origin
    for point in points:
        end = point - origin
        side = end - start
        turn = cross(heading, side)
        if abs(turn) > 1e-12:
            share_of_side = cross(start, heading) / turn
            if -1e-9 <= share_of_side <= 1 + 1e-9:
                distance = max(distance, cross(start, side) / turn)
        start = end
    return distance
