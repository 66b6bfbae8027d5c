"""From SVG to PNG, with resvg and the fonts of the system."""

import math

import resvg_py

from cd2sbml.drawing.shapes import FONTS
from cd2sbml.drawing.svg import OPENING, Svg
from cd2sbml.files import limits

# resvg refuses a longer side.
_LONGEST_SIDE = 32_000


def fitting_scale(svg: Svg, scale: float) -> float:
    """The scale asked for, or the largest that keeps the picture within the limit."""
    view = svg.view
    return min(scale, math.sqrt(limits.PNG_PIXELS / view.area), _LONGEST_SIDE / max(view.w, view.h))


def draw_png(svg: Svg, scale: float) -> bytes:
    width, height = (max(int(side * scale + 1e-6), 1) for side in (svg.view.w, svg.view.h))
    stated = svg.text.partition(" viewBox=")[2]
    size = f'width="{width}" height="{height}" preserveAspectRatio="none"'
    sized = f"{OPENING} {size} viewBox={stated}"
    return bytes(resvg_py.svg_to_bytes(svg_string=sized))


def has_fonts() -> bool:
    start = f'{OPENING} width="20" height="20" font-family="{FONTS}">'
    pictures = [
        resvg_py.svg_to_bytes(svg_string=f"{start}{body}</svg>")
        for body in ("", '<text y="15">A</text>')
    ]
    return pictures[0] != pictures[1]
