"""Aliases: each species glyph and member glyph, with its paint and its parents."""

from typing import Any

from cd2sbml.celldesigner.diagram.aliases import BORDERLESS, BRIEF, Alias
from cd2sbml.celldesigner.scene import COMPLEX
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.geometry.grid import Grid
from cd2sbml.roundtrip.version1.geometry.outlines import outline
from cd2sbml.roundtrip.version1.notation import Notation, SpeciesRow
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import Placed, Reading, argb
from cd2sbml.roundtrip.version1.reading.kinds import Found, own_species_role, species_kind
from cd2sbml.roundtrip.version1.reading.sheet import owner_reference
from cd2sbml.roundtrip.version1.reading.species_parts import read_alias_parts, residue_boxes
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.styles import ResolvedStyle

_DIGITS = 4


def read_aliases(reading: Reading) -> None:
    sheet, facts = reading.sheet, reading.facts
    for glyph in sheet.glyphs:
        if glyph.kind == "speciesGlyph" or (glyph.kind == "generalGlyph" and sheet.ours):
            is_ours = sheet.ours and own_species_role(reading, glyph.object_role)
            if glyph.subject in facts.species and glyph.kind == "speciesGlyph":
                if glyph.box and (is_ours or glyph.box.area):
                    add_alias(reading, glyph, glyph.box)
                else:
                    sheet.use(glyph)
            elif is_ours and glyph.box:
                _add_member(reading, glyph, glyph.box)
    _find_complexes(reading)


def _add_member(reading: Reading, glyph: Glyph, box: Box) -> None:
    """What is left of a deleted species or complex is not brought back."""
    gone = glyph.subject
    owner = glyph
    for _ in reading.sheet.glyphs:
        if gone or not (reference := owner_reference(owner)):
            break
        found = reading.sheet.by_id.get(reference.target or "")
        if found is None or (found.subject and found.subject not in reading.facts.species):
            gone = reference.target
        owner = found or owner
    if gone:
        reading.findings.add("glyph-of-nothing", glyph, "species aliases", target=gone)
        reading.sheet.use(glyph)
    else:
        add_alias(reading, glyph, box)


def add_alias(reading: Reading, glyph: Glyph, box: Box, found: Found | None = None) -> Placed:
    sheet, species = reading.sheet, reading.facts.species.get(glyph.subject or "")
    if found is None:
        found = species_kind(reading, glyph, species)
        if not sheet.ours and reading.aliases_of.get(glyph.subject or ""):
            found = Found(reading.aliases_of[glyph.subject or ""][0].kind)
    row = reading.notation.species[found.kind]
    if found.guessed_from:
        reading.findings.add(
            "kind-guessed", species or glyph, "species", kind=row.title, source=found.guessed_from
        )
    alias_id = reading.alias_id(glyph, "csa" if found.kind == COMPLEX else "sa")
    look = sheet.styles.look(glyph, species.sbo if species else None)
    alias = Alias(
        id=alias_id,
        host=glyph.id,
        species=glyph.subject
        or reading.text_hint(glyph.id, "species")
        or reading.ids.new(f"member_{alias_id}"),
        bounds=box,
        activity="active" if found.variant == roles.OPEN else "inactive",
        font_size=sheet.font_size(sheet.labels(glyph)) or 12,
        view={roles.BRIEF: BRIEF, roles.BORDERLESS: BORDERLESS}.get(found.variant, "usual"),
        **_paint(
            reading,
            row,
            None if found.variant == roles.BORDERLESS else look,
            found.variant == roles.BRIEF,
        ),
    )
    sheet.use(glyph)
    _report_ink(reading, glyph, look)
    read_alias_parts(reading, glyph, alias)
    copies = _copies(reading, glyph, row, look, found.variant)
    placed = Placed(
        alias,
        glyph,
        figure_of(row, box, copies, alias.activity == "active", reading.notation),
        found.kind,
    )
    placed.figure.bumps = residue_boxes(reading, placed)
    listed = reading.text_hint(glyph.id, "listed") or (
        "complex" if found.kind == COMPLEX else "species"
    )
    (reading.diagram.complex_aliases if listed == "complex" else reading.diagram.aliases).append(
        alias
    )
    reading.placed.setdefault(glyph.id, placed)
    reading.aliases_of[alias.species].append(placed)
    return placed


def _paint(
    reading: Reading, row: SpeciesRow, look: ResolvedStyle | None, brief: bool
) -> dict[str, Any]:
    colour, width, scheme = row.colour, row.line_width, "Color"
    if look and look.fill:
        colour = argb(look.fill) if reading.sheet.ours else _opaque(look.fill)
        scheme = "Gradation" if look.gradient else "Color"
    if look and look.width is not None and (look.width or reading.sheet.ours):
        width = round(abs(look.width), _DIGITS)
    paint: dict[str, Any] = {"colour": colour, "line_width": width, "scheme": scheme}
    return paint | {f"brief_{key}": value for key, value in paint.items() if brief}


def _report_ink(reading: Reading, glyph: Glyph, look: ResolvedStyle | None) -> None:
    label = next((reading.sheet.styles.look(text) for text in reading.sheet.labels(glyph)), None)
    for what, inked in (("outline", look), ("label", label)):
        if inked and inked.stroke and inked.stroke[:6] != "000000" and inked.stroke[6:] != "00":
            reading.findings.add("ink-black", glyph, what=what, colour=inked.stroke[:6])


def _opaque(fill: str) -> str:
    """CellDesigner's colour chooser has no transparency, so this is the fill over white."""
    *channels, alpha = bytes.fromhex(fill)
    return "ff" + bytes(round(255 - (255 - value) * alpha / 255) for value in channels).hex()


def _copies(
    reading: Reading, glyph: Glyph, row: SpeciesRow, look: ResolvedStyle | None, variant: str
) -> int:
    """A homodimer's style draws the outline once for each copy, or says N:n."""
    if not reading.sheet.ours:
        features = reading.facts.features.get(glyph.subject or "")
        stated = dict(features.values).get("dimer", "") if features else ""
        return (
            int(stated)
            if stated.isdecimal()
            else 2
            if "multimer" in (glyph.object_role or "")
            else 1
        )
    for part in reading.sheet.parts.get(glyph.id, ()):
        text = reading.sheet.symbol(part) if part.object_role == roles.DECORATION else ""
        if text.startswith("N:") and text[2:].isdecimal():
            return int(text[2:])
    if look is None or not own_species_role(reading, glyph.object_role):
        return 1
    drawn = len(look.shapes) - (variant == roles.BRIEF)
    return max(drawn // len(outline(row.outline, 80, 40).pieces), 1)


def _find_complexes(reading: Reading) -> None:
    complexes: Grid[Placed] = Grid()
    for placed in reading.placed.values():
        if placed.kind == COMPLEX:
            complexes.add(placed.figure.box, placed)
    for placed in reading.placed.values():
        parent = None
        if reference := owner_reference(placed.glyph):
            parent = reading.placed.get(reference.target or "")
        elif is_member(reading, placed.alias.species):
            before = reading.placed.get(reading.text_hint(placed.glyph.id, "within") or "")
            parent = before or _complex_around(reading, placed, complexes)
        if parent and not _contains(placed, parent):
            placed.alias.complex_alias = parent.alias.id
            parent.members.append(placed)


def _contains(outer: Placed, inner: Placed) -> bool:
    return outer is inner or any(_contains(member, inner) for member in outer.members)


def is_member(reading: Reading, species_id: str) -> bool:
    """Whether a species of the core may be only a member of a complex: nothing depends on it."""
    species = reading.facts.species.get(species_id)
    if species is None or species_id in reading.facts.in_use:
        return False
    if reading.hints:
        return bool(reading.hint(species_id, "member"))
    return species.boundary or not reading.sheet.ours


def _complex_around(reading: Reading, placed: Placed, complexes: Grid[Placed]) -> Placed | None:
    box = placed.figure.box
    features = reading.facts.features.get(placed.alias.species)
    if features and features.complex and (stated := reading.aliases_of.get(features.complex)):
        return min(stated, key=lambda other: abs(other.figure.centre - box.centre))
    around = [
        other
        for area, other in complexes.near(box)
        if area.holds(box.centre) and other.alias.species != placed.alias.species
        if (
            other.glyph.z < placed.glyph.z
            if reading.sheet.ours
            else area.area > box.area and area.grown(2).encloses(box)
        )
    ]
    return min(around, key=lambda other: other.figure.box.area, default=None)


def find_compartments(reading: Reading) -> None:
    """A free alias is in the alias of its species' compartment that holds it, or else the first."""
    by_compartment: dict[str, list[tuple[Box | None, str]]] = {}
    for area in reading.diagram.compartment_aliases:
        by_compartment.setdefault(area.compartment, []).append((area.bounds, area.id))
    for alias in reading.diagram.all_aliases():
        species = reading.facts.species.get(alias.species)
        areas = (
            by_compartment.get(species.compartment or "")
            if species and not alias.complex_alias
            else None
        )
        if areas and alias.bounds:
            centre = alias.bounds.centre
            alias.compartment_alias = next(
                (key for box, key in areas if box and box.holds(centre)), areas[0][1]
            )


def figure_of(
    row: SpeciesRow, bounds: Box, copies: int, active: bool, notation: Notation
) -> Figure:
    opens = active and row.active_outline
    halo = active and notation.halo and not opens
    return Figure(opens or row.outline, bounds, min(max(copies, 1), 1000), halo)
