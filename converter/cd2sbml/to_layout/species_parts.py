"""What sits on a species: residues, regions, states, units of information and tags."""

import math

from cd2sbml.celldesigner.diagram.aliases import TOP, Alias, Tag
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, START_LEFT, START_RIGHT, Site
from cd2sbml.celldesigner.scene import Identity
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_point
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure, copy_offsets
from cd2sbml.geometry.outlines import Piece, polygon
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
    plain_style,
    shape_of,
)

# Measured: font sizes, the least widths of a state and of a unit of information, and the grey
# of a modification site that has no state.
SYMBOL_FONT, NAME_FONT, INFO_FONT = 9, 10, 12
STATE_WIDTH, STATE_PADDING, INFO_WIDTH = 50.0, 21.0, 70.0
UNSET_SITE = "ffc0c0c0"
FREE_INPUT = "free input"


def draw_parts(
    drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure, identity: Identity
) -> None:
    species, entity = identity.species, identity.entity
    if entity or species.modifications:
        _draw_sites(drawing, glyph, figure, identity)
    if states := ", ".join(state for (state,) in species.structural_states if state):
        angle = TOP if alias.state_angle is None else alias.state_angle
        _draw_state(
            drawing,
            glyph,
            figure,
            angle,
            drawing.names.one_line(states),
            roles.STRUCTURAL_STATE,
        )
    if alias.activity == "active" and not drawing.scene.notation.look.halo:
        _draw_state(drawing, glyph, figure, -TOP, "active", roles.ACTIVE)
    _draw_information(drawing, alias, glyph, figure)


def draw_tags(drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure) -> None:
    for tag in alias.tags:
        _draw_tag(drawing, alias, glyph, figure, tag)


def draw_residues_behind(
    drawing: Drawing, owner_id: str, figure: Figure, identity: Identity
) -> list[Glyph]:
    """The hind copies of a homodimer show their residues too."""
    glyphs = []
    if figure.copies > 1 and identity.entity:
        canvas, most = drawing.canvas, drawing.scene.notation.look.most_copies
        for at in copy_offsets(figure.box, figure.copies, most)[:-1]:
            for residue in identity.entity.residues:
                box = parts.residue_box(figure, residue.angle or 0).moved(at)
                style = canvas.style(plain_style, "ellipse")
                wanted_id = f"{owner_id}_behind"
                glyphs.append(
                    canvas.add("generalGlyph", wanted_id, style, roles.DECORATION, box=box)
                )
    return glyphs


def _draw_sites(drawing: Drawing, glyph: Glyph, figure: Figure, identity: Identity) -> None:
    canvas, entity, front = drawing.canvas, identity.entity, figure.front
    states = dict(identity.species.modifications)
    for region in entity.binding_regions if entity else ():
        box = parts.binding_region_box(
            figure, region.angle or 0, 0.1 if region.size is None else region.size
        )
        part = canvas.part(
            glyph,
            f"region_{region.id}",
            canvas.style(plain_style, "rectangle"),
            roles.BINDING_REGION,
            box,
        )
        _name_inward(drawing, part, region, box, front)
        if parts.on_a_side(front, box.centre):
            drawing.findings.add("region-on-side", identity.species)
    for residue in entity.residues if entity else ():
        box = parts.residue_box(figure, residue.angle or 0)
        part = canvas.part(
            glyph, residue.id, canvas.style(plain_style, "ellipse"), roles.RESIDUE, box
        )
        _draw_symbol(drawing, part, box, states.pop(residue.id, "empty"), identity)
        _name_inward(drawing, part, residue, box, front)
    for region in entity.regions if entity else ():
        _draw_region(
            drawing, glyph, parts.top_edge(figure), region, states.pop(region.id, None), identity
        )
    for residue_id, state in states.items():
        drawing.findings.add("residue-missing", identity.species, residue=residue_id, state=state)


def _draw_symbol(drawing: Drawing, part: Glyph, box: Box, state: str, identity: Identity) -> None:
    symbols = drawing.scene.notation.states
    if state not in symbols:
        drawing.findings.add(
            "kind-unknown", identity.species, "species", kind=state, instead="the unknown state"
        )
    drawing.canvas.text(
        part, symbols.get(state, symbols["unknown"]), box, SYMBOL_FONT, roles.SYMBOL
    )


def _name_inward(drawing: Drawing, part: Glyph, site: Site, box: Box, front: Box) -> None:
    if site.name:
        name = drawing.names.one_line(site.name)
        width, outward = text_width(name, NAME_FONT), box.centre - front.centre
        x, y = 2 * outward.real / (front.w or 1), 2 * outward.imag / (front.h or 1)
        step = complex(x * (box.w / 2 + 1 + width / 2), y * (10 + 3 * (1 - abs(x))))
        drawing.canvas.text(
            part, name, Box.around(box.centre - step, width, 12), NAME_FONT, roles.LABEL
        )


def _draw_region(
    drawing: Drawing, glyph: Glyph, edge: Box, region: Site, state: str | None, identity: Identity
) -> None:
    canvas, position = drawing.canvas, region.position or 0
    if region.type not in roles.REGIONS:
        drawing.findings.add(
            "kind-unknown", identity.species, "species", kind=region.type, instead="a coding region"
        )
    role = roles.REGIONS.get(region.type or "", roles.REGIONS["CodingRegion"])
    starts = region.type in (START_RIGHT, START_LEFT)
    box = parts.region_box(edge, position, region.size or 0, starts)
    style = canvas.style(plain_style, "rectangle")
    if region.type == MODIFICATION_SITE:
        box, style = parts.site_box(edge, position), canvas.style(_site_style, state is not None)
    elif starts:
        style = canvas.style(_start_style, box.size, region.type == START_RIGHT)
    part = canvas.part(glyph, region.id, style, role, box)
    if state:
        _draw_symbol(drawing, part, box, state, identity)
    if region.name:
        name, above = (
            drawing.names.one_line(region.name),
            starts or region.type == MODIFICATION_SITE,
        )
        centre = box.centre + (-14j if above else 13j)
        canvas.text(
            part, name, Box.around(centre, text_width(name, NAME_FONT), 12), NAME_FONT, roles.LABEL
        )


def _site_style(sheet: StyleSheet, has_state: bool) -> Shape:
    side = parts.PART_HEIGHT
    size, stem = (
        complex(side, side),
        polygon(complex(side / 2, side), complex(side / 2, side / 2 + parts.SITE_RISE)),
    )
    circle = shape_of(
        Piece("ellipse", Box(0, 0, side, side)),
        size,
        sheet.pen(BLACK if has_state else UNSET_SITE, 1, WHITE),
    )
    return group_of([circle, shape_of(stem, size, sheet.pen())])


def _start_style(sheet: StyleSheet, size: complex, from_right: bool) -> Shape:
    """A bent arrow that rises at one end of the region and points to the other."""
    foot, tip = (size.real, 0) if from_right else (0, size.real)
    back = tip + (8 if from_right else -8)
    head = polygon(complex(tip, 0), complex(back, -5), complex(back, 5))
    arm = polygon(complex(foot, size.imag), complex(foot, 0), complex(back, 0), complex(foot, 0))
    return group_of(
        [
            shape_of(head, size, sheet.pen(BLACK, 0, BLACK)),
            shape_of(arm, size, sheet.pen(BLACK, 1, CLEAR)),
        ]
    )


def _draw_state(
    drawing: Drawing, glyph: Glyph, figure: Figure, angle: float, text: str, role: str
) -> None:
    canvas = drawing.canvas
    needed = text_width(text, SYMBOL_FONT)
    width = min(max(STATE_WIDTH, needed + STATE_PADDING), max(figure.front.w, needed + 8))
    box = Box.around(border_point(figure, angle), width, parts.PART_HEIGHT)
    part = canvas.part(glyph, "state", canvas.style(plain_style, "ellipse"), role, box)
    canvas.text(part, text, box, SYMBOL_FONT, roles.SYMBOL)


def _draw_information(drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure) -> None:
    canvas, look = drawing.canvas, drawing.scene.notation.look
    own = ""
    if alias.info_state == "open":
        prefix = "" if alias.info_prefix == FREE_INPUT else alias.info_prefix
        own = drawing.names.one_line(":".join(filter(None, (prefix, alias.info_label))))
        # Unlike a residue's, this angle turns clockwise.
        box = Box.around(
            border_point(figure, -alias.info_angle),
            max(INFO_WIDTH, text_width(own, INFO_FONT) + 8),
            parts.PART_HEIGHT,
        )
        part = canvas.part(
            glyph, "info", canvas.style(plain_style, "rectangle"), roles.INFORMATION, box
        )
        canvas.text(part, own, box, INFO_FONT, roles.SYMBOL)
    counted = figure.copies > (1 if look.cardinality else look.most_copies)
    implied = [drawing.scene.row(alias).info, f"N:{figure.copies}" if counted else ""]
    for number, text in enumerate(text for text in implied if text and text != own):
        centre = border_point(figure, TOP + math.pi * (number + bool(own)))
        box = Box.around(centre, text_width(text, SYMBOL_FONT) + 8, 12)
        part = canvas.part(
            glyph, "kind", canvas.style(plain_style, "rectangle"), roles.DECORATION, box
        )
        canvas.text(part, text, box, SYMBOL_FONT, roles.SYMBOL)


def _draw_tag(drawing: Drawing, alias: Alias, glyph: Glyph, figure: Figure, tag: Tag) -> None:
    if tag.bounds is None:
        drawing.findings.add("no-bounds", alias, tag.feature)
        return
    canvas, box = drawing.canvas, tag.bounds
    point = box.corner + parts.tag_corners(box.size, tag.direction)[0]
    line = canvas.line(f"{glyph.id}_tag_line", [point, figure.cut(point)], roles.DECORATION)
    canvas.tie(line, glyph)
    style = canvas.style(_tag_style, tag.direction, tag.colour, tag.line_width, tag.scheme)
    part = canvas.part(glyph, "tag", style, roles.TAG, box)
    canvas.lines(part, drawing.names.decode(tag.name).split("\n"), box.grown(-2), 11)
    tag.host = part.id


def _tag_style(sheet: StyleSheet, direction: str, colour: str, width: float, scheme: str) -> Shape:
    pen = sheet.pen(BLACK, width, colour, (), scheme)
    return group_of([shape_of(polygon(*parts.tag_corners(1 + 1j, direction)), 1 + 1j, pen)])
