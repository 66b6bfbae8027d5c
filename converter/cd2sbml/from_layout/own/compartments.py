"""The aliases of the compartment glyphs that we drew."""

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.paint import argb
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.parts import close_up_point
from cd2sbml.sbml.layout.model import Glyph


def shape_of_own_glyph(reading: LayoutReading, glyph: Glyph) -> str | None:
    """Return the class of a compartment glyph that we drew, and None for any other."""
    if not reading.sheet.ours:
        return None
    return reading.notation.find_compartment.by_role.get(glyph.object_role or "")


def read_frame(reading: LayoutReading, glyph: Glyph, box: Box, shape: str) -> CompartmentAlias:
    """Return the alias of a compartment glyph that has one of our roles."""
    alias = CompartmentAlias(
        id=reading.alias_id(glyph, "ca"),
        host=glyph.id,
        compartment=glyph.subject or "",
        shape=shape,
    )
    sides = reading.notation.compartments[shape].sides
    if len(sides) == 4:
        alias.bounds = box
    else:
        alias.point = close_up_point(box, sides)
    labels = reading.sheet.labels(glyph)
    if labels and labels[0].box:
        alias.name_point = labels[0].box.corner
    _paint(reading, alias, glyph)
    return alias


def _paint(reading: LayoutReading, alias: CompartmentAlias, glyph: Glyph) -> None:
    style = reading.sheet.styles.look(glyph)
    if style is None:
        return
    if colour := style.stroke or style.fill:
        alias.colour = argb(colour)
    if len(style.shapes) == 3:
        outer, inner, band = (abs(line.pen.width or 0) for line in style.shapes)
        alias.outer_width = outer
        alias.inner_width = inner
        alias.thickness = band
