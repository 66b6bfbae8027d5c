"""Pair the items of two snapshots: by id, and what is left by likeness and neighbours."""

from collections import Counter
from typing import NamedTuple

from cd2sbml.compare.snapshot import MODEL, Snapshot


class Matching(NamedTuple):
    pairs: dict[str, str]  # from a key of the first snapshot to one of the second
    # The keys of the first that had several equally good partners, with how many.
    ambiguous: dict[str, int]


def match(a: Snapshot, b: Snapshot) -> Matching:
    matching = Matching({f"#{MODEL}": f"#{MODEL}"} | _by_id(a, b), {})
    if len(matching.pairs) < min(len(a.items), len(b.items)):
        from cd2sbml.compare.network import match_by_network

        match_by_network(a, b, *matching)
    return matching


def _by_id(a: Snapshot, b: Snapshot) -> dict[str, str]:
    shared = [
        (item, b.items[key])
        for key, item in a.items.items()
        if item.id and key in b.items and b.items[key].kind == item.kind
    ]
    # Every map has an s1. Where most shared ids are on names that stand under other ids, the
    # elements were numbered anew, and their ids mean nothing.
    names = {item.name for item in b.items.values() if item.name}
    votes = Counter(one.name == other.name for one, other in shared if one.name in names)
    if votes[False] > max(votes[True], 2):
        return {}
    return {one.key: other.key for one, other in shared}
