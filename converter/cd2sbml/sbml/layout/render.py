"""The typed Render package, after Version 1 of its specification (sbml.org)."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cd2sbml.geometry.box import Box

# The `programName` of the render information that we write.
PROGRAM = "cd2sbml"


class Coord(NamedTuple):
    """A length in px plus a percentage of the bounding box."""

    absolute: float = 0
    percent: float = 0

    def at(self, size: float) -> float:
        """Return the length in px, where 100% is `size`."""
        return self.absolute + self.percent * size / 100


class Vertex(NamedTuple):
    """A point of a polygon or a curve, with the way that leads to it."""

    x: Coord
    y: Coord
    handles: tuple[Coord, ...] = ()  # x and y of both base points, if a Bézier leads here
    jump: bool = False  # no line leads here


class Pen(NamedTuple):
    """How shapes and text are painted. A value of None is inherited from the group around."""

    stroke: str | None = None
    width: float | None = None
    dashes: tuple[float, ...] | None = None
    fill: str | None = None
    fill_rule: str | None = None
    font_family: str | None = None
    font_size: Coord | None = None
    font_weight: str | None = None
    font_style: str | None = None
    anchor: str | None = None
    vertical_anchor: str | None = None
    start_head: str | None = None
    end_head: str | None = None

    def within(self, outer: "Pen") -> "Pen":
        """Return this pen, with the values that it lacks taken from the outer pen."""
        values = zip(self, outer, strict=True)
        return Pen._make([inherited if own is None else own for own, inherited in values])


# The XML attribute of each field of a Pen, in the same order.
PEN_ATTRIBUTES = (
    "stroke", "stroke-width", "stroke-dasharray", "fill", "fill-rule", "font-family", "font-size",
    "font-weight", "font-style", "text-anchor", "vtext-anchor", "startHead", "endHead",
)  # fmt: skip
NO_PEN = Pen()

ShapeKind = Literal["g", "rectangle", "ellipse", "polygon", "curve", "text", "image"]

# The coordinates of a shape or a gradient, each with the name of its XML attribute.
Measures = tuple[tuple[str, Coord], ...]
REQUIRED_MEASURES = {
    "rectangle": ("x", "y", "width", "height"),
    "ellipse": ("cx", "cy", "rx"),
    "text": ("x", "y"),
    "image": ("x", "y", "width", "height"),
}
OPTIONAL_MEASURES = {
    "rectangle": ("rx", "ry"),
    "ellipse": ("ry",),
    "linearGradient": ("x1", "y1", "x2", "y2"),
    "radialGradient": ("cx", "cy", "r", "fx", "fy"),
}
GRADIENT_KINDS = ("linearGradient", "radialGradient")


class Shape(NamedTuple):
    """A graphical primitive, or a group of them if its kind is "g"."""

    kind: ShapeKind
    pen: Pen = NO_PEN
    measures: Measures = ()
    vertices: tuple[Vertex, ...] = ()
    text: str = ""  # of a text; for an image, its reference
    children: "tuple[Shape, ...]" = ()
    transform: tuple[float, ...] = ()
    ratio: float | None = None  # of width to height

    @property
    def is_empty(self) -> bool:
        """Whether this is a group that says nothing, which hides the glyphs of its style."""
        return self.kind == "g" and not self.children and self.pen == NO_PEN


class Gradient(NamedTuple):
    """A linear or radial gradient. Each stop is an offset and a colour."""

    kind: str
    measures: Measures
    stops: tuple[tuple[Coord, str], ...]
    spread: str | None = None


class LineEnding(NamedTuple):
    """A head, such as an arrow's. Its box is relative to the end of the line."""

    box: Box
    group: Shape
    rotates: bool | None = True  # None if the file does not say


class DefaultValues(NamedTuple):
    """What a list of render information gives to the attributes that its elements leave out."""

    pen: Pen = NO_PEN
    background: str | None = None
    spread: str | None = None
    gradient_measures: Measures = ()  # of both kinds of gradient
    rotates: bool | None = None


NO_DEFAULTS = DefaultValues()


@dataclass(slots=True)
class Style:
    """A group of shapes, and the ids, roles and types of the glyphs that it draws."""

    id: str
    group: Shape
    ids: list[str] = field(default_factory=list)
    roles: tuple[str, ...] = ()
    types: tuple[str, ...] = ()


@dataclass(slots=True)
class RenderInformation:
    """Styles and their definitions. `reference` names another that complements this one."""

    id: str
    name: str | None = None
    program: str | None = None
    program_version: str | None = None
    reference: str | None = None
    background: str | None = None
    defaults: DefaultValues = NO_DEFAULTS
    colours: dict[str, str] = field(default_factory=dict)
    gradients: dict[str, Gradient] = field(default_factory=dict)
    endings: dict[str, LineEnding] = field(default_factory=dict)
    styles: list[Style] = field(default_factory=list)
