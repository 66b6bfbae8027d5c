"""Edits to the texts, shapes and lines of layers."""

from cd2sbml.celldesigner.diagram.layers import Layer, LayerLine, LayerShape, LayerText
from cd2sbml.notation import roles
from cd2sbml.roundtrip.edits import GlyphEdit
from cd2sbml.roundtrip.merge.context import Merge, argb, width_of
from cd2sbml.roundtrip.pairing import numbers_today

_SUBJECT = "layer item"
_CLEAR = "00"


def merge_layers(merge: Merge) -> None:
    merge.diagram.layers = [layer for layer in merge.diagram.layers if _merge_layer(merge, layer)]


def _merge_layer(merge: Merge, layer: Layer) -> bool:
    """Returns whether the layer still exists."""
    layer.texts = [item for item in layer.texts if _merge_item(merge, layer, item)]
    layer.shapes = [item for item in layer.shapes if _merge_item(merge, layer, item)]
    layer.lines = [item for item in layer.lines if _merge_item(merge, layer, item)]
    edit = merge.edits.of(layer.host)
    if edit is None:
        return True
    # The layer's own glyph is never seen. It only holds the items together.
    is_deleted = "deleted" in edit.changed
    edit.changed.clear()
    return not is_deleted or bool(layer.texts or layer.shapes or layer.lines)


def _merge_item(merge: Merge, layer: Layer, item: LayerText | LayerShape | LayerLine) -> bool:
    """Returns whether the item still exists."""
    edit = merge.edits.of(item.host)
    if edit is None:
        return True
    if "deleted" in edit.changed:
        merge.edits.discard(edit)
        merge.list_edit(_SUBJECT, "deleted", layer.called, edit)
        return False
    if isinstance(item, LayerLine):
        _merge_line(merge, layer, item, edit)
        return True
    if item.bounds:
        item.bounds = merge.take_box(item.bounds, edit, _SUBJECT, layer.called)
    if isinstance(item, LayerShape):
        _merge_shape(merge, layer, item, edit)
    else:
        _merge_text(merge, layer, item, edit)
    return True


def _merge_line(merge: Merge, layer: Layer, line: LayerLine, edit: GlyphEdit) -> None:
    before = edit.before.numbers
    today = numbers_today(edit.today, edit.before) if edit.today else ()
    is_straight = len(today) == len(before)
    if is_straight and line.start is not None and line.end is not None and edit.take("curve"):
        # The curve stops short of an arrow's tip, so the ends are moved and not replaced.
        line.start += complex(*today[:2]) - complex(*before[:2])
        line.end += complex(*today[-2:]) - complex(*before[-2:])
        merge.list_edit(_SUBJECT, "moved", layer.called, edit)
    if edit.take("stroke"):
        line.colour = argb(edit.paint.stroke)
        merge.list_edit(_SUBJECT, "recoloured", layer.called, edit)
    if edit.changed & {"width", "dashes", "head"}:
        merge.list_edit(_SUBJECT, "restyled", layer.called, edit)
    if edit.take("width"):
        line.width = width_of(edit)
    if edit.take("dashes"):
        line.dotted = edit.paint.dashed
    if edit.take("head"):
        line.arrow = edit.paint.head not in (None, "", "none")


def _merge_shape(merge: Merge, layer: Layer, shape: LayerShape, edit: GlyphEdit) -> None:
    """A shape has one colour, for its line and for its inside."""
    colours = []
    if edit.take("fill"):
        shape.filled = not (edit.paint.fill or _CLEAR).endswith(_CLEAR)
        colours += [argb(edit.paint.fill)] if shape.filled else []
        merge.list_edit(_SUBJECT, "recoloured", layer.called, edit)
    if edit.take("stroke"):
        colours.append(argb(edit.paint.stroke))
        merge.list_edit(_SUBJECT, "recoloured", layer.called, edit)
    if colours:
        shape.colour = merge.choose(colours, "colour", layer.called, edit.line)
    kind = {"ellipse": "Oval", "rectangle": "Square"}.get(edit.paint.shapes)
    if kind and edit.take("outline"):
        shape.type = kind
        merge.list_edit(_SUBJECT, "restyled", layer.called, edit)


def _merge_text(merge: Merge, layer: Layer, note: LayerText, edit: GlyphEdit) -> None:
    lines = merge.edits.owned(edit, roles.LABEL)
    added = [text for text in merge.edits.added_to(edit) if text.kind == "textGlyph"]
    if added or any(line.changed & {"text", "deleted"} for line in lines):
        more = "".join(f"\n{text.text}" for text in added if text.text)
        note.text = _with_edited_lines(note.text, lines) + more
        merge.edits.adopted.update(map(id, added))
        merge.list_edit(_SUBJECT, "reworded", layer.called, edit)
    if colours := [argb(line.paint.stroke) for line in lines if line.take("stroke")]:
        note.colour = merge.choose(colours, "colour", layer.called, edit.line)
        merge.list_edit(_SUBJECT, "recoloured", layer.called, edit)
    if sizes := [size for line in lines if (size := line.paint.font_size) and line.take("font")]:
        note.font_size = merge.choose(sizes, "font size", layer.called, edit.line)
        merge.list_edit(_SUBJECT, "restyled", layer.called, edit)
    if edit.offset or edit.is_resized:
        merge.edits.take_all(edit, "place", "size")


def _with_edited_lines(text: str, lines: list[GlyphEdit]) -> str:
    """Replace the edited lines in the stored text, which was wrapped to make them."""
    done, rest = "", text
    for line in lines:
        head, written, tail = rest.partition(line.before.shows or " ")
        if not written:
            return "\n".join(line.text for line in _all_taken(lines) if line.text)
        done, rest = done + head + line.text, tail
    _all_taken(lines)
    return done + rest


def _all_taken(lines: list[GlyphEdit]) -> list[GlyphEdit]:
    surviving = [line for line in lines if "deleted" not in line.changed]
    for line in lines:
        line.take("text", "deleted")
    return surviving
