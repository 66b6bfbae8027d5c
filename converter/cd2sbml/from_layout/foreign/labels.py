"""Tell the labels of other programs from their free texts, and find where a text is set."""

from cd2sbml.from_layout.context import LayoutReading, PlacedAlias
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid
from cd2sbml.sbml.layout.model import Glyph

# The centre of a label may lie this far outside the glyph that it labels.
_LABEL_REACH = 5
# The share of a box's free room that lies before a text, by the text's anchor.
_ROOM_BEFORE = {"start": 0.0, "top": 0.0, "middle": 0.5, "end": 1.0, "bottom": 1.0, "baseline": 1.0}


def tie_loose_labels(reading: LayoutReading) -> None:
    """Tie each text that only repeats a name to its glyph, so that the name is not shown twice.

    A text glyph need not name the glyph that it labels (Layout, 3.12), and MINERVA writes one for
    every label.
    """
    sheet = reading.sheet
    for owner in sheet.glyphs:
        if owner.id in sheet.texts:
            _drop_repeated_labels(reading, owner)
    loose = [
        glyph
        for glyph in sheet.glyphs
        if glyph.kind == "textGlyph"
        and glyph.target not in sheet.by_id
        and not _is_own_text(reading, glyph)
    ]
    if not loose:
        return
    owners: Grid[Glyph] = Grid()
    for glyph in sheet.glyphs:
        if glyph.box and glyph.subject and glyph.kind in ("speciesGlyph", "compartmentGlyph"):
            owners.add(glyph.box.grown(_LABEL_REACH), glyph)
    for text in loose:
        _tie(reading, text, owners)


def _is_own_text(reading: LayoutReading, text: Glyph) -> bool:
    return reading.sheet.ours and text.object_role is not None


def _drop_repeated_labels(reading: LayoutReading, owner: Glyph) -> None:
    """Keep one of the texts of a glyph that say the same."""
    kept = []
    said = set()
    for text in reading.sheet.texts[owner.id]:
        letters = _letters(text.text or "")
        if letters in said and not _is_own_text(reading, text):
            reading.sheet.used.add(id(text))
        else:
            kept.append(text)
            said.add(letters)
    reading.sheet.texts[owner.id] = kept


def _tie(reading: LayoutReading, text: Glyph, owners: Grid[Glyph]) -> None:
    if text.box is None:
        return
    sheet = reading.sheet
    box = text.box
    under = [
        (area.area, owner)
        for area, owner in owners.near(box)
        if (area.holds(box.centre) or area.holds(box.corner)) and _labels(reading, text, owner)
    ]
    if not under:
        return
    _, owner = min(under, key=lambda pair: pair[0])
    if sheet.labels(owner):
        sheet.used.add(id(text))
    else:
        sheet.texts[owner.id].append(text)


def _labels(reading: LayoutReading, text: Glyph, owner: Glyph) -> bool:
    """Tell whether a text that lies on a glyph is its label, or says what its label says."""
    if text.subject == owner.subject and not reading.sheet.labels(owner):
        return True
    shown = reading.sheet.label(owner) or reading.name_of(owner.subject or "")
    return _letters(text_of(reading, text)) == _letters(shown)


def _letters(text: str) -> str:
    """Return a text without its white space, which programs change when they wrap it."""
    return "".join(text.split())


def text_of(reading: LayoutReading, text: Glyph) -> str:
    """Return what a text glyph shows: its own text, or else the name of the element it names."""
    if text.text:
        return text.text
    facts = reading.facts
    for parts in (facts.species, facts.reactions, facts.compartments):
        if origin := parts.get(text.subject or ""):
            return origin.name or origin.id
    return ""


def place_text(reading: LayoutReading, text: Glyph, box: Box, size: complex) -> Box:
    """Return where a text of this size is set in its glyph's box, by the anchors of its style."""
    across = down = 0.5 if box.area else 0.0
    if style := reading.sheet.styles.look(text):
        across = _ROOM_BEFORE.get(style.pen.anchor or "", across)
        down = _ROOM_BEFORE.get(style.pen.vertical_anchor or "", down)
    room = box.size - size
    return Box(box.x + room.real * across, box.y + room.imag * down, size.real, size.imag)


def report_moved_label(reading: LayoutReading, text: Glyph) -> None:
    """Report a label that lies beside its species, since CellDesigner sets it on the species."""
    if text.kind != "textGlyph" or not (text.box and text.box.area):
        return
    placed = reading.placed.get(text.target or "")
    if placed is None:
        return
    area = placed.figure.box
    if placed.own:
        # The lines of our own labels may overflow a small box.
        lines = reading.sheet.labels(placed.glyph)
        area = area.grown(sum(line.box.h for line in lines if line.box))
    if not area.holds(text.box.centre):
        reading.findings.add("label-centred", placed.glyph)


def report_other_labels(
    reading: LayoutReading, shown: list[PlacedAlias], label: str | None
) -> None:
    """Report the glyphs of a species that say something else than the label that all will get."""
    for placed in shown:
        text = reading.sheet.label(placed.glyph)
        if text and label and _letters(text) != _letters(label):
            reading.findings.add("label-replaced", placed.glyph, text=text, label=label)
