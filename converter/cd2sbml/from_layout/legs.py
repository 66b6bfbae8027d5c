"""The pieces of a reaction's main line: its centre section, and a leg to each base species."""

from itertools import pairwise
from typing import NamedTuple, TypeVar

from cd2sbml.celldesigner.diagram.reactions import BaseLink, Reaction
from cd2sbml.from_layout.links import Line, ParticipantLink
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import direction
from cd2sbml.geometry.links import SNAP
from cd2sbml.sbml.layout.model import Glyph, polyline

Item = TypeVar("Item")

# How far from the square a branch gets its junction, if it forks at the square itself.
_JUNCTION_DISTANCE = 8


class Bases(NamedTuple):
    """The links of the main line: one on each side, or two on the side that a branch forks to."""

    reactants: list[ParticipantLink]
    products: list[ParticipantLink]

    def links(self) -> list[ParticipantLink]:
        return [*self.reactants, *self.products]

    def figures(self) -> list[Figure]:
        return [link.placed.figure for link in self.links()]

    def enter_in(self, reaction: Reaction) -> None:
        reaction.reactants = [_base_link(link) for link in self.reactants]
        reaction.products = [_base_link(link) for link in self.products]


def _base_link(link: ParticipantLink) -> BaseLink:
    return BaseLink(host=link.host, alias=link.placed.alias.id)


class Section(NamedTuple):
    """A reaction's own curve, as two lines that leave the segment on which the square lies."""

    backward: Line
    forward: Line

    def legs(self, bases: Bases) -> list[Line]:
        """Return a line from the square to each base species, the reactants first."""
        to_reactants = [_leg(self.backward, link) for link in bases.reactants]
        to_products = [_leg(self.forward, link) for link in bases.products]
        return to_reactants + to_products


def _leg(start: Line, link: ParticipantLink) -> Line:
    if not link.line:
        return [*start, link.placed.figure.cut(start[-1])]
    if abs(start[-1] - link.line[0]) <= SNAP:
        return [*start[:-1], *link.line]
    return [*start, *link.line]


def find_section(
    glyph: Glyph, reactant: ParticipantLink, product: ParticipantLink
) -> Section | None:
    """Return the centre section of a reaction, or None if the file does not say where it is."""
    points = polyline(glyph.curve)
    if len(points) > 1:
        return _section_of_curve(points, _start_of(reactant), _start_of(product))
    starts = [link.line[0] for link in (reactant, product) if link.line]
    if starts:
        return Section([starts[0]], [starts[-1]])
    # A box of zeros is what a program writes when it has no position.
    if glyph.box and any(glyph.box):
        return Section([glyph.box.centre], [glyph.box.centre])
    return None


def _start_of(link: ParticipantLink) -> complex:
    return link.line[0] if link.line else link.placed.figure.centre


def _section_of_curve(points: Line, reactant_side: complex, product_side: complex) -> Section:
    as_drawn = abs(points[0] - reactant_side) + abs(points[-1] - product_side)
    turned = abs(points[-1] - reactant_side) + abs(points[0] - product_side)
    if turned < as_drawn:
        points.reverse()
    lengths = [abs(end - start) for start, end in pairwise(points)]
    longest = lengths.index(max(lengths))
    return Section(points[longest::-1], points[longest + 1 :])


def forks_and_stem(bases: Bases, three: list[Item]) -> tuple[list[Item], Item]:
    """Split the legs or the links of a branch into the two on the same side, and the third."""
    if len(bases.reactants) == 2:
        return three[:2], three[2]
    return three[1:], three[0]


def add_junction(bases: Bases, legs: list[Line]) -> None:
    """Let two legs that fork at the square run together first, as CellDesigner needs."""
    forks, stem = forks_and_stem(bases, legs)
    start = forks[0][0]
    behind = stem[1] if abs(stem[0] - start) < 1 else stem[0]
    junction = start + direction(behind, start) * _JUNCTION_DISTANCE
    for fork in forks:
        fork.insert(1, junction)
