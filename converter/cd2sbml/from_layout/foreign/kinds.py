"""Tell what a glyph is: by its objectRole, then its SBO term, then its drawn shape or head."""

import re
from typing import NamedTuple

from cd2sbml.celldesigner.scene import COMPLEX, GENERIC
from cd2sbml.from_layout.context import Reading
from cd2sbml.notation import roles
from cd2sbml.sbml.core.facts import Part, Reference
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Coord, Shape
from cd2sbml.sbml.layout.styles import flattened

_TERM_IN_ROLE = re.compile(r"SBO\W?(\d{7})")
_BY_CORNERS = {3: "UNKNOWN", 4: "GENE", 6: "PHENOTYPE", 8: COMPLEX}
_HEAD_WORDS = (
    ("blank_crossbar", "TRIGGER"), ("trigger", "TRIGGER"), ("inhib", "INHIBITION"),
    ("crossbar", "INHIBITION"), ("cataly", "CATALYSIS"), ("circle", "CATALYSIS"),
    ("diamond", "MODULATION"), ("blank", "PHYSICAL_STIMULATION"),
)  # fmt: skip
_FROM_THE_HEAD = "that is what its head suggests"
_BY_LAYOUT_ROLE = {"inhibitor": "INHIBITION", "activator": "PHYSICAL_STIMULATION"}
_REDUCED = {"INHIBITION": "NEGATIVE_INFLUENCE", "TRIGGER": "REDUCED_TRIGGER"}


class Found(NamedTuple):
    kind: str
    guessed_from: str = ""  # empty where the file states it
    variant: str = ""


def own_species_role(reading: Reading, role: str | None) -> Found | None:
    by_role = reading.notation.find_species.by_role
    if role in by_role:
        return Found(by_role[role])
    for variant in roles.VARIANTS if role else ():
        if (stem := (role or "").removesuffix(variant)) in by_role:
            return Found(by_role[stem], variant=variant)
    return None


def _terms(glyph: Glyph | None, *more: int | None) -> list[int | None]:
    in_role = glyph and _TERM_IN_ROLE.match(glyph.object_role or "")
    return [int(in_role[1]) if in_role else None, glyph.sbo if glyph else None, *more]


def species_kind(reading: Reading, glyph: Glyph | None, species: Part | None) -> Found:
    if glyph and (found := own_species_role(reading, glyph.object_role)):
        return found
    by_sbo = reading.notation.find_species.by_sbo
    for term in _terms(glyph, species.sbo if species else None):
        if term in by_sbo:
            return Found(by_sbo[term])
    look = glyph and reading.sheet.styles.look(glyph)
    if look and look.shapes and glyph and glyph.box:
        return Found(_kind_of_shape(look.shapes, glyph.box.size), "that is what its shape suggests")
    return Found(GENERIC, "the file gives no role, SBO term or shape")


def _kind_of_shape(shapes: tuple[Shape, ...], size: complex) -> str:
    main = shapes[0]
    if main.kind == "ellipse":
        crossed = any(shape.kind == "curve" for shape in shapes)
        return "DEGRADED" if crossed else "SIMPLE_MOLECULE"
    if main.kind == "rectangle":
        radius = dict(main.measures).get("rx", Coord()).at(size.real)
        return "SIMPLE_MOLECULE" if radius >= size.imag / 2 > 0 else GENERIC
    if any(vertex.handles for vertex in main.vertices):
        return GENERIC
    corners = {(round(v.x.at(size.real)), round(v.y.at(size.imag))) for v in main.vertices}
    if len(corners) == 4 and len({x for x, _ in corners}) == 4:
        return "RNA"
    return _BY_CORNERS.get(len(corners), GENERIC)


def reaction_kind(reading: Reading, glyph: Glyph, reaction: Part, product: Glyph | None) -> Found:
    table = reading.notation.find_reaction
    if glyph.object_role in table.by_role:
        return Found(table.by_role[glyph.object_role])
    for term in _terms(glyph, reaction.sbo):
        if term in table.by_sbo:
            return Found(table.by_sbo[term])
    if product and (effect := _effect_of_head(reading, product)) in _REDUCED:
        return Found(_REDUCED[effect], _FROM_THE_HEAD)
    sides = [reference.side for reference in reaction.references]
    if (sides.count("reactant"), sides.count("product")) == (1, 1):
        one, other = (reading.facts.species[r.species] for r in reaction.references[:2])
        if one.name and one.name == other.name and one.compartment != other.compartment:
            return Found("TRANSPORT", "it moves one species between compartments")
    return Found("STATE_TRANSITION", "the file gives no role or SBO term")


def modifier_kind(reading: Reading, glyph: Glyph, reference: Reference | None) -> Found:
    notation = reading.notation
    for table in (notation.find_modifier, notation.find_reaction):
        if kind := table.by_role.get(glyph.object_role or ""):
            row = notation.modifiers.get(kind)
            # A program that knows only Layout can change the effect through the role alone.
            if row and glyph.role in _BY_LAYOUT_ROLE and glyph.role != row.layout_role:
                return Found(_BY_LAYOUT_ROLE[glyph.role], "its role was changed")
            return Found(kind)
    for term in _terms(glyph, reference.sbo if reference else None):
        if term in notation.find_modifier.by_sbo:
            return Found(notation.find_modifier.by_sbo[term])
    if glyph.role == "inhibitor":
        return Found(_BY_LAYOUT_ROLE[glyph.role])
    if effect := _effect_of_head(reading, glyph):
        return Found(effect, _FROM_THE_HEAD)
    if glyph.role in _BY_LAYOUT_ROLE:
        return Found(_BY_LAYOUT_ROLE[glyph.role], "that is the nearest to its role")
    return Found("MODULATION", "the file gives no role, SBO term or head")


def _effect_of_head(reading: Reading, glyph: Glyph) -> str | None:
    styles = reading.sheet.styles
    group = styles.group(glyph)
    name = group and (group.pen.end_head or group.pen.start_head)
    if not isinstance(name, str) or name not in styles.endings:
        return None
    if named := next((effect for word, effect in _HEAD_WORDS if word in name.lower()), None):
        return named
    ending = styles.endings[name]
    shapes = flattened(ending.group, ending.group.pen)
    if not shapes:
        return None
    main, box = shapes[0], ending.box
    corners = {(v.x.at(box.w), v.y.at(box.h)) for v in main.vertices}
    if main.kind == "ellipse":
        return "CATALYSIS"
    if main.kind == "rectangle" or len({x for x, _ in corners}) == 1 or box.w < box.h / 3:
        return "INHIBITION"
    if len(corners) == 4 and len({y for _, y in corners}) == 3 == len({x for x, _ in corners}):
        return "MODULATION"
    return "PHYSICAL_STIMULATION"
