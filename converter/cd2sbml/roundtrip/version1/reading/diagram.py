"""Map a whole layout to a Diagram."""

import math
from collections.abc import Sequence

from cd2sbml.findings import Findings
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.names import Names
from cd2sbml.roundtrip.version1.notation import Notation
from cd2sbml.roundtrip.version1.reading.aliases import find_compartments, read_aliases
from cd2sbml.roundtrip.version1.reading.blocks import read_block_diagram
from cd2sbml.roundtrip.version1.reading.compartments import read_compartments
from cd2sbml.roundtrip.version1.reading.context import Hints, Reading
from cd2sbml.roundtrip.version1.reading.layers import read_layers
from cd2sbml.roundtrip.version1.reading.placing import Placer
from cd2sbml.roundtrip.version1.reading.reactions import reaction_glyphs, read_reactions
from cd2sbml.roundtrip.version1.reading.sheet import Sheet
from cd2sbml.roundtrip.version1.reading.species import read_species
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Layout
from cd2sbml.sbml.layout.render import RenderInformation

_MARGIN = 40 + 40j


def read_layout(
    layout: Layout,
    blocks: Sequence[Layout],
    global_renders: Sequence[RenderInformation],
    facts: Facts,
    hints: Hints,
    notation: Notation,
    ids: Ids,
    findings: Findings,
) -> Reading:
    """The result's `diagram` holds all that the layout says. `facts` gains any degraded species."""
    stated = hints.get(layout.id, {}).get("shift")
    shift = (
        complex(*stated)
        if isinstance(stated, list) and [type(v) for v in stated] == [int, int]
        else 0j
    )
    reading = Reading(
        Sheet(layout, global_renders, shift), facts, notation, Names(notation), hints, ids, findings
    )
    read_compartments(reading)
    read_aliases(reading)
    placer = Placer(reading)
    placer.place_all([part for part in facts.species.values() if _needs_a_place(reading, part.id)])
    read_reactions(reading, reaction_glyphs(reading), placer)
    read_species(reading)
    find_compartments(reading)
    read_layers(reading)
    diagram = reading.diagram
    diagram.block_diagrams = [
        read_block_diagram(reading, Sheet(block, global_renders)) for block in blocks
    ]
    far = Box.spanning(box.far_corner for box in diagram.boxes()).far_corner
    far += 0 if layout.ours else _MARGIN
    far = Box.spanning([far, reading.sheet.size]).far_corner
    diagram.canvas = complex(math.ceil(far.real - 0.01), math.ceil(far.imag - 0.01))
    return reading


def _needs_a_place(reading: Reading, species: str) -> bool:
    """In our own layouts only a new one does: the others had no alias, or lost it on purpose."""
    if reading.aliases_of.get(species):
        return False
    return not reading.sheet.ours or (bool(reading.hints) and species not in reading.hints)
