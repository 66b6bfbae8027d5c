"""Read our layers, and make one more for the glyphs that have no other place in CellDesigner."""

from itertools import pairwise

from cd2sbml.celldesigner.diagram.layers import Layer, LayerLine, LayerShape, LayerText
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.lines import polyline
from cd2sbml.roundtrip.version1.geometry.text import LINE_PITCH, text_width
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.links import restore_gap
from cd2sbml.roundtrip.version1.reading.sheet import owner_tie
from cd2sbml.roundtrip.version1.reading.styles import BLACK, NO_STYLE, is_visible
from cd2sbml.sbml.layout.model import Glyph

# These are parts of other glyphs. Each is read with its owner, or is gone with it.
_DEPENDENT_ROLES = {
    roles.ACTIVE, roles.RESIDUE, roles.BINDING_REGION, roles.STRUCTURAL_STATE, roles.INFORMATION,
    roles.TAG, roles.DECORATION, roles.PROCESS, roles.JUNCTION, roles.NOTES, roles.LAYER,
    roles.LABEL, roles.SYMBOL, *roles.REGION_TYPES,
}  # fmt: skip
# The added layer has an id far above those of hidden layers, which only the annotation knows.
_ADDED_LAYER_ID = 1000
_FONT_SIZE = 11
_TEXT_PADDING = 8 + 4j


def read_layers(state: ReadingState) -> None:
    layers: dict[str | None, Layer] = {
        glyph.id: Layer(id=glyph.id.removeprefix("layer_"), host=glyph.id, name="Layer")
        for glyph in state.sheet.glyphs
        if glyph.object_role == roles.LAYER
    }
    added = Layer(id=str(_ADDED_LAYER_ID + len(layers)), name="Free text and shapes")
    for glyph in state.sheet.glyphs:
        if glyph.object_role in roles.LAYER_ITEMS:
            tie = owner_tie(glyph)
            _add_item(state, layers.get(tie.target, added) if tie else added, glyph)
        elif state.sheet.was_read(glyph) or glyph.object_role in _DEPENDENT_ROLES:
            _report_moved_label(state, glyph)
        elif _has_lost_its_element(state, glyph):
            state.findings.add("glyph-of-nothing", glyph, "layouts", target=glyph.subject)
        elif _add_item(state, added, glyph):
            state.findings.add("moved-to-layer", glyph, what=_describe(glyph))
    state.diagram.layers += layers.values()
    if added.texts or added.shapes or added.lines:
        state.diagram.layers.append(added)


def _has_lost_its_element(state: ReadingState, glyph: Glyph) -> bool:
    if glyph.kind not in ("reactionGlyph", "speciesGlyph") or not glyph.subject:
        return False
    return glyph.subject not in state.facts.reactions and glyph.subject not in state.facts.species


def _describe(glyph: Glyph) -> str:
    if glyph.kind == "textGlyph":
        return f'The text "{glyph.text[:40]}"' if glyph.text else "A text"
    if glyph.kind == "reactionGlyph":
        return "A second or unattached drawing of a reaction"
    return "A free shape"


def _report_moved_label(state: ReadingState, glyph: Glyph) -> None:
    """Report a label that was moved off its species. CellDesigner always centres it."""
    if glyph.kind != "textGlyph" or glyph.box is None or not glyph.box.area:
        return
    shown = state.by_glyph.get(glyph.target or "")
    if shown is None:
        return
    # Our own lines of a label may overflow a small box.
    overflow = sum(line.box.h for line in state.sheet.labels(shown.glyph) if line.box)
    if not shown.figure.box.grown(overflow).holds(glyph.box.centre):
        state.findings.add("label-centred", shown.glyph)


def _add_item(state: ReadingState, layer: Layer, glyph: Glyph) -> bool:
    """Add a glyph to a layer as a text, lines or a shape. Return whether anything was added."""
    if glyph.kind == "textGlyph" or glyph.object_role == roles.LAYER_TEXT:
        return _add_text(state, layer, glyph)
    children_added = [_add_item(state, layer, child) for child in glyph.children if child.curve]
    if glyph.curve:
        _add_lines(state, layer, glyph)
        return True
    return _add_shape(state, layer, glyph) or any(children_added)


def _add_lines(state: ReadingState, layer: Layer, glyph: Glyph) -> None:
    """Add a line for each segment of a curve. The last one has the head."""
    style = state.sheet.styles.of(glyph)
    points = restore_gap(state, style, polyline(glyph.curve), style.line_width)
    colour = style.stroke or BLACK
    layer.lines += [
        LayerLine(start=start, end=end, width=style.line_width, colour=colour, dotted=style.dashed)
        for start, end in pairwise(points)
    ]
    layer.lines[-1].host = glyph.id
    layer.lines[-1].arrow = bool(style.pen.end_head)


def _add_shape(state: ReadingState, layer: Layer, glyph: Glyph) -> bool:
    is_ours = glyph.object_role in roles.LAYER_ITEMS
    if glyph.box is None or glyph.kind == "reactionGlyph" or not (is_ours or glyph.box.area):
        return False
    style = state.sheet.styles.of(glyph)
    shape = LayerShape(
        host=glyph.id,
        type="Oval" if style.is_oval else "Square",
        bounds=glyph.box,
        colour=style.stroke or BLACK,
        filled=is_ours and is_visible(style.fill),
    )
    layer.shapes.append(shape)
    return True


def _add_text(state: ReadingState, layer: Layer, glyph: Glyph) -> bool:
    """Add a free text glyph, or one of our layer texts, which has a text glyph for each line."""
    box = glyph.box
    if box is None:
        return False
    is_free = glyph.kind == "textGlyph"
    lines = [glyph] if is_free else state.sheet.labels(glyph)
    text = "\n".join(line.text for line in lines if line.text) or _name_of_subject(state, glyph)
    font_size = state.sheet.font_size(lines) or _FONT_SIZE
    if is_free:
        if not text or _repeats_a_label(state, glyph, box):
            return False
        box = _fit_to_text(box, text, font_size)
    style = state.sheet.styles.of(lines[0]) if lines else NO_STYLE
    colour = style.stroke or BLACK
    layer.texts.append(
        LayerText(host=glyph.id, text=text, bounds=box, colour=colour, font_size=font_size)
    )
    return True


def _name_of_subject(state: ReadingState, glyph: Glyph) -> str:
    for parts in (state.facts.species, state.facts.reactions, state.facts.compartments):
        if part := parts.get(glyph.subject or ""):
            return part.name or part.id
    return ""


def _repeats_a_label(state: ReadingState, glyph: Glyph, box: Box) -> bool:
    """Tell whether a text names a species and lies on one of its aliases, which shows the name."""
    aliases = state.aliases_of(glyph.subject or "")
    return any(shown.figure.box.grown(5).holds(box.centre) for shown in aliases)


def _fit_to_text(box: Box, text: str, font_size: float) -> Box:
    """Return a box of the text's size. CellDesigner sets text from the top left, and wraps it."""
    lines = text.split("\n")
    width = max(text_width(line, font_size) for line in lines) + _TEXT_PADDING.real
    height = len(lines) * font_size * LINE_PITCH + _TEXT_PADDING.imag
    if box.area:
        return Box.around(box.centre, width, height)
    return Box(box.x, box.y, width, height)
