"""The frames of the compartment glyphs that other programs drew."""

from collections.abc import Iterator

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.canvas import onto_canvas
from cd2sbml.from_layout.foreign.labels import place_text
from cd2sbml.from_layout.paint import over_white, visible
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.geometry.parts import COMPARTMENT_NAME_HEIGHT
from cd2sbml.geometry.text import text_width
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

# Seen in CellDesigner 4.0.1: a smaller frame shows as a dot at most.
_SMALLEST_SIDE = 5
# Other programs draw a single line, so the two lines of the frame are set close together.
THIN_BAND = 4
_WIDEST_LINE = 6
_NAME_FONT_SIZE = 12
# A name keeps this far from the sides of its frame, to be clear of the round corners.
_NAME_INSET = 20
# A colour whose channels differ by less than this is a grey, or too pale to draw a line with.
_LEAST_TINT = 24
_WHITE = "ffffffff"


def back_to_front(glyphs: list[Glyph]) -> list[Glyph]:
    """Sort compartment glyphs as CellDesigner lists their frames: the one in front comes last."""
    if all(glyph.order is not None for glyph in glyphs):
        # The lower `order` is in front (Layout, 3.8).
        return sorted(glyphs, key=lambda glyph: -(glyph.order or 0))
    return sorted(glyphs, key=lambda glyph: glyph.z)


def read_frame(reading: LayoutReading, glyph: Glyph, box: Box) -> CompartmentAlias | None:
    """Return the frame of a glyph, if it has one. One of no compartment is left for a layer."""
    if glyph.subject not in reading.facts.compartments:
        return None
    reading.sheet.use(glyph)
    if glyph.subject == DEFAULT_COMPARTMENT:
        reading.findings.add("default-compartment", glyph)
        return None
    if min(box.w, box.h) < _SMALLEST_SIDE:
        reading.findings.add("compartment-too-small", glyph, width=box.w, height=box.h)
        return None
    frame = CompartmentAlias(
        id=reading.alias_id(glyph, "ca"),
        host=glyph.id,
        compartment=glyph.subject,
        bounds=box,
        thickness=THIN_BAND,
        name_point=_labelled_name_point(reading, glyph),
    )
    if reading.sheet.is_oval(glyph):
        frame.shape = "OVAL"
    _paint(reading, frame, glyph)
    return frame


def _paint(reading: LayoutReading, frame: CompartmentAlias, glyph: Glyph) -> None:
    """Give a frame its one colour: that of the outline, unless only the fill has a tint."""
    style = reading.sheet.styles.look(glyph)
    if style is None:
        return
    if style.width:
        frame.outer_width = min(abs(style.width), _WIDEST_LINE)
    stated = {"outline": visible(style.stroke), "fill": visible(style.fill)}
    colours = {what: over_white(colour) for what, colour in stated.items() if colour}
    if not colours:
        return
    tinted = (colour for colour in colours.values() if _has_tint(colour))
    frame.colour = next(tinted, None) or next(iter(colours.values()))
    for what, colour in colours.items():
        if colour not in (frame.colour, _WHITE):
            reading.findings.add(
                "compartment-one-colour", glyph, what=what, lost=colour[2:], kept=frame.colour[2:]
            )


def _has_tint(colour: str) -> bool:
    channels = bytes.fromhex(colour[2:])
    return max(channels) - min(channels) >= _LEAST_TINT


def _labelled_name_point(reading: LayoutReading, glyph: Glyph) -> complex | None:
    """Return the corner of the name where the file sets its label, if it has one."""
    labels = reading.sheet.labels(glyph)
    if not labels or labels[0].box is None:
        return None
    name = reading.sheet.label(glyph) or reading.name_of(glyph.subject or "")
    return onto_canvas(place_text(reading, labels[0], labels[0].box, _name_size(name))).corner


def place_names(reading: LayoutReading) -> None:
    """Put the name of each frame that has no label at its border, where no species hides it."""
    frames = [frame for frame in reading.diagram.compartment_aliases if frame.name_point is None]
    if not frames:
        return
    taken: Grid[None] = Grid()
    for placed in reading.placed.values():
        taken.add(placed.figure.box, None)

    def is_hidden(place: Box) -> bool:
        return any(place.overlaps(box) for box, _ in taken.near(place))

    for frame in frames:
        if frame.bounds is not None:
            size = _name_size(reading.name_of(frame.compartment))
            place = min(_places_at_the_border(frame.bounds, size), key=is_hidden)
            frame.name_point = onto_canvas(place).corner


def _places_at_the_border(frame: Box, size: complex) -> Iterator[Box]:
    """Yield boxes of one size inside a frame: along its bottom, and then along its top."""
    left = frame.x + _NAME_INSET
    right = frame.x + frame.w - _NAME_INSET - size.real
    for y in (frame.y + frame.h - THIN_BAND - size.imag, frame.y + THIN_BAND):
        for x in ((left + right) / 2, left, right):
            yield Box(x, y, size.real, size.imag)


def _name_size(name: str) -> complex:
    width = max(text_width(line, _NAME_FONT_SIZE) for line in name.split("\n"))
    return complex(width, COMPARTMENT_NAME_HEIGHT)
