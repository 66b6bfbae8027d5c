"""Arithmetic on straight lines and Béziers."""

from collections.abc import Sequence
from itertools import pairwise

# Two points nearer than this are one point.
TINY = 1e-3


def direction(start: complex, end: complex) -> complex:
    """The unit vector from start to end; +x when they coincide."""
    length = abs(end - start)
    return (end - start) / length if length > TINY else 1 + 0j


def cross(one: complex, other: complex) -> float:
    return one.real * other.imag - one.imag * other.real


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


def distance_to_segment(point: complex, start: complex, end: complex) -> float:
    span = end - start
    along = dot(point - start, span) / dot(span, span) if abs(span) > 1e-9 else 0
    return abs(start + min(max(along, 0), 1) * span - point)


def distance_to_line(point: complex, line: Sequence[complex]) -> float:
    """The distance to the nearest point of a polyline."""
    pieces = (distance_to_segment(point, start, end) for start, end in pairwise(line))
    return min(pieces, default=abs(point - line[0]))


def crosses(one: tuple[complex, complex], other: tuple[complex, complex]) -> bool:
    """Whether two segments pass through each other. To touch is not to cross."""

    def straddles(line: tuple[complex, complex], ends: tuple[complex, complex]) -> bool:
        left, right = sorted(cross(direction(*line), end - line[0]) for end in ends)
        return left < -1 and right > 1

    return straddles(one, other) and straddles(other, one)


def shorten(line: Sequence[complex], gap: float) -> list[complex]:
    """Stop `gap` before the end, but give up no more than half of the last segment."""
    if not gap:
        return list(line)
    step = min(gap, abs(line[-1] - line[-2]) / 2)
    return [*line[:-1], line[-1] - step * direction(line[-2], line[-1])]


def lengthen(line: Sequence[complex], gap: float) -> list[complex]:
    """The inverse of `shorten`."""
    if not gap:
        return list(line)
    step = min(gap, abs(line[-1] - line[-2]))
    return [*line[:-1], line[-1] + step * direction(line[-2], line[-1])]


def flatten(
    start: complex, first: complex, second: complex, end: complex, within: float, depth: int = 10
) -> list[complex]:
    """The points after `start` of a polyline that stays `within` px of a cubic Bézier."""
    off = max(distance_to_segment(first, start, end), distance_to_segment(second, start, end))
    if off <= within or not depth:
        return [end]
    early, between, late = (start + first) / 2, (first + second) / 2, (second + end) / 2
    before, after = (early + between) / 2, (between + late) / 2
    middle = (before + after) / 2
    return [
        *flatten(start, early, before, middle, within, depth - 1),
        *flatten(middle, after, late, end, within, depth - 1),
    ]


def offset_polygon(points: Sequence[complex], by: float) -> tuple[complex, ...]:
    """A clockwise polygon with each side moved outward. Sharp corners reach twice as far."""
    moved = []
    for before, point, after in zip(
        [points[-1], *points], points, [*points[1:], points[0]], strict=False
    ):
        first, second = direction(before, point) * -1j, direction(point, after) * -1j
        moved.append(point + by * (first + second) / max(1 + dot(first, second), 0.5))
    return tuple(moved)
