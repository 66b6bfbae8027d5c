"""The added reactants, added products and modifiers that other programs drew."""

from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.from_layout import side_links
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.right_angles import meet_species, slide_to
from cd2sbml.from_layout.links import Line, ParticipantLink
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.lines import dot
from cd2sbml.geometry.links import unroute
from cd2sbml.geometry.process import Process

# An added link that starts this near to the main line is taken to start on it.
_ON_THE_MAIN_LINE = 15.0
_AT_THE_PORT = 2.0


def read_added(reaction: Reaction, link: ParticipantLink, process: Process) -> AddedLink:
    stroke = link.stroke or Stroke(reaction.colour, reaction.width)
    added = side_links.new_added_link(link, stroke)
    line = link.line
    if not line:
        return added
    if not link.is_curved:
        line = _from_the_main_line(line, process, process.side_port(link.side == "product"))
        line = meet_species(line, link, reaction, pinned=1)
    side_links.route_added(added, link, line, process)
    return added


def _from_the_main_line(line: Line, process: Process, port: complex) -> Line:
    """Let a line start exactly on the main line, which may have slid, and at its port if near."""
    start = port + process.heading * dot(line[0] - port, process.heading)
    if abs(start - line[0]) > _ON_THE_MAIN_LINE:
        return line
    if abs(start - port) <= _AT_THE_PORT:
        start = port
    slid = slide_to(line[::-1], start, pinned=0)
    if slid is None:
        return [start, *line[1:]]
    return slid[::-1]


def read_modifier(
    reading: LayoutReading, reaction: Reaction, link: ParticipantLink, process: Process
) -> Modifier:
    modifier = side_links.new_modifier(reading, reaction, link)
    figure = link.placed.figure
    if not link.line:
        port = side_links.port_facing(process, figure.centre)
        modifier.target = side_links.target_line_index(reaction, port)
        return modifier
    line = link.line[::-1]
    port = side_links.port_near(process, line)
    point = process.modifier_port(port)
    if not link.is_curved and abs(point - line[-1]) <= side_links.MODIFIER_GAP:
        line = slide_to(line, point, pinned=0) or line
    line = meet_species(line[::-1], link, reaction, pinned=1)[::-1]
    route = unroute(side_links.reaching(point, line), figure, process.end_at(point))
    modifier.target = side_links.target_line_index(reaction, port)
    modifier.anchor = route.start_anchor
    modifier.edit_points = route.edit_points
    return modifier
