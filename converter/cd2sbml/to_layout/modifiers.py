"""Modifiers: the links that end on a reaction."""

from cd2sbml.celldesigner.diagram.reactions import Modifier
from cd2sbml.geometry.links import End, end_on, route
from cd2sbml.geometry.offsets import route_modifier
from cd2sbml.geometry.process import Process
from cd2sbml.to_layout.gates import Gate, layout_role
from cd2sbml.to_layout.links import Links


def draw_modifiers(links: Links, process: Process) -> None:
    modifiers = links.reaction.modifiers
    inputs = _gate_inputs(modifiers)
    taken = {id(member) for members in inputs.values() for member in members}
    for modifier in modifiers:
        if modifier.is_gate:
            _draw_gate(links, process, modifier, inputs[id(modifier)])
        elif id(modifier) not in taken:
            _draw_modifier(links, process, modifier)


def _gate_inputs(modifiers: list[Modifier]) -> dict[int, list[Modifier]]:
    """A gate's inputs usually follow it, but other modifiers may stand between."""
    found: dict[int, list[Modifier]] = {}
    taken: set[int] = set()
    for at, gate in enumerate(modifiers):
        if not gate.is_gate:
            continue
        found[id(gate)] = []
        for alias in gate.alias.split(","):
            free = (
                m
                for m in (*modifiers[at:], *modifiers[:at])
                if m.alias == alias and not m.is_gate and id(m) not in taken
            )
            stand_in = Modifier(type=gate.gate_effect or "CATALYSIS", alias=alias, line=gate.line)
            member = min(free, key=lambda m: m.target not in (None, "-1,0"), default=stand_in)
            taken.add(id(member))
            found[id(gate)].append(member)
    return found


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
    row = links.row(modifier.type, modifier)
    port = process.end_at(_port(process, modifier, end_on(shown.figure, modifier.anchor).pivot))
    line = route_modifier(
        shown.figure, modifier.anchor, port, modifier.edit_points, modifier.offset
    )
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


def _draw_gate(links: Links, process: Process, modifier: Modifier, inputs: list[Modifier]) -> None:
    effect = modifier.gate_effect or inputs[0].type
    present = [(member, shown) for member in inputs if (shown := links.shown(member))]
    if present:
        gate = Gate(links, modifier, present, process.centre)
        line = route(
            gate.end, End(_port(process, modifier, gate.end.pivot)), modifier.edit_points[:-1]
        )
        gate.draw(line, present[0][1], effect, as_reaction=False)
