"""Layers: free text, boxes, ovals, lines and arrows."""

from cd2sbml.celldesigner.diagram.layers import Layer, LayerLine, LayerShape, LayerText
from cd2sbml.findings import At
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import shorten
from cd2sbml.geometry.text import wrap
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import CLEAR, plain_style, unseen_style
from cd2sbml.wording import plural

# Measured on the legend.
TEXT_FRAME, TEXT_PADDING = "ffc0c0c0", 2.0
SHAPE_LINE_WIDTH = 2.0
DOTS = (3, 3)


def draw_layers(drawing: Drawing) -> None:
    canvas = drawing.canvas
    for layer in drawing.scene.diagram.layers:
        items: list[LayerShape | LayerLine | LayerText] = [
            *layer.shapes,
            *layer.lines,
            *layer.texts,
        ]
        place = At(layer.called, layer.line)
        drawing.findings.names[layer.called] = layer.name
        if items and not layer.visible:
            drawing.findings.add("layer-hidden", place, items=plural(len(items), "item"))
        elif items:
            drawing.findings.count("layer items", len(items))
            owner = _draw_layer(drawing, layer)
            for item in items:
                glyph = _draw_item(drawing, owner, item, At(place.id, item.line))
                if glyph is None:
                    drawing.findings.add("no-bounds", At(place.id, item.line), item.feature)
                else:
                    item.host = glyph.id
                    canvas.tie(glyph, owner)


def _draw_layer(drawing: Drawing, layer: Layer) -> Glyph:
    drawing.canvas.begin(layer)
    style = drawing.canvas.style(unseen_style)
    glyph = drawing.canvas.add(
        "generalGlyph", f"layer_{layer.id}", style, roles.LAYER, box=Box(0, 0, 0, 0)
    )
    layer.host = glyph.id
    return glyph


def _draw_item(
    drawing: Drawing, owner: Glyph, item: LayerShape | LayerLine | LayerText, at: At
) -> Glyph | None:
    canvas = drawing.canvas
    canvas.begin(item)
    if isinstance(item, LayerLine):
        if item.start is None or item.end is None:
            return None
        dashes, head = DOTS if item.dotted else (), "layer_arrow" if item.arrow else "none"
        row = canvas.sheet.notation.heads[head]
        line = shorten([item.start, item.end], row.gap_at(item.width))
        return canvas.line(
            f"{owner.id}_line", line, roles.LAYER_LINE, item.colour, item.width, dashes, head
        )
    if item.bounds is None:
        return None
    if isinstance(item, LayerShape):
        kind, fill = (
            "ellipse" if item.type == "Oval" else "rectangle",
            item.colour if item.filled else CLEAR,
        )
        style = canvas.style(plain_style, kind, item.colour, SHAPE_LINE_WIDTH, fill)
        return canvas.add(
            "generalGlyph", f"{owner.id}_shape", style, roles.LAYER_SHAPE, box=item.bounds
        )
    style = canvas.style(plain_style, "rectangle", TEXT_FRAME, 1, CLEAR)
    glyph = canvas.add("generalGlyph", f"{owner.id}_note", style, roles.LAYER_TEXT, box=item.bounds)
    lines = wrap(item.text, item.font_size, item.bounds.w)
    canvas.lines(glyph, lines, item.bounds.grown(-TEXT_PADDING), item.font_size, item.colour)
    if item.target_id:
        drawing.findings.add(
            "detail-undrawn", at, item.feature, what=f"The tie of a note to {item.target_id}"
        )
    return glyph
