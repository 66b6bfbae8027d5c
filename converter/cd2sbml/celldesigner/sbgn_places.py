"""Where the label, the clone marker and the auxiliary units of each species lie in SBGN.

A state variable is wider than CellDesigner's residue. So each unit starts from CellDesigner's place
for it, and slides along the border until it covers no label and no other unit.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.aliases import BORDERLESS, TOP, Alias
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE
from cd2sbml.celldesigner.names import Names
from cd2sbml.celldesigner.sbgn_terms import EMPTY_SET, AuxiliaryUnit, SbgnTerms
from cd2sbml.celldesigner.scene import COMPLEX
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_point
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.text import LINE_PITCH, text_width
from cd2sbml.notation import roles
from cd2sbml.vocabulary import SIDES

UNIT_FONT = 9
_UNIT_HEIGHT = 12.0
_UNIT_PADDING = 8.0
_CLONE_FONT = 8.0
_CLONE_HEIGHT = 10.0
_CLONE_SHARE = 0.28  # of the species' height, at most
_COMPARTMENT_FONT = 12
_NAME_MARGIN = 5.0  # between a complex's name and its lower edge
_CLEARANCE = 0.5  # between a name and a clone marker
_LINK_CLEARANCE = 8.0

# Units that CellDesigner does not have avoid the middles of the sides, where most links end.
_TOP_LEFT = 5 * math.pi / 8
_TOP_RIGHT = 3 * math.pi / 8

_PLACES_ON_BORDER = 64
# Where the border is full, a unit tries these distances from it. Up to 6 it still touches it.
_DISTANCES_OUTWARD = (0, 2, 4, *range(6, 181, 6))
# Keeps the search linear where very many species lie in one place.
_MOST_NEIGHBOURS = 400


class PlacedUnit(NamedTuple):
    unit: AuxiliaryUnit
    box: Box


class CloneMarker(NamedTuple):
    box: Box  # the band across the foot of the species
    text: str

    @property
    def font_size(self) -> float:
        return min(_CLONE_FONT, self.box.h)

    @property
    def text_box(self) -> Box:
        return text_box(self.text, self.font_size, self.box.centre)


@dataclass(slots=True)
class EntityPlaces:
    """The places of all that SBGN draws for one alias."""

    alias: Alias
    owner: "EntityPlaces | None"  # the complex that it lies in
    figure: Figure
    name: str
    label: Box | None = None
    clone: CloneMarker | None = None
    units: list[PlacedUnit] = field(default_factory=list)


def text_box(text: str, size: float, centre: complex) -> Box:
    """Return the room that a text of one or more lines takes."""
    lines = text.split("\n")
    width = max(text_width(line, size) for line in lines)
    return Box.around(centre, width, size + (len(lines) - 1) * size * LINE_PITCH)


def place_entities(terms: SbgnTerms) -> list[EntityPlaces]:
    """Return the places of every alias that can be seen. A complex comes before its members."""
    names = Names(terms.scene.notation)
    entities = list(_visible(terms, names, terms.scene.members[None], None))
    taken: Grid[None] = Grid()
    for box in _labels(terms, names, entities):
        taken.add(box, None)
    anchors = _anchors_in_use(terms)
    for entity in entities:
        _place_units(entity, terms.units(entity.alias), taken, anchors.get(entity.alias.id, set()))
    return entities


def _visible(
    terms: SbgnTerms, names: Names, aliases: Sequence[Alias], owner: EntityPlaces | None
) -> Iterator[EntityPlaces]:
    scene = terms.scene
    for alias in aliases:
        nearest = owner
        if alias.bounds is not None:
            # A multimer is drawn as two copies, however many it has.
            figure = Figure(terms.outline(alias), alias.bounds, min(terms.copies(alias), 2))
            name = names.decode(scene.identity(alias).label)
            nearest = EntityPlaces(alias, owner, figure, name)
            _place_label_and_clone(terms, nearest)
            yield nearest
        if scene.aliases[alias.id] is alias and not alias.brief:
            yield from _visible(terms, names, scene.members.get(alias.id, ()), nearest)


def _place_label_and_clone(terms: SbgnTerms, entity: EntityPlaces) -> None:
    alias, front = entity.alias, entity.figure.front
    is_complex = terms.scene.identity(alias).kind == COMPLEX
    if is_complex and alias.view == BORDERLESS:
        return
    floor = front.y + front.h
    clone_label = terms.clone_label(alias)
    if clone_label is not None:
        height = min(_CLONE_HEIGHT, _CLONE_SHARE * front.h)
        floor -= height
        entity.clone = CloneMarker(Box(front.x, floor, front.w, height), clone_label)
    if terms.entity_class(alias).name == EMPTY_SET or not entity.name.strip():
        return
    label = text_box(entity.name, alias.font_size, front.centre)
    if terms.scene.row(alias).label == "bottom" and not alias.brief:
        members = [member.bounds for member in terms.scene.members.get(alias.id, ())]
        entity.label = _complex_label(entity, label, [box for box in members if box])
    elif entity.clone:
        entity.label = label._replace(y=min(label.y, floor - label.h - _CLEARANCE))
    else:
        entity.label = label


def _complex_label(entity: EntityPlaces, label: Box, members: list[Box]) -> Box:
    """Return the place of a complex's name. It is at the foot, if a clone marker leaves room."""
    front = entity.figure.front
    if entity.clone is None:
        return label._replace(y=front.y + front.h - label.h - _NAME_MARGIN)
    above_marker = label._replace(y=entity.clone.box.y - label.h - _CLEARANCE)
    at_top = label._replace(y=front.y + _CLEARANCE)
    for box in (above_marker, at_top):
        if _is_free(box.grown(-_NAME_MARGIN / 2), [entity.clone.box, *members]):
            return box
    # The members would hide it anywhere inside.
    return label._replace(y=entity.figure.box.far_corner.imag + _CLEARANCE)


def _labels(terms: SbgnTerms, names: Names, entities: list[EntityPlaces]) -> Iterator[Box]:
    """Yield the box of every text that a unit must not cover."""
    for entity in entities:
        if entity.label:
            yield entity.label
        if entity.clone and entity.clone.text:
            yield entity.clone.text_box
    diagram = terms.scene.diagram
    titles = {each.id: each.label or each.name or each.id for each in diagram.compartments}
    for alias in diagram.compartment_aliases:
        if alias.name_point is not None:
            title = names.decode(titles.get(alias.compartment, ""))
            box = text_box(title, _COMPARTMENT_FONT, 0j)
            margin = (parts.COMPARTMENT_NAME_HEIGHT - _COMPARTMENT_FONT) / 2
            yield box.moved(alias.name_point + 1j * margin - box.corner)


def _anchors_in_use(terms: SbgnTerms) -> dict[str, set[str]]:
    """Return the anchors that links end on, by the id of their alias."""
    anchors: dict[str, set[str]] = {}
    for reaction in terms.scene.diagram.reactions:
        for side in SIDES:
            for link in reaction.links(side):
                if link.anchor:
                    anchors.setdefault(link.alias, set()).add(link.anchor)
    return anchors


def _place_units(
    entity: EntityPlaces, units: list[AuxiliaryUnit], taken: Grid[None], anchors: set[str]
) -> None:
    figure = entity.figure
    tips = [tip for anchor in anchors if (tip := figure.anchor(anchor)) is not None]
    link_ends = [Box.around(tip, _LINK_CLEARANCE, _LINK_CLEARANCE) for tip in tips]
    for unit in units:
        wanted = _wanted_box(entity, unit)
        # The place of a residue or a region may mean something, so it does not give way to links.
        box = _free_box(figure, wanted, taken, [] if unit.site else link_ends)
        taken.add(box, None)
        entity.units.append(PlacedUnit(unit, box))
        if unit.role == roles.RESIDUE:
            figure.bumps.append(Box.around(box.centre, parts.PART_HEIGHT, parts.PART_HEIGHT))


def _wanted_box(entity: EntityPlaces, unit: AuxiliaryUnit) -> Box:
    """Return the unit's box at the place where CellDesigner has it."""
    figure, site = entity.figure, unit.site
    width = max(text_width(unit.text, UNIT_FONT) + _UNIT_PADDING, _UNIT_HEIGHT)
    if site is None:
        centre = border_point(figure, _wanted_angle(entity.alias, unit))
    elif unit.role == roles.RESIDUE:
        centre = border_point(figure, site.angle or 0)
    elif unit.role == roles.BINDING_REGION:
        region = parts.binding_region_box(figure, site.angle or 0, site.size or 0)
        centre, width = region.centre, max(width, region.w)
    else:
        size = 0 if site.type == MODIFICATION_SITE else site.size or 0
        region = parts.region_box(parts.top_edge(figure), site.position or 0, size, False)
        centre, width = region.centre, max(width, region.w)
    return Box.around(centre, width, _UNIT_HEIGHT)


def _wanted_angle(alias: Alias, unit: AuxiliaryUnit) -> float:
    if unit.role == roles.STRUCTURAL_STATE:
        return TOP if alias.state_angle is None else alias.state_angle
    if unit.role == roles.INFORMATION:
        # Unlike a residue's, this angle turns clockwise.
        return -alias.info_angle
    return _TOP_RIGHT if unit.role == roles.ACTIVE else _TOP_LEFT


def _free_box(figure: Figure, wanted: Box, taken: Grid[None], link_ends: list[Box]) -> Box:
    """Return the box nearest to the wanted one that covers nothing, on the border if it can be."""
    if _is_free(wanted, _obstacles(taken, wanted) + link_ends):
        return wanted
    on_border = [wanted, *_along_border(figure, wanted)]
    area = figure.box.grown(wanted.w)
    obstacles = _obstacles(taken, area) + link_ends
    for box in on_border:
        if _is_free(box, obstacles):
            return box
    for distance in _DISTANCES_OUTWARD:
        obstacles = _obstacles(taken, area.grown(distance))
        for box in on_border:
            moved = box.moved(_outward(figure.front, box.centre) * distance)
            if _is_free(moved, obstacles):
                return moved
    return wanted


def _obstacles(taken: Grid[None], area: Box) -> list[Box]:
    inside = (box for box, _ in taken.near(area) if box.overlaps(area))
    return list(islice(inside, _MOST_NEIGHBOURS))


def _along_border(figure: Figure, wanted: Box) -> list[Box]:
    """Return boxes of the wanted size all around the border, the nearest first."""
    angles = (math.tau * step / _PLACES_ON_BORDER for step in range(_PLACES_ON_BORDER))
    centres = [border_point(figure, angle) for angle in angles]

    def remoteness(centre: complex) -> float:
        # On the left and the right, a wide unit sticks out toward the neighbours.
        overhang = wanted.w if parts.on_a_side(figure.front, centre) else 0
        return round(abs(centre - wanted.centre) + overhang, 3)

    centres.sort(key=remoteness)
    return [Box.around(centre, wanted.w, wanted.h) for centre in centres]


def _outward(front: Box, point: complex) -> complex:
    """Return the direction that leads away from the species at a point of its border."""
    offset = point - front.centre
    if parts.on_a_side(front, point):
        return complex(math.copysign(1, offset.real), 0)
    return complex(0, math.copysign(1, offset.imag))


def _is_free(box: Box, obstacles: list[Box]) -> bool:
    return not any(box.overlaps(obstacle) for obstacle in obstacles)
