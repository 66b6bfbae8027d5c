"""Write layouts as XML text, which is several times faster than building their tree."""

from collections.abc import Iterable, Iterator, Sequence

from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.sbml import annotation
from cd2sbml.sbml.layout.model import LAYOUT_2, POINTERS, XSI, Glyph, Layout, Layouts, Segment
from cd2sbml.sbml.layout.render_writer import LEVEL_2, LEVEL_3, Prefixes, RenderWriter, bounding_box

_LISTS = {
    "compartmentGlyph": "listOfCompartmentGlyphs",
    "speciesGlyph": "listOfSpeciesGlyphs",
    "reactionGlyph": "listOfReactionGlyphs",
    "textGlyph": "listOfTextGlyphs",
    "generalGlyph": "listOfAdditionalGraphicalObjects",
}
_CURVED = ("reactionGlyph", "speciesReferenceGlyph", "generalGlyph", "referenceGlyph")
_NO_BOX = Box(0, 0, 0, 0)


def as_package(layouts: Layouts) -> str:
    """For a Level 3 model whose root declares the prefixes layout, render and xsi."""
    return "\n    ".join(_Writer(LEVEL_3).layouts(layouts))


def as_annotation(layouts: Layouts) -> str:
    """For the annotation of a Level 2 model."""
    return "\n".join(_Writer(LEVEL_2).layouts(layouts))


class _Writer:
    def __init__(self, prefixes: Prefixes) -> None:
        self.p, self.prefixes = prefixes.layout, prefixes
        self.render = RenderWriter(prefixes)

    def layouts(self, layouts: Layouts) -> Iterator[str]:
        p = self.p
        shared = list(self.render.renders("listOfGlobalRenderInformation", layouts.global_renders))
        yield (
            f"<{p}listOfLayouts>" if p else f'<listOfLayouts xmlns="{LAYOUT_2}" xmlns:xsi="{XSI}">'
        )
        if shared and not p:
            yield from ("<annotation>", *shared, "</annotation>")
        for layout in layouts.layouts:
            yield from self._layout(layout)
        yield from shared if p else ()
        yield f"</{p}listOfLayouts>"

    def _layout(self, layout: Layout) -> Iterator[str]:
        p = self.p
        renders = list(self.render.renders("listOfRenderInformation", layout.renders))
        yield f"<{p}layout{self._identity(layout)}>{self._extras(layout, [] if p else renders)}"
        size = layout.size
        yield f'<{p}dimensions {p}width="{size.real:.13g}" {p}height="{size.imag:.13g}"/>'
        for kind, name in _LISTS.items():
            kinds = (kind, "graphicalObject") if kind == "generalGlyph" else (kind,)
            yield from self._listed(name, (glyph for glyph in layout.glyphs if glyph.kind in kinds))
        yield from renders if p else ()
        yield f"</{p}layout>"

    def _listed(self, name: str, glyphs: Iterable[Glyph]) -> list[str]:
        lines = [self._glyph(glyph) for glyph in glyphs]
        return [f"<{self.p}{name}>", *lines, f"</{self.p}{name}>"] if lines else []

    def _identity(self, owner: Glyph | Layout) -> str:
        said = f' {self.p}id="{owner.id}"'
        if isinstance(owner, Layout) and owner.name:
            said += f' {self.p}name="{escape(owner.name)}"'
        return f'{said} metaid="{escape(owner.metaid)}"' if owner.metaid else said

    def _extras(self, owner: Glyph | Layout, more: Sequence[str] = ()) -> str:
        entries = owner.annotation + "\n".join(more)
        if owner.stored:
            tag = f"{annotation.PREFIX}:kept"
            entries += f"<{tag}>{annotation.encode(owner.stored)}</{tag}>"
        notes = f"<notes>{owner.notes}</notes>" if owner.notes else ""
        return f"{notes}<annotation>{entries}</annotation>" if entries else notes

    def _glyph(self, glyph: Glyph) -> str:
        p, kind = self.p, glyph.kind
        subject, target = POINTERS[kind]
        parts = [f"<{p}{kind}", self._identity(glyph)]
        for key, value in (
            (subject, glyph.subject),
            (target, glyph.target),
            ("role", glyph.role),
            ("text", glyph.text),
        ):
            if key and value:
                parts.append(f' {p}{key}="{escape(value)}"')
        if glyph.order is not None and p:
            parts.append(f' {p}order="{glyph.order:g}"')
        if glyph.sbo:
            parts.append(f' sboTerm="SBO:{glyph.sbo:07}"')
        if glyph.object_role:
            parts.append(f' {self.prefixes.render}objectRole="{escape(glyph.object_role)}"')
        parts += [">", self._extras(glyph)]
        curved = glyph.curve and kind in _CURVED
        if glyph.box or not curved or not p:
            parts.append(bounding_box(glyph.box or _NO_BOX, glyph.z, p))
        if curved:
            parts.append(self._curve(glyph.curve, glyph.z))
        if glyph.children:
            parts.append("\n      ".join(self._children(glyph)))
        parts.append(f"</{p}{kind}>")
        return "".join(parts)

    def _children(self, glyph: Glyph) -> list[str]:
        if glyph.kind == "reactionGlyph":
            return self._listed("listOfSpeciesReferenceGlyphs", glyph.children)
        return [
            *self._listed(
                "listOfReferenceGlyphs", (c for c in glyph.children if c.kind == "referenceGlyph")
            ),
            *self._listed(
                "listOfSubGlyphs", (c for c in glyph.children if c.kind != "referenceGlyph")
            ),
        ]

    def _curve(self, curve: Sequence[Segment], z: float) -> str:
        p = self.p
        depth = f' {p}z="{z:.13g}"' if z else ""

        def point(name: str, at: complex) -> str:
            return f'<{p}{name} {p}x="{at.real:.13g}" {p}y="{at.imag:.13g}"{depth}/>'

        parts = [f"<{p}curve><{p}listOfCurveSegments>"]
        for start, end, handles in curve:
            parts += [
                f'<{p}curveSegment xsi:type="{"CubicBezier" if handles else "LineSegment"}">',
                point("start", start),
                point("end", end),
            ]
            if handles:
                parts += [point("basePoint1", handles[0]), point("basePoint2", handles[1])]
            parts.append(f"</{p}curveSegment>")
        parts.append(f"</{p}listOfCurveSegments></{p}curve>")
        return "".join(parts)
