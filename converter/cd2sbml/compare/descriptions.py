"""What a curator calls each item, in words that fit no other item of its file."""

from collections import Counter, defaultdict

from cd2sbml.compare.snapshot import (
    CLASS,
    COMPARTMENT,
    FORMULA,
    MODIFIER_TYPES,
    MODIFIERS,
    PRODUCTS,
    REACTANTS,
    REVERSIBLE,
    STATE,
    Item,
    Ref,
    Snapshot,
    Statement,
    is_degradation,
    keys_in,
)
from cd2sbml.vocabulary import DEFAULT_COMPARTMENT

_LONGEST_FORMULA = 80
_MOST_PARTICIPANTS = 8


class Descriptions:
    """Describes the items of one snapshot."""

    def __init__(self, snapshot: Snapshot) -> None:
        self._items = snapshot.items
        self._titles = Counter((item.kind, item.owner, item.title) for item in self._items.values())
        self._species = self._name_species()
        self._described: dict[str, str] = {}
        self._reactions: Counter[str] | None = None

    def name(self, item: Item) -> str:
        """Return the bare name. A reaction without one is known by its two sides."""
        if item.kind != "reaction" or item.name:
            return item.title
        sides = (map(self._title, item.keys(side)) for side in (REACTANTS, PRODUCTS))
        return " → ".join(" + ".join(side) for side in sides)

    def describe(self, key: str) -> str:
        """Return the name with all that tells the item from its namesakes."""
        if key not in self._items:
            return key
        if key not in self._described:
            self._described[key] = self._describe(self._items[key])
        return self._described[key]

    def spell(self, statement: Statement) -> str:
        """Return a statement as text, with each item described in full."""
        return "".join(
            self.describe(piece.key) if isinstance(piece, Ref) else piece for piece in statement
        )

    def spell_formula(self, statement: Statement) -> str:
        """Return a formula as text. A symbol is its item's name, or its id if that is shared."""
        return "".join(
            self._symbol(piece.key) if isinstance(piece, Ref) else piece for piece in statement
        )

    def _title(self, key: str) -> str:
        return self._items[key].title if key in self._items else key

    def _symbol(self, key: str) -> str:
        item = self._items.get(key)
        if item and self._has_namesake(item):
            return item.id or item.title
        return self._title(key)

    def _has_namesake(self, item: Item) -> bool:
        return self._titles[item.kind, item.owner, item.title] > 1

    def _describe(self, item: Item) -> str:
        if item.kind == "species":
            text = self._species[item.key] + self._whereabouts(item)
        elif item.kind == "reaction":
            text = self._unique_reaction(item)
        elif item.id is None and item.statements(FORMULA):
            text = self.spell_formula(item.statements(FORMULA)[0])[:_LONGEST_FORMULA]
        elif item.id and self._has_namesake(item):
            text = f"{item.title} #{item.id}"
        else:
            text = item.title
        if item.owner:
            owner = self._items[item.owner]
            text += f" of the {owner.kind} {self.describe(owner.key)}"
        return text

    def _whereabouts(self, species: Item) -> str:
        """Return " in cell", or nothing for CellDesigner's compartment around the whole map."""
        for key in species.keys(COMPARTMENT):
            compartment = self._items.get(key)
            if compartment is None or compartment.title == DEFAULT_COMPARTMENT:
                continue
            if self._has_namesake(compartment):
                return f" in {compartment.title} #{compartment.id}"
            return f" in {compartment.title}"
        return ""

    def _name_species(self) -> dict[str, str]:
        """Name each species with its states. Twins in a compartment also get their class or id."""
        twins: defaultdict[object, list[Item]] = defaultdict(list)
        for item in self._items.values():
            if item.kind == "species":
                twins[_with_states(item), self._whereabouts(item), item.owner].append(item)
        names = {}
        for group in twins.values():
            classes = Counter(tuple(item.texts(CLASS)) for item in group)
            for item in group:
                own_class = item.texts(CLASS)
                name = _with_states(item, *own_class) if len(classes) > 1 else _with_states(item)
                if classes[tuple(own_class)] > 1:
                    name += f" #{item.id}"
                names[item.key] = name
        return names

    def _unique_reaction(self, reaction: Item) -> str:
        if self._reactions is None:
            reactions = (item for item in self._items.values() if item.kind == "reaction")
            self._reactions = Counter(map(self._reaction, reactions))
        text = self._reaction(reaction)
        return f"{text} #{reaction.id}" if self._reactions[text] > 1 else text

    def _reaction(self, reaction: Item) -> str:
        """Return a text such as "A → A [phosphorylated] (in cell); catalysis by B"."""
        known = [self._items[key] for key in reaction.participants() if key in self._species]
        places = {species.key: self._whereabouts(species) for species in known}
        shared_place = ""
        if len(set(places.values())) == 1:
            # One compartment is named once, after the equation.
            if place := places[known[0].key]:
                shared_place = f" ({place.strip()})"
            places = {}

        def called(key: str) -> str:
            return self._species.get(key, key) + places.get(key, "")

        reactants = _joined(" + ", [called(key) for key in reaction.keys(REACTANTS)])
        products = _joined(" + ", [called(key) for key in reaction.keys(PRODUCTS)])
        arrow = "⇌" if reaction.texts(REVERSIBLE) == ["true"] else "→"
        text = f"{reactants or '∅'} {arrow} {products or '∅'}{shared_place}"
        effects = _effects(reaction)
        modifiers = [
            effects.get(key, "modified by ") + called(key) for key in reaction.keys(MODIFIERS)
        ]
        if modifiers:
            text += "; " + _joined(", ", modifiers)
        if reaction.name and reaction.name != reaction.id:
            text = f"{reaction.name}: {text}"
        return text


def _with_states(species: Item, *more: str) -> str:
    states = [*more, *sorted(species.texts(STATE))]
    if species.marks and all(mark.active for mark in species.marks):
        states.append("active")
    name = "∅" if is_degradation(species) else species.title
    return f"{name} [{', '.join(states)}]" if states else name


def _effects(reaction: Item) -> dict[str, str]:
    """Return words such as "catalysis by " for each modifier whose type is known."""
    typed = reaction.statements(MODIFIER_TYPES)
    return {key: str(statement[0]) for statement in typed for key in keys_in(statement)}


def _joined(between: str, texts: list[str]) -> str:
    if len(texts) > _MOST_PARTICIPANTS + 1:
        texts = [*texts[:_MOST_PARTICIPANTS], f"{len(texts) - _MOST_PARTICIPANTS} more"]
    return between.join(texts)
