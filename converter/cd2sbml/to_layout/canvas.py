"""One layout in the making: it names, stacks and styles the glyphs."""

from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.text import LINE_PITCH, text_width
from cd2sbml.notation import roles
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph, GlyphKind, Layout, segments
from cd2sbml.sbml.layout.render import Style
from cd2sbml.to_layout.stylesheet import BLACK, StyleSheet, line_style, text_style

NOWHERE = Box(0, 0, 0, 0)


class Canvas:
    """Adds glyphs to a layout. Each lies above all that came before it."""

    def __init__(
        self, layout_id: str, name: str, notation: Notation, style_name: str, ids: Ids
    ) -> None:
        self.ids = ids
        self.layout = Layout(ids.new(layout_id), name=name)
        self.sheet = StyleSheet(notation, style_name, ids)
        self.layout.renders.append(self.sheet.render)
        self.style = self.sheet.style
        self._z = 0
        # The glyphs of each record, by the record's `id()`: records cannot be hashed.
        self.glyphs_by_record: dict[int, list[Glyph]] = {}
        self._current_glyphs: list[Glyph] = []

    def begin(self, record: Record) -> None:
        """Count the glyphs that follow as this record's, until the next record begins."""
        self._current_glyphs = self.glyphs_by_record.setdefault(id(record), [])

    def make(
        self,
        kind: GlyphKind,
        wanted_id: str,
        style: Style,
        role: str,
        box: Box | None = None,
        subject: str | None = None,
    ) -> Glyph:
        """Return a glyph that is not yet in the layout, for the caller to put inside another."""
        self._z += 1
        glyph = Glyph(kind, self.ids.new(wanted_id), box, self._z, subject, object_role=role)
        style.ids.append(glyph.id)
        self._current_glyphs.append(glyph)
        return glyph

    def add(
        self,
        kind: GlyphKind,
        wanted_id: str,
        style: Style,
        role: str,
        box: Box | None = None,
        subject: str | None = None,
        sbo: int | None = None,
    ) -> Glyph:
        """Add a glyph to the layout. `subject` is the id of the element that it stands for."""
        glyph = self.make(kind, wanted_id, style, role, box, subject)
        glyph.sbo = sbo
        self.layout.glyphs.append(glyph)
        return glyph

    def part(self, owner: Glyph, suffix: str, style: Style, role: str, box: Box) -> Glyph:
        """Add a glyph that belongs to another."""
        part = self.add("generalGlyph", f"{owner.id}_{suffix}", style, role, box)
        self.tie(part, owner)
        return part

    def tie(self, glyph: Glyph, other: Glyph, role: str = roles.OWNER) -> None:
        """Give a glyph a reference to another.

        The reference has the other's box, so that the way back can tell if that has moved alone.
        """
        reference_id = self.ids.new(f"{glyph.id}_{role}")
        box = other.box or NOWHERE
        reference = Glyph("referenceGlyph", reference_id, box, target=other.id, role=role)
        glyph.children = [*glyph.children, reference]

    def line(
        self,
        wanted_id: str,
        points: Sequence[complex],
        role: str,
        colour: str = BLACK,
        width: float = 1,
        dashes: tuple[int, ...] = (),
        head: str = "none",
    ) -> Glyph:
        """Add a line that is no link of a reaction."""
        style = self.style(line_style, colour, width, dashes, head)
        glyph = self.add("generalGlyph", wanted_id, style, role)
        glyph.curve = segments(points)
        return glyph

    def label(self, owner: Glyph, text: str, box: Box, size: float) -> None:
        """Add a name in the middle of a box. Several lines are flush left, as in CellDesigner."""
        if "\n" not in text:
            self.text(owner, text, box, size, roles.LABEL)
            return
        lines = text.split("\n")
        width = max(text_width(line, size) for line in lines)
        height = len(lines) * size * LINE_PITCH
        self.lines(owner, lines, Box.around(box.centre, width, height), size)

    def lines(
        self,
        owner: Glyph,
        lines: Sequence[str],
        box: Box,
        size: float,
        colour: str = BLACK,
        pitch: float = LINE_PITCH,
    ) -> None:
        """Add one text glyph for each line, from the top left of a box."""
        height = size * pitch
        for number, line in enumerate(lines):
            line_box = Box(box.x, box.y + number * height, box.w, height)
            self.text(owner, line, line_box, size, roles.LABEL, "start", colour)

    def text(
        self,
        owner: Glyph,
        text: str,
        box: Box,
        size: float,
        role: str,
        anchor: str = "middle",
        colour: str = BLACK,
        bold: bool = False,
    ) -> None:
        """Add one line of text that belongs to a glyph. A blank one is left out."""
        text = text.strip()
        if not text:
            return
        style = self.style(text_style, size, colour, anchor, bold)
        glyph = self.add("textGlyph", f"{owner.id}_text", style, role, box)
        glyph.text = text
        glyph.target = owner.id
        if role == roles.LABEL:
            glyph.subject = owner.subject
