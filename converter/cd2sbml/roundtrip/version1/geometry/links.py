"""A link between two ends: from anchors and edit points to a line, and back."""

from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.roundtrip.version1.geometry import frames
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import SNAP, TINY, Line, cross, direction
from cd2sbml.roundtrip.version1.geometry.outlines import ANCHORS

_LOOP_HEIGHT = 30.0
# A side link aims at the square's centre, so it may pass a species' centre at this distance.
_MOST_BESIDE = 10


class End(NamedTuple):
    """The point that spans the frame, and the figure at whose outline the line is cut, if any."""

    pivot: complex
    cut_at: Figure | None = None


class Unrouted(NamedTuple):
    """What CellDesigner stores of a line."""

    start_anchor: str | None = None
    end_anchor: str | None = None
    edit_points: tuple[complex, ...] = ()


def end_on(figure: Figure, anchor: str | None) -> End:
    if anchor is None:
        return End(figure.centre, figure)
    return End(figure.anchor(anchor))


def route(start: End, end: End, edit_points: Sequence[complex]) -> Line:
    """Return the line of a link."""
    aimed = [start.pivot, *frames.place(start.pivot, end.pivot, edit_points), end.pivot]
    line = aimed.copy()
    if start.cut_at:
        line[0] = start.cut_at.free_end(aimed[1])
    if end.cut_at:
        line[-1] = end.cut_at.free_end(aimed[-2])
    return line


def loop(figure: Figure) -> Line:
    """Return a loop over the top, for a link from a species to itself, which has no frame."""
    start = figure.anchor("NNW")
    end = figure.anchor("NNE")
    top = figure.box.y - _LOOP_HEIGHT
    return [start, complex(start.real, top), complex(end.real, top), end]


def unroute(line: Line, start: Figure | End, end: Figure | End) -> Unrouted:
    """Return the anchors and edit points of a line. Only an end given as a figure has an anchor."""
    first, start_anchor = _pivot_and_anchor(start, line[0], line[1])
    last, end_anchor = _pivot_and_anchor(end, line[-1], line[-2])
    bends = line[1:-1]
    if abs(last - first) <= TINY and any(abs(bend - first) > SNAP for bend in bends):
        # A collapsed frame would lose the bends, so an anchor opens it.
        if isinstance(end, Figure):
            end_anchor = _another_anchor(end, first, line[-2])
            last = end.anchor(end_anchor)
        elif isinstance(start, Figure):
            start_anchor = _another_anchor(start, last, line[1])
            first = start.anchor(start_anchor)
    return Unrouted(start_anchor, end_anchor, frames.measure(first, last, bends))


def _pivot_and_anchor(
    end: Figure | End, tip: complex, neighbour: complex
) -> tuple[complex, str | None]:
    if isinstance(end, End):
        return end.pivot, None
    anchor = _find_anchor(end, tip, neighbour)
    return end_on(end, anchor).pivot, anchor


def _find_anchor(figure: Figure, tip: complex, neighbour: complex) -> str | None:
    """Return the anchor of a line that runs from `neighbour` to `tip`, or None for a free end."""
    name, distance = figure.nearest_anchor(tip)
    if distance <= SNAP:
        return name
    farther = max(tip, neighbour, key=lambda point: abs(point - figure.centre))
    heading = direction(figure.centre, farther)
    beside = max(abs(cross(heading, point - figure.centre)) for point in (tip, neighbour))
    if beside <= SNAP:
        return None
    is_on_outline = abs(figure.cut(tip) - tip) <= SNAP
    if is_on_outline and distance - 1 > SNAP and beside < _MOST_BESIDE:
        return None
    # The line fits neither, so it gets whichever moves its tip less.
    return name if distance < abs(figure.cut(neighbour) - tip) else None


def _another_anchor(figure: Figure, taken: complex, toward: complex) -> str:
    """Return the anchor nearest to `toward` that is not at the point `taken`."""

    def rank(name: str) -> tuple[bool, float]:
        point = figure.anchor(name)
        return abs(point - taken) <= TINY, abs(point - toward)

    return min(ANCHORS, key=rank)
