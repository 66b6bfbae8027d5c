"""Write render information as lines of XML."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.numerals import spell
from cd2sbml.sbml.layout import render as r
from cd2sbml.sbml.layout.model import RENDER_2

# Which of a pen's values each kind of shape may carry.
_LINE, _FILL = {"stroke", "stroke-width", "stroke-dasharray"}, {"fill", "fill-rule"}
_HEADS = {"startHead", "endHead"}
_ALLOWED = {
    "g": set(r.PEN_ATTRIBUTES),
    "rectangle": _LINE | _FILL,
    "ellipse": _LINE | _FILL,
    "polygon": _LINE | _FILL,
    "curve": _LINE | _HEADS,
    "text": set(r.PEN_ATTRIBUTES) - _FILL - _HEADS,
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


class Prefixes(NamedTuple):
    """Level 3 prefixes elements and attributes alike. The Level 2 form has no prefixes."""

    layout: str
    render: str


LEVEL_3, LEVEL_2 = Prefixes("layout:", "render:"), Prefixes("", "")


def bounding_box(box: Box, z: float, p: str) -> str:
    depth = f' {p}z="{z:.13g}"' if z else ""
    return (
        f'<{p}boundingBox><{p}position {p}x="{box.x:.13g}" {p}y="{box.y:.13g}"{depth}/>'
        f'<{p}dimensions {p}width="{box.w:.13g}" {p}height="{box.h:.13g}"/></{p}boundingBox>'
    )


def _coord(coord: r.Coord) -> str:
    if not coord.percent:
        return spell(coord.absolute)
    percent = f"{spell(coord.percent)}%"
    return (
        f"{spell(coord.absolute)}{'+' * (coord.percent > 0)}{percent}"
        if coord.absolute
        else percent
    )


def _value(value: str | float | tuple[float, ...]) -> str:
    if isinstance(value, str):
        return escape(value)
    if isinstance(value, r.Coord):
        return _coord(value)
    return ",".join(map(spell, value)) if isinstance(value, tuple) else spell(value)


class RenderWriter:
    def __init__(self, prefixes: Prefixes) -> None:
        self.prefixes, self.p = prefixes, prefixes.render

    def renders(self, name: str, renders: Sequence[r.RenderInformation]) -> Iterator[str]:
        if renders:
            declaration = "" if self.p else f' xmlns="{RENDER_2}"'
            yield f"<{self.p}{name}{declaration}>"
            for render in renders:
                yield from self._information(render)
            yield f"</{self.p}{name}>"

    def _tag(
        self,
        name: str,
        values: Sequence[tuple[str, str | float | tuple[float, ...] | None]],
        end: str = ">",
    ) -> str:
        p = self.p
        said = [
            f' {p}{key}="{_value(value)}"'
            for key, value in values
            if value is not None and value != ""
        ]
        return f"<{p}{name}{''.join(said)}{end}"

    def _listed(self, name: str, items: list[str]) -> list[str]:
        return [f"<{self.p}{name}>", *items, f"</{self.p}{name}>"] if items else []

    def _information(self, render: r.RenderInformation) -> Iterator[str]:
        yield self._tag(
            "renderInformation",
            [
                ("id", render.id),
                ("name", render.name),
                ("programName", render.program),
                ("programVersion", render.program_version),
                ("referenceRenderInformation", render.reference),
                ("backgroundColor", render.background),
            ],
        )
        colours = [
            self._tag("colorDefinition", [("id", k), ("value", v)], "/>")
            for k, v in render.colours.items()
        ]
        yield from self._listed("listOfColorDefinitions", colours)
        yield from self._listed(
            "listOfGradientDefinitions",
            [self._gradient(*item) for item in render.gradients.items()],
        )
        yield from self._listed(
            "listOfLineEndings", [self._ending(*item) for item in render.endings.items()]
        )
        yield from self._listed(
            "listOfStyles", [self._style(style, render.defaults) for style in render.styles]
        )
        yield f"</{self.p}renderInformation>"

    def _gradient(self, name: str, gradient: r.Gradient) -> str:
        stops = (
            self._tag("stop", [("offset", f"{spell(at.at(100))}%"), ("stop-color", colour)], "/>")
            for at, colour in gradient.stops
        )
        start = self._tag(
            gradient.kind, [("id", name), ("spreadMethod", gradient.spread), *gradient.measures]
        )
        return f"{start}{''.join(stops)}</{self.p}{gradient.kind}>"

    def _ending(self, name: str, ending: r.LineEnding) -> str:
        start = self._tag(
            "lineEnding", [("id", name), ("enableRotationalMapping", str(ending.rotates).lower())]
        )
        box = bounding_box(ending.box, 0, self.prefixes.layout)
        return f"{start}{box}{self._shape(ending.group)}</{self.p}lineEnding>"

    def _style(self, style: r.Style, defaults: r.Pen) -> str:
        lists = [("idList", style.ids), ("roleList", style.roles), ("typeList", style.types)]
        start = self._tag(
            "style", [("id", style.id), *((key, " ".join(words)) for key, words in lists)]
        )
        group = style.group._replace(pen=style.group.pen.within(defaults))
        return f"{start}{self._shape(group)}</{self.p}style>"

    def _shape(self, shape: r.Shape) -> str:
        allowed = _ALLOWED[shape.kind]
        pen = [
            (
                key,
                tuple(max(round(dash), 0) for dash in shape.pen.dashes or ()) or None
                if key == "stroke-dasharray"
                else value,
            )
            for key, value in zip(r.PEN_ATTRIBUTES, shape.pen, strict=True)
            if value is not None and key in allowed and value in _KEYWORDS.get(key, (value,))
        ]
        values = [
            *pen,
            *shape.measures,
            ("transform", shape.transform or None),
            ("ratio", shape.ratio),
        ]
        if shape.kind == "image":
            values.append(("href", shape.text))
        inner = (
            escape(shape.text)
            if shape.kind == "text"
            else "".join(map(self._shape, shape.children))
        )
        if shape.vertices:
            inner = "".join(self._listed("listOfElements", list(map(self._vertex, shape.vertices))))
        return self._tag(shape.kind, values, f">{inner}</{self.p}{shape.kind}>" if inner else "/>")

    def _vertex(self, vertex: r.Vertex) -> str:
        p = self.p
        kind = "RenderCubicBezier" if vertex.handles else "RenderPoint"
        handles = "".join(
            f' {p}{key}="{_coord(c)}"' for key, c in zip(_HANDLES, vertex.handles, strict=False)
        )
        x, y = _coord(vertex.x), _coord(vertex.y)
        return f'<{p}element xsi:type="{kind}" {p}x="{x}" {p}y="{y}"{handles}/>'
