"""Find places for species that have no glyph: near their neighbours, and over nothing else."""

import math
from collections import defaultdict
from collections.abc import Iterable

from cd2sbml import progress
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.foreign.aliases import add_alias
from cd2sbml.from_layout.foreign.free_space import FreeSpace
from cd2sbml.from_layout.foreign.kinds import species_kind
from cd2sbml.from_layout.foreign.network import MOST_SPRUNG, ReactionNetwork
from cd2sbml.from_layout.kinds import Classification
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.text import text_width
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph

# The room that is planned for each node of a network, and between its pieces.
_SPACING = 130.0
# The room around the species of one compartment, which leaves space for its frame.
_BORDER = 150.0
_LABEL_FONT_SIZE = 12
_LABEL_PADDING = 20
_WIDEST_ALIAS = 240


class Placer:
    """Gives aliases to species that have none."""

    def __init__(self, reading: LayoutReading) -> None:
        self._reading = reading
        self._space: FreeSpace | None = None
        self._waiting: dict[str, Part] = {}
        self._frames = {
            frame.compartment: frame.bounds
            for frame in reversed(reading.diagram.compartment_aliases)
            if frame.bounds
        }

    @property
    def space(self) -> FreeSpace:
        """The free space of the map. Most layouts never need it, so it is found on first use."""
        if self._space is None:
            self._space = FreeSpace(placed.figure.box for placed in self._reading.placed.values())
        return self._space

    def place(
        self, species: Part, near: complex, found: Classification | None = None
    ) -> PlacedAlias:
        """Add an alias at a free place near a point, which is first moved into its compartment."""
        reading = self._reading
        found = found or species_kind(reading, None, species)
        row = reading.notation.species[found.kind]
        width, height = row.size
        if row.label != "none":
            label_width = round(text_width(species.name or species.id, _LABEL_FONT_SIZE))
            width = max(width, min(label_width + _LABEL_PADDING, _WIDEST_ALIAS))
        if frame := self._frames.get(species.compartment or ""):
            near = _nearest_point_in(frame.grown(-height), near)
        box = self.space.take_near(near, width, height)
        glyph_id = reading.ids.new(f"placed_{species.id}")
        return add_alias(
            reading, Glyph("speciesGlyph", glyph_id, box, subject=species.id), box, found
        )

    def place_missing_species(self) -> None:
        """Place every species that must be drawn and has no alias."""
        reading = self._reading
        self._waiting = {
            species.id: species
            for species in reading.facts.species.values()
            if not reading.aliases_of.get(species.id) and reading.must_be_drawn(species.id)
        }
        if not self._waiting:
            return
        if reading.sheet.glyphs:
            for species in self._waiting.values():
                reading.findings.add("species-placed", species)
        network = ReactionNetwork.of_model(reading.facts)
        with progress.step("Placing species", len(self._waiting)) as self._progress:
            drawn = [species for species, shown in reading.aliases_of.items() if shown]
            self._place_beside_neighbours(network, network.outward_from(drawn), 0j)
            self._place_the_unconnected(network)

    def _place_waiting(self, species_id: str, near: complex) -> None:
        self.place(self._waiting.pop(species_id), near)
        self._progress.advance()

    def _place_beside_neighbours(
        self, network: ReactionNetwork, nodes: Iterable[str], otherwise: complex
    ) -> None:
        """Place species one after the other, each amid those neighbours that have a place."""
        for node in nodes:
            if node not in self._waiting:
                continue
            compartment = self._waiting[node].compartment
            centres = [
                shown[0].figure.centre
                for neighbour in network.neighbours(node)
                if (shown := self._reading.aliases_of.get(neighbour))
                and (not otherwise or self._compartment_of(neighbour) == compartment)
            ]
            self._place_waiting(node, sum(centres) / len(centres) if centres else otherwise)

    def _compartment_of(self, species: str) -> str | None:
        return self._reading.facts.species[species].compartment

    def _place_the_unconnected(self, network: ReactionNetwork) -> None:
        """Place what has no way to the map: in its compartment's frame, or else below the map."""
        by_compartment = defaultdict(list)
        for species in self._waiting.values():
            by_compartment[species.compartment or ""].append(species.id)
        for compartment, members in by_compartment.items():
            if frame := self._frames.get(compartment):
                self._place_beside_neighbours(network, members, frame.centre)
            else:
                self._lay_out_below_the_map(network.part_with(members), len(members))

    def _lay_out_below_the_map(self, network: ReactionNetwork, species_count: int) -> None:
        """Lay out each connected piece of a network by itself, and set the pieces in rows."""
        top = max((box.y + box.h for box in self._reading.diagram.boxes()), default=0) + _BORDER
        row_width = 2 * _SPACING * math.sqrt(species_count)
        left = 0.0
        row_height = 0.0
        with self.space.only_below(top - _BORDER / 4):
            for piece in network.pieces():
                points = self._planned_points(network, piece)
                side = _SPACING * math.sqrt(len(piece))
                area = Box.spanning(points.values()) if points else Box(0, 0, side, side)
                if left and left + area.w > row_width:
                    top += row_height
                    left = 0
                    row_height = 0
                shift = complex(left + _BORDER, top) - area.corner
                for species, point in points.items():
                    self._place_waiting(species, point + shift)
                if not points:
                    order = network.outward_from(piece[:1])
                    self._place_beside_neighbours(network, order, area.centre + shift)
                left += area.w + _SPACING
                row_height = max(row_height, area.h + _SPACING)

    def _planned_points(self, network: ReactionNetwork, piece: list[str]) -> dict[str, complex]:
        """Return a point for each species of a piece, or nothing if the piece is too large."""
        if len(piece) > MOST_SPRUNG:
            return {}
        points = network.spring_points(piece)
        return {node: points[node] for node in piece if node in self._waiting}


def _nearest_point_in(box: Box, point: complex) -> complex:
    x = min(max(point.real, box.x), box.x + box.w)
    y = min(max(point.imag, box.y), box.y + box.h)
    return complex(x, y)
