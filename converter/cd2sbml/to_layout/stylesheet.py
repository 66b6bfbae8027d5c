"""Build render information in which equal glyphs share a style.

Groups are flat, paint is set on both the group and its shapes, and points are percentages:
that is what the viewers in use can draw.
"""

from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.outlines import Piece, polygon
from cd2sbml.notation.rows import HeadPart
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
BLACK, WHITE, CLEAR = "ff000000", "ffffffff", "00ffffff"
_DIAGONAL = (("x1", Coord()), ("y1", Coord()), ("x2", Coord(0, 100)), ("y2", Coord(0, 100)))


def faded(colour: str, opacity: float) -> str:
    return f"{round(int(colour[:2], 16) * opacity):02x}{colour[2:]}"


def _share(length: float, whole: float) -> Coord:
    return Coord(0, round(100 * length / whole, 4)) if whole else Coord(length)


def shape_of(piece: Piece, size: complex, pen: Pen, at: complex = 0j) -> Shape:
    """A piece, moved by `at`, in a bounding box of this size."""
    w, h, box = size.real, size.imag, piece.box.moved(at)
    if piece.kind == "polygon":
        points = [point + at for point in piece.points]
        return Shape(
            "polygon",
            pen,
            vertices=tuple(Vertex(_share(p.real, w), _share(p.imag, h)) for p in points),
        )
    if piece.kind == "ellipse":
        lengths = {"cx": box.centre.real, "cy": box.centre.imag, "rx": box.w / 2, "ry": box.h / 2}
    else:
        lengths = {"x": box.x, "y": box.y, "width": box.w, "height": box.h}
    measures = [
        (key, _share(value, h if n % 2 else w)) for n, (key, value) in enumerate(lengths.items())
    ]
    if piece.radius:
        measures += [("rx", Coord(piece.radius)), ("ry", Coord(piece.radius))]
    return Shape(piece.kind, pen, tuple(measures))


def group_of(shapes: Sequence[Shape], pen: Pen | None = None) -> Shape:
    return Shape("g", pen or shapes[0].pen, children=tuple(shapes))


class StyleSheet:
    def __init__(self, notation: Notation, style_name: str, ids: Ids) -> None:
        self.notation, self._ids = notation, ids
        self.render = RenderInformation(ids.new("render"), style_name, PROGRAM, __version__)
        self._defined: dict[Hashable, str] = {}
        self._by_group: dict[Shape, Style] = {}
        self._groups: dict[tuple[Any, ...], Shape] = {}
        self._by_recipe: dict[tuple[Any, ...], Style] = {}
        self.render.background = "#ffffffff"  # Render asks for a value here, and not an id

    def style(self, recipe: Callable[..., Shape], *arguments: Hashable) -> Style:
        """The style whose group is `recipe(self, *arguments)`, which is called once."""
        key = (recipe, *arguments)
        style = self._by_recipe.get(key)
        if style is None:
            group = recipe(self, *arguments)
            style = self._by_group.get(group)
            if style is None:
                style = self._by_group[group] = self._add_style(group)
            self._by_recipe[key] = style
        return style

    def own_style(self, recipe: Callable[..., Shape], *arguments: Hashable) -> Style:
        """Return a new style for one glyph, so that recolouring it in an editor changes no other.

        Equal styles still share one group object.
        """
        key = (recipe, *arguments)
        group = self._groups.get(key)
        if group is None:
            group = self._groups[key] = recipe(self, *arguments)
        return self._add_style(group)

    def _add_style(self, group: Shape) -> Style:
        style = Style(self._ids.new(f"style_{len(self.render.styles) + 1}"), group)
        self.render.styles.append(style)
        return style

    def colour(self, colour: str) -> str:
        colour = colour.lower()
        if colour not in self._defined:
            value = colour[2:] + colour[:2]
            self._defined[colour] = self._ids.new(f"c_{value}")
            self.render.colours[self._defined[colour]] = f"#{value}"
        return self._defined[colour]

    def gradient(self, colour: str) -> str:
        """From white at the top left to the colour at the bottom right."""
        key = ("gradient", colour := colour.lower())
        if key not in self._defined:
            stops = ((Coord(), self.colour(WHITE)), (Coord(0, 100), self.colour(colour)))
            self._defined[key] = self._ids.new(f"gradient_{colour[2:]}")
            self.render.gradients[self._defined[key]] = Gradient("linearGradient", _DIAGONAL, stops)
        return self._defined[key]

    def pen(
        self,
        stroke: str = BLACK,
        width: float = 1,
        fill: str = CLEAR,
        dashes: Iterable[float] = (),
        scheme: str = "",
    ) -> Pen:
        paint = self.gradient(fill) if scheme == "Gradation" else self.colour(fill)
        return Pen(self.colour(stroke), round(width, 4), tuple(dashes) or None, paint)

    def head(self, name: str, colour: str, width: float) -> str | None:
        """The id of the line ending for one head in one colour and width."""
        row, key = self.notation.heads[name], ("head", name, colour := colour.lower(), width)
        if row.parts and key not in self._defined:
            pieces = [_head_piece(part, row.gap_at(width), row.scale(width)) for part in row.parts]
            box = Box.spanning(
                p
                for piece in pieces
                for p in piece.points or (piece.box.corner, piece.box.far_corner)
            )
            box = box if box.w else Box(box.x - 1, box.y, 2, box.h)
            shapes = []
            for part, piece in zip(row.parts, pieces, strict=True):
                fill = {"line": colour, "white": WHITE, "none": CLEAR}[part.fill]
                pen = self.pen(colour, (width + part.bold) * part.stroked, fill)
                shapes.append(shape_of(piece, box.size, pen, -box.corner))
            self._defined[key] = self._ids.new(f"{name}_{colour[2:]}")
            self.render.endings[self._defined[key]] = LineEnding(box, group_of(shapes))
        return self._defined.get(key)


def _head_piece(part: HeadPart, gap: float, scale: float) -> Piece:
    """The origin of a line ending is the end of the curve, which is `gap` before the aim."""
    if part.circle:
        x, radius = part.circle
        return Piece("ellipse", Box.around(x * scale + gap, 2 * radius * scale, 2 * radius * scale))
    return polygon(*(complex(x, y) * scale + gap for x, y in part.points or ((0, 0),)))


def text_style(sheet: StyleSheet, size: float, colour: str, anchor: str) -> Shape:
    pen = Pen(
        sheet.colour(colour), font_family=sheet.notation.look.font, font_size=Coord(round(size, 4))
    )
    return Shape("g", pen._replace(anchor=anchor, vertical_anchor="middle"))


def line_style(
    sheet: StyleSheet, colour: str, width: float, dashes: tuple[int, ...], head: str
) -> Shape:
    return Shape(
        "g",
        sheet.pen(colour, width, CLEAR, dashes)._replace(end_head=sheet.head(head, colour, width)),
    )


def plain_style(
    sheet: StyleSheet,
    kind: str,
    stroke: str = BLACK,
    width: float = 1,
    fill: str = WHITE,
    dashes: tuple[int, ...] = (),
) -> Shape:
    """An ellipse or a rectangle that fills the box."""
    piece = Piece(
        "ellipse" if kind == "ellipse" else "rectangle", Box(0, 0, 1, 1), 10 * (kind == "rounded")
    )
    return group_of([shape_of(piece, 1 + 1j, sheet.pen(stroke, width, fill, dashes))])


def unseen_style(sheet: StyleSheet) -> Shape:
    """A viewer draws a glyph that has no shape as a box, so this has a transparent one."""
    return plain_style(sheet, "rectangle", CLEAR, 0, CLEAR)
