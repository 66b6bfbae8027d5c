"""Render's shapes as SVG elements. Nothing of the file reaches the SVG but numbers and text."""

import cmath
import math
import re
from collections.abc import Sequence

from cd2sbml.drawing import defaults
from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.text import LINE_PITCH
from cd2sbml.sbml.layout.model import Segment
from cd2sbml.sbml.layout.render import Coord, Gradient, Pen, Shape
from cd2sbml.sbml.layout.styles import Styles

FONTS = (
    "'Lucida Grande','Lucida Sans Unicode','DejaVu Sans','Noto Sans','Liberation Sans',"
    "Arial,sans-serif"
)
_GENERIC_FONTS = {
    "serif": "'Liberation Serif','Times New Roman','DejaVu Serif',serif",
    "monospace": "'Liberation Mono','Courier New','DejaVu Sans Mono',monospace",
}
# Where the baseline lies below each vertical anchor, in font sizes. SVG viewers disagree on it.
_BASELINES = {"top": 0.8, "middle": 0.35, "bottom": -0.2, "baseline": 0.0}
_EMBEDDED = re.compile(r"data:image/(png|jpeg|gif);base64,[A-Za-z0-9+/=\s]+")
_ZERO = Coord()


def number(value: float) -> str:
    return f"{round(value, 2) + 0.0:.10g}"


def placed(box: Box) -> str:
    x, y, w, h = map(number, box)
    return f'x="{x}" y="{y}" width="{w}" height="{h}"'


def _point(point: complex) -> str:
    return f"{number(point.real)} {number(point.imag)}"


class Painter:
    def __init__(self, styles: Styles, id_prefix: str) -> None:
        self.styles, self._prefix = styles, id_prefix
        self._endings = styles.endings | defaults.ENDINGS
        self._gradients: dict[str, str] = {}
        self._heads: dict[tuple[str, Pen], str] = {}
        self._strokes: dict[Pen, str] = {}
        self.definitions: list[str] = []
        self.skipped_images: list[str] = []

    def shape(self, shape: Shape, outer: Pen, size: complex) -> str:
        """A shape in a bounding box of this size at the origin."""
        pen = shape.pen.within(outer)
        if shape.kind == "g":
            drawn = "".join(self.shape(child, pen, size) for child in shape.children)
        elif shape.kind in ("polygon", "curve"):
            drawn = self._path(shape, pen, size)
        else:
            drawn = getattr(self, f"_{shape.kind}")(shape, dict(shape.measures), pen, size)
        matrix = shape.transform
        if len(matrix) == 12:
            matrix = tuple(matrix[index] for index in (0, 1, 3, 4, 9, 10))
        if len(matrix) == 6:
            return (
                f'<g transform="matrix({" ".join(f"{value:.6g}" for value in matrix)})">{drawn}</g>'
            )
        return drawn

    def _rectangle(self, shape: Shape, at: dict[str, Coord], pen: Pen, size: complex) -> str:
        w, h = _in_ratio(
            abs(at["width"].at(size.real)), abs(at["height"].at(size.imag)), shape.ratio
        )
        x = at["x"].at(size.real) + (abs(at["width"].at(size.real)) - w) / 2
        y = at["y"].at(size.imag) + (abs(at["height"].at(size.imag)) - h) / 2
        rx, ry = (
            abs(at[key].at(side)) if key in at else None for key, side in (("rx", w), ("ry", h))
        )
        rx, ry = ry if rx is None else rx, rx if ry is None else ry
        corners = f' rx="{number(rx)}" ry="{number(ry)}"' if rx and ry else ""
        return f"<rect {placed(Box(x, y, w, h))}{corners}{self._paint(pen)}/>"

    def _ellipse(self, shape: Shape, at: dict[str, Coord], pen: Pen, size: complex) -> str:
        rx = abs(at["rx"].at(size.real))
        rx, ry = _in_ratio(rx, abs(at["ry"].at(size.imag)) if "ry" in at else rx, shape.ratio)
        centre = f'cx="{number(at["cx"].at(size.real))}" cy="{number(at["cy"].at(size.imag))}"'
        return f'<ellipse {centre} rx="{number(rx)}" ry="{number(ry)}"{self._paint(pen)}/>'

    def _text(self, shape: Shape, at: dict[str, Coord], pen: Pen, size: complex) -> str:
        point = complex(at["x"].at(size.real), at["y"].at(size.imag))
        return self.text(
            shape.text,
            point,
            pen._replace(
                anchor=pen.anchor or "start", vertical_anchor=pen.vertical_anchor or "top"
            ),
            size,
        )

    def _image(self, shape: Shape, at: dict[str, Coord], pen: Pen, size: complex) -> str:
        x, w = (at[key].at(size.real) for key in ("x", "width"))
        y, h = (at[key].at(size.imag) for key in ("y", "height"))
        place = placed(Box(x, y, abs(w), abs(h)))
        if _EMBEDDED.fullmatch(shape.text):
            return (
                f'<image {place} preserveAspectRatio="none" href="{"".join(shape.text.split())}"/>'
            )
        self.skipped_images.append(shape.text[:80])
        return f'<rect {place} fill="none" stroke="#999999" stroke-dasharray="3 3"/>'

    def _path(self, shape: Shape, pen: Pen, size: complex) -> str:
        def point(x: Coord, y: Coord) -> complex:
            return complex(x.at(size.real), y.at(size.imag))

        curve = []
        for before, vertex in zip(shape.vertices, shape.vertices[1:], strict=False):
            if not vertex.jump or shape.kind == "polygon":
                h = vertex.handles
                handles = (point(h[0], h[1]), point(h[2], h[3])) if h else None
                curve.append(Segment(point(before.x, before.y), point(vertex.x, vertex.y), handles))
        if shape.kind == "curve":
            return self.curve(curve, pen)
        return f'<path d="{_outline(curve)}Z"{self._paint(pen)}/>' if curve else ""

    def curve(self, curve: Sequence[Segment], pen: Pen) -> str:
        if not curve:
            return ""
        forward = [
            point for start, end, handles in curve for point in (start, *(handles or ()), end)
        ]
        heads = self._head(pen.start_head, forward[::-1], pen) + self._head(
            pen.end_head, forward, pen
        )
        return f'<path d="{_outline(curve)}" fill="none"{self._stroke(pen)}/>{heads}'

    def _head(self, name: str | None, points: list[complex], pen: Pen) -> str:
        if name not in self._endings:
            return ""
        ending, tip = self._endings[name], points[-1]
        # A line ending inherits from its line, except for its heads and dashes.
        inherited = pen._replace(start_head=None, end_head=None, dashes=None)
        if (name, inherited) not in self._heads:
            self._heads[name, inherited] = ""  # a line ending may name itself
            drawn = self.shape(ending.group, inherited, ending.box.size)
            self._heads[name, inherited] = f' translate({_point(ending.box.corner)})">{drawn}</g>'
        before = next((point for point in reversed(points) if abs(point - tip) > 1e-6), tip - 1)
        turn = math.degrees(cmath.phase(tip - before)) if ending.rotates else 0
        rest = self._heads[name, inherited]
        return rest and f'<g transform="translate({_point(tip)}) rotate({number(turn)}){rest}'

    def text(self, text: str, point: complex, pen: Pen, box_size: complex) -> str:
        size = abs((pen.font_size or _ZERO).at(box_size.imag)) or 12
        lines, vertical = text.splitlines(), pen.vertical_anchor or "middle"
        block = (len(lines) - 1) * size * LINE_PITCH * {"top": 0, "middle": 0.5}.get(vertical, 1)
        first = point.imag + _BASELINES.get(vertical, 0.35) * size - block
        style = f' font-size="{number(size)}"' + _colour(
            "fill", self.styles.colour(pen.stroke or pen.fill) or "000000ff"
        )
        style += f' text-anchor="{pen.anchor}"' * (pen.anchor in ("middle", "end"))
        style += ' font-weight="bold"' * (pen.font_weight == "bold") + ' font-style="italic"' * (
            pen.font_style == "italic"
        )
        if (family := re.sub(r"[^\w -]", "", pen.font_family or "")) not in (
            "",
            "sans-serif",
            "sans",
        ):
            style += f''' font-family="{_GENERIC_FONTS.get(family, f"'{family}',{FONTS}")}"'''
        return "".join(
            f'<text x="{number(point.real)}" y="{number(first + n * size * LINE_PITCH)}"{style}>'
            f"{escape(line)}</text>"
            for n, line in enumerate(lines)
        )

    def _stroke(self, pen: Pen) -> str:
        if pen not in self._strokes:
            colour, width = (
                self.styles.colour(pen.stroke),
                1 if pen.width is None else abs(pen.width),
            )
            stroke = ""
            if colour and width and colour[6:] != "00":
                stroke = _colour("stroke", colour) + f' stroke-width="{number(width)}"' * (
                    width != 1
                )
                if pen.dashes and any(pen.dashes):
                    stroke += (
                        f' stroke-dasharray="{" ".join(number(abs(dash)) for dash in pen.dashes)}"'
                    )
            self._strokes[pen] = stroke
        return self._strokes[pen]

    def _paint(self, pen: Pen) -> str:
        if pen.fill in self.styles.gradients:
            fill = f' fill="url(#{self._gradient(pen.fill)})"'
        else:
            colour = self.styles.colour(pen.fill)
            fill = _colour("fill", colour) if colour and colour[6:] != "00" else ' fill="none"'
        return fill + ' fill-rule="evenodd"' * (pen.fill_rule == "evenodd") + self._stroke(pen)

    def _gradient(self, name: str) -> str:
        if name not in self._gradients:
            self._gradients[name] = f"{self._prefix}gradient{len(self._gradients)}"
            self.definitions.append(
                self._defined(self.styles.gradients[name], self._gradients[name])
            )
        return self._gradients[name]

    def _defined(self, gradient: Gradient, svg_id: str) -> str:
        # The default of a linear gradient runs along the diagonal, unlike SVG's.
        measures = {"y2": Coord(0, 100)} if gradient.kind == "linearGradient" else {}
        place = "".join(
            f' {key}="{number(at.at(100))}%"'
            for key, at in (measures | dict(gradient.measures)).items()
        )
        place += f' spreadMethod="{gradient.spread}"' * (gradient.spread in ("reflect", "repeat"))
        stops = "".join(
            f'<stop offset="{number(at.at(100))}%" stop-color="#{colour[:6]}" '
            f'stop-opacity="{number(int(colour[6:], 16) / 255)}"/>'
            for at, paint in gradient.stops
            if (colour := self.styles.colour(paint))
        )
        return f'<{gradient.kind} id="{svg_id}"{place}>{stops}</{gradient.kind}>'


def _colour(attribute: str, colour: str) -> str:
    opacity = f' {attribute}-opacity="{number(int(colour[6:], 16) / 255)}"' * (colour[6:] != "ff")
    return f' {attribute}="#{colour[:6]}"{opacity}'


def _in_ratio(w: float, h: float, ratio: float | None) -> tuple[float, float]:
    return (min(w, h * ratio), min(h, w / ratio)) if ratio and ratio > 0 else (w, h)


def _outline(curve: Sequence[Segment]) -> str:
    steps, at = [], None
    for start, end, handles in curve:
        if at is None or abs(start - at) > 0.01:
            steps.append(f"M{_point(start)}")
        steps.append(
            f"C{_point(handles[0])} {_point(handles[1])} {_point(end)}"
            if handles
            else f"L{_point(end)}"
        )
        at = end
    return "".join(steps)
