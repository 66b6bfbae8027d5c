"""A plain, readable look for whatever has no style."""

from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Coord, LineEnding, Pen, Shape, Vertex

_INK = "#333333"
_FULL, _HALF = Coord(0, 100), Coord(0, 50)


def _box(pen: Pen, radius: float) -> Shape:
    measures = (
        ("x", Coord()),
        ("y", Coord()),
        ("width", _FULL),
        ("height", _FULL),
        ("rx", Coord(radius)),
    )
    return Shape("g", pen, children=(Shape("rectangle", measures=measures),))


def _head(box: Box, fill: str, *points: tuple[float, float]) -> LineEnding:
    vertices = tuple(Vertex(Coord(0, x), Coord(0, y)) for x, y in points)
    circle = Shape("ellipse", measures=(("cx", _HALF), ("cy", _HALF), ("rx", _HALF)))
    shape = Shape("polygon", vertices=vertices) if points else circle
    return LineEnding(box, Shape("g", Pen(_INK, 1, fill=fill), children=(shape,)))


# The ids hold a space, so that no file's own can be the same.
ENDINGS = {
    "default product": _head(Box(-11, -5, 11, 10), _INK, (0, 0), (100, 50), (0, 100)),
    "default activator": _head(Box(-11, -5, 11, 10), "#ffffff", (0, 0), (100, 50), (0, 100)),
    "default inhibitor": _head(Box(-2, -6, 2, 12), _INK, (0, 0), (100, 0), (100, 100), (0, 100)),
    "default modifier": _head(Box(-8, -4, 8, 8), "#ffffff"),
}
TEXT = Pen("#000000", font_size=Coord(12), anchor="middle", vertical_anchor="middle")
_BOXES = {
    "compartmentGlyph": _box(Pen("#b8a33a", 2, fill="#fff8d840"), 14),
    "speciesGlyph": _box(Pen(_INK, 1, fill="#dcebf7"), 6),
    "reactionGlyph": _box(Pen(_INK, 1, fill="#ffffff"), 0),
    "generalGlyph": _box(Pen("#777777", 1), 0),
    "graphicalObject": _box(Pen("#777777", 1), 0),
}


def default_group(glyph: Glyph, *, starts_at_reaction: bool = True) -> Shape:
    if glyph.kind == "textGlyph":
        return Shape("g", TEXT)
    if not glyph.curve:
        return _BOXES.get(glyph.kind, Shape("g"))
    role = (glyph.role or "").lower().removeprefix("side")
    head = f"default {role}" if f"default {role}" in ENDINGS else None
    at_end = starts_at_reaction == (role == "product")
    return Shape(
        "g", Pen(_INK, 1.2, start_head=None if at_end else head, end_head=head if at_end else None)
    )
