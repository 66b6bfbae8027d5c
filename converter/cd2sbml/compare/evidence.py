"""The evidence that two items with different names are one element that was renamed."""

import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from difflib import SequenceMatcher

from cd2sbml.compare.snapshot import (
    CLASS,
    COMPARTMENT,
    RESOURCES,
    Item,
    Snapshot,
    Trait,
    translated,
)

# Any one sign can be chance: every map has an s1, and a new species may take an old one's place.
_SIGNS_NEEDED = 2
_LEAST_SIMILARITY = 0.8
_LONGEST_NAME = 200
# These traits repeat the participants.
_REPEATING = ("modifier-type", "stoichiometry")

# For each item, the keys of the items that it names or that name it, each with its role.
Neighbours = dict[str, dict[str, str]]


def find_neighbours(snapshot: Snapshot) -> Neighbours:
    roles: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    for item in snapshot.items.values():
        for trait, position, key in item.references():
            if key in snapshot.items and trait.code not in _REPEATING:
                roles[item.key, key].append(f"{trait.what} {position}")
    neighbours: Neighbours = {key: {} for key in snapshot.items}
    for (one, other), listed in roles.items():
        neighbours[one][other] = neighbours[other][one] = ",".join(sorted(listed))
    return neighbours


class Evidence:
    """Weighs whether an item of the first snapshot is the same element as one of the second.

    `pairs` are the items paired so far. `ids_agree` says that the files are versions of each
    other, so that an id which both have is a sign.
    """

    def __init__(self, a: Snapshot, b: Snapshot, pairs: Mapping[str, str], ids_agree: bool) -> None:
        self._snapshots = a, b
        self.pairs = pairs
        self._fewer_items = min(len(a.items), len(b.items))
        self.ids_agree = ids_agree
        self.neighbours = find_neighbours(a), find_neighbours(b)

    def of_rename(self, one: Item, other: Item) -> list[str]:
        """Return what the two have in common, in words, or nothing if that is too little."""
        same_id = one.key == other.key and (self.ids_agree or is_telling(one.key))
        neighbours = self._shared_neighbours(one, other)
        signs = {
            "the same id": same_id,
            "similar names": similar_names(one.title, other.title),
            "the same place": same_place(one, other),
            "the same identifiers": _same_identifiers(one, other),
            neighbours: bool(neighbours),
            "the same properties": self._alike_in_all_else(one, other),
        }
        found = [sign for sign, holds in signs.items() if holds]
        # The modeller makes up a parameter's id, but CellDesigner deals out those of species.
        enough = 1 if same_id and not one.marks and one.kind != "species" else _SIGNS_NEEDED
        return found if len(found) >= enough else []

    def surroundings(self, side: int, item: Item) -> dict[str, str]:
        """Return an item's neighbours, without its compartment: too many items share that."""
        near = self.neighbours[side][item.key]
        if item.kind == "compartment":
            return near
        return {key: role for key, role in near.items() if not role.startswith(COMPARTMENT.what)}

    def _shared_neighbours(self, one: Item, other: Item) -> str:
        """Return words such as "the same reactions" if the two share most of their neighbours."""
        if self._mostly_paired(self.surroundings(0, one), self.surroundings(1, other)):
            words = {"species": "reactions", "reaction": "participants", "compartment": "species"}
            return "the same " + words.get(one.kind, "uses")
        # The reactions of a renamed species may stay unpaired until the species is paired.
        if one.kind == "species" and self._mostly_paired(
            self._partners(0, one), self._partners(1, other)
        ):
            return "the same partners in reactions"
        return ""

    def _partners(self, side: int, species: Item) -> set[str]:
        items = self._snapshots[side].items
        reactions = (items[key] for key in self.surroundings(side, species))
        return {key for reaction in reactions for key in reaction.participants()} - {species.key}

    def _mostly_paired(self, ones: Collection[str], others: Collection[str]) -> bool:
        """Tell whether most keys of the smaller collection are paired with keys of the other."""
        shared = sum(self.pairs.get(key) in others for key in ones)
        return 2 * shared > min(len(ones), len(others))

    def _alike_in_all_else(self, one: Item, other: Item) -> bool:
        """Tell whether only the names differ.

        Many species are that alike. So it says nothing in files that have little else in common,
        or of two species that are in reactions and are not drawn at one place.
        """
        if one.kind in ("species", "compartment"):
            is_connected = self.surroundings(0, one) or self.surroundings(1, other)
            if 2 * len(self.pairs) <= self._fewer_items:
                return False
            if is_connected and not same_place(one, other):
                return False
        return all(self._agree_on(trait, one, other) for trait in one.traits | other.traits)

    def _agree_on(self, trait: Trait, one: Item, other: Item) -> bool:
        if one.traits.get(trait, []) is None or other.traits.get(trait, []) is None:
            return True
        first = self._snapshots[0]
        ones = {translated(statement, first, self.pairs) for statement in one.statements(trait)}
        return ones == set(other.statements(trait))


def is_telling(element_id: str) -> bool:
    """Tell an id that somebody chose, such as glucose, from a serial number such as s12."""
    return not element_id[-1:].isdigit()


def similar_names(one: str, other: str) -> bool:
    """Tell whether one name is a respelling of the other. STAT1 is no respelling of STAT2."""
    ones = re.findall(r"[^\W_]+", one[:_LONGEST_NAME].casefold())
    others = re.findall(r"[^\W_]+", other[:_LONGEST_NAME].casefold())
    if not ones or not others:
        return False
    if set(ones) <= set(others) or set(others) <= set(ones):
        return True
    if re.findall(r"\d+", one) != re.findall(r"\d+", other):
        return False
    return SequenceMatcher(None, "".join(ones), "".join(others)).ratio() >= _LEAST_SIMILARITY


def same_place(one: Item, other: Item) -> bool:
    """Tell whether both are drawn at one place, and are not known to be of different classes."""
    if one.texts(CLASS) and other.texts(CLASS) and one.texts(CLASS) != other.texts(CLASS):
        return False
    return not _places(one).isdisjoint(_places(other))


def _places(item: Item) -> set[complex]:
    """Return the corners and the centres, since a glyph may have grown to fit its new name."""
    points = (point for mark in item.marks for point in (mark.box.corner, mark.box.centre))
    return {complex(round(point.real), round(point.imag)) for point in points}


def _same_identifiers(one: Item, other: Item) -> bool:
    identifiers = own_identifiers(one)
    return bool(identifiers) and identifiers == own_identifiers(other)


def own_identifiers(item: Item) -> set[str]:
    """Return the identifiers that say what an item is. Articles and organisms say too little."""
    listed = item.texts(RESOURCES)
    return {text for text in listed if not re.search("^isDescribedBy |pubmed|taxonomy", text)}
