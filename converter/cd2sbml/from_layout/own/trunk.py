"""The main line of a reaction that we drew."""

from cd2sbml.celldesigner import trunk
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.legs import Bases, Section, add_junction, forks_and_stem
from cd2sbml.from_layout.own.links import stroke_of
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.links import SNAP
from cd2sbml.sbml.layout.model import Glyph


def part_members_in_one_place(bases: Bases) -> None:
    """If both ends were taken for the same member, and another lies there too, take that one."""
    reactant, product = bases.links()
    if product.placed is reactant.placed and product.as_likely:
        product.placed = product.as_likely[0]


def measure_line(reaction: Reaction, bases: Bases, section: Section) -> None:
    """Fill in the anchors, the edit points and the square of a line that does not fork."""
    start, end = bases.figures()
    backward, forward = section.legs(bases)
    trunk.measure_trunk(reaction, start, end, backward, forward, with_offset=True)


def measure_branch(reaction: Reaction, bases: Bases, section: Section) -> bool:
    """Fill in a branch. Return False if its three species give no frame for its junction."""
    legs = section.legs(bases)
    if trunk.measure_branch(reaction, bases.figures(), legs, with_offset=True):
        return True
    (one, other), _ = forks_and_stem(bases, legs)
    has_a_junction = abs(one[1] - other[1]) <= SNAP
    if has_a_junction:
        return False
    # An editor has redrawn the lines so that they fork at the square.
    add_junction(bases, legs)
    return trunk.measure_branch(reaction, bases.figures(), legs, with_offset=True)


def choose_stroke(reading: LayoutReading, glyph: Glyph, bases: Bases) -> Stroke:
    """Return the one paint of the main line. Where its curves differ, the odd one was edited."""
    painted = [link.stroke for link in bases.links()] + [stroke_of(reading, glyph)]
    strokes = [stroke for stroke in painted if stroke is not None]
    return min(reversed(strokes), key=strokes.count, default=Stroke())
