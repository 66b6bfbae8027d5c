"""The aliases of the species glyphs that other programs drew."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.from_layout.aliases import copy_paint_to_brief_view, enter_alias, new_alias
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.foreign.canvas import onto_canvas
from cd2sbml.from_layout.foreign.kinds import species_kind
from cd2sbml.from_layout.foreign.species_parts import count_copies, is_active
from cd2sbml.from_layout.kinds import Classification
from cd2sbml.from_layout.paint import over_white
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph

_SLANTED_OUTLINES = ("slant_right", "slant_left")
# Seen in CellDesigner 4.0.1: an RNA is slanted by its height, so it needs this much more width.
_RNA_WIDTH_TO_HEIGHT = 2
_WIDTH_DIGITS = 4


def read_alias(reading: LayoutReading, glyph: Glyph) -> None:
    """Read one species glyph. One that names no species is left for the later steps."""
    species = reading.facts.species.get(glyph.subject or "")
    if species is None:
        return
    if glyph.box is None or not glyph.box.area:
        # The species is placed as if it had no glyph.
        reading.sheet.use(glyph)
    elif earlier := reading.aliases_of.get(species.id):
        add_alias(reading, glyph, glyph.box, Classification(earlier[0].kind))
    else:
        add_alias(reading, glyph, glyph.box, species_kind(reading, glyph, species))


def add_alias(reading: LayoutReading, glyph: Glyph, box: Box, found: Classification) -> PlacedAlias:
    """Add the alias of a glyph that names a species of the model."""
    species = reading.facts.species[glyph.subject or ""]
    row = reading.notation.species[found.kind]
    if found.reason:
        reading.findings.add("kind-guessed", species, kind=row.title, source=found.reason)
    if row.outline in _SLANTED_OUTLINES and box.w <= box.h:
        box = onto_canvas(Box.around(box.centre, _RNA_WIDTH_TO_HEIGHT * box.h, box.h))
        reading.findings.add("rna-widened", glyph, width=f"{box.w:g}")
    alias = new_alias(reading, glyph, box, found)
    _paint(reading, alias, glyph, species)
    copy_paint_to_brief_view(alias)
    if is_active(reading, glyph):
        alias.activity = "active"
    copies = count_copies(reading, glyph, species)
    return enter_alias(reading, alias, glyph, found.kind, copies, own=False)


def _paint(reading: LayoutReading, alias: Alias, glyph: Glyph, species: Part) -> None:
    style = reading.sheet.styles.look(glyph, species.sbo)
    if style is None:
        return
    if style.fill:
        alias.colour = over_white(style.fill)
        alias.scheme = "Gradation" if style.gradient else "Color"
    if style.width:
        alias.line_width = round(abs(style.width), _WIDTH_DIGITS)
