"""Arithmetic on straight lines and Béziers."""

from collections.abc import Sequence
from itertools import pairwise

# Two points nearer than this are one point.
TINY = 1e-3


def direction(start: complex, end: complex) -> complex:
    """Return the unit vector from start to end, or +x if they coincide."""
    length = abs(end - start)
    return (end - start) / length if length > TINY else 1 + 0j


def cross(one: complex, other: complex) -> float:
    return one.real * other.imag - one.imag * other.real


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


def share_along(point: complex, start: complex, end: complex) -> float:
    """Return where a segment comes nearest to a point, from 0 at its start to 1 at its end."""
    span = end - start
    if abs(span) <= 1e-9:
        return 0
    return min(max(dot(point - start, span) / dot(span, span), 0), 1)


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    nearest = start + share_along(point, start, end) * (end - start)
    return abs(nearest - point)


def distance_to_line(point: complex, line: Sequence[complex]) -> float:
    """Return the distance to the nearest point of a polyline."""
    pieces = (distance_to_segment(point, start, end) for start, end in pairwise(line))
    return min(pieces, default=abs(point - line[0]))


def crosses(one: tuple[complex, complex], other: tuple[complex, complex]) -> bool:
    """Tell whether two segments pass through each other. To touch is not to cross."""

    def straddles(line: tuple[complex, complex], ends: tuple[complex, complex]) -> bool:
        left, right = sorted(cross(direction(*line), end - line[0]) for end in ends)
        return left < -1 and right > 1

    return straddles(one, other) and straddles(other, one)


def shorten(line: Sequence[complex], gap: float) -> list[complex]:
    """Return a line that stops `gap` earlier, but keeps at least half of its last segment."""
    if not gap:
        return list(line)
    step = min(gap, abs(line[-1] - line[-2]) / 2)
    return [*line[:-1], line[-1] - step * direction(line[-2], line[-1])]


def lengthen(line: Sequence[complex], gap: float) -> list[complex]:
    """Return a line that runs on for `gap`. This is the inverse of `shorten`."""
    if not gap:
        return list(line)
    step = min(gap, abs(line[-1] - line[-2]))
    return [*line[:-1], line[-1] + step * direction(line[-2], line[-1])]


def flatten(
    start: complex, first: complex, second: complex, end: complex, within: float, depth: int = 10
) -> list[complex]:
    """Return the points after `start` of a polyline that stays `within` px of a cubic Bézier."""
    off = max(distance_to_segment(first, start, end), distance_to_segment(second, start, end))
    if off <= within or not depth:
        return [end]
    # Split the curve in two by de Casteljau's method.
    early = (start + first) / 2
    between = (first + second) / 2
    late = (second + end) / 2
    before = (early + between) / 2
    after = (between + late) / 2
    middle = (before + after) / 2
    return [
        *flatten(start, early, before, middle, within, depth - 1),
        *flatten(middle, after, late, end, within, depth - 1),
    ]


def offset_polygon(points: Sequence[complex], by: float) -> tuple[complex, ...]:
    """Move each side of a clockwise polygon outward. A corner moves at most twice as far."""
    moved = []
    for index, point in enumerate(points):
        normal_before = direction(points[index - 1], point) * -1j
        normal_after = direction(point, points[(index + 1) % len(points)]) * -1j
        bluntness = max(1 + dot(normal_before, normal_after), 0.5)
        moved.append(point + by * (normal_before + normal_after) / bluntness)
    return tuple(moved)
