"""Arithmetic on straight lines and Béziers."""

from collections.abc import Sequence

from cd2sbml.sbml.layout.model import Segment

Line = list[complex]

# Two points nearer than this are one point.
TINY = 1e-3
# A curve that ends this near a point ends on it.
SNAP = 0.01
# How far a flattened Bézier may stray, and how often it may be halved to get there.
_FLATNESS = 0.5
_MOST_HALVINGS = 10


def direction(start: complex, end: complex) -> complex:
    """Return the unit vector from start to end, or +x if they coincide."""
    length = abs(end - start)
    return (end - start) / length if length > TINY else 1 + 0j


def cross(one: complex, other: complex) -> float:
    return one.real * other.imag - one.imag * other.real


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


def lengthen(line: Line, gap: float) -> Line:
    """Add `gap` to the end of a line, but no more than the length of its last segment."""
    if not gap:
        return line
    step = min(gap, abs(line[-1] - line[-2]))
    return [*line[:-1], line[-1] + step * direction(line[-2], line[-1])]


def polyline(curve: Sequence[Segment]) -> Line:
    """Return the points of a curve, with its Béziers flattened and its gaps bridged."""
    points: Line = []
    for segment in curve:
        if not points or abs(points[-1] - segment.start) > SNAP:
            points.append(segment.start)
        if segment.handles:
            points += _flatten(segment.start, *segment.handles, segment.end, _MOST_HALVINGS)
        else:
            points.append(segment.end)
    return points


def _flatten(start: complex, first: complex, second: complex, end: complex, halvings: int) -> Line:
    """Return the points after `start` of a line that follows a cubic Bézier."""
    stray = max(_distance_to_segment(handle, start, end) for handle in (first, second))
    if stray <= _FLATNESS or not halvings:
        return [end]
    early = (start + first) / 2
    between = (first + second) / 2
    late = (second + end) / 2
    before = (early + between) / 2
    after = (between + late) / 2
    middle = (before + after) / 2
    return [
        *_flatten(start, early, before, middle, halvings - 1),
        *_flatten(middle, after, late, end, halvings - 1),
    ]


def _distance_to_segment(point: complex, start: complex, end: complex) -> float:
    span = end - start
    along = dot(point - start, span) / dot(span, span) if abs(span) > 1e-9 else 0
    return abs(start + min(max(along, 0), 1) * span - point)
