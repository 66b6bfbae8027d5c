"""Read an alias from each species glyph and each member's glyph."""

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.notation import COMPLEX, SpeciesRow
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.context import ReadingState, ShownAlias
from cd2sbml.roundtrip.version1.reading.kinds import KindMatch, species_kind, species_kind_of_role
from cd2sbml.roundtrip.version1.reading.sheet import owner_tie
from cd2sbml.roundtrip.version1.reading.species_parts import read_alias_parts, residue_boxes
from cd2sbml.roundtrip.version1.reading.styles import NO_STYLE, GlyphStyle, is_visible
from cd2sbml.sbml.layout.model import Glyph

_VIEWS = {roles.BRIEF: "brief", roles.BORDERLESS: "complexnoborder"}
_FONT_SIZE = 12
_MOST_COPIES = 1000


def read_aliases(state: ReadingState) -> None:
    for glyph in state.sheet.glyphs:
        if glyph.kind not in ("speciesGlyph", "generalGlyph"):
            continue
        has_our_role = species_kind_of_role(state, glyph) is not None
        if glyph.kind == "speciesGlyph" and glyph.subject in state.facts.species:
            if glyph.box and (has_our_role or glyph.box.area):
                add_alias(state, glyph, glyph.box)
            else:
                state.sheet.mark_read(glyph)
        elif has_our_role and glyph.box:
            if deleted := glyph.subject or _deleted_owner(state, glyph):
                state.findings.add("glyph-of-nothing", glyph, "species aliases", target=deleted)
                state.sheet.mark_read(glyph)
            else:
                add_alias(state, glyph, glyph.box)


def _deleted_owner(state: ReadingState, member: Glyph) -> str | None:
    """Return the id of the glyph around a member that was deleted or lost its species, if any."""
    glyph = member
    # The number of steps is limited because owners may form a circle.
    for _ in state.sheet.glyphs:
        tie = owner_tie(glyph)
        if tie is None:
            return None
        owner = state.sheet.by_id.get(tie.target or "")
        if owner is None or (owner.subject and owner.subject not in state.facts.species):
            return tie.target
        glyph = owner
    return None


def add_alias(state: ReadingState, glyph: Glyph, box: Box, match: KindMatch | None = None) -> None:
    """Add the alias of a glyph to the Diagram. `match` is its kind, if that is known already."""
    sheet = state.sheet
    species = state.facts.species.get(glyph.subject or "")
    match = match or species_kind(state, glyph, species)
    row = state.notation.species[match.kind]
    if source := match.guessed_from:
        state.findings.add(
            "kind-guessed", species or glyph, "species", kind=row.title, source=source
        )
    alias_id = state.new_alias_id(glyph)
    alias = Alias(
        id=alias_id,
        host=glyph.id,
        species=_species_id(state, glyph, alias_id),
        bounds=box,
        activity="active" if match.variant == roles.OPEN else "inactive",
        font_size=sheet.font_size(sheet.labels(glyph)) or _FONT_SIZE,
        view=_VIEWS.get(match.variant, "usual"),
    )
    style = sheet.styles.of(glyph, species.sbo if species else None)
    _paint(alias, row, style, match.variant)
    _report_ink(state, glyph, style)
    read_alias_parts(sheet, glyph, alias)
    sheet.mark_read(glyph)

    copies = _count_copies(state, glyph, row, style, match.variant)
    has_halo = alias.activity == "active" and state.notation.has_halo and not row.opens
    figure = Figure(row.outline, box, min(max(copies, 1), _MOST_COPIES), has_halo)
    figure.residues = residue_boxes(sheet, glyph)
    _register(state, ShownAlias(alias, glyph, figure, match.kind))


def _species_id(state: ReadingState, glyph: Glyph, alias_id: str) -> str:
    known = glyph.subject or state.text_hint(glyph.id, "species")
    return known or state.ids.new(f"member_{alias_id}")


def _register(state: ReadingState, shown: ShownAlias) -> None:
    implied_list = "complex" if shown.kind == COMPLEX else "species"
    if (state.text_hint(shown.glyph.id, "listed") or implied_list) == "complex":
        state.diagram.complex_aliases.append(shown.alias)
    else:
        state.diagram.aliases.append(shown.alias)
    state.by_glyph.setdefault(shown.glyph.id, shown)
    state.by_species.setdefault(shown.alias.species, []).append(shown)


def _paint(alias: Alias, row: SpeciesRow, style: GlyphStyle, variant: str) -> None:
    if variant == roles.BORDERLESS:
        style = NO_STYLE
    alias.colour = style.fill or row.colour
    alias.scheme = style.scheme if style.fill else "Color"
    alias.line_width = row.line_width if style.width is None else round(abs(style.width), 4)
    if variant == roles.BRIEF:
        alias.brief_colour = alias.colour
        alias.brief_scheme = alias.scheme
        alias.brief_line_width = alias.line_width


def _report_ink(state: ReadingState, glyph: Glyph, style: GlyphStyle) -> None:
    """Report a coloured outline or label. CellDesigner draws both in black."""
    inks = {"outline": style.stroke}
    if labels := state.sheet.labels(glyph):
        inks["label"] = state.sheet.styles.of(labels[0]).stroke
    for what, ink in inks.items():
        if ink and is_visible(ink) and ink[2:] != "000000":
            state.findings.add("ink-black", glyph, what=what, colour=ink[2:])


def _count_copies(
    state: ReadingState, glyph: Glyph, row: SpeciesRow, style: GlyphStyle, variant: str
) -> int:
    """Count a homodimer's copies. A part says `N:n`, or the style draws the outline n times."""
    for part in state.sheet.parts(glyph):
        if part.object_role == roles.DECORATION:
            prefix, _, count = state.sheet.symbol(part).partition(":")
            if prefix == "N" and count.isdecimal():
                return int(count)
    if species_kind_of_role(state, glyph) is None:
        return 1
    shapes = len(style.shapes)
    if variant == roles.BRIEF:
        shapes -= 1  # the mark of the brief view
    return shapes // row.shapes
