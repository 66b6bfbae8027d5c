"""The steps from a whole layout to a Diagram."""

import math
from collections.abc import Sequence

from cd2sbml.celldesigner.scene import COMPLEX
from cd2sbml.findings import Findings
from cd2sbml.from_layout.compartments import assign_frames, read_compartments
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.foreign import aliases as foreign_aliases
from cd2sbml.from_layout.foreign import members as foreign_members
from cd2sbml.from_layout.foreign.canvas import MARGIN, offset_from_canvas
from cd2sbml.from_layout.foreign.cautions import report_strays, report_twins
from cd2sbml.from_layout.foreign.compartments import place_names
from cd2sbml.from_layout.foreign.labels import tie_loose_labels
from cd2sbml.from_layout.foreign.links import drop_empty_segments
from cd2sbml.from_layout.foreign.missing_frames import add_missing_frames
from cd2sbml.from_layout.foreign.placing import Placer
from cd2sbml.from_layout.layers import read_layers
from cd2sbml.from_layout.own import aliases as own_aliases
from cd2sbml.from_layout.own.blocks import read_block_diagram
from cd2sbml.from_layout.own.resaved import as_we_drew_it, was_resaved
from cd2sbml.from_layout.own.sbgn_style import without_sbgn_style
from cd2sbml.from_layout.reactions import read_reactions
from cd2sbml.from_layout.species import read_species
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Layout
from cd2sbml.sbml.layout.render import RenderInformation
from cd2sbml.sbml.layout.sheet import Sheet

# A box may reach this far past a whole pixel without making the canvas larger.
_ROUNDING = 0.01


def read_layout(
    layout: Layout,
    blocks: Sequence[Layout],
    global_renders: Sequence[RenderInformation],
    facts: Facts,
    added: frozenset[str],
    notation: Notation,
    ids: Ids,
    findings: Findings,
) -> LayoutReading:
    """Read all that a layout says into the `diagram` of the result.

    `facts` gains a degraded species for each side of a reaction that is empty.
    """
    if was_resaved(layout):
        layout = as_we_drew_it(layout, notation)
    if layout.ours and any(render.name == "sbgn" for render in layout.renders):
        layout = without_sbgn_style(layout)
    shift = 0j if layout.ours else offset_from_canvas(layout, findings)
    sheet = Sheet(layout, global_renders, shift)
    reading = LayoutReading(sheet, facts, notation, ids, findings, added)
    drop_empty_segments(reading)
    tie_loose_labels(reading)
    read_compartments(reading)
    _read_aliases(reading)
    _fill_complexes(reading)
    placer = Placer(reading)
    placer.place_missing_species()
    read_reactions(reading, placer)
    read_species(reading)
    add_missing_frames(reading)
    place_names(reading)
    assign_frames(reading)
    read_layers(reading)
    for block in blocks:
        block_diagram = read_block_diagram(reading, Sheet(block, global_renders))
        reading.diagram.block_diagrams.append(block_diagram)
    reading.diagram.canvas = _canvas_size(reading)
    if not layout.ours:
        report_strays(reading)
        report_twins(reading)
    return reading


def _read_aliases(reading: LayoutReading) -> None:
    for glyph in reading.sheet.glyphs:
        if found := own_aliases.class_of_own_glyph(reading, glyph):
            own_aliases.read_alias(reading, glyph, found)
        elif glyph.kind == "speciesGlyph":
            foreign_aliases.read_alias(reading, glyph)


def _fill_complexes(reading: LayoutReading) -> None:
    complexes: Grid[PlacedAlias] = Grid()
    for placed in reading.placed.values():
        if placed.kind == COMPLEX:
            complexes.add(placed.figure.box, placed)
    for placed in reading.placed.values():
        if placed.own:
            parent = own_aliases.find_complex(reading, placed, complexes)
        else:
            parent = foreign_members.find_complex(reading, placed, complexes)
        if parent is not None:
            placed.join(parent)
    foreign_members.copy_shared_members(reading)


def _canvas_size(reading: LayoutReading) -> complex:
    """Return the layout's size, or more if something lies beyond it."""
    extent = Box.spanning(box.far_corner for box in reading.diagram.boxes()).far_corner
    if not reading.sheet.ours:
        extent += MARGIN * (1 + 1j)
    width = max(extent.real, reading.sheet.size.real)
    height = max(extent.imag, reading.sheet.size.imag)
    return complex(math.ceil(width - _ROUNDING), math.ceil(height - _ROUNDING))
