"""The lines and shapes of a layer, whichever program drew them."""

from itertools import pairwise

from cd2sbml.celldesigner.diagram.layers import LayerLine, LayerShape
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.links import Line
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Glyph

USUAL_FONT_SIZE = 11


def layer_lines(
    reading: LayoutReading, glyph: Glyph, points: Line, stroke: Stroke
) -> list[LayerLine]:
    """Return a straight line for each segment. The last one has the head and names the glyph."""
    style = reading.sheet.styles.look(glyph)
    dotted = style is not None and style.dashed
    lines = [
        LayerLine(start=start, end=end, width=stroke.width, colour=stroke.colour, dotted=dotted)
        for start, end in pairwise(points)
    ]
    lines[-1].host = glyph.id
    lines[-1].arrow = bool(style and style.pen.end_head)
    return lines


def layer_shape(reading: LayoutReading, glyph: Glyph, box: Box, colour: str) -> LayerShape:
    """Return an oval for a glyph that is drawn as an ellipse, and a square for any other."""
    shape = LayerShape(host=glyph.id, bounds=box, colour=colour)
    if reading.sheet.is_oval(glyph):
        shape.type = "Oval"
    return shape
