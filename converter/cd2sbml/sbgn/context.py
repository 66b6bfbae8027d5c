"""What the steps of the mapping to SBGN-ML share."""

import cmath
import math
from dataclasses import dataclass
from itertools import islice

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.sbgn_ports import Ports
from cd2sbml.celldesigner.sbgn_terms import ASSOCIATION, SbgnTerms
from cd2sbml.findings import Findings
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.sbgn.curves import Curve
from cd2sbml.sbgn.drawn import DrawnMap
from cd2sbml.sbgn.model import WHITE, Appearance, Arc, SbgnMap, SbgnNode
from cd2sbml.sbgn.remarks import CoreRemarks
from cd2sbml.sbml.ids import Ids

_GAP = 8.0  # between a node that is added and its neighbours
_DIRECTIONS = 8
_MOST_RINGS = 4
# Keeps the search linear where very many nodes lie in one place.
_MOST_NEIGHBOURS = 200


@dataclass(slots=True)
class Pool:
    """An alias that is no member of a complex, as an end for arcs."""

    alias: Alias
    node: SbgnNode
    acting_node: SbgnNode | None = None  # the perturbing agent that stands beside a phenotype


class MapBuilder:
    """An SBGN map in the making, with all that it is made from."""

    def __init__(
        self, terms: SbgnTerms, drawn: DrawnMap, remarks: CoreRemarks, findings: Findings
    ) -> None:
        self.terms = terms
        self.scene = terms.scene
        self.names = Names(self.scene.notation)
        self.drawn = drawn
        self.remarks = remarks
        self.findings = findings
        self.ids = Ids()
        canvas = self.scene.diagram.canvas
        self.map = SbgnMap(self.ids.new(remarks.model_id), Box(0, 0, canvas.real, canvas.imag))
        # By the id of a drawn glyph. A member's glyph gives its outermost complex.
        self.pools: dict[str, Pool] = {}
        # The nodes of the aliases and the reactions, by their ids in the CellDesigner file.
        self.nodes_by_source: dict[str, SbgnNode] = {}
        # The empty sets that have an arc already, each with that arc's class.
        self.used_empty_sets: set[tuple[str, str]] = set()
        self._occupied: Grid[None] = Grid()

    def add_node(self, node: SbgnNode) -> SbgnNode:
        """Put a node on the map, outside of any complex."""
        self.map.nodes.append(node)
        self._occupied.add(node.box, None)
        return node

    def add_node_with_ports(
        self, wanted_id: str, sbgn_class: str, box: Box, ports: Ports, line: Appearance
    ) -> SbgnNode:
        """Put a process or a logical operator on the map."""
        fill = line.stroke if sbgn_class == ASSOCIATION else WHITE
        node = SbgnNode(
            self.ids.new(wanted_id), sbgn_class, box, line._replace(fill=fill), ports=ports
        )
        node.port_ids = (self.ids.new(f"{node.id}_in"), self.ids.new(f"{node.id}_out"))
        node.orientation = "horizontal" if ports.axis.real else "vertical"
        return self.add_node(node)

    def add_arc(
        self, stem: str, sbgn_class: str, source: str, target: str, curve: Curve, line: Appearance
    ) -> Arc:
        arc = Arc(self.ids.new(f"{stem}_arc"), sbgn_class, source, target, curve, line)
        self.map.arcs.append(arc)
        return arc

    def is_free(self, box: Box) -> bool:
        """Tell whether a box keeps clear of every node."""
        area = box.grown(_GAP / 2)
        near = islice(self._occupied.near(area), _MOST_NEIGHBOURS)
        return not any(area.overlaps(other) for other, _ in near)

    def free_box(self, wanted: Box, toward: complex) -> Box:
        """Return a free box at the wanted one or beside it, on the side of a point if it can be."""
        if self.is_free(wanted):
            return wanted
        turns = [cmath.rect(1, math.tau * step / _DIRECTIONS) for step in range(_DIRECTIONS)]
        steps = [
            complex(round(turn.real) * (wanted.w + _GAP), round(turn.imag) * (wanted.h + _GAP))
            for turn in turns
        ]
        steps.sort(key=lambda step: abs(step) + abs(wanted.centre + step - toward))
        boxes = [wanted.moved(step * ring) for ring in range(1, _MOST_RINGS + 1) for step in steps]
        return next((box for box in boxes if self.is_free(box)), boxes[0])
