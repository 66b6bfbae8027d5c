"""Resolve a glyph's style, colours and heads by the rules of the Render specification."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import Gradient, LineEnding, Pen, RenderInformation, Shape

_HEX = re.compile(r"#([0-9a-f]{6})([0-9a-f]{2})?")
_NAMED = {
    "black": "#000000",
    "white": "#ffffff",
    "red": "#ff0000",
    "green": "#008000",
    "blue": "#0000ff",
    "gray": "#808080",
}


class Look(NamedTuple):
    """What a style comes to on its main shape. Colours are RRGGBBAA, or None for no paint."""

    shapes: tuple[Shape, ...]
    pen: Pen  # of the group
    stroke: str | None
    width: float | None
    dashed: bool
    fill: str | None
    gradient: bool


class Styles:
    def __init__(self, layout: Layout, global_renders: Sequence[RenderInformation] = ()) -> None:
        chain = _chain(layout.renders, global_renders)
        self.background = next((render.background for render in chain if render.background), None)
        self._colours: dict[str, str] = {}
        self.gradients: dict[str, Gradient] = {}
        self.endings: dict[str, LineEnding] = {}
        for render in reversed(chain):
            self._colours |= render.colours
            self.gradients |= render.gradients
            self.endings |= render.endings
        self._by_id: dict[str, Shape] = {}
        self._by_role: dict[str, Shape] = {}
        self._by_type: dict[str, Shape] = {}
        for render in chain:
            self._index(render)
        self._looks: dict[int, Look] = {}

    def _index(self, render: RenderInformation) -> None:
        groups = [
            (s, s.group._replace(pen=s.group.pen.within(render.defaults))) for s in render.styles
        ]
        for style, group in groups:
            for glyph_id in style.ids:
                self._by_id.setdefault(glyph_id, group)
            for role in style.roles:
                self._by_role.setdefault(role, group)
        for style, group in sorted(groups, key=lambda pair: len(pair[0].types) > 1):
            for kind in style.types:
                self._by_type.setdefault(kind.upper(), group)

    def group(self, glyph: Glyph, sbo: int | None = None) -> Shape | None:
        """The style by id, then by role, then by type. `sbo` is that of its model element."""
        if found := self._by_id.get(glyph.id):
            return found
        term = glyph.sbo or sbo
        terms = [f"SBO{mark}{term:07}" for mark in (":", "-", "")] if term else []
        for role in (glyph.object_role, *terms, glyph.role):
            if role in self._by_role:
                return self._by_role[role]
        general = ["GRAPHICALOBJECT"] if glyph.kind in ("generalGlyph", "referenceGlyph") else []
        kinds = (glyph.kind.upper(), *general, "ANY")
        return next((self._by_type[kind] for kind in kinds if kind in self._by_type), None)

    def colour(self, paint: str | None) -> str | None:
        """RRGGBBAA. For a gradient, its most saturated stop; None for no paint."""
        if paint in self.gradients and paint not in self._colours:
            stops = [self._plain(colour) for _, colour in self.gradients[paint].stops]
            return min(filter(None, stops), key=_lightness, default=None)
        return self._plain(paint)

    def _plain(self, paint: str | None) -> str | None:
        value = self._colours.get(paint or "", paint or "").strip().lower()
        found = _HEX.fullmatch(_NAMED.get(value, value))
        return found[1] + (found[2] or "ff") if found else None

    def look(self, glyph: Glyph, sbo: int | None = None) -> Look | None:
        group = self.group(glyph, sbo)
        if group is None:
            return None
        # A curve takes its group's pen; a box takes its first shape's.
        key = id(group) * (-1 if glyph.curve or glyph.kind == "textGlyph" else 1)
        if key not in self._looks:
            shapes = tuple(flattened(group, group.pen))
            pen = shapes[0].pen if shapes and key > 0 else group.pen
            self._looks[key] = Look(
                shapes, group.pen, self.colour(pen.stroke), pen.width, any(pen.dashes or ()),
                self.colour(pen.fill), pen.fill in self.gradients,
            )  # fmt: skip
        return self._looks[key]


def flattened(group: Shape, pen: Pen) -> list[Shape]:
    """The shapes in a group at any depth, each with the pen that it inherits."""
    shapes = []
    for child in group.children:
        inherited = child.pen.within(pen)
        shapes += (
            flattened(child, inherited) if child.kind == "g" else [child._replace(pen=inherited)]
        )
    return shapes


def _lightness(colour: str) -> int:
    return sum(bytes.fromhex(colour[:6]))


def _chain(
    local: Sequence[RenderInformation], shared: Sequence[RenderInformation]
) -> list[RenderInformation]:
    """The first render information, and those that it refers to. Local ones hide global ones."""
    chain: list[RenderInformation] = []
    render = next(iter([*local, *shared]), None)
    while render is not None:
        chain.append(render)
        unused = (other for other in (*local, *shared) if not any(other is used for used in chain))
        render = next((other for other in unused if other.id == chain[-1].reference), None)
    return chain
