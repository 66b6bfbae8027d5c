"""Sort the lines of a drawn reaction into its reactants, products and modifiers."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.sbgn_terms import arc_class, is_uncertain, operator_class
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.notation.tables import Lookup
from cd2sbml.sbgn import curves
from cd2sbml.sbgn.context import MapBuilder, Pool
from cd2sbml.sbgn.curves import Curve
from cd2sbml.sbgn.model import Appearance
from cd2sbml.sbml.layout.model import Glyph, Segment


class SpeciesLine(NamedTuple):
    """A line between a species and a reaction or a gate."""

    pool: Pool
    curve: Curve  # from the reaction or the gate to the species
    line: Appearance
    reference: str | None = None  # the id of the species reference that only this line stands for


class DrawnGate(NamedTuple):
    operator: str | None  # its class in SBGN, if it has one
    box: Box
    outlet: complex
    inputs: list[SpeciesLine]  # each starts at the end of the gate's other port


class Modulator(NamedTuple):
    """A species or a gate that acts on a reaction."""

    source: SpeciesLine | DrawnGate
    curve: Curve  # from the source to the reaction
    line: Appearance
    arc_class: str


@dataclass
class DrawnReaction:
    reaction: Reaction
    kind: str  # its row of the table of reactions; for a gate, that of its effect
    is_influence: bool
    section: Segment  # between the two ports; of an influence, a short piece of its line
    line: Appearance
    reactants: list[SpeciesLine] = field(default_factory=list)
    products: list[SpeciesLine] = field(default_factory=list)
    # The modifiers, and before them the sources of an influence.
    modulators: list[Modulator] = field(default_factory=list)
    source_count: int = 0


class ReactionSorter:
    """Makes a DrawnReaction of each reaction glyph."""

    def __init__(self, builder: MapBuilder) -> None:
        self._builder = builder
        self._notation = builder.scene.notation
        self._kinds = Lookup(self._notation.lines).by_role
        self._gates: dict[str | None, list[Glyph]] = {}
        for glyph in builder.drawn.glyphs:
            if glyph.object_role in self._notation.find_gate.by_role:
                self._gates.setdefault(glyph.subject, []).append(glyph)

    def sort(self, reaction: Reaction, glyph: Glyph) -> DrawnReaction:
        drawn = self._builder.drawn
        kind = self._notation.find_reaction.by_role[glyph.object_role or ""]
        is_influence = not self._notation.reactions[kind].square
        (section,) = drawn.curve(glyph)
        result = DrawnReaction(
            reaction, kind, is_influence, section, drawn.line_appearance(glyph.id)
        )
        links = {link.id: link for link in glyph.children}
        references = Counter(link.subject for link in glyph.children)
        for gate in self._gates.get(reaction.id, ()):
            self._take_gate(result, gate, links)
        for link in links.values():
            connection = self._connection(link)
            if references[link.subject] == 1:
                connection = connection._replace(reference=link.subject)
            self._add(result, link, connection)
        return result

    def _add(self, result: DrawnReaction, link: Glyph, connection: SpeciesLine) -> None:
        if link.role == "product":
            result.products.append(self._reaching(connection, result.kind))
        elif link.role == "sideproduct":
            result.products.append(connection)
        elif link.role not in ("substrate", "sidesubstrate"):
            result.modulators.append(self._modulator(result, link, connection))
        elif result.is_influence:
            sbgn_class = arc_class(self._notation.lines[result.kind])
            curve = curves.backward(connection.curve)
            source = Modulator(connection, curve, connection.line, sbgn_class)
            result.modulators.insert(result.source_count, source)
            result.source_count += 1
        else:
            result.reactants.append(connection)

    def _connection(self, link: Glyph) -> SpeciesLine:
        drawn = self._builder.drawn
        curve = drawn.curve(link)
        if link.role not in ("substrate", "sidesubstrate", "product", "sideproduct"):
            curve = curves.backward(curve)
        pool = self._builder.pools[link.target or ""]
        return SpeciesLine(pool, curve, drawn.line_appearance(link.id))

    def _reaching(self, product: SpeciesLine, kind: str) -> SpeciesLine:
        """Close the gap that the drawing leaves for a line's head."""
        head = self._notation.heads[self._notation.lines[kind].head]
        return product._replace(
            curve=curves.extended(product.curve, head.gap_at(product.line.width))
        )

    def _modulator(
        self, result: DrawnReaction, link: Glyph, source: SpeciesLine | DrawnGate
    ) -> Modulator:
        drawn = self._builder.drawn
        kind = self._kinds[link.object_role or ""]
        row = self._notation.lines[kind]
        if is_uncertain(kind):
            self._builder.findings.add(
                "sbgn-certainty-lost", result.reaction, kind=row.title, instead=arc_class(row)
            )
        return Modulator(source, drawn.curve(link), drawn.line_appearance(link.id), arc_class(row))

    def _take_gate(self, result: DrawnReaction, glyph: Glyph, links: dict[str, Glyph]) -> None:
        """Add a gate to the modulators, and take its lines out of `links`."""
        tied = [(tie.role, tie.target or "") for tie in glyph.children]
        inputs = [self._connection(links.pop(key)) for role, key in tied if role == roles.INPUT]
        (output,) = (links.pop(key) for role, key in tied if role == roles.OUTPUT)
        # Each line's first segment lies in the gate and along its port.
        stub, *curve = self._builder.drawn.curve(output)
        gate = DrawnGate(
            operator_class(self._notation.find_gate.by_role[glyph.object_role or ""]),
            self._builder.drawn.box(glyph),
            stub.end,
            [each._replace(curve=each.curve[1:]) for each in inputs],
        )
        if output.role != "product":
            result.modulators.append(self._modulator(result, output, gate)._replace(curve=curve))
            return
        # The gate is the reaction: an influence, whose middle is half way along its first segment.
        result.kind = self._kinds[output.object_role or ""]
        middle = (curve[0].start + curve[0].end) / 2
        result.section = Segment(middle - (middle - stub.end) / 100, middle)
        product = self._connection(output)._replace(curve=curves.starting_at(curve, middle))
        result.products.append(self._reaching(product, result.kind))
        if inputs:
            sbgn_class = arc_class(self._notation.lines[result.kind])
            source = Modulator(gate, [Segment(stub.end, middle)], product.line, sbgn_class)
            result.modulators.insert(0, source)
            result.source_count += 1
