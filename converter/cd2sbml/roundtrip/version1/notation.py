"""The tables of the notation as version 1 knew them. notation.toml has the values."""

import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, Literal

EntityKind = Literal["protein", "gene", "rna", "antisense_rna"]


@dataclass(frozen=True, kw_only=True)
class Kind:
    """A row that a glyph can name through its objectRole or its SBO term."""

    role: str
    title: str = ""
    sbo: int = 0
    also_sbo: Sequence[int] = ()
    also_roles: Sequence[str] = ()


@dataclass(frozen=True, kw_only=True)
class SpeciesRow(Kind):
    outline: str
    colour: str
    size: Sequence[float]
    core_sbo: int = 0
    entity: EntityKind | None = None
    active_outline: str = ""
    line_width: float = 1
    label: str = "centre"


@dataclass(frozen=True, kw_only=True)
class ReactionRow(Kind):
    square: bool = True
    branch: str | None = None


@dataclass(frozen=True, kw_only=True)
class ModifierRow(Kind):
    layout_role: str


@dataclass(frozen=True, kw_only=True)
class CompartmentRow(Kind):
    sides: str = "NESW"


@dataclass(frozen=True)
class HeadRow:
    gap: float = 0
    taper: float = 0
    growth: float = 0.2

    def gap_at(self, line_width: float) -> float:
        """Return how far before its aim a line of this width ends."""
        scale = 1 + self.growth * (max(line_width, 1) - 1)
        return self.gap * scale + self.taper * max(line_width - 2, 0)


@dataclass(frozen=True)
class Script:
    plain: str
    shifted: str


class Lookup:
    """A table read backward. Where rows share a term, `also_sbo` has it, or else the first row."""

    def __init__(self, table: Mapping[str, Kind]) -> None:
        latest_first = list(table.items())[::-1]
        self.by_role = {
            role: key for key, row in latest_first for role in (*row.also_roles, row.role)
        }
        self.by_sbo = {row.sbo: key for key, row in latest_first if row.sbo}
        self.by_sbo |= {term: key for key, row in latest_first for term in row.also_sbo}


class Notation:
    def __init__(self, tables: Mapping[str, Any]) -> None:
        self.halo: bool = tables["halo"]
        self.species = {key: SpeciesRow(**row) for key, row in tables["species"].items()}
        self.reactions = {key: ReactionRow(**row) for key, row in tables["reactions"].items()}
        self.modifiers = {key: ModifierRow(**row) for key, row in tables["modifiers"].items()}
        self.compartments = {
            key: CompartmentRow(**row) for key, row in tables["compartments"].items()
        }
        self.heads = {key: HeadRow(**row) for key, row in tables["heads"].items()}
        self.scripts = {key: Script(**row) for key, row in tables["scripts"].items()}
        self.states: dict[str, str] = tables["states"]
        self.operators: dict[str, str] = tables["operators"]
        self.escapes: dict[str, str] = tables["escapes"]
        # CellDesigner also draws a modifier in the style of any reaction.
        self.lines: dict[str, Kind] = {**self.reactions, **self.modifiers}
        self.find_species = Lookup(self.species)
        self.find_reaction = Lookup(self.reactions)
        self.find_modifier = Lookup(self.modifiers)
        self.find_compartment = Lookup(self.compartments)
        self.find_gate = Lookup({key: Kind(**row) for key, row in tables["gates"].items()})


@cache
def notation_of(*, sbgn: bool) -> Notation:
    """Return the tables of the default style, or of `--style sbgn`."""
    tables = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    if sbgn:
        tables["halo"] = tables["sbgn"]["halo"]
        for kind, changed in tables["sbgn"]["species"].items():
            tables["species"][kind] |= changed
    return Notation(tables)
