"""What the steps that read a layout share."""

from collections import defaultdict
from dataclasses import dataclass, field

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.celldesigner.names import Names
from cd2sbml.findings import Findings
from cd2sbml.geometry.figure import Figure
from cd2sbml.notation import roles
from cd2sbml.notation.tables import Notation
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph
from cd2sbml.sbml.layout.sheet import Sheet

_MAY_BE_AN_ALIAS = ("compartmentGlyph", "speciesGlyph", "generalGlyph")


@dataclass(slots=True, eq=False)
class PlacedAlias:
    """An alias that has been read, with its glyph and the outline that links end on."""

    alias: Alias
    glyph: Glyph
    figure: Figure
    kind: str  # its row of the species table
    own: bool  # whether we drew its glyph
    parent: "PlacedAlias | None" = None
    members: "list[PlacedAlias]" = field(default_factory=list)

    def contains(self, other: "PlacedAlias") -> bool:
        """Tell whether the other alias is this one, or a member of it at any depth."""
        ancestor: PlacedAlias | None = other
        while ancestor is not None and ancestor is not self:
            ancestor = ancestor.parent
        return ancestor is self

    def join(self, parent: "PlacedAlias") -> None:
        """Become a member of a complex, unless that would put a complex inside itself."""
        if self.contains(parent):
            return
        self.parent = parent
        self.alias.complex_alias = parent.alias.id
        parent.members.append(self)

    def leave_complex(self) -> None:
        if self.parent is not None:
            self.parent.members.remove(self)
        self.parent = None
        self.alias.complex_alias = None


class LayoutReading:
    """One layout and its model, with the Diagram that has been read from them so far."""

    def __init__(
        self,
        sheet: Sheet,
        facts: Facts,
        notation: Notation,
        ids: Ids,
        findings: Findings,
        added: frozenset[str],
    ) -> None:
        self.sheet = sheet
        self.facts = facts
        self.notation = notation
        self.names = Names(notation)
        self.ids = ids
        self.findings = findings
        # The elements that another program added to the model of a layout of ours.
        self.added = added
        self.diagram = Diagram()
        # The aliases by the id of their glyph, and by the id of their species.
        self.placed: dict[str, PlacedAlias] = {}
        self.aliases_of: defaultdict[str, list[PlacedAlias]] = defaultdict(list)
        self._stated_alias_ids = _stated_alias_ids(sheet)
        self._alias_ids = Ids(self._stated_alias_ids.values())

    def must_be_drawn(self, element_id: str) -> bool:
        """Tell whether an element of the model is to be drawn even though it has no glyph.

        In a layout of ours only a new one is. The others had no drawing in CellDesigner either.
        """
        return not self.sheet.ours or element_id in self.added

    def alias_id(self, glyph: Glyph, stem: str) -> str:
        """Return the id for a glyph's alias. In a layout of ours, it follows from the glyph's."""
        if not self.sheet.ours:
            return self.numbered_alias_id(stem)
        return self._stated_alias_ids.pop(glyph.id, None) or self._alias_ids.new(glyph.id)

    def numbered_alias_id(self, stem: str) -> str:
        """Return a new id as CellDesigner makes them, such as `sa12`."""
        return self._alias_ids.new(f"{stem}{len(self._alias_ids.taken) + 1}")

    def name_of(self, element_id: str) -> str:
        """Return what a finding calls an element of the model."""
        return self.findings.names.get(element_id, element_id)


def _stated_alias_ids(sheet: Sheet) -> dict[str, str]:
    """Return the alias id that each of our glyph ids holds: `g_sa1` holds `sa1`."""
    if not sheet.ours:
        return {}
    valid = Ids()
    return {
        glyph.id: valid.new(glyph.id.removeprefix(roles.GLYPH_PREFIX))
        for glyph in sheet.by_id.values()
        if glyph.id.startswith(roles.GLYPH_PREFIX) and glyph.kind in _MAY_BE_AN_ALIAS
    }
