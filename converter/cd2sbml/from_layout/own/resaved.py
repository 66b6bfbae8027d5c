"""Recognise a layout of ours that another program has saved without saying who drew it.

COPASI keeps the layout's name and the roles of most glyphs. It drops the name of our program, and
the target of every reference glyph that points at a general glyph.
"""

from collections import defaultdict
from dataclasses import replace

from cd2sbml.from_layout.kinds import species_by_role
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.layout.model import Glyph, Layout
from cd2sbml.sbml.layout.render import PROGRAM
from cd2sbml.sbml.layout.sheet import owner_reference
from cd2sbml.vocabulary import MAIN_LAYOUT_NAME


def was_resaved(layout: Layout) -> bool:
    """Tell whether we drew a layout that does not say so."""
    if layout.ours or layout.name != MAIN_LAYOUT_NAME or not layout.renders:
        return False
    return any(glyph.object_role == roles.LABEL for glyph in layout.glyphs)


def as_we_drew_it(layout: Layout, notation: Notation) -> Layout:
    """Return the layout marked as ours, with each part tied to its owner again."""
    # A reference glyph has the box of the glyph that it points at.
    owners: defaultdict[Box | None, list[Glyph]] = defaultdict(list)
    for glyph in layout.glyphs:
        if glyph.kind == "generalGlyph" and _may_own_parts(glyph, notation):
            owners[glyph.box].append(glyph)
    for glyph in layout.glyphs:
        reference = owner_reference(glyph)
        if reference is not None and reference.target is None:
            others = (owner.id for owner in owners[reference.box] if owner is not glyph)
            reference.target = next(others, None)
    first, *further = layout.renders
    return replace(layout, renders=[replace(first, program=PROGRAM), *further])


def _may_own_parts(glyph: Glyph, notation: Notation) -> bool:
    is_a_member = species_by_role(notation, glyph) is not None
    return is_a_member or glyph.object_role in (roles.LAYER, roles.LAYER_TEXT)
