"""Find what must ride along."""

from typing import Any

from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.roundtrip.version1.fields import close, fields_of, keys_of, seal, to_json
from cd2sbml.sbml.annotation import Stored


def difference(source: Diagram, read_back: Diagram) -> tuple[Stored, dict[str, Stored]]:
    """The Diagram's own difference, and those of its records, by the id of their element."""
    hosted: dict[str, Stored] = {}
    return _Differ().record(source, read_back, hosted), hosted


class _Differ:
    def __init__(self) -> None:
        self.has_shape = False

    def record(
        self, source: Record, read: Record, hosted: dict[str, Stored] | None = None
    ) -> Stored:
        fields, true, said = fields_of(type(source)), source.__dict__, read.__dict__
        kept: Stored = {}
        for name in [name for name in fields.defaults if true[name] != said[name]]:
            if not close(true[name], said[name]):
                if name in fields.geometric:
                    kept.setdefault("shape", {})[name] = to_json(true[name])
                    self.has_shape = True
                    continue
                kept.setdefault("set", {})[name] = to_json(true[name])
                if said[name] != fields.defaults[name]:
                    kept.setdefault("was", {})[name] = to_json(said[name])
        for name in fields.lists:
            if (true[name] or said[name]) and (
                changes := self._list(true[name], said[name], hosted)
            ):
                kept.setdefault("lists", {})[name] = changes
        if self.has_shape and isinstance(source, Reaction):
            kept["seal"], self.has_shape = seal(read), False
        return kept

    def _list(
        self, source: list[Record], read: list[Record], hosted: dict[str, Stored] | None
    ) -> Stored:
        keys = keys_of(read)
        unpaired = {key: number for number, key in reversed(list(enumerate(keys)))}
        changes: Stored = {}
        positions = []
        for key, record in zip(keys_of(source), source, strict=True):
            number = unpaired.pop(key, None)
            if number is None:
                number = len(read) + len(changes.setdefault("add", []))
                changes["add"].append(whole(record))
            elif kept := self.record(record, read[number]):
                home = (
                    hosted if hosted is not None and record.host else changes.setdefault("edit", {})
                )
                home[key] = kept
            positions.append(number)
        if removed := [keys[number] for number in sorted(set(range(len(read))) - set(positions))]:
            changes["remove"] = removed
        ranks = {number: rank for rank, number in enumerate(sorted(positions))}
        if (order := [ranks[number] for number in positions]) != sorted(order):
            changes["order"] = order
        return changes


def whole(record: Record) -> dict[str, Any]:
    """A record that the layout does not show."""
    fields, values = fields_of(type(record)), record.__dict__
    found = {
        name: to_json(values[name])
        for name, default in fields.defaults.items()
        if values[name] != default
    }
    return found | {
        name: [whole(item) for item in values[name]] for name in fields.lists if values[name]
    }
