"""The fields of a record as the annotation sees them."""

import zlib
from functools import cache
from typing import Any, NamedTuple

from cd2sbml import checked
from cd2sbml.celldesigner.binding import item_classes
from cd2sbml.celldesigner.diagram.reactions import AddedLink, BaseLink, Modifier, Reaction
from cd2sbml.celldesigner.diagram.record import Record, Transient

# The fields that make sense only together, in the order in which `seal` takes them.
_GEOMETRIC: dict[type[Record], tuple[str, ...]] = {
    Reaction: (
        "participant_aliases",
        "policy",
        "square_index",
        "directions",
        "offset",
        "edit_points",
        "arm0",
        "arm1",
        "arm2",
        "branch_square_index",
        "omitted_index",
    ),
    BaseLink: ("anchor",),
    AddedLink: ("target", "anchor", "policy", "directions", "edit_points"),
    Modifier: ("target", "edit_points", "offset", "policy", "directions", "anchor"),
}


class Fields(NamedTuple):
    defaults: dict[str, Any]  # of every stored field that is no list of records
    geometric: tuple[str, ...]
    lists: dict[str, type[Record]]


@cache
def fields_of(record: type[Record]) -> Fields:
    lists = item_classes(record)
    stored = {
        name: info
        for name, info in checked.fields_of(record).items()
        if Transient not in info.metadata and name not in lists
    }
    geometric = _GEOMETRIC.get(record, ())
    return Fields({name: info.default for name, info in stored.items()}, geometric, lists)


def to_json(value: Any) -> Any:
    """A point is the text of a complex number, such as `80+60j`."""
    if isinstance(value, complex):
        return f"{value.real:.12g}{value.imag:+.12g}j"
    if isinstance(value, float):
        return int(value) if value.is_integer() else value
    return [to_json(item) for item in value] if isinstance(value, tuple) else value


def close(one: Any, other: Any) -> bool:
    """Equal, but for the rounding of the coordinates in a layout."""
    if one == other:
        return True
    if isinstance(one, float | complex | int) and isinstance(other, float | complex | int):
        return abs(one - other) <= min(1e-3, 1e-4 * max(abs(one), 0.3))
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(close, one, other))
    return False


def keys_of(records: list[Record]) -> list[str]:
    """What pairs a record with its counterpart: its element, or its id, or its place."""
    return [record.host or record.id or f"#{number}" for number, record in enumerate(records)]


def seal(record: Record) -> str:
    """A fingerprint of a reaction's geometry, that of its links included."""
    return f"{zlib.crc32(repr(_geometry(record)).encode()):x}"


def _geometry(record: Record) -> list[object]:
    fields, values = fields_of(type(record)), record.__dict__
    found: list[object] = [
        values.get("alias"),
        [tuple(p[:2]) for p in values.get("participants", ())],
    ]
    for name in fields.geometric:
        value = values[name]
        if name == "edit_points":
            value = [(round(p.real * 1000), round(p.imag * 1000)) for p in value]
        found.append(value)
    return found + [_geometry(item) for name in fields.lists for item in values[name]]
