"""What else sits on a species: its structural state, its units of information and its tags."""

import math

from cd2sbml.celldesigner.diagram.aliases import TOP, Alias, Tag
from cd2sbml.celldesigner.scene import Identity
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_point
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.parts import LEAST_PADDING, PART_HEIGHT, SYMBOL_FONT
from cd2sbml.geometry.pieces import polygon
from cd2sbml.geometry.text import text_width
from cd2sbml.notation import roles
from cd2sbml.notation.rows import SpeciesRow
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import (
    BLACK,
    UNIT_SIZE,
    StyleSheet,
    group_of,
    plain_style,
    shape_of,
)

# Measured: the font size and the least width of a unit of information.
INFO_FONT = 12
INFO_WIDTH = 70.0
# Measured: the font size of a tag's name, and its distance from the tag's border.
TAG_FONT = 11
TAG_PADDING = 2.0
# The prefix of a unit of information that has none.
FREE_INPUT = "free input"
_IMPLIED_INFO_HEIGHT = 12


def draw_states(
    drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure, identity: Identity
) -> None:
    """Draw the structural state. In a notation that has no halo, activity is a state too."""
    if figure.state:
        text = drawing.scene.structural_state(identity.species)
        _draw_state(drawing.canvas, glyph, text, figure.state, roles.STRUCTURAL_STATE)
    if alias.activity == "active" and not drawing.scene.notation.look.halo:
        box = parts.state_box(figure, -TOP, "active")
        _draw_state(drawing.canvas, glyph, "active", box, roles.ACTIVE)


def _draw_state(canvas: Canvas, glyph: Glyph, text: str, box: Box, role: str) -> None:
    part = canvas.part(glyph, "state", canvas.style(plain_style, "ellipse"), role, box)
    canvas.text(part, text, box, SYMBOL_FONT, roles.SYMBOL)


def draw_information(
    drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure, row: SpeciesRow
) -> None:
    """Draw the alias's own unit of information, and those that the notation adds."""
    own_text = ""
    if alias.info_state == "open":
        own_text = _draw_own_information(drawing, alias, glyph, figure)
    if not row.info and figure.copies == 1:
        return
    look = drawing.scene.notation.look
    implied = [row.info]
    if figure.copies > (1 if look.cardinality else look.most_copies):
        implied.append(f"N:{figure.copies}")
    # These take the top and the bottom in turn. The alias's own is usually at the top.
    angle = TOP + math.pi if own_text else TOP
    for text in implied:
        if text and text != own_text:
            _draw_implied_information(drawing.canvas, glyph, text, border_point(figure, angle))
            angle += math.pi


def _draw_own_information(drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure) -> str:
    """Draw the unit of information that the curator gave an alias, and return its text."""
    canvas = drawing.canvas
    prefix = "" if alias.info_prefix == FREE_INPUT else alias.info_prefix
    words = [word for word in (prefix, alias.info_label) if word]
    text = drawing.names.one_line(":".join(words))
    # Unlike a residue's, this angle turns clockwise.
    centre = border_point(figure, -alias.info_angle)
    width = max(INFO_WIDTH, text_width(text, INFO_FONT) + LEAST_PADDING)
    box = Box.around(centre, width, PART_HEIGHT)
    style = canvas.style(plain_style, "rectangle")
    part = canvas.part(glyph, "info", style, roles.INFORMATION, box)
    canvas.text(part, text, box, INFO_FONT, roles.SYMBOL)
    return text


def _draw_implied_information(canvas: Canvas, glyph: Glyph, text: str, centre: complex) -> None:
    width = text_width(text, SYMBOL_FONT) + LEAST_PADDING
    box = Box.around(centre, width, _IMPLIED_INFO_HEIGHT)
    part = canvas.part(glyph, "kind", canvas.style(plain_style, "rectangle"), roles.DECORATION, box)
    canvas.text(part, text, box, SYMBOL_FONT, roles.SYMBOL)


def draw_tag(drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure, tag: Tag) -> None:
    """Draw a tag, with a line from its point to the species."""
    if tag.bounds is None:
        drawing.findings.add("no-bounds", alias, tag.feature)
        return
    canvas = drawing.canvas
    point = tag.bounds.corner + parts.tag_corners(tag.bounds.size, tag.direction)[0]
    line = canvas.line(f"{glyph.id}_tag_line", [point, figure.cut(point)], roles.DECORATION)
    canvas.tie(line, glyph)
    style = canvas.style(_tag_style, tag.direction, tag.colour, tag.line_width, tag.scheme)
    part = canvas.part(glyph, "tag", style, roles.TAG, tag.bounds)
    tag.host = part.id
    name_box = parts.tag_body(tag.bounds, tag.direction).grown(-TAG_PADDING)
    canvas.lines(part, drawing.names.decode(tag.name).split("\n"), name_box, TAG_FONT)


def _tag_style(sheet: StyleSheet, direction: str, colour: str, width: float, scheme: str) -> Shape:
    pen = sheet.pen(BLACK, width, colour, (), scheme)
    return group_of([shape_of(polygon(*parts.tag_corners(UNIT_SIZE, direction)), UNIT_SIZE, pen)])
