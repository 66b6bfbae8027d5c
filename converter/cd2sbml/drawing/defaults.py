"""Plain, readable styles for the glyphs that have none."""

from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Coord, LineEnding, Pen, Shape, Vertex

_INK = "#333333"
_WHITE = "#ffffff"
_NONE = Coord()
_HALF = Coord(0, 50)
_WHOLE = Coord(0, 100)


def _rectangle(pen: Pen, radius: float = 0) -> Shape:
    measures = {"x": _NONE, "y": _NONE, "width": _WHOLE, "height": _WHOLE, "rx": Coord(radius)}
    return Shape("g", pen, children=(Shape("rectangle", measures=tuple(measures.items())),))


def _head(box: Box, shape: Shape, fill: str) -> LineEnding:
    return LineEnding(box, Shape("g", Pen(_INK, 1, fill=fill), children=(shape,)))


_ARROW = Shape(
    "polygon", vertices=(Vertex(_NONE, _NONE), Vertex(_WHOLE, _HALF), Vertex(_NONE, _WHOLE))
)
_CIRCLE = Shape("ellipse", measures=(("cx", _HALF), ("cy", _HALF), ("rx", _HALF)))
# The ids hold a space, so that none of a file's own can be the same.
ENDINGS = {
    "default product": _head(Box(-11, -5, 11, 10), _ARROW, _INK),
    "default activator": _head(Box(-11, -5, 11, 10), _ARROW, _WHITE),
    "default inhibitor": _head(Box(-2, -6, 2, 12), _rectangle(Pen()), _INK),
    "default modifier": _head(Box(-8, -4, 8, 8), _CIRCLE, _WHITE),
}
TEXT = Pen(font_size=Coord(12), anchor="middle", vertical_anchor="middle")
LABEL = TEXT._replace(font_size=Coord(10))
_LINE = Pen(_INK, 1.2)
_BOXES = {
    "compartmentGlyph": _rectangle(Pen("#b8a33a", 2, fill="#fff8d840"), 14),
    "speciesGlyph": _rectangle(Pen(_INK, 1, fill="#dcebf7"), 6),
    "reactionGlyph": _rectangle(Pen(_INK, 1, fill=_WHITE)),
    "generalGlyph": _rectangle(Pen("#777777", 1)),
    "graphicalObject": _rectangle(Pen("#777777", 1)),
}


def box_group(glyph: Glyph) -> Shape:
    """Return the group for a glyph that is drawn in its bounding box."""
    return _BOXES.get(glyph.kind, Shape("g"))


def line_group(role: str | None, *, starts_at_reaction: bool) -> Shape:
    """Return the group for a curve. A product's head is at the species, others' at the reaction."""
    role = (role or "").lower().removeprefix("side")
    head = f"default {role}"
    if head not in ENDINGS:
        return Shape("g", _LINE)
    points_at_species = role == "product"
    if starts_at_reaction == points_at_species:
        return Shape("g", _LINE._replace(end_head=head))
    return Shape("g", _LINE._replace(start_head=head))
