"""The Boolean gates that we drew, on a reaction and as a reaction."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import GATE, BaseLink, Modifier, Reaction
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.links import ParticipantLink
from cd2sbml.from_layout.own.side_links import find_port
from cd2sbml.from_layout.side_links import new_modifier, reaching, target_line_index
from cd2sbml.geometry.links import End, unroute
from cd2sbml.geometry.process import Process
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph


class _GateGlyph(NamedTuple):
    kind: str
    centre: complex
    inputs: set[str | None]  # the ids of link glyphs


class GateReader:
    """Reads gates. Each method removes the links that it has read from the list `unread`."""

    def __init__(self, reading: LayoutReading) -> None:
        self._reading = reading
        self._by_output: dict[str | None, _GateGlyph] = {}
        if reading.sheet.ours:
            for glyph in reading.sheet.glyphs:
                self._index(glyph)

    def _index(self, glyph: Glyph) -> None:
        kind = self._reading.notation.find_gate.by_role.get(glyph.object_role or "")
        if kind is None or glyph.box is None:
            return
        inputs = {child.target for child in glyph.children if child.role == roles.INPUT}
        for child in glyph.children:
            if child.role == roles.OUTPUT and child.target:
                self._reading.sheet.use(glyph)
                self._by_output[child.target] = _GateGlyph(kind, glyph.box.centre, inputs)

    def is_output(self, link: ParticipantLink) -> bool:
        return link.host in self._by_output

    def read_as_reaction(self, reaction: Reaction, unread: list[ParticipantLink]) -> Process | None:
        """Read a reaction that is itself a gate. Return None if this one is not."""
        if reaction.type != GATE:
            return None
        outputs = [link for link in unread if link.side == "product" and self.is_output(link)]
        inputs = [link for link in unread if link.side == "reactant" and not link.is_added]
        if not (inputs and outputs and outputs[0].line):
            return None
        output = outputs[0]
        gate = self._by_output[output.host]
        head, *members = self._gate_members(reaction, gate, output, inputs)
        _, anchor, bends = unroute(output.line, End(gate.centre), output.placed.figure)
        head.edit_points = (*bends, gate.centre)
        reaction.edit_points = head.edit_points
        reaction.reactants = [BaseLink(alias=member.alias) for member in members]
        reaction.products = [BaseLink(alias=output.placed.alias.id, anchor=anchor)]
        reaction.gate_members = [head, *members]
        reaction.colour = head.colour
        reaction.width = head.width
        for link in (output, *inputs):
            unread.remove(link)
        return Process(gate.centre - 1, gate.centre + 1)

    def read_on_reaction(
        self,
        reaction: Reaction,
        output: ParticipantLink,
        unread: list[ParticipantLink],
        process: Process,
    ) -> None:
        """Read the gate whose output modifies a reaction. One with no input left is dropped."""
        gate = self._by_output[output.host]
        inputs = [link for link in unread if link.host in gate.inputs]
        if not inputs:
            return
        head, *members = self._gate_members(reaction, gate, output, inputs)
        line = output.line[::-1]
        port = find_port(process, gate.centre, line)
        head.target = target_line_index(reaction, port)
        head.edit_points = (gate.centre,)
        if line:
            point = process.modifier_port(port)
            route = unroute(reaching(point, line), End(gate.centre), End(point))
            head.edit_points = (*route.edit_points, gate.centre)
        reaction.modifiers += [head, *members]
        for link in inputs:
            unread.remove(link)

    def _gate_members(
        self,
        reaction: Reaction,
        gate: _GateGlyph,
        output: ParticipantLink,
        inputs: list[ParticipantLink],
    ) -> list[Modifier]:
        """Return the record of the gate, and then one for each of its inputs."""
        members = []
        for link in inputs:
            member = new_modifier(self._reading, reaction, link)
            member.target = "-1,0"
            if link.line:
                route = unroute(link.line[::-1], link.placed.figure, End(gate.centre))
                member.anchor = route.start_anchor
                member.edit_points = route.edit_points
            members.append(member)
        head = new_modifier(self._reading, reaction, output)
        head.gate_effect = head.type
        head.type = gate.kind
        head.alias = ",".join(member.alias for member in members)
        return [head, *members]
