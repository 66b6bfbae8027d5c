"""Lines for the reactions that the file gives no curve, so that no two lie on each other."""

from collections import Counter

from cd2sbml.celldesigner import trunk
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.from_layout.legs import Bases
from cd2sbml.geometry import frames
from cd2sbml.geometry.lines import direction
from cd2sbml.geometry.links import loop
from cd2sbml.geometry.process import split

# The distance between the squares of reactions that join the same species.
_LANE_WIDTH = 30.0
# A line beside the straight way has its two bends this far along.
_BENDS_ALONG = (0.35, 0.65)


class StraightLines:
    """Gives each further reaction between the same aliases a lane of its own."""

    def __init__(self) -> None:
        self._taken: Counter[frozenset[str]] = Counter()

    def take_way(self, bases: Bases) -> int:
        """Count a reaction between these aliases, and return how many there were before."""
        way = frozenset(link.placed.alias.id for link in bases.links())
        self._taken[way] += 1
        return self._taken[way] - 1

    def lay_line(self, reaction: Reaction, bases: Bases) -> None:
        """Fill in the line from one reactant to one product."""
        earlier = self.take_way(bases)
        start, end = bases.figures()
        if start is end:
            line = loop(start)
            rise = earlier * _LANE_WIDTH * 1j
            _, backward, forward = split([line[0], line[1] - rise, line[2] - rise, line[3]], 1)
            trunk.measure_trunk(reaction, start, end, backward, forward)
            return
        reaction.square_index = 0
        if earlier:
            aside = _lane_offset(earlier, start.centre, end.centre)
            bends = [
                point + aside for point in frames.place(start.centre, end.centre, _BENDS_ALONG)
            ]
            reaction.edit_points = frames.measure(start.centre, end.centre, bends)
            reaction.square_index = 1

    def lay_branch(self, reaction: Reaction, bases: Bases) -> bool:
        """Fill in a branch. Return False if two of its three species are the same alias."""
        if len({link.placed for link in bases.links()}) < 3:
            return False
        centres = [figure.centre for figure in bases.figures()]
        single = centres[2] if len(bases.reactants) == 2 else centres[0]
        between_forks = (sum(centres) - single) / 2
        junction = (single + between_forks) / 2
        junction += _lane_offset(self.take_way(bases), single, between_forks)
        first, second, third = centres
        reaction.edit_points = (frames.measure_junction(first, second, third, junction),)
        reaction.arm0 = reaction.arm1 = reaction.arm2 = 0
        reaction.branch_square_index = 0
        return True


def _lane_offset(lane: int, one: complex, other: complex) -> complex:
    """Return how far a lane lies beside the way between two points. Lanes alternate in side."""
    # The sides must not depend on which way the reaction runs.
    start, end = sorted((one, other), key=lambda point: (point.real, point.imag))
    side = 1j if lane % 2 else -1j
    return direction(start, end) * side * _LANE_WIDTH * ((lane + 1) // 2)
