"""Map a whole drawn Diagram to an SBGN map."""

from cd2sbml.celldesigner.sbgn_terms import SbgnTerms
from cd2sbml.celldesigner.scene import Scene
from cd2sbml.findings import Findings
from cd2sbml.geometry.box import Box
from cd2sbml.sbgn.compartments import add_compartments
from cd2sbml.sbgn.context import MapBuilder
from cd2sbml.sbgn.drawn import DrawnMap
from cd2sbml.sbgn.entities import add_entities
from cd2sbml.sbgn.layers import add_layers
from cd2sbml.sbgn.model import SbgnMap
from cd2sbml.sbgn.processes import add_reactions
from cd2sbml.sbgn.remarks import CoreRemarks
from cd2sbml.sbgn.stand_ins import mark_cloned_agents
from cd2sbml.sbgn.writer import write_map
from cd2sbml.sbml.document import Document


def build_sbgn(
    scene: Scene, drawn: DrawnMap, document: Document, stamp: str, findings: Findings
) -> bytes:
    """Return the SBGN-ML file for a map that has been drawn in the SBGN style."""
    builder = MapBuilder(SbgnTerms(scene), drawn, CoreRemarks(document), findings)
    builder.map.remarks = builder.remarks.of_model()
    add_entities(builder)
    add_reactions(builder)
    mark_cloned_agents(builder)
    add_compartments(builder)
    add_layers(builder)
    builder.map.box = _extent(builder.map)
    return write_map(builder.map, builder.ids, stamp)


def _extent(sbgn_map: SbgnMap) -> Box:
    """Return the canvas, grown to hold every node and every arc."""
    boxes = [sbgn_map.box, *(node.box for node in (*sbgn_map.compartments, *sbgn_map.nodes))]
    corners = [corner for box in boxes for corner in (box.corner, box.far_corner)]
    bends = [segment.end for arc in sbgn_map.arcs for segment in arc.curve]
    return Box.spanning([*corners, *bends])
