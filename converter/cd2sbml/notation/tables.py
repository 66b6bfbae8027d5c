"""Load the shipped tables, lay a style and a user's file over them, and look rows up both ways."""

import tomllib
import zlib
from collections.abc import Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, Generic, TypeVar

import cd2sbml_mappings
from cd2sbml.checked import adapter_of
from cd2sbml.errors import InputError, OptionError
from cd2sbml.files.decoding import to_utf8
from cd2sbml.files.reading import Source, blaming, read_bytes
from cd2sbml.notation import rows

if TYPE_CHECKING:
    from pydantic import ValidationError

STYLES = ("celldesigner", "sbgn")
FORMAT_VERSION = 1
_FILES = (
    "species",
    "reactions",
    "modifiers",
    "gates",
    "compartments",
    "heads",
    "states",
    "names",
    "blocks",
    "look",
)
_FOLDER = Path(cd2sbml_mappings.__file__).parent

K = TypeVar("K", bound=rows.Kind)


class Lookup(Generic[K]):
    """A table read backward: the key of the row for each role and for each SBO term.

    If several rows have a term, it goes to one that has it in `also_sbo`, or else to the first.
    """

    def __init__(self, table: Mapping[str, K]) -> None:
        latest_first = list(table.items())[::-1]
        self.by_role = {
            role: key for key, row in latest_first for role in (*row.also_roles, row.role)
        }
        self.by_sbo = {row.sbo: key for key, row in latest_first if row.sbo}
        self.by_sbo |= {term: key for key, row in latest_first for term in row.also_sbo}


class Notation(rows.Row):
    """All the tables that say how a map is drawn."""

    version: int = FORMAT_VERSION
    species: dict[str, rows.SpeciesRow]
    reactions: dict[str, rows.ReactionRow]
    modifiers: dict[str, rows.ModifierRow]
    gates: dict[str, rows.GateRow]
    compartments: dict[str, rows.CompartmentRow]
    heads: dict[str, rows.HeadRow]
    states: dict[str, str]
    escapes: dict[str, str]
    scripts: dict[str, rows.Script]
    operators: dict[str, str]
    block_links: dict[str, str]
    look: rows.LookRow

    def fingerprint(self) -> str:
        """Return a checksum, which tells whether two runs had the same tables."""
        return f"{zlib.crc32(adapter_of(Notation).dump_json(self)):08x}"

    @cached_property
    def lines(self) -> dict[str, rows.LineRow]:
        """The types that a modifier can have. CellDesigner also allows those of reactions."""
        return {**self.reactions, **self.modifiers}

    @cached_property
    def find_species(self) -> Lookup[rows.SpeciesRow]:
        return Lookup(self.species)

    @cached_property
    def find_reaction(self) -> Lookup[rows.ReactionRow]:
        return Lookup(self.reactions)

    @cached_property
    def find_modifier(self) -> Lookup[rows.ModifierRow]:
        return Lookup(self.modifiers)

    @cached_property
    def find_gate(self) -> Lookup[rows.GateRow]:
        return Lookup(self.gates)

    @cached_property
    def find_compartment(self) -> Lookup[rows.CompartmentRow]:
        return Lookup(self.compartments)


@cache
def read_table(name: str) -> dict[str, Any]:
    """Return a shipped TOML file by its name, such as "styles/sbgn". Callers share the result."""
    return tomllib.loads((_FOLDER / f"{name}.toml").read_text(encoding="utf-8"))


def read_tables(folder: str, holding: str = "") -> list[dict[str, Any]]:
    """Return the tables in one folder whose text holds `holding`, in the order of their names."""
    paths = sorted((_FOLDER / folder).glob("*.toml"))
    paths = [path for path in paths if holding.encode() in path.read_bytes()]
    return [read_table(f"{folder}/{path.stem}") for path in paths]


def shipped(style: str = STYLES[0]) -> Notation:
    """Return the tables of one style, as they come with cd2sbml."""
    return _shipped(style)


@cache  # This is apart from `shipped`, so that a call with no argument finds the same entry.
def _shipped(style: str) -> Notation:
    return Notation.of_shipped(_raw(style))


def load(style: str = STYLES[0], mappings: Source | None = None) -> Notation:
    """Return the tables of one style, with a user's file laid over them if there is one."""
    if mappings is None:
        return shipped(style)
    from pydantic import ValidationError

    tables = _raw(style)
    with blaming(mappings):
        overlay = _read_overlay(mappings)
        try:
            notation = Notation.checked(_overlaid(tables, overlay))
        except ValidationError as error:
            raise OptionError(_explain(error, tables)) from None
        _check_references(notation)
    return notation


def _read_overlay(mappings: Source) -> dict[str, Any]:
    try:
        overlay = tomllib.loads(to_utf8(read_bytes(mappings)).data.decode())
    except InputError as error:
        raise OptionError(error.cause) from None
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise OptionError(f"this is not TOML: {error}") from None
    if overlay.get("version", FORMAT_VERSION) != FORMAT_VERSION:
        raise OptionError(f"version: this cd2sbml reads version {FORMAT_VERSION}; upgrade it")
    return overlay


def _raw(style: str) -> dict[str, Any]:
    """Return the shipped tables of one style as they are parsed, before they are validated."""
    if style not in STYLES:
        raise OptionError(f"there is no style {style!r}; choose {' or '.join(STYLES)}")
    tables: dict[str, Any] = {}
    for name in _FILES:
        tables |= read_table(name)
    if style == STYLES[0]:
        return tables
    return _overlaid(tables, read_table(f"styles/{style}"))


def _overlaid(base: dict[str, Any], overlay: dict[str, Any]) -> dict[str, Any]:
    """Return `base` with the values of `overlay`. Tables are merged, at any depth."""
    merged = base | overlay
    for key, value in overlay.items():
        if isinstance(value, dict) and isinstance(base.get(key), dict):
            merged[key] = _overlaid(base[key], value)
    return merged


def _explain(error: "ValidationError", tables: dict[str, Any]) -> str:
    """Describe one mistake in a user's file. A misspelt key explains more than a missing one."""
    first = min(error.errors(), key=lambda found: found["type"] == "missing")
    place = [str(step) for step in first["loc"]]
    key = ".".join(place)
    if first["type"] == "unexpected_keyword_argument":
        return f"{key}: there is no such key"
    if first["type"] == "missing" and place[1] not in tables[place[0]]:
        known = ", ".join(tables[place[0]])
        return f"{key}: a new row needs this key. The rows that exist are {known}"
    if first["type"] == "string_pattern_mismatch" and place[-1] == "colour":
        return f"{key}: a colour is eight lower-case hexadecimal digits, AARRGGBB"
    return f"{key}: {first['msg']}"


def _check_references(notation: Notation) -> None:
    """Refuse a head that no row defines, and a script whose two rows of characters differ."""
    heads = {f"reactions.{key}.head": row.head for key, row in notation.reactions.items()}
    heads |= {f"modifiers.{key}.head": row.head for key, row in notation.modifiers.items()}
    heads |= {f"block_links.{key}": head for key, head in notation.block_links.items()}
    for key, head in heads.items():
        if head not in notation.heads:
            raise OptionError(f"{key}: there is no head {head!r}; use {', '.join(notation.heads)}")
    for key, script in notation.scripts.items():
        if len(script.plain) != len(script.shifted):
            raise OptionError(f"scripts.{key}: plain and shifted must be equally long")
