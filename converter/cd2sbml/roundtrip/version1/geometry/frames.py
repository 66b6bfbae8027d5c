"""The frames in which CellDesigner stores bends and junctions."""

from collections.abc import Iterable

from cd2sbml.roundtrip.version1.geometry.lines import TINY, cross, dot


def place(start: complex, end: complex, edit_points: Iterable[complex]) -> list[complex]:
    """Edit points as absolute points: the frame puts 0 at the start and 1 at the end."""
    return [start + (end - start) * point for point in edit_points]


def measure(start: complex, end: complex, points: Iterable[complex]) -> tuple[complex, ...]:
    """The inverse of `place`. A collapsed frame can say nothing but its own point."""
    span = end - start
    return tuple((point - start) / span if abs(span) > TINY else 0j for point in points)


def place_junction(a: complex, b: complex, c: complex, edit_point: complex) -> complex:
    """The junction of a branch whose three species have these centres."""
    return a + edit_point.real * (b - a) + edit_point.imag * (c - a)


def measure_junction(a: complex, b: complex, c: complex, junction: complex) -> complex:
    """The inverse of `place_junction`. With the centres in line, the nearest point of that line."""
    first, second, wanted = b - a, c - a, junction - a
    area = cross(first, second)
    if abs(area) > TINY * max(abs(first), abs(second), 1):
        return complex(cross(wanted, second), cross(first, wanted)) / area
    if abs(second) >= abs(first):
        return complex(0, dot(wanted, second) / dot(second, second)) if abs(second) > TINY else 0j
    return complex(dot(wanted, first) / dot(first, first), 0) if abs(first) > TINY else 0j
