"""Read compartments and their aliases."""

from collections import defaultdict

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.celldesigner.diagram.species import Compartment
from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.text import text_width
from cd2sbml.roundtrip.version1.reading.context import ReadingState
from cd2sbml.roundtrip.version1.reading.naming import settle_name
from cd2sbml.roundtrip.version1.reading.styles import GlyphStyle
from cd2sbml.sbml.core.facts import Part
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

# The name of a compartment is in the middle of a box this high, whose corner is its namePoint.
_NAME_HEIGHT = 25.0
_FONT_SIZE = 12
# The border of a compartment that another program added.
_FOREIGN_THICKNESS = 4
_FOREIGN_WIDTH = 2
_WIDEST_FOREIGN = 6


def read_compartments(state: ReadingState) -> None:
    labels: defaultdict[str | None, list[str]] = defaultdict(list)
    for glyph in state.sheet.glyphs:
        if glyph.kind != "compartmentGlyph" or glyph.box is None:
            continue
        state.sheet.mark_read(glyph)
        subject = glyph.subject
        if subject and subject not in state.facts.compartments:
            state.findings.add("glyph-of-nothing", glyph, "compartment aliases", target=subject)
            continue
        state.diagram.compartment_aliases.append(_read_alias(state, glyph, glyph.box))
        if label := state.sheet.label(glyph):
            labels[subject].append(label)
    for part in state.facts.compartments.values():
        state.diagram.compartments.append(_read_compartment(state, part, labels[part.id]))


def put_in_compartments(state: ReadingState) -> None:
    """Put each free alias in the alias of its compartment that holds it, or else in the first."""
    by_compartment: defaultdict[str, list[CompartmentAlias]] = defaultdict(list)
    for area in state.diagram.compartment_aliases:
        by_compartment[area.compartment].append(area)
    for alias in state.diagram.all_aliases():
        species = state.facts.species.get(alias.species)
        if species is None or alias.complex_alias or alias.bounds is None:
            continue
        if areas := by_compartment[species.compartment or ""]:
            centre = alias.bounds.centre
            holding = (area for area in areas if area.bounds and area.bounds.holds(centre))
            alias.compartment_alias = next(holding, areas[0]).id


def _read_compartment(state: ReadingState, part: Part, labels: list[str]) -> Compartment:
    settled = settle_name(state, part, labels, part.id)
    compartment = Compartment(
        id=part.id, host=part.id, line=part.line, name=settled.name, label=settled.label
    )
    if part.id == DEFAULT_COMPARTMENT and not labels:
        compartment.label = None
        if not part.name:
            compartment.name = None
    return compartment


def _read_alias(state: ReadingState, glyph: Glyph, box: Box) -> CompartmentAlias:
    alias = CompartmentAlias(
        id=state.new_alias_id(glyph), host=glyph.id, compartment=glyph.subject or ""
    )
    style = state.sheet.styles.of(glyph)
    alias.colour = style.stroke or style.fill or alias.colour
    label = next(iter(state.sheet.labels(glyph)), None)
    own_shape = state.notation.find_compartment.by_role.get(glyph.object_role)
    if own_shape:
        alias.shape = own_shape
        _read_own_border(alias, style)
    else:
        alias.shape = "OVAL" if style.is_oval else "SQUARE"
        alias.thickness = _FOREIGN_THICKNESS
        alias.outer_width = min(abs(style.width or _FOREIGN_WIDTH), _WIDEST_FOREIGN)
    if sides := state.notation.compartments[alias.shape].sides:
        alias.point = _close_up_point(box, sides)
    else:
        alias.bounds = box
    if own_shape and label and label.box:
        alias.name_point = label.box.corner
    else:
        alias.name_point = _guess_name_point(state, glyph, box, label)
    return alias


def _read_own_border(alias: CompartmentAlias, style: GlyphStyle) -> None:
    """Our style has three shapes: the outer line, the inner line and the band between them."""
    widths = [abs(shape.pen.width or 0) for shape in style.shapes]
    if len(widths) == 3:
        alias.outer_width, alias.inner_width, alias.thickness = widths


def _close_up_point(box: Box, sides: str) -> complex:
    """Return the corner where the sides of a close-up meet, or the middle of its single side."""
    x = box.centre.real
    y = box.centre.imag
    if "W" in sides:
        x = box.x
    if "E" in sides:
        x = box.far_corner.real
    if "N" in sides:
        y = box.y
    if "S" in sides:
        y = box.far_corner.imag
    return complex(x, y)


def _guess_name_point(state: ReadingState, glyph: Glyph, box: Box, label: Glyph | None) -> complex:
    """Centre the name on its label if that is small, or else put it at the bottom."""
    part = state.facts.compartments.get(glyph.subject or "")
    text = ""
    if label and label.text:
        text = label.text
    elif part:
        text = part.name or part.id
    centre = complex(box.centre.real, box.y + box.h - _NAME_HEIGHT)
    if label and label.box and label.box.area < box.area / 4:
        centre = label.box.centre
    return Box.around(centre, text_width(text, _FONT_SIZE), _NAME_HEIGHT).corner
