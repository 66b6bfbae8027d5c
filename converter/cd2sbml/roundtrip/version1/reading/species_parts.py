"""Read what sits on a species: residues, regions, states, units of information and tags."""

from dataclasses import dataclass, field

from cd2sbml.celldesigner.diagram.aliases import Alias, Tag
from cd2sbml.celldesigner.diagram.species import Site
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry import parts
from cd2sbml.roundtrip.version1.geometry.border import border_angle, border_distance
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.names import encode_name
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState, ShownAlias
from cd2sbml.roundtrip.version1.reading.sheet import Sheet, owner_tie
from cd2sbml.roundtrip.version1.reading.styles import NO_STYLE
from cd2sbml.sbml.layout.model import Glyph

_SITE_ROLES = (roles.RESIDUE, roles.BINDING_REGION, *roles.REGION_TYPES)
_INFORMATION_PREFIXES = ("mt", "ct", "pc", "N")
# A part this near the border may have been left there by a species that moved along it.
_NEAR_BORDER = 1.5


@dataclass
class ShownSites:
    """The sites that one alias shows, and their states."""

    residues: list[Site] = field(default_factory=list)
    binding_regions: list[Site] = field(default_factory=list)
    regions: list[Site] = field(default_factory=list)
    modifications: list[tuple[str, str]] = field(default_factory=list)
    structural_states: list[tuple[str]] = field(default_factory=list)

    def ids(self) -> list[str]:
        return [site.id for site in (*self.residues, *self.binding_regions, *self.regions)]


def read_alias_parts(sheet: Sheet, glyph: Glyph, alias: Alias) -> None:
    """Read the parts that do not depend on the alias's outline: its halo and its tags."""
    for part in sheet.parts(glyph):
        if part.object_role == roles.ACTIVE:
            alias.activity = "active"
        elif part.object_role == roles.TAG and part.box:
            alias.tags.append(_read_tag(sheet, part, part.box))


def residue_boxes(sheet: Sheet, glyph: Glyph) -> list[Box]:
    residues = (part for part in sheet.parts(glyph) if part.object_role == roles.RESIDUE)
    return [residue.box for residue in residues if residue.box]


def read_sites(state: ReadingState, shown: ShownAlias) -> ShownSites:
    """Return an alias's sites. This also gives it its unit of information and its angles."""
    sites = ShownSites()
    for part in state.sheet.parts(shown.glyph):
        box = part.box
        is_member = part.id in state.by_glyph
        if box is None or is_member:
            continue
        figure = _figure_under(shown.figure, part, box)
        symbol = state.sheet.symbol(part)
        if part.object_role == roles.STRUCTURAL_STATE:
            sites.structural_states.append((encode_name(symbol),))
            shown.alias.state_angle = border_angle(figure, box.centre)
        elif part.object_role == roles.INFORMATION:
            _set_information(shown.alias, symbol, border_angle(figure, box.centre))
        elif part.object_role in _SITE_ROLES:
            site = _add_site(state.sheet, shown, part, box, figure, sites)
            if symbol:
                site_state = state.notation.state_by_symbol.get(symbol, "unknown")
                sites.modifications.append((site.id, site_state))
    return sites


def _read_tag(sheet: Sheet, part: Glyph, box: Box) -> Tag:
    tag = Tag(host=part.id, name=encode_name(sheet.label(part) or ""), bounds=box)
    style = sheet.styles.of(part)
    if style is NO_STYLE:
        return tag
    tag.colour = style.fill or tag.colour
    tag.scheme = style.scheme
    tag.line_width = abs(style.width or 0)
    if style.shapes and style.shapes[0].vertices:
        tip = style.shapes[0].vertices[0]
        tag.direction = parts.tag_direction(box.size, complex(tip.x.at(box.w), tip.y.at(box.h)))
    return tag


def _set_information(alias: Alias, text: str, angle: float) -> None:
    prefix, colon, label = text.partition(":")
    if not colon or prefix not in _INFORMATION_PREFIXES:
        prefix = "free input"
        label = text
    alias.info_state = "open"
    alias.info_prefix = prefix
    alias.info_label = label
    alias.info_angle = -angle


def _figure_under(figure: Figure, part: Glyph, box: Box) -> Figure:
    """Return the species' figure, or its former one if it moved and left the part behind."""
    tie = owner_tie(part)
    if tie is None or tie.box is None or tie.box == figure.box:
        return figure
    former = Figure(figure.shape, tie.box, figure.copies)
    foot = box.centre
    if part.object_role == roles.MODIFICATION_SITE:
        foot += parts.SITE_RISE * 1j
    now = border_distance(figure, foot)
    then = border_distance(former, foot)
    was_left_behind = then < now - 0.01 or then <= now < _NEAR_BORDER
    return former if was_left_behind else figure


def _add_site(
    sheet: Sheet, shown: ShownAlias, part: Glyph, box: Box, figure: Figure, sites: ShownSites
) -> Site:
    site = Site(id=part.id.removeprefix(f"{shown.glyph.id}_"))
    if name := sheet.label(part):
        site.name = encode_name(name)
    if part.object_role == roles.RESIDUE:
        site.angle = border_angle(figure, box.centre)
        site.side = "none"
        sites.residues.append(site)
    elif part.object_role == roles.BINDING_REGION:
        site.id = site.id.removeprefix("region_")
        site.angle = border_angle(figure, box.centre)
        site.size = parts.binding_region_size(figure, box)
        sites.binding_regions.append(site)
    else:
        site.type = roles.REGION_TYPES[part.object_role or ""]
        site.active = False if shown.kind == "GENE" else None
        if part.object_role == roles.MODIFICATION_SITE:
            site.position, site.size = parts.share_of_top_edge(figure, box.centre.real, 0)
        else:
            site.position, site.size = parts.share_of_top_edge(figure, box.x, box.w)
        sites.regions.append(site)
    return site
