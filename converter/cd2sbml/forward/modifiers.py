"""Modifiers: the links that end on a reaction."""

from cd2sbml.celldesigner.diagram.reactions import Modifier
from cd2sbml.forward.gates import Gate, layout_role
from cd2sbml.forward.links import Links
from cd2sbml.geometry.links import End, end_on, route
from cd2sbml.geometry.process import Process


def draw_modifiers(links: Links, process: Process) -> None:
    waiting = links.reaction.modifiers[::-1]
    while waiting:
        modifier = waiting.pop()
        if not modifier.is_gate:
            _draw_modifier(links, process, modifier)
            continue
        named, inputs = modifier.alias.split(","), []
        while waiting and waiting[-1].alias in named and not waiting[-1].is_gate:
            inputs.append(waiting.pop())
            named.remove(inputs[-1].alias)
        effect = modifier.gate_effect or (inputs[0].type if inputs else "CATALYSIS")
        inputs += [Modifier(type=effect, alias=alias, line=modifier.line) for alias in named]
        _draw_gate(links, process, modifier, inputs, effect)


def _port(process: Process, modifier: Modifier, start: complex) -> complex:
    """A modifier that names no place on the square takes the nearest side of it."""
    try:
        number = int((modifier.target or "").rpartition(",")[2])
    except ValueError:
        number = process.nearest_modifier_port(start, (2, 3))
    return process.modifier_port(number)


def _draw_modifier(links: Links, process: Process, modifier: Modifier) -> None:
    if (shown := links.shown(modifier)) is None:
        return
    row, start = links.row(modifier.type, modifier), end_on(shown.figure, modifier.anchor)
    line = route(start, End(_port(process, modifier, start.pivot)), modifier.edit_points)
    links.add(
        modifier,
        shown,
        "modifier",
        layout_role(row),
        line,
        head=row.head,
        dashes=row.dashes,
        object_role=row.role,
    )


def _draw_gate(
    links: Links, process: Process, modifier: Modifier, inputs: list[Modifier], effect: str
) -> None:
    present = [(member, shown) for member in inputs if (shown := links.shown(member))]
    if present:
        gate = Gate(links, modifier, present, process.centre)
        line = route(
            gate.end, End(_port(process, modifier, gate.end.pivot)), modifier.edit_points[:-1]
        )
        gate.draw(line, present[0][1], effect, as_reaction=False)
