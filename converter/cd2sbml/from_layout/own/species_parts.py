"""What we drew on a species: residues, regions, states, units of information and tags."""

from cd2sbml.celldesigner.diagram.aliases import Alias, Tag
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, Site
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.paint import argb
from cd2sbml.from_layout.sites import Sites, set_information, state_with_symbol
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_angle, border_distance
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.sheet import owner_reference

_REGION_TYPES = {role: kind for kind, role in roles.REGIONS.items()}
_SITE_ROLES = {roles.RESIDUE, roles.BINDING_REGION, *_REGION_TYPES}
# A part this near to the border of its species lies on that border.
_ON_THE_BORDER = 1.5
_RED = "ff0000ff"


def read_halo_and_tags(reading: LayoutReading, glyph: Glyph, alias: Alias) -> None:
    """Read the parts that do not depend on the outline of the alias."""
    for part in reading.sheet.parts.get(glyph.id, ()):
        if part.object_role == roles.ACTIVE:
            alias.activity = "active"
        elif part.object_role == roles.TAG and part.box:
            alias.tags.append(_read_tag(reading, part, part.box))


def _read_tag(reading: LayoutReading, part: Glyph, box: Box) -> Tag:
    name = reading.names.encode(reading.sheet.label(part) or "")
    tag = Tag(host=part.id, name=name, bounds=box)
    style = reading.sheet.styles.look(part)
    if style is None:
        return tag
    if style.fill:
        tag.colour = argb(style.fill)
    tag.line_width = abs(style.width or 0)
    tag.scheme = "Gradation" if style.gradient else "Color"
    if style.shapes and style.shapes[0].vertices:
        vertex = style.shapes[0].vertices[0]
        point = complex(vertex.x.at(box.w), vertex.y.at(box.h))
        tag.direction = parts.tag_direction(box.size, point)
    return tag


def add_parts_to_outline(reading: LayoutReading, placed: PlacedAlias) -> None:
    """Tell an alias's figure of the residues and the structural state, which stop a line too."""
    for part in reading.sheet.parts.get(placed.glyph.id, ()):
        if part.box and part.object_role == roles.RESIDUE:
            placed.figure.bumps.append(part.box)
        elif part.object_role == roles.STRUCTURAL_STATE:
            placed.figure.state = part.box


def read_sites(reading: LayoutReading, placed: PlacedAlias) -> Sites:
    """Return the sites and states on a glyph, and set its alias's unit of information."""
    sites = Sites()
    alias = placed.alias
    for part in reading.sheet.parts.get(placed.glyph.id, ()):
        box = part.box
        is_member = part.id in reading.placed
        if box is None or is_member:
            continue
        figure = _figure_under(placed.figure, part, box)
        symbol = reading.sheet.symbol(part)
        if part.object_role == roles.STRUCTURAL_STATE:
            sites.structural_states.append((reading.names.encode(symbol),))
            alias.state_angle = border_angle(figure, box.centre)
        elif part.object_role == roles.INFORMATION:
            set_information(alias, symbol)
            alias.info_angle = -border_angle(figure, box.centre)
        elif part.object_role in _SITE_ROLES:
            site = _add_site(reading, placed, part, box, figure, sites)
            if symbol:
                state = state_with_symbol(reading.notation.states, symbol)
                sites.modifications.append((site.id, state or "unknown"))
    return sites


def _figure_under(figure: Figure, part: Glyph, box: Box) -> Figure:
    """Return the outline that a part lies on.

    If the species was moved or resized and the part was left behind, that is its old outline.
    """
    reference = owner_reference(part)
    if reference is None or not reference.box or reference.box == figure.box:
        return figure
    old_figure = Figure(figure.shape, reference.box, figure.copies)
    foot = box.centre
    if part.object_role == roles.REGIONS[MODIFICATION_SITE]:
        foot += parts.SITE_RISE * 1j
    from_old = border_distance(old_figure, foot)
    from_new = border_distance(figure, foot)
    if from_old < from_new - 0.01 or from_old <= from_new < _ON_THE_BORDER:
        return old_figure
    return figure


def _add_site(
    reading: LayoutReading, placed: PlacedAlias, part: Glyph, box: Box, figure: Figure, sites: Sites
) -> Site:
    site = Site(id=_site_id(placed.glyph, part, sites))
    if name := reading.sheet.label(part):
        site.name = reading.names.encode(name)
    if part.object_role == roles.RESIDUE:
        site.angle = border_angle(figure, box.centre)
        site.side = "none"
        sites.residues.append(site)
    elif part.object_role == roles.BINDING_REGION:
        site.id = site.id.removeprefix("region_")
        site.angle, site.size = parts.measure_binding_region(figure, box)
        sites.binding_regions.append(site)
    else:
        site.type = _REGION_TYPES[part.object_role or ""]
        if placed.kind == "GENE":
            site.active = _is_red(reading, part)
        _measure_region(site, figure, box)
        sites.regions.append(site)
    return site


def _site_id(owner: Glyph, part: Glyph, sites: Sites) -> str:
    """Return the id that a part's glyph holds. If the glyphs were renamed, sites are numbered."""
    prefix = f"{owner.id}_"
    if part.id.startswith(prefix):
        return part.id.removeprefix(prefix)
    return f"site{len(sites.ids()) + 1}"


def _is_red(reading: LayoutReading, part: Glyph) -> bool:
    """Tell whether a region is drawn red, as an active transcription start is."""
    style = reading.sheet.styles.look(part)
    return style is not None and style.stroke == _RED


def _measure_region(site: Site, figure: Figure, box: Box) -> None:
    edge = parts.top_edge(figure)
    if site.type == MODIFICATION_SITE:
        site.position = parts.measure_site(edge, box)
        site.size = 0
    else:
        site.position, site.size = parts.measure_region(edge, box)
