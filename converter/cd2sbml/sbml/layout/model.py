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
    start: complex
    end: complex
    handles: tuple[complex, complex] | None = None


def segments(points: Iterable[complex]) -> list[Segment]:
    return [Segment(start, end) for start, end in pairwise(points)]


def polyline(curve: Sequence[Segment]) -> list[complex]:
    """The points of a curve, Béziers flattened and gaps bridged."""
    points: list[complex] = []
    for start, end, handles in curve:
        if not points or abs(points[-1] - start) > 0.01:
            points.append(start)
        points += flatten(start, *handles, end, _FLATNESS) if handles else [end]
    return points


@dataclass(slots=True)
class Glyph:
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

    def extent(self) -> Box | None:
        """Where it is: its curve if it has one, as the specification says, or else its box."""
        if self.curve:
            return Box.spanning(polyline(self.curve))
        return self.box if self.box and (self.box.w or self.box.h) else None


@dataclass(slots=True)
class Layout:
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
        waiting = self.glyphs[::-1]
        while waiting:
            glyph = waiting.pop()
            yield glyph
            waiting += reversed(glyph.children)

    def with_glyphs(self) -> "list[Layout | Glyph]":
        return [self, *self.glyphs]

    @property
    def ours(self) -> bool:
        return self.stored is not None or any(render.program == PROGRAM for render in self.renders)


@dataclass(slots=True)
class Layouts:
    layouts: list[Layout] = field(default_factory=list)
    global_renders: list[RenderInformation] = field(default_factory=list)
