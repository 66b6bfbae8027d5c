"""Write layouts as XML text, which is several times faster than building their tree.

In the templates, `p` is the prefix of Layout's elements and attributes.
"""

from collections.abc import Iterable, Iterator, Sequence

from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import LAYOUT_2, POINTERS, XSI, Glyph, Layout, Layouts, Segment
from cd2sbml.sbml.layout.render_writer import (
    LEVEL_2,
    LEVEL_3,
    Prefixes,
    RenderWriter,
    bounding_box,
    depth_attribute,
    listed,
)

# The lists of a layout in their order, with the kinds of glyph that each holds.
_LISTS = {
    "listOfCompartmentGlyphs": ("compartmentGlyph",),
    "listOfSpeciesGlyphs": ("speciesGlyph",),
    "listOfReactionGlyphs": ("reactionGlyph",),
    "listOfTextGlyphs": ("textGlyph",),
    "listOfAdditionalGraphicalObjects": ("generalGlyph", "graphicalObject"),
}
_KINDS_WITH_CURVE = ("reactionGlyph", "speciesReferenceGlyph", "generalGlyph", "referenceGlyph")
_NO_BOX = Box(0, 0, 0, 0)


def as_package(layouts: Layouts) -> bytes:
    """Write layouts for a Level 3 model whose root declares the prefixes layout, render and xsi."""
    lines = _LayoutWriter(layouts, LEVEL_3).package()
    # One Greek letter would double the size of the whole text, if it were joined before encoding.
    return b"\n    ".join(line.encode() for line in lines)


def as_annotation(layouts: Layouts) -> str:
    """Write layouts for the annotation of a Level 2 model."""
    return "\n".join(_LayoutWriter(layouts, LEVEL_2).annotation())


class _LayoutWriter:
    def __init__(self, layouts: Layouts, prefixes: Prefixes) -> None:
        self._layouts = layouts
        self._prefix = prefixes.layout
        self._render_prefix = prefixes.render
        self._is_level_3 = prefixes == LEVEL_3
        self._render_writer = RenderWriter(prefixes, layouts.global_renders)

    def package(self) -> Iterator[str]:
        """Yield the lines of the Level 3 form, where render information follows the glyphs."""
        p = self._prefix
        yield f"<{p}listOfLayouts>"
        for layout in self._layouts.layouts:
            yield f"<{p}layout{self._identity(layout)}>{_notes_and_annotation(layout)}"
            yield from self._content(layout)
            yield from self._local_renders(layout)
            yield f"</{p}layout>"
        yield from self._global_renders()
        yield f"</{p}listOfLayouts>"

    def annotation(self) -> Iterator[str]:
        """Yield the lines of the Level 2 form, where render information is in annotations."""
        yield f'<listOfLayouts xmlns="{LAYOUT_2}" xmlns:xsi="{XSI}">'
        yield from listed("annotation", self._global_renders())
        for layout in self._layouts.layouts:
            renders = "\n".join(self._local_renders(layout))
            yield f"<layout{self._identity(layout)}>{_notes_and_annotation(layout, renders)}"
            yield from self._content(layout)
            yield "</layout>"
        yield "</listOfLayouts>"

    def _global_renders(self) -> list[str]:
        renders = self._layouts.global_renders
        return list(self._render_writer.renders("listOfGlobalRenderInformation", renders))

    def _local_renders(self, layout: Layout) -> Iterator[str]:
        return self._render_writer.renders("listOfRenderInformation", layout.renders)

    def _content(self, layout: Layout) -> Iterator[str]:
        p = self._prefix
        size = layout.size
        yield f'<{p}dimensions {p}width="{size.real:.13g}" {p}height="{size.imag:.13g}"/>'
        for name, kinds in _LISTS.items():
            yield from self._list(name, [glyph for glyph in layout.glyphs if glyph.kind in kinds])

    def _list(self, name: str, glyphs: Iterable[Glyph]) -> list[str]:
        return listed(self._prefix + name, [self._glyph(glyph) for glyph in glyphs])

    def _identity(self, owner: Glyph | Layout) -> str:
        p = self._prefix
        written = f' {p}id="{owner.id}"'
        if isinstance(owner, Layout) and owner.name:
            written += f' {p}name="{escape(owner.name)}"'
        if owner.metaid:
            written += f' metaid="{escape(owner.metaid)}"'
        return written

    def _glyph(self, glyph: Glyph) -> str:
        p = self._prefix
        content = _notes_and_annotation(glyph)
        has_curve = glyph.curve and glyph.kind in _KINDS_WITH_CURVE
        # Only Level 3 lets a curve stand without a box.
        if glyph.box or not has_curve or not self._is_level_3:
            content += bounding_box(glyph.box or _NO_BOX, glyph.z, p)
        if has_curve:
            content += self._curve(glyph.curve, glyph.z)
        if glyph.children:
            content += "\n      ".join(self._children(glyph))
        return f"<{p}{glyph.kind}{self._attributes(glyph)}>{content}</{p}{glyph.kind}>"

    def _attributes(self, glyph: Glyph) -> str:
        p = self._prefix
        subject_attribute, target_attribute = POINTERS[glyph.kind]
        written = self._identity(glyph)
        if glyph.subject and subject_attribute:
            written += f' {p}{subject_attribute}="{escape(glyph.subject)}"'
        if glyph.target and target_attribute:
            written += f' {p}{target_attribute}="{escape(glyph.target)}"'
        if glyph.role:
            written += f' {p}role="{escape(glyph.role)}"'
        if glyph.text:
            written += f' {p}text="{escape(glyph.text)}"'
        if glyph.order is not None and self._is_level_3:
            written += f' {p}order="{glyph.order:.13g}"'
        if glyph.sbo:
            written += f' sboTerm="SBO:{glyph.sbo:07}"'
        if glyph.object_role:
            written += f' {self._render_prefix}objectRole="{escape(glyph.object_role)}"'
        return written

    def _children(self, glyph: Glyph) -> list[str]:
        if glyph.kind == "reactionGlyph":
            return self._list("listOfSpeciesReferenceGlyphs", glyph.children)
        references = [child for child in glyph.children if child.kind == "referenceGlyph"]
        subglyphs = [child for child in glyph.children if child.kind != "referenceGlyph"]
        lines = self._list("listOfReferenceGlyphs", references)
        return lines + self._list("listOfSubGlyphs", subglyphs)

    def _curve(self, curve: Sequence[Segment], z: float) -> str:
        p = self._prefix
        depth = depth_attribute(z, p)

        def point(name: str, at: complex) -> str:
            return f'<{p}{name} {p}x="{at.real:.13g}" {p}y="{at.imag:.13g}"{depth}/>'

        segments = []
        for start, end, handles in curve:
            kind = "LineSegment"
            points = point("start", start) + point("end", end)
            if handles:
                kind = "CubicBezier"
                points += point("basePoint1", handles[0]) + point("basePoint2", handles[1])
            segments.append(f'<{p}curveSegment xsi:type="{kind}">{points}</{p}curveSegment>')
        return (
            f"<{p}curve><{p}listOfCurveSegments>{''.join(segments)}"
            f"</{p}listOfCurveSegments></{p}curve>"
        )


def _notes_and_annotation(owner: Glyph | Layout, more_entries: str = "") -> str:
    entries = owner.annotation + more_entries
    written = ""
    if owner.notes:
        written += f"<notes>{owner.notes}</notes>"
    if entries:
        written += f"<annotation>{entries}</annotation>"
    return written
