"""A block diagram, from the layout that to_layout/blocks.py drew for it."""

from collections.abc import Iterator

from cd2sbml.celldesigner import block_places as places
from cd2sbml.celldesigner.diagram.blocks import BlockDiagram, BlockLink, BlockPart
from cd2sbml.celldesigner.diagram.species import Entity
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.lines import lengthen
from cd2sbml.geometry.offsets import Arrival, fitting_offset
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, Layout, polyline
from cd2sbml.sbml.layout.sheet import Sheet

_COMPARISONS = ("ge", "le", "gt", "lt")
# The kinds of part at which a link can start. It can end on any that has a figure.
_SOURCES = ("residues", "binding_sites", "operators")


def is_block_diagram(layout: Layout) -> bool:
    return layout.ours and any(glyph.object_role == roles.BLOCK for glyph in layout.glyphs)


def read_block_diagram(reading: LayoutReading, sheet: Sheet) -> BlockDiagram:
    """Return the block diagram that a layout shows. The map's proteins must have been read."""
    return _BlockReader(reading, sheet).read()


class _BlockReader:
    def __init__(self, reading: LayoutReading, sheet: Sheet) -> None:
        self.names = reading.names
        self.notation = reading.notation
        self.proteins = reading.diagram.proteins
        self.sheet = sheet
        self.diagram = BlockDiagram(host=sheet.layout.id, canvas=sheet.size)
        self.protein: Entity | None = None
        # The kind, the id and the outline of what a link can end on, by its glyph's id.
        self.targets: dict[str | None, tuple[str, str, Figure]] = {}

    def read(self) -> BlockDiagram:
        for glyph in self.sheet.glyphs:
            if glyph.box and glyph.object_role == roles.BLOCK_HALO:
                self.diagram.halo = glyph.box
            elif glyph.box and glyph.object_role == roles.BLOCK:
                self._read_block(glyph, glyph.box)
        for kind, role in roles.BLOCK_PARTS.items():
            for part_id, glyph in self._numbered(role):
                if glyph.box:
                    part = self._read_part(kind, part_id, glyph, glyph.box)
                    getattr(self.diagram, kind).append(part)
        for link_id, glyph in self._numbered(roles.BLOCK_LINK):
            self._read_link(link_id, glyph)
        return self.diagram

    def _numbered(self, role: str) -> Iterator[tuple[str, Glyph]]:
        """Yield the glyphs of one role with their ids. A glyph's id ends in its part's number."""
        glyphs = [glyph for glyph in self.sheet.glyphs if roles.has_role(glyph.object_role, role)]
        numbers = [glyph.id.rpartition("_")[2] for glyph in glyphs]
        if len(set(numbers)) < len(numbers) or not all(map(str.isdecimal, numbers)):
            numbers = [str(number) for number in range(len(glyphs))]
        return zip(numbers, glyphs, strict=True)

    def _read_block(self, glyph: Glyph, box: Box) -> None:
        diagram = self.diagram
        diagram.block = box
        title, centre = self._label(glyph)
        if centre is not None:
            diagram.name_offset = _rounded(centre - places.title_origin(diagram))
        self.protein = self._protein_named(title)
        diagram.protein = self.sheet.layout.id.removeprefix("block_")
        if self.protein:
            diagram.protein = self.protein.id

    def _label(self, glyph: Glyph) -> tuple[str, complex | None]:
        """Return the text of a glyph's label, and its centre."""
        for label in self.sheet.labels(glyph):
            if label.box:
                return label.text or "", label.box.centre
        return "", None

    def _protein_named(self, name: str) -> Entity | None:
        for protein in self.proteins:
            if self.names.decode(protein.name).split() == name.split():
                return protein
        return None

    def _read_part(self, kind: str, part_id: str, glyph: Glyph, box: Box) -> BlockPart:
        part = BlockPart(id=part_id, host=glyph.id)
        offset = _rounded(self._handle(kind, glyph, box) - places.origin(self.diagram, kind))
        if kind in places.HAS_OFFSET_X:
            part.offset_x = offset.real
        if kind in places.HAS_OFFSET_Y:
            part.offset_y = offset.imag
        name, name_centre = self._label(glyph)
        name_origin = places.name_origin(self.diagram, kind, part)
        if name_centre is not None:
            part.name = self.names.encode(name)
            part.name_offset = _rounded(name_centre - name_origin)
        elif kind not in ("operators", "degradations"):
            # CellDesigner requires these two.
            part.name = ""
            part.name_offset = 0j
        if kind == "residues":
            self._read_residue(part, glyph)
        elif kind == "operators":
            self._read_operator(part, glyph, box)
        elif kind == "degradations":
            self._read_degraded(part, glyph, name_origin)
        else:
            self._read_partner(kind, part, glyph, name)
        if kind != "external_names":
            self.targets[glyph.id] = (kind, part_id, places.part_figure(kind, box))
        return part

    def _handle(self, kind: str, glyph: Glyph, box: Box) -> complex:
        """Return what `places.handle` gave for a part."""
        if kind == "effect_sites":
            for line in self.sheet.parts.get(glyph.id, ()):
                if line.curve:
                    return complex(box.centre.real, line.curve[0].end.imag)
        return box.centre

    def _read_residue(self, part: BlockPart, glyph: Glyph) -> None:
        state = _key_of(self.sheet.symbol(glyph), self.notation.states) or "unknown"
        part.type = "dontcare" if state == "don't care" else state
        # It stands for the protein's residue of the same name, or else for the next free one.
        taken = {other.residue for other in self.diagram.residues}
        residues = self.protein.residues if self.protein else []
        free = [residue for residue in residues if residue.id not in taken]
        if free:
            part.residue = min(free, key=lambda residue: residue.name != part.name).id

    def _read_operator(self, part: BlockPart, glyph: Glyph, box: Box) -> None:
        operators = self.notation.operators
        stated = roles.kind_in(glyph.object_role, roles.BLOCK_PARTS["operators"])
        part.type = stated or _key_of(self.sheet.symbol(glyph), operators)
        for text in self.sheet.texts.get(glyph.id, ()):
            if text.object_role == roles.DECORATION and text.box and text.text:
                part.subtype, value = self._split_comparison(text.text)
                if value:
                    part.value = value
                    part.value_offset = _rounded(text.box.centre - box.centre)

    def _split_comparison(self, text: str) -> tuple[str | None, str]:
        """Return the subtype and the value of a text such as `>=1.0`."""
        for subtype in _COMPARISONS:
            sign = self.notation.operators[subtype]
            if sign and text.startswith(sign):
                return subtype, text.removeprefix(sign)
        return None, text

    def _read_degraded(self, part: BlockPart, glyph: Glyph, line_end: complex) -> None:
        for shape in self.sheet.parts.get(glyph.id, ()):
            if shape.object_role == roles.DECORATION and shape.box:
                part.shape_size = shape.box.size
                part.shape_offset = _rounded(shape.box.centre - line_end)

    def _read_partner(self, kind: str, part: BlockPart, glyph: Glyph, name: str) -> None:
        """Read an external name or a site. It is about the protein that it is named after."""
        partner = self._protein_named(name)
        if kind == "effect_sites":
            part.effect = roles.kind_in(glyph.object_role, roles.BLOCK_PARTS[kind])
            if part.effect and partner:
                part.targets = ((partner.id,),)
        elif partner:
            part.protein = partner.id
        if kind == "external_names":
            part.connections = tuple(self._connections(glyph))

    def _connections(self, glyph: Glyph) -> Iterator[tuple[str, str, str]]:
        for mark in self.sheet.parts.get(glyph.id, ()):
            effect = roles.kind_in(mark.object_role, roles.BLOCK_CONNECTION)
            residue = self.targets.get(_referenced(mark, roles.TARGET))
            if effect and residue:
                _, residue_id, _ = residue
                yield "", residue_id, effect

    def _read_link(self, link_id: str, glyph: Glyph) -> None:
        """Add a link to the diagram, unless a part that it joins has been deleted."""
        source = self.targets.get(_referenced(glyph, roles.SOURCE))
        target = self.targets.get(_referenced(glyph, roles.TARGET))
        if source is None or target is None or source[0] not in _SOURCES or not glyph.curve:
            return
        link = BlockLink(id=link_id, host=glyph.id)
        link.type = roles.kind_in(glyph.object_role, roles.BLOCK_LINK) or link.type
        head = self.notation.heads[self.notation.block_links.get(link.type, "none")]
        start, *_, end = lengthen(polyline(glyph.curve), head.gap_at(1))
        link.start_offset = _link_offset(source[2], start, end)
        link.end_offset = _link_offset(target[2], end, start)
        setattr(link, f"start_{source[0]}", source[1])
        setattr(link, f"end_{target[0]}", target[1])
        self.diagram.links.append(link)
        self.targets[glyph.id] = ("links", link_id, places.link_figure(start, end))


def _link_offset(figure: Figure, tip: complex, other_tip: complex) -> complex:
    """Return the offset of one end of a link. If its part was moved alone, the link follows."""
    if not figure.box.area:
        return _rounded(tip - figure.centre)
    if not figure.box.grown(1).holds(tip):
        return 0j
    return fitting_offset([Arrival(figure, tip, other_tip)]) or 0j


def _referenced(glyph: Glyph, role: str) -> str | None:
    """Return the id of the glyph that a reference glyph of this role names."""
    return next((child.target for child in glyph.children if child.role == role), None)


def _key_of(text: str, table: dict[str, str]) -> str | None:
    return next((key for key, value in table.items() if value == text), None)


def _rounded(point: complex) -> complex:
    return complex(round(point.real, 3), round(point.imag, 3))
