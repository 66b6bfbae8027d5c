"""Enter an alias in the Diagram, whichever program drew its glyph."""

from cd2sbml.celldesigner.diagram.aliases import BORDERLESS, BRIEF, Alias
from cd2sbml.celldesigner.scene import COMPLEX, figure_of
from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.from_layout.kinds import Classification
from cd2sbml.from_layout.paint import visible
from cd2sbml.geometry.box import Box
from cd2sbml.notation import roles
from cd2sbml.sbml.layout.model import Glyph

_VIEWS = {roles.BRIEF: BRIEF, roles.BORDERLESS: BORDERLESS}
_USUAL_FONT_SIZE = 12


def new_alias(reading: LayoutReading, glyph: Glyph, box: Box, found: Classification) -> Alias:
    """Return the alias of a glyph, with the usual paint of its class."""
    sheet = reading.sheet
    row = reading.notation.species[found.kind]
    alias = Alias(
        id=reading.alias_id(glyph, alias_stem(found.kind)),
        host=glyph.id,
        species=glyph.subject or "",
        bounds=box,
        font_size=sheet.font_size(sheet.labels(glyph)) or _USUAL_FONT_SIZE,
        view=_VIEWS.get(found.variant, "usual"),
        colour=row.colour,
        line_width=row.line_width,
    )
    if found.variant == roles.OPEN:
        alias.activity = "active"
    return alias


def alias_stem(kind: str) -> str:
    """Return the letters with which CellDesigner begins the id of such an alias."""
    return "csa" if kind == COMPLEX else "sa"


def enter_alias(
    reading: LayoutReading, alias: Alias, glyph: Glyph, kind: str, copies: int, *, own: bool
) -> PlacedAlias:
    """Add an alias to the Diagram, and make it known to the steps that read links."""
    assert alias.bounds is not None
    row = reading.notation.species[kind]
    figure = figure_of(row, alias.bounds, copies, alias.activity == "active", reading.notation)
    placed = PlacedAlias(alias, glyph, figure, kind, own)
    list_of(reading, kind).append(alias)
    reading.placed.setdefault(glyph.id, placed)
    reading.aliases_of[alias.species].append(placed)
    reading.sheet.use(glyph)
    _report_coloured_ink(reading, glyph)
    return placed


def list_of(reading: LayoutReading, kind: str) -> list[Alias]:
    """Return the list of the Diagram that holds the aliases of this class."""
    if kind == COMPLEX:
        return reading.diagram.complex_aliases
    return reading.diagram.aliases


def copy_paint_to_brief_view(alias: Alias) -> None:
    """Give an alias that is shown compact the same paint in both of its views."""
    if alias.brief:
        alias.brief_colour = alias.colour
        alias.brief_line_width = alias.line_width
        alias.brief_scheme = alias.scheme


def _report_coloured_ink(reading: LayoutReading, glyph: Glyph) -> None:
    """Report an outline or a label that is not black, since CellDesigner has no other."""
    inked = {"outline": glyph}
    if labels := reading.sheet.labels(glyph):
        inked["label"] = labels[0]
    for what, part in inked.items():
        style = reading.sheet.styles.look(part)
        colour = visible(style.stroke) if style else None
        if colour and not colour.startswith("000000"):
            reading.findings.add("ink-black", glyph, what=what, colour=colour[:6])
