"""The added reactants, added products and modifiers that we drew."""

from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.from_layout import side_links
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.links import Line, ParticipantLink
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.links import SNAP
from cd2sbml.geometry.offsets import unroute_modifier
from cd2sbml.geometry.process import Process

# The number of a port that CellDesigner does not know, which makes a line end at the centre.
_CENTRE_PORT = -1
_HANDLE_TOLERANCE = 0.1


def read_added(reaction: Reaction, link: ParticipantLink, process: Process) -> AddedLink:
    added = side_links.new_added_link(link, link.stroke or Stroke())
    line = link.line
    if not line:
        return added
    if _is_celldesigners_curve(link, process):
        added.line_type = "Curve"
        curve = link.glyph.curve
        line = [curve[0].start, *(segment.end for segment in curve)]
    side_links.route_added(added, link, line, process)
    return added


def _is_celldesigners_curve(link: ParticipantLink, process: Process) -> bool:
    """Tell whether a link begins with the Bézier that the line type `Curve` gives."""
    first = link.glyph.curve[0]
    if first.handles is None:
        return False
    expected, _ = process.curve_handles(first.end, link.side == "product")
    return abs(first.handles[0] - expected) < _HANDLE_TOLERANCE


def read_modifier(
    reading: LayoutReading, reaction: Reaction, link: ParticipantLink, process: Process
) -> Modifier:
    modifier = side_links.new_modifier(reading, reaction, link)
    figure = link.placed.figure
    line = link.line[::-1]
    port = find_port(process, figure.centre, line)
    modifier.target = side_links.target_line_index(reaction, port)
    if line:
        point = process.modifier_port(port)
        line = side_links.reaching(point, line)
        route, modifier.offset = unroute_modifier(line, figure, process.end_at(point))
        modifier.anchor = route.start_anchor
        modifier.edit_points = route.edit_points
    return modifier


def find_port(process: Process, source: complex, line: Line) -> int:
    """Return the port that a line ends on. Without a line, it is the one that faces `source`."""
    if not line:
        return side_links.port_facing(process, source)
    tip = line[-1]
    port = process.nearest_modifier_port(tip)
    if abs(process.modifier_port(port) - tip) <= SNAP:
        return port
    if abs(process.centre - tip) <= SNAP:
        return _CENTRE_PORT
    return side_links.port_near(process, line)
