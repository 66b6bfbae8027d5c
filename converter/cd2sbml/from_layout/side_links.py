"""Added reactants, added products and modifiers."""

from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.findings import At
from cd2sbml.from_layout.context import Reading
from cd2sbml.from_layout.foreign.kinds import modifier_kind
from cd2sbml.from_layout.links import Link
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.links import SNAP, End, Unrouted, unroute
from cd2sbml.geometry.process import MODIFIER_PORTS, Process

# A curve that stops this near the reaction is just drawn on to it; a farther end becomes a bend.
_ADDED_GAP, _MODIFIER_GAP = 1.0, 20.0


def read_added(link: Link, process: Process) -> AddedLink:
    product, figure = link.side == "product", link.placed.figure
    added = AddedLink(
        host=link.host, alias=link.placed.alias.id, colour=link.colour, width=link.width
    )
    port, line, curve = process.side_port(product), link.line, link.glyph.curve
    if not line:
        return added
    if (
        curve[0].handles
        and abs(curve[0].handles[0] - process.curve_handles(curve[0].end, product)[0]) < 0.1
    ):
        added.line_type, line = "Curve", [curve[0].start, *(segment.end for segment in curve)]
    line = line if abs(line[0] - port) <= _ADDED_GAP else [port, *line]
    if _aims_at_centre(figure, line[::-1], process):
        return added
    if product:
        _, added.anchor, added.edit_points = unroute(line, End(port), figure)
    else:
        added.anchor, _, added.edit_points = unroute(line[::-1], figure, End(port))
    return added


def read_modifier(reading: Reading, reaction: Reaction, link: Link, process: Process) -> Modifier:
    modifier = typed_modifier(reading, reaction, link)
    modifier.target, found = to_port(
        reaction, process, link.placed.figure, link.line[::-1], reading.sheet.ours
    )
    modifier.anchor, _, modifier.edit_points = found
    return modifier


def typed_modifier(reading: Reading, reaction: Reaction, link: Link) -> Modifier:
    found = modifier_kind(reading, link.glyph, link.reference)
    if found.guessed_from:
        title = reading.notation.lines[found.kind].title
        reading.findings.add(
            "kind-guessed",
            At(reaction.id, link.glyph.line or reaction.line),
            "links",
            kind=title,
            source=found.guessed_from,
        )
    return Modifier(
        host=link.host,
        type=found.kind,
        alias=link.placed.alias.id,
        colour=link.colour,
        width=link.width,
    )


def to_port(
    reaction: Reaction,
    process: Process,
    start: Figure | End,
    line: list[complex],
    ours: bool = True,
) -> tuple[str, Unrouted]:
    """The targetLineIndex and the route of a line that ends at the square."""
    arm = -1 if reaction.arm0 is None else 0
    if not line:
        source = start.centre if isinstance(start, Figure) else start.pivot
        return f"{arm},{process.nearest_modifier_port(source, (2, 3))}", Unrouted(None, None, ())
    number = process.nearest_modifier_port(line[-1])
    off = abs(process.modifier_port(number) - line[-1])
    central = abs(line[-1] - process.centre)
    if ours and central <= SNAP < off:
        number, off = -1, 0
    elif off > SNAP or not ours:
        # A line that runs into the square gets the port on the side that it comes from.
        number = process.nearest_modifier_port(line[-2 if central < 4 else -1], MODIFIER_PORTS)
        off = abs(process.modifier_port(number) - line[-1])
    port = process.modifier_port(number)
    line = [*line, port] if off > _MODIFIER_GAP else line
    free = isinstance(start, Figure) and _aims_at_centre(start, line, process)
    return f"{arm},{number}", Unrouted(None, None, ()) if free else unroute(line, start, End(port))


def _aims_at_centre(figure: Figure, line: list[complex], process: Process) -> bool:
    """Whether a line from a species is the straight one that a link with no anchor gets."""
    cut = figure.free_end(process.centre)
    return len(line) == 2 and abs(cut - line[0]) <= SNAP < figure.nearest_anchor(line[0])[1]
