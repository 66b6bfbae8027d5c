"""Compare two Diagrams field by field, which `--verify` does after `diff` has found nothing."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from cd2sbml.celldesigner.diagram.record import Record, Transient
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.checked import fields_of
from cd2sbml.findings import At

# Numbers this close differ only by how they were rounded when they were written.
_ROUNDING = 1e-3
_RELATIVE_ROUNDING = 1e-4
_SMALLEST_SCALE = 0.3


def changed_details(before: Diagram, after: Diagram) -> dict[At, list[str]]:
    """Return the names of the fields that differ, for each element that has any."""
    changes: dict[At, list[str]] = {}
    for at, field in _changed_fields(before, after, At()):
        details = changes.setdefault(at, [])
        detail = f'detail "{field.replace("_", " ")}"'
        if detail not in details:
            details.append(detail)
    return changes


def _changed_fields(before: Record, after: Record, at: At) -> Iterator[tuple[At, str]]:
    """Yield each field that differs, with the nearest element that has an id."""
    if before.id and not before.numbered_within_owner:
        at = At(before.id, before.line)
    for field in _lasting_fields(type(before)):
        old, new = getattr(before, field), getattr(after, field)
        if _are_matching_records(old, new):
            for old_record, new_record in zip(old, new, strict=True):
                yield from _changed_fields(old_record, new_record, at)
        elif not _close(old, new):
            yield at, field


@cache
def _lasting_fields(record_class: type[Record]) -> list[str]:
    fields = fields_of(record_class)
    return [name for name, field in fields.items() if Transient not in field.metadata]


def _are_matching_records(old: Any, new: Any) -> bool:
    """Tell whether both are lists of records, with the same ids in the same order."""
    if not isinstance(old, list) or not all(isinstance(item, Record) for item in old):
        return False
    return [record.id for record in old] == [record.id for record in new]


def _close(old: Any, new: Any) -> bool:
    if old == new:
        return True
    if isinstance(old, float | complex | int) and isinstance(new, float | complex | int):
        scale = max(abs(old), _SMALLEST_SCALE)
        return abs(old - new) <= min(_ROUNDING, _RELATIVE_ROUNDING * scale)
    if isinstance(old, tuple | list) and isinstance(new, tuple | list):
        return len(old) == len(new) and all(map(_close, old, new))
    return False
