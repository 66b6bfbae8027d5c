"""Keep a map on CellDesigner's canvas, which starts at 0 and cuts off what lies beyond."""

import math

from cd2sbml.findings import Findings
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Layout

# The room that is left between a map and the edge of the canvas.
MARGIN = 40


def offset_from_canvas(layout: Layout, findings: Findings) -> complex:
    """Return how far a layout lies from where it fits the canvas. For most layouts that is 0."""
    # A text's box is often far larger than the text, which is put on the canvas by itself.
    extents = (glyph.extent() for glyph in layout.walk() if glyph.kind != "textGlyph")
    corner = Box.spanning(extent.corner for extent in extents if extent).corner
    offset = complex(_overhang(corner.real), _overhang(corner.imag))
    if offset:
        findings.add("map-shifted", layout, right=round(-offset.real), down=round(-offset.imag))
    return offset


def _overhang(least: float) -> int:
    if least >= 0:
        return 0
    return math.floor(least) - MARGIN


def onto_canvas(box: Box) -> Box:
    """Move a box just far enough that none of it is cut off."""
    return box._replace(x=max(box.x, 0), y=max(box.y, 0))
