"""A block diagram as a layout of its own."""

from cd2sbml.celldesigner import block_places as places
from cd2sbml.celldesigner.diagram.blocks import PART_LISTS, BlockDiagram, BlockLink, BlockPart
from cd2sbml.celldesigner.names import Names
from cd2sbml.findings import At, Findings
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import shorten
from cd2sbml.geometry.outlines import empty_set
from cd2sbml.geometry.text import text_width
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.stylesheet import (
    BLACK,
    CLEAR,
    WHITE,
    StyleSheet,
    group_of,
    plain_style,
    shape_of,
    unseen_style,
)

FONT, SMALL_FONT = 12, 9
_SIDES = {
    "residues": 16,
    "external_names": 0,
    "binding_sites": 10,
    "effect_sites": 10,
    "degradations": 10,
    "operators": 20,
}


class BlockDrawer:
    def __init__(
        self, diagram: BlockDiagram, canvas: Canvas, names: Names, findings: Findings
    ) -> None:
        self.diagram, self.canvas, self.names, self.findings = diagram, canvas, names, findings
        self.notation = canvas.sheet.notation
        self.figures: dict[tuple[str, str], Figure] = {}

    def draw(self, title: str) -> None:
        diagram, canvas = self.diagram, self.canvas
        stem = diagram.host = canvas.layout.id
        canvas.add(
            "generalGlyph",
            f"{stem}_halo",
            canvas.style(plain_style, "rounded", BLACK, 1, CLEAR, (2, 3)),
            roles.BLOCK_HALO,
            box=diagram.halo,
        )
        block = canvas.add(
            "generalGlyph",
            f"{stem}_block",
            canvas.style(plain_style, "rounded", BLACK, 1, "ffccffcc"),
            roles.BLOCK,
            box=diagram.block,
        )
        corner = diagram.block.centre + diagram.name_offset
        canvas.text(
            block,
            title,
            Box(corner.real, corner.imag, text_width(title, FONT), 16),
            FONT,
            roles.LABEL,
            "start",
        )
        for kind in PART_LISTS:
            for part in getattr(diagram, kind):
                self._part(kind, part)
        # A link may end on another link, which must be drawn first.
        for link in sorted(diagram.links, key=lambda link: link.end_links is not None):
            self._link(link)

    def _part(self, kind: str, part: BlockPart) -> None:
        canvas, side = self.canvas, _SIDES[kind]
        box = Box.around(places.centre(self.diagram, kind, part), side, side)
        round_ = kind in ("residues", "operators")
        self.figures.setdefault((kind, part.id), Figure("ellipse" if round_ else "box", box))
        stem, end = (
            f"{canvas.layout.id}_{kind}_{part.id}",
            places.outer_end(self.diagram, kind, part),
        )
        lines = self._lines(kind, part, stem, box, end)
        fill = BLACK if kind in ("effect_sites", "degradations") else WHITE
        style = (
            canvas.style(plain_style, "ellipse" if round_ else "rectangle", BLACK, 1, fill)
            if side
            else canvas.style(unseen_style)
        )
        glyph = canvas.add("generalGlyph", stem, style, roles.BLOCK_PARTS[kind], box=box)
        part.host = glyph.id
        for line in lines:
            canvas.tie(line, glyph)
        canvas.text(glyph, self._symbol(kind, part), box, SMALL_FONT, roles.SYMBOL)
        if part.name:
            self._text(
                glyph, self.names.one_line(part.name), end + (part.name_offset or 0), roles.LABEL
            )
        if part.value:
            self._text(glyph, part.value, box.centre + (part.value_offset or 0), roles.DECORATION)
        if kind == "degradations":
            size = part.shape_size or 22 + 22j
            shape = Box.around(end + (part.shape_offset or 0), abs(size.real), abs(size.imag))
            canvas.part(glyph, "shape", canvas.style(_degraded_style), roles.DECORATION, shape)

    def _text(self, glyph: Glyph, text: str, centre: complex, role: str) -> None:
        self.canvas.text(glyph, text, Box.around(centre, text_width(text, FONT), 16), FONT, role)

    def _symbol(self, kind: str, part: BlockPart) -> str:
        if kind == "residues":
            state = "don't care" if part.type == "dontcare" else part.type
            return self.notation.states.get(state or "empty", "?")
        if kind == "operators":
            return self.notation.operators.get(part.subtype or part.type or "", "?")
        return ""

    def _lines(self, kind: str, part: BlockPart, stem: str, box: Box, end: complex) -> list[Glyph]:
        if kind == "external_names":
            lines = []
            for _, residue, effect in part.connections:
                if (target := self.figures.get(("residues", residue))) is None:
                    self._dangling(part, residue)
                    continue
                bend = complex(target.centre.real, end.imag)
                lines.append(
                    self._line(
                        f"{stem}_line", [end, bend, target.cut(bend)], effect, roles.BLOCK_LINE
                    )
                )
            return lines
        if kind == "effect_sites":
            points = [box.centre, places.handle(self.diagram, kind, part), end]
            return [self._line(f"{stem}_line", points, part.effect, roles.BLOCK_LINE)]
        if kind in ("binding_sites", "degradations"):
            head = "activation" if kind == "degradations" else None
            return [self._line(f"{stem}_line", [box.centre, end], head, roles.BLOCK_LINE)]
        return []

    def _line(self, stem: str, points: list[complex], effect: str | None, role: str) -> Glyph:
        modifier = self.notation.modifiers.get(effect or "")
        head = modifier.head if modifier else self.notation.block_links.get(effect or "", "none")
        return self.canvas.line(
            stem, shorten(points, self.notation.heads[head].gap), role, head=head
        )

    def _link(self, link: BlockLink) -> None:
        names = [link.part_at(end) for end in ("start", "end")]
        start, end = (self.figures.get(name) if name else None for name in names)
        if start is None or end is None:
            self._dangling(link, str((names[start is not None] or ("", "none"))[1]))
            return
        first, last = start.centre + link.start_offset, end.centre + link.end_offset
        points = [
            first if link.start_offset else start.cut(last),
            last if link.end_offset else end.cut(first),
        ]
        self._line(f"{self.canvas.layout.id}_link_{link.id}", points, link.type, roles.BLOCK_LINK)
        self.figures["links", link.id] = Figure("box", Box.around(sum(points) / 2, 0, 0))

    def _dangling(self, record: BlockPart | BlockLink, target: str) -> None:
        what = f"A link to part {target}, which the block diagram lacks,"
        self.findings.add(
            "detail-undrawn", At(self.diagram.protein, record.line), "block diagrams", what=what
        )


def _degraded_style(sheet: StyleSheet) -> Shape:
    pen = sheet.pen(BLACK, 1, WHITE)
    return group_of([shape_of(piece, 20 + 20j, pen, -5 - 5j) for piece in empty_set(30, 30).pieces])
