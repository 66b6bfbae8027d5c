"""The residues and binding regions of a protein, and the regions of a gene or an RNA."""

import math

from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, START_LEFT, START_RIGHT, Site
from cd2sbml.celldesigner.scene import Identity
from cd2sbml.geometry import parts
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure, copy_offsets
from cd2sbml.geometry.pieces import Piece, polygon
from cd2sbml.geometry.text import text_width
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.to_layout.context import Drawing
from cd2sbml.to_layout.stylesheet import (
    BLACK,
    CLEAR,
    WHITE,
    StyleSheet,
    group_of,
    open_line,
    plain_style,
    shape_of,
)

# Measured: the size of a site's name, and the height of its box.
NAME_FONT = 10
NAME_HEIGHT = 12
# Measured: how far a name's middle is above a modification site's middle, and above a start arrow.
SITE_NAME_RISE = 14
START_NAME_RISE = 13
# Measured: the length and the width of a transcription start's arrow head.
START_HEAD = 8 + 10j
# Measured: the grey of a modification site that has no state, and the red of an active start.
UNSET_SITE = "ffc0c0c0"
ACTIVE_START = "ffff0000"
_USUAL_REGION_SIZE = 0.1


def draw_residues_behind(drawing: Drawing, owner_id: str, figure: Figure) -> list[Glyph]:
    """Draw the residues of the hind copies of a homodimer."""
    canvas = drawing.canvas
    *hind_offsets, _ = copy_offsets(
        figure.box, figure.copies, drawing.scene.notation.look.most_copies
    )
    glyphs = []
    for offset in hind_offsets:
        for residue_box in figure.bumps:
            style = canvas.style(plain_style, "ellipse")
            box = residue_box.moved(offset)
            glyph = canvas.add("generalGlyph", f"{owner_id}_behind", style, roles.DECORATION, box)
            glyphs.append(glyph)
    return glyphs


def draw_sites(drawing: Drawing, glyph: Glyph, figure: Figure, identity: Identity) -> None:
    """Draw the sites of a species' protein, gene or RNA, each in the state that it has here."""
    entity = identity.entity
    states = dict(identity.species.modifications)
    if entity:
        for region in entity.binding_regions:
            _draw_binding_region(drawing, glyph, figure, region, identity)
        for residue in entity.residues:
            part = _draw_residue(drawing, glyph, figure, residue)
            _draw_symbol(drawing, part, states.pop(residue.id, "empty"), identity)
            _draw_name_inward(drawing, part, residue, figure.front)
        for region in entity.regions:
            _draw_region(drawing, glyph, figure, region, states.pop(region.id, None), identity)
    for site_id, state in states.items():
        drawing.findings.add("residue-missing", identity.species, residue=site_id, state=state)


def _draw_residue(drawing: Drawing, glyph: Glyph, figure: Figure, residue: Site) -> Glyph:
    canvas = drawing.canvas
    box = parts.residue_box(figure, residue.angle or 0)
    return canvas.part(glyph, residue.id, canvas.style(plain_style, "ellipse"), roles.RESIDUE, box)


def _draw_binding_region(
    drawing: Drawing, glyph: Glyph, figure: Figure, region: Site, identity: Identity
) -> None:
    canvas = drawing.canvas
    front = figure.front
    size = _USUAL_REGION_SIZE if region.size is None else region.size
    box = parts.binding_region_box(figure, region.angle or 0, size)
    style = canvas.style(plain_style, "rectangle")
    part = canvas.part(glyph, f"region_{region.id}", style, roles.BINDING_REGION, box)
    _draw_name_inward(drawing, part, region, front)
    as_measured = math.isclose(front.w, 2 * front.h, rel_tol=0.01)
    if parts.on_a_side(front, box.centre) and not as_measured:
        drawing.findings.add("region-on-side", identity.species)


def _draw_symbol(drawing: Drawing, part: Glyph, state: str, identity: Identity) -> None:
    symbols = drawing.scene.notation.states
    if state not in symbols:
        instead = "the unknown state"
        drawing.findings.add(
            "kind-unknown", identity.species, "species", kind=state, instead=instead
        )
        state = "unknown"
    assert part.box is not None
    drawing.canvas.text(part, symbols[state], part.box, parts.SYMBOL_FONT, roles.SYMBOL)


def _draw_name_inward(drawing: Drawing, part: Glyph, site: Site, front: Box) -> None:
    """Draw a site's name beside it, toward the middle of the species."""
    if not site.name:
        return
    assert part.box is not None
    name = drawing.names.one_line(site.name)
    outward = part.box.centre - front.centre
    # Where the site is on the species, from -1 to 1 on each axis.
    x = 2 * outward.real / (front.w or 1)
    y = 2 * outward.imag / (front.h or 1)
    room_across = part.box.w / 2 + 1 + text_width(name, NAME_FONT) / 2
    room_down = 10 + 3 * (1 - abs(x))
    _draw_name(drawing, part, name, part.box.centre - complex(x * room_across, y * room_down))


def _draw_name(drawing: Drawing, part: Glyph, name: str, centre: complex) -> None:
    box = Box.around(centre, text_width(name, NAME_FONT), NAME_HEIGHT)
    drawing.canvas.text(part, name, box, NAME_FONT, roles.LABEL)


def _draw_region(
    drawing: Drawing,
    glyph: Glyph,
    figure: Figure,
    region: Site,
    state: str | None,
    identity: Identity,
) -> None:
    canvas = drawing.canvas
    kind = _region_kind(drawing, region, identity)
    edge = parts.top_edge(figure)
    position = region.position or 0
    if kind == MODIFICATION_SITE:
        box = parts.site_box(edge, position)
        style = canvas.style(_site_style, state is not None)
        name_centre = box.centre - SITE_NAME_RISE * 1j
    elif kind in (START_RIGHT, START_LEFT):
        box = parts.region_box(edge, position, region.size or 0, raised=True)
        colour = ACTIVE_START if region.active else BLACK
        style = canvas.style(_start_style, box.size, kind == START_RIGHT, colour)
        name_centre = complex(box.centre.real, box.y - START_NAME_RISE)
    else:
        box = parts.region_box(edge, position, region.size or 0, raised=False)
        style = canvas.style(plain_style, "rectangle")
        name_centre = box.centre
    part = canvas.part(glyph, region.id, style, roles.REGIONS[kind], box)
    if state:
        _draw_symbol(drawing, part, state, identity)
    if region.name:
        _draw_name(drawing, part, drawing.names.one_line(region.name), name_centre)


def _region_kind(drawing: Drawing, region: Site, identity: Identity) -> str:
    if not region.type:
        # This is the default of CellDesigner's specification, section 8.9.1.1.
        return MODIFICATION_SITE
    if region.type in roles.REGIONS:
        return region.type
    instead = "a coding region"
    drawing.findings.add(
        "kind-unknown", identity.species, "species", kind=region.type, instead=instead
    )
    return "CodingRegion"


def _site_style(sheet: StyleSheet, has_state: bool) -> Shape:
    """Return a circle on a stem."""
    side = parts.PART_HEIGHT
    size = complex(side, side)
    circle = Piece("ellipse", Box(0, 0, side, side))
    circle_pen = sheet.pen(BLACK if has_state else UNSET_SITE, 1, WHITE)
    stem = open_line(complex(side / 2, side), complex(side / 2, side / 2 + parts.SITE_RISE))
    return group_of([shape_of(circle, size, circle_pen), shape_of(stem, size, sheet.pen())])


def _start_style(sheet: StyleSheet, size: complex, from_right: bool, colour: str) -> Shape:
    """Return a bent arrow that rises at one end of the region and points to the other."""
    if from_right:
        foot, tip, neck = size.real, 0.0, START_HEAD.real
    else:
        foot, tip, neck = 0.0, size.real, size.real - START_HEAD.real
    half_width = START_HEAD.imag / 2
    head = polygon(complex(tip, 0), complex(neck, -half_width), complex(neck, half_width))
    arm = open_line(complex(foot, size.imag), complex(foot, 0), complex(neck, 0))
    head_shape = shape_of(head, size, sheet.pen(colour, 0, colour))
    arm_shape = shape_of(arm, size, sheet.pen(colour, 1, CLEAR))
    return group_of([head_shape, arm_shape])
