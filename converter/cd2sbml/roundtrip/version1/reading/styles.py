"""Find a glyph's style, and what it comes to in CellDesigner's colours."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import Gradient, LineEnding, Pen, RenderInformation, Shape

BLACK = "ff000000"
_HEX = re.compile(r"#([0-9a-f]{6})([0-9a-f]{2})?")
_NAMED = {
    "black": "#000000",
    "white": "#ffffff",
    "red": "#ff0000",
    "green": "#008000",
    "blue": "#0000ff",
    "gray": "#808080",
}


class GlyphStyle(NamedTuple):
    """How a glyph is painted. Colours are AARRGGBB, or None for no paint."""

    shapes: tuple[Shape, ...] = ()
    pen: Pen = Pen()  # of the style's group
    stroke: str | None = None
    width: float | None = None
    dashed: bool = False
    fill: str | None = None
    gradient: bool = False

    @property
    def line_width(self) -> float:
        """The width of a curve."""
        return 1.0 if self.width is None else abs(self.width)

    @property
    def scheme(self) -> str:
        """CellDesigner's word for the kind of fill."""
        return "Gradation" if self.gradient else "Color"

    @property
    def is_oval(self) -> bool:
        return bool(self.shapes) and self.shapes[0].kind == "ellipse"


NO_STYLE = GlyphStyle()


class GlyphStyles:
    """The styles and definitions that apply to one layout."""

    def __init__(self, layout: Layout, global_renders: Sequence[RenderInformation]) -> None:
        chain = _render_chain([*layout.renders, *global_renders])
        self.endings: dict[str, LineEnding] = {}
        self._colours: dict[str, str] = {}
        self._gradients: dict[str, Gradient] = {}
        for render in reversed(chain):
            self.endings |= render.endings
            self._colours |= render.colours
            self._gradients |= render.gradients
        self._by_id: dict[str, Shape] = {}
        self._by_role: dict[str | None, Shape] = {}
        self._by_type: dict[str, Shape] = {}
        for render in chain:
            self._index(render)
        self._resolved: dict[tuple[int, bool], GlyphStyle] = {}

    def of(self, glyph: Glyph, sbo: int | None = None) -> GlyphStyle:
        """Return a glyph's style, or NO_STYLE. `sbo` is the term of its element in the model."""
        group = self._group(glyph, sbo)
        if group is None:
            return NO_STYLE
        is_box = not glyph.curve and glyph.kind != "textGlyph"
        key = (id(group), is_box)
        if key not in self._resolved:
            self._resolved[key] = self._resolve(group, is_box)
        return self._resolved[key]

    def _index(self, render: RenderInformation) -> None:
        typed = []
        for style in render.styles:
            group = style.group._replace(pen=style.group.pen.within(render.defaults.pen))
            for glyph_id in style.ids:
                self._by_id.setdefault(glyph_id, group)
            for role in style.roles:
                self._by_role.setdefault(role, group)
            typed.append((style.types, group))
        # A style for one type goes before a style for several.
        for types, group in sorted(typed, key=lambda pair: len(pair[0]) > 1):
            for kind in types:
                self._by_type.setdefault(kind.upper(), group)

    def _group(self, glyph: Glyph, sbo: int | None) -> Shape | None:
        """Find a glyph's style by id, then by role, then by type, and return its group."""
        if glyph.id in self._by_id:
            return self._by_id[glyph.id]
        term = glyph.sbo or sbo
        terms = [f"SBO{mark}{term:07}" for mark in (":", "-", "")] if term else []
        for role in (glyph.object_role, *terms, glyph.role):
            if role in self._by_role:
                return self._by_role[role]
        general = ["GRAPHICALOBJECT"] if glyph.kind in ("generalGlyph", "referenceGlyph") else []
        for kind in (glyph.kind.upper(), *general, "ANY"):
            if kind in self._by_type:
                return self._by_type[kind]
        return None

    def _resolve(self, group: Shape, is_box: bool) -> GlyphStyle:
        """A box is painted with its first shape's pen, and a curve or a text with the group's."""
        shapes = tuple(shapes_in(group))
        pen = shapes[0].pen if shapes and is_box else group.pen
        return GlyphStyle(
            shapes=shapes,
            pen=group.pen,
            stroke=self._colour(pen.stroke),
            width=pen.width,
            dashed=any(pen.dashes or ()),
            fill=self._colour(pen.fill),
            gradient=pen.fill in self._gradients,
        )

    def _colour(self, paint: str | None) -> str | None:
        """Return the colour of a stroke or a fill. A gradient gives its darkest stop."""
        if paint in self._gradients and paint not in self._colours:
            stops = [self._plain_colour(colour) for _, colour in self._gradients[paint].stops]
            return min(filter(None, stops), key=_lightness, default=None)
        return self._plain_colour(paint or "")

    def _plain_colour(self, paint: str) -> str | None:
        value = self._colours.get(paint, paint).strip().lower()
        match = _HEX.fullmatch(_NAMED.get(value, value))
        if match is None:
            return None
        rgb, alpha = match.groups()
        return (alpha or "ff") + rgb


def is_visible(colour: str | None) -> bool:
    return colour is not None and not colour.startswith("00")


def shapes_in(group: Shape) -> list[Shape]:
    """Return the shapes in a group at any depth, each with the pen that it inherits."""
    shapes = []
    for child in group.children:
        inheriting = child._replace(pen=child.pen.within(group.pen))
        if child.kind == "g":
            shapes += shapes_in(inheriting)
        else:
            shapes.append(inheriting)
    return shapes


def _lightness(colour: str) -> int:
    return sum(bytes.fromhex(colour[2:]))


def _render_chain(renders: list[RenderInformation]) -> list[RenderInformation]:
    """Return the first render information, the one that it refers to, and so on."""
    chain = renders[:1]
    unused = renders[1:]
    while chain:
        ids = [render.id for render in unused]
        if chain[-1].reference not in ids:
            break
        chain.append(unused.pop(ids.index(chain[-1].reference)))
    return chain
