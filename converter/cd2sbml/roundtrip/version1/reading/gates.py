"""Read Boolean gates, both those that modify a reaction and those that are one."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import GATE, BaseLink, Modifier, Reaction
from cd2sbml.roundtrip.version1.geometry.links import End, unroute
from cd2sbml.roundtrip.version1.geometry.process import Process
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.links import ShownLink, remove_links
from cd2sbml.roundtrip.version1.reading.side_links import modifier_of, route_to_port
from cd2sbml.sbml.layout.model import Glyph


class _Gate(NamedTuple):
    kind: str
    centre: complex
    inputs: set[str | None]  # the ids of link glyphs


class Gates:
    """The gates of a layout, each by the link that is its output."""

    def __init__(self, state: ReadingState) -> None:
        self._state = state
        self._by_output: dict[str | None, _Gate] = {}
        for glyph in state.sheet.glyphs:
            kind = state.notation.find_gate.by_role.get(glyph.object_role)
            if kind and glyph.box:
                state.sheet.mark_read(glyph)
                gate = _Gate(kind, glyph.box.centre, _targets(glyph, roles.INPUT))
                self._by_output |= dict.fromkeys(_targets(glyph, roles.OUTPUT), gate)

    def has_output(self, link: ShownLink) -> bool:
        return link.host in self._by_output

    def read_as_reaction(self, reaction: Reaction, links: list[ShownLink]) -> Process | None:
        """Read a reaction that is a gate, and take its links from `links`. Otherwise do nothing."""
        if reaction.type != GATE:
            return None
        outputs = [link for link in links if link.side == "product" and self.has_output(link)]
        inputs = [link for link in links if link.side == "reactant" and not link.is_added]
        if not outputs or not outputs[0].line or not inputs:
            return None
        output = outputs[0]
        gate = self._by_output[output.host]
        head, *members = self._read_members(reaction, gate, output, inputs)
        remove_links(links, [output, *inputs])
        unrouted = unroute(output.line, End(gate.centre), output.shown.figure)
        head.edit_points = (*unrouted.edit_points, gate.centre)
        reaction.edit_points = head.edit_points
        reaction.reactants = [BaseLink(alias=member.alias) for member in members]
        reaction.products = [BaseLink(alias=output.shown.alias.id, anchor=unrouted.end_anchor)]
        reaction.gate_members = [head, *members]
        reaction.colour = output.colour
        reaction.width = output.width
        return Process(gate.centre - 1, gate.centre + 1)

    def read_on_reaction(
        self, reaction: Reaction, output: ShownLink, links: list[ShownLink], process: Process
    ) -> None:
        """Read the gate that has this output as a modifier, and take its inputs from `links`."""
        gate = self._by_output[output.host]
        inputs = [link for link in links if link.host in gate.inputs]
        if not inputs:
            return
        head, *members = self._read_members(reaction, gate, output, inputs)
        remove_links(links, inputs)
        head.target, unrouted = route_to_port(reaction, process, End(gate.centre), output)
        head.edit_points = (*unrouted.edit_points, gate.centre)
        reaction.modifiers += [head, *members]

    def _read_members(
        self, reaction: Reaction, gate: _Gate, output: ShownLink, inputs: list[ShownLink]
    ) -> list[Modifier]:
        """Return the record of the gate itself, and then one for each input."""
        members = []
        for link in inputs:
            member = modifier_of(self._state, reaction, link)
            member.target = "-1,0"
            if link.line:
                unrouted = unroute(link.line[::-1], link.shown.figure, End(gate.centre))
                member.anchor = unrouted.start_anchor
                member.edit_points = unrouted.edit_points
            members.append(member)
        head = modifier_of(self._state, reaction, output)
        head.gate_effect = head.type
        head.type = gate.kind
        head.alias = ",".join(member.alias for member in members)
        return [head, *members]


def _targets(gate: Glyph, role: str) -> set[str | None]:
    return {child.target for child in gate.children if child.role == role}
