"""Strokes, fills and gradients as the attributes and definitions of SVG."""

from cd2sbml.drawing.markup import colour_attributes, number, opacity
from cd2sbml.sbml.layout.render import Coord, Gradient, Pen
from cd2sbml.sbml.layout.styles import Styles

_NONE = Coord()
_HALF = Coord(0, 50)
_WHOLE = Coord(0, 100)


def line_width(pen: Pen) -> float:
    if pen.width is None:
        return 1
    return abs(pen.width)


class Paints:
    """Spells pens as attributes, and collects the definitions of the gradients that they use."""

    def __init__(self, styles: Styles, id_prefix: str) -> None:
        self.definitions: list[str] = []
        self._styles = styles
        self._id_prefix = id_prefix
        self._strokes: dict[Pen, str] = {}
        self._gradient_ids: dict[tuple[str, complex], str] = {}

    def stroke(self, pen: Pen) -> str:
        """Return the attributes for a pen's line, each after a space."""
        if pen not in self._strokes:
            self._strokes[pen] = self._spell_stroke(pen)
        return self._strokes[pen]

    def fill_and_stroke(self, pen: Pen, box_size: complex) -> str:
        """Return the attributes for a closed shape in a bounding box of this size."""
        written = self._fill(pen.fill, box_size)
        if pen.fill_rule == "evenodd":
            written += ' fill-rule="evenodd"'
        return written + self.stroke(pen)

    def _spell_stroke(self, pen: Pen) -> str:
        colour = self._styles.colour(pen.stroke)
        width = line_width(pen)
        if colour is None or not opacity(colour) or not width:
            return ""
        written = colour_attributes("stroke", colour)
        if width != 1:
            written += f' stroke-width="{number(width)}"'
        if pen.dashes and any(pen.dashes):
            dashes = " ".join(number(abs(dash)) for dash in pen.dashes)
            written += f' stroke-dasharray="{dashes}"'
        return written

    def _fill(self, paint: str | None, box_size: complex) -> str:
        if paint is not None and paint in self._styles.gradients:
            return f' fill="url(#{self._gradient_id(paint, box_size)})"'
        colour = self._styles.colour(paint)
        if colour is None or not opacity(colour):
            return ' fill="none"'
        return colour_attributes("fill", colour)

    def _gradient_id(self, name: str, box_size: complex) -> str:
        """A gradient is measured in the glyph's box (3.7.4), so each size has its definition."""
        key = (name, box_size)
        if key not in self._gradient_ids:
            svg_id = f"{self._id_prefix}gradient{len(self._gradient_ids)}"
            self._gradient_ids[key] = svg_id
            self._define(self._styles.gradients[name], svg_id, box_size)
        return self._gradient_ids[key]

    def _define(self, gradient: Gradient, svg_id: str, box_size: complex) -> None:
        if gradient.kind == "linearGradient":
            written = _vector(dict(gradient.measures), box_size)
        else:
            written = _circle(dict(gradient.measures), box_size)
        if gradient.spread in ("reflect", "repeat"):
            written += f' spreadMethod="{gradient.spread}"'
        stops = "".join(self._stop(offset, paint) for offset, paint in gradient.stops)
        self.definitions.append(
            f'<{gradient.kind} id="{svg_id}" gradientUnits="userSpaceOnUse" {written}>'
            f"{stops}</{gradient.kind}>"
        )

    def _stop(self, offset: Coord, paint: str) -> str:
        """The absolute part of an offset is ignored (3.7.3)."""
        colour = self._styles.colour(paint)
        if colour is None:
            return ""
        return (
            f'<stop offset="{number(offset.percent)}%" stop-color="#{colour[:6]}" '
            f'stop-opacity="{number(opacity(colour))}"/>'
        )


def _vector(measures: dict[str, Coord], box_size: complex) -> str:
    """Return the attributes of a linear gradient. By default it runs along the diagonal."""
    x1 = measures.get("x1", _NONE).at(box_size.real)
    y1 = measures.get("y1", _NONE).at(box_size.imag)
    x2 = measures.get("x2", _WHOLE).at(box_size.real)
    y2 = measures.get("y2", _WHOLE).at(box_size.imag)
    return f'x1="{number(x1)}" y1="{number(y1)}" x2="{number(x2)}" y2="{number(y2)}"'


def _circle(measures: dict[str, Coord], box_size: complex) -> str:
    """Return the attributes of a radial gradient (3.7.5).

    A relative radius makes an ellipse, so the gradient is a unit circle that is then stretched.
    """
    width, height = box_size.real, box_size.imag
    radius = measures.get("r", _HALF)
    rx = radius.at(width)
    ry = radius.at(height)
    if rx <= 0 or ry <= 0:
        return 'r="0"'
    cx = measures.get("cx", _HALF)
    cy = measures.get("cy", _HALF)
    focus = complex(
        (measures.get("fx", cx).at(width) - cx.at(width)) / rx,
        (measures.get("fy", cy).at(height) - cy.at(height)) / ry,
    )
    # A focus outside the circle moves to its edge. Exactly on it, SVG leaves one half unpainted.
    focus /= max(abs(focus) / 0.99, 1)
    matrix = " ".join(map(number, (rx, 0, 0, ry, cx.at(width), cy.at(height))))
    return (
        f'cx="0" cy="0" r="1" fx="{focus.real:.4f}" fy="{focus.imag:.4f}" '
        f'gradientTransform="matrix({matrix})"'
    )
