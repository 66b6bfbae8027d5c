"""What the steps of the way back share."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.findings import Findings
from cd2sbml.roundtrip.version1.geometry.figure import Figure
from cd2sbml.roundtrip.version1.names import Names
from cd2sbml.roundtrip.version1.notation import Notation
from cd2sbml.roundtrip.version1.reading import roles
from cd2sbml.roundtrip.version1.reading.sheet import Sheet
from cd2sbml.sbml.core.facts import Facts
from cd2sbml.sbml.ids import Ids
from cd2sbml.sbml.layout.model import Glyph

Hints = Mapping[str, Mapping[str, Any]]


def argb(colour: str) -> str:
    """CellDesigner's AARRGGBB from Render's RRGGBBAA."""
    return colour[6:] + colour[:6]


@dataclass(slots=True)
class Placed:
    """An alias that has been read, as links find it."""

    alias: Alias
    glyph: Glyph
    figure: Figure
    kind: str
    members: "list[Placed]" = field(default_factory=list)


@dataclass
class Reading:
    sheet: Sheet
    facts: Facts
    notation: Notation
    names: Names
    # From our annotation, by the id of the element that has it. Empty without the annotation.
    hints: Hints
    ids: Ids
    findings: Findings
    diagram: Diagram = field(default_factory=Diagram)
    placed: dict[str, Placed] = field(default_factory=dict)  # by glyph
    aliases_of: defaultdict[str, list[Placed]] = field(default_factory=lambda: defaultdict(list))
    alias_ids: Ids = field(default_factory=Ids)

    def hint(self, element: str | None, key: str) -> Any:
        return self.hints.get(element or "", {}).get(key)

    def text_hint(self, element: str | None, key: str) -> str | None:
        value = self.hint(element, key)
        return value if isinstance(value, str) else None

    def alias_id(self, glyph: Glyph, stem: str) -> str:
        if self.sheet.ours and glyph.id.startswith(roles.GLYPH_PREFIX):
            return self.alias_ids.new(glyph.id.removeprefix(roles.GLYPH_PREFIX))
        return self.alias_ids.new(
            glyph.id if self.sheet.ours else f"{stem}{len(self.alias_ids.taken) + 1}"
        )
