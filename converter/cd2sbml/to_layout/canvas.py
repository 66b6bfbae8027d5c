"""One layout in the making: it names, stacks and styles the glyphs."""

import math
from collections.abc import Sequence
from functools import cache
from typing import Any

from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.text import LINE_PITCH, text_width
from cd2sbml.notation import roles
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph, GlyphKind, Layout, Segment, segments
from cd2sbml.sbml.layout.render import Style
from cd2sbml.to_layout.stylesheet import BLACK, StyleSheet, line_style, text_style

_MARGIN = 20


class Canvas:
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
        self, kind: GlyphKind, wanted_id: str, style: Style, role: str, /, **values: Any
    ) -> Glyph:
        """A glyph above all that came before, for the caller to put somewhere."""
        self._z += 1
        glyph = Glyph(kind, self.ids.new(wanted_id), z=self._z, object_role=role, **values)
        style.ids.append(glyph.id)
        self._current_glyphs.append(glyph)
        return glyph

    def add(
        self, kind: GlyphKind, wanted_id: str, style: Style, role: str, /, **values: Any
    ) -> Glyph:
        glyph = self.make(kind, wanted_id, style, role, **values)
        self.layout.glyphs.append(glyph)
        return glyph

    def part(self, owner: Glyph, suffix: str, style: Style, role: str, box: Box) -> Glyph:
        part = self.add("generalGlyph", f"{owner.id}_{suffix}", style, role, box=box)
        self.tie(part, owner)
        return part

    def tie(self, glyph: Glyph, other: Glyph, role: str = roles.OWNER) -> None:
        """The reference has the other's box, so the way back can tell if that moved alone."""
        box = other.box or Box(0, 0, 0, 0)
        reference = Glyph(
            "referenceGlyph", self.ids.new(f"{glyph.id}_{role}"), box, target=other.id, role=role
        )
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
        style = self.style(line_style, colour, width, dashes, head)
        return self.add("generalGlyph", wanted_id, style, role, curve=segments(points))

    def label(
        self, owner: Glyph, text: str, box: Box, size: float, role: str = roles.LABEL
    ) -> None:
        """Text in the middle of a box. Several lines are flush left, as CellDesigner sets them."""
        if "\n" not in text:
            self.text(owner, text, box, size, role)
            return
        lines = text.split("\n")
        block = Box.around(
            box.centre,
            max(text_width(line, size) for line in lines),
            len(lines) * size * LINE_PITCH,
        )
        self.lines(owner, lines, block, size)

    def lines(
        self, owner: Glyph, lines: Sequence[str], box: Box, size: float, colour: str = BLACK
    ) -> None:
        """One text glyph a line, from the box's top left."""
        pitch = size * LINE_PITCH
        for number, line in enumerate(lines):
            self.text(
                owner,
                line,
                Box(box.x, box.y + number * pitch, box.w, pitch),
                size,
                roles.LABEL,
                "start",
                colour,
            )

    def text(
        self,
        owner: Glyph,
        text: str,
        box: Box,
        size: float,
        role: str,
        anchor: str = "middle",
        colour: str = BLACK,
    ) -> None:
        if text := text.strip():
            style = self.style(text_style, size, colour, anchor)
            origin = owner.subject if role == roles.LABEL else None
            self.add(
                "textGlyph",
                f"{owner.id}_text",
                style,
                role,
                box=box,
                text=text,
                target=owner.id,
                subject=origin,
            )

    def finish(self, size: complex, *, may_shift: bool) -> complex:
        """Round every number as it will be written. Returns how far the layout had to be moved."""
        glyphs = list(self.layout.walk())
        points = [point for glyph in glyphs for segment in glyph.curve for point in segment[:2]]
        solid = [
            glyph.box
            for glyph in glyphs
            if glyph.box and glyph.kind in ("speciesGlyph", "compartmentGlyph")
        ]
        least = Box.spanning([*points, *(box.corner for box in solid)]).corner
        x, y = (
            math.ceil(_MARGIN - v) if may_shift and v < -0.01 else 0
            for v in (least.real, least.imag)
        )
        shift = complex(x, y)

        @cache  # most points end one segment and start another
        def moved(point: complex) -> complex:
            return complex(round(point.real + x, 4), round(point.imag + y, 4))

        for glyph in glyphs:
            if box := glyph.box:
                glyph.box = Box(
                    round(box.x + x, 4), round(box.y + y, 4), round(box.w, 4), round(box.h, 4)
                )
                points.append(box.far_corner)
            if glyph.curve:
                glyph.curve = [
                    Segment(
                        moved(start), moved(end), handles and (moved(handles[0]), moved(handles[1]))
                    )
                    for start, end, handles in glyph.curve
                ]
        far = Box.spanning([size, *points]).far_corner + shift
        self.layout.size = complex(math.ceil(far.real - 0.01), math.ceil(far.imag - 0.01))
        return shift
