"""Layers: ours, and one for every glyph that has no other place in CellDesigner."""

from itertools import pairwise

from cd2sbml.celldesigner.diagram.layers import Layer, LayerLine, LayerShape, LayerText
from cd2sbml.celldesigner.diagram.reactions import BLACK
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.text import LINE_PITCH, text_width
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import Reading, argb
from cd2sbml.roundtrip.version1.reading.links import restore_gap
from cd2sbml.roundtrip.version1.reading.sheet import owner_reference
from cd2sbml.sbml.layout.model import Glyph, polyline

_ITEMS = (roles.LAYER_TEXT, roles.LAYER_SHAPE, roles.LAYER_LINE)
# Parts of other glyphs: read with their owner, or gone with it.
_DEPENDENT = {
    roles.ACTIVE, roles.RESIDUE, roles.BINDING_REGION, roles.STRUCTURAL_STATE, roles.INFORMATION,
    roles.TAG, roles.DECORATION, roles.PROCESS, roles.JUNCTION, roles.NOTES, roles.LAYER,
    roles.LABEL, roles.SYMBOL, *roles.REGIONS.values(),
}  # fmt: skip


def read_layers(reading: Reading) -> None:
    sheet = reading.sheet
    layers = {
        glyph.id: Layer(id=glyph.id.removeprefix("layer_"), host=glyph.id, name="Layer")
        for glyph in sheet.glyphs
        if sheet.ours and glyph.object_role == roles.LAYER
    }
    rest = Layer(id=str(len(layers) + (1000 if reading.hints else 1)), name="Free text and shapes")
    for glyph in sheet.glyphs:
        if sheet.ours and glyph.object_role in _ITEMS:
            reference = owner_reference(glyph)
            _add(reading, layers.get(reference.target or "" if reference else "", rest), glyph)
        elif id(glyph) in sheet.used or (sheet.ours and glyph.object_role in _DEPENDENT):
            _report_moved_label(reading, glyph)
        elif (
            sheet.ours
            and glyph.subject
            and glyph.kind in ("reactionGlyph", "speciesGlyph")
            and not _in_model(reading, glyph)
        ):
            reading.findings.add("glyph-of-nothing", glyph, "layouts", target=glyph.subject)
        elif _add(reading, rest, glyph):
            reading.findings.add("moved-to-layer", glyph, what=_described(glyph))
    reading.diagram.layers += [
        *layers.values(),
        *[rest] * bool(rest.texts or rest.shapes or rest.lines),
    ]


def _in_model(reading: Reading, glyph: Glyph) -> bool:
    return glyph.subject in reading.facts.reactions or glyph.subject in reading.facts.species


def _described(glyph: Glyph) -> str:
    if glyph.kind == "textGlyph":
        return f'The text "{glyph.text[:40]}"' if glyph.text else "A text"
    return (
        "A second or unattached drawing of a reaction"
        if glyph.kind == "reactionGlyph"
        else "A free shape"
    )


def _report_moved_label(reading: Reading, glyph: Glyph) -> None:
    placed = reading.placed.get(glyph.target or "") if glyph.kind == "textGlyph" else None
    if placed is None or not (glyph.box and glyph.box.area):
        return
    box, labels = placed.figure.box, reading.sheet.labels(placed.glyph)
    # Our own lines of a label may overflow a small box.
    reach = sum(label.box.h for label in labels if label.box) * reading.sheet.ours
    if not box.grown(reach).holds(glyph.box.centre):
        reading.findings.add("label-centred", placed.glyph)


def _add(reading: Reading, layer: Layer, glyph: Glyph) -> bool:
    look = reading.sheet.styles.look(glyph)
    colour = argb(look.stroke) if look and look.stroke else BLACK
    if glyph.kind == "textGlyph" or glyph.object_role == roles.LAYER_TEXT:
        return _add_text(reading, layer, glyph)
    drawn = [_add(reading, layer, child) for child in glyph.children if child.curve]
    if glyph.curve:
        width = abs(look.width) if look and look.width is not None else 1
        points = polyline(glyph.curve)
        points = restore_gap(reading, glyph, points, width) if reading.sheet.ours else points
        for number, (start, end) in enumerate(pairwise(points), 2):
            last = number == len(points)
            layer.lines.append(
                LayerLine(
                    host=glyph.id if last else None,
                    start=start,
                    end=end,
                    width=width,
                    colour=colour,
                    dotted=bool(look and look.dashed),
                    arrow=bool(last and look and look.pen.end_head),
                )
            )
        return True
    if (
        glyph.box
        and (glyph.box.area or glyph.object_role in _ITEMS)
        and glyph.kind != "reactionGlyph"
    ):
        oval = bool(look and look.shapes and look.shapes[0].kind == "ellipse")
        filled = bool(glyph.object_role in _ITEMS and look and look.fill and look.fill[6:] != "00")
        layer.shapes.append(
            LayerShape(
                host=glyph.id,
                type="Oval" if oval else "Square",
                bounds=glyph.box,
                colour=colour,
                filled=filled,
            )
        )
        return True
    return any(drawn)


def _add_text(reading: Reading, layer: Layer, glyph: Glyph) -> bool:
    sheet, facts = reading.sheet, reading.facts
    texts = [glyph] if glyph.kind == "textGlyph" else sheet.labels(glyph)
    origin = next(
        (
            parts[glyph.subject]
            for parts in (facts.species, facts.reactions, facts.compartments)
            if glyph.subject in parts
        ),
        None,
    )
    text = (
        "\n".join(line.text for line in texts if line.text)
        or (origin and (origin.name or origin.id))
        or ""
    )
    if glyph.box is None or (
        glyph.kind == "textGlyph" and (not text or _repeats_a_label(reading, glyph, glyph.box))
    ):
        return False
    size, box = sheet.font_size(texts) or 11, glyph.box
    if glyph.kind == "textGlyph":
        # CellDesigner sets text from the top left and wraps it, so the box is fitted to the text.
        lines = text.split("\n")
        fitted = Box.around(
            box.centre,
            max(text_width(line, size) for line in lines) + 8,
            len(lines) * size * LINE_PITCH + 4,
        )
        box = fitted if box.area else fitted._replace(x=box.x, y=box.y)
    look = sheet.styles.look(texts[0]) if texts else None
    colour = argb(look.stroke) if look and look.stroke else BLACK
    layer.texts.append(
        LayerText(
            host=glyph.id,
            text=text,
            bounds=box,
            colour=colour,
            font_size=size if sheet.ours else round(size),
        )
    )
    return True


def _repeats_a_label(reading: Reading, glyph: Glyph, box: Box) -> bool:
    """A text that names its species but no glyph, and lies on an alias, which shows the name."""
    return any(
        placed.figure.box.grown(5).holds(box.centre)
        for placed in reading.aliases_of.get(glyph.subject or "", ())
    )
