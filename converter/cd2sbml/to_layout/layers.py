"""Layers: free text, boxes, ovals, lines and arrows."""

from cd2sbml.celldesigner.diagram.layers import Layer, LayerLine, LayerShape, LayerText
from cd2sbml.findings import At
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import shorten
from cd2sbml.geometry.pieces import polygon
from cd2sbml.geometry.text import wrap
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.canvas import NOWHERE, Canvas
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import (
    CLEAR,
    StyleSheet,
    group_of,
    plain_style,
    shape_of,
    unseen_style,
)
from cd2sbml.wording import plural

# Measured: the faint frame of a text, the room inside it, and lines of 12 px that are 14 px apart.
TEXT_FRAME = "ffdfdfdf"
TEXT_PADDING = 2.0
TEXT_PITCH = 14 / 12
# Measured: the half-clear white of the wedge that points from a text to its target.
POINTER_FILL = "80ffffff"
# Measured on the legend.
SHAPE_LINE_WIDTH = 2.0
DOTS = (3, 3)

LayerItem = LayerShape | LayerLine | LayerText


def draw_layers(drawing: Drawing) -> None:
    """Draw the visible layers, and report the hidden ones."""
    for layer in drawing.scene.diagram.layers:
        drawing.findings.names[layer.called] = layer.name
        items: list[LayerItem] = [*layer.shapes, *layer.lines, *layer.texts]
        if not items:
            continue
        if layer.visible:
            _draw_layer(drawing, layer, items)
        else:
            at = At(layer.called, layer.line)
            drawing.findings.add("layer-hidden", at, items=plural(len(items), "item"))


def _draw_layer(drawing: Drawing, layer: Layer, items: list[LayerItem]) -> None:
    canvas = drawing.canvas
    drawing.findings.count("layer items", len(items))
    canvas.begin(layer)
    style = canvas.style(unseen_style)
    owner = canvas.add("generalGlyph", f"layer_{layer.id}", style, roles.LAYER, NOWHERE)
    layer.host = owner.id
    for item in items:
        canvas.begin(item)
        if isinstance(item, LayerLine):
            glyph = _draw_line(canvas, owner, item)
        elif isinstance(item, LayerShape):
            glyph = _draw_shape(canvas, owner, item)
        else:
            glyph = _draw_text(drawing, owner, item)
        if glyph is None:
            drawing.findings.add("no-bounds", At(layer.called, item.line), item.feature)
        else:
            item.host = glyph.id


def _draw_line(canvas: Canvas, owner: Glyph, line: LayerLine) -> Glyph | None:
    if line.start is None or line.end is None:
        return None
    dashes = DOTS if line.dotted else ()
    head = "layer_arrow" if line.arrow else "none"
    gap = canvas.sheet.notation.heads[head].gap_at(line.width)
    points = shorten([line.start, line.end], gap)
    wanted_id = f"{owner.id}_line"
    glyph = canvas.line(wanted_id, points, roles.LAYER_LINE, line.colour, line.width, dashes, head)
    canvas.tie(glyph, owner)
    return glyph


def _draw_shape(canvas: Canvas, owner: Glyph, shape: LayerShape) -> Glyph | None:
    if shape.bounds is None:
        return None
    kind = "ellipse" if shape.type == "Oval" else "rectangle"
    fill = shape.colour if shape.filled else CLEAR
    style = canvas.style(plain_style, kind, shape.colour, SHAPE_LINE_WIDTH, fill)
    return canvas.part(owner, "shape", style, roles.LAYER_SHAPE, shape.bounds)


def _draw_text(drawing: Drawing, owner: Glyph, text: LayerText) -> Glyph | None:
    if text.bounds is None:
        return None
    canvas = drawing.canvas
    style = canvas.style(plain_style, "rectangle", TEXT_FRAME, 1, CLEAR)
    frame = canvas.part(owner, "note", style, roles.LAYER_TEXT, text.bounds)
    if text.target_id:
        _draw_pointer(drawing, frame, text, text.bounds)
    lines = wrap(text.text, text.font_size, text.bounds.w)
    inside = text.bounds.grown(-TEXT_PADDING)
    canvas.lines(frame, lines, inside, text.font_size, text.colour, TEXT_PITCH)
    return frame


def _draw_pointer(drawing: Drawing, frame: Glyph, text: LayerText, bounds: Box) -> None:
    """Draw the wedge from a text to the species or the reaction that it is about."""
    canvas = drawing.canvas
    corners = (text.target_point, *_facing_side(bounds, text.target_point))
    box = Box.spanning(corners)
    style = canvas.style(_pointer_style, tuple(corner - box.corner for corner in corners), box.size)
    pointer = canvas.part(frame, "pointer", style, roles.LAYER_POINTER, box)
    if target := _target_glyph(drawing, text):
        canvas.tie(pointer, target, roles.TARGET)


def _target_glyph(drawing: Drawing, text: LayerText) -> Glyph | None:
    target_id = text.target_id or ""
    if text.target_type == "reaction":
        return drawing.reaction_glyphs.get(target_id)
    alias = drawing.drawn_aliases.get(target_id)
    return alias.glyph if alias else None


def _facing_side(box: Box, point: complex) -> tuple[complex, complex]:
    """Return the ends of the side of a box that faces a point."""
    top_right = complex(box.x + box.w, box.y)
    bottom_left = complex(box.x, box.y + box.h)
    if point.imag <= box.y:
        return box.corner, top_right
    if point.imag >= box.y + box.h:
        return bottom_left, box.far_corner
    if point.real < box.centre.real:
        return box.corner, bottom_left
    return top_right, box.far_corner


def _pointer_style(sheet: StyleSheet, corners: tuple[complex, ...], size: complex) -> Shape:
    return group_of([shape_of(polygon(*corners), size, sheet.pen(TEXT_FRAME, 1, POINTER_FILL))])
