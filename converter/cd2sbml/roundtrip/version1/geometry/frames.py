"""The frames in which CellDesigner stores bends and junctions."""

from collections.abc import Iterable

from cd2sbml.roundtrip.version1.geometry.lines import TINY, cross, dot


def place(start: complex, end: complex, edit_points: Iterable[complex]) -> list[complex]:
    """Return edit points as absolute points. The frame puts 0 at the start and 1 at the end."""
    return [start + (end - start) * point for point in edit_points]


def measure(start: complex, end: complex, points: Iterable[complex]) -> tuple[complex, ...]:
    """Return absolute points as edit points. In a collapsed frame, they are all 0."""
    span = end - start
    if abs(span) <= TINY:
        return tuple(0j for _ in points)
    return tuple((point - start) / span for point in points)


def place_junction(a: complex, b: complex, c: complex, edit_point: complex) -> complex:
    """Return the junction of a branch whose three species have these centres."""
    return a + edit_point.real * (b - a) + edit_point.imag * (c - a)


def measure_junction(a: complex, b: complex, c: complex, junction: complex) -> complex:
    """Return the edit point of a junction, or the nearest one if the centres are in line."""
    first = b - a
    second = c - a
    wanted = junction - a
    area = cross(first, second)
    longest = max(abs(first), abs(second))
    if abs(area) > TINY * max(longest, 1):
        return complex(cross(wanted, second), cross(first, wanted)) / area
    if longest <= TINY:
        return 0j
    if abs(second) >= abs(first):
        return complex(0, dot(wanted, second) / dot(second, second))
    return complex(dot(wanted, first) / dot(first, first), 0)
