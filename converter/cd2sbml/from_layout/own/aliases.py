"""The aliases of the species and member glyphs that we drew."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.from_layout.aliases import copy_paint_to_brief_view, enter_alias, new_alias
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.kinds import Classification, species_by_role
from cd2sbml.from_layout.own.species_parts import add_parts_to_outline, read_halo_and_tags
from cd2sbml.from_layout.paint import argb
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.outlines import outline
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.sheet import owner_reference

_WIDTH_DIGITS = 4


def class_of_own_glyph(reading: LayoutReading, glyph: Glyph) -> Classification | None:
    """Return the class of a species or member glyph that we drew, and None for any other glyph."""
    if not reading.sheet.ours or glyph.kind not in ("speciesGlyph", "generalGlyph"):
        return None
    return species_by_role(reading.notation, glyph)


def read_alias(reading: LayoutReading, glyph: Glyph, found: Classification) -> None:
    """Read one glyph. What is left of a deleted species or complex is not brought back."""
    if glyph.box is None:
        reading.sheet.use(glyph)
    elif deleted := _deleted_owner(reading, glyph):
        reading.findings.add("glyph-of-nothing", glyph, "species aliases", target=deleted)
        reading.sheet.use(glyph)
    else:
        _add_alias(reading, glyph, glyph.box, found)


def _deleted_owner(reading: LayoutReading, glyph: Glyph) -> str | None:
    """Return the id of the glyph's species, or of a complex around it, if that is gone."""
    species = reading.facts.species
    if glyph.subject:
        return None if glyph.subject in species else glyph.subject
    visited = {glyph.id}
    while reference := owner_reference(glyph):
        owner = reading.sheet.by_id.get(reference.target or "")
        if owner is None or (owner.subject and owner.subject not in species):
            return reference.target
        if owner.id in visited:
            break
        visited.add(owner.id)
        glyph = owner
    return None


def _add_alias(reading: LayoutReading, glyph: Glyph, box: Box, found: Classification) -> None:
    alias = new_alias(reading, glyph, box, found)
    if not alias.species:
        alias.species = reading.ids.new(f"member_{alias.id}")
    if found.variant != roles.BORDERLESS:
        _paint(reading, alias, glyph)
    copy_paint_to_brief_view(alias)
    read_halo_and_tags(reading, glyph, alias)
    copies = _count_copies(reading, glyph, found)
    placed = enter_alias(reading, alias, glyph, found.kind, copies, own=True)
    add_parts_to_outline(reading, placed)


def _paint(reading: LayoutReading, alias: Alias, glyph: Glyph) -> None:
    style = reading.sheet.styles.look(glyph)
    if style is None:
        return
    if style.fill:
        alias.colour = argb(style.fill)
        alias.scheme = "Gradation" if style.gradient else "Color"
    if style.width is not None:
        alias.line_width = round(abs(style.width), _WIDTH_DIGITS)


def _count_copies(reading: LayoutReading, glyph: Glyph, found: Classification) -> int:
    """Return the size of a homodimer. It says N:n, or its style has an outline for each copy."""
    sheet = reading.sheet
    for part in sheet.parts.get(glyph.id, ()):
        if part.object_role == roles.DECORATION:
            prefix, _, number = sheet.symbol(part).partition(":")
            if prefix == "N" and number.isdecimal():
                return int(number)
    style = sheet.styles.look(glyph)
    if style is None:
        return 1
    shapes = len(style.shapes)
    if found.variant == roles.BRIEF:
        shapes -= 1  # the mark of the compact view
    row = reading.notation.species[found.kind]
    shapes_in_a_copy = len(outline(row.outline, *row.size).pieces)
    return max(shapes // shapes_in_a_copy, 1)


def find_complex(
    reading: LayoutReading, placed: PlacedAlias, complexes: Grid[PlacedAlias]
) -> PlacedAlias | None:
    """Return the complex that an alias is a member of."""
    if reference := owner_reference(placed.glyph):
        return reading.placed.get(reference.target or "")
    # A member that was written as a species is a boundary species on which nothing depends.
    species = reading.facts.species.get(placed.alias.species)
    if species is None or not species.boundary or species.id in reading.facts.in_use:
        return None
    box = placed.figure.box
    behind = [
        other
        for area, other in complexes.near(box)
        if area.holds(box.centre)
        and other.alias.species != species.id
        and other.glyph.z < placed.glyph.z
    ]
    return min(behind, key=lambda other: other.figure.box.area, default=None)
