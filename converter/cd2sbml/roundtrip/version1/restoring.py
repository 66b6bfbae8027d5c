"""Lay the stored differences over the Diagram that the layout gives."""

from collections.abc import Mapping
from typing import Any, TypeVar

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.errors import InputError
from cd2sbml.roundtrip.version1.fields import close, fields_of, keys_of, seal

R = TypeVar("R", bound=Record)
Stored = Mapping[str, Any]


def apply_differences(read: Diagram, own: Stored, hosted: Mapping[str, Stored]) -> Diagram:
    try:
        diagram = _record(read, own, True, hosted)
    except (ValueError, TypeError, LookupError, AttributeError) as error:
        detail = " ".join(str(error).split()[:20])
        raise InputError(f"the cd2sbml annotation is damaged: {detail}") from None
    _drop_orphans(diagram)
    return diagram


def _record(read: R, kept: Stored, sealed: bool, hosted: Mapping[str, Stored] | None = None) -> R:
    if not kept and not hosted:
        return read
    kind, said = type(read), read.__dict__
    fields = fields_of(kind)
    if isinstance(read, Reaction):
        sealed = "seal" in kept and kept["seal"] == seal(read)
    before = kind.checked(kept.get("was", {})).__dict__ if "was" in kept else fields.defaults
    values = {
        name: value
        for name, value in kept.get("set", {}).items()
        if close(before[name], said[name])
    }
    if sealed:
        values |= kept.get("shape", {})
    for name, item in fields.lists.items():
        values[name] = _list(
            item, said[name], kept.get("lists", {}).get(name, {}), sealed, hosted or {}
        )
    return kind.checked(said | values)


def _list(
    kind: type[Record],
    read: list[Record],
    changes: Stored,
    sealed: bool,
    hosted: Mapping[str, Stored],
) -> list[Record]:
    removed, edits = set(changes.get("remove", ())), changes.get("edit", {})
    records = [
        _record(record, edits.get(key) or hosted.get(record.host or "", {}), sealed)
        for key, record in zip(keys_of(read), read, strict=True)
        if key not in removed
    ]
    records += [kind.checked(values) for values in changes.get("add", ())]
    order = changes.get("order", ())
    return (
        [records[number] for number in order]
        if sorted(order) == list(range(len(records)))
        else records
    )


def _drop_orphans(diagram: Diagram) -> None:
    """Hidden members go with their complex, and deleted aliases leave their groups."""
    shown_before = {alias.species for alias in diagram.all_aliases()}
    while True:
        present = {alias.id for alias in diagram.all_aliases()}
        lists = (diagram.complex_aliases, diagram.aliases)
        left = [
            [
                a
                for a in aliases
                if a.host or a.bounds is None or a.complex_alias in present or not a.complex_alias
            ]
            for aliases in lists
        ]
        if sum(map(len, left)) == sum(map(len, lists)):
            break
        diagram.complex_aliases, diagram.aliases = left
    gone = shown_before - {alias.species for alias in diagram.all_aliases()}
    diagram.included = [species for species in diagram.included if species.id not in gone]
    present |= {alias.id for alias in diagram.compartment_aliases}
    for group in diagram.groups:
        group.members = ",".join(member for member in group.members.split(",") if member in present)
