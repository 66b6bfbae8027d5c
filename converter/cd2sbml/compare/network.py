"""Pair items whose ids differ, by what they are and by their neighbours in the reaction network.

Each pass groups the unpaired items by a fingerprint, and pairs those that are alone in their group
on both sides. The passes go from the strictest fingerprint to the loosest, and each is linear.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator

import networkx as nx

from cd2sbml.compare.diagram_traits import CLASS
from cd2sbml.compare.snapshot import Item, Ref, Snapshot, Trait

_COMPARTMENT = Trait("compartment", "compartment")
_ROUNDS, _DEPTH = 3, 2
# A neighbour of more unpaired items than this, such as water, tells nothing about any of them.
_HUB = 50

Describe = Callable[[Snapshot, Item], object]
Groups = list[tuple[list[str], list[str]]]


def _place(_: Snapshot, item: Item) -> object:
    return sorted((round(mark.box.x), round(mark.box.y)) for mark in item.marks)


def _name(_: Snapshot, item: Item) -> object:
    return item.name or (item.id if item.owner else None)


def _identity(snapshot: Snapshot, item: Item) -> object:
    within = [snapshot.spell(entry) for entry in item.traits.get(_COMPARTMENT) or ()]
    return item.name and (item.name, item.traits.get(CLASS), within)


def _content(_: Snapshot, item: Item) -> object:
    said = sorted(
        (trait, [piece for piece in entry if not isinstance(piece, Ref)])
        for trait, entries in item.traits.items()
        for entry in entries or ()
    )
    return item.name, said


def _everything(snapshot: Snapshot, item: Item) -> object:
    return _identity(snapshot, item), _content(snapshot, item), _place(snapshot, item)


class _Side:
    def __init__(self, snapshot: Snapshot) -> None:
        self.snapshot = snapshot
        # What both items of a pair are called.
        self.paired: dict[str, str] = {}
        self.graph: nx.Graph[str] = nx.Graph()
        self.graph.add_nodes_from(snapshot.items)
        roles: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
        for item in snapshot.items.values():
            for trait, place, key in item.references():
                if key in snapshot.items and trait.code not in ("modifier-type", "stoichiometry"):
                    roles[item.key, key].append(f"{trait.what} {place}")
        for (one, other), listed in roles.items():
            self.graph.add_edge(
                one, other, role=",".join(sorted(listed)).encode("ascii", "replace").decode()
            )

    def unpaired(self) -> Iterator[Item]:
        return (item for key, item in self.snapshot.items.items() if key not in self.paired)

    def clues(self, key: str) -> set[tuple[str, str]]:
        """The neighbours that are paired, each with its role."""
        near = self.graph[key].items()
        return {(self.paired[other], edge["role"]) for other, edge in near if other in self.paired}

    def fingerprints(self, describe: Describe) -> dict[str, list[str]]:
        """For each unpaired item, a hash of itself, then of ever more of its neighbourhood."""
        items, keys = self.snapshot.items, [item.key for item in self.unpaired()]
        part: nx.Graph[str] = nx.Graph()
        part.add_nodes_from(keys)
        # A change in one species must not reach all others through their compartment.
        part.add_edges_from(
            (one, other, edge)
            for one, other, edge in self.graph.edges(keys, data=True)
            if "compartment" not in (items[one].kind, items[other].kind)
        )
        for key, node in part.nodes(data=True):
            item = items[key]
            node["label"] = ascii(
                self.paired.get(key) or (item.kind, describe(self.snapshot, item))
            )
        hashes = nx.weisfeiler_lehman_subgraph_hashes(part, "role", "label", _DEPTH, 8, True)
        return {key: hashes[key] for key in keys}


class _Matcher:
    def __init__(self, a: Snapshot, b: Snapshot, pairs: dict[str, str]) -> None:
        self.sides, self.pairs = (_Side(a), _Side(b)), pairs
        for one, other in list(pairs.items()):
            self.pair(one, other)

    def pair(self, one: str, other: str) -> None:
        self.pairs[one] = other
        self.sides[0].paired[one] = self.sides[1].paired[other] = f"={one}"

    def pair_the_certain(self) -> None:
        for _ in range(_ROUNDS):
            before = len(self.pairs)
            for describe in (_everything, _content, _identity, _name, _place):
                self._by_fingerprint(describe)
            self._by_shared_neighbours()
            if len(self.pairs) == before:
                return

    def _by_fingerprint(self, describe: Describe) -> None:
        for groups in self.groups(describe):
            for ones, others in groups:
                if len(ones) == len(others) == 1:
                    self.pair(ones[0], others[0])

    def groups(self, describe: Describe) -> Iterator[Groups]:
        """The unpaired items that look alike, from the widest neighbourhood to none."""
        if not all(next(side.unpaired(), None) for side in self.sides):
            return
        prints = [side.fingerprints(describe) for side in self.sides]
        for depth in reversed(range(_DEPTH + 1)):
            groups: defaultdict[str, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
            for number, side in enumerate(self.sides):
                for item in side.unpaired():
                    if _telling(side, item, describe, depth):
                        groups[prints[number][item.key][depth]][number].append(item.key)
            yield [group for group in groups.values() if all(group)]

    def _by_shared_neighbours(self) -> None:
        """Two items that share most of their paired neighbours, and no others do as much."""
        first, second = self.sides
        clues = [{i.key: self._specific(side, i) for i in side.unpaired()} for side in self.sides]
        holders: defaultdict[object, list[str]] = defaultdict(list)
        for key, own in clues[1].items():
            for clue in own:
                holders[second.snapshot.items[key].kind, clue].append(key)
        claims: defaultdict[str, list[str]] = defaultdict(list)
        for key, own in clues[0].items():
            lists = (holders.get((first.snapshot.items[key].kind, clue), []) for clue in own)
            shared = Counter(other for listed in lists if len(listed) <= _HUB for other in listed)
            best = shared.most_common(2)
            if best and (len(best) == 1 or best[0][1] > best[1][1]):
                other, count = best[0]
                if 2 * count > max(len(own), len(clues[1][other])):
                    claims[other].append(key)
        for other, ones in claims.items():
            if len(ones) == 1:
                self.pair(ones[0], other)

    @staticmethod
    def _specific(side: _Side, item: Item) -> set[tuple[str, str]]:
        """To be in the same compartment is no likeness, but to hold the same species is."""
        clues = side.clues(item.key)
        if item.kind == "compartment":
            return clues
        return {clue for clue in clues if not clue[1].startswith(_COMPARTMENT.what)}


def _telling(side: _Side, item: Item, describe: Describe, depth: int) -> bool:
    """Two nameless items with nothing around them are not the same for being the only ones."""
    if describe in (_everything, _content):
        unconnected = item.kind != "reaction" or not side.graph[item.key]
        return bool(item.name or depth or unconnected or (describe is _everything and item.marks))
    if describe(side.snapshot, item):
        return True
    return depth > 0 and any(not role.startswith("compartment") for _, role in side.clues(item.key))


def match_by_network(
    a: Snapshot, b: Snapshot, pairs: dict[str, str], ambiguous: dict[str, int]
) -> None:
    """Adds to `pairs` and to `ambiguous`."""
    matcher = _Matcher(a, b, pairs)
    matcher.pair_the_certain()
    # Once twin species are paired somehow, their reactions are no longer twins.
    for kinds in (("compartment", "species"), None):
        for describe in (_content, _identity):
            before = len(pairs)
            for groups in matcher.groups(describe):
                for ones, others in groups:
                    if kinds is None or a.items[ones[0]].kind in kinds:
                        for one, other in zip(ones, others, strict=False):
                            matcher.pair(one, other)
                            ambiguous[one] = max(len(ones), len(others))
            if len(pairs) > before:
                matcher.pair_the_certain()
    for key in [key for key, count in ambiguous.items() if count == 1]:
        del ambiguous[key]
