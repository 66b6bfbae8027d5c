"""Species and complexes: the body, the halo and the label of each alias."""

from cd2sbml.celldesigner.diagram.aliases import BORDERLESS, Alias
from cd2sbml.celldesigner.scene import COMPLEX, Identity
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import HALO_DISTANCE, Figure, copy_offsets, front_box
from cd2sbml.geometry.lines import offset_polygon
from cd2sbml.geometry.outlines import Piece, octagon, outline
from cd2sbml.geometry.text import LINE_PITCH
from cd2sbml.notation import roles
from cd2sbml.notation.rows import SpeciesRow
from cd2sbml.sbml.layout.model import Glyph, GlyphKind
from cd2sbml.sbml.layout.render import Shape, Style
from cd2sbml.to_layout.context import Drawing, Shown
from cd2sbml.to_layout.species_parts import draw_parts, draw_residues_behind, draw_tags
from cd2sbml.to_layout.stylesheet import (
    BLACK,
    CLEAR,
    WHITE,
    StyleSheet,
    group_of,
    shape_of,
    unseen_style,
)

# Measured: the halo's dashes, a hypothetical species' dashes, the dotted lining of
# a brief complex, and how far above the bottom of a complex its name ends.
HALO_DASHES = (4, 2)
HYPOTHETICAL_DASHES = (6, 3)
LINING_DISTANCE, LINING_DASHES = 4.0, (2, 4)
NAME_LIFT = 3.0


def draw_species(drawing: Drawing) -> None:
    for alias in drawing.scene.members[None]:
        _draw_with_members(drawing, alias, None)


def _draw_with_members(drawing: Drawing, alias: Alias, owner: Shown | None) -> None:
    scene, findings = drawing.scene, drawing.findings
    figure = (drawing.painter or scene).figure(alias)
    shown = owner
    if figure is None:
        findings.add("no-bounds", alias, alias.feature)
    else:
        shown = _draw(drawing, alias, figure, owner)
        drawing.shown.setdefault(alias.id, shown)
    if scene.aliases[alias.id] is not alias:
        findings.add("alias-repeated", alias)
    elif not alias.brief:
        for member in scene.members.get(alias.id, ()):
            _draw_with_members(drawing, member, shown)
    else:
        for hidden in scene.inside(alias):
            findings.add("member-hidden", hidden, complex=findings.names.get(alias.id, alias.id))
            if shown:
                drawing.shown.setdefault(hidden.id, shown)


def _draw(drawing: Drawing, alias: Alias, figure: Figure, owner: Shown | None) -> Shown:
    scene, canvas = drawing.scene, drawing.canvas
    identity, row = scene.identity(alias), scene.row(alias)
    _report(drawing, alias, identity)
    canvas.begin(alias)
    subject = (
        alias.species if alias.species in scene.core_ids else drawing.members.get(alias.species)
    )
    kind: GlyphKind = "speciesGlyph" if subject or owner is None else "generalGlyph"
    variant = _variant(alias, identity, row)
    wanted_id = roles.GLYPH_PREFIX + alias.id
    behind = [_draw_halo(drawing, wanted_id, figure)] if figure.halo else []
    if not drawing.painter:
        behind += draw_residues_behind(drawing, wanted_id, figure, identity)
    style = _body(drawing, alias, figure, identity, variant)
    glyph = canvas.add(
        kind, wanted_id, style, row.role + variant, box=figure.box, subject=subject, sbo=row.sbo
    )
    alias.host = glyph.id
    for part in behind:
        canvas.tie(part, glyph)
    name = drawing.decoded(identity.label, alias, alias.feature)
    if kind == "generalGlyph" and owner:
        canvas.tie(glyph, owner.glyph)
    if drawing.painter:
        drawing.painter.draw_marks(alias, glyph, name)
    else:
        draw_parts(drawing, alias, glyph, figure, identity)
    draw_tags(drawing, alias, glyph, figure)
    if not drawing.painter and row.label != "none" and variant != roles.BORDERLESS:
        canvas.label(
            glyph, name, _label_box(figure, row, variant, name, alias.font_size), alias.font_size
        )
    # A member stands for its complex in the core, even when it is shown as a species.
    stands_alone = owner is None or alias.species in scene.core_ids
    return Shown(figure, glyph, glyph if stands_alone or owner is None else owner.species_glyph)


def _report(drawing: Drawing, alias: Alias, identity: Identity) -> None:
    scene, findings = drawing.scene, drawing.findings
    if alias.species not in scene.identities:
        findings.add("alias-of-nothing", alias, alias.feature, target=alias.species)
    elif not identity.understood:
        stated = (identity.entity and identity.entity.type) or identity.species.species_class
        findings.add(
            "kind-unknown", alias, alias.feature, kind=stated, instead=scene.row(alias).title
        )
    if alias.complex_alias and not scene.parent(alias):
        findings.add("parent-missing", alias, target=alias.complex_alias)


def _variant(alias: Alias, identity: Identity, row: SpeciesRow) -> str:
    if identity.kind == COMPLEX:
        return roles.BRIEF if alias.brief else roles.BORDERLESS if alias.view == BORDERLESS else ""
    return roles.OPEN if row.active_outline and alias.activity == "active" else ""


def _label_box(figure: Figure, row: SpeciesRow, variant: str, name: str, size: float) -> Box:
    front, main = figure.front, figure.outline.pieces[0]
    if row.label == "bottom" and variant != roles.BRIEF:
        height = (name.count("\n") + 1) * size * LINE_PITCH
        return Box(front.x, front.y + front.h - NAME_LIFT - height, front.w, height)
    return main.box.moved(front.corner) if main.kind == "rectangle" else front


def _body(
    drawing: Drawing, alias: Alias, figure: Figure, identity: Identity, variant: str
) -> Style:
    if variant == roles.BORDERLESS:
        return drawing.canvas.sheet.own_style(unseen_style)
    paint = (alias.colour, alias.line_width, alias.scheme)
    if variant == roles.BRIEF and alias.brief_colour and alias.brief_line_width is not None:
        paint = (alias.brief_colour, alias.brief_line_width, alias.brief_scheme)
    form = (identity.kind, figure.shape, figure.box.size, figure.copies)
    return drawing.canvas.sheet.own_style(
        _body_style, *form, *paint, bool(identity.species.hypothetical), variant == roles.BRIEF
    )


def _body_style(
    sheet: StyleSheet,
    kind: str,
    shape: str,
    size: complex,
    copies: int,
    colour: str,
    width: float,
    scheme: str,
    hypothetical: bool,
    brief: bool,
) -> Shape:
    row, box = sheet.notation.species[kind], Box(0, 0, size.real, size.imag)
    dashes = HYPOTHETICAL_DASHES if hypothetical else ()
    pen = sheet.pen(BLACK if row.border else CLEAR, width, colour, dashes, scheme)
    front = front_box(box, copies)
    offsets = copy_offsets(box, copies, sheet.notation.look.most_copies)
    shapes = [
        shape_of(piece, size, pen, at)
        for at in offsets
        for piece in outline(shape, front.w, front.h).pieces
    ]
    if brief:
        lining = octagon(front.grown(-LINING_DISTANCE), 1)
        shapes.append(shape_of(lining, size, sheet.pen(BLACK, 1, CLEAR, LINING_DASHES)))
    return group_of(shapes)


def _draw_halo(drawing: Drawing, owner_id: str, figure: Figure) -> Glyph:
    style = drawing.canvas.style(_halo_style, figure.shape, figure.box.size, figure.copies)
    return drawing.canvas.add(
        "generalGlyph",
        f"{owner_id}_active",
        style,
        roles.ACTIVE,
        box=figure.box.grown(HALO_DISTANCE),
    )


def _halo_style(sheet: StyleSheet, shape: str, size: complex, copies: int) -> Shape:
    """A dashed line around each copy, then a white band inside it that hides the lines behind."""
    box = Box(HALO_DISTANCE, HALO_DISTANCE, size.real, size.imag)
    front, whole = front_box(box, copies), box.grown(HALO_DISTANCE).size
    offsets = copy_offsets(box, copies, sheet.notation.look.most_copies)
    rings = [
        (HALO_DISTANCE, sheet.pen(BLACK, 1, CLEAR, HALO_DASHES)),
        (1.75, sheet.pen(WHITE, 2.5, CLEAR)),
    ]
    return group_of(
        [
            shape_of(_around(shape, front, by), whole, pen, front.corner + at)
            for by, pen in rings
            for at in offsets
        ]
    )


def _around(shape: str, front: Box, by: float) -> Piece:
    rim = outline(shape, front.w, front.h).rim
    if rim.kind != "polygon":
        return rim._replace(box=rim.box.grown(by), radius=rim.radius and rim.radius + by)
    return rim._replace(points=offset_polygon(rim.points, by))
