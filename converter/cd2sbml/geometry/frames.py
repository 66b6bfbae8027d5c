"""The frames in which CellDesigner stores bends and junctions."""

from collections.abc import Iterable

from cd2sbml.geometry.lines import TINY, cross, dot


def place(start: complex, end: complex, edit_points: Iterable[complex]) -> list[complex]:
    """Return edit points as points of the canvas. The frame has 0 at `start` and 1 at `end`."""
    return [start + (end - start) * point for point in edit_points]


def measure(start: complex, end: complex, points: Iterable[complex]) -> tuple[complex, ...]:
    """Return points of the canvas as edit points. This is the inverse of `place`."""
    span = end - start
    if abs(span) <= TINY:
        # A collapsed frame can express no point but its own.
        return tuple(0j for _ in points)
    return tuple((point - start) / span for point in points)


def place_junction(a: complex, b: complex, c: complex, edit_point: complex) -> complex:
    """Return the junction of a branch whose three species have these centres."""
    return a + edit_point.real * (b - a) + edit_point.imag * (c - a)


def measure_junction(a: complex, b: complex, c: complex, junction: complex) -> complex:
    """Return a junction as an edit point. This is the inverse of `place_junction`.

    If the three centres are in line, the result stands for the nearest point of that line.
    """
    to_b = b - a
    to_c = c - a
    to_junction = junction - a
    longest = max(abs(to_b), abs(to_c))
    area = cross(to_b, to_c)
    if abs(area) > TINY * max(longest, 1):
        return complex(cross(to_junction, to_c), cross(to_b, to_junction)) / area
    if longest <= TINY:
        return 0j
    if abs(to_c) >= abs(to_b):
        return complex(0, dot(to_junction, to_c) / dot(to_c, to_c))
    return complex(dot(to_junction, to_b) / dot(to_b, to_b), 0)
