"""Resolve a glyph's style, colours and heads, by appendix C of the Render specification."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cd2sbml.sbml.layout.colours import lightness, rgba_of
from cd2sbml.sbml.layout.default_values import defaults_in_force, with_defaults
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import Gradient, LineEnding, Pen, RenderInformation, Shape, Style


class ResolvedStyle(NamedTuple):
    """How a style paints its main shape. Colours are RRGGBBAA, or None for no paint."""

    shapes: tuple[Shape, ...]
    pen: Pen  # of the group
    stroke: str | None
    width: float | None
    dashed: bool
    fill: str | None
    gradient: bool


class Styles:
    """The styles and definitions that apply to one layout."""

    def __init__(self, layout: Layout, global_renders: Sequence[RenderInformation] = ()) -> None:
        defaults = defaults_in_force([*layout.renders[:1], *global_renders[:1]])
        chain = [
            with_defaults(one, defaults) for one in render_chain(layout.renders, global_renders)
        ]
        backgrounds = (render.background for render in chain if render.background)
        self.background = next(backgrounds, defaults.background)

        self._colours: dict[str, str] = {}
        self.gradients: dict[str, Gradient] = {}
        self.endings: dict[str, LineEnding] = {}
        for render in reversed(chain):
            self._define(render)

        self._by_id: dict[str, Shape] = {}
        self._by_role: dict[str, Shape] = {}
        self._by_type: dict[str, Shape] = {}
        self._index(_styles_in_force(chain))
        self._resolved: dict[tuple[int, bool], ResolvedStyle] = {}

    def _define(self, render: RenderInformation) -> None:
        """Take the definitions. A colour replaces a gradient of the same id, and the reverse."""
        for name in render.colours:
            self.gradients.pop(name, None)
        for name in render.gradients:
            self._colours.pop(name, None)
        self._colours |= render.colours
        self.gradients |= render.gradients
        self.endings |= render.endings

    def _index(self, styles: Sequence[Style]) -> None:
        for style in styles:
            for glyph_id in style.ids:
                self._by_id.setdefault(glyph_id, style.group)
            for role in style.roles:
                self._by_role.setdefault(role, style.group)
        # A style for one type goes before a style for several.
        for style in sorted(styles, key=lambda style: len(style.types) > 1):
            for kind in style.types:
                self._by_type.setdefault(kind.upper(), style.group)

    def group(self, glyph: Glyph, sbo: int | None = None) -> Shape | None:
        """Find a glyph's style by id, then by role, then by type, and return its group.

        `sbo` is the SBO term of the glyph's element in the model.
        """
        if glyph.id in self._by_id:
            return self._by_id[glyph.id]
        for role in _roles_of(glyph, sbo):
            if role in self._by_role:
                return self._by_role[role]
        for kind in _types_of(glyph):
            if kind in self._by_type:
                return self._by_type[kind]
        return None

    def colour(self, paint: str | None) -> str | None:
        """Return a stroke or fill as RRGGBBAA, or None. A gradient gives its darkest stop."""
        if paint is None:
            return None
        if paint in self.gradients and paint not in self._colours:
            stops = [self._plain_colour(colour) for _, colour in self.gradients[paint].stops]
            return min(filter(None, stops), key=lightness, default=None)
        return self._plain_colour(paint)

    def _plain_colour(self, paint: str) -> str | None:
        return rgba_of(self._colours.get(paint, paint))

    def look(self, glyph: Glyph, sbo: int | None = None) -> ResolvedStyle | None:
        """Return how a glyph is painted, or None if it has no style."""
        group = self.group(glyph, sbo)
        if group is None:
            return None
        has_shapes = not glyph.curve and glyph.kind != "textGlyph"
        key = (id(group), has_shapes)
        if key not in self._resolved:
            self._resolved[key] = self._resolve(group, has_shapes)
        return self._resolved[key]

    def _resolve(self, group: Shape, has_shapes: bool) -> ResolvedStyle:
        """A curve or a text is painted with the group's pen, and a box with its first shape's."""
        shapes = tuple(flattened(group, group.pen))
        pen = shapes[0].pen if shapes and has_shapes else group.pen
        return ResolvedStyle(
            shapes=shapes,
            pen=group.pen,
            stroke=self.colour(pen.stroke),
            width=pen.width,
            dashed=any(pen.dashes or ()),
            fill=self.colour(pen.fill),
            gradient=pen.fill in self.gradients,
        )


def flattened(group: Shape, pen: Pen) -> list[Shape]:
    """Return the shapes in a group at any depth, each with the pen that it inherits."""
    shapes = []
    for child in group.children:
        inherited = child.pen.within(pen)
        if child.kind == "g":
            shapes += flattened(child, inherited)
        else:
            shapes.append(child._replace(pen=inherited))
    return shapes


def _roles_of(glyph: Glyph, sbo: int | None) -> Iterator[str]:
    """Yield the names under which a `roleList` may mean this glyph, the most specific first."""
    if glyph.object_role:
        yield glyph.object_role
    if term := glyph.sbo or sbo:
        for separator in (":", "-", ""):
            yield f"SBO{separator}{term:07}"
    if glyph.role:
        yield glyph.role
        yield glyph.role.lower()


def _types_of(glyph: Glyph) -> Iterator[str]:
    """Yield the names under which a `typeList` may mean this glyph, the most specific first."""
    yield glyph.kind.upper()
    if glyph.kind in ("generalGlyph", "referenceGlyph"):
        yield "GRAPHICALOBJECT"
    yield "ANY"


def _styles_in_force(chain: Sequence[RenderInformation]) -> list[Style]:
    """Return the styles in order. One replaces those of the same id further along the chain."""
    styles: list[Style] = []
    for render in chain:
        replaced = {style.id for style in styles if style.id}
        styles += [style for style in render.styles if style.id not in replaced]
    return styles


def render_chain(
    local: Sequence[RenderInformation], shared: Sequence[RenderInformation]
) -> list[RenderInformation]:
    """Return the first render information, the one that it refers to, and so on.

    Local render information may refer to global, but not the reverse.
    """
    chain: list[RenderInformation] = []
    wanted = next((render.id for render in (*local, *shared)), None)
    for renders in (local, shared):
        unused = {render.id: render for render in reversed(renders)}
        while wanted is not None and wanted in unused:
            chain.append(unused.pop(wanted))
            wanted = chain[-1].reference
    return chain
