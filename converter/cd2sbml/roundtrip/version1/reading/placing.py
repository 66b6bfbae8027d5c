"""Find a free place for a species that has no glyph."""

import cmath
import math
import random
from collections import defaultdict
from functools import cached_property
from itertools import product

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.text import text_width
from cd2sbml.roundtrip.version1.notation import DEGRADED
from cd2sbml.roundtrip.version1.reading.aliases import add_alias
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.kinds import KindMatch, species_kind
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph

_CLEARANCE = 25.0
# A species with no neighbour goes this far from the left edge, and from the bottom of the map.
_MARGIN = 150.0
_FONT_SIZE = 12
_LABEL_PADDING = 20
_WIDEST = 240
# Far rings grow by a share and are probed thinly, so that a crowded place is left in few steps.
_STEP = 30.0
_WIDENING = 1.2
_MOST_PROBES = 24
_CELL = 256
_MOST_CELLS = 400


class Placer:
    """Gives aliases to species that have none."""

    def __init__(self, state: ReadingState) -> None:
        self._state = state
        self._random = random.Random(1)

    def place_new_species(self) -> None:
        """Place each species that was added since the conversion, beside its neighbours.

        The other species with no glyph had no alias, or lost it on purpose.
        """
        state = self._state
        neighbours: defaultdict[str, list[str]] = defaultdict(list)
        for reaction in state.facts.reactions.values():
            participants = dict.fromkeys(reference.species for reference in reaction.references)
            for species_id in participants:
                neighbours[species_id] += participants
        bottom = max((box.y + box.h for box in state.diagram.boxes()), default=0)
        shows_any_species = bool(state.by_glyph)
        for species in state.facts.species.values():
            if species.id in state.stored or state.aliases_of(species.id):
                continue
            drawn = filter(None, map(state.aliases_of, neighbours[species.id]))
            centres = [aliases[0].figure.centre for aliases in drawn]
            near = sum(centres) / len(centres) if centres else complex(_MARGIN, bottom + _MARGIN)
            if shows_any_species:
                state.findings.add("species-placed", species)
            self.place(species, near)

    def place(self, species: Part, near: complex, match: KindMatch | None = None) -> None:
        """Give a species an alias near a point. `match` is its kind, if that is known already."""
        state = self._state
        match = match or species_kind(state, None, species)
        width, height = state.notation.species[match.kind].size
        if match.kind != DEGRADED:
            label_width = round(text_width(species.name or species.id, _FONT_SIZE))
            width = max(width, min(label_width + _LABEL_PADDING, _WIDEST))
        box = self._free_box(near, width, height)
        self._taken.add(box)
        glyph = Glyph(
            "speciesGlyph", state.ids.new(f"placed_{species.id}"), box, subject=species.id
        )
        add_alias(state, glyph, box, match)

    @cached_property
    def _taken(self) -> "_TakenBoxes":
        taken = _TakenBoxes()
        for shown in self._state.by_glyph.values():
            taken.add(shown.figure.box)
        return taken

    def _free_box(self, centre: complex, width: float, height: float) -> Box:
        """Search in widening rings for a box that is clear of all others."""
        first_turn = self._random.random()
        radius = 0.0
        while True:
            probes = min(max(round(math.tau * radius / _STEP), 1), _MOST_PROBES)
            for probe in range(probes):
                point = centre + cmath.rect(radius, math.tau * (first_turn + probe / probes))
                box = Box(
                    round(point.real - width / 2), round(point.imag - height / 2), width, height
                )
                room = box.grown(_CLEARANCE)
                if room.x >= 0 and room.y >= 0 and not self._taken.overlaps(room):
                    return box
            radius = max(radius + _STEP, radius * _WIDENING)


class _TakenBoxes:
    """Boxes by the cells of a grid, so that a search need not look at all of them."""

    def __init__(self) -> None:
        self._by_cell: defaultdict[tuple[int, int], list[Box]] = defaultdict(list)
        self._huge: list[Box] = []

    def add(self, box: Box) -> None:
        columns, rows = _cells(box)
        if len(columns) * len(rows) > _MOST_CELLS:
            self._huge.append(box)
            return
        for cell in product(columns, rows):
            self._by_cell[cell].append(box)

    def overlaps(self, room: Box) -> bool:
        near = [box for cell in product(*_cells(room)) for box in self._by_cell[cell]]
        return any(room.overlaps(box) for box in (*near, *self._huge))


def _cells(box: Box) -> tuple[range, range]:
    """Return the columns and the rows that a box touches."""
    columns = range(int(box.x // _CELL), int((box.x + box.w) // _CELL) + 1)
    rows = range(int(box.y // _CELL), int((box.y + box.h) // _CELL) + 1)
    return columns, rows
