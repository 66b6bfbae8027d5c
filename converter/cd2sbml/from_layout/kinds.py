"""The kind of a species, reaction or modifier, where the glyph states it by its objectRole."""

from typing import NamedTuple

from cd2sbml.notation import roles
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.layout.model import Glyph

# The two roles of Layout that say what a modifier does, with the modifier type nearest to each.
EFFECT_OF_ROLE = {"inhibitor": "INHIBITION", "activator": "PHYSICAL_STIMULATION"}
PLAIN_REACTION = "STATE_TRANSITION"


class Classification(NamedTuple):
    """A row of a table of the notation, and why it was chosen."""

    kind: str
    reason: str = ""  # why it was guessed; empty where the file states it
    variant: str = ""  # one of `roles.VARIANTS`, or empty


def species_by_role(notation: Notation, glyph: Glyph) -> Classification | None:
    """Return the species class that a glyph's objectRole names."""
    by_role = notation.find_species.by_role
    role = glyph.object_role
    if role is None:
        return None
    if role in by_role:
        return Classification(by_role[role])
    for variant in roles.VARIANTS:
        stem = role.removesuffix(variant)
        if stem in by_role:
            return Classification(by_role[stem], variant=variant)
    return None


def reaction_by_role(notation: Notation, glyph: Glyph) -> Classification | None:
    """Return the reaction type that a glyph's objectRole names."""
    kind = notation.find_reaction.by_role.get(glyph.object_role or "")
    if kind is None:
        return None
    return Classification(kind)


def modifier_by_role(notation: Notation, glyph: Glyph) -> Classification | None:
    """Return the modifier type that a glyph's objectRole names."""
    kind = notation.find_modifier.by_role.get(glyph.object_role or "")
    if kind is None:
        # CellDesigner also draws a modifier in the style of any reaction.
        return reaction_by_role(notation, glyph)
    # A program that knows only Layout can change the effect through the role alone.
    if contradicts_role(notation, kind, glyph):
        return Classification(EFFECT_OF_ROLE[layout_role(glyph)], "its role was changed")
    return Classification(kind)


def contradicts_role(notation: Notation, kind: str, glyph: Glyph) -> bool:
    """Tell whether a link's role says activator or inhibitor, and this modifier type does not."""
    role = layout_role(glyph)
    return role in EFFECT_OF_ROLE and notation.modifiers[kind].layout_role != role


def layout_role(glyph: Glyph) -> str:
    """Return a link's role in lower case. Some programs write it in capitals."""
    return (glyph.role or "").lower()
