"""Build the render information of a layout: its colours, line heads and styles.

Groups are flat, paint is set on both the group and its shapes, and points are percentages:
that is what the viewers in use can draw.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.pieces import Piece, polygon
from cd2sbml.notation.rows import HeadPart, HeadRow
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.render import (
    PROGRAM,
    Coord,
    Gradient,
    LineEnding,
    Pen,
    RenderInformation,
    Shape,
    Style,
    Vertex,
)
from cd2sbml.version import __version__

# CellDesigner's colours are AARRGGBB.
BLACK = "ff000000"
WHITE = "ffffffff"
CLEAR = "00ffffff"
# The size of a box in which shapes are given as shares of any glyph's box.
UNIT_SIZE = 1 + 1j
# A head inherits the dashes of its line, so it gets one dash that is longer than any head.
_SOLID = (1000, 1)
_DIAGONAL = (("x1", Coord()), ("y1", Coord()), ("x2", Coord(0, 100)), ("y2", Coord(0, 100)))

# A function of the style sheet and of hashable arguments that returns a style's group.
Recipe = Callable[..., Shape]


def faded(colour: str, opacity: float) -> str:
    """Return a colour with its opacity multiplied."""
    alpha = round(int(colour[:2], 16) * opacity)
    return f"{alpha:02x}{colour[2:]}"


@lru_cache(maxsize=4096)
def _share(length: float, whole: float) -> Coord:
    if not whole:
        return Coord(length)
    return Coord(0, round(100 * length / whole, 4))


def shape_of(piece: Piece, size: complex, pen: Pen, at: complex = 0j) -> Shape:
    """Return a piece, moved by `at`, as a shape in a bounding box of this size."""
    width, height = size.real, size.imag
    if piece.kind == "polygon":
        points = (point + at for point in piece.points)
        vertices = [Vertex(_share(p.real, width), _share(p.imag, height)) for p in points]
        return Shape("polygon", pen, vertices=tuple(vertices))
    box = piece.box.moved(at)
    if piece.kind == "ellipse":
        measures = {
            "cx": _share(box.centre.real, width),
            "cy": _share(box.centre.imag, height),
            "rx": _share(box.w / 2, width),
            "ry": _share(box.h / 2, height),
        }
    else:
        measures = {
            "x": _share(box.x, width),
            "y": _share(box.y, height),
            "width": _share(box.w, width),
            "height": _share(box.h, height),
        }
        if piece.radius:
            measures["rx"] = measures["ry"] = Coord(piece.radius)
    return Shape(piece.kind, pen, tuple(measures.items()))


def group_of(shapes: Sequence[Shape]) -> Shape:
    """Return a group that has the pen of its first shape."""
    return Shape("g", shapes[0].pen, children=tuple(shapes))


def open_line(*points: complex) -> Piece:
    """Return an open line as a polygon that runs there and back. Not all viewers draw curves."""
    return polygon(*points, *points[-2:0:-1])


class StyleSheet:
    """Defines each colour, gradient, line head and group once, when it is first asked for."""

    def __init__(self, notation: Notation, style_name: str, ids: Ids) -> None:
        self.notation = notation
        self._ids = ids
        self.render = RenderInformation(ids.new("render"), style_name, PROGRAM, __version__)
        self.render.background = "#ffffffff"  # Render asks for a value here, and not an id
        self._colour_ids: dict[str, str] = {}
        self._gradient_ids: dict[str, str] = {}
        self._head_ids: dict[tuple[str, str, float], str] = {}
        self._own_groups: dict[tuple[Recipe, Hashable], Shape] = {}
        self._styles_by_recipe: dict[tuple[Recipe, Hashable], Style] = {}
        self._styles_by_group: dict[Shape, Style] = {}

    def style(self, recipe: Recipe, *arguments: Hashable) -> Style:
        """Return the shared style whose group is `recipe(self, *arguments)`."""
        style = self._styles_by_recipe.get((recipe, arguments))
        if style is None:
            group = recipe(self, *arguments)
            style = self._styles_by_group.get(group)
            if style is None:
                style = self._styles_by_group[group] = self._add_style(group)
            self._styles_by_recipe[recipe, arguments] = style
        return style

    def own_style(self, recipe: Recipe, *arguments: Hashable) -> Style:
        """Return a new style for one glyph, so that recolouring it in an editor changes no other.

        Equal styles still share one group object.
        """
        group = self._own_groups.get((recipe, arguments))
        if group is None:
            group = self._own_groups[recipe, arguments] = recipe(self, *arguments)
        return self._add_style(group)

    def _add_style(self, group: Shape) -> Style:
        style = Style(self._ids.new(f"style_{len(self.render.styles) + 1}"), group)
        self.render.styles.append(style)
        return style

    def colour(self, colour: str) -> str:
        """Return the id of a colour's definition."""
        colour = colour.lower()
        if colour not in self._colour_ids:
            rgba = colour[2:] + colour[:2]
            colour_id = self._colour_ids[colour] = self._ids.new(f"c_{rgba}")
            self.render.colours[colour_id] = f"#{rgba}"
        return self._colour_ids[colour]

    def gradient(self, colour: str) -> str:
        """Return the id of a gradient from white at the top left to a colour at the far corner."""
        colour = colour.lower()
        if colour not in self._gradient_ids:
            stops = ((Coord(), self.colour(WHITE)), (Coord(0, 100), self.colour(colour)))
            gradient_id = self._gradient_ids[colour] = self._ids.new(f"gradient_{colour[2:]}")
            self.render.gradients[gradient_id] = Gradient("linearGradient", _DIAGONAL, stops)
        return self._gradient_ids[colour]

    def pen(
        self,
        stroke: str = BLACK,
        width: float = 1,
        fill: str = CLEAR,
        dashes: Iterable[float] = (),
        scheme: str = "",
    ) -> Pen:
        """Return a pen for CellDesigner's colours. The scheme "Gradation" fades the fill."""
        paint = self.gradient(fill) if scheme == "Gradation" else self.colour(fill)
        return Pen(self.colour(stroke), round(width, 4), tuple(dashes) or None, paint)

    def head(self, name: str, colour: str, width: float) -> str | None:
        """Return the id of the line ending for one head, colour and width. None is no head."""
        row = self.notation.heads[name]
        if not row.parts:
            return None
        colour = colour.lower()
        key = (name, colour, width)
        if key not in self._head_ids:
            ending = self._line_ending(row, colour, width)
            head_id = self._head_ids[key] = self._ids.new(f"{name}_{colour[2:]}")
            self.render.endings[head_id] = ending
        return self._head_ids[key]

    def _line_ending(self, row: HeadRow, colour: str, width: float) -> LineEnding:
        pieces = [_head_piece(part, row.gap_at(width), row.scale(width)) for part in row.parts]
        box = _bounds(pieces)
        fills = {"line": colour, "white": WHITE, "none": CLEAR}
        shapes = []
        for part, piece in zip(row.parts, pieces, strict=True):
            stroke_width = width + part.bold if part.stroked else 0
            pen = self.pen(colour, stroke_width, fills[part.fill])
            shapes.append(shape_of(piece, box.size, pen, -box.corner))
        group_pen = shapes[0].pen._replace(dashes=_SOLID)
        return LineEnding(box, Shape("g", group_pen, children=tuple(shapes)))


def _head_piece(part: HeadPart, gap: float, scale: float) -> Piece:
    """Return one part of a head. Its origin is the curve's end, which is `gap` before the aim."""
    if part.circle:
        x, radius = part.circle
        diameter = 2 * radius * scale
        return Piece("ellipse", Box.around(x * scale + gap, diameter, diameter))
    points = [complex(x, y) for x, y in part.points] or [0j]
    return polygon(*(point * scale + gap for point in points))


def _bounds(pieces: Sequence[Piece]) -> Box:
    points: list[complex] = []
    for piece in pieces:
        points += piece.points or (piece.box.corner, piece.box.far_corner)
    box = Box.spanning(points)
    if not box.w:
        # A bar has no width, but percentages need one.
        return Box(box.x - 1, box.y, 2, box.h)
    return box


def text_style(sheet: StyleSheet, size: float, colour: str, anchor: str, bold: bool) -> Shape:
    pen = Pen(
        sheet.colour(colour),
        font_family=sheet.notation.look.font,
        font_size=Coord(round(size, 4)),
        font_weight="bold" if bold else None,
        anchor=anchor,
        vertical_anchor="middle",
    )
    return Shape("g", pen)


def line_style(
    sheet: StyleSheet, colour: str, width: float, dashes: tuple[int, ...], head: str
) -> Shape:
    pen = sheet.pen(colour, width, CLEAR, dashes)
    return Shape("g", pen._replace(end_head=sheet.head(head, colour, width)))


def plain_style(
    sheet: StyleSheet,
    kind: str,
    stroke: str = BLACK,
    width: float = 1,
    fill: str = WHITE,
    dashes: tuple[int, ...] = (),
    radius: float = 0,
) -> Shape:
    """Return an "ellipse" or a "rectangle" that fills the box."""
    piece = Piece("ellipse" if kind == "ellipse" else "rectangle", Box(0, 0, 1, 1), radius)
    return group_of([shape_of(piece, UNIT_SIZE, sheet.pen(stroke, width, fill, dashes))])


def unseen_style(sheet: StyleSheet) -> Shape:
    """Return a transparent rectangle. A viewer would draw a glyph with no shape as a box."""
    return plain_style(sheet, "rectangle", CLEAR, 0, CLEAR)
