"""Boolean gates, on a reaction and as a reaction."""

from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.reactions import BaseLink, Modifier
from cd2sbml.celldesigner.modifiers import stand_in
from cd2sbml.celldesigner.participants import LinkRecord, pair_links
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.links import End, end_on, route
from cd2sbml.geometry.process import Process
from cd2sbml.notation import roles
from cd2sbml.notation.rows import GateRow
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.to_layout.context import DrawnAlias
from cd2sbml.to_layout.links import ReactionLinks
from cd2sbml.to_layout.stylesheet import plain_style

SYMBOL_FONT = 10
_UNKNOWN_GATE = "BOOLEAN_LOGIC_GATE_UNKNOWN"


class GateDrawer:
    """Draws one gate: its output, its inputs, and the circle that covers their ends."""

    def __init__(
        self, links: ReactionLinks, gate: Modifier, members: Sequence[Modifier], target: complex
    ) -> None:
        """`target` is what the output leads to. Members that are not on the map are left out."""
        self._links = links
        self._gate = gate
        self.inputs = [(member, source) for member in members if (source := links.end_of(member))]
        if gate.edit_points:
            self.centre = gate.edit_points[-1]
        else:
            ends = [target, *(source.figure.centre for _, source in self.inputs)]
            self.centre = sum(ends) / len(ends)

    def draw(
        self,
        output_line: Sequence[complex],
        output_end: DrawnAlias,
        output_kind: str,
        *,
        output_role: str,
        input_role: str,
    ) -> None:
        """Draw it all. The two roles are Layout's, and `output_kind` is a type of modifier."""
        links = self._links
        canvas = links.drawing.canvas
        row = links.row(output_kind, self._gate)
        output = links.add(
            self._gate, output_end, output_role, output_line, row.head, row.dashes, row.role
        )
        inputs = [self._draw_input(member, source, input_role) for member, source in self.inputs]
        circle = self._draw_circle()
        canvas.tie(circle, output, roles.OUTPUT)
        for input_glyph in inputs:
            canvas.tie(circle, input_glyph, roles.INPUT)
        links.gates.append(circle)

    def _draw_input(self, member: Modifier, source: DrawnAlias, role: str) -> Glyph:
        line = route(end_on(source.figure, member.anchor), End(self.centre), member.edit_points)
        if role == "substrate":
            # In Layout, the curve of a substrate starts at the reaction.
            line.reverse()
        row = self._links.row(member.type, member)
        return self._links.add(member, source, role, line, "none", row.dashes, row.role)

    def _draw_circle(self) -> Glyph:
        links = self._links
        canvas = links.drawing.canvas
        colour = self._gate.colour
        row = self._row()
        style = canvas.style(plain_style, "ellipse", colour, self._gate.width)
        box = Box.around(self.centre, 2 * row.radius, 2 * row.radius)
        wanted_id = f"{links.glyph.id}_gate"
        circle = canvas.add(
            "generalGlyph", wanted_id, style, row.role, box, links.reaction.id, row.sbo
        )
        canvas.text(circle, row.symbol, box, SYMBOL_FONT, roles.SYMBOL, colour=colour)
        return circle

    def _row(self) -> GateRow:
        drawing = self._links.drawing
        table = drawing.scene.notation.gates
        kind = self._gate.type
        if kind in table:
            return table[kind]
        at = self._links.at(self._gate)
        drawing.findings.add("kind-unknown", at, "links", kind=kind, instead="the unknown gate")
        return table[_UNKNOWN_GATE]


def draw_gate_reaction(links: ReactionLinks, product: BaseLink) -> Process:
    """Draw a reaction that is a gate. Returns a short segment in the gate, as its process."""
    reaction = links.reaction
    gate = next(member for member in reaction.gate_members if member.is_gate)
    members = [member for member in reaction.gate_members if not member.is_gate]
    usual_kind = members[0].type if members else "POSITIVE_INFLUENCE"
    kind = gate.gate_effect or usual_kind
    if not members:
        members = [stand_in(kind, link.alias, link.line) for link in reaction.reactants]

    # The gate's members stand for the base reactants, and its output for the base product.
    reactant_links: list[LinkRecord] = [*members, *reaction.added_reactants]
    links.pairs |= pair_links(links.drawing.scene, reaction, "reactant", reactant_links)
    if pair := links.pairs.get(id(product)):
        links.pairs[id(gate)] = pair

    end = links.drawing.drawn_aliases[product.alias]
    drawer = GateDrawer(links, gate, members, end.figure.centre)
    line = route(End(drawer.centre), end_on(end.figure, product.anchor), gate.edit_points[:-1])
    drawer.draw(line, end, kind, output_role="product", input_role="substrate")
    return Process(drawer.centre - 1, drawer.centre + 1)
