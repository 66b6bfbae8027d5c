"""The layers that we drew, with their texts, shapes and lines."""

from cd2sbml.celldesigner.diagram.layers import Layer, LayerText
from cd2sbml.celldesigner.diagram.reactions import BLACK
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.layer_items import USUAL_FONT_SIZE, layer_lines, layer_shape
from cd2sbml.from_layout.own.links import restore_gap, stroke_of
from cd2sbml.from_layout.paint import Stroke, argb, visible
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph, polyline
from cd2sbml.sbml.layout.sheet import owner_reference

_ITEM_ROLES = (roles.LAYER_TEXT, roles.LAYER_SHAPE, roles.LAYER_LINE)
# These glyphs are read with their owner, or are gone with it.
_PART_ROLES = {
    roles.ACTIVE, roles.RESIDUE, roles.BINDING_REGION, roles.STRUCTURAL_STATE, roles.INFORMATION,
    roles.TAG, roles.DECORATION, roles.PROCESS, roles.JUNCTION, roles.NOTES, roles.LAYER,
    roles.LABEL, roles.SYMBOL, roles.LAYER_POINTER, *roles.REGIONS.values(),
}  # fmt: skip


def empty_layers(reading: LayoutReading) -> dict[str, Layer]:
    """Return a layer for each of our layer glyphs, by the glyph's id."""
    if not reading.sheet.ours:
        return {}
    return {
        glyph.id: Layer(id=glyph.id.removeprefix("layer_"), host=glyph.id, name="Layer")
        for glyph in reading.sheet.glyphs
        if glyph.object_role == roles.LAYER
    }


def is_layer_item(reading: LayoutReading, glyph: Glyph) -> bool:
    return reading.sheet.ours and glyph.object_role in _ITEM_ROLES


def is_part_of_another_glyph(reading: LayoutReading, glyph: Glyph) -> bool:
    return reading.sheet.ours and glyph.object_role in _PART_ROLES


def layer_of(item: Glyph, layers: dict[str, Layer]) -> Layer | None:
    reference = owner_reference(item)
    if reference is None:
        return None
    return layers.get(reference.target or "")


def add_item(reading: LayoutReading, layer: Layer, glyph: Glyph) -> None:
    """Add a text, a line or a shape to a layer."""
    if glyph.curve:
        stroke = stroke_of(reading, glyph) or Stroke()
        points = restore_gap(reading, glyph, polyline(glyph.curve), stroke.width)
        layer.lines += layer_lines(reading, glyph, points, stroke)
    elif glyph.box and glyph.object_role == roles.LAYER_TEXT:
        layer.texts.append(_text(reading, glyph, glyph.box))
    elif glyph.box:
        shape = layer_shape(reading, glyph, glyph.box, _ink(reading, glyph))
        style = reading.sheet.styles.look(glyph)
        shape.filled = bool(style and visible(style.fill))
        layer.shapes.append(shape)


def _text(reading: LayoutReading, glyph: Glyph, box: Box) -> LayerText:
    sheet = reading.sheet
    lines = sheet.labels(glyph)
    text = LayerText(
        host=glyph.id,
        text=sheet.label(glyph) or "",
        bounds=box,
        font_size=sheet.font_size(lines) or USUAL_FONT_SIZE,
    )
    if lines:
        text.colour = _ink(reading, lines[0])
    for part in sheet.parts.get(glyph.id, ()):
        if part.object_role == roles.LAYER_POINTER:
            _read_pointer(reading, text, part)
    return text


def _read_pointer(reading: LayoutReading, text: LayerText, pointer: Glyph) -> None:
    """Tie a text to the alias or the reaction that its wedge points at, if that is still there."""
    sheet = reading.sheet
    style = sheet.styles.look(pointer)
    box = pointer.box
    if box is None or style is None or not (style.shapes and style.shapes[0].vertices):
        return
    targets = (child.target for child in pointer.children if child.role == roles.TARGET)
    target = sheet.by_id.get(next(targets, None) or "")
    if target is None:
        return
    if placed := reading.placed.get(target.id):
        text.target_type = "species"
        text.target_id = placed.alias.id
    elif target.subject in reading.facts.reactions:
        text.target_type = "reaction"
        text.target_id = target.subject
    else:
        return
    tip = style.shapes[0].vertices[0]
    text.target_point = box.corner + complex(tip.x.at(box.w), tip.y.at(box.h))


def _ink(reading: LayoutReading, glyph: Glyph) -> str:
    style = reading.sheet.styles.look(glyph)
    if style is None or style.stroke is None:
        return BLACK
    return argb(style.stroke)
