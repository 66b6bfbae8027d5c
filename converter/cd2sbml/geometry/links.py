"""A link between two ends: from anchors and edit points to a line, and back."""

from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.geometry import frames
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import TINY, cross, direction
from cd2sbml.geometry.outlines import ANCHORS

# A curve that ends this near an anchor ends on it.
SNAP = 0.01
# The loop that is drawn for a link whose frame has collapsed onto one species.
LOOP_ANCHORS = ("NNW", "NNE")
LOOP_HEIGHT = 30.0
# A tip on the outline counts as a free end if its line passes this near the centre.
_NEAR_CENTRE = 10.0


class End(NamedTuple):
    """One end of a link."""

    pivot: complex  # the point that spans the frame of the edit points
    cut_at: Figure | None = None  # the figure at whose outline a free end is cut
    middle: complex | None = None  # of the species or reaction here, if that is not the pivot

    @property
    def aim(self) -> complex:
        """The point that the other end is cut toward, if it is free and the link has no bends."""
        return self.pivot if self.middle is None else self.middle


def end_on(figure: Figure, anchor: str | None) -> End:
    """Return the end of a link on a species. With no anchor, the end is free."""
    point = figure.anchor(anchor)
    if point is None:
        return End(figure.pivot(), figure, figure.centre)
    return End(point, None, figure.centre)


def route(start: End, end: End, edit_points: Sequence[complex]) -> list[complex]:
    """Return the line of a link."""
    if edit_points:
        bends = frames.place(start.pivot, end.pivot, edit_points)
        return [_tip(start, bends[0]), *bends, _tip(end, bends[-1])]
    return [_tip(start, end.aim), _tip(end, start.aim)]


def _tip(end: End, toward: complex) -> complex:
    return end.cut_at.free_end(toward) if end.cut_at else end.pivot


def loop(figure: Figure) -> list[complex]:
    """Return a plain loop over the top of a species, for a link that has no frame."""
    start, end = (end_on(figure, anchor).pivot for anchor in LOOP_ANCHORS)
    top = figure.box.y - LOOP_HEIGHT
    return [start, complex(start.real, top), complex(end.real, top), end]


def find_anchor(
    figure: Figure, tip: complex, neighbour: complex, aim: complex | None = None
) -> str | None:
    """Return the anchor of a line that runs from `neighbour` to `tip`, or None if it is free.

    This is the inverse of `end_on`. For a link with no bends, `aim` is that of its other end.
    A tip that fits neither an anchor nor a free end gets whichever of the two is nearer.
    """
    name, anchor_distance = figure.nearest_anchor(tip)
    if anchor_distance <= SNAP:
        return name
    if aim is not None and abs(figure.free_end(aim) - tip) <= SNAP:
        return None
    miss = _centre_miss(figure.centre, tip, neighbour)
    if miss <= SNAP:
        return None
    on_outline = abs(figure.cut(tip) - tip) <= SNAP
    if on_outline and miss < _NEAR_CENTRE and anchor_distance > 1 + SNAP:
        return None
    free_distance = abs(figure.cut(neighbour if aim is None else aim) - tip)
    return name if anchor_distance < free_distance else None


def _centre_miss(centre: complex, tip: complex, neighbour: complex) -> float:
    """Return how far two points are from lying on one ray from the centre."""
    farther = max(tip, neighbour, key=lambda point: abs(point - centre))
    heading = direction(centre, farther)
    return max(abs(cross(heading, point - centre)) for point in (tip, neighbour))


class Unrouted(NamedTuple):
    """A line as CellDesigner stores it."""

    start_anchor: str | None
    end_anchor: str | None
    edit_points: tuple[complex, ...]


def unroute(line: Sequence[complex], start: Figure | End, end: Figure | End) -> Unrouted:
    """Return the anchors and edit points of a line. This is the inverse of `route`.

    An end that is given as a figure has its anchor found.
    """
    bends = line[1:-1]
    start_aim = end_aim = None
    if not bends:
        start_aim, end_aim = aim_of(start), aim_of(end)
    first, start_anchor = _settle(start, line[0], line[1], end_aim)
    last, end_anchor = _settle(end, line[-1], line[-2], start_aim)
    collapsed = abs(last.pivot - first.pivot) <= TINY
    if collapsed and any(abs(bend - first.pivot) > SNAP for bend in bends):
        # A collapsed frame would lose the bends, so it is opened with an anchor.
        if isinstance(end, Figure):
            end_anchor = _another_anchor(end, first.pivot, line[-2])
            last = end_on(end, end_anchor)
        elif isinstance(start, Figure):
            start_anchor = _another_anchor(start, last.pivot, line[1])
            first = end_on(start, start_anchor)
    return Unrouted(start_anchor, end_anchor, frames.measure(first.pivot, last.pivot, bends))


def aim_of(side: Figure | End) -> complex:
    """Return `End.aim` for an end whose anchor may not be known yet."""
    return side.aim if isinstance(side, End) else side.centre


def _settle(
    side: Figure | End, tip: complex, neighbour: complex, aim: complex | None
) -> tuple[End, str | None]:
    if isinstance(side, End):
        return side, None
    anchor = find_anchor(side, tip, neighbour, aim)
    return end_on(side, anchor), anchor


def _another_anchor(figure: Figure, taken: complex, toward: complex) -> str:
    """Return the anchor nearest to `toward` that is not at the point `taken`."""

    def unfitness(name: str) -> tuple[bool, float]:
        point = end_on(figure, name).pivot
        return abs(point - taken) <= TINY, abs(point - toward)

    return min(ANCHORS, key=unfitness)
