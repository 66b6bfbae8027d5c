"""Process nodes and logical operators, each with its two ports.

The links are already drawn as CellDesigner has them. Only their ends move here, so that every bend
stays where the curator put it. from_layout/own/sbgn_style.py moves the ends back.
"""

from collections.abc import Iterator
from itertools import takewhile

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.sbgn_ports import (
    MODIFIER_REACH,
    Ports,
    ports_around,
    process_ports,
    turn_upright,
)
from cd2sbml.celldesigner.sbgn_terms import ASSOCIATION, DISSOCIATION, process_class
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import direction, dot
from cd2sbml.geometry.pieces import Piece
from cd2sbml.geometry.process import SQUARE_SIDE, Process
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, Segment, polyline, segments
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import WHITE, StyleSheet, group_of, shape_of

_MARK_FONT = 9
_INNER_RING = 0.55  # of a dissociation's diameter


def draw_gate_ports(drawing: Drawing, reaction_glyph: Glyph) -> set[str]:
    """Give ports to the gates of a reaction. Return the ids of the links that are their inputs."""
    inputs: set[str] = set()
    for gate in _gates(drawing, reaction_glyph):
        inputs |= _lead_through_ports(gate, reaction_glyph)
    return inputs


def draw_process_node(
    drawing: Drawing, reaction: Reaction, glyph: Glyph, process: Process, gate_inputs: set[str]
) -> None:
    """Draw a reaction's process node. The reaction glyph's own curve becomes the two ports."""
    ports = process_ports(process)
    glyph.curve = segments(ports)
    for link in glyph.children:
        if link.role in ("substrate", "sidesubstrate"):
            _start_at_port(link, ports.inlet, -ports.axis)
        elif link.role in ("product", "sideproduct"):
            _start_at_port(link, ports.outlet, ports.axis)
        elif link.id not in gate_inputs:
            _end_on_node(link, process, ports)
    row = drawing.scene.notation.reactions.get(reaction.type or "")
    _draw_node(drawing.canvas, reaction, glyph, ports, row.mark if row else "")


def _gates(drawing: Drawing, reaction_glyph: Glyph) -> Iterator[Glyph]:
    """Yield the gates of the reaction that was drawn last."""
    gate_roles = drawing.scene.notation.find_gate.by_role
    latest_first = reversed(drawing.canvas.layout.glyphs)
    for glyph in takewhile(lambda other: other is not reaction_glyph, latest_first):
        if glyph.object_role in gate_roles:
            yield glyph


def _lead_through_ports(gate: Glyph, reaction_glyph: Glyph) -> set[str]:
    """Bend a gate's lines so that they pass through its ports. Return the ids of its inputs."""
    tied = {reference.target: reference.role for reference in gate.children}
    inputs = [link for link in reaction_glyph.children if tied.get(link.id) == roles.INPUT]
    (output,) = (link for link in reaction_glyph.children if tied.get(link.id) == roles.OUTPUT)
    assert gate.box is not None
    centre = gate.box.centre
    output_line = polyline(output.curve)
    heading = direction(centre, output_line[1])
    for link in inputs:
        heading += direction(_from_gate(link)[1], centre) / len(inputs)
    ports = ports_around(centre, gate.box.w / 2, heading, output_line[1])
    output.curve = segments([centre, ports.outlet, *output_line[1:]])
    for link in inputs:
        line = [centre, ports.inlet, *_from_gate(link)[1:]]
        link.curve = segments(line if link.role == "substrate" else line[::-1])
    return {link.id for link in inputs}


def _from_gate(gate_input: Glyph) -> list[complex]:
    """Return the line of a gate's input, from the gate to the species."""
    line = polyline(gate_input.curve)
    return line if gate_input.role == "substrate" else line[::-1]


def _start_at_port(link: Glyph, port: complex, outward: complex) -> None:
    first, *rest = link.curve
    handles = first.handles
    if handles:
        # A curved link leaves the port along the node's axis.
        lead = outward * abs(handles[0] - first.start)
        handles = (port + lead, handles[1])
    link.curve = [Segment(port, first.end, handles), *rest]


def _end_on_node(link: Glyph, process: Process, ports: Ports) -> None:
    *rest, last = link.curve
    if abs(last.end - process.centre) <= MODIFIER_REACH:
        end = turn_upright(process, last.end)
    else:
        # CellDesigner also lets a modifier end elsewhere on the line.
        across = ports.axis * 1j
        side = across if dot(last.start - process.centre, across) >= 0 else -across
        end = process.centre + side * SQUARE_SIDE / 2
    link.curve = [*rest, last._replace(end=end)]


def _draw_node(canvas: Canvas, reaction: Reaction, owner: Glyph, ports: Ports, mark: str) -> None:
    box = Box.around(ports.centre, SQUARE_SIDE, SQUARE_SIDE)
    style = canvas.style(_node_style, process_class(reaction), reaction.colour, reaction.width)
    node = canvas.add(
        "generalGlyph", f"{owner.id}_square", style, roles.PROCESS, box=box, subject=reaction.id
    )
    canvas.tie(node, owner)
    canvas.text(node, mark, box, _MARK_FONT, roles.SYMBOL, colour=reaction.colour)


def _node_style(sheet: StyleSheet, node_class: str, colour: str, width: float) -> Shape:
    whole = Box(0, 0, 1, 1)
    if node_class == ASSOCIATION:
        pieces = [Piece("ellipse", whole)]
    elif node_class == DISSOCIATION:
        inner = Box.around(whole.centre, _INNER_RING, _INNER_RING)
        pieces = [Piece("ellipse", whole), Piece("ellipse", inner)]
    else:
        pieces = [Piece("rectangle", whole)]
    pen = sheet.pen(colour, width, colour if node_class == ASSOCIATION else WHITE)
    return group_of([shape_of(piece, whole.size, pen) for piece in pieces])
