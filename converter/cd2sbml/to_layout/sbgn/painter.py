"""The steps that the SBGN style adds to the drawing of a map."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.sbgn_places import EntityPlaces, place_entities
from cd2sbml.celldesigner.sbgn_terms import SbgnTerms
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.process import Process
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.sbgn.marks import draw_clone_marker, draw_unit
from cd2sbml.to_layout.sbgn.nodes import draw_gate_ports, draw_process_node


class SbgnPainter:
    """Draws labels, auxiliary units and process nodes. It is a `context.Painter`."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        entities = place_entities(SbgnTerms(drawing.scene))
        # By the alias's `id()`, since two aliases of a faulty file can have one id.
        self._places = {id(entity.alias): entity for entity in entities}
        self._drawn: list[tuple[EntityPlaces, Glyph]] = []
        self._has_influence = False

    def figure(self, alias: Alias) -> Figure | None:
        """Return the alias's outline, or None if it has no bounds."""
        entity = self._places.get(id(alias))
        return entity.figure if entity else None

    def draw_marks(self, alias: Alias, glyph: Glyph, name: str) -> None:
        """Draw the clone marker and the label of a species."""
        canvas = self._drawing.canvas
        entity = self._places[id(alias)]
        if entity.clone:
            draw_clone_marker(canvas, glyph, entity.figure, entity.clone)
        if entity.label:
            canvas.label(glyph, name, entity.label, alias.font_size)
        self._report_states_without_site(entity)
        self._drawn.append((entity, glyph))

    def draw_units(self) -> None:
        """Draw the state variables and units of information, above all species."""
        canvas = self._drawing.canvas
        for entity, glyph in self._drawn:
            canvas.begin(entity.alias)
            for placed in entity.units:
                draw_unit(canvas, glyph, placed)

    def draw_process(self, reaction: Reaction, glyph: Glyph, process: Process) -> None:
        """Draw a reaction's process node, and lead its links to the ports."""
        row = self._drawing.scene.notation.reactions.get(reaction.type or "")
        gate_inputs = draw_gate_ports(self._drawing, glyph)
        if row is None or row.square:
            draw_process_node(self._drawing, reaction, glyph, process, gate_inputs)
        elif not self._has_influence:
            self._has_influence = True
            self._drawing.findings.add("sbgn-reduced-notation", reaction)

    def _report_states_without_site(self, entity: EntityPlaces) -> None:
        species = self._drawing.scene.identity(entity.alias).species
        sites = {unit.site.id for unit, _ in entity.units if unit.site}
        for site_id, state in species.modifications:
            if site_id not in sites:
                self._drawing.findings.add("residue-missing", species, residue=site_id, state=state)
