"""The steps of reading a layout, in their order."""

import math
from collections.abc import Sequence

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.reading.aliases import read_aliases
from cd2sbml.roundtrip.version1.reading.blocks import read_block_diagram
from cd2sbml.roundtrip.version1.reading.compartments import put_in_compartments, read_compartments
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.layers import read_layers
from cd2sbml.roundtrip.version1.reading.members import put_in_complexes
from cd2sbml.roundtrip.version1.reading.placing import Placer
from cd2sbml.roundtrip.version1.reading.reactions import read_reactions
from cd2sbml.roundtrip.version1.reading.sheet import Sheet
from cd2sbml.roundtrip.version1.reading.species import read_species


def read_diagram(state: ReadingState, blocks: Sequence[Sheet]) -> None:
    """Fill `state.diagram` with all that the layout and its block diagrams say."""
    read_compartments(state)
    read_aliases(state)
    put_in_complexes(state)
    placer = Placer(state)
    placer.place_new_species()
    read_reactions(state, placer)
    read_species(state)
    put_in_compartments(state)
    read_layers(state)
    state.diagram.block_diagrams = [read_block_diagram(block, state.notation) for block in blocks]
    state.diagram.canvas = _canvas(state)


def _canvas(state: ReadingState) -> complex:
    """Return the layout's size in whole pixels, grown to hold every alias."""
    aliases_end = Box.spanning(box.far_corner for box in state.diagram.boxes()).far_corner
    size = Box.spanning([aliases_end, state.sheet.size]).far_corner
    return complex(math.ceil(size.real - 0.01), math.ceil(size.imag - 0.01))
