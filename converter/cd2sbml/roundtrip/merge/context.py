"""What the steps of the merge share."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.names import Names
from cd2sbml.findings import At, Findings
from cd2sbml.geometry.box import Box
from cd2sbml.notation.tables import Notation
from cd2sbml.roundtrip.edits import Edits, GlyphEdit
from cd2sbml.roundtrip.original import Original
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph

T = TypeVar("T")
_DIGITS = 4


@dataclass
class Merge:
    original: Original
    edits: Edits  # of the map's layout
    facts: Facts
    notation: Notation
    core_ids: Ids
    findings: Findings
    # The aliases that no longer exist, and those that now lie in another complex or in none.
    deleted_aliases: set[str] = field(default_factory=set)
    rehomed_aliases: set[str] = field(default_factory=set)
    deleted_sites: set[tuple[str, str | None]] = field(default_factory=set)  # entity and site
    changed_modifiers: set[str] = field(
        default_factory=set
    )  # species that gained or lost that role
    freed_members: list[Species] = field(default_factory=list)  # these are now species of the core
    # The glyphs whose notes and annotation no record takes. They go to an element of the core.
    homeless: list[Glyph] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.names = Names(self.notation)
        self.diagram: Diagram = self.original.diagram
        self.deleted_elements = set(self.original.deleted)
        self.hidden_aliases = {alias.id for alias in self.diagram.all_aliases() if not alias.host}

    def aliases_by_species(self) -> defaultdict[str, list[Alias]]:
        aliases = defaultdict(list)
        for alias in self.diagram.all_aliases():
            aliases[alias.species].append(alias)
        return aliases

    def box_now(self, stored: Box, edit: GlyphEdit) -> Box:
        """Return a record's box after the edit of its glyph, in the Diagram's coordinates."""
        box = edit.box().moved(-self.original.map.shift)
        if edit.offset:
            stored = stored._replace(x=round(box.x, _DIGITS), y=round(box.y, _DIGITS))
        if edit.is_resized:
            stored = stored._replace(w=abs(box.w), h=abs(box.h))
        return stored

    def list_edit(self, subject: str, change: str, element: str, edit: GlyphEdit | None) -> None:
        """Tell the user that an edit came back."""
        self.findings.add_edit(subject, change, At(element, edit.line if edit else None))

    def take_box(self, stored: Box, edit: GlyphEdit, subject: str, element: str) -> Box:
        """Return a record's box after the edit of its glyph, and list that edit."""
        if edit.take("place"):
            self.list_edit(subject, "moved", element, edit)
        if edit.take("size"):
            self.list_edit(subject, "resized", element, edit)
        return self.box_now(stored, edit)

    def choose(self, proposals: Sequence[T], what: str, element: str, line: int | None = None) -> T:
        """Return the first of the edited values. If the others contradict it, report that."""
        followed = proposals[0]
        if others := [value for value in dict.fromkeys(proposals) if value != followed]:
            self.findings.add(
                "edits-conflict",
                At(element, line),
                what=what,
                followed=followed,
                others=", ".join(f'"{value}"' for value in others),
            )
        return followed


def argb(colour: str | None) -> str:
    """Return CellDesigner's AARRGGBB for Render's RRGGBBAA. No paint is transparent white."""
    if colour is None:
        return "00ffffff"
    return colour[6:] + colour[:6]


def scheme_of(edit: GlyphEdit) -> str:
    return "Gradation" if edit.paint.gradient else "Color"


def width_of(edit: GlyphEdit) -> float:
    return abs(edit.paint.width or 0)
