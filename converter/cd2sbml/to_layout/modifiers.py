"""Modifiers: the links that end on a reaction."""

from cd2sbml.celldesigner.diagram.reactions import Modifier
from cd2sbml.celldesigner.modifiers import ModifierGroup, group_modifiers
from cd2sbml.celldesigner.participants import pair_modifiers
from cd2sbml.geometry.links import End, end_on, route
from cd2sbml.geometry.offsets import route_modifier
from cd2sbml.geometry.process import SIDE_MIDDLES, Process
from cd2sbml.to_layout.gates import GateDrawer
from cd2sbml.to_layout.links import ReactionLinks


def draw_modifiers(links: ReactionLinks, process: Process) -> None:
    """Draw the modifiers of a reaction, and the gates that join some of them."""
    scene = links.drawing.scene
    groups = group_modifiers(links.reaction)
    links.pairs |= pair_modifiers(scene, links.reaction, groups)
    for group in groups:
        role = group.effect(scene.notation).layout_role
        if group.gate:
            _draw_gate(links, process, group.gate, group, role)
        else:
            _draw_modifier(links, process, group.inputs[0], role)


def _port(process: Process, modifier: Modifier, start: complex) -> End:
    """Return where a modifier meets the reaction. One that does not say takes the nearer side."""
    try:
        number = int((modifier.target or "").rpartition(",")[2])
    except ValueError:
        number = process.nearest_modifier_port(start, SIDE_MIDDLES)
    return process.end_at(process.modifier_port(number))


def _draw_modifier(links: ReactionLinks, process: Process, modifier: Modifier, role: str) -> None:
    source = links.end_of(modifier)
    if source is None:
        return
    figure = source.figure
    port = _port(process, modifier, end_on(figure, modifier.anchor).pivot)
    line = route_modifier(figure, modifier.anchor, port, modifier.edit_points, modifier.offset)
    row = links.row(modifier.type, modifier)
    links.add(modifier, source, role, line, row.head, row.dashes, row.role)


def _draw_gate(
    links: ReactionLinks, process: Process, gate: Modifier, group: ModifierGroup, role: str
) -> None:
    drawer = GateDrawer(links, gate, group.inputs, process.centre)
    if not drawer.inputs:
        return
    port = _port(process, gate, drawer.centre)
    line = route(End(drawer.centre), port, gate.edit_points[:-1])
    # Layout wants a species at the end of every link, so the output names the first input's.
    _, first_source = drawer.inputs[0]
    drawer.draw(line, first_source, group.kind, output_role=role, input_role=role)
