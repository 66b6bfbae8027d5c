"""The tables of the notation as version 1 knew them. notation.toml has the values."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

from cd2sbml.sbml.layout.model import Layout

TABLES = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))

EntityKind = Literal["protein", "gene", "rna", "antisense_rna"]
ENTITY_KINDS: tuple[EntityKind, ...] = ("protein", "gene", "rna", "antisense_rna")
# Every kind of protein has this class.
PROTEIN = "PROTEIN"
GENERIC = "GENERIC"
COMPLEX = "COMPLEX"
DEGRADED = "DEGRADED"


@dataclass(frozen=True, kw_only=True)
class KindRow:
    """A row that a glyph can name through its objectRole or its SBO term."""

    role: str
    title: str = ""
    sbo: int = 0
    also_sbo: Sequence[int] = ()
    also_roles: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class SpeciesRow(KindRow):
    outline: str
    colour: str
    size: Sequence[float]
    core_sbo: int = 0  # the term of the species, if it is not that of the glyph
    entity: EntityKind | None = None
    shapes: int = 1  # how many shapes its style has for each copy
    opens: bool = False  # whether it opens when active, instead of having a halo
    line_width: float = 1.0


@dataclass(frozen=True, kw_only=True)
class ReactionRow(KindRow):
    square: bool = True
    branch: Literal["reactants", "products"] | None = None


@dataclass(frozen=True, kw_only=True)
class ModifierRow(KindRow):
    layout_role: str


@dataclass(frozen=True, kw_only=True)
class CompartmentRow(KindRow):
    sides: str = ""  # the sides that a close-up shows


@dataclass(frozen=True)
class HeadRow:
    gap: float = 0
    taper: float = 0
    growth: float = 0.2

    def gap_at(self, line_width: float) -> float:
        """Return how far before its aim a line of this width ends."""
        scale = 1 + self.growth * (max(line_width, 1) - 1)
        return self.gap * scale + self.taper * max(line_width - 2, 0)


class Lookup:
    """A table read backward. Where rows share a term, `also_sbo` has it, or else the first row."""

    def __init__(self, table: Mapping[str, KindRow]) -> None:
        self.by_role: dict[str | None, str] = {}
        self.by_sbo: dict[int | None, str] = {}
        for kind, row in table.items():
            for role in (row.role, *row.also_roles):
                self.by_role.setdefault(role, kind)
            for term in row.also_sbo:
                self.by_sbo.setdefault(term, kind)
        for kind, row in table.items():
            if row.sbo:
                self.by_sbo.setdefault(row.sbo, kind)


class Notation:
    """The tables of the default style, or of `--style sbgn`."""

    def __init__(self, sbgn: bool) -> None:
        self.has_halo = not sbgn
        changed = TABLES["sbgn_species"] if sbgn else {}
        self.species = {
            kind: SpeciesRow(**row | changed.get(kind, {}))
            for kind, row in TABLES["species"].items()
        }
        self.reactions = {kind: ReactionRow(**row) for kind, row in TABLES["reactions"].items()}
        self.modifiers = {kind: ModifierRow(**row) for kind, row in TABLES["modifiers"].items()}
        self.compartments = {
            kind: CompartmentRow(**row) for kind, row in TABLES["compartments"].items()
        }
        self.heads = {name: HeadRow(**row) for name, row in TABLES["heads"].items()}
        self.find_species = Lookup(self.species)
        self.find_reaction = Lookup(self.reactions)
        self.find_modifier = Lookup(self.modifiers)
        self.find_compartment = Lookup(self.compartments)
        self.find_gate = Lookup({kind: KindRow(**row) for kind, row in TABLES["gates"].items()})
        self.state_by_symbol = _by_symbol(TABLES["states"])
        self.operator_by_symbol = _by_symbol(TABLES["operators"])


def _by_symbol(symbols: dict[str, str]) -> dict[str, str]:
    """Read a table of symbols backward. Of two names with one symbol, the first has it."""
    return {symbol: name for name, symbol in reversed(symbols.items())}


_notation = cache(Notation)


def notation_of(layout: Layout) -> Notation:
    """Return the tables of the style in which a layout was drawn."""
    styles = [render.name for render in layout.renders if render.name in ("celldesigner", "sbgn")]
    return _notation(styles[:1] == ["sbgn"])
