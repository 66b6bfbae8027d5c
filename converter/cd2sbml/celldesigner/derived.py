"""The values that a CellDesigner file repeats: left out on reading, and filled in for writing.

A Diagram holds such a value only where the file had another than the one implied.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, repeat
from typing import Any

from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import AddedLink, Modifier, Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.vocabulary import SIDES

_Implied = Iterator[tuple[Record, str, Any]]
_DIRECTIONS = {"u": "unknown", "h": "horizontal", "v": "vertical"}
_INITIALS = {word: initial for initial, word in _DIRECTIONS.items()}
_UNUSED_VIEW = (0j, 80 + 60j)
_COMPLEX_DEFAULTS = {"backup_size": 0j, "backup_view": "none"}
_BRIEF_COMPLEX = {"brief_line_width": 2.0, "brief_colour": "fff7f7f7"}
_BRIEF_SPECIES = {"brief_line_width": 0.0, "brief_colour": "3fff0000"}


def strip(diagram: Diagram) -> None:
    for record, field, implied in list(_implied_values(diagram)):
        values = record.__dict__
        if values[field] == implied:
            values[field] = None
    for record, field, implied in _implied_places(diagram):
        values = record.__dict__
        drift = 0j if values[field] is None else values[field] - implied
        values[field] = (
            complex(round(drift.real, 4), round(drift.imag, 4)) if abs(drift) > 0.001 else None
        )
    for line in _lines(diagram):
        rows = line.directions
        if isinstance(rows, tuple) and [row[:2] for row in rows] == _segments(line):
            initials = "".join([_INITIALS.get(row[2], "?") for row in rows])
            if "?" not in initials:
                line.__dict__["directions"] = initials.rstrip("u") or None


def fill(diagram: Diagram) -> None:
    """The inverse of `strip`."""
    for record, field, implied in list(_implied_values(diagram)):
        if getattr(record, field) is None:
            setattr(record, field, implied)
    for record, field, implied in _implied_places(diagram):
        setattr(record, field, implied + (getattr(record, field) or 0))
    for line in _lines(diagram):
        if not isinstance(line.directions, tuple):
            initials = chain(line.directions or "", repeat("u"))
            line.directions = tuple(
                (*segment, _DIRECTIONS.get(initial, "unknown"))
                for segment, initial in zip(_segments(line), initials, strict=False)
            )


def _lines(diagram: Diagram) -> Iterator[Reaction | AddedLink | Modifier]:
    for reaction in diagram.reactions:
        if reaction.type:
            yield reaction
            yield from (*reaction.added_reactants, *reaction.added_products)
            yield from (*reaction.modifiers, *reaction.gate_members)


def _implied_places(diagram: Diagram) -> _Implied:
    corners = {a.id: a.bounds.corner for a in diagram.compartment_aliases if a.bounds}
    complexes = {a.id: a.bounds.corner for a in diagram.complex_aliases if a.bounds}
    for alias in diagram.all_aliases():
        if alias.bounds:
            parent = complexes.get(
                alias.complex_alias or "", corners.get(alias.compartment_alias or "", 0j)
            )
            shown, other = ("brief_", "") if alias.brief else ("", "brief_")
            yield alias, f"{shown}position", alias.bounds.corner - parent
            yield alias, f"{shown}size", alias.bounds.size
            yield alias, f"{other}position", _UNUSED_VIEW[0]
            yield alias, f"{other}size", _UNUSED_VIEW[1]


def _implied_values(diagram: Diagram) -> _Implied:
    for alias in diagram.complex_aliases:
        yield from _defaults(
            alias, _COMPLEX_DEFAULTS if alias.brief else _COMPLEX_DEFAULTS | _BRIEF_COMPLEX
        )
    for alias in diagram.aliases:
        yield from _defaults(alias, _BRIEF_SPECIES)
    species_of = {alias.id: alias.species for alias in diagram.all_aliases()}
    outermost = outermost_aliases(diagram)
    catalyzed: defaultdict[str, dict[tuple[str], None]] = defaultdict(dict)
    for reaction in diagram.reactions:
        if reaction.type:
            yield from _of_reaction(reaction, species_of)
        yield reaction, "participant_aliases", _participant_aliases(reaction, outermost)
        for modifier in reaction.links("modifier"):
            catalyzed[species_of.get(modifier.alias, "")][reaction.id,] = None
    for species in diagram.species:
        yield species, "catalyzed", tuple(catalyzed.get(species.id, ())) or None


def _defaults(alias: Alias, defaults: dict[str, Any]) -> _Implied:
    return ((alias, field, value) for field, value in defaults.items())


def _of_reaction(reaction: Reaction, species_of: dict[str, str]) -> _Implied:
    for base in (*reaction.reactants, *reaction.products):
        yield base, "species", species_of.get(base.alias)
    for side, added in (
        ("reactant", reaction.added_reactants),
        ("product", reaction.added_products),
    ):
        for link in added:
            yield link, side, species_of.get(link.alias)
            yield link, "target", "-1,0" if side == "reactant" else "-1,1"
    for modifier in (*reaction.modifiers, *reaction.gate_members):
        if not modifier.is_gate:
            yield modifier, "target_species", species_of.get(modifier.alias)
            yield modifier, "target_alias", modifier.alias
    for modifier in reaction.modifiers:
        named = [species_of.get(alias, "") for alias in modifier.alias.split(",")]
        yield modifier, "species", ",".join(named) if all(named) else None


def _segments(line: Reaction | AddedLink | Modifier) -> list[tuple[str, str]]:
    """The arm and the index of each segment, as `lineDirection` numbers them."""
    if isinstance(line, Reaction):
        if line.gate_members:
            return []
        if line.arm0 is not None:
            arms = enumerate(line.arms())
            return [(str(arm), str(i)) for arm, points in arms for i in range(len(points) + 1)]
    has_centre = isinstance(line, Modifier) and line.is_gate
    return [("", str(i)) for i in range(len(line.edit_points) + 1 - has_centre)]


def outermost_aliases(diagram: Diagram) -> dict[str, tuple[Alias, Alias]]:
    """Each alias by id, with the outermost complex that it is in, or with itself."""
    aliases = {alias.id: alias for alias in reversed(diagram.all_aliases())}
    found = {}
    for alias in aliases.values():
        top, seen = alias, {alias.id}
        while (parent := aliases.get(top.complex_alias or "")) and parent.id not in seen:
            top = parent
            seen.add(top.id)
        found[alias.id] = alias, top
    return found


def _participant_aliases(
    reaction: Reaction, outermost: dict[str, tuple[Alias, Alias]]
) -> tuple[str, ...]:
    """A link may end on a member, while the core's reference names the outermost complex."""
    waiting: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for side in SIDES:
        for link in reaction.links(side):
            if link.alias in outermost:
                alias, top = outermost[link.alias]
                waiting[side, top.species].append(top.id)
                if alias is not top:
                    waiting[side, alias.species].append(alias.id)
    found = []
    for side, species, _ in reaction.participants:
        aliases = waiting[side, species] or [""]
        found.append(aliases.pop(0) if len(aliases) > 1 else aliases[0])
    return tuple(found)
