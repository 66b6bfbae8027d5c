"""What is remembered of each glyph that `convert` wrote, so that an edit to it can be seen."""

from typing import NamedTuple

from cd2sbml.sbml.layout.model import Glyph, GlyphKind
from cd2sbml.sbml.layout.render import Shape
from cd2sbml.sbml.layout.styles import Styles, flattened

# Coordinates are stored as whole hundredths of a pixel, which is short and quick to write.
UNITS_PER_PIXEL = 100
CORE_KINDS = ("compartmentGlyph", "speciesGlyph", "reactionGlyph")
LINK_KIND = "speciesReferenceGlyph"
_OWNER_ROLES = ("owner", None)


class Paint(NamedTuple):
    """What a glyph's style comes to. Colours are RRGGBBAA, or None for no paint."""

    stroke: str | None = None
    width: float | None = None
    dashed: bool = False
    fill: str | None = None
    gradient: bool = False
    font_size: float | None = None
    shapes: str = ""  # their kinds, such as "rectangle polygon"
    head: str | None = None  # the id of the line ending


class GlyphForm(NamedTuple):
    """What many glyphs have in common. It is stored once, on the model."""

    kind: GlyphKind
    role: str | None  # its objectRole
    link_role: str | None  # the role of a species reference glyph
    is_curve: bool
    is_participant: bool  # whether it names a species reference; the output of a gate does not
    paint: Paint


class Written(NamedTuple):
    """One glyph as `convert` wrote it."""

    id: str
    form: GlyphForm
    numbers: tuple[float, ...]  # see `numbers_of`
    owner: str | None  # the glyph that it is a part, a member, a text or a link of
    # Its text, or its element of the core, or the species glyph that it is a link to.
    shows: str | None


def is_curve(glyph: Glyph) -> bool:
    """Whether its curve says where it is. A reaction's links do that, so its box is taken."""
    return bool(glyph.curve) and glyph.kind != "reactionGlyph"


def numbers_of(glyph: Glyph, as_curve: bool) -> tuple[float, ...]:
    """Return x, y, width and height of a box, or x and y of each point of a curve."""
    if not as_curve:
        return glyph.box or ()
    numbers: list[float] = []
    previous = None
    for start, end, handles in glyph.curve:
        if previous is None or abs(start - previous) > 1:
            numbers += start.real, start.imag
        for handle in handles or ():
            numbers += handle.real, handle.imag
        numbers += end.real, end.imag
        previous = end
    return tuple(numbers)


def owner_of(glyph: Glyph) -> str | None:
    """Return the id of the glyph that a text or a general glyph is tied to."""
    if glyph.kind == "textGlyph":
        return glyph.target
    for child in glyph.children:
        if child.kind == "referenceGlyph" and child.role in _OWNER_ROLES:
            return child.target
    return None


def has_blank_tie(glyph: Glyph) -> bool:
    """Whether it is tied to nothing. COPASI forgets every owner that is no species glyph."""
    ties = (child for child in glyph.children if child.kind == "referenceGlyph")
    return any(tie.role in _OWNER_ROLES and tie.target is None for tie in ties)


def shown_by(glyph: Glyph) -> str | None:
    """Return what `Written.shows` holds for this glyph."""
    if glyph.kind == "textGlyph":
        return glyph.text
    if glyph.kind == LINK_KIND:
        return glyph.target
    if glyph.kind in CORE_KINDS:
        return glyph.subject
    return None


def paint_of(group: Shape, styles: Styles, *, by_group: bool) -> Paint:
    """Return the paint of a style's group.

    A curve or a text is painted `by_group`. A box takes the paint of the group's first shape.
    """
    shapes = [] if by_group else flattened(group, group.pen)
    pen = shapes[0].pen if shapes else group.pen
    return Paint(
        stroke=styles.colour(pen.stroke),
        width=pen.width,
        dashed=any(pen.dashes or ()),
        fill=styles.colour(pen.fill),
        gradient=pen.fill in styles.gradients,
        font_size=pen.font_size.absolute if pen.font_size else None,
        shapes=" ".join(shape.kind for shape in shapes),
        head=pen.end_head,
    )


def is_painted_by_group(kind: GlyphKind, as_curve: bool) -> bool:
    return as_curve or kind in ("textGlyph", "reactionGlyph")
