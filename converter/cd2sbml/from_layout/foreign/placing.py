"""Find places for species that have no glyph: near their neighbours, and over nothing else."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import islice

from cd2sbml import progress
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.aliases import add_alias
from cd2sbml.from_layout.foreign.free_space import FreeSpace
from cd2sbml.from_layout.foreign.kinds import species_kind
from cd2sbml.from_layout.foreign.lattice import lattice_points
from cd2sbml.from_layout.foreign.network import MOST_SPRUNG, ReactionNetwork
from cd2sbml.from_layout.kinds import Classification
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.text import text_width
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph

# The room that is planned for each species of a network, and between its pieces.
_SPACING = 130.0
# The room between two species on a lattice, which holds the square and the head of a reaction.
_LATTICE_GAP = 90 + 80j
# The room around the species of one compartment, which leaves space for its frame.
_BORDER = 150.0
# Searching for room and relaxing springs are slow, so they are used for this many species at most.
_MOST_FITTED = 600
_LABEL_FONT_SIZE = 12
_LABEL_PADDING = 20
_WIDEST_ALIAS = 240

# A species, and the point near which it is to go.
_Wish = tuple[str, complex]


class Placer:
    """Gives aliases to species that have none."""

    def __init__(self, reading: LayoutReading) -> None:
        self._reading = reading
        self._waiting: dict[str, Part] = {}
        self._frames = {
            frame.compartment: frame.bounds
            for frame in reversed(reading.diagram.compartment_aliases)
            if frame.bounds
        }

    @cached_property
    def _space(self) -> FreeSpace:
        return FreeSpace(placed.figure.box for placed in self._reading.placed.values())

    def place(self, species: Part, near: complex, found: Classification | None = None) -> None:
        """Add an alias at a free place near a point, which is first moved into its compartment."""
        reading = self._reading
        found = found or species_kind(reading, None, species)
        size = self._size_of(species, found)
        if frame := self._frames.get(species.compartment or ""):
            near = _nearest_point_in(frame.grown(-size.imag), near)
        box = self._space.take_near(near, size.real, size.imag)
        glyph_id = reading.ids.new(f"placed_{species.id}")
        glyph = Glyph("speciesGlyph", glyph_id, box, subject=species.id)
        add_alias(reading, glyph, box, found)

    def _size_of(self, species: Part, found: Classification) -> complex:
        """Return the usual size of a species' class, widened to hold its name."""
        row = self._reading.notation.species[found.kind]
        width, height = row.size
        if row.label != "none":
            label_width = round(text_width(species.name or species.id, _LABEL_FONT_SIZE))
            width = max(width, min(label_width + _LABEL_PADDING, _WIDEST_ALIAS))
        return complex(width, height)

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
        with progress.step("Placing species", len(self._waiting)) as step:
            for species_id, near in self._wishes():
                species = self._waiting.pop(species_id)
                self.place(species, near)
                if reading.sheet.glyphs:
                    reading.findings.add("species-placed", species)
                step.advance()

    def _wishes(self) -> Iterator[_Wish]:
        """Yield where each species is to go. Each is placed before the next one is asked for."""
        network = ReactionNetwork.of_model(self._reading.facts)
        use_springs = len(self._waiting) <= _MOST_FITTED
        if drawn := [species for species, shown in self._reading.aliases_of.items() if shown]:
            connected = (node for node in network.outward_from(drawn) if node in self._waiting)
            yield from self._amid_neighbours(network, islice(connected, _MOST_FITTED), 0j)
        by_compartment = defaultdict(list)
        for species in self._waiting.values():
            by_compartment[species.compartment or ""].append(species.id)
        for compartment, members in by_compartment.items():
            if frame := self._frames.get(compartment):
                yield from self._amid_neighbours(network, members, frame.centre)
            else:
                yield from self._below_the_map(network.part_with(members), members, use_springs)

    def _amid_neighbours(
        self, network: ReactionNetwork, species_ids: Iterable[str], otherwise: complex
    ) -> Iterator[_Wish]:
        """Wish each species amid those of its neighbours that already have a place."""
        for species_id in species_ids:
            neighbours = map(self._reading.aliases_of.get, network.neighbours(species_id))
            centres = [shown[0].figure.centre for shown in neighbours if shown]
            if centres:
                yield species_id, sum(centres) / len(centres)
            else:
                yield species_id, otherwise

    def _below_the_map(
        self, network: ReactionNetwork, members: list[str], use_springs: bool
    ) -> Iterator[_Wish]:
        """Lay out each connected piece of a network by itself, and set the pieces in rows."""
        top = max((box.y + box.h for box in self._reading.diagram.boxes()), default=0) + _BORDER
        row_width = 2 * _SPACING * math.sqrt(len(members))
        left = 0.0
        row_height = 0.0
        with self._space.only_below(top - _BORDER * 2 / 3):
            for piece in network.pieces():
                points = self._lay_out(network, piece, use_springs)
                area = Box.spanning(points.values())
                if left and left + area.w > row_width:
                    top += row_height
                    left = 0
                    row_height = 0
                shift = complex(left + _BORDER, top) - area.corner
                for species_id, point in points.items():
                    yield species_id, point + shift
                left += area.w + _SPACING + _LATTICE_GAP.real
                row_height = max(row_height, area.h + _SPACING)

    def _lay_out(
        self, network: ReactionNetwork, piece: list[str], use_springs: bool
    ) -> dict[str, complex]:
        """Return a point for each species of a connected piece."""
        if use_springs and len(piece) <= MOST_SPRUNG:
            points = network.spring_points(piece)
            return {node: points[node] for node in piece if node in self._waiting}
        order = [node for node in network.branch_by_branch(piece[0]) if node in self._waiting]
        sizes = [
            self._size_of(species, species_kind(self._reading, None, species))
            for species in map(self._waiting.__getitem__, order)
        ]
        largest = Box.spanning(sizes).far_corner
        return lattice_points(order, largest + _LATTICE_GAP)


def _nearest_point_in(box: Box, point: complex) -> complex:
    x = min(max(point.real, box.x), box.x + box.w)
    y = min(max(point.imag, box.y), box.y + box.h)
    return complex(x, y)
