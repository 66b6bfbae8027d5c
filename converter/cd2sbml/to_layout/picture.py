"""Map a whole Diagram: the main layout, then one for each block diagram."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import Findings
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.compartments import draw_compartments
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.finishing import finish_layout
from cd2sbml.to_layout.inventory import take_inventory
from cd2sbml.to_layout.layers import draw_layers
from cd2sbml.to_layout.notes import draw_notes
from cd2sbml.to_layout.reactions import draw_reactions
from cd2sbml.to_layout.species import draw_species


class DrawnDiagram(NamedTuple):
    """The layouts of a Diagram, and what was drawn for each of its records."""

    layouts: list[Layout]
    shift: complex  # how far the main layout was moved, to have no negative coordinates
    # For a reaction: its participants that have no link, or its own id if it has no glyph.
    undrawn: dict[str, list[str]]
    glyphs_by_record: dict[int, list[Glyph]]  # by the record's `id()`

    def glyphs_of(self, record: Record) -> list[Glyph]:
        """Return the glyphs that were drawn for a record, from back to front.

        The main one has the id `record.host`. Texts and parts are included, and so are a
        reaction's links. The members of a complex and the items of a layer have lists of their own.
        """
        return self.glyphs_by_record.get(id(record), [])


def draw_diagram(
    scene: Scene, style: str, members: dict[str, str], ids: Ids, metaids: Ids, findings: Findings
) -> DrawnDiagram:
    """Draw a Diagram, and set `host` on every record that gets a glyph.

    `members` has the core's id of each member of a complex that is written as a species.
    """
    diagram = scene.diagram
    take_inventory(scene, findings)
    canvas = Canvas("diagram", "CellDesigner diagram", scene.notation, style, ids)
    drawing = Drawing(scene, canvas, scene.names, findings, members)
    if style == "sbgn":
        from cd2sbml.to_layout.sbgn.painter import SbgnPainter

        drawing.painter = SbgnPainter(drawing)
    draw_compartments(drawing)
    draw_species(drawing)
    undrawn = draw_reactions(drawing)
    draw_layers(drawing)
    draw_notes(drawing, metaids)
    shift = finish_layout(canvas.layout, diagram.canvas, may_shift=True)
    drawn = DrawnDiagram([canvas.layout], shift, undrawn, canvas.glyphs_by_record)
    for block in diagram.block_diagrams:
        # Few maps have a block diagram, so the others are spared this import.
        from cd2sbml.to_layout.blocks import draw_block_diagram

        block_canvas = draw_block_diagram(scene, block, style, ids, findings)
        drawn.layouts.append(block_canvas.layout)
        drawn.glyphs_by_record.update(block_canvas.glyphs_by_record)
    return drawn
