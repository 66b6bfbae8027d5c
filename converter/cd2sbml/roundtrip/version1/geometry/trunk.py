"""The main line of a reaction, between its base reactants and products.

A branch has three figures: its reactants, then its products. It joins if two of them are reactants.
Each arm runs from the junction to a figure, and the square is on the arm of the single side.
"""

from collections.abc import Sequence
from itertools import pairwise

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.roundtrip.version1.geometry import frames
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import TINY, Line
from cd2sbml.roundtrip.version1.geometry.links import End, end_on, loop, route, unroute
from cd2sbml.roundtrip.version1.geometry.process import SQUARE_PORTS, Process, join

# A junction that its edit point misses by more than this has no edit point.
_JUNCTION_TOLERANCE = 0.5


def measure_plain(reaction: Reaction, start: Figure, end: Figure, line: Line, square: int) -> None:
    """Give a reaction with no branch the anchors and edit points of this line."""
    unrouted = unroute(line, start, end)
    reaction.reactants[0].anchor = unrouted.start_anchor
    reaction.products[0].anchor = unrouted.end_anchor
    reaction.edit_points = unrouted.edit_points
    reaction.square_index = square


def process_of_plain(reaction: Reaction, start: Figure, end: Figure, has_square: bool) -> Process:
    """Return the process that CellDesigner draws for a reaction with no branch."""
    first = end_on(start, reaction.reactants[0].anchor)
    last = end_on(end, reaction.products[0].anchor)
    if start is end and abs(first.pivot - last.pivot) <= TINY:
        line = loop(start)
        index = 1
    else:
        line = route(first, last, reaction.edit_points)
        index = reaction.square_index or 0
    middles = tuple((a + b) / 2 for a, b in pairwise(line))
    if has_square:
        # The higher numbers are those of the square's ports.
        middles = middles[: min(SQUARE_PORTS)]
    return Process(line[index], line[index + 1], middles)


def measure_branch(reaction: Reaction, figures: Sequence[Figure], lines: Sequence[Line]) -> bool:
    """Give a branch the anchors and edit points of three lines that start at its square.

    Return False, with nothing changed, if the lines do not make a branch.
    """
    single = single_arm(reaction)
    first, second = (line for number, line in enumerate(lines) if number != single)
    shared = _count_shared_points(first, second)
    if shared < 2:
        return False
    junction = first[shared - 1]
    a, b, c = (figure.centre for figure in figures)
    junction_point = frames.measure_junction(a, b, c, junction)
    if abs(frames.place_junction(a, b, c, junction_point) - junction) > _JUNCTION_TOLERANCE:
        return False

    square_arm, reaction.branch_square_index = join(first[:shared], lines[single])
    arms = [first[shared - 1 :], second[shared - 1 :]]
    arms.insert(single, square_arm)
    links = [*reaction.reactants, *reaction.products]
    bends = []
    for link, figure, arm in zip(links, figures, arms, strict=True):
        unrouted = unroute(arm, End(junction), figure)
        link.anchor = unrouted.end_anchor
        bends.append(unrouted.edit_points)
    reaction.arm0, reaction.arm1, reaction.arm2 = map(len, bends)
    reaction.edit_points = (*bends[0], *bends[1], *bends[2], junction_point)
    return True


def straighten_branch(reaction: Reaction, figures: Sequence[Figure]) -> None:
    """Give a branch straight arms, and its junction the usual place."""
    a, b, c = (figure.centre for figure in figures)
    usual = 0.25 + 0.5j if _joins(reaction) else 0.25 + 0.25j
    junction = frames.place_junction(a, b, c, usual)
    reaction.edit_points = (frames.measure_junction(a, b, c, junction),)
    reaction.arm0 = reaction.arm1 = reaction.arm2 = 0
    reaction.branch_square_index = 0


def process_of_branch(reaction: Reaction, figures: Sequence[Figure]) -> Process:
    """Return the process that CellDesigner draws for a branch."""
    *bends, junction_point = reaction.edit_points
    a, b, c = (figure.centre for figure in figures)
    junction = End(frames.place_junction(a, b, c, junction_point))
    index = reaction.branch_square_index or 0
    if _joins(reaction):
        last_bends = bends[len(bends) - (reaction.arm2 or 0) :]
        arm = route(junction, end_on(figures[2], reaction.products[0].anchor), last_bends)
        return Process(arm[index], arm[index + 1])
    first_bends = bends[: reaction.arm0]
    arm = route(junction, end_on(figures[0], reaction.reactants[0].anchor), first_bends)
    return Process(arm[index + 1], arm[index])


def single_arm(reaction: Reaction) -> int:
    """Return the index of the arm that carries the square."""
    return 2 if _joins(reaction) else 0


def _joins(reaction: Reaction) -> bool:
    return len(reaction.reactants) == 2


def _count_shared_points(first: Line, second: Line) -> int:
    """Count the points with which both lines begin. The tip of a line never counts."""
    most = min(len(first), len(second)) - 1
    for index in range(most):
        if abs(first[index] - second[index]) > TINY:
            return index
    return most
