"""Pair the items of two snapshots: by id, and what is left by likeness and neighbours."""

from functools import cached_property

from cd2sbml.compare.evidence import Evidence, is_telling, same_place, similar_names
from cd2sbml.compare.snapshot import MODEL_KEY, Item, Snapshot, is_degradation

# Files whose names all differ are still versions of each other if this share of all else agrees.
_NEARLY_ALL = 0.9
_KNOWN_BY_ID = ("species", "compartment", "parameter")


class Matching:
    """Which item of the first snapshot is which of the second."""

    def __init__(self, a: Snapshot, b: Snapshot) -> None:
        self.a = a
        self.b = b
        self.pairs = {MODEL_KEY: MODEL_KEY}  # from a key of the first to one of the second
        # The keys of the first that had several equally good partners, with how many.
        self.ambiguous: dict[str, int] = {}
        # The keys of the first that were renamed, with the evidence for it.
        self.renames: dict[str, list[str]] = {}
        self.with_same_id = [
            (item, b.items[key])
            for key, item in a.items.items()
            if key != MODEL_KEY and key in b.items
            if item.id and (item.kind, item.id) == (b.items[key].kind, b.items[key].id)
        ]
        self.ids_agree = _ids_agree(self.with_same_id)
        fewer = min(len(a.items), len(b.items))
        self._most_ids_kept = self.ids_agree and 2 * (len(self.with_same_id) + 1) > fewer

    @cached_property
    def evidence(self) -> Evidence:
        return Evidence(self.a, self.b, self.pairs, self.ids_agree)

    def would_rename(self, one: Item, other: Item) -> bool:
        """Tell whether pairing the two says that an element was renamed."""
        if one.title == other.title:
            return False
        if _has_own_name(one) or _has_own_name(other):
            return True
        # Where the other ids were kept, the new id of a nameless element is its new name.
        return one.kind in _KNOWN_BY_ID and self._most_ids_kept and not is_degradation(one)

    def pair(self, one: Item, other: Item) -> bool:
        """Pair two items, unless that is a rename without evidence. Return whether it was done."""
        if self.would_rename(one, other):
            signs = self.evidence.of_rename(one, other)
            if not signs:
                return False
            self.renames[one.key] = signs
        self.pairs[one.key] = other.key
        return True


def match(a: Snapshot, b: Snapshot) -> Matching:
    matching = Matching(a, b)
    _match_by_id(matching)
    if len(matching.pairs) < min(len(a.items), len(b.items)):
        from cd2sbml.compare.network import match_by_network

        match_by_network(matching)
        # The new pairs may be the evidence that a rename lacked.
        if _match_by_id(matching):
            match_by_network(matching)
    return matching


def _match_by_id(matching: Matching) -> bool:
    """Pair the unpaired items that have the same id. Return whether any were."""
    partners = set(matching.pairs.values())
    candidates = [
        (one, other)
        for one, other in matching.with_same_id
        if one.key not in matching.pairs and other.key not in partners
        if matching.ids_agree or is_telling(one.key)
        if one.kind != "reaction" or _may_be_one_reaction(one, other, matching)
    ]
    # The evidence for a rename rests on the other pairs, so those come first.
    for one, other in sorted(candidates, key=lambda pair: _turn(*pair)):
        matching.pair(one, other)
    return len(matching.pairs) > len(partners)


def _turn(one: Item, other: Item) -> int:
    """Order the candidates: those of one name, renamed reactions, species, then compartments."""
    if one.title == other.title:
        return 0
    return {"species": 2, "compartment": 3}.get(one.kind, 1)


def _may_be_one_reaction(one: Item, other: Item, matching: Matching) -> bool:
    """Tell a changed reaction from a new one that was given the id of a deleted one."""
    if is_telling(one.key) or same_place(one, other) or (one.name and one.name == other.name):
        return True
    ones = _ids_and_names(one.participants(), matching.a)
    others = _ids_and_names(other.participants(), matching.b)
    return not ones or not others or not ones.isdisjoint(others)


def _ids_and_names(keys: list[str], snapshot: Snapshot) -> set[str]:
    return {*keys, *(snapshot.items[key].title for key in keys if key in snapshot.items)}


def _ids_agree(with_same_id: list[tuple[Item, Item]]) -> bool:
    """Tell whether an id means the same in both files.

    Every map has an s1. So the ids only count if at least half of the species and compartments
    that share one also share a name or a place, or if little but the names differs.
    """
    votes = [
        one.name == other.name or same_place(one, other) or similar_names(one.name, other.name)
        for one, other in with_same_id
        if one.kind in ("species", "compartment") and one.name and other.name
    ]
    if 2 * sum(votes) >= len(votes):
        return True
    alike = sum(one.traits == other.traits for one, other in with_same_id)
    names_of_first = {one.name for one, _ in with_same_id}
    were_dealt_out_anew = any(
        other.name != one.name and other.name in names_of_first for one, other in with_same_id
    )
    return alike >= _NEARLY_ALL * len(with_same_id) and not were_dealt_out_anew


def _has_own_name(item: Item) -> bool:
    return item.name not in (None, item.id)
