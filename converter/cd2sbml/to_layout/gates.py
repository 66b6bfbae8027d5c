"""Boolean gates, on a reaction and as a reaction."""

from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.reactions import BaseLink, Modifier
from cd2sbml.findings import At
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.links import End, end_on, route
from cd2sbml.geometry.process import Process
from cd2sbml.notation import roles
from cd2sbml.notation.rows import LineRow, ModifierRow
from cd2sbml.to_layout.context import Shown
from cd2sbml.to_layout.links import Links
from cd2sbml.to_layout.stylesheet import plain_style
from cd2sbml.vocabulary import Side

SYMBOL_FONT = 10
_UNKNOWN = "BOOLEAN_LOGIC_GATE_UNKNOWN"


def layout_role(row: LineRow) -> str:
    return row.layout_role if isinstance(row, ModifierRow) else "modifier"


class Gate:
    def __init__(
        self,
        links: Links,
        gate: Modifier,
        inputs: Sequence[tuple[Modifier, Shown]],
        target: complex,
    ) -> None:
        self.links, self.gate, self.inputs = links, gate, inputs
        table = links.drawing.scene.notation.gates
        if gate.type not in table:
            at = At(links.reaction.id, gate.line)
            links.drawing.findings.add(
                "kind-unknown", at, "links", kind=gate.type, instead="the unknown gate"
            )
        self.row = table.get(gate.type, table[_UNKNOWN])
        between = (target + sum(shown.figure.centre for _, shown in inputs)) / (len(inputs) + 1)
        centre = gate.edit_points[-1] if gate.edit_points else between
        self.box = Box.around(centre, 2 * self.row.radius, 2 * self.row.radius)
        self.end = End(centre)

    def draw(
        self, output: Sequence[complex], shown: Shown, effect: str | None, *, as_reaction: bool
    ) -> None:
        """`shown` is the product of a gate that is a reaction, and else any of the inputs."""
        links, canvas = self.links, self.links.drawing.canvas
        row = links.row(effect, self.gate)
        role = "product" if as_reaction else layout_role(row)
        side: Side | None = "product" if as_reaction else None
        lines = [
            links.add(
                self.gate,
                shown,
                side,
                role,
                output,
                head=row.head,
                dashes=row.dashes,
                object_role=row.role,
            )
        ]
        for member, source in self.inputs:
            own = links.row(member.type, member)
            line = route(end_on(source.figure, member.anchor), self.end, member.edit_points)
            if as_reaction:
                lines.append(
                    links.add(
                        member,
                        source,
                        "reactant",
                        "substrate",
                        line[::-1],
                        dashes=own.dashes,
                        object_role=own.role,
                    )
                )
            else:
                lines.append(
                    links.add(
                        member,
                        source,
                        "modifier",
                        layout_role(own),
                        line,
                        dashes=own.dashes,
                        object_role=own.role,
                    )
                )
        style = canvas.style(plain_style, "ellipse", self.gate.colour, self.gate.width)
        glyph = canvas.add(
            "generalGlyph",
            f"{links.glyph_id}_gate",
            style,
            self.row.role,
            box=self.box,
            subject=links.reaction.id,
            sbo=self.row.sbo,
        )
        links.parts.append(glyph)
        for line_glyph in lines:
            canvas.tie(glyph, line_glyph, roles.OUTPUT if line_glyph is lines[0] else roles.INPUT)
        canvas.text(
            glyph, self.row.symbol, self.box, SYMBOL_FONT, roles.SYMBOL, colour=self.gate.colour
        )


def draw_gate_reaction(links: Links, product: BaseLink) -> Process:
    """Returns a short segment inside the gate, which stands for the process."""
    reaction, shown = links.reaction, links.drawing.shown[product.alias]
    head = next(member for member in reaction.gate_members if member.is_gate)
    members = [member for member in reaction.gate_members if not member.is_gate]
    effect = head.gate_effect or (members[0].type if members else "POSITIVE_INFLUENCE")
    members = members or [
        Modifier(type=effect, alias=link.alias, line=link.line) for link in reaction.reactants
    ]
    gate = Gate(
        links,
        head,
        [(m, source) for m in members if (source := links.shown(m))],
        shown.figure.centre,
    )
    output = route(gate.end, end_on(shown.figure, product.anchor), head.edit_points[:-1])
    gate.draw(output, shown, effect, as_reaction=True)
    return Process(gate.end.pivot - 1, gate.end.pivot + 1)
