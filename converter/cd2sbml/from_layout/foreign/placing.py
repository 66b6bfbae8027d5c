"""Find places for species that have no glyph: near their neighbours, and over nothing else."""

import cmath
import math
import random
import statistics
from collections.abc import Iterable
from typing import TYPE_CHECKING

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.from_layout.aliases import add_alias
from cd2sbml.from_layout.context import Placed, Reading
from cd2sbml.from_layout.foreign.kinds import Found, species_kind
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.text import text_width
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

if TYPE_CHECKING:
    import networkx as nx

SEED = 1
_CLEARANCE, _STEP, _SPACING, _MARGIN = 25.0, 30.0, 130.0, 50.0
_HALF_LINK = 100.0
# Far rings grow by a share and are probed thinly, so a crowded place is left in few steps.
_WIDENING, _MOST_PROBES = 1.2, 24
# Above this, networkx's springs need SciPy and take quadratic time.
_MOST_SPRUNG = 499


class Placer:
    def __init__(self, reading: Reading) -> None:
        self.reading = reading
        self._taken: Grid[None] | None = None
        self._random = random.Random(SEED)

    @property
    def taken(self) -> Grid[None]:
        if self._taken is None:
            self._taken = Grid()
            for placed in self.reading.placed.values():
                self._taken.add(placed.figure.box, None)
        return self._taken

    def free_near(self, centre: complex, size: complex) -> Box:
        """A near box that is clear of all others, searched in widening rings."""
        start, radius = self._random.random(), 0.0
        while True:
            steps = min(max(round(math.tau * radius / _STEP), 1), _MOST_PROBES)
            for step in range(steps):
                point = centre + cmath.rect(radius, math.tau * (start + step / steps))
                box = Box.around(point, size.real, size.imag)
                box = box._replace(x=round(box.x), y=round(box.y))
                room = box.grown(_CLEARANCE)
                if min(room.x, room.y) >= 0 and not any(
                    room.overlaps(other) for other, _ in self.taken.near(room)
                ):
                    self.taken.add(box, None)
                    return box
            radius = max(radius + _STEP, radius * _WIDENING)

    def place(self, species: Part, near: complex, found: Found | None = None) -> Placed:
        reading = self.reading
        found = found or species_kind(reading, None, species)
        row = reading.notation.species[found.kind]
        width, height = row.size
        if row.label != "none":
            width = max(width, min(round(text_width(species.name or species.id, 12)) + 20, 240))
        glyph = Glyph("speciesGlyph", reading.ids.new(f"placed_{species.id}"), subject=species.id)
        glyph.box = self.free_near(near, complex(width, height))
        return add_alias(reading, glyph, glyph.box, found)

    def place_all(self, wanted: list[Part]) -> None:
        """Those with a neighbour on the map go beside it. The rest are laid out below the map."""
        if not wanted:
            return
        import networkx as nx

        reading, blank = self.reading, not self.reading.placed
        graph: nx.Graph[str] = nx.Graph()
        graph.add_nodes_from(reading.facts.species)
        graph.add_edges_from(
            (part.id, r.species)
            for part in reading.facts.reactions.values()
            for r in part.references
        )
        waiting = {species.id: species for species in wanted}
        if not blank:
            for species in wanted:
                reading.findings.add("species-placed", species)
            on_map = [key for key, shown in reading.aliases_of.items() if shown and key in graph]
            self._grow(
                graph,
                (node for layer in nx.bfs_layers(graph, on_map) for node in layer),
                waiting,
                0j,
            )
        groups: dict[str | None, list[str]] = {}
        for species in waiting.values():
            groups.setdefault(species.compartment if blank else None, []).append(species.id)
        for compartment, members in groups.items():
            boxes = self._lay_out(graph, members, waiting)
            if compartment not in (None, DEFAULT_COMPARTMENT) and not any(
                a.compartment == compartment for a in reading.diagram.compartment_aliases
            ):
                self._enclose(compartment or "", boxes)

    def _grow(
        self,
        graph: "nx.Graph[str]",
        order: Iterable[str],
        waiting: dict[str, Part],
        otherwise: complex,
    ) -> None:
        for node in order:
            if node in waiting:
                around = [
                    self.reading.aliases_of.get(other)
                    for reaction in graph[node]
                    for other in list(graph[reaction])[:20]
                ]
                centres = [shown[0].figure.centre for shown in around if shown]
                self.place(waiting.pop(node), sum(centres) / len(centres) if centres else otherwise)

    def _lay_out(
        self, graph: "nx.Graph[str]", members: list[str], waiting: dict[str, Part]
    ) -> list[Box]:
        import networkx as nx

        reading = self.reading
        top = max((box.y + box.h for box in reading.diagram.boxes()), default=0)
        width = 2 * _SPACING * math.sqrt(len(members))
        part: nx.Graph[str] = nx.Graph()
        part.add_nodes_from(members)
        part.add_edges_from(graph.edges(members))
        # Each connected piece is laid out alone, and the pieces are set in rows.
        ranks = {node: rank for rank, node in enumerate(part)}
        pieces = [sorted(piece, key=ranks.__getitem__) for piece in nx.connected_components(part)]
        left, row_height = 0.0, 0.0
        for piece in sorted(pieces, key=len, reverse=True):
            points = _sprung(part, piece) if len(piece) <= _MOST_SPRUNG else {}
            side = _SPACING * math.sqrt(len(piece)) * (1 + 1j)
            area = Box.spanning(
                [points[n] for n in piece if n in waiting] if points else [0j, side]
            )
            if left and left + area.w > width:
                left, top, row_height = 0, top + row_height, 0
            shift = complex(left + 3 * _MARGIN, top + 3 * _MARGIN) - area.corner
            for node in (node for node in piece if node in waiting and points):
                self.place(waiting.pop(node), points[node] + shift)
            if not points:
                order = [piece[0], *(far for _, far in nx.bfs_edges(part, piece[0]))]
                self._grow(part, order, waiting, area.centre + shift)
            left, row_height = left + area.w + _SPACING, max(row_height, area.h + _SPACING)
        return [reading.aliases_of[node][-1].figure.box for node in members]

    def _enclose(self, compartment: str, boxes: list[Box]) -> None:
        area = Box.spanning(
            corner for box in boxes for corner in (box.corner, box.far_corner)
        ).grown(_MARGIN - 10)
        area = area._replace(h=area.h + 20)
        name_point = complex(area.x + 20, area.y + area.h - 40)
        alias_id = self.reading.alias_ids.new(f"ca{len(self.reading.alias_ids.taken) + 1}")
        self.reading.diagram.compartment_aliases.append(
            CompartmentAlias(
                id=alias_id, compartment=compartment, bounds=area, name_point=name_point
            )
        )


def _sprung(graph: "nx.Graph[str]", piece: list[str]) -> dict[str, complex]:
    """Points for a connected piece, scaled so that a link has room for its square and head."""
    import networkx as nx

    ordered: nx.Graph[str] = nx.Graph()
    ordered.add_nodes_from(piece)
    ordered.add_edges_from(graph.edges(piece))
    placed = nx.spring_layout(ordered, seed=SEED, iterations=200)
    points = {node: complex(*map(float, point)) for node, point in placed.items()}
    lengths = [abs(points[one] - points[other]) for one, other in ordered.edges] or [1]
    scale = _HALF_LINK / max(statistics.median(lengths), 0.02)
    return {node: point * scale for node, point in points.items()}
