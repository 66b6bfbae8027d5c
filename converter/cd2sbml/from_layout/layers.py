"""Layers: those that we drew, and one for every glyph that has no other place in CellDesigner."""

from cd2sbml.celldesigner.diagram.layers import Layer
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign import layers as foreign
from cd2sbml.from_layout.foreign.labels import report_moved_label
from cd2sbml.from_layout.own import layers as own
from cd2sbml.sbml.layout.model import Glyph


def read_layers(reading: LayoutReading) -> None:
    """Read the layers. This is the last step, as it takes every glyph that no other has used."""
    sheet = reading.sheet
    layers = own.empty_layers(reading)
    spare = Layer(id=_free_id(list(layers.values())), name="Free text and shapes")
    for glyph in sheet.glyphs:
        if own.is_layer_item(reading, glyph):
            own.add_item(reading, own.layer_of(glyph, layers) or spare, glyph)
        elif id(glyph) in sheet.used or own.is_part_of_another_glyph(reading, glyph):
            report_moved_label(reading, glyph)
        elif _stands_for_a_deleted_element(reading, glyph):
            reading.findings.add("glyph-of-nothing", glyph, "layouts", target=glyph.subject)
        else:
            foreign.add_item(reading, spare, glyph)
    reading.diagram.layers += layers.values()
    if spare.texts or spare.shapes or spare.lines:
        reading.diagram.layers.append(spare)


def _free_id(layers: list[Layer]) -> str:
    numbers = [int(layer.id) for layer in layers if layer.id.isdecimal()]
    return str(max(numbers, default=0) + 1)


def _stands_for_a_deleted_element(reading: LayoutReading, glyph: Glyph) -> bool:
    if not reading.sheet.ours or glyph.kind not in ("reactionGlyph", "speciesGlyph"):
        return False
    if glyph.subject is None:
        return False
    facts = reading.facts
    return glyph.subject not in facts.reactions and glyph.subject not in facts.species
