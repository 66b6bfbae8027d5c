"""The links of one reaction, as species reference glyphs."""

from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.reactions import BaseLink, Participant, Reaction
from cd2sbml.celldesigner.participants import LinkRecord, PairedParticipant
from cd2sbml.findings import At
from cd2sbml.geometry.lines import shorten
from cd2sbml.notation.rows import LineRow
from cd2sbml.sbml.layout.model import Glyph, segments
from cd2sbml.to_layout.context import Drawing, DrawnAlias
from cd2sbml.to_layout.stylesheet import line_style


class ReactionLinks:
    """Adds links to a reaction glyph, and keeps track of the participants that have one."""

    def __init__(self, drawing: Drawing, reaction: Reaction, glyph: Glyph) -> None:
        self.drawing = drawing
        self.reaction = reaction
        self.glyph = glyph
        self._link_glyphs: list[Glyph] = []
        glyph.children = self._link_glyphs
        # The species reference of each link, by the link's `id()`.
        self.pairs: dict[int, PairedParticipant] = {}
        # The gates, which are tied to the reaction glyph once that has its box.
        self.gates: list[Glyph] = []

    def end_of(self, link: LinkRecord) -> DrawnAlias | None:
        """Return the alias that a link ends on. One that is not on the map is reported."""
        end = self.drawing.drawn_aliases.get(link.alias)
        if end is None:
            self.drawing.findings.add("link-dangling", self.at(link), alias=link.alias)
        return end

    def at(self, link: LinkRecord) -> At:
        return At(self.reaction.id, link.line)

    def row(self, kind: str, link: LinkRecord) -> LineRow:
        """Return how a type of modifier is drawn. One that the tables lack is reported."""
        table = self.drawing.scene.notation.lines
        if kind in table:
            return table[kind]
        instead = "a modulation"
        self.drawing.findings.add(
            "kind-unknown", self.at(link), "links", kind=kind, instead=instead
        )
        return table["MODULATION"]

    def add(
        self,
        link: LinkRecord,
        end: DrawnAlias,
        role: str,
        points: Sequence[complex],
        head: str = "none",
        dashes: tuple[int, ...] = (),
        object_role: str | None = None,
    ) -> Glyph:
        """Add the glyph of a link. `role` is Layout's, and is also the default `object_role`."""
        canvas = self.drawing.canvas
        painted = self.reaction if isinstance(link, BaseLink) else link
        style = canvas.style(line_style, painted.colour, painted.width, dashes, head)
        wanted_id = f"{self.glyph.id}_{len(self._link_glyphs) + 1}"
        glyph = canvas.make("speciesReferenceGlyph", wanted_id, style, object_role or role)
        glyph.role = role
        glyph.target, glyph.subject = self._references(link, end)
        gap = canvas.sheet.notation.heads[head].gap_at(painted.width)
        glyph.curve = segments(shorten(points, gap))
        link.host = glyph.id
        self._link_glyphs.append(glyph)
        return glyph

    def _references(self, link: LinkRecord, end: DrawnAlias) -> tuple[str, str | None]:
        """Return the ids of the species glyph and of the species reference that a link names."""
        if pair := self.pairs.get(id(link)):
            species_glyph = self.drawing.drawn_aliases.get(pair.alias.id, end).species_glyph
            if species_glyph.subject == pair.participant.species:
                return species_glyph.id, pair.participant.id
        return end.species_glyph.id, None

    def without_link(self) -> list[Participant]:
        """Return the participants that no link stands for."""
        linked = {glyph.subject for glyph in self._link_glyphs}
        return [other for other in self.reaction.participants if other.id not in linked]
