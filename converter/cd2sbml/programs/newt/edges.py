"""Newt's processes and edges.

Newt makes a process of a reaction, with an edge to each participant. Of an influence it makes one
edge, from the first reactant to the first product, and it ignores the other participants. Every
further edge therefore needs a reaction of its own.
"""

from itertools import product

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.geometry.box import Box
from cd2sbml.programs.connections import Connection, ConnectionFinder, GateConnection
from cd2sbml.programs.editor import law_symbols
from cd2sbml.programs.newt.nodes import Nodes
from cd2sbml.programs.newt.terms import newt_terms
from cd2sbml.sbml.layout.model import Glyph, Segment
from cd2sbml.vocabulary import Side

# The length of a process node with its two ports.
_PROCESS_LENGTH = 20
# Where a species stands a second time, counted from the process that needs it twice.
_TWIN_OFFSET = -60j
_PLAIN_PROCESS = "STATE_TRANSITION"
_TRANSPORT = "TRANSPORT"
# Newt cannot import SBGN's logic arc, so an input of a gate is drawn as this influence.
_GATE_INPUT = "POSITIVE_INFLUENCE"
# The influence and the modifier that say nothing of the sign.
_UNSIGNED_INFLUENCE = "REDUCED_MODULATION"
_UNSIGNED_MODIFIER = "MODULATION"


def connect_nodes(nodes: Nodes) -> list[Glyph]:
    """Make each reaction join the nodes that its lines join. Return the glyphs of processes."""
    finder = ConnectionFinder(nodes.scene)
    glyphs = []
    for reaction in nodes.scene.diagram.reactions:
        adapter = _ReactionAdapter(nodes, reaction)
        found = finder.find(reaction, nodes.drawn.glyphs_of(reaction))
        if found:
            adapter.connect(found.direct, found.gates)
        if glyph := adapter.finish(found.glyph if found else None):
            glyphs.append(glyph)
    return glyphs


class _ReactionAdapter:
    def __init__(self, nodes: Nodes, reaction: Reaction) -> None:
        self.nodes = nodes
        self.editor = nodes.editor
        self.terms = newt_terms()
        self.reaction = reaction
        self.element = self.editor.elements[reaction.id]
        self.kind = reaction.type or _PLAIN_PROCESS
        self.gate_source: str | None = None  # the gate, if the reaction is one
        self.connected: set[str] = set()  # the references that stand for a line
        self.successors: dict[str, str] = {}  # the node that took the place of each species

    def connect(self, direct: list[Connection], gates: list[GateConnection]) -> None:
        for connection in direct:
            self._connect(connection)
        for gate in gates:
            self._add_gate(gate)

    def finish(self, drawn: Glyph | None) -> Glyph | None:
        """Give the reaction its term. Return its glyph, if Newt makes a process of it."""
        glyph = None
        if self._is_one_edge():
            self._make_influence()
        elif self._references():
            glyph = self._make_process(drawn)
        listed = {species for _, _, species in self._references()}
        gone = {old: new for old, new in self.successors.items() if old not in listed}
        self.editor.rename_in_law(self.reaction.id, gone)
        return glyph

    def _references(self) -> list[tuple[Side, str, str]]:
        """Return the side, the id and the species of each participant as it is now."""
        references = self.editor.document.references(self.element)
        return [(side, found.get("id", ""), found.get("species", "")) for side, found in references]

    def _species(self, wanted: Side) -> list[str]:
        named = (species for side, _, species in self._references() if side == wanted)
        return list(dict.fromkeys(named))

    def _connect(self, connection: Connection) -> None:
        node = self.nodes.by_glyph[connection.glyph].id
        reference = connection.reference
        if reference is None or reference in self.connected:
            reference = self.editor.add_reference(self.reaction.id, connection.side, node)
        else:
            self._repoint(reference, node)
        self.connected.add(reference)
        if connection.side == "modifier":
            self.editor.set_term(reference, self._modifier_term(connection.kind))

    def _repoint(self, reference: str, node: str) -> None:
        self.successors.setdefault(self.editor.elements[reference].get("species", ""), node)
        self.editor.set(reference, "species", node)

    def _modifier_term(self, kind: str) -> int:
        terms = self.terms.influences | self.terms.modifiers
        return terms.get(kind, terms[_UNSIGNED_MODIFIER])

    def _add_gate(self, gate: GateConnection) -> None:
        reaction_id = self.reaction.id
        node = self.nodes.add_gate(f"gate_{reaction_id}", self.terms.gates[gate.kind], gate.box)
        if gate.is_reaction:
            self.editor.add_reference(reaction_id, "reactant", node, first=True)
            self.gate_source = node
            self.kind = gate.effect if gate.effect in self.terms.influences else _UNSIGNED_INFLUENCE
        else:
            reference = self.editor.add_reference(reaction_id, "modifier", node)
            self.editor.set_term(reference, self._modifier_term(gate.effect))
        for connection in gate.inputs:
            edge = self._add_edge(self.nodes.by_glyph[connection.glyph].id, node, _GATE_INPUT)
            if connection.side == "modifier":
                self._retire_input(connection.reference, edge)

    def _retire_input(self, reference: str | None, edge: str) -> None:
        """Move a gate's input to an edge, where Newt ignores it, unless the rate law needs it."""
        if reference is None or reference in self.connected:
            return
        self.connected.add(reference)
        needed = {(symbol.text or "").strip() for symbol in law_symbols(self.element)}
        if self.editor.elements[reference].get("species") not in needed:
            self.editor.move_modifier(reference, self.reaction.id, edge)

    def _add_edge(self, source: str, target: str, kind: str) -> str:
        # The id ends as the reaction's, so that a user of Newt can tell where the edge belongs.
        wanted_id = f"edge{len(self.editor.log.added)}_{self.reaction.id}"
        edge = self.editor.add_reaction(wanted_id, source, target)
        self.editor.set_term(edge, self.terms.influences[kind])
        return edge

    def _is_one_edge(self) -> bool:
        """Return whether Newt shows the reaction as an edge, with no process node."""
        if not (self._species("reactant") and self._species("product")):
            return False
        if self.kind == _TRANSPORT:
            return len(self._references()) == 2
        return self.kind in self.terms.influences

    def _make_influence(self) -> None:
        self.editor.set_term(self.reaction.id, self.terms.influences[self.kind])
        sources = [self.gate_source] if self.gate_source else self._species("reactant")
        targets = self._species("product")
        for source, target in list(product(sources, targets))[1:]:
            self._add_edge(source, target, self.kind)
        modifiers = self._species("modifier")
        for source, target in product(modifiers, targets):
            self._add_edge(source, target, _UNSIGNED_INFLUENCE)
        if modifiers:
            self.nodes.findings.add("newt-modifier-redirected", self.reaction)

    def _make_process(self, drawn: Glyph | None) -> Glyph:
        processes = self.terms.processes
        self.editor.set_term(self.reaction.id, processes.get(self.kind, processes[_PLAIN_PROCESS]))
        if self.kind == _TRANSPORT:
            self.nodes.findings.add("newt-transport-process", self.reaction)
        centre, heading = self._place(drawn)
        self._part_repeated_species(centre)
        half = heading * _PROCESS_LENGTH / 2
        return Glyph(
            "reactionGlyph",
            self.nodes.glyph_id(self.reaction.id),
            Box.around(centre, _PROCESS_LENGTH, _PROCESS_LENGTH),
            subject=self.reaction.id,
            curve=[Segment(centre - half, centre + half)],
            children=[self._line(*reference) for reference in self._references()],
        )

    def _line(self, side: Side, reference: str, species: str) -> Glyph:
        """Return a participant's glyph, which Layout requires and Newt does not read."""
        return Glyph(
            "speciesReferenceGlyph",
            self.nodes.glyph_id(reference),
            subject=reference,
            target=self.nodes.glyph_id(species),
            role="substrate" if side == "reactant" else side,
        )

    def _place(self, drawn: Glyph | None) -> tuple[complex, complex]:
        """Return the process's centre, and the axis nearest its direction, as Newt has no other."""
        if drawn is None or not drawn.curve:
            boxes = [self.nodes.species[species].box for _, _, species in self._references()]
            return sum(box.centre for box in boxes) / len(boxes), 1
        start, end = drawn.curve[0].start, drawn.curve[-1].end
        heading = max((1, -1, 1j, -1j), key=lambda axis: ((end - start) / axis).real)
        return (start + end) / 2, heading

    def _part_repeated_species(self, centre: complex) -> None:
        """Give a twin to a species that has two edges in one direction, which would share an id."""
        edges = set()
        twins = 0
        for side, reference, species in self._references():
            edge = species, side == "product"
            if edge in edges:
                twins += 1
                self._repoint(
                    reference, self.nodes.add_twin(species, centre + twins * _TWIN_OFFSET)
                )
                name = self.editor.elements[species].get("name", species)
                self.nodes.findings.add("newt-twin", self.reaction, species=name)
            edges.add(edge)
