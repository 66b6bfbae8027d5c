"""Tell what a glyph is: by its roles, then by its SBO term, and then by its shape or head."""

from cd2sbml.celldesigner.scene import COMPLEX, DEGRADED, GENERIC
from cd2sbml.from_layout import kinds
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.terms import kind_of_term, terms_of
from cd2sbml.from_layout.kinds import Classification
from cd2sbml.from_layout.own.links import modifier_drawn_as
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Coord, LineEnding, Shape
from cd2sbml.sbml.layout.styles import flattened

_CLASS_BY_CORNERS = {3: "UNKNOWN", 4: "GENE", 6: "PHENOTYPE", 8: COMPLEX}
# Words in the ids that programs give their line endings. The first that fits counts.
_EFFECT_BY_WORD = {
    "blank_crossbar": "TRIGGER",
    "trigger": "TRIGGER",
    "inhib": "INHIBITION",
    "crossbar": "INHIBITION",
    "cataly": "CATALYSIS",
    "circle": "CATALYSIS",
    "diamond": "MODULATION",
    "blank": "PHYSICAL_STIMULATION",
}
# The heads that make a reaction an influence when they stand at its product.
_INFLUENCE_BY_EFFECT = {"INHIBITION": "NEGATIVE_INFLUENCE", "TRIGGER": "REDUCED_TRIGGER"}
_FROM_THE_HEAD = "its arrowhead suggests that"


def species_kind(reading: LayoutReading, glyph: Glyph | None, species: Part) -> Classification:
    """Return the class of a species."""
    if glyph and (stated := kinds.species_by_role(reading.notation, glyph)):
        return stated
    for term in terms_of(glyph, species.sbo):
        if kind := kind_of_term(reading, "species", term):
            return Classification(kind)
    if glyph and glyph.box:
        style = reading.sheet.styles.look(glyph)
        if style and style.shapes:
            kind = _class_of_shapes(style.shapes, glyph.box.size)
            return Classification(kind, "its shape suggests that")
    return Classification(GENERIC, "the file gives no role, SBO term or shape for it")


def _class_of_shapes(shapes: tuple[Shape, ...], size: complex) -> str:
    main = shapes[0]
    if main.kind == "ellipse":
        is_crossed = any(shape.kind == "curve" for shape in shapes)
        return DEGRADED if is_crossed else "SIMPLE_MOLECULE"
    if main.kind == "rectangle":
        radius = dict(main.measures).get("rx", Coord()).at(size.real)
        has_round_ends = radius >= size.imag / 2
        return "SIMPLE_MOLECULE" if has_round_ends else GENERIC
    if any(vertex.handles for vertex in main.vertices):
        return GENERIC
    corners = _corners(main, size)
    is_slanted = len({corner.real for corner in corners}) == 4
    if len(corners) == 4 and is_slanted:
        return "RNA"
    return _CLASS_BY_CORNERS.get(len(corners), GENERIC)


def _corners(polygon: Shape, size: complex) -> set[complex]:
    return {
        complex(round(vertex.x.at(size.real)), round(vertex.y.at(size.imag)))
        for vertex in polygon.vertices
    }


def reaction_kind(
    reading: LayoutReading, glyph: Glyph, reaction: Part, product: Glyph
) -> Classification:
    """Return the type of a reaction. `product` is the link to its first product."""
    if stated := kinds.reaction_by_role(reading.notation, glyph):
        return stated
    for term in terms_of(glyph, reaction.sbo):
        if kind := kind_of_term(reading, "reactions", term):
            return Classification(kind)
    if influence := _INFLUENCE_BY_EFFECT.get(_effect_of_head(reading, product) or ""):
        return Classification(influence, _FROM_THE_HEAD)
    if _moves_one_species(reading, reaction):
        return Classification("TRANSPORT", "it moves one species to another compartment")
    return Classification(kinds.PLAIN_REACTION, "the file gives no role or SBO term for it")


def _moves_one_species(reading: LayoutReading, reaction: Part) -> bool:
    ends = [reference for reference in reaction.references if reference.side != "modifier"]
    if len(ends) != 2 or ends[0].side == ends[1].side:
        return False
    one, other = (reading.facts.species[reference.species] for reference in ends)
    return bool(one.name) and one.name == other.name and one.compartment != other.compartment


def modifier_kind(
    reading: LayoutReading, glyph: Glyph, reference: Reference | None
) -> Classification:
    """Return the type of a modifier. A term or a head can only refine its role (Layout, 3.10.1)."""
    notation = reading.notation
    if stated := kinds.modifier_by_role(notation, glyph):
        return stated
    # A link of ours may have lost its objectRole, and kept its style.
    drawn = modifier_drawn_as(reading, glyph)
    if drawn and not kinds.contradicts_role(notation, drawn, glyph):
        return Classification(drawn)
    terms = terms_of(glyph, reference.sbo if reference else None)
    by_term = [kind for term in terms if (kind := kind_of_term(reading, "modifiers", term))]
    fitting = [kind for kind in by_term if not kinds.contradicts_role(notation, kind, glyph)]
    # "Modulation" says only that there is an effect, so anything that says which one comes first.
    if specific := [kind for kind in fitting if kind != "MODULATION"]:
        return Classification(specific[0])
    role = kinds.layout_role(glyph)
    if role == "inhibitor":
        return Classification(kinds.EFFECT_OF_ROLE[role])
    effect = _effect_of_head(reading, glyph)
    if fitting and effect in (None, "MODULATION"):
        return Classification("MODULATION")
    if effect and not kinds.contradicts_role(notation, effect, glyph):
        return Classification(effect, _FROM_THE_HEAD)
    if role == "activator":
        return Classification(kinds.EFFECT_OF_ROLE[role], "that is the nearest to its role")
    return Classification("MODULATION", "the file gives no role, SBO term or arrowhead for it")


def _effect_of_head(reading: LayoutReading, glyph: Glyph) -> str | None:
    """Return the modifier type whose head is most like that of a link, if the link has one."""
    styles = reading.sheet.styles
    style = styles.look(glyph)
    if style is None:
        return None
    name = style.pen.end_head or style.pen.start_head
    if name is None or name not in styles.endings:
        return None
    for word, effect in _EFFECT_BY_WORD.items():
        if word in name.lower():
            return effect
    return _effect_of_ending(styles.endings[name])


def _effect_of_ending(ending: LineEnding) -> str | None:
    shapes = flattened(ending.group, ending.group.pen)
    if not shapes:
        return None
    main = shapes[0]
    if main.kind == "ellipse":
        return "CATALYSIS"
    corners = _corners(main, ending.box.size)
    columns = len({corner.real for corner in corners})
    rows = len({corner.imag for corner in corners})
    is_a_bar = main.kind == "rectangle" or columns == 1 or ending.box.w < ending.box.h / 3
    if is_a_bar:
        return "INHIBITION"
    is_a_diamond = (len(corners), columns, rows) == (4, 3, 3)
    return "MODULATION" if is_a_diamond else "PHYSICAL_STIMULATION"
