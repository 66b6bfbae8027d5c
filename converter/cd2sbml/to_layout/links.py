"""The species reference glyphs of one reaction."""

from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.reactions import AddedLink, BaseLink, Modifier, Reaction
from cd2sbml.findings import At
from cd2sbml.geometry.lines import shorten
from cd2sbml.notation.rows import LineRow
from cd2sbml.sbml.layout.model import Glyph, segments
from cd2sbml.to_layout.context import Drawing, Shown
from cd2sbml.to_layout.stylesheet import line_style
from cd2sbml.vocabulary import Side

Link = BaseLink | AddedLink | Modifier


class Links:
    def __init__(self, drawing: Drawing, reaction: Reaction, glyph_id: str) -> None:
        self.drawing, self.reaction, self.glyph_id = drawing, reaction, glyph_id
        self.glyphs: list[Glyph] = []
        self.parts: list[Glyph] = []  # gates, the process square and the junction
        self.undrawn = list(reaction.participants)

    def shown(self, link: Link) -> Shown | None:
        """The alias that a link ends on. One that is not there is reported."""
        shown = self.drawing.shown.get(link.alias)
        if shown is None:
            self.drawing.findings.add(
                "link-dangling", At(self.reaction.id, link.line), alias=link.alias
            )
        return shown

    def row(self, kind: str | None, link: Link) -> LineRow:
        lines = self.drawing.scene.notation.lines
        if kind not in lines:
            at = At(self.reaction.id, link.line)
            self.drawing.findings.add(
                "kind-unknown", at, "links", kind=kind, instead="a modulation"
            )
        return lines.get(kind or "", lines["MODULATION"])

    def add(
        self,
        link: Link,
        shown: Shown,
        side: Side | None,
        role: str,
        points: Sequence[complex],
        *,
        head: str = "none",
        dashes: tuple[int, ...] = (),
        object_role: str | None = None,
    ) -> Glyph:
        """`side` is None for a line that stands for no participant of its own."""
        canvas = self.drawing.canvas
        painted = self.reaction if isinstance(link, BaseLink) else link
        head_row = canvas.sheet.notation.heads[head]
        glyph = canvas.make(
            "speciesReferenceGlyph",
            f"{self.glyph_id}_{len(self.glyphs) + 1}",
            canvas.style(line_style, painted.colour, painted.width, dashes, head),
            object_role or role,
            role=role,
            target=shown.species_glyph.id,
            subject=side and self._reference(side, shown),
            curve=segments(shorten(points, head_row.gap_at(painted.width))),
        )
        link.host = glyph.id
        self.glyphs.append(glyph)
        return glyph

    def _reference(self, side: Side, shown: Shown) -> str | None:
        species = shown.species_glyph.subject
        for participant in (*self.undrawn, *self.reaction.participants):
            if participant.side == side and participant.species == species:
                if participant in self.undrawn:
                    self.undrawn.remove(participant)
                return participant.id
        return None
