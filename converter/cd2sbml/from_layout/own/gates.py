"""Boolean gates, on a reaction and as a reaction."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import GATE, BaseLink, Modifier, Reaction
from cd2sbml.from_layout.context import Reading
from cd2sbml.from_layout.links import Link
from cd2sbml.from_layout.side_links import to_port, typed_modifier
from cd2sbml.geometry.links import End, unroute
from cd2sbml.geometry.process import Process
from cd2sbml.notation import roles


class _Gate(NamedTuple):
    kind: str
    end: End
    inputs: set[str | None]  # the ids of link glyphs


class Gates:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self.by_output: dict[str | None, _Gate] = {}
        kinds = reading.notation.find_gate.by_role
        for glyph in reading.sheet.glyphs if reading.sheet.ours else ():
            if glyph.object_role in kinds and glyph.box:
                reading.sheet.use(glyph)
                inputs = {child.target for child in glyph.children if child.role == roles.INPUT}
                gate = _Gate(kinds[glyph.object_role], End(glyph.box.centre), inputs)
                self.by_output |= {
                    child.target: gate for child in glyph.children if child.role == roles.OUTPUT
                }

    def read_as_reaction(self, reaction: Reaction, links: list[Link]) -> Process | None:
        output = next(
            (link for link in links if link.side == "product" and link.host in self.by_output), None
        )
        if reaction.type != GATE or output is None or not output.line:
            return None
        gate = self.by_output[output.host]
        inputs = [link for link in links if link.side == "reactant" and not link.is_added]
        if not inputs:
            return None
        head, members = self._members(reaction, gate, output, inputs, links)
        _, anchor, bends = unroute(output.line, gate.end, output.placed.figure)
        head.edit_points = reaction.edit_points = (*bends, gate.end.pivot)
        reaction.reactants = [BaseLink(alias=member.alias) for member in members]
        reaction.products = [BaseLink(alias=output.placed.alias.id, anchor=anchor)]
        reaction.gate_members, reaction.colour, reaction.width = (
            [head, *members],
            output.colour,
            output.width,
        )
        return Process(gate.end.pivot - 1, gate.end.pivot + 1)

    def read_on_reaction(
        self, reaction: Reaction, output: Link, links: list[Link], process: Process
    ) -> bool:
        """If the link is a gate's output, read the gate and take its inputs from `links`."""
        gate = self.by_output.get(output.host)
        if gate is None:
            return False
        if inputs := [link for link in links if link.host in gate.inputs]:
            head, members = self._members(reaction, gate, output, inputs, links)
            head.target, found = to_port(reaction, process, gate.end, output.line[::-1])
            head.edit_points = (*found.edit_points, gate.end.pivot)
            reaction.modifiers += [head, *members]
        return True

    def _members(
        self, reaction: Reaction, gate: _Gate, output: Link, inputs: list[Link], links: list[Link]
    ) -> tuple[Modifier, list[Modifier]]:
        members = []
        for link in inputs:
            member = typed_modifier(self.reading, reaction, link)
            member.target = "-1,0"
            if link.line:
                member.anchor, _, member.edit_points = unroute(
                    link.line[::-1], link.placed.figure, gate.end
                )
            members.append(member)
        head = typed_modifier(self.reading, reaction, output)
        head.type, head.gate_effect = gate.kind, head.type
        head.alias = ",".join(member.alias for member in members)
        taken = {id(link) for link in (output, *inputs)}
        links[:] = [link for link in links if id(link) not in taken]
        return head, members
