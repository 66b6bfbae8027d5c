"""What sits on a species: residues, regions, states, units of information and tags."""

import math
from typing import NamedTuple

from cd2sbml.celldesigner.diagram.aliases import TOP, Alias, Tag
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, Site
from cd2sbml.from_layout.context import Placed, Reading, argb
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_angle, border_distance
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.sheet import owner_reference

_REGION_TYPES = {role: kind for kind, role in roles.REGIONS.items()}
_PREFIXES = ("mt", "ct", "pc", "N")
_STALE = 1.5


class Sites(NamedTuple):
    residues: list[Site]
    binding_regions: list[Site]
    regions: list[Site]
    modifications: list[tuple[str, str]]
    structural_states: list[tuple[str]]


def read_alias_parts(reading: Reading, glyph: Glyph, alias: Alias) -> None:
    """The parts that do not depend on the alias's outline."""
    sheet = reading.sheet
    for part in sheet.parts.get(glyph.id, ()):
        if part.object_role == roles.ACTIVE:
            alias.activity = "active"
        elif part.object_role == roles.TAG and part.box:
            alias.tags.append(_tag(reading, part, part.box))
    if features := reading.facts.features.get(alias.species):
        values = dict(features.values)
        alias.activity = "active" if values.get("activity") == "true" else alias.activity
        if "state_suffix" in values or "state_prefix" in values:
            alias.info_state, alias.info_label = "open", values.get("state_suffix", "")
            alias.info_prefix = values.get("state_prefix", "free input")


def _tag(reading: Reading, part: Glyph, box: Box) -> Tag:
    tag = Tag(host=part.id, name=reading.names.encode(reading.sheet.label(part) or ""), bounds=box)
    if look := reading.sheet.styles.look(part):
        tag.colour = argb(look.fill) if look.fill else tag.colour
        tag.line_width, tag.scheme = abs(look.width or 0), "Gradation" if look.gradient else "Color"
        if look.shapes and look.shapes[0].vertices:
            point = look.shapes[0].vertices[0]
            tag.direction = parts.tag_direction(
                box.size, complex(point.x.at(box.w), point.y.at(box.h))
            )
    return tag


def residue_boxes(reading: Reading, placed: Placed) -> list[Box]:
    parts_on = reading.sheet.parts.get(placed.glyph.id, ())
    return [part.box for part in parts_on if part.box and part.object_role == roles.RESIDUE]


def read_sites(reading: Reading, placed: Placed) -> Sites:
    """Also sets the angles and the unit of information on the alias."""
    sheet, alias, sites = reading.sheet, placed.alias, Sites([], [], [], [], [])
    if not sheet.ours:
        return _foreign_sites(reading, placed, sites)
    for part in sheet.parts.get(placed.glyph.id, ()):
        role, box = part.object_role, part.box
        if box is None or part.id in reading.placed:
            continue
        figure, symbol = _frame(placed.figure, part, box), sheet.symbol(part)
        if role == roles.STRUCTURAL_STATE:
            sites.structural_states.append((reading.names.encode(symbol),))
            alias.state_angle = border_angle(figure, box.centre)
        elif role == roles.INFORMATION:
            prefix, colon, label = symbol.partition(":")
            alias.info_prefix, alias.info_label = (
                (prefix, label) if colon and prefix in _PREFIXES else ("free input", symbol)
            )
            alias.info_state, alias.info_angle = "open", -border_angle(figure, box.centre)
        elif role in (roles.RESIDUE, roles.BINDING_REGION) or role in _REGION_TYPES:
            site = _site(reading, placed, part, box, figure, sites)
            if symbol:
                state = next(
                    (key for key, text in reading.notation.states.items() if text == symbol),
                    "unknown",
                )
                sites.modifications.append((site.id, state))
    return sites


def _frame(figure: Figure, part: Glyph, box: Box) -> Figure:
    """If the species was moved or resized and the part was left behind, the species as it was."""
    reference = owner_reference(part)
    if reference is None or not reference.box or reference.box == figure.box:
        return figure
    before = Figure(figure.shape, reference.box, figure.copies)
    rise = parts.SITE_RISE * 1j if part.object_role == roles.REGIONS[MODIFICATION_SITE] else 0
    now, then = (border_distance(f, box.centre + rise) for f in (figure, before))
    return before if then < now - 0.01 or then <= now < _STALE else figure


def _site(
    reading: Reading, placed: Placed, part: Glyph, box: Box, figure: Figure, sites: Sites
) -> Site:
    name = reading.sheet.label(part)
    site = Site(
        id=part.id.removeprefix(f"{placed.glyph.id}_"), name=name and reading.names.encode(name)
    )
    if part.object_role == roles.RESIDUE:
        site.angle, site.side = border_angle(figure, box.centre), "none"
        sites.residues.append(site)
    elif part.object_role == roles.BINDING_REGION:
        site.id = site.id.removeprefix("region_")
        site.angle, site.size = parts.measure_binding_region(figure, box)
        sites.binding_regions.append(site)
    else:
        site.type, edge = _REGION_TYPES[part.object_role or ""], parts.top_edge(figure)
        site.active = False if placed.kind == "GENE" else None
        on_a_stem = site.type == MODIFICATION_SITE
        site.position, site.size = (
            (parts.measure_site(edge, box), 0) if on_a_stem else parts.measure_region(edge, box)
        )
        sites.regions.append(site)
    return site


def _foreign_sites(reading: Reading, placed: Placed, sites: Sites) -> Sites:
    """MINERVA lists the residues in the `multi` package, and draws each as a general glyph."""
    features, front = reading.facts.features.get(placed.alias.species), placed.figure.front
    if features is None:
        return sites
    if state := dict(features.values).get("structural_state"):
        sites.structural_states.append((state,))
        placed.alias.state_angle = TOP
    entity, drawn = (
        reading.notation.species[placed.kind].entity,
        list(reading.sheet.parts.get(placed.glyph.id, ())),
    )
    for number, (state, name) in enumerate(features.residues if entity else (), 1):
        part = drawn.pop(0) if drawn else None
        centre = part.box.centre if part and part.box else None
        site = Site(
            id=f"{'rs' if entity == 'protein' else 'tr'}{number}",
            name=reading.names.encode(name) or None,
        )
        if entity == "protein":
            site.side, site.angle = (
                "none",
                number * math.pi / 4 if centre is None else border_angle(placed.figure, centre),
            )
            sites.residues.append(site)
        else:
            along = (
                number / (len(features.residues) + 1)
                if centre is None
                else (centre.real - front.x) / (front.w or 1)
            )
            site.type, site.size, site.position = MODIFICATION_SITE, 0, min(max(along, 0), 1)
            sites.regions.append(site)
        if state in reading.notation.states:
            sites.modifications.append((site.id, state))
        if part:
            reading.sheet.use(part)
    return sites
