"""Read added reactants, added products and modifiers."""

from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.findings import At
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.lines import SNAP, Line
from cd2sbml.roundtrip.version1.geometry.links import End, Unrouted, unroute
from cd2sbml.roundtrip.version1.geometry.process import SQUARE_PORTS, Process
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.kinds import modifier_kind
from cd2sbml.roundtrip.version1.reading.links import ShownLink
from cd2sbml.sbml.layout.model import Segment

# A curve that stops this near the reaction is just drawn on to it. A farther end becomes a bend.
_ADDED_GAP = 1.0
_MODIFIER_GAP = 20.0
# A line that ends this near the square's centre has run into the square.
_INSIDE_SQUARE = 4
_CENTRE_PORT = -1
_TOP_AND_BOTTOM_PORTS = (2, 3)


def read_added(link: ShownLink, process: Process) -> AddedLink:
    added = AddedLink(
        host=link.host, alias=link.shown.alias.id, colour=link.colour, width=link.width
    )
    if not link.line:
        return added
    is_product = link.side == "product"
    line = link.line
    curve = link.glyph.curve
    if _is_celldesigner_curve(curve[0], process, is_product):
        added.line_type = "Curve"
        line = [curve[0].start, *(segment.end for segment in curve)]
    port = process.side_port(is_product)
    if abs(line[0] - port) > _ADDED_GAP:
        line = [port, *line]
    figure = link.shown.figure
    if _aims_at_square(figure, line[::-1], process):
        return added
    if is_product:
        _, added.anchor, added.edit_points = unroute(line, End(port), figure)
    else:
        added.anchor, _, added.edit_points = unroute(line[::-1], figure, End(port))
    return added


def read_modifier(
    state: ReadingState, reaction: Reaction, link: ShownLink, process: Process
) -> Modifier:
    modifier = modifier_of(state, reaction, link)
    modifier.target, unrouted = route_to_port(reaction, process, link.shown.figure, link)
    modifier.anchor = unrouted.start_anchor
    modifier.edit_points = unrouted.edit_points
    return modifier


def modifier_of(state: ReadingState, reaction: Reaction, link: ShownLink) -> Modifier:
    """Return a link's modifier with its type and its pen, but as yet with no route."""
    match = modifier_kind(state, link.glyph, link.reference)
    if match.guessed_from:
        title = state.notation.modifiers[match.kind].title
        at = At(reaction.id, link.glyph.line or reaction.line)
        state.findings.add("kind-guessed", at, "links", kind=title, source=match.guessed_from)
    return Modifier(
        host=link.host,
        type=match.kind,
        alias=link.shown.alias.id,
        colour=link.colour,
        width=link.width,
    )


def route_to_port(
    reaction: Reaction, process: Process, start: Figure | End, link: ShownLink
) -> tuple[str, Unrouted]:
    """Return the targetLineIndex and the route of a link from a species or a gate to the square."""
    arm = -1 if reaction.arm0 is None else 0
    if not link.line:
        source = start.centre if isinstance(start, Figure) else start.pivot
        number = process.nearest_modifier_port(source, _TOP_AND_BOTTOM_PORTS)
        return f"{arm},{number}", Unrouted()
    line = link.line[::-1]
    number = _port_number(process, line)
    port = process.modifier_ports().get(number, process.centre)
    if abs(port - line[-1]) > _MODIFIER_GAP:
        line.append(port)
    if isinstance(start, Figure) and _aims_at_square(start, line, process):
        return f"{arm},{number}", Unrouted()
    return f"{arm},{number}", unroute(line, start, End(port))


def _port_number(process: Process, line: Line) -> int:
    tip = line[-1]
    nearest = process.nearest_modifier_port(tip)
    if abs(process.modifier_ports()[nearest] - tip) <= SNAP:
        return nearest
    to_centre = abs(tip - process.centre)
    if to_centre <= SNAP:
        return _CENTRE_PORT
    if to_centre < _INSIDE_SQUARE:
        # Such a line gets the port on the side that it comes from.
        return process.nearest_modifier_port(line[-2], SQUARE_PORTS)
    return process.nearest_modifier_port(tip, SQUARE_PORTS)


def _is_celldesigner_curve(first: Segment, process: Process, is_product: bool) -> bool:
    """Tell whether a link begins with the Bézier that CellDesigner draws for a curved link."""
    if first.handles is None:
        return False
    return abs(first.handles[0] - process.curve_handle(first.end, is_product)) < 0.1


def _aims_at_square(figure: Figure, line: Line, process: Process) -> bool:
    """Tell whether a line from a species is the straight one that a link with no anchor gets."""
    if len(line) != 2:
        return False
    _, to_anchor = figure.nearest_anchor(line[0])
    to_free_end = abs(figure.free_end(process.centre) - line[0])
    return to_free_end <= SNAP < to_anchor
