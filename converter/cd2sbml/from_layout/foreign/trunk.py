"""The main line of a reaction that another program drew."""

from itertools import pairwise

from cd2sbml.celldesigner import trunk
from cd2sbml.celldesigner.diagram.reactions import BLACK, Reaction
from cd2sbml.findings import At
from cd2sbml.from_layout import legs
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.links import stroke_of
from cd2sbml.from_layout.foreign.right_angles import axis_of, meet_species, slide_to
from cd2sbml.from_layout.legs import Bases, Section
from cd2sbml.from_layout.links import Line, ParticipantLink
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.lines import direction, distance_to_segment
from cd2sbml.geometry.process import SQUARE_SIDE, split
from cd2sbml.sbml.layout.model import Glyph

# A centre section shorter than this is a point, and its direction means nothing.
_POINT_SIZED = 3.0
# The length of the segment that is made to carry the square, where the file has only a point.
_CARRIER = 2.0
# A reaction's box is its centre section if the links start this near to its centre.
_BOX_REACH = 50.0
# Points nearer than this are one, and a bend that is this near to the straight way is none.
_NEGLIGIBLE = 0.25
# The square may move this far along its line, if that spares two bends.
_SQUARE_PLAY = 2.0


def find_section(
    glyph: Glyph, reactant: ParticipantLink, product: ParticipantLink
) -> Section | None:
    """Return the centre section of a reaction, or None if the file does not say where it is."""
    starts = [link.line[0] for link in (reactant, product) if link.line]
    box = glyph.box
    # With no curve of its own, a reaction glyph's box is its centre section (Layout, 3.10).
    if not glyph.curve and len(starts) == 1 and box and abs(box.centre - starts[0]) <= _BOX_REACH:
        return Section([box.centre], [box.centre])
    return legs.find_section(glyph, reactant, product)


def measure_line(
    reaction: Reaction, bases: Bases, section: Section, others: list[ParticipantLink]
) -> None:
    """Fill in a line that does not fork. `others` are the other links of the reaction."""
    start, end = bases.figures()
    backward, forward = _legs(section, bases)
    line = backward[::-1] + forward
    square = len(backward) - 1
    square_is_free = not any(link.line for link in others)
    if square_is_free and _touches_a_species(line, square, bases):
        line, square = _with_square_halfway(line, square)
    has_added_lines = any(link.line and link.side != "modifier" for link in others)
    line, square = _keep_right_angles(line, square, reaction, bases)
    if not has_added_lines:
        line, square = _without_needless_bends(line, square)
    _, backward, forward = split(line, square)
    trunk.measure_trunk(reaction, start, end, backward, forward)


def measure_branch(reaction: Reaction, bases: Bases, section: Section) -> bool:
    """Fill in a branch. Return False if its three species give no frame for its junction."""
    lines = _legs(section, bases)
    (one, other), _ = legs.forks_and_stem(bases, lines)
    if len(one) < 3 or len(other) < 3 or abs(one[1] - other[1]) > _NEGLIGIBLE:
        legs.add_junction(bases, lines)
    _keep_branch_level(lines, reaction, bases)
    return trunk.measure_branch(reaction, bases.figures(), lines)


def choose_stroke(reading: LayoutReading, glyph: Glyph, bases: Bases) -> Stroke:
    """Return the one paint of the main line: that of most of its curves, and rather not black."""
    painted = [link.stroke for link in bases.links()]
    # Without a curve, the style of a reaction glyph is that of its box.
    if glyph.curve or not any(painted):
        painted.append(stroke_of(reading, glyph))
    strokes = [stroke for stroke in painted if stroke is not None]
    if not strokes:
        return Stroke()
    chosen = max(strokes, key=lambda stroke: (strokes.count(stroke), stroke.colour != BLACK))
    if len(set(strokes)) > 1:
        at = At(glyph.subject, glyph.line)
        reading.findings.add("line-one-colour", at, colour=chosen.colour[2:], width=chosen.width)
    return chosen


def _shared_length(one: Line, other: Line) -> int:
    """Return how many points two lines have in common from their start, their tips aside."""
    shared = 0
    for first, second in zip(one[:-1], other[:-1], strict=False):
        if abs(first - second) > _NEGLIGIBLE:
            break
        shared += 1
    return shared


def _legs(section: Section, bases: Bases) -> list[Line]:
    """Return the legs, with a segment between their starts that can carry the square."""
    lines = [_without_repeats(leg) for leg in section.legs(bases)]
    backward = lines[0]
    forward = lines[-1]
    if abs(backward[0] - forward[0]) >= _POINT_SIZED:
        return lines
    centre = (backward[0] + forward[0]) / 2
    to_reactants = lines[: len(bases.reactants)]
    to_products = lines[len(bases.reactants) :]
    behind = sum(line[1] for line in to_reactants) / len(to_reactants)
    ahead = sum(line[1] for line in to_products) / len(to_products)
    start, end = _carrier(behind, centre, ahead)
    for line in to_reactants:
        line[0] = start
    for line in to_products:
        line[0] = end
    return lines


def _carrier(behind: complex, centre: complex, ahead: complex) -> tuple[complex, complex]:
    """Return a short segment at `centre` that lies along the way from `behind` to `ahead`."""
    inward = axis_of(behind, centre)
    outward = axis_of(centre, ahead)
    if inward and outward and inward != outward:
        # At a right angle, the square lies just after the corner and stays upright.
        return centre, centre + outward * _CARRIER
    heading = direction(0, direction(behind, centre) + direction(centre, ahead))
    half = heading * _CARRIER / 2
    return centre - half, centre + half


def _without_repeats(line: Line) -> Line:
    """Return a line of at least two points, with no bend on the point before or after it."""
    kept = [line[0]]
    for bend in line[1:-1]:
        if min(abs(bend - kept[-1]), abs(bend - line[-1])) > _NEGLIGIBLE:
            kept.append(bend)
    return [*kept, line[-1]]


def _touches_a_species(line: Line, square: int, bases: Bases) -> bool:
    centre = (line[square] + line[square + 1]) / 2
    return any(figure.box.grown(SQUARE_SIDE).holds(centre) for figure in bases.figures())


def _with_square_halfway(line: Line, square: int) -> tuple[Line, int]:
    """Move the square to the middle of the line. Some programs draw the whole line as one link."""
    ends = (line[0], line[-1])
    bends = [
        bend
        for number, bend in enumerate(line[1:-1], 1)
        if number not in (square, square + 1) or min(abs(bend - end) for end in ends) > SQUARE_SIDE
    ]
    line = _straightened([line[0], *bends, line[-1]])
    lengths = [abs(end - start) for start, end in pairwise(line)]
    remaining = sum(lengths) / 2
    middle = 0
    while remaining > lengths[middle] and middle < len(lengths) - 1:
        remaining -= lengths[middle]
        middle += 1
    return line, middle


def _straightened(line: Line) -> Line:
    """Return a line without the bends at which it does not turn."""
    kept = [line[0]]
    for bend, following in pairwise(line[1:]):
        if distance_to_segment(bend, kept[-1], following) > _NEGLIGIBLE:
            kept.append(bend)
    return [*kept, line[-1]]


def _keep_right_angles(
    line: Line, square: int, reaction: Reaction, bases: Bases
) -> tuple[Line, int]:
    """Keep the right angles of a line that does not fork. Return it, and the square's segment."""
    reactant, product = bases.links()
    # The end with the head comes first, and may take the whole of a straight line with it.
    pinned = len(line) - 2 if reactant.is_curved else 0
    line = meet_species(line, product, reaction, pinned=pinned)
    met = meet_species(line[::-1], reactant, reaction, pinned=1)
    # A stub adds a segment before the square's.
    return met[::-1], square + len(met) - len(line)


def _keep_branch_level(lines: list[Line], reaction: Reaction, bases: Bases) -> None:
    """Keep the right angles of a branch, by changing its three lines in place."""
    forks, stem = legs.forks_and_stem(bases, lines)
    fork_links, stem_link = legs.forks_and_stem(bases, bases.links())
    shared = _shared_length(*forks)
    # The stem comes first, and may take the square and the junction with it.
    from_junction = forks[0][:shared][::-1] + stem
    from_junction = meet_species(from_junction, stem_link, reaction, pinned=0)
    stem[:] = from_junction[shared:]
    junction = from_junction[0]
    for fork, link in zip(forks, fork_links, strict=True):
        inward = fork[shared - 1 :][::-1]
        inward = slide_to(inward, junction, pinned=0) or [*inward[:-1], junction]
        arm = meet_species(inward[::-1], link, reaction, pinned=1)
        fork[:] = from_junction[1:shared][::-1] + arm


def _without_needless_bends(line: Line, square: int) -> tuple[Line, int]:
    """Make the square's segment one with its two neighbours, if it is the middle of them."""
    if square < 1 or square + 2 >= len(line):
        return line, square
    before, start, end, after = line[square - 1 : square + 3]
    off_line = max(distance_to_segment(bend, before, after) for bend in (start, end))
    off_middle = abs((start + end) / 2 - (before + after) / 2)
    if off_line > _NEGLIGIBLE or off_middle > _SQUARE_PLAY:
        return line, square
    return line[:square] + line[square + 2 :], square - 1
