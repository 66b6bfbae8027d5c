"""The main line of a reaction, between its base reactants and products."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.geometry import frames
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import TINY
from cd2sbml.geometry.links import End, end_on, loop, route, unroute
from cd2sbml.geometry.offsets import Arrival, arrival, find_offset
from cd2sbml.geometry.process import MODIFIER_PORTS, Process, join, split

Line = list[complex]

# The edit point of a junction that the file does not place.
ASSOCIATION_JUNCTION = 0.25 + 0.5j
DISSOCIATION_JUNCTION = 0.25 + 0.25j
# A junction that its three species can express within this many px is a true one.
_JUNCTION_TOLERANCE = 0.5


class Trunk(NamedTuple):
    """The main line. Each of its lines runs from the process to a species, as Layout wants it."""

    process: Process
    reactants: list[Line]
    products: list[Line]
    junction: complex | None = None
    looped: bool = False  # whether the line had no frame, and is a plain loop


def lay_trunk(
    reaction: Reaction,
    reactants: Sequence[Figure],
    products: Sequence[Figure],
    branched: bool,
    square: bool = True,
) -> Trunk:
    """Return the main line. A branch has three figures, and other reactions use one a side."""
    if branched:
        return _lay_branch(reaction, [*reactants, *products], joins=len(reactants) == 2)
    start = end_on(reactants[0].shifted(reaction.offset), reaction.reactants[0].anchor)
    end = end_on(products[0].shifted(reaction.offset), reaction.products[0].anchor)
    looped = reactants[0] is products[0] and abs(start.pivot - end.pivot) <= TINY
    if looped:
        line = loop(reactants[0])
        process, backward, forward = _split_at_square(line, None)
    else:
        line = route(start, end, reaction.edit_points)
        process, backward, forward = _split_at_square(line, reaction.square_index)
    middles = [(first + second) / 2 for first, second in pairwise(line)]
    # Measured: side links aim at the middle segment, wherever the square is.
    reaction_middle = middles[len(middles) // 2]
    if square:
        # Higher numbers name the points of the square.
        del middles[min(MODIFIER_PORTS) :]
    process = Process(process.start, process.end, tuple(middles), reaction_middle)
    return Trunk(process, [backward], [forward], looped=looped)


def _split_at_square(line: Line, index: int | None) -> tuple[Process, Line, Line]:
    if index is None:
        index = (len(line) - 2) // 2
    return split(line, index)


def measure_trunk(
    reaction: Reaction,
    start: Figure,
    end: Figure,
    backward: Line,
    forward: Line,
    *,
    with_offset: bool = False,
) -> None:
    """Fill in the geometry of a reaction that is no branch. This is the inverse of `lay_trunk`.

    `with_offset` is for lines that `lay_trunk` drew: it looks for the offset of an old file.
    """
    line, reaction.square_index = join(backward, forward)
    if with_offset:
        reaction.offset = _trunk_offset(line, start, end)
    stored = unroute(line, start.shifted(reaction.offset), end.shifted(reaction.offset))
    reaction.reactants[0].anchor = stored.start_anchor
    reaction.products[0].anchor = stored.end_anchor
    reaction.edit_points = stored.edit_points


def _trunk_offset(line: Line, start: Figure, end: Figure) -> complex | None:
    if len(line) > 2:
        return find_offset([Arrival(start, line[0], line[1]), Arrival(end, line[-1], line[-2])])
    # With no bend, an offset moves both aims, so that the ends still aim at each other.
    if find_offset([Arrival(start, line[0], end.centre), Arrival(end, line[1], start.centre)]):
        return find_offset([Arrival(start, line[0], line[1]), Arrival(end, line[1], line[0])])
    return None


def branch_arms(reaction: Reaction, figures: Sequence[Figure], joins: bool) -> list[Line]:
    """Return the line from the junction to each of the three species of a branch."""
    figures = [figure.shifted(reaction.offset) for figure in figures]
    if reaction.edit_points:
        edit_point = reaction.edit_points[-1]
    elif joins:
        edit_point = ASSOCIATION_JUNCTION
    else:
        edit_point = DISSOCIATION_JUNCTION
    a, b, c = (figure.centre for figure in figures)
    junction = End(frames.place_junction(a, b, c, edit_point))
    links = [*reaction.reactants, *reaction.products]
    return [
        route(junction, end_on(figure, link.anchor), edit_points)
        for figure, link, edit_points in zip(figures, links, reaction.arms(), strict=True)
    ]


def _lay_branch(reaction: Reaction, figures: Sequence[Figure], joins: bool) -> Trunk:
    """`joins` is true of a branch with two reactants, and false of one with two products."""
    arms = branch_arms(reaction, figures, joins)
    junction = arms[0][0]
    single_arm = arms.pop(2 if joins else 0)
    segment, inward, outward = _split_at_square(single_arm, reaction.branch_square_index)
    forks = [[*inward, *arm[1:]] for arm in arms]
    if joins:
        return Trunk(Process(segment.start, segment.end, (), junction), forks, [outward], junction)
    return Trunk(Process(segment.end, segment.start, (), junction), [outward], forks, junction)


def measure_branch(
    reaction: Reaction,
    figures: Sequence[Figure],
    lines: Sequence[Line],
    *,
    with_offset: bool = False,
) -> bool:
    """Fill in the geometry of a branch. This is the inverse of `lay_trunk`.

    Returns False, with nothing changed, if these lines do not make a branch.
    """
    single_index = 2 if len(reaction.reactants) == 2 else 0
    first_fork, second_fork = (line for at, line in enumerate(lines) if at != single_index)
    shared = _shared_points(first_fork, second_fork)
    if shared < 2:
        return False
    junction = first_fork[shared - 1]
    single_arm, square_index = join(first_fork[:shared], lines[single_index])
    arms = [first_fork[shared - 1 :], second_fork[shared - 1 :]]
    arms.insert(single_index, single_arm)
    offset = _branch_offset(figures, arms, junction) if with_offset else None
    figures = [figure.shifted(offset) for figure in figures]
    a, b, c = (figure.centre for figure in figures)
    junction_point = frames.measure_junction(a, b, c, junction)
    if abs(frames.place_junction(a, b, c, junction_point) - junction) > _JUNCTION_TOLERANCE:
        return False
    bends = []
    links = [*reaction.reactants, *reaction.products]
    for link, figure, arm in zip(links, figures, arms, strict=True):
        _, link.anchor, edit_points = unroute(arm, End(junction), figure)
        bends.append(edit_points)
    reaction.offset = offset
    reaction.branch_square_index = square_index
    reaction.arm0, reaction.arm1, reaction.arm2 = map(len, bends)
    reaction.edit_points = (*bends[0], *bends[1], *bends[2], junction_point)
    return True


def _shared_points(first: Line, second: Line) -> int:
    """Return how many points two lines share at their start. Their last points do not count."""
    most = min(len(first), len(second)) - 1
    for index in range(most):
        if abs(first[index] - second[index]) > TINY:
            return index
    return most


def _branch_offset(
    figures: Sequence[Figure], arms: Sequence[Line], junction: complex
) -> complex | None:
    pairs = zip(figures, arms, strict=True)
    return find_offset([arrival(figure, arm[::-1], End(junction)) for figure, arm in pairs])
