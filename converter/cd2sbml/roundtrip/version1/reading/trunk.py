"""The main line of a reaction, from its centre section and its base links."""

from itertools import pairwise

from cd2sbml.celldesigner.diagram.reactions import BLACK, GATE, BaseLink, Reaction
from cd2sbml.roundtrip.version1.geometry import frames
from cd2sbml.roundtrip.version1.geometry.lines import direction
from cd2sbml.roundtrip.version1.geometry.links import SNAP, loop
from cd2sbml.roundtrip.version1.geometry.process import Process, split
from cd2sbml.roundtrip.version1.geometry.trunk import Line, lay_trunk, measure_branch, measure_trunk
from cd2sbml.roundtrip.version1.reading.context import Reading, argb
from cd2sbml.roundtrip.version1.reading.links import Link
from cd2sbml.sbml.layout.model import Glyph, polyline

_PLAIN = "STATE_TRANSITION"
# How far from the square another program's branch gets its junction.
_JUNCTION_DISTANCE = 8


def read_trunk(reading: Reading, reaction: Reaction, glyph: Glyph, links: list[Link]) -> Process:
    """Fills in the reaction's base links and main line, and takes those from `links`."""
    reactants, products = (
        sorted((k for k in links if k.side == side), key=lambda k: (k.is_added, not k.line))
        for side in ("reactant", "product")
    )
    back, forth = _section(glyph, reactants, products)
    branch = reading.notation.reactions[reaction.type or _PLAIN].branch
    bases = (
        (reactants[:2], products[:1]) if branch == "reactants" else (reactants[:1], products[:2])
    )
    branched = (
        branch is not None
        and len(bases[0]) + len(bases[1]) == 3
        and _measure_branch(reading, reaction, *bases, back, forth)
    )
    if not branched:
        bases = (reactants[:1], products[:1])
        reaction.type = _PLAIN if branch or reaction.type == GATE else reaction.type
        if products[0].placed is reactants[0].placed and products[0].as_likely:
            products[0].placed = products[0].as_likely[0]
        _set_bases(reaction, *bases)
        _measure_plain(reaction, reactants[0], products[0], back, forth)
    _paint(reading, reaction, glyph, [*bases[0], *bases[1]])
    taken = {id(link) for side in bases for link in side}
    links[:] = [link for link in links if id(link) not in taken]
    figures = [[link.placed.figure for link in side] for side in bases]
    square = reading.notation.reactions[reaction.type or _PLAIN].square
    return lay_trunk(reaction, figures[0], figures[1], branched, square).process


def _set_bases(reaction: Reaction, reactants: list[Link], products: list[Link]) -> None:
    reaction.reactants = [
        BaseLink(host=link.host, alias=link.placed.alias.id) for link in reactants
    ]
    reaction.products = [BaseLink(host=link.host, alias=link.placed.alias.id) for link in products]


def _paint(reading: Reading, reaction: Reaction, glyph: Glyph, bases: list[Link]) -> None:
    """CellDesigner has one pen for all these curves. Where they differ, the odd one is the edit."""
    pens = [(link.colour, link.width) for link in bases if link.glyph.curve]
    if (
        reading.sheet.ours
        and glyph.curve
        and (look := reading.sheet.styles.look(glyph))
        and look.stroke
    ):
        pens.append((argb(look.stroke), 1 if look.width is None else abs(look.width)))
    reaction.colour, reaction.width = min(reversed(pens), key=pens.count, default=(BLACK, 1))


def _section(glyph: Glyph, reactants: list[Link], products: list[Link]) -> tuple[Line, Line]:
    """The reaction's own curve, as two lines that leave the square's segment. Empty if unknown."""
    points = polyline(glyph.curve)
    if len(points) > 1:
        first, last = (
            link.line[0] if link.line else link.placed.figure.centre
            for link in (reactants[0], products[0])
        )
        if abs(points[0] - first) + abs(points[-1] - last) > abs(points[-1] - first) + abs(
            points[0] - last
        ):
            points.reverse()
        lengths = [abs(end - start) for start, end in pairwise(points)]
        longest = lengths.index(max(lengths))
        return points[longest::-1], points[longest + 1 :]
    ends = [link.line[0] for link in (reactants[0], products[0]) if link.line]
    if not ends and glyph.box and glyph.box != (0, 0, 0, 0):
        ends = [glyph.box.centre]
    return ends[:1], ends[-1:]


def _leg(section: Line, link: Link) -> Line:
    """From the square to the link's species."""
    if not link.line:
        return [*section, link.placed.figure.cut(section[-1])]
    return (
        [*section[:-1], *link.line]
        if abs(section[-1] - link.line[0]) <= SNAP
        else [*section, *link.line]
    )


def _measure_plain(
    reaction: Reaction, reactant: Link, product: Link, back: Line, forth: Line
) -> None:
    start, end = reactant.placed.figure, product.placed.figure
    if back:
        measure_trunk(reaction, start, end, _leg(back, reactant), _leg(forth, product))
    elif start is end:
        measure_trunk(reaction, start, end, *split(loop(start), 1)[1:])
    else:
        reaction.square_index = 0


def _measure_branch(
    reading: Reading,
    reaction: Reaction,
    reactants: list[Link],
    products: list[Link],
    back: Line,
    forth: Line,
) -> bool:
    _set_bases(reaction, reactants, products)
    figures = [link.placed.figure for link in (*reactants, *products)]
    joins = len(reactants) == 2
    if not back:
        a, b, c = (figure.centre for figure in figures)
        junction = frames.place_junction(a, b, c, 0.25 + 0.5j if joins else 0.25 + 0.25j)
        reaction.edit_points = (frames.measure_junction(a, b, c, junction),)
        reaction.arm0 = reaction.arm1 = reaction.arm2 = reaction.branch_square_index = 0
        return len({id(figure) for figure in figures}) == 3
    lines = [*(_leg(back, link) for link in reactants), *(_leg(forth, link) for link in products)]
    if measure_branch(reaction, figures, lines):
        return True
    # Other programs fork at the square itself, where CellDesigner needs a junction beside it.
    forks, single = (lines[:2], lines[2]) if joins else (lines[1:], lines[0])
    if abs(forks[0][1] - forks[1][1]) <= SNAP and reading.sheet.ours:
        return False  # it has a junction, but one that its three species give no frame for
    heading = (
        direction(single[1], forks[0][0])
        if abs(forks[0][0] - single[0]) < 1
        else direction(single[0], forks[0][0])
    )
    for fork in forks:
        fork.insert(1, fork[0] + heading * _JUNCTION_DISTANCE)
    return measure_branch(reaction, figures, lines)
