"""Cut, turn and join the curves of arcs."""

from collections.abc import Sequence

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import TINY, direction, dot
from cd2sbml.sbml.layout.model import Segment

Curve = Sequence[Segment]


def backward(curve: Curve) -> list[Segment]:
    """Return the same curve, run the other way."""
    turned = []
    for start, end, handles in reversed(curve):
        turned.append(Segment(end, start, handles and (handles[1], handles[0])))
    return turned


def starting_at(curve: Curve, point: complex) -> list[Segment]:
    return [curve[0]._replace(start=point), *curve[1:]]


def ending_at(curve: Curve, point: complex) -> list[Segment]:
    return [*curve[:-1], curve[-1]._replace(end=point)]


def extended(curve: Curve, length: float) -> list[Segment]:
    """Return a curve that goes on straight for some length."""
    last = curve[-1]
    return ending_at(curve, last.end + length * direction(last.start, last.end))


def joined(first: Curve, second: Curve) -> list[Segment]:
    """Return one curve that runs along both, and straight across any gap between them."""
    gap = Segment(first[-1].end, second[0].start)
    whole: list[Segment] = []
    for segment in (*first, gap, *second):
        if whole and _goes_straight_on(whole[-1], segment):
            whole[-1] = whole[-1]._replace(end=segment.end)
        else:
            whole.append(segment)
    return whole


def _goes_straight_on(before: Segment, after: Segment) -> bool:
    if after.handles:
        return False
    if abs(after.end - after.start) <= TINY:
        return True
    alignment = dot(direction(before.start, before.end), direction(after.start, after.end))
    return not before.handles and alignment > 0.9999


def ending_on(curve: Curve, box: Box, across: complex) -> list[Segment]:
    """Return a curve that ends on one of the two sides of a process that have no port.

    `across` is the direction from the middle of the process to one of those sides.
    """
    last = curve[-1]
    offset = last.end - box.centre
    side = dot(offset, across)
    if abs(side) < 1:
        side = dot(last.start - box.centre, across)
    half = box.w / 2
    along = min(max(dot(offset, across * 1j), -half), half)
    facing = across if side >= 0 else -across
    return ending_at(curve, box.centre + facing * half + along * across * 1j)
