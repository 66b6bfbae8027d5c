"""The typed Layout package."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import flatten
from cd2sbml.sbml.layout.render import PROGRAM, RenderInformation

LAYOUT_3 = "http://www.sbml.org/sbml/level3/version1/layout/version1"
RENDER_3 = "http://www.sbml.org/sbml/level3/version1/render/version1"
LAYOUT_2 = "http://projects.eml.org/bcb/sbml/level2"
RENDER_2 = "http://projects.eml.org/bcb/sbml/render/level2"
XSI = "http://www.w3.org/2001/XMLSchema-instance"

GlyphKind = Literal[
    "compartmentGlyph", "speciesGlyph", "reactionGlyph", "speciesReferenceGlyph", "textGlyph",
    "generalGlyph", "referenceGlyph", "graphicalObject",
]  # fmt: skip
# For each kind: the attribute that names its model element, and the one that names another glyph.
POINTERS: dict[GlyphKind, tuple[str, str]] = {
    "compartmentGlyph": ("compartment", ""),
    "speciesGlyph": ("species", ""),
    "reactionGlyph": ("reaction", ""),
    "speciesReferenceGlyph": ("speciesReference", "speciesGlyph"),
    "textGlyph": ("originOfText", "graphicalObject"),
    "generalGlyph": ("reference", ""),
    "referenceGlyph": ("reference", "glyph"),
    "graphicalObject": ("", ""),
}
LINK_ROLES = (
    "substrate",
    "product",
    "sidesubstrate",
    "sideproduct",
    "modifier",
    "activator",
    "inhibitor",
    "undefined",
)
# Half of the 1 px that a flattened curve is promised to stay within.
_FLATNESS = 0.5


class Segment(NamedTuple):
    """A straight piece of a curve or, with handles, a cubic Bézier."""

    start: complex
    end: complex
    handles: tuple[complex, complex] | None = None


def segments(points: Iterable[complex]) -> list[Segment]:
    """Return the curve that joins the points by straight pieces."""
    return [Segment(start, end) for start, end in pairwise(points)]


def polyline(curve: Sequence[Segment]) -> list[complex]:
    """Return the points of a curve, with its Béziers flattened and its gaps bridged."""
    points: list[complex] = []
    for start, end, handles in curve:
        if not points or abs(points[-1] - start) > 0.01:
            points.append(start)
        if handles:
            points += flatten(start, *handles, end, _FLATNESS)
        else:
            points.append(end)
    return points


@dataclass(slots=True)
class Glyph:
    """One drawn object of a layout. One class serves for all kinds."""

    kind: GlyphKind
    id: str
    box: Box | None = None
    z: float = 0
    subject: str | None = None  # the model element
    target: str | None = None  # the other glyph
    object_role: str | None = None
    role: str | None = None
    curve: Sequence[Segment] = ()
    text: str | None = None
    sbo: int | None = None
    order: float | None = None
    children: "Sequence[Glyph]" = ()  # reference glyphs, then subglyphs
    metaid: str | None = None
    notes: str = ""  # XML
    annotation: str = ""  # XML of RDF and of other programs
    stored: dict[str, Any] | None = None  # what version 1 of our annotation put on it
    line: int | None = None
    name: str | None = None

    def extent(self) -> Box | None:
        """Return the box around its curve, or else its own box, as the specification says."""
        if self.curve:
            return Box.spanning(polyline(self.curve))
        if self.box and (self.box.w or self.box.h):
            return self.box
        return None


@dataclass(slots=True)
class Layout:
    """One drawing of a model, with the render information that belongs to it alone."""

    id: str
    size: complex = 0j
    name: str | None = None
    glyphs: list[Glyph] = field(default_factory=list)
    renders: list[RenderInformation] = field(default_factory=list)
    metaid: str | None = None
    notes: str = ""
    annotation: str = ""
    stored: dict[str, Any] | None = None  # what version 1 of our annotation put on it
    line: int | None = None

    def walk(self) -> Iterator[Glyph]:
        """Yield every glyph at any depth, each before its children."""
        waiting = self.glyphs[::-1]
        while waiting:
            glyph = waiting.pop()
            yield glyph
            waiting += reversed(glyph.children)

    def with_glyphs(self) -> "list[Layout | Glyph]":
        """Return the layout itself and its outermost glyphs."""
        return [self, *self.glyphs]

    @property
    def ours(self) -> bool:
        """Whether cd2sbml drew this layout."""
        return self.stored is not None or any(render.program == PROGRAM for render in self.renders)


@dataclass(slots=True)
class Layouts:
    """The layouts of a file, and the render information that they share."""

    layouts: list[Layout] = field(default_factory=list)
    global_renders: list[RenderInformation] = field(default_factory=list)
