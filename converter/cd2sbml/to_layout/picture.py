"""Map a whole Diagram: the main layout, then one for each block diagram."""

from typing import NamedTuple

from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import ENTITY_KINDS
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import At, Findings
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.to_layout.blocks import BlockDrawer
from cd2sbml.to_layout.canvas import Canvas
from cd2sbml.to_layout.compartments import draw_compartments
from cd2sbml.to_layout.context import Drawing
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


Picture = DrawnDiagram


def draw_diagram(
    scene: Scene, style: str, members: dict[str, str], ids: Ids, metaids: Ids, findings: Findings
) -> DrawnDiagram:
    """Also sets `host` on every record that got a glyph."""
    diagram, names = scene.diagram, Names(scene.notation)
    _take_stock(scene, names, findings)
    canvas = Canvas("diagram", "CellDesigner diagram", scene.notation, style, ids)
    drawing = Drawing(scene, canvas, names, findings, members)
    if style == "sbgn":
        from cd2sbml.to_layout.sbgn.painter import SbgnPainter

        drawing.painter = SbgnPainter(drawing)
    draw_compartments(drawing)
    draw_species(drawing)
    if drawing.painter:
        drawing.painter.draw_units()
    undrawn = draw_reactions(drawing)
    draw_layers(drawing)
    draw_notes(drawing, metaids)
    shift = canvas.finish(diagram.canvas, may_shift=True)
    picture = DrawnDiagram([canvas.layout], shift, undrawn, canvas.glyphs_by_record)
    proteins = {protein.id: protein.name for protein in diagram.proteins}
    for block in diagram.block_diagrams:
        title = names.one_line(proteins.get(block.protein, block.protein))
        canvas = Canvas(
            f"block_{block.protein}", f"Block diagram of {title}", scene.notation, style, ids
        )
        canvas.begin(block)
        BlockDrawer(block, canvas, names, findings).draw(title)
        canvas.finish(block.canvas, may_shift=False)
        picture.layouts.append(canvas.layout)
        picture.glyphs_by_record.update(canvas.glyphs_by_record)
        findings.add("block-diagram", At(block.protein, block.line))
    return picture


def _take_stock(scene: Scene, names: Names, findings: Findings) -> None:
    """Count what the source has, and learn what the curator calls each thing."""
    diagram = scene.diagram
    entities = [entity for kind in ENTITY_KINDS for entity in diagram.entities(kind)]
    known = {entity.id: entity.name for entity in entities}
    known |= {key: identity.label for key, identity in scene.identities.items()}
    known |= {
        compartment.id: compartment.label or compartment.name or ""
        for compartment in diagram.compartments
    }
    known |= {alias.id: known.get(alias.species, "") for alias in diagram.all_aliases()}
    known |= {alias.id: known.get(alias.compartment, "") for alias in diagram.compartment_aliases}
    for reaction in diagram.reactions:
        sides = [
            [known.get(p.species, p.species) for p in reaction.participants if p.side == side]
            for side in ("reactant", "product")
        ]
        known[reaction.id] = reaction.name or " → ".join(" + ".join(side) for side in sides)
        findings.count(
            "links",
            sum(len(reaction.links(side)) for side in ("reactant", "product"))
            + len(reaction.modifiers),
        )
    findings.names |= {key: names.one_line(name) for key, name in known.items() if name}
    for record in (*diagram.records(), *entities, *diagram.block_diagrams, *diagram.groups):
        findings.count(record.feature)
    findings.count_members(member.id for member in diagram.included)
    findings.count(
        "residues and regions",
        sum(len(e.residues) + len(e.binding_regions) + len(e.regions) for e in entities),
    )
    findings.count("tags", sum(len(alias.tags) for alias in diagram.all_aliases()))
    findings.count(
        "layers", sum(bool(layer.texts or layer.shapes or layer.lines) for layer in diagram.layers)
    )
    for group in diagram.groups:
        members = [findings.names.get(member, member) for member in group.members.split(",")]
        findings.names[group.id] = ", ".join(members[:3]) + ", …" * (len(members) > 3)
        findings.add("group", group, members=len(members))
    aliased = {alias.species for alias in diagram.all_aliases()}
    for species in diagram.species:
        if species.id not in aliased:
            findings.add("species-undrawn", species)
