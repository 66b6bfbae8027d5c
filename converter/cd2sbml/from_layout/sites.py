"""What one glyph shows of its protein, gene or RNA, and of its state."""

from dataclasses import dataclass, field

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.species import Site

_INFORMATION_PREFIXES = ("mt", "ct", "pc", "N")
FREE_INFORMATION = "free input"


@dataclass(slots=True)
class Sites:
    residues: list[Site] = field(default_factory=list)
    binding_regions: list[Site] = field(default_factory=list)
    regions: list[Site] = field(default_factory=list)
    modifications: list[tuple[str, str]] = field(default_factory=list)  # (site id, state)
    structural_states: list[tuple[str]] = field(default_factory=list)

    def ids(self) -> tuple[str, ...]:
        return tuple(site.id for site in (*self.residues, *self.binding_regions, *self.regions))


def set_information(alias: Alias, text: str) -> None:
    """Give an alias the unit of information that shows this text, such as `mt:prot`."""
    prefix, colon, label = text.partition(":")
    if not colon or prefix not in _INFORMATION_PREFIXES:
        prefix = FREE_INFORMATION
        label = text
    alias.info_state = "open"
    alias.info_prefix = prefix
    alias.info_label = label


def state_with_symbol(states: dict[str, str], symbol: str) -> str | None:
    """Return the state of a residue that is drawn with this symbol."""
    return next((state for state, drawn in states.items() if drawn == symbol), None)
