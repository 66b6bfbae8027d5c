"""Write render information as lines of XML."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.numerals import spell
from cd2sbml.sbml.layout.colours import rgba_of
from cd2sbml.sbml.layout.default_values import defaults_in_force, with_defaults
from cd2sbml.sbml.layout.model import RENDER_2
from cd2sbml.sbml.layout.render import (
    PEN_ATTRIBUTES,
    Coord,
    Gradient,
    LineEnding,
    RenderInformation,
    Shape,
    Style,
    Vertex,
)

# Which of a pen's values each kind of shape may carry.
_LINE = {"stroke", "stroke-width", "stroke-dasharray"}
_FILL = {"fill", "fill-rule"}
_HEADS = {"startHead", "endHead"}
_ALLOWED = {
    "g": set(PEN_ATTRIBUTES),
    "rectangle": _LINE | _FILL,
    "ellipse": _LINE | _FILL,
    "polygon": _LINE | _FILL,
    "curve": _LINE | _HEADS,
    "text": set(PEN_ATTRIBUTES) - _FILL - _HEADS,
    "image": set(),
}
_KEYWORDS = {
    "fill-rule": ("nonzero", "evenodd"),
    "font-weight": ("normal", "bold"),
    "font-style": ("normal", "italic"),
    "text-anchor": ("start", "middle", "end"),
    "vtext-anchor": ("top", "middle", "bottom", "baseline"),
}
_HANDLES = ("basePoint1_x", "basePoint1_y", "basePoint2_x", "basePoint2_y")

Value = str | float | tuple[float, ...]
Attributes = Iterable[tuple[str, Value | None]]


class Prefixes(NamedTuple):
    """Level 3 prefixes elements and attributes alike. The Level 2 form has no prefixes."""

    layout: str
    render: str


LEVEL_3 = Prefixes("layout:", "render:")
LEVEL_2 = Prefixes("", "")


def depth_attribute(z: float, p: str) -> str:
    """Return the `z` attribute of a point, with the prefix `p`. A depth of 0 needs none."""
    if not z:
        return ""
    return f' {p}z="{z:.13g}"'


def bounding_box(box: Box, z: float, p: str) -> str:
    """Return a bounding box of Layout, with the prefix `p`."""
    x, y, w, h = box
    return (
        f'<{p}boundingBox><{p}position {p}x="{x:.13g}" {p}y="{y:.13g}"{depth_attribute(z, p)}/>'
        f'<{p}dimensions {p}width="{w:.13g}" {p}height="{h:.13g}"/></{p}boundingBox>'
    )


def listed(name: str, lines: list[str]) -> list[str]:
    """Put the lines into a list element. SBML allows no empty list."""
    if not lines:
        return []
    return [f"<{name}>", *lines, f"</{name}>"]


class RenderWriter:
    """Writes the render information of one document.

    Few programs read `defaultValues`, so they are written out on the elements that they apply to.
    """

    def __init__(self, prefixes: Prefixes, global_renders: Sequence[RenderInformation]) -> None:
        self._layout_prefix = prefixes.layout
        self._prefix = prefixes.render
        self._global_renders = global_renders
        # Thousands of styles may share one group. It is held here so that its id stays its own.
        self._written_groups: dict[int, tuple[Shape, str]] = {}

    def renders(self, list_name: str, renders: Sequence[RenderInformation]) -> Iterator[str]:
        """Yield the lines of a list of render information."""
        if not renders:
            return
        if self._prefix:
            yield f"<{self._prefix}{list_name}>"
        else:
            yield f'<{list_name} xmlns="{RENDER_2}">'
        for render in renders:
            yield from self._information(render)
        yield f"</{self._prefix}{list_name}>"

    def _information(self, render: RenderInformation) -> Iterator[str]:
        p = self._prefix
        defaults = defaults_in_force([render, *self._global_renders[:1]])
        render = with_defaults(render, defaults)
        background = render.background
        if not background and not render.reference:
            background = defaults.background
        stated = {
            "id": render.id,
            "name": render.name,
            "programName": render.program,
            "programVersion": render.program_version,
            "referenceRenderInformation": render.reference,
            "backgroundColor": self._colour_value(background, render),
        }
        colours = [self._colour(*item) for item in render.colours.items()]
        gradients = [self._gradient(*item) for item in render.gradients.items()]
        endings = [self._ending(*item) for item in render.endings.items()]
        yield f"<{p}renderInformation{self._attributes(stated.items())}>"
        yield from listed(f"{p}listOfColorDefinitions", colours)
        yield from listed(f"{p}listOfGradientDefinitions", gradients)
        yield from listed(f"{p}listOfLineEndings", endings)
        yield from listed(f"{p}listOfStyles", [self._style(style) for style in render.styles])
        yield f"</{p}renderInformation>"

    def _colour_value(self, colour: str | None, render: RenderInformation) -> str | None:
        """Return a colour as a value. Some files give an id or a name, which JSBML cannot read."""
        if not colour or colour.startswith("#"):
            return colour
        holders = (one for one in (render, *self._global_renders) if colour in one.colours)
        rgba = rgba_of(next((one.colours[colour] for one in holders), colour))
        if rgba is None:
            return None
        return f"#{rgba}"

    def _colour(self, name: str, value: str) -> str:
        return self._element("colorDefinition", [("id", name), ("value", value)])

    def _gradient(self, name: str, gradient: Gradient) -> str:
        stops = "".join(
            self._element("stop", [("offset", f"{spell(offset.percent)}%"), ("stop-color", colour)])
            for offset, colour in gradient.stops
        )
        stated = [("id", name), ("spreadMethod", gradient.spread), *gradient.measures]
        return self._element(gradient.kind, stated, stops)

    def _ending(self, name: str, ending: LineEnding) -> str:
        stated = [("id", name), ("enableRotationalMapping", str(ending.rotates).lower())]
        box = bounding_box(ending.box, 0, self._layout_prefix)
        return self._element("lineEnding", stated, box + self._shape(ending.group))

    def _style(self, style: Style) -> str:
        group = style.group
        if id(group) not in self._written_groups:
            self._written_groups[id(group)] = group, self._shape(group)
        _, written_group = self._written_groups[id(group)]
        stated = [
            ("id", style.id),
            ("idList", " ".join(style.ids)),
            ("roleList", " ".join(style.roles)),
            ("typeList", " ".join(style.types)),
        ]
        return self._element("style", stated, written_group)

    def _shape(self, shape: Shape) -> str:
        stated = [
            *_pen_attributes(shape),
            *shape.measures,
            ("transform", shape.transform or None),
            ("ratio", shape.ratio),
        ]
        if shape.kind == "image":
            return self._element("image", [*stated, ("href", shape.text)])
        if shape.kind == "text":
            return self._element("text", stated, escape(shape.text))
        if shape.vertices:
            points = "".join(map(self._vertex, shape.vertices))
            return self._element(shape.kind, stated, self._element("listOfElements", (), points))
        return self._element(shape.kind, stated, "".join(map(self._shape, shape.children)))

    def _vertex(self, vertex: Vertex) -> str:
        p = self._prefix
        place = f'{p}x="{_coord(vertex.x)}" {p}y="{_coord(vertex.y)}"'
        if not vertex.handles:
            return f'<{p}element xsi:type="RenderPoint" {place}/>'
        handles = self._attributes(zip(_HANDLES, vertex.handles, strict=True))
        return f'<{p}element xsi:type="RenderCubicBezier" {place}{handles}/>'

    def _element(self, name: str, stated: Attributes, content: str = "") -> str:
        p = self._prefix
        if not content:
            return f"<{p}{name}{self._attributes(stated)}/>"
        return f"<{p}{name}{self._attributes(stated)}>{content}</{p}{name}>"

    def _attributes(self, stated: Attributes) -> str:
        """Return the attributes that have a value, each after a space."""
        written = ""
        for name, value in stated:
            if value is not None and value != "":
                written += f' {self._prefix}{name}="{_spelled(value)}"'
        return written


def _pen_attributes(shape: Shape) -> Attributes:
    """Yield those values of a shape's pen that the specification allows on it."""
    for name, value in zip(PEN_ATTRIBUTES, shape.pen, strict=True):
        if value is None or name not in _ALLOWED[shape.kind]:
            continue
        if name == "stroke-dasharray":
            # Dashes are unsigned integers.
            yield name, tuple(max(round(dash), 0) for dash in shape.pen.dashes or ()) or None
        elif name not in _KEYWORDS or value in _KEYWORDS[name]:
            yield name, value


def _spelled(value: Value) -> str:
    if isinstance(value, str):
        return escape(value)
    if isinstance(value, Coord):
        return _coord(value)
    if isinstance(value, tuple):
        # JSBML needs the space after the comma.
        return ", ".join(map(spell, value))
    return spell(value)


def _coord(coord: Coord) -> str:
    absolute, percent = coord
    if not percent:
        return spell(absolute)
    if not absolute:
        return f"{spell(percent)}%"
    if percent < 0:
        return f"{spell(absolute)}-{spell(-percent)}%"
    return f"{spell(absolute)}+{spell(percent)}%"
