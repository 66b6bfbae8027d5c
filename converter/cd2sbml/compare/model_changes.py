"""The differences in meaning."""

from collections import Counter

from cd2sbml.compare.collector import Differences
from cd2sbml.compare.descriptions import Descriptions
from cd2sbml.compare.matching import Matching
from cd2sbml.compare.phrases import (
    Change,
    change_of_identifiers,
    change_of_values,
    change_of_words,
)
from cd2sbml.compare.snapshot import (
    CLASS,
    MODEL_KEY,
    MODIFIER_TYPES,
    MODIFIERS,
    PRODUCTS,
    REACTANTS,
    REACTION_TYPE,
    SBO_TERM,
    Item,
    Snapshot,
    Statement,
    Topic,
    Trait,
    keys_in,
    partner_key,
    translated,
)
from cd2sbml.wording import listed

# These are about a participant, so they are not reported again when it comes or goes.
_OF_PARTICIPANTS = ("stoichiometry", "modifier-type")
# Only a glyph or CellDesigner's annotation tells these.
_OF_A_DRAWN_SPECIES = ("state", "members")
_FORMULAS = ("mathematics", "gene-association")
_TOLD_BY_ONE_FILE = {
    CLASS: Topic("model", "the classes and states of species, where only one file states them"),
    REACTION_TYPE: Topic("model", "the types of reactions, where only one file states them"),
    MODIFIER_TYPES: Topic("model", "the types of modifiers, where only one file states them"),
}


def compare_models(found: Differences, matching: Matching) -> None:
    """List the items that only one file has, and what differs in each pair of items."""
    pairs = matching.pairs
    for item in _only_in(found.a, set(pairs)):
        found.add("removed", (item, None), f"This {item.kind} is only in the first file.")
    for item in _only_in(found.b, set(pairs.values())):
        found.add("added", (None, item), f"This {item.kind} is only in the second file.")
    for key, one in found.a.items.items():
        if key in pairs:
            _PairComparer(found, matching, one, found.b.items[pairs[key]]).compare()


def _only_in(snapshot: Snapshot, paired: set[str]) -> list[Item]:
    """Return the unpaired items, but not the local parameters of an unpaired reaction."""
    unpaired = (item for key, item in snapshot.items.items() if key not in paired)
    return [item for item in unpaired if item.owner is None or item.owner in paired]


class _PairComparer:
    """Compares an item of the first snapshot with its partner."""

    def __init__(self, found: Differences, matching: Matching, one: Item, other: Item) -> None:
        self.found = found
        self.matching = matching
        self.one = one
        self.other = other

    def compare(self) -> None:
        self._compare_names()
        # The SBO term comes last, because it may only repeat a change of class.
        traits = sorted(self.one.traits | self.other.traits, key=lambda trait: trait == SBO_TERM)
        for trait in traits:
            if self._can_compare(trait):
                self._compare_trait(trait)
        if count := self.matching.ambiguous.get(self.one.key):
            message = f"Nothing tells these {count} apart, so they were paired in the files' order."
            self._add("ambiguous", Change(message))

    def _add(self, code: str, change: Change) -> None:
        self.found.add(code, (self.one, self.other), change)

    def _compare_names(self) -> None:
        one, other = self.one, self.other
        signs = self.matching.renames.get(one.key)
        is_model = one.key == MODEL_KEY
        if signs or (is_model and (one.name or other.name) and one.title != other.title):
            message = f'"{one.title}" is now "{other.title}".'
            if signs:
                message += f" They have {listed(signs)}."
            change = change_of_values("name", [one.title], [other.title])
            self._add("renamed", change._replace(message=message))

    def _tellers(self, trait: Trait) -> int:
        """Return how many of the two files can tell a trait."""
        return sum(item.traits.get(trait, []) is not None for item in (self.one, self.other))

    def _can_compare(self, trait: Trait) -> bool:
        is_stated = self.one.statements(trait) or self.other.statements(trait)
        if trait in _TOLD_BY_ONE_FILE and is_stated and self._tellers(trait) == 1:
            self.found.leave_out(_TOLD_BY_ONE_FILE[trait])
        if trait.code in _OF_A_DRAWN_SPECIES and self._tellers(CLASS) < 2:
            return bool(self.one.marks and self.other.marks)
        if trait == SBO_TERM and "class" in self.found.codes_of[self.one.key]:
            return False
        return self._tellers(trait) == 2

    def _compare_trait(self, trait: Trait) -> None:
        old = self.one.statements(trait)
        new = self.other.statements(trait)
        in_new_keys = [translated(s, self.found.a, self.matching.pairs) for s in old]
        if in_new_keys == new:
            return
        olds, news = Counter(in_new_keys), Counter(new)
        gone = list((olds - news).elements())
        came = list((news - olds).elements())
        if trait.code in _OF_PARTICIPANTS:
            changed = self._participants_that_came_or_went()
            gone = [statement for statement in gone if changed.isdisjoint(keys_in(statement))]
            came = [statement for statement in came if changed.isdisjoint(keys_in(statement))]
        if gone or came:
            originals = dict(zip(in_new_keys, old, strict=True))
            self._add(trait.code, self._change(trait, [originals[s] for s in gone], came))

    def _participants_that_came_or_went(self) -> set[str]:
        changed: set[str] = set()
        for side in (REACTANTS, PRODUCTS, MODIFIERS):
            ones = {partner_key(k, self.found.a, self.matching.pairs) for k in self.one.keys(side)}
            changed |= ones.symmetric_difference(self.other.keys(side))
        return changed

    def _change(self, trait: Trait, gone: list[Statement], came: list[Statement]) -> Change:
        first, second = self.found.descriptions
        old = [_spell(trait, statement, self.found.a, first) for statement in gone]
        new = [_spell(trait, statement, self.found.b, second) for statement in came]
        if not set(old).isdisjoint(new):
            # A namesake took the place of an element, so only the ids tell what happened.
            old = [_with_ids(*pair, self.found.a) for pair in zip(old, gone, strict=True)]
            new = [_with_ids(*pair, self.found.b) for pair in zip(new, came, strict=True)]
        if trait.code == "resources":
            return change_of_identifiers(trait.what, old, new)
        if trait.code == "notes":
            return change_of_words(trait.what, " ".join(old), " ".join(new))
        if trait.code in _FORMULAS and len(old) == len(new) == 1:
            return change_of_words(trait.what, old[0], new[0])
        return change_of_values(trait.what, old, new)


def _spell(
    trait: Trait, statement: Statement, snapshot: Snapshot, descriptions: Descriptions
) -> str:
    if trait.code in _FORMULAS:
        return descriptions.spell_formula(statement)
    text = descriptions.spell(statement)
    if trait.code == "flux-bound":
        parameters = [snapshot.items[key] for key in keys_in(statement) if key in snapshot.items]
        for parameter in parameters:
            text += "".join(f" = {value}" for value in parameter.texts(Trait("value", "value")))
    return text


def _with_ids(text: str, statement: Statement, snapshot: Snapshot) -> str:
    items = [snapshot.items[key] for key in keys_in(statement) if key in snapshot.items]
    places = dict.fromkeys(f"{item.id}, line {item.line}" for item in items)
    return f"{text} ({'; '.join(places)})" if places else text
