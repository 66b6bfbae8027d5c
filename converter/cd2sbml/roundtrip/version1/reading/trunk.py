"""Read the main line of a reaction, from the reaction's own curve and its base links."""

from itertools import pairwise
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import GATE, BaseLink, Reaction
from cd2sbml.roundtrip.version1.geometry import trunk
from cd2sbml.roundtrip.version1.geometry.lines import SNAP, Line, direction, polyline
from cd2sbml.roundtrip.version1.geometry.links import loop
from cd2sbml.roundtrip.version1.geometry.process import Process, join
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.links import ShownLink, remove_links
from cd2sbml.roundtrip.version1.reading.styles import BLACK
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import Side

_PLAIN = "STATE_TRANSITION"
# How far from the square another program's branch gets its junction.
_JUNCTION_DISTANCE = 8


class _Stubs(NamedTuple):
    """The reaction's own curve, as the two lines that leave the square's segment."""

    backward: Line
    forward: Line

    def leg(self, link: ShownLink) -> Line:
        """Return the whole line from the square to a link's species."""
        stub = self.backward if link.side == "reactant" else self.forward
        if not link.line:
            return [*stub, link.shown.figure.cut(stub[-1])]
        if abs(stub[-1] - link.line[0]) <= SNAP:
            return [*stub[:-1], *link.line]
        return [*stub, *link.line]


def read_trunk(
    state: ReadingState, reaction: Reaction, glyph: Glyph, links: list[ShownLink]
) -> Process:
    """Fill in the reaction's base links and main line, and take those links from `links`."""
    reactants = _base_candidates(links, "reactant")
    products = _base_candidates(links, "product")
    stubs = _read_stubs(glyph, reactants[0], products[0])
    branch = state.notation.reactions[reaction.type or _PLAIN].branch
    if branch == "reactants":
        bases = [*reactants[:2], products[0]]
    else:
        bases = [reactants[0], *products[:2]]

    if branch and len(bases) == 3 and _read_branch(reaction, bases, stubs):
        process = trunk.process_of_branch(reaction, [link.shown.figure for link in bases])
    else:
        if branch or reaction.type == GATE:
            reaction.type = _PLAIN
        bases = [reactants[0], products[0]]
        _read_plain(reaction, reactants[0], products[0], stubs)
        start, end = (link.shown.figure for link in bases)
        has_square = state.notation.reactions[reaction.type or _PLAIN].square
        process = trunk.process_of_plain(reaction, start, end, has_square)
    _read_pen(state, reaction, glyph, bases)
    remove_links(links, bases)
    return process


def _base_candidates(links: list[ShownLink], side: Side) -> list[ShownLink]:
    """Return the links of one side, with the likeliest base links first."""
    of_side = [link for link in links if link.side == side]
    return sorted(of_side, key=lambda link: (link.is_added, not link.line))


def _read_stubs(glyph: Glyph, reactant: ShownLink, product: ShownLink) -> _Stubs | None:
    """Return None if nothing tells where the square is."""
    if points := polyline(glyph.curve):
        first = _inner_end(reactant)
        last = _inner_end(product)
        gaps_as_drawn = abs(points[0] - first) + abs(points[-1] - last)
        gaps_reversed = abs(points[-1] - first) + abs(points[0] - last)
        if gaps_as_drawn > gaps_reversed:
            points.reverse()
        lengths = [abs(end - start) for start, end in pairwise(points)]
        longest = lengths.index(max(lengths))
        return _Stubs(points[longest::-1], points[longest + 1 :])
    if ends := [link.line[0] for link in (reactant, product) if link.line]:
        return _Stubs(ends[:1], ends[-1:])
    if glyph.box and any(glyph.box):
        return _Stubs([glyph.box.centre], [glyph.box.centre])
    return None


def _inner_end(link: ShownLink) -> complex:
    return link.line[0] if link.line else link.shown.figure.centre


def _set_bases(reaction: Reaction, bases: list[ShownLink]) -> None:
    reaction.reactants = []
    reaction.products = []
    for link in bases:
        of_side = reaction.reactants if link.side == "reactant" else reaction.products
        of_side.append(BaseLink(host=link.host, alias=link.shown.alias.id))


def _read_plain(
    reaction: Reaction, reactant: ShownLink, product: ShownLink, stubs: _Stubs | None
) -> None:
    if product.shown is reactant.shown and product.as_likely:
        product.shown = product.as_likely[0]
    _set_bases(reaction, [reactant, product])
    start = reactant.shown.figure
    end = product.shown.figure
    if stubs:
        line, square = join(stubs.leg(reactant), stubs.leg(product))
        trunk.measure_plain(reaction, start, end, line, square)
    elif start is end:
        trunk.measure_plain(reaction, start, end, loop(start), square=1)
    else:
        reaction.square_index = 0


def _read_branch(reaction: Reaction, bases: list[ShownLink], stubs: _Stubs | None) -> bool:
    """Read a branch. Return False if its three links cannot make one."""
    _set_bases(reaction, bases)
    figures = [link.shown.figure for link in bases]
    if stubs is None:
        trunk.straighten_branch(reaction, figures)
        return len(set(figures)) == 3
    lines = [stubs.leg(link) for link in bases]
    if trunk.measure_branch(reaction, figures, lines):
        return True
    single = lines[trunk.single_arm(reaction)]
    first, second = (line for line in lines if line is not single)
    if abs(first[1] - second[1]) <= SNAP:
        return False  # it has a junction, but one that its three species give no frame for
    # Other programs fork at the square itself, where CellDesigner needs a junction beside it.
    behind = single[1] if abs(first[0] - single[0]) < 1 else single[0]
    step = direction(behind, first[0]) * _JUNCTION_DISTANCE
    for fork in (first, second):
        fork.insert(1, fork[0] + step)
    return trunk.measure_branch(reaction, figures, lines)


def _read_pen(
    state: ReadingState, reaction: Reaction, glyph: Glyph, bases: list[ShownLink]
) -> None:
    """CellDesigner has one pen for all these curves. Where they differ, the odd one is the edit."""
    pens = [(link.colour, link.width) for link in bases if link.glyph.curve]
    style = state.sheet.styles.of(glyph)
    if glyph.curve and style.stroke:
        pens.append((style.stroke, style.line_width))
    reaction.colour, reaction.width = min(reversed(pens), key=pens.count, default=(BLACK, 1))
