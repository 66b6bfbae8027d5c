"""Species and complexes: a glyph for each alias, with its parts and its label."""

from cd2sbml.celldesigner.diagram.aliases import BORDERLESS, Alias
from cd2sbml.celldesigner.scene import COMPLEX, Identity
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.text import LINE_PITCH
from cd2sbml.notation import roles
from cd2sbml.notation.rows import SpeciesRow
from cd2sbml.sbml.layout.model import Glyph, GlyphKind
from cd2sbml.to_layout.bodies import body_style, draw_halo
from cd2sbml.to_layout.context import Drawing, DrawnAlias
from cd2sbml.to_layout.sites import draw_residues_behind, draw_sites
from cd2sbml.to_layout.species_parts import draw_information, draw_states, draw_tag

# Measured: the name of a complex ends this far above its bottom.
NAME_LIFT = 3.0


def draw_species(drawing: Drawing) -> None:
    """Draw every alias that can be seen. A complex lies below its members."""
    for alias in drawing.scene.members[None]:
        _draw_with_members(drawing, alias, None)
    if drawing.painter:
        drawing.painter.draw_units()


def _draw_with_members(drawing: Drawing, alias: Alias, owner: DrawnAlias | None) -> None:
    scene = drawing.scene
    figure = (drawing.painter or scene).figure(alias)
    if figure is None:
        drawing.findings.add("no-bounds", alias, alias.feature)
        drawn = owner
    else:
        drawn = _draw_alias(drawing, alias, figure, owner)
        drawing.drawn_aliases.setdefault(alias.id, drawn)
    if scene.aliases[alias.id] is not alias:
        drawing.findings.add("alias-repeated", alias)
    elif alias.brief:
        _hide_members(drawing, alias, drawn)
    else:
        for member in scene.members.get(alias.id, ()):
            _draw_with_members(drawing, member, drawn)


def _hide_members(drawing: Drawing, alias: Alias, drawn: DrawnAlias | None) -> None:
    """Report the members of a complex in brief view. Links to them end on the complex."""
    name = drawing.findings.names.get(alias.id, alias.id)
    for member in drawing.scene.inside(alias):
        drawing.findings.add("member-hidden", member, complex=name)
        if drawn:
            drawing.drawn_aliases.setdefault(member.id, drawn)


def _draw_alias(
    drawing: Drawing, alias: Alias, figure: Figure, owner: DrawnAlias | None
) -> DrawnAlias:
    canvas = drawing.canvas
    identity = drawing.scene.identity(alias)
    row = drawing.scene.notation.species[identity.kind]
    variant = _variant(alias, identity, row)
    _report_faults(drawing, alias, identity, row)
    canvas.begin(alias)

    wanted_id = roles.GLYPH_PREFIX + alias.id
    parts_behind = _draw_parts_behind(drawing, wanted_id, figure)
    in_core = alias.species in drawing.scene.core_ids
    subject = alias.species if in_core else drawing.members.get(alias.species)
    kind: GlyphKind = "generalGlyph" if owner and not subject else "speciesGlyph"
    style = body_style(canvas.sheet, alias, figure, identity, variant)
    glyph = canvas.add(kind, wanted_id, style, row.role + variant, figure.box, subject, row.sbo)
    alias.host = glyph.id
    for part in parts_behind:
        canvas.tie(part, glyph)
    if owner and kind == "generalGlyph":
        canvas.tie(glyph, owner.glyph)

    name = drawing.decoded(identity.label, alias, alias.feature)
    if drawing.painter:
        drawing.painter.draw_marks(alias, glyph, name)
    else:
        draw_sites(drawing, glyph, figure, identity)
        draw_states(drawing, alias, glyph, figure, identity)
        draw_information(drawing, alias, glyph, figure, row)
        if row.label != "none" and variant != roles.BORDERLESS:
            box = _label_box(figure, row, variant, name, alias.font_size)
            canvas.label(glyph, name, box, alias.font_size)
    for tag in alias.tags:
        draw_tag(drawing, alias, glyph, figure, tag)

    # In the core, a member's reactions are those of its complex, even if it is shown as a species.
    species_glyph = owner.species_glyph if owner and not in_core else glyph
    return DrawnAlias(figure, glyph, species_glyph)


def _draw_parts_behind(drawing: Drawing, owner_id: str, figure: Figure) -> list[Glyph]:
    parts = []
    if figure.halo:
        parts.append(draw_halo(drawing.canvas, owner_id, figure))
    if figure.copies > 1 and not drawing.painter:
        parts += draw_residues_behind(drawing, owner_id, figure)
    return parts


def _report_faults(drawing: Drawing, alias: Alias, identity: Identity, row: SpeciesRow) -> None:
    scene = drawing.scene
    findings = drawing.findings
    if alias.species not in scene.identities:
        findings.add("alias-of-nothing", alias, alias.feature, target=alias.species)
    elif not identity.understood:
        stated = identity.entity.type if identity.entity else identity.species.species_class
        findings.add("kind-unknown", alias, alias.feature, kind=stated, instead=row.title)
    if alias.complex_alias and not scene.parent(alias):
        findings.add("parent-missing", alias, target=alias.complex_alias)


def _variant(alias: Alias, identity: Identity, row: SpeciesRow) -> str:
    """Return what is appended to the glyph's role, or '' for the usual form of a species."""
    if identity.kind == COMPLEX:
        if alias.brief:
            return roles.BRIEF
        if alias.view == BORDERLESS:
            return roles.BORDERLESS
    elif row.active_outline and alias.activity == "active":
        return roles.OPEN
    return ""


def _label_box(figure: Figure, row: SpeciesRow, variant: str, name: str, size: float) -> Box:
    front = figure.front
    if row.label == "bottom" and variant != roles.BRIEF:
        height = (name.count("\n") + 1) * size * LINE_PITCH
        return Box(front.x, front.y + front.h - NAME_LIFT - height, front.w, height)
    pieces = figure.outline.pieces
    if len(pieces) > 1 and pieces[0].kind == "rectangle":
        # The name of an ion channel is in its larger part.
        return pieces[0].box.moved(front.corner)
    return front
