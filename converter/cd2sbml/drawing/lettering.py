"""Text as SVG elements."""

import re
from functools import lru_cache

from cd2sbml.drawing.markup import Fragment, colour_attributes, number
from cd2sbml.files.xml import escape
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.text import LINE_PITCH
from cd2sbml.sbml.layout.render import Pen
from cd2sbml.sbml.layout.styles import Styles

FONTS = (
    "'Lucida Grande','Lucida Sans Unicode','DejaVu Sans','Noto Sans','Liberation Sans',"
    "Arial,sans-serif"
)
_GENERIC_FONTS = {
    "serif": "'Liberation Serif','Times New Roman','DejaVu Serif',serif",
    "monospace": "'Liberation Mono','Courier New','DejaVu Sans Mono',monospace",
}
_USUAL_SIZE = 12
_BLACK = "000000ff"
# How far the baseline lies below each vertical anchor, in font sizes. SVG viewers disagree on it.
_BASELINES = {"top": 0.8, "middle": 0.35, "bottom": -0.2, "baseline": 0.0}
# What share of the further lines of a text lies above each vertical anchor.
_LINES_ABOVE = {"top": 0.0, "middle": 0.5, "bottom": 1.0, "baseline": 1.0}
# No letter is wider than this, or reaches farther from its baseline, in font sizes.
_LETTER_REACH = 2


def draw_text(
    text: str, anchor: complex, pen: Pen, box_height: float, styles: Styles
) -> Fragment | None:
    """Draw text at an anchor point. A relative font size is a share of `box_height`."""
    lines = text.splitlines()
    if not lines:
        return None
    size = _font_size(pen, box_height)
    pitch = size * LINE_PITCH
    further_lines = (len(lines) - 1) * pitch
    vertical = pen.vertical_anchor or "middle"
    if vertical not in _BASELINES:
        vertical = "middle"
    baseline = anchor.imag + _BASELINES[vertical] * size - _LINES_ABOVE[vertical] * further_lines

    colour = styles.colour(pen.stroke or pen.fill) or _BLACK
    font = _font_attributes(pen, size, colour)
    x = number(anchor.real)
    markup = "".join(
        f'<text x="{x}" y="{number(baseline + index * pitch)}"{font}>{escape(line)}</text>'
        for index, line in enumerate(lines)
    )
    width = max(map(len, lines)) * size * _LETTER_REACH
    baselines = Box(anchor.real - width, baseline, 2 * width, further_lines)
    return Fragment(markup, baselines.grown(size * _LETTER_REACH))


def _font_size(pen: Pen, box_height: float) -> float:
    if pen.font_size is None:
        return _USUAL_SIZE
    # libSBML writes 0 for a size that was never set.
    return abs(pen.font_size.at(box_height)) or _USUAL_SIZE


@lru_cache(maxsize=256)
def _font_attributes(pen: Pen, size: float, colour: str) -> str:
    written = f' font-size="{number(size)}"' + colour_attributes("fill", colour)
    if pen.anchor in ("middle", "end"):
        written += f' text-anchor="{pen.anchor}"'
    if pen.font_weight == "bold":
        written += ' font-weight="bold"'
    if pen.font_style == "italic":
        written += ' font-style="italic"'
    family = re.sub(r"[^\w -]", "", pen.font_family or "")
    if family in _GENERIC_FONTS:
        written += f' font-family="{_GENERIC_FONTS[family]}"'
    elif family not in ("", "sans-serif", "sans"):
        written += f" font-family=\"'{family}',{FONTS}\""
    return written
