"""A link between two ends: from anchors and edit points to a line, and back."""

from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.roundtrip.version1.geometry import frames
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import TINY, cross, direction
from cd2sbml.roundtrip.version1.geometry.outlines import ANCHORS

# A curve that ends this near an anchor ends on it.
SNAP = 0.01
# The loop drawn for a link whose frame has collapsed onto one species.
LOOP_ANCHORS = ("NNW", "NNE")
LOOP_HEIGHT = 30.0


class End(NamedTuple):
    """The point that spans the frame, and the figure at whose outline the line is cut, if any."""

    pivot: complex
    cut_at: Figure | None = None


def end_on(figure: Figure, anchor: str | None) -> End:
    point = figure.anchor(anchor)
    return End(figure.centre, figure) if point is None else End(point)


def route(
    start: End, end: End, edit_points: Sequence[complex], aim: complex | None = None
) -> list[complex]:
    """The line of a link. With no bend, a free start looks at `aim` if that is given."""
    line = [start.pivot, *frames.place(start.pivot, end.pivot, edit_points), end.pivot]
    after_start, before_end = line[1], line[-2]
    if aim is not None and not edit_points:
        after_start = before_end = aim
    if start.cut_at:
        line[0] = start.cut_at.free_end(after_start)
    if end.cut_at:
        line[-1] = end.cut_at.free_end(before_end)
    return line


def loop(figure: Figure) -> list[complex]:
    """A link from a species to itself has no frame, so it gets a plain loop over the top."""
    start, end = (end_on(figure, anchor).pivot for anchor in LOOP_ANCHORS)
    top = figure.box.y - LOOP_HEIGHT
    return [start, complex(start.real, top), complex(end.real, top), end]


def find_anchor(figure: Figure, tip: complex, neighbour: complex) -> str | None:
    """The inverse of `end_on` for a line that runs from `neighbour` to `tip`.

    A tip that is on no anchor and aims past the centre gets whichever of the two is nearer.
    """
    name, distance = figure.nearest_anchor(tip)
    if distance <= SNAP:
        return name
    farther = max(tip, neighbour, key=lambda point: abs(point - figure.centre))
    heading = direction(figure.centre, farther)
    beside = max(abs(cross(heading, point - figure.centre)) for point in (tip, neighbour))
    if beside <= SNAP or (abs(figure.cut(tip) - tip) <= SNAP < distance - 1 and beside < 10):
        return None
    return name if distance < abs(figure.cut(neighbour) - tip) else None


class Unrouted(NamedTuple):
    start_anchor: str | None
    end_anchor: str | None
    edit_points: tuple[complex, ...]


def unroute(line: Sequence[complex], start: Figure | End, end: Figure | End) -> Unrouted:
    """The inverse of `route`. An end given as a figure has its anchor found."""
    first, start_anchor = _settle(start, line[0], line[1])
    last, end_anchor = _settle(end, line[-1], line[-2])
    bends = line[1:-1]
    if abs(last.pivot - first.pivot) <= TINY and any(abs(p - first.pivot) > SNAP for p in bends):
        # A collapsed frame would lose the bends: open it with an anchor.
        if isinstance(end, Figure):
            end_anchor = _another_anchor(end, first.pivot, line[-2])
            last = end_on(end, end_anchor)
        elif isinstance(start, Figure):
            start_anchor = _another_anchor(start, last.pivot, line[1])
            first = end_on(start, start_anchor)
    return Unrouted(start_anchor, end_anchor, frames.measure(first.pivot, last.pivot, bends))


def _settle(side: Figure | End, tip: complex, neighbour: complex) -> tuple[End, str | None]:
    if isinstance(side, End):
        return side, None
    anchor = find_anchor(side, tip, neighbour)
    return end_on(side, anchor), anchor


def _another_anchor(figure: Figure, taken: complex, toward: complex) -> str:
    points = {name: end_on(figure, name).pivot for name in ANCHORS}
    return min(
        points, key=lambda name: (abs(points[name] - taken) <= TINY, abs(points[name] - toward))
    )
