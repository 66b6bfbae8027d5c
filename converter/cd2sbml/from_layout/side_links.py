"""Added reactants, added products and modifiers, whichever program drew them."""

from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.findings import At
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.kinds import modifier_kind
from cd2sbml.from_layout.links import Line, ParticipantLink
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.links import unroute
from cd2sbml.geometry.process import MODIFIER_PORTS, SIDE_MIDDLES, Process

# A curve that stops this near its port is drawn on to it. A farther end becomes a bend.
_ADDED_GAP = 1.0
MODIFIER_GAP = 20.0
# A line that ends this near the centre of the square runs into it.
_INSIDE_THE_SQUARE = 4


def new_added_link(link: ParticipantLink, stroke: Stroke) -> AddedLink:
    return AddedLink(
        host=link.host, alias=link.placed.alias.id, colour=stroke.colour, width=stroke.width
    )


def route_added(added: AddedLink, link: ParticipantLink, line: Line, process: Process) -> None:
    """Set the anchor and the edit points of an added link, whose line runs to the species."""
    is_product = link.side == "product"
    figure = link.placed.figure
    port = process.side_port(is_product)
    if abs(line[0] - port) > _ADDED_GAP:
        line = [port, *line]
    if is_product:
        _, added.anchor, added.edit_points = unroute(line, process.end_at(port), figure)
    else:
        added.anchor, _, added.edit_points = unroute(line[::-1], figure, process.end_at(port))


def new_modifier(reading: LayoutReading, reaction: Reaction, link: ParticipantLink) -> Modifier:
    """Return a modifier that has its type and its paint, but no route yet."""
    found = modifier_kind(reading, link.glyph, link.reference)
    if found.reason:
        at = At(reaction.id, link.glyph.line or reaction.line)
        title = reading.notation.lines[found.kind].title
        reading.findings.add("kind-guessed", at, "links", kind=title, source=found.reason)
    stroke = link.stroke or Stroke()
    return Modifier(
        host=link.host,
        type=found.kind,
        alias=link.placed.alias.id,
        colour=stroke.colour,
        width=stroke.width,
    )


def port_facing(process: Process, point: complex) -> int:
    """Return the port for a modifier that has no curve and comes from this point."""
    return process.nearest_modifier_port(point, SIDE_MIDDLES)


def port_near(process: Process, line: Line) -> int:
    """Return the port of the square for a line that does not end exactly on one."""
    if abs(line[-1] - process.centre) < _INSIDE_THE_SQUARE:
        return process.nearest_modifier_port(line[-2], MODIFIER_PORTS)
    return process.nearest_modifier_port(line[-1], MODIFIER_PORTS)


def target_line_index(reaction: Reaction, port: int) -> str:
    """Return CellDesigner's name for a port: the arm of a branch, or -1, and then its number."""
    arm = -1 if reaction.arm0 is None else 0
    return f"{arm},{port}"


def reaching(port: complex, line: Line) -> Line:
    """Return a modifier's line, with a last segment to its port if it stops far from there."""
    if abs(port - line[-1]) > MODIFIER_GAP:
        return [*line, port]
    return line
