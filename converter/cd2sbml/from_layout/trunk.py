"""The main line of a reaction, between its base reactants and base products."""

from cd2sbml.celldesigner.diagram.reactions import GATE, Reaction
from cd2sbml.celldesigner.trunk import lay_trunk
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign import trunk as foreign
from cd2sbml.from_layout.foreign.straight_lines import StraightLines
from cd2sbml.from_layout.kinds import PLAIN_REACTION
from cd2sbml.from_layout.legs import Bases, Section, find_section
from cd2sbml.from_layout.links import ParticipantLink
from cd2sbml.from_layout.own import trunk as own_trunk
from cd2sbml.geometry.process import Process
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import Side


class TrunkReader:
    """Reads the main lines of the reactions of one layout."""

    def __init__(self, reading: LayoutReading) -> None:
        self._reading = reading
        self._straight_lines = StraightLines()

    def read(
        self, reaction: Reaction, glyph: Glyph, unread: list[ParticipantLink], *, own: bool
    ) -> Process:
        """Fill in a reaction's base links and main line, and return where its square lies.

        The base links are removed from `unread`.
        """
        reading = self._reading
        reactants = _likeliest_bases_first(unread, "reactant")
        products = _likeliest_bases_first(unread, "product")
        find = find_section if own else foreign.find_section
        section = find(glyph, reactants[0], products[0])
        bases = self._bases_of_branch(reaction, reactants, products)
        if bases is None or not self._measure_branch(reaction, bases, section, own=own):
            bases = Bases(reactants[:1], products[:1])
            others = [link for link in unread if link not in bases.links()]
            self._measure_line(reaction, bases, section, others, own=own)
        choose_stroke = own_trunk.choose_stroke if own else foreign.choose_stroke
        reaction.colour, reaction.width = choose_stroke(reading, glyph, bases)
        for link in bases.links():
            unread.remove(link)
        figures = bases.figures()
        trunk = lay_trunk(
            reaction,
            figures[: len(bases.reactants)],
            figures[len(bases.reactants) :],
            branched=len(figures) == 3,
            square=reading.notation.reactions[reaction.type or PLAIN_REACTION].square,
        )
        return trunk.process

    def _bases_of_branch(
        self, reaction: Reaction, reactants: list[ParticipantLink], products: list[ParticipantLink]
    ) -> Bases | None:
        """Return the three base links of a reaction whose type forks, if it has enough links."""
        forks_to = self._reading.notation.reactions[reaction.type or PLAIN_REACTION].branch
        if forks_to == "reactants" and len(reactants) > 1:
            return Bases(reactants[:2], products[:1])
        if forks_to == "products" and len(products) > 1:
            return Bases(reactants[:1], products[:2])
        return None

    def _measure_branch(
        self, reaction: Reaction, bases: Bases, section: Section | None, *, own: bool
    ) -> bool:
        """Fill in a branch. Return False if CellDesigner cannot hold these lines as one."""
        bases.enter_in(reaction)
        if section is None:
            return self._straight_lines.lay_branch(reaction, bases)
        if own:
            return own_trunk.measure_branch(reaction, bases, section)
        return foreign.measure_branch(reaction, bases, section)

    def _measure_line(
        self,
        reaction: Reaction,
        bases: Bases,
        section: Section | None,
        others: list[ParticipantLink],
        *,
        own: bool,
    ) -> None:
        """Fill in a main line that does not fork."""
        row = self._reading.notation.reactions[reaction.type or PLAIN_REACTION]
        if row.branch or reaction.type == GATE:
            reaction.type = PLAIN_REACTION
        own_trunk.part_members_in_one_place(bases)
        bases.enter_in(reaction)
        if section is None:
            self._straight_lines.lay_line(reaction, bases)
            return
        self._straight_lines.take_way(bases)
        if own:
            own_trunk.measure_line(reaction, bases, section)
        else:
            foreign.measure_line(reaction, bases, section, others)


def _likeliest_bases_first(links: list[ParticipantLink], side: Side) -> list[ParticipantLink]:
    on_side = (link for link in links if link.side == side)
    return sorted(on_side, key=lambda link: (link.is_added, not link.line))
