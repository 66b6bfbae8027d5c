"""The frames of the compartment glyphs that other programs drew."""

from cd2sbml.celldesigner.diagram.aliases import CompartmentAlias
from cd2sbml.from_layout.context import LayoutReading
from cd2sbml.from_layout.foreign.canvas import onto_canvas
from cd2sbml.from_layout.foreign.labels import place_text
from cd2sbml.from_layout.paint import over_white, visible
from cd2sbml.geometry.box import Box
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
        name_point=_name_point(reading, glyph, box),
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


def _name_point(reading: LayoutReading, glyph: Glyph, box: Box) -> complex:
    """Return the corner of the name: where its label is set, or else at the bottom of the frame."""
    name = reading.sheet.label(glyph) or reading.name_of(glyph.subject or "")
    labels = reading.sheet.labels(glyph)
    if not labels or labels[0].box is None:
        return usual_name_point(name, box)
    place = place_text(reading, labels[0], labels[0].box, _name_size(name))
    if abs(place.centre - box.centre) < COMPARTMENT_NAME_HEIGHT:
        # The label's box is the frame's own, and in its middle the name would lie under species.
        return usual_name_point(name, box)
    return onto_canvas(place).corner


def usual_name_point(name: str, frame: Box) -> complex:
    """Return the corner of a name that is centred at the bottom of its frame."""
    size = _name_size(name)
    centre = complex(frame.centre.real, frame.y + frame.h - THIN_BAND - size.imag / 2)
    return onto_canvas(Box.around(centre, size.real, size.imag)).corner


def _name_size(name: str) -> complex:
    width = max(text_width(line, _NAME_FONT_SIZE) for line in name.split("\n"))
    return complex(width, COMPARTMENT_NAME_HEIGHT)
