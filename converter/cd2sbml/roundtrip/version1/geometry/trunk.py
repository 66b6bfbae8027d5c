"""The main line of a reaction, between its base reactants and products."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.roundtrip.version1.geometry import frames
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import TINY
from cd2sbml.roundtrip.version1.geometry.links import End, end_on, loop, route, unroute
from cd2sbml.roundtrip.version1.geometry.process import MODIFIER_PORTS, Process, join, split

Line = list[complex]


class Trunk(NamedTuple):
    """Each line runs from the process to a base species, as Layout wants it."""

    process: Process
    reactants: list[Line]
    products: list[Line]
    junction: complex | None = None
    looped: bool = False


def lay_trunk(
    reaction: Reaction,
    reactants: Sequence[Figure],
    products: Sequence[Figure],
    branched: bool,
    square: bool = True,
) -> Trunk:
    """A branch has three figures. Any other reaction uses the first of each side."""
    if branched:
        return _lay_branch(reaction, reactants, products)
    start = end_on(reactants[0], reaction.reactants[0].anchor)
    end = end_on(products[0], reaction.products[0].anchor)
    looped = reactants[0] is products[0] and abs(start.pivot - end.pivot) <= TINY
    line = loop(reactants[0]) if looped else route(start, end, reaction.edit_points)
    index = reaction.square_index
    process, backward, forward = split(
        line, (len(line) - 2) // 2 if looped or index is None else index
    )
    middles = tuple(
        (a + b) / 2 for a, b in pairwise(line[: min(MODIFIER_PORTS) + 1] if square else line)
    )
    return Trunk(process._replace(middles=middles), [backward], [forward], looped=looped)


def measure_trunk(
    reaction: Reaction, start: Figure, end: Figure, backward: Line, forward: Line
) -> None:
    """The inverse of `lay_trunk` for one reactant and one product: fills in the reaction."""
    line, reaction.square_index = join(backward, forward)
    found = unroute(line, start, end)
    reaction.reactants[0].anchor, reaction.products[0].anchor, reaction.edit_points = found


def _lay_branch(
    reaction: Reaction, reactants: Sequence[Figure], products: Sequence[Figure]
) -> Trunk:
    figures = [*reactants, *products]
    a, b, c = (figure.centre for figure in figures)
    joins = len(reactants) == 2
    usual = 0.25 + 0.5j if joins else 0.25 + 0.25j
    junction = frames.place_junction(a, b, c, (reaction.edit_points or (usual,))[-1])
    links = [*reaction.reactants, *reaction.products]
    arms = [
        route(End(junction), end_on(figure, link.anchor), points)
        for figure, link, points in zip(figures, links, reaction.arms(), strict=True)
    ]
    single = arms.pop(2 if joins else 0)
    index = reaction.branch_square_index
    process, inward, outward = split(single, (len(single) - 2) // 2 if index is None else index)
    forks = [[*inward, *arm[1:]] for arm in arms]
    if joins:
        return Trunk(process, forks, [outward], junction)
    return Trunk(Process(process.end, process.start), [outward], forks, junction)


def measure_branch(reaction: Reaction, figures: Sequence[Figure], lines: Sequence[Line]) -> bool:
    """The inverse for a branch. False, with nothing changed, if these lines do not make one."""
    joins = len(reaction.reactants) == 2
    first, second = lines[:2] if joins else lines[1:]
    most = min(len(first), len(second)) - 1
    shared = next((i for i in range(most) if abs(first[i] - second[i]) > TINY), most)
    if shared < 2:
        return False
    junction = first[shared - 1]
    a, b, c = (figure.centre for figure in figures)
    measured = frames.measure_junction(a, b, c, junction)
    if abs(frames.place_junction(a, b, c, measured) - junction) > 0.5:
        return False
    single, reaction.branch_square_index = join(first[:shared], lines[2 if joins else 0])
    arms = [first[shared - 1 :], second[shared - 1 :]]
    arms.insert(2 if joins else 0, single)
    points = []
    for link, figure, arm in zip(
        [*reaction.reactants, *reaction.products], figures, arms, strict=True
    ):
        _, link.anchor, arm_points = unroute(arm, End(junction), figure)
        points.append(arm_points)
    reaction.arm0, reaction.arm1, reaction.arm2 = map(len, points)
    reaction.edit_points = (*points[0], *points[1], *points[2], measured)
    return True
