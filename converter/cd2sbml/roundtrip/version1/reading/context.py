"""What the steps of reading a layout share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import Findings
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.notation import Notation
from cd2sbml.roundtrip.version1.reading.sheet import Sheet
from cd2sbml.sbml.annotation import Stored
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph


@dataclass(slots=True, eq=False)
class ShownAlias:
    """An alias that has been read, with the glyph that shows it."""

    alias: Alias
    glyph: Glyph
    figure: Figure
    kind: str  # its row in the table of species
    complex: "ShownAlias | None" = None
    members: "list[ShownAlias]" = field(default_factory=list)


@dataclass
class ReadingState:
    """The file that is being read, and what has been read of it so far."""

    sheet: Sheet
    facts: Facts
    notation: Notation
    stored: Mapping[str, Stored]  # the annotation, by the id of the element that has it
    ids: Ids
    findings: Findings
    diagram: Diagram = field(default_factory=Diagram)
    by_glyph: dict[str, ShownAlias] = field(default_factory=dict)
    by_species: dict[str, list[ShownAlias]] = field(default_factory=dict)
    alias_ids: Ids = field(default_factory=Ids)

    def aliases_of(self, species_id: str) -> list[ShownAlias]:
        return self.by_species.get(species_id, [])

    def new_alias_id(self, glyph: Glyph) -> str:
        """Return the id of a glyph's alias. The glyph of the alias `X` was called `g_X`."""
        return self.alias_ids.new(glyph.id.removeprefix("g_"))

    def hint(self, element_id: str, key: str) -> Any:
        """Return one of the hints that were stored for reading the layout, or None.

        - `names`, on a compartment, a species or a member: see `naming.py`.
        - `entity`, on a species or a member: the id of its protein, gene or RNA.
        - `state`, on a species: its states, which thus survive the deletion of its last glyph.
        - `member`, on a species: `--members species` added it to the core.
        - `species`, on a member's glyph: the id of the included species.
        - `within` and `stray`, on a member's glyph: its complex's glyph, or that it was in none.
        - `listed`, on a glyph: its alias is in the other list than its class implies.
        - `undrawn`, on a reaction: its participants with no link, or its own id if it has no glyph.
        - `notes_of`, on an unseen glyph: the list and the id of the record whose notes it carries.
        - `own_term`, on an element of the core: its SBO term was in the source.
        """
        return self.stored.get(element_id, {}).get(key)

    def text_hint(self, element_id: str, key: str) -> str | None:
        value = self.hint(element_id, key)
        return value if isinstance(value, str) else None
