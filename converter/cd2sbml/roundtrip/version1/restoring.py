"""Lay the stored differences over the Diagram that the layout gives.

The differences of one record have these keys. Their values are keyed by the record's field names.

- `set` has the source's value of each field that read back otherwise.
- `was` has what the layout said instead, unless that was the default. If the layout now says
  something else, the field was edited, and `set` is ignored for it.
- `shape` has a reaction's anchors and edit points, which hold together or not at all. They apply
  if `seal` is still the fingerprint of what the layout says.
- `lists` has, for each list of records, those to `edit`, `add` and `remove`, and their `order`.
"""

from collections.abc import Mapping
from functools import cache
from typing import Any, TypeVar

from cd2sbml.celldesigner.binding import item_classes
from cd2sbml.celldesigner.diagram.aliases import Alias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record, Transient
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.checked import fields_of
from cd2sbml.errors import InputError
from cd2sbml.roundtrip.version1.seal import seal
from cd2sbml.sbml.annotation import Stored

AnyRecord = TypeVar("AnyRecord", bound=Record)
_lists_of = cache(item_classes)


def apply_differences(read: Diagram, on_layout: Stored, by_host: Mapping[str, Stored]) -> Diagram:
    """Return the source's Diagram, with the edits that were made to the layout since."""
    try:
        diagram = _restore_record(read, on_layout, by_host, shape_holds=True)
    except (ValueError, TypeError, LookupError, AttributeError) as error:
        detail = " ".join(str(error).split()[:20])
        raise InputError(f"the cd2sbml annotation is damaged: {detail}") from None
    _drop_orphans(diagram)
    _drop_from_groups(diagram)
    return diagram


def _restore_record(
    read: AnyRecord, differences: Stored, by_host: Mapping[str, Stored], shape_holds: bool
) -> AnyRecord:
    if not differences and not by_host:
        return read
    if isinstance(read, Reaction):
        shape_holds = differences.get("seal") == seal(read)
    values = _unedited_values(read, differences)
    if shape_holds:
        values |= differences.get("shape", {})
    for name, kind in _lists_of(type(read)).items():
        changes = differences.get("lists", {}).get(name, {})
        values[name] = _restore_list(kind, getattr(read, name), changes, by_host, shape_holds)
    return read.checked(vars(read) | values)


def _unedited_values(read: Record, differences: Stored) -> dict[str, Any]:
    """Return the source's values of the fields for which the layout still says what it said."""
    if "was" in differences:
        before = vars(read.checked(differences["was"]))
    else:
        before = _defaults(type(read))
    return {
        name: value
        for name, value in differences.get("set", {}).items()
        if _is_close(before[name], getattr(read, name))
    }


@cache
def _defaults(kind: type[Record]) -> dict[str, Any]:
    """Return the default of each field that `set` may name."""
    return {
        name: info.default
        for name, info in fields_of(kind).items()
        if Transient not in info.metadata and name not in _lists_of(kind)
    }


def _is_close(one: object, other: object) -> bool:
    """Tell whether two values are equal but for the rounding of the coordinates in a layout."""
    if one == other:
        return True
    if isinstance(one, float | complex | int) and isinstance(other, float | complex | int):
        return abs(one - other) <= min(1e-3, 1e-4 * max(abs(one), 0.3))
    if isinstance(one, tuple) and isinstance(other, tuple):
        return len(one) == len(other) and all(map(_is_close, one, other))
    return False


def _restore_list(
    kind: type[Record],
    read: list[Record],
    changes: Stored,
    by_host: Mapping[str, Stored],
    shape_holds: bool,
) -> list[Record]:
    removed = set(changes.get("remove", ()))
    edited = changes.get("edit", {})
    records = []
    for number, record in enumerate(read):
        key = record.host or record.id or f"#{number}"
        if key not in removed:
            differences = edited.get(key) or by_host.get(record.host or "", {})
            # Only the Diagram's own lists have their differences on their hosts.
            records.append(_restore_record(record, differences, {}, shape_holds))
    records += [kind.checked(values) for values in changes.get("add", ())]
    order = changes.get("order", ())
    if sorted(order) == list(range(len(records))):
        return [records[number] for number in order]
    return records


def _drop_orphans(diagram: Diagram) -> None:
    """Remove the hidden members of complexes that were deleted, at any depth."""
    shown_before = {alias.species for alias in diagram.all_aliases()}
    while orphans := _orphans(diagram.all_aliases()):
        diagram.complex_aliases = [one for one in diagram.complex_aliases if id(one) not in orphans]
        diagram.aliases = [one for one in diagram.aliases if id(one) not in orphans]
    gone = shown_before - {alias.species for alias in diagram.all_aliases()}
    diagram.included = [species for species in diagram.included if species.id not in gone]


def _orphans(aliases: list[Alias]) -> set[int]:
    """Return the identities of the aliases that have no glyph and whose complex is gone."""
    present = {alias.id for alias in aliases}
    hidden = [alias for alias in aliases if not alias.host and alias.bounds is not None]
    return {id(one) for one in hidden if one.complex_alias and one.complex_alias not in present}


def _drop_from_groups(diagram: Diagram) -> None:
    """Remove deleted aliases from their groups."""
    present = {alias.id for alias in diagram.all_aliases()}
    present |= {alias.id for alias in diagram.compartment_aliases}
    for group in diagram.groups:
        members = group.members.split(",")
        group.members = ",".join(member for member in members if member in present)
