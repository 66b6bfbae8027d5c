"""Tell what a glyph is: by its objectRole, then its SBO term, then its drawn shape or head."""

import re
from typing import NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.notation import COMPLEX, DEGRADED, GENERIC, Lookup
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.styles import shapes_in
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Coord, LineEnding, Shape

_TERM_IN_ROLE = re.compile(r"SBO\W?(\d{7})")
_SPECIES_BY_CORNERS = {3: "UNKNOWN", 4: "GENE", 6: "PHENOTYPE", 8: COMPLEX}
# The first of these words that the id of a line ending contains gives the effect.
_EFFECT_BY_HEAD_WORD = {
    "blank_crossbar": "TRIGGER",
    "trigger": "TRIGGER",
    "inhib": "INHIBITION",
    "crossbar": "INHIBITION",
    "cataly": "CATALYSIS",
    "circle": "CATALYSIS",
    "diamond": "MODULATION",
    "blank": "PHYSICAL_STIMULATION",
}
_EFFECT_BY_LAYOUT_ROLE = {"inhibitor": "INHIBITION", "activator": "PHYSICAL_STIMULATION"}
_REACTION_BY_EFFECT = {"INHIBITION": "NEGATIVE_INFLUENCE", "TRIGGER": "REDUCED_TRIGGER"}
_FROM_THE_HEAD = "that is what its head suggests"


class KindMatch(NamedTuple):
    """The row of a table that a glyph is taken for."""

    kind: str
    guessed_from: str = ""  # empty where the file states the kind
    variant: str = ""  # what is appended to a species' role


def species_kind_of_role(state: ReadingState, glyph: Glyph) -> KindMatch | None:
    """Return the kind of species that a glyph's role names, if it is one of our roles."""
    role = glyph.object_role or ""
    for variant in ("", *roles.VARIANTS):
        if kind := state.notation.find_species.by_role.get(role.removesuffix(variant)):
            return KindMatch(kind, variant=variant)
    return None


def species_kind(state: ReadingState, glyph: Glyph | None, species: Part | None) -> KindMatch:
    if glyph and (match := species_kind_of_role(state, glyph)):
        return match
    if kind := _kind_of_term(state.notation.find_species, glyph, species):
        return KindMatch(kind)
    if glyph and glyph.box and (shapes := state.sheet.styles.of(glyph).shapes):
        return KindMatch(_species_of_shapes(shapes, glyph.box), "that is what its shape suggests")
    return KindMatch(GENERIC, "the file gives no role, SBO term or shape")


def reaction_kind(state: ReadingState, glyph: Glyph, reaction: Part, product: Glyph) -> KindMatch:
    table = state.notation.find_reaction
    if kind := table.by_role.get(glyph.object_role) or _kind_of_term(table, glyph, reaction):
        return KindMatch(kind)
    effect = _effect_of_head(state, product)
    if effect in _REACTION_BY_EFFECT:
        return KindMatch(_REACTION_BY_EFFECT[effect], _FROM_THE_HEAD)
    if _is_transport(state, reaction):
        return KindMatch("TRANSPORT", "it moves one species between compartments")
    return KindMatch("STATE_TRANSITION", "the file gives no role or SBO term")


def modifier_kind(state: ReadingState, glyph: Glyph, reference: Reference | None) -> KindMatch:
    notation = state.notation
    of_layout_role = _EFFECT_BY_LAYOUT_ROLE.get(glyph.role or "")
    if kind := notation.find_modifier.by_role.get(glyph.object_role):
        # A program that knows only Layout can change the effect through the role alone.
        if of_layout_role and glyph.role != notation.modifiers[kind].layout_role:
            return KindMatch(of_layout_role, "its role was changed")
        return KindMatch(kind)
    # CellDesigner also draws a modifier in the style of any reaction.
    if kind := notation.find_reaction.by_role.get(glyph.object_role):
        return KindMatch(kind)
    if kind := _kind_of_term(notation.find_modifier, glyph, reference):
        return KindMatch(kind)
    if glyph.role == "inhibitor":
        return KindMatch("INHIBITION")
    if effect := _effect_of_head(state, glyph):
        return KindMatch(effect, _FROM_THE_HEAD)
    if of_layout_role:
        return KindMatch(of_layout_role, "that is the nearest to its role")
    return KindMatch("MODULATION", "the file gives no role, SBO term or head")


def _kind_of_term(
    table: Lookup, glyph: Glyph | None, element: Part | Reference | None
) -> str | None:
    """Look up the SBO term in a glyph's role, then the glyph's own, then its element's."""
    terms: list[int | None] = []
    if glyph:
        if in_role := _TERM_IN_ROLE.match(glyph.object_role or ""):
            terms.append(int(in_role[1]))
        terms.append(glyph.sbo)
    if element:
        terms.append(element.sbo)
    return next((table.by_sbo[term] for term in terms if term in table.by_sbo), None)


def _species_of_shapes(shapes: tuple[Shape, ...], box: Box) -> str:
    main = shapes[0]
    if main.kind == "ellipse":
        is_crossed = any(shape.kind == "curve" for shape in shapes)
        return DEGRADED if is_crossed else "SIMPLE_MOLECULE"
    if main.kind == "rectangle":
        radius = dict(main.measures).get("rx", Coord()).at(box.w)
        has_round_ends = radius >= box.h / 2 > 0
        return "SIMPLE_MOLECULE" if has_round_ends else GENERIC
    if any(vertex.handles for vertex in main.vertices):
        return GENERIC
    corners = {(round(vertex.x.at(box.w)), round(vertex.y.at(box.h))) for vertex in main.vertices}
    is_slanted = len({x for x, _ in corners}) == 4
    if len(corners) == 4 and is_slanted:
        return "RNA"
    return _SPECIES_BY_CORNERS.get(len(corners), GENERIC)


def _is_transport(state: ReadingState, reaction: Part) -> bool:
    sides = [reference.side for reference in reaction.references]
    if sides.count("reactant") != 1 or sides.count("product") != 1:
        return False
    one, other = (state.facts.species[reference.species] for reference in reaction.references[:2])
    return bool(one.name) and one.name == other.name and one.compartment != other.compartment


def _effect_of_head(state: ReadingState, glyph: Glyph) -> str | None:
    styles = state.sheet.styles
    pen = styles.of(glyph).pen
    name = pen.end_head or pen.start_head
    if name is None or name not in styles.endings:
        return None
    for word, effect in _EFFECT_BY_HEAD_WORD.items():
        if word in name.lower():
            return effect
    return _effect_of_drawing(styles.endings[name])


def _effect_of_drawing(ending: LineEnding) -> str | None:
    shapes = shapes_in(ending.group)
    if not shapes:
        return None
    main = shapes[0]
    if main.kind == "ellipse":
        return "CATALYSIS"
    box = ending.box
    corners = {(vertex.x.at(box.w), vertex.y.at(box.h)) for vertex in main.vertices}
    columns = len({x for x, _ in corners})
    rows = len({y for _, y in corners})
    is_bar = main.kind == "rectangle" or columns == 1 or box.w < box.h / 3
    if is_bar:
        return "INHIBITION"
    is_diamond = len(corners) == 4 and columns == rows == 3
    return "MODULATION" if is_diamond else "PHYSICAL_STIMULATION"
