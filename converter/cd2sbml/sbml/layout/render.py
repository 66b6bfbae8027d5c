"""The typed Render package."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cd2sbml.geometry.box import Box

PROGRAM = "cd2sbml"


class Coord(NamedTuple):
    """A length in px plus a percentage of the bounding box."""

    absolute: float = 0
    percent: float = 0

    def at(self, size: float) -> float:
        return self.absolute + self.percent * size / 100


class Vertex(NamedTuple):
    x: Coord
    y: Coord
    handles: tuple[Coord, ...] = ()  # x and y of both base points, if a Bézier leads here
    jump: bool = False  # no line leads here


class Pen(NamedTuple):
    """How things are painted. None is inherited from the group around."""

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
        return Pen._make(
            [theirs if own is None else own for own, theirs in zip(self, outer, strict=True)]
        )


PEN_ATTRIBUTES = (
    "stroke", "stroke-width", "stroke-dasharray", "fill", "fill-rule", "font-family", "font-size",
    "font-weight", "font-style", "text-anchor", "vtext-anchor", "startHead", "endHead",
)  # fmt: skip
ShapeKind = Literal["g", "rectangle", "ellipse", "polygon", "curve", "text", "image"]
# The coordinates of each kind of shape; those before the bar are required.
MEASURES = {
    "rectangle": "x y width height | rx ry",
    "ellipse": "cx cy rx | ry",
    "text": "x y |",
    "image": "x y width height |",
    "linearGradient": "| x1 y1 x2 y2",
    "radialGradient": "| cx cy r fx fy",
}
Measures = tuple[tuple[str, Coord], ...]


class Shape(NamedTuple):
    kind: ShapeKind
    pen: Pen = Pen()
    measures: Measures = ()
    vertices: tuple[Vertex, ...] = ()
    text: str = ""  # of a text; for an image, its reference
    children: "tuple[Shape, ...]" = ()
    transform: tuple[float, ...] = ()
    ratio: float | None = None


class Gradient(NamedTuple):
    kind: str
    measures: Measures
    stops: tuple[tuple[Coord, str], ...]
    spread: str | None = None


class LineEnding(NamedTuple):
    box: Box
    group: Shape
    rotates: bool = True


@dataclass(slots=True)
class Style:
    id: str
    group: Shape
    ids: list[str] = field(default_factory=list)
    roles: tuple[str, ...] = ()
    types: tuple[str, ...] = ()


@dataclass(slots=True)
class RenderInformation:
    id: str
    name: str | None = None
    program: str | None = None
    program_version: str | None = None
    reference: str | None = None
    background: str | None = None
    defaults: Pen = field(default_factory=Pen)
    colours: dict[str, str] = field(default_factory=dict)
    gradients: dict[str, Gradient] = field(default_factory=dict)
    endings: dict[str, LineEnding] = field(default_factory=dict)
    styles: list[Style] = field(default_factory=list)
