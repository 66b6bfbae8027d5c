"""Which alias each line of a drawn reaction ends on, and what kind of line it is."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import SIDES, Side

_SIDES_BY_ROLE: dict[str | None, Side] = {
    "substrate": "reactant",
    "sidesubstrate": "reactant",
    "product": "product",
    "sideproduct": "product",
}


class Connection(NamedTuple):
    """One line between a reaction and an alias."""

    side: Side
    glyph: str  # the id of the alias's glyph
    reference: str | None  # the id of the species reference that the line stands for
    kind: str  # a modifier's type, such as INHIBITION


class GateConnection(NamedTuple):
    """A Boolean gate with its inputs."""

    kind: str  # its row of the gates table
    box: Box
    inputs: list[Connection]
    effect: str  # a modifier's type
    is_reaction: bool  # whether it acts on the reaction's product, and not on the reaction


class ReactionConnections(NamedTuple):
    glyph: Glyph
    direct: list[Connection]
    gates: list[GateConnection]


class ConnectionFinder:
    """Reads the connections of reactions from their glyphs."""

    def __init__(self, scene: Scene) -> None:
        self.scene = scene
        notation = scene.notation
        self._line_kinds = {row.role: kind for kind, row in notation.lines.items()}
        self._gate_kinds = {row.role: kind for kind, row in notation.gates.items()}

    def find(self, reaction: Reaction, glyphs: list[Glyph]) -> ReactionConnections | None:
        """`glyphs` are all that was drawn for the reaction. Return None if nothing was."""
        main = next((glyph for glyph in glyphs if glyph.kind == "reactionGlyph"), None)
        if main is None:
            return None
        links = [*reaction.gate_members, *(x for side in SIDES for x in reaction.links(side))]
        aliases = {link.host: link.alias for link in links}
        lines = {line.id: self._connection(line, aliases.get(line.id)) for line in main.children}
        gates = [
            self._take_gate(glyph, lines)
            for glyph in glyphs
            if glyph.object_role in self._gate_kinds
        ]
        return ReactionConnections(main, list(lines.values()), gates)

    def _connection(self, line: Glyph, alias_id: str | None) -> Connection:
        return Connection(
            side=_SIDES_BY_ROLE.get(line.role, "modifier"),
            glyph=self._visible_glyph(alias_id) or line.target or "",
            reference=line.subject,
            kind=self._line_kinds.get(line.object_role or "", ""),
        )

    def _visible_glyph(self, alias_id: str | None) -> str | None:
        """Return the id of the alias's glyph, or that of the complex that hides the alias."""
        alias = self.scene.aliases.get(alias_id or "")
        if alias is None:
            return None
        hosts = (found.host for found in (alias, *self.scene.ancestors(alias)))
        return next(filter(None, hosts), None)

    def _take_gate(self, gate: Glyph, lines: dict[str, Connection]) -> GateConnection:
        """Remove the gate's own lines from `lines`. The line to a product stays there."""
        inputs = [lines.pop(tie.target or "") for tie in gate.children if tie.role == roles.INPUT]
        output_id = next(tie.target or "" for tie in gate.children if tie.role == roles.OUTPUT)
        output = lines[output_id]
        is_reaction = output.side == "product"
        if not is_reaction:
            del lines[output_id]
        kind = self._gate_kinds[gate.object_role or ""]
        return GateConnection(kind, gate.box or Box(0, 0, 0, 0), inputs, output.kind, is_reaction)
