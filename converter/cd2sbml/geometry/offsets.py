"""The `offset` of a link, and how it is found again from the link's line.

Before version 4, a link could be dragged aside as a whole. Its free ends then aim past the centres
of their species, all by the same offset.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import cross, direction, dot
from cd2sbml.geometry.links import SNAP, End, Unrouted, aim_of, end_on, route, unroute

# Two lines count as parallel if their directions have a smaller cross product than this.
_PARALLEL = 1e-6


def route_modifier(
    figure: Figure,
    anchor: str | None,
    port: End,
    edit_points: Sequence[complex],
    offset: complex | None,
) -> list[complex]:
    """Return the line of a modifier. An offset moves all of it but its end on the reaction."""
    if not offset or figure.anchor(anchor) is not None:
        return route(end_on(figure, anchor), port, edit_points)
    line = route(end_on(figure.shifted(offset), None), _shifted(port, offset), edit_points)
    return [*line[:-1], port.pivot]


def unroute_modifier(
    line: Sequence[complex], figure: Figure, port: End
) -> tuple[Unrouted, complex | None]:
    """Return how a modifier is stored, and its offset. This is the inverse of `route_modifier`."""
    offset = find_offset([arrival(figure, line, port)])
    if offset is None:
        return unroute(line, figure, port), None
    return unroute(line, figure.shifted(offset), _shifted(port, offset)), offset


def _shifted(port: End, offset: complex) -> End:
    return End(port.pivot + offset, None, port.aim)


class Arrival(NamedTuple):
    """How a line ends on a species."""

    figure: Figure
    tip: complex
    source: complex  # the point that the end is cut toward


def arrival(figure: Figure, line: Sequence[complex], other_end: Figure | End) -> Arrival:
    """Return how a line meets the species at its first point."""
    if len(line) > 2:
        return Arrival(figure, line[0], line[1])
    return Arrival(figure, line[0], aim_of(other_end))


def find_offset(arrivals: Sequence[Arrival]) -> complex | None:
    """Return an offset that explains every end that is not on an anchor.

    The result is None if no offset is needed, or if none fits.
    """
    free = [end for end in arrivals if end.figure.nearest_anchor(end.tip)[1] > SNAP]
    return fitting_offset(free)


def fitting_offset(arrivals: Sequence[Arrival]) -> complex | None:
    """Return `find_offset` for ends that are all known to be free."""
    if _explains(0j, arrivals):
        return None
    for candidate in _candidates(arrivals):
        offset = complex(round(candidate.real, 3), round(candidate.imag, 3))
        if _explains(offset, arrivals):
            return offset
    return None


def _explains(offset: complex, arrivals: Sequence[Arrival]) -> bool:
    for figure, tip, source in arrivals:
        if abs(figure.shifted(offset).free_end(source) - tip) > SNAP:
            return False
    return True


def _candidates(arrivals: Sequence[Arrival]) -> Iterator[complex]:
    """Yield offsets that put the shifted centres on the lines of the arrivals."""
    lines = [(tip - figure.centre, direction(source, tip)) for figure, tip, source in arrivals]
    for point, heading in lines:
        # This is the least offset that fits one line.
        yield point - heading * dot(point, heading)
    for (point, heading), (other_point, other_heading) in combinations(lines, 2):
        turn = cross(heading, other_heading)
        if abs(turn) > _PARALLEL:
            yield point + heading * cross(other_point - point, other_heading) / turn
    for point, _ in lines:
        # A line that comes from inside its species ends at the shifted centre.
        yield point
