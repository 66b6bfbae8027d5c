"""The texts of layers, as annotation glyphs."""

from cd2sbml.celldesigner.diagram.layers import LayerText
from cd2sbml.findings import At
from cd2sbml.sbgn.context import MapBuilder
from cd2sbml.sbgn.model import SbgnNode


def add_layers(builder: MapBuilder) -> None:
    """Add the texts of the visible layers. SBGN has no free shapes or lines."""
    for layer in builder.scene.diagram.layers:
        for text in layer.texts:
            _add_text(builder, text)
        for what, items in (("box or oval", layer.shapes), ("line", layer.lines)):
            for item in items:
                if item.host:
                    builder.findings.add("sbgn-layer-shape", At(layer.called, item.line), what=what)


def _add_text(builder: MapBuilder, text: LayerText) -> None:
    if text.host is None or text.bounds is None:
        return
    appearance = builder.drawn.appearance(text.host, text.font_size)
    node = SbgnNode(builder.ids.new("annotation"), "annotation", text.bounds, appearance)
    node.label = text.text.strip()
    if target := builder.nodes_by_source.get(text.target_id or ""):
        node.callout = (target, text.target_point)
    builder.add_node(node)
