"""A block diagram as a layout of its own. from_layout/own/blocks.py reads it back."""

from cd2sbml.celldesigner import block_places as places
from cd2sbml.celldesigner.diagram.blocks import PART_LISTS, BlockDiagram, BlockLink, BlockPart
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import At, Findings
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import shorten
from cd2sbml.geometry.links import end_on, route
from cd2sbml.geometry.text import text_width
from cd2sbml.notation import roles
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.to_layout import block_styles as styles
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.finishing import finish_layout

# Measured: the size of all text, and the width of the mark where a name's line meets a residue's.
FONT = 10
CONNECTION_SIDE = 7.0
_TEXT_HEIGHT = 12
_USUAL_DEGRADED_SIZE = 22 + 22j


def draw_block_diagram(
    scene: Scene, diagram: BlockDiagram, style: str, ids: Ids, findings: Findings
) -> Canvas:
    """Draw a block diagram on a new canvas, and return that."""
    proteins = {protein.id: protein.name for protein in scene.diagram.proteins}
    title = scene.names.one_line(proteins.get(diagram.protein, diagram.protein))
    name = f"Block diagram of {title}"
    canvas = Canvas(f"block_{diagram.protein}", name, scene.notation, style, ids)
    canvas.begin(diagram)
    diagram.host = canvas.layout.id
    _BlockDrawer(scene, diagram, canvas, findings).draw(title)
    finish_layout(canvas.layout, diagram.canvas, may_shift=False)
    findings.add("block-diagram", At(diagram.protein, diagram.line), layout=canvas.layout.id)
    return canvas


class _BlockDrawer:
    def __init__(
        self, scene: Scene, diagram: BlockDiagram, canvas: Canvas, findings: Findings
    ) -> None:
        self.names = scene.names
        self.notation = scene.notation
        self.diagram = diagram
        self.canvas = canvas
        self.findings = findings
        # What a link can end on, by its kind and its id.
        self.targets: dict[tuple[str, str], tuple[Glyph, Figure]] = {}

    def draw(self, title: str) -> None:
        diagram = self.diagram
        canvas = self.canvas
        style = canvas.style(styles.block)
        block = canvas.add("generalGlyph", self._id("block"), style, roles.BLOCK, diagram.block)
        self._text(block, title, places.title_origin(diagram) + diagram.name_offset, roles.LABEL)
        style = canvas.style(styles.halo)
        halo = canvas.add("generalGlyph", self._id("halo"), style, roles.BLOCK_HALO, diagram.halo)
        canvas.tie(halo, block)
        for kind in PART_LISTS:
            for part in getattr(diagram, kind):
                canvas.tie(self._draw_part(kind, part), block)
        # A link may end on another link, which must be drawn first.
        for link in sorted(diagram.links, key=lambda link: link.end_links is not None):
            self._draw_link(link, block)

    def _id(self, *words: str) -> str:
        return "_".join([self.canvas.layout.id, *words])

    def _draw_part(self, kind: str, part: BlockPart) -> Glyph:
        canvas = self.canvas
        box = places.part_box(self.diagram, kind, part)
        symbol = self._symbol(kind, part)
        style = canvas.style(styles.part, kind, symbol)
        glyph = canvas.add("generalGlyph", self._id(kind, part.id), style, _role(kind, part), box)
        part.host = glyph.id
        figure = places.part_figure(kind, box)
        self.targets.setdefault((kind, part.id), (glyph, figure))
        if symbol not in styles.DRAWN_SYMBOLS:
            canvas.text(glyph, symbol, box, FONT, roles.SYMBOL)
        name_origin = places.name_origin(self.diagram, kind, part)
        if part.name:
            name = self.names.one_line(part.name)
            self._text(glyph, name, name_origin + (part.name_offset or 0), roles.LABEL)
        if kind == "operators":
            self._draw_value(glyph, part, box.centre)
        elif kind == "external_names":
            self._draw_connections(glyph, part, box.centre)
        else:
            self._draw_line_to_halo(glyph, kind, part, figure)
        if kind == "degradations":
            self._draw_degraded(glyph, part, name_origin)
        return glyph

    def _symbol(self, kind: str, part: BlockPart) -> str:
        if kind == "residues":
            state = "don't care" if part.type == "dontcare" else part.type
            return self.notation.states.get(state or "empty", "?")
        if kind == "operators":
            return self.notation.operators.get(part.type or "", "?")
        return ""

    def _text(self, owner: Glyph, text: str, centre: complex, role: str) -> None:
        box = Box.around(centre, text_width(text, FONT), _TEXT_HEIGHT)
        self.canvas.text(owner, text, box, FONT, role)

    def _draw_value(self, glyph: Glyph, operator: BlockPart, centre: complex) -> None:
        """Write an operator's value. That of a threshold follows its comparison."""
        comparison = self.notation.operators.get(operator.subtype or "", "")
        text = comparison + (operator.value or "")
        self._text(glyph, text, centre + (operator.value_offset or 0), roles.DECORATION)

    def _draw_line_to_halo(self, glyph: Glyph, kind: str, part: BlockPart, figure: Figure) -> None:
        if kind == "residues":
            points = [complex(figure.centre.real, self.diagram.halo.y)]
        else:
            points = [places.name_origin(self.diagram, kind, part)]
        if kind == "effect_sites":
            points.insert(0, places.handle(self.diagram, kind, part))
        head = "block_arrow" if kind == "degradations" else "none"
        line = [figure.cut(points[0]), *points]
        self._draw_line(f"{glyph.id}_line", line, roles.BLOCK_LINE, head, glyph)

    def _draw_connections(self, glyph: Glyph, name: BlockPart, start: complex) -> None:
        """Draw the line of an external name, with a mark where it crosses each of its residues'."""
        crossings = []
        for _, residue_id, effect in name.connections:
            if ("residues", residue_id) in self.targets:
                residue, figure = self.targets["residues", residue_id]
                crossings.append((complex(figure.centre.real, start.imag), residue, effect))
            else:
                self._report_dangling(name, residue_id)
        if not crossings:
            return
        last = max((point for point, _, _ in crossings), key=lambda point: point.real)
        self._draw_line(f"{glyph.id}_line", [start, last], roles.BLOCK_LINE, "none", glyph)
        for point, residue, effect in crossings:
            style = self.canvas.style(styles.connection, effect)
            role = roles.with_kind(roles.BLOCK_CONNECTION, effect)
            box = Box.around(point, CONNECTION_SIDE, CONNECTION_SIDE)
            mark = self.canvas.part(glyph, "connection", style, role, box)
            self.canvas.tie(mark, residue, roles.TARGET)

    def _draw_degraded(self, glyph: Glyph, part: BlockPart, line_end: complex) -> None:
        size = part.shape_size or _USUAL_DEGRADED_SIZE
        box = Box.around(line_end + (part.shape_offset or 0), abs(size.real), abs(size.imag))
        self.canvas.part(glyph, "shape", self.canvas.style(styles.degraded), roles.DECORATION, box)

    def _draw_link(self, link: BlockLink, block: Glyph) -> None:
        ends = []
        for which in ("start", "end"):
            kind, part_id = link.part_at(which) or ("", "(none)")
            if (kind, part_id) not in self.targets:
                self._report_dangling(link, part_id)
                return
            ends.append(self.targets[kind, part_id])
        (source, source_figure), (target, target_figure) = ends
        start = end_on(source_figure.shifted(link.start_offset), None)
        end = end_on(target_figure.shifted(link.end_offset), None)
        line = route(start, end, ())
        head = self.notation.block_links.get(link.type, "none")
        role = roles.with_kind(roles.BLOCK_LINK, link.type)
        glyph = self._draw_line(self._id("link", link.id), line, role, head, block)
        self.canvas.tie(glyph, source, roles.SOURCE)
        self.canvas.tie(glyph, target, roles.TARGET)
        link.host = glyph.id
        self.targets.setdefault(("links", link.id), (glyph, places.link_figure(*line)))

    def _draw_line(
        self, wanted_id: str, points: list[complex], role: str, head: str, owner: Glyph
    ) -> Glyph:
        points = shorten(points, self.notation.heads[head].gap_at(1))
        glyph = self.canvas.line(wanted_id, points, role, head=head)
        self.canvas.tie(glyph, owner)
        return glyph

    def _report_dangling(self, record: BlockPart | BlockLink, part_id: str) -> None:
        what = f"A link to part {part_id}, which the block diagram does not have,"
        at = At(self.diagram.protein, record.line)
        self.findings.add("detail-undrawn", at, "block diagrams", what=what)


def _role(kind: str, part: BlockPart) -> str:
    """Return a part's role, with what its picture does not tell."""
    role = roles.BLOCK_PARTS[kind]
    if kind == "operators":
        return roles.with_kind(role, part.type)
    if kind == "effect_sites":
        return roles.with_kind(role, part.effect)
    return role
