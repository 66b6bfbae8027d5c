"""The residues, regions and states that MINERVA and Newt state beside a species."""

import math

from cd2sbml.celldesigner.diagram.aliases import TOP
from cd2sbml.celldesigner.diagram.species import MODIFICATION_SITE, Site
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.foreign.terms import is_multimer, terms_of
from cd2sbml.from_layout.sites import FREE_INFORMATION, Sites, set_information, state_with_symbol
from cd2sbml.geometry import parts
from cd2sbml.geometry.border import border_angle
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.core.facts import Badge, Features, Part
from cd2sbml.sbml.layout.model import Glyph

_POSITIONS = ("inside", "transmembrane", "innerSurface", "outerSurface", "insideOfMembrane")
_NO_FEATURES = Features()
# Residues that have no place of their own are set this far apart, in radians.
_RESIDUE_STEP = math.pi / 4


def _features(reading: LayoutReading, species: str | None) -> Features:
    return reading.facts.features.get(species or "", _NO_FEATURES)


def is_active(reading: LayoutReading, glyph: Glyph) -> bool:
    return _features(reading, glyph.subject).value("activity") == "true"


def is_hypothetical(reading: LayoutReading, glyph: Glyph) -> bool:
    return _features(reading, glyph.subject).value("hypothetical") == "true"


def stated_position(reading: LayoutReading, species: str) -> str:
    """Return where a species lies in relation to the membrane of its compartment."""
    position = _features(reading, species).value("position_to_compartment")
    return position if position in _POSITIONS else "inside"


def count_copies(reading: LayoutReading, glyph: Glyph, species: Part) -> int:
    """Return the size of a homodimer. A multimer whose size is not stated has two copies."""
    stated = _features(reading, species.id).value("dimer")
    if stated.isdecimal():
        return int(stated)
    if "multimer" in (glyph.object_role or "") or any(
        map(is_multimer, terms_of(glyph, species.sbo))
    ):
        return 2
    return 1


def read_sites(reading: LayoutReading, placed: PlacedAlias) -> Sites:
    """Return the sites and states of an alias's species, and set its unit of information."""
    sites = Sites()
    features = _features(reading, placed.glyph.subject)
    if features is _NO_FEATURES:
        return sites
    _read_minerva_states(reading, placed, features, sites)
    _read_minerva_residues(reading, placed, features, sites)
    for badge in features.badges:
        _read_newt_badge(reading, placed, badge, sites)
    return sites


def _read_minerva_states(
    reading: LayoutReading, placed: PlacedAlias, features: Features, sites: Sites
) -> None:
    alias = placed.alias
    if state := features.value("structural_state"):
        sites.structural_states.append((reading.names.encode(state),))
        alias.state_angle = TOP
    prefix = features.value("state_prefix")
    label = features.value("state_suffix")
    if prefix or label:
        alias.info_state = "open"
        alias.info_prefix = prefix or FREE_INFORMATION
        alias.info_label = label


def _read_minerva_residues(
    reading: LayoutReading, placed: PlacedAlias, features: Features, sites: Sites
) -> None:
    """MINERVA lists the residues of a species, and draws each as a general glyph in that order."""
    if reading.notation.species[placed.kind].entity is None:
        return
    drawn = iter(reading.sheet.parts.get(placed.glyph.id, ()))
    for number, (state, name) in enumerate(features.residues, 1):
        centre = None
        if part := next(drawn, None):
            reading.sheet.use(part)
            centre = part.box.centre if part.box else None
        share = number / (len(features.residues) + 1)
        _add_residue(reading, placed, sites, name, state, centre, share)


def _add_residue(
    reading: LayoutReading,
    placed: PlacedAlias,
    sites: Sites,
    name: str,
    state: str | None,
    centre: complex | None,
    share: float = 0.5,
) -> None:
    """Add a residue, or a site of a gene or an RNA. Without `centre`, it lies `share` along it."""
    site = Site(name=reading.names.encode(name) or None)
    if reading.notation.species[placed.kind].entity == "protein":
        sites.residues.append(site)
        site.id = f"rs{len(sites.residues)}"
        site.side = "none"
        site.angle = len(sites.residues) * _RESIDUE_STEP
        if centre is not None:
            site.angle = border_angle(placed.figure, centre)
    else:
        sites.regions.append(site)
        site.id = f"tr{len(sites.regions)}"
        site.type = MODIFICATION_SITE
        site.size = 0
        site.position = share if centre is None else _share_of_width(placed, centre.real)
    if state in reading.notation.states:
        sites.modifications.append((site.id, state))


def _share_of_width(placed: PlacedAlias, x: float) -> float:
    edge = parts.top_edge(placed.figure)
    return min(max((x - edge.x) / edge.w, 0), 1)


def _read_newt_badge(
    reading: LayoutReading, placed: PlacedAlias, badge: Badge, sites: Sites
) -> None:
    """Read one of the small boxes that Newt sets on the border of a species."""
    alias = placed.alias
    entity = reading.notation.species[placed.kind].entity
    box = Box.around(placed.figure.box.corner, parts.PART_HEIGHT, parts.PART_HEIGHT)
    if badge.box is not None:
        box = badge.box.moved(-reading.sheet.shift)
    if badge.kind == "residue" and entity is not None:
        name, state = _name_and_state(reading, badge.text)
        _add_residue(reading, placed, sites, name, state, box.centre)
    elif badge.kind == "region" and entity is not None:
        _add_region(reading, placed, sites, badge.text, box)
    elif badge.kind == "information" and alias.info_state != "open":
        set_information(alias, badge.text)
        alias.info_angle = -border_angle(placed.figure, box.centre)
    elif badge.text and not sites.structural_states:
        # The one other text that CellDesigner shows on any species.
        sites.structural_states.append((reading.names.encode(badge.text),))
        alias.state_angle = border_angle(placed.figure, box.centre)
    else:
        reading.findings.add("badge-dropped", placed.glyph, text=badge.text)


def _name_and_state(reading: LayoutReading, text: str) -> tuple[str, str | None]:
    """Split a residue's text, which is a state's symbol, a name, or both as in `P@S15`."""
    symbol, _, name = text.partition("@")
    state = state_with_symbol(reading.notation.states, symbol) if symbol else None
    if symbol and state is None:
        return text, None
    return name, state


def _add_region(
    reading: LayoutReading, placed: PlacedAlias, sites: Sites, name: str, box: Box
) -> None:
    site = Site(name=reading.names.encode(name) or None)
    if reading.notation.species[placed.kind].entity == "protein":
        sites.binding_regions.append(site)
        site.id = f"bd{len(sites.binding_regions)}"
        site.angle, site.size = parts.measure_binding_region(placed.figure, box)
    else:
        sites.regions.append(site)
        site.id = f"tr{len(sites.regions)}"
        site.type = "RegulatoryRegion" if placed.kind == "GENE" else "proteinBindingDomain"
        site.position = _share_of_width(placed, box.x)
        site.size = _share_of_width(placed, box.x + box.w) - site.position
