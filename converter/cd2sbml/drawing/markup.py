"""Pieces of SVG, and how SVG spells numbers, places and colours."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cd2sbml.geometry.box import Box


class Fragment(NamedTuple):
    """Some SVG elements, and a box that holds all their ink."""

    markup: str
    extent: Box


def joined(fragments: Iterable[Fragment | None]) -> Fragment | None:
    """Return the fragments as one, or None if there is nothing to draw."""
    drawn = [fragment for fragment in fragments if fragment]
    if not drawn:
        return None
    if len(drawn) == 1:
        return drawn[0]
    corners = [corner for _, extent in drawn for corner in (extent.corner, extent.far_corner)]
    return Fragment("".join(markup for markup, _ in drawn), Box.spanning(corners))


def translated(fragment: Fragment, by: complex) -> Fragment:
    markup = f'<g transform="translate({point(by)})">{fragment.markup}</g>'
    return Fragment(markup, fragment.extent.moved(by))


def transformed(fragment: Fragment | None, matrix: Sequence[float]) -> Fragment | None:
    """Apply a `transform` of Render (3.8). Of a matrix in three dimensions, x and y are used."""
    if len(matrix) == 12:
        matrix = [matrix[index] for index in (0, 1, 3, 4, 9, 10)]
    if fragment is None or len(matrix) != 6:
        return fragment
    a, b, c, d, e, f = matrix
    left, top, width, height = fragment.extent
    corners = [
        complex(a * x + c * y + e, b * x + d * y + f)
        for x in (left, left + width)
        for y in (top, top + height)
    ]
    values = " ".join(f"{value:.6g}" for value in matrix)
    return Fragment(f'<g transform="matrix({values})">{fragment.markup}</g>', Box.spanning(corners))


def number(value: float) -> str:
    """Spell a number to a hundredth."""
    # Adding zero turns -0.0 into 0.0.
    return f"{round(value, 2) + 0.0:.10g}"


def point(at: complex) -> str:
    return f"{number(at.real)} {number(at.imag)}"


def placed(box: Box) -> str:
    """Return the attributes that give an element this box."""
    x, y, w, h = map(number, box)
    return f'x="{x}" y="{y}" width="{w}" height="{h}"'


def opacity(rgba: str) -> float:
    return int(rgba[6:], 16) / 255


def colour_attributes(name: str, rgba: str) -> str:
    """Return the attributes for a `fill` or `stroke` of this colour, each after a space."""
    written = f' {name}="#{rgba[:6]}"'
    if opacity(rgba) < 1:
        written += f' {name}-opacity="{number(opacity(rgba))}"'
    return written
