"""Put the glyphs that have no counterpart in CellDesigner's notation on a layer."""

from collections.abc import Sequence

from cd2sbml.celldesigner.diagram.layers import Layer, LayerText
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.canvas import onto_canvas
from cd2sbml.from_layout.foreign.labels import place_text, text_of
from cd2sbml.from_layout.foreign.links import stroke_of
from cd2sbml.from_layout.layer_items import USUAL_FONT_SIZE, layer_lines, layer_shape
from cd2sbml.from_layout.paint import Stroke
from cd2sbml.geometry.links import SNAP
from cd2sbml.geometry.text import LINE_PITCH, text_width
from cd2sbml.sbml.layout.model import Glyph, Segment, polyline

# The room that CellDesigner needs around the text in a text box.
_TEXT_PADDING = 8 + 4j
_QUOTED_LENGTH = 40
_LINK_KINDS = ("speciesReferenceGlyph", "referenceGlyph")


def add_item(reading: LayoutReading, layer: Layer, glyph: Glyph) -> None:
    """Add what a glyph shows to a layer, and report that. A glyph that shows nothing is skipped."""
    if glyph.kind == "textGlyph":
        text = _text(reading, glyph)
        if text is None:
            return
        layer.texts.append(text)
        what = f'The text "{text.text[:_QUOTED_LENGTH]}"'
    elif not _add_drawing(reading, layer, glyph):
        return
    elif glyph.kind == "reactionGlyph":
        what = "A second or unattached drawing of a reaction"
    else:
        what = "A free shape"
    reading.findings.add("moved-to-layer", glyph, what=what)


def _add_drawing(reading: LayoutReading, layer: Layer, glyph: Glyph) -> bool:
    """Add the lines and the box of a glyph. Return whether it has any."""
    # Subglyphs are listed by the sheet, and come here by themselves.
    links = [child for child in glyph.children if child.kind in _LINK_KINDS]
    with_curve = [part for part in (*links, glyph) if part.curve]
    for part in with_curve:
        stroke = stroke_of(reading, part) or Stroke()
        for piece in _unbroken_pieces(part.curve):
            layer.lines += layer_lines(reading, part, polyline(piece), stroke)
    if glyph.curve or glyph.kind == "reactionGlyph" or not (glyph.box and glyph.box.area):
        return bool(with_curve)
    stroke = stroke_of(reading, glyph) or Stroke()
    layer.shapes.append(layer_shape(reading, glyph, glyph.box, stroke.colour))
    return True


def _unbroken_pieces(curve: Sequence[Segment]) -> list[list[Segment]]:
    """Split a curve wherever a segment does not start at the end of the one before."""
    pieces: list[list[Segment]] = []
    for segment in curve:
        if not pieces or abs(pieces[-1][-1].end - segment.start) > SNAP:
            pieces.append([])
        pieces[-1].append(segment)
    return pieces


def _text(reading: LayoutReading, glyph: Glyph) -> LayerText | None:
    text = text_of(reading, glyph)
    if glyph.box is None or not text.strip():
        return None
    font_size = max(round(reading.sheet.font_size([glyph]) or USUAL_FONT_SIZE), 1)
    # CellDesigner sets text from the top left and wraps it, so the box is fitted to the text.
    lines = text.split("\n")
    width = max(text_width(line, font_size) for line in lines)
    height = len(lines) * font_size * LINE_PITCH
    box = place_text(reading, glyph, glyph.box, complex(width, height) + _TEXT_PADDING)
    stroke = stroke_of(reading, glyph) or Stroke()
    return LayerText(
        host=glyph.id, text=text, bounds=onto_canvas(box), colour=stroke.colour, font_size=font_size
    )
