"""A reaction's modifiers, grouped by their gates, and what each group does to the reaction."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import Modifier, Reaction
from cd2sbml.notation.tables import Notation

# The targetLineIndex of a link that ends on a gate, and not on the reaction.
_ON_A_GATE = (None, "-1,0")


class Effect(NamedTuple):
    """What a species does to a reaction, in the words of SBO and of Layout."""

    sbo: int
    layout_role: str


# SBO's term 19 is "modifier", which is true of every one.
GENERAL_EFFECT = Effect(19, "modifier")


class ModifierGroup(NamedTuple):
    """A gate with its inputs, or one modifier that has no gate."""

    gate: Modifier | None
    inputs: list[Modifier]

    @property
    def kind(self) -> str:
        """The type of the line that meets the reaction."""
        if self.gate and self.gate.gate_effect:
            return self.gate.gate_effect
        return self.inputs[0].type

    def effect(self, notation: Notation) -> Effect:
        """Return what each input does to the reaction.

        A gate's inputs have the gate's effect. Their own types say nothing: CellDesigner leaves
        them at CATALYSIS.
        """
        if self.gate:
            gate_row = notation.gates.get(self.gate.type)
            if gate_row is None or not gate_row.passes_effect:
                return GENERAL_EFFECT
        row = notation.modifiers.get(self.kind)
        if row is None:
            return GENERAL_EFFECT
        return Effect(row.sbo, row.layout_role)


def group_modifiers(reaction: Reaction) -> list[ModifierGroup]:
    """Return the reaction's gates and lone modifiers, in the order of the file."""
    modifiers = reaction.modifiers
    inputs_by_gate: dict[int, list[Modifier]] = {}
    claimed: set[int] = set()
    for index, gate in enumerate(modifiers):
        if gate.is_gate:
            # A gate's inputs usually follow it, but other modifiers may stand between.
            candidates = [*modifiers[index:], *modifiers[:index]]
            inputs_by_gate[index] = [
                _claim_input(gate, alias, candidates, claimed) for alias in gate.alias.split(",")
            ]
    groups = []
    for index, modifier in enumerate(modifiers):
        if index in inputs_by_gate:
            groups.append(ModifierGroup(modifier, inputs_by_gate[index]))
        elif id(modifier) not in claimed:
            groups.append(ModifierGroup(None, [modifier]))
    return groups


def stand_in(kind: str, alias: str, line: int | None) -> Modifier:
    """Return a straight link to a gate, for an input that has no entry of its own in the file."""
    return Modifier.unchecked({"type": kind, "alias": alias, "line": line})


def _claim_input(
    gate: Modifier, alias: str, candidates: list[Modifier], claimed: set[int]
) -> Modifier:
    """Return the modifier that leads from an alias to a gate. One is made if the file has none."""
    free = [
        modifier
        for modifier in candidates
        if modifier.alias == alias and not modifier.is_gate and id(modifier) not in claimed
    ]
    if not free:
        return stand_in(gate.gate_effect or "CATALYSIS", alias, gate.line)
    chosen = min(free, key=lambda modifier: modifier.target not in _ON_A_GATE)
    claimed.add(id(chosen))
    return chosen
