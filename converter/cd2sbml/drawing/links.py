"""Fill in what some programs leave out of a reaction's links: the role, and the curve."""

from collections.abc import Mapping
from dataclasses import replace

from cd2sbml.geometry.figure import Figure
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph, Segment

_ROLES = {"reactant": "substrate", "product": "product", "modifier": "modifier"}
# By the Layout specification, the curves of these roles end at the reaction.
_INWARD_ROLES = ("modifier", "activator", "inhibitor")


def completed_links(
    reaction_glyph: Glyph, reaction: Part | None, glyphs: Mapping[str | None, Glyph]
) -> list[Glyph]:
    """Return the links of a reaction glyph, each with a role, a term and a curve if possible."""
    links = []
    for link in reaction_glyph.children:
        species_glyph = glyphs.get(link.target)
        reference = _reference_of(link, species_glyph, reaction)
        if reference and not link.role:
            link = replace(link, role=_ROLES[reference.side], sbo=link.sbo or reference.sbo)
        if not link.curve:
            link = replace(link, curve=_straight_line(link, reaction_glyph, glyphs))
        links.append(link)
    return links


def starts_at_reaction(link: Glyph, species_glyph: Glyph | None) -> bool:
    """Tell which way a link's curve runs, since not every program follows the specification."""
    if species_glyph is None or species_glyph.box is None:
        return True
    start = species_glyph.box.remoteness(link.curve[0].start)
    end = species_glyph.box.remoteness(link.curve[-1].end)
    return start >= end


def _reference_of(
    link: Glyph, species_glyph: Glyph | None, reaction: Part | None
) -> Reference | None:
    """Find the species reference that a link names, or else the only one of its species."""
    if reaction is None:
        return None
    for reference in reaction.references:
        if reference.id == link.subject:
            return reference
    if species_glyph is None:
        return None
    candidates = [one for one in reaction.references if one.species == species_glyph.subject]
    return candidates[0] if len(candidates) == 1 else None


def _straight_line(
    link: Glyph, reaction_glyph: Glyph, glyphs: Mapping[str | None, Glyph]
) -> list[Segment]:
    species_glyph = glyphs.get(link.target)
    if species_glyph is None or species_glyph.box is None:
        return []
    hub = _hub(reaction_glyph, glyphs)
    rim = Figure("box", species_glyph.box).cut(hub)
    if (link.role or "").lower() in _INWARD_ROLES:
        return [Segment(rim, hub)]
    return [Segment(hub, rim)]


def _hub(reaction_glyph: Glyph, glyphs: Mapping[str | None, Glyph]) -> complex:
    """Return where the links meet. A reaction that has no place is amid its species."""
    if extent := reaction_glyph.extent():
        return extent.centre
    if reaction_glyph.box and reaction_glyph.box.corner:
        return reaction_glyph.box.corner
    species_glyphs = [glyphs.get(link.target) for link in reaction_glyph.children]
    centres = [glyph.box.centre for glyph in species_glyphs if glyph and glyph.box]
    return sum(centres) / len(centres)
