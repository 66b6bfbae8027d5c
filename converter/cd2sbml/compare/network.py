"""Pair items whose ids differ, by what they are and by their neighbours in the reaction network.

Each pass groups the unpaired items by a fingerprint, and pairs those that are alone in their group
on both sides. The passes go from the strictest fingerprint to the loosest, and each is linear.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterator

import networkx as nx

from cd2sbml.compare.evidence import own_identifiers
from cd2sbml.compare.matching import Matching
from cd2sbml.compare.snapshot import CLASS, COMPARTMENT, Item, Ref, Snapshot

_ROUNDS = 3
# How many steps into the network a fingerprint reaches.
_DEPTH = 2
# A neighbour of more unpaired items than this, such as water, tells nothing about any of them.
_HUB = 50

# Gives what a pass looks at in an item. A false value means that the item has none of it.
Likeness = Callable[[Snapshot, Item], object]
# Items of the first and of the second snapshot that share a fingerprint.
Lookalikes = tuple[list[Item], list[Item]]
# A paired neighbour, by the key of its pair, and its role.
Clue = tuple[str, str]


def match_by_network(matching: Matching) -> None:
    """Pair as many of the items that are left as can be."""
    matcher = _Matcher(matching)
    matcher.pair_the_certain()
    # Once twin species are paired somehow, their reactions are no longer twins.
    all_kinds = {item.kind for item in matching.a.items.values()}
    for kinds in ({"compartment", "species"}, all_kinds):
        for likeness in (_content, _identity):
            if matcher.pair_twins_in_order(likeness, kinds):
                matcher.pair_the_certain()


def _place(snapshot: Snapshot, item: Item) -> object:
    """Return where an item is drawn, and for a reaction between which classes of species."""
    corners = sorted((round(mark.box.x), round(mark.box.y)) for mark in item.marks)
    species = [snapshot.items[key] for key in item.participants() if key in snapshot.items]
    return corners and (corners, sorted(one.texts(CLASS) for one in species))


def _identifiers(_: Snapshot, item: Item) -> object:
    return sorted(own_identifiers(item))


def _name(_: Snapshot, item: Item) -> object:
    if item.name or item.marks or item.kind == "reaction":
        return item.name
    return item.id


def _identity(snapshot: Snapshot, item: Item) -> object:
    """Return the name, the class and the compartment's name."""
    if not item.name:
        return None
    within = [snapshot.items[key].title for key in item.keys(COMPARTMENT) if key in snapshot.items]
    return item.name, item.traits.get(CLASS), within


def _content(_: Snapshot, item: Item) -> object:
    """Return all that the model says of an item, except which other items it names."""
    stated = sorted(
        (trait, [piece for piece in statement if not isinstance(piece, Ref)])
        for trait in item.traits
        for statement in item.statements(trait)
    )
    return item.name, stated


def _everything(snapshot: Snapshot, item: Item) -> object:
    return _identity(snapshot, item), _content(snapshot, item), _place(snapshot, item)


class _Network:
    """One snapshot's items and their neighbours."""

    def __init__(self, matching: Matching, side: int) -> None:
        self.snapshot = (matching.a, matching.b)[side]
        self.neighbours = matching.evidence.neighbours[side]
        self.surroundings = {
            key: matching.evidence.surroundings(side, item)
            for key, item in self.snapshot.items.items()
        }
        # For each paired item, a label that it shares with its partner.
        self.paired: dict[str, str] = {}

    def unpaired(self) -> list[Item]:
        return [item for key, item in self.snapshot.items.items() if key not in self.paired]

    def clues(self, item: Item) -> set[Clue]:
        near = self.surroundings[item.key].items()
        return {(self.paired[key], role) for key, role in near if key in self.paired}

    def fingerprints(self, likeness: Likeness) -> dict[str, list[str]]:
        """Return, for each unpaired item, a hash of itself and then of ever more neighbours."""
        items = self.snapshot.items
        keys = [item.key for item in self.unpaired()]
        graph: nx.Graph[str] = nx.Graph()
        graph.add_nodes_from(keys)
        for key in keys:
            for other, role in self.neighbours[key].items():
                # A change in one species must not reach all others through their compartment.
                if "compartment" not in (items[key].kind, items[other].kind):
                    graph.add_edge(key, other, role=ascii(role))
        for key, node in graph.nodes(data=True):
            node["label"] = ascii(self.paired.get(key) or self._label(items[key], likeness))
        return nx.weisfeiler_lehman_subgraph_hashes(
            graph, "role", "label", _DEPTH, digest_size=8, include_initial_labels=True
        )

    def _label(self, item: Item, likeness: Likeness) -> object:
        # An item of a model definition is never one of the main model.
        definition = item.key.rpartition("/")[0]
        return item.kind, definition, likeness(self.snapshot, item)

    def is_told_by(self, item: Item, likeness: Likeness, depth: int) -> bool:
        """Tell whether a fingerprint says anything of an item.

        Two nameless reactions are not the same just because each is the only one left.
        """
        if likeness is _identifiers:
            return bool(own_identifiers(item))
        if likeness not in (_everything, _content):
            return bool(likeness(self.snapshot, item) or (depth and self.clues(item)))
        is_connected_reaction = item.kind == "reaction" and self.neighbours[item.key]
        if item.name or depth or not is_connected_reaction:
            return True
        return likeness is _everything and bool(item.marks)


class _Matcher:
    def __init__(self, matching: Matching) -> None:
        self.matching = matching
        self.networks = _Network(matching, 0), _Network(matching, 1)
        for one, other in matching.pairs.items():
            self._label_pair(one, other)

    def pair_the_certain(self) -> None:
        for _ in range(_ROUNDS):
            before = len(self.matching.pairs)
            for likeness in (_everything, _content, _identity, _name, _place, _identifiers):
                for ones, others in self._lookalikes(likeness):
                    if len(ones) == len(others) == 1:
                        self._pair(ones[0], others[0])
            self._pair_by_shared_neighbours()
            if len(self.matching.pairs) == before:
                return

    def pair_twins_in_order(self, likeness: Likeness, kinds: Container[str]) -> bool:
        """Pair items that nothing tells apart in the order of their files. True if any were."""
        before = len(self.matching.pairs)
        for ones, others in self._lookalikes(likeness):
            if ones[0].kind not in kinds:
                continue
            candidates = max(len(ones), len(others))
            for one, other in zip(ones, others, strict=False):
                if self._pair(one, other) and candidates > 1:
                    self.matching.ambiguous[one.key] = candidates
        return len(self.matching.pairs) > before

    def _pair(self, one: Item, other: Item) -> bool:
        is_paired = self.matching.pair(one, other)
        if is_paired:
            self._label_pair(one.key, other.key)
        return is_paired

    def _label_pair(self, one: str, other: str) -> None:
        first, second = self.networks
        first.paired[one] = second.paired[other] = f"={one}"

    def _lookalikes(self, likeness: Likeness) -> Iterator[Lookalikes]:
        """Yield the unpaired items that look alike, from the widest neighbourhood to none."""
        if not all(network.unpaired() for network in self.networks):
            return
        fingerprints = [network.fingerprints(likeness) for network in self.networks]
        for depth in reversed(range(_DEPTH + 1)):
            groups: defaultdict[str, Lookalikes] = defaultdict(lambda: ([], []))
            for side, network in enumerate(self.networks):
                for item in network.unpaired():
                    if network.is_told_by(item, likeness, depth):
                        groups[fingerprints[side][item.key][depth]][side].append(item)
            yield from (group for group in groups.values() if all(group))

    def _pair_by_shared_neighbours(self) -> None:
        """Pair two items that share most of their neighbours, if no others share as many."""
        first, second = self.networks
        holders: defaultdict[tuple[str, Clue], list[str]] = defaultdict(list)
        for item in second.unpaired():
            for clue in second.clues(item):
                holders[item.kind, clue].append(item.key)
        claims: defaultdict[str, list[Item]] = defaultdict(list)
        for item in first.unpaired():
            shared: Counter[str] = Counter()
            for clue in first.clues(item):
                if len(holders[item.kind, clue]) <= _HUB:
                    shared.update(holders[item.kind, clue])
            best = _clear_winner(shared)
            if best is None:
                continue
            most = max(len(first.surroundings[item.key]), len(second.surroundings[best]))
            if 2 * shared[best] > most:
                claims[best].append(item)
        for key, claimants in claims.items():
            if len(claimants) == 1:
                self._pair(claimants[0], second.snapshot.items[key])


def _clear_winner(votes: Counter[str]) -> str | None:
    leaders = votes.most_common(2)
    if not leaders or (len(leaders) == 2 and leaders[0][1] == leaders[1][1]):
        return None
    return leaders[0][0]
