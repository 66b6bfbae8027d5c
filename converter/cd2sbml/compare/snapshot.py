"""A file of either format, reduced to what `diff` compares."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cd2sbml.geometry.box import Box

MODEL = "model"
# Keys that are no ids begin with "#", which no id can.
MODEL_KEY = "#model"


class Ref(NamedTuple):
    """A reference to another item. It is compared through the matching, so its id may differ."""

    key: str


# One value of a trait: a run of words and of references to other items.
Statement = tuple[str | Ref, ...]


class Trait(NamedTuple):
    """A property of an item, such as its compartment or its kinetic law."""

    code: str  # a row of differences.toml
    what: str  # what a message calls it


CLASS = Trait("class", "class")
REACTION_TYPE = Trait("class", "type")
SBO_TERM = Trait("value", "sboTerm")
COMPARTMENT = Trait("compartment", "compartment")
STATE = Trait("state", "state")
REACTANTS = Trait("participants", "reactants")
PRODUCTS = Trait("participants", "products")
MODIFIERS = Trait("modifiers", "modifiers")
MODIFIER_TYPES = Trait("modifier-type", "types of modifiers")
REVERSIBLE = Trait("value", "reversible")
FORMULA = Trait("mathematics", "formula")
RESOURCES = Trait("resources", "identifiers")


class Topic(NamedTuple):
    """A kind of content that `diff` does not compare, and names if the files disagree on it."""

    aspect: Literal["model", "picture"]
    what: str


@dataclass(slots=True)
class Mark:
    """Something drawn, with all that is drawn on it or in it."""

    id: str
    role: str
    box: Box
    text: str = ""
    text_at: complex | None = None
    points: list[complex] = field(default_factory=list)
    # These three are set on the curve of a participant.
    side: str = ""
    species: str = ""
    end_glyph: str = ""
    active: bool = False
    # What a file leaves to the viewer is missing here, and is not compared.
    looks: dict[Trait, str] = field(default_factory=dict)
    style: Hashable = None  # a digest, which only tells whether two marks differ in finer details
    parts: "list[Mark]" = field(default_factory=list)


@dataclass(slots=True)
class Item:
    """An element of the model."""

    kind: str
    key: str
    id: str | None
    name: str | None
    line: int | None
    # The key of a local parameter's reaction, or of the model definition that holds the item.
    owner: str | None = None
    # The statements of a trait have no order. None stands for a trait that the file cannot tell.
    traits: dict[Trait, list[Statement] | None] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)
    # The bends and anchors of a reaction, which CellDesigner ties to its species wherever those
    # are: for its main line under its own key, and for each other line under that of its species.
    routes: dict[str, list[object]] = field(default_factory=dict)
    # The raw content of each topic. It only tells whether two files agree on the topic.
    unread: dict[Topic, set[Hashable]] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return self.name or self.id or self.kind

    def add(self, trait: Trait, *statement: str | Ref) -> None:
        """Add a statement to a trait, unless the trait is marked as unknown."""
        statements = self.traits.setdefault(trait, [])
        if statements is not None:
            statements.append(statement)

    def leave_unread(self, topic: Topic, content: Hashable) -> None:
        self.unread.setdefault(topic, set()).add(content)

    def statements(self, trait: Trait) -> list[Statement]:
        return self.traits.get(trait) or []

    def texts(self, trait: Trait) -> list[str]:
        """Return the statements of a trait that refers to no other item."""
        return ["".join(map(str, statement)) for statement in self.statements(trait)]

    def keys(self, trait: Trait) -> list[str]:
        """Return the keys of the items that a trait refers to."""
        return [key for statement in self.statements(trait) for key in keys_in(statement)]

    def participants(self) -> list[str]:
        """Return the keys of a reaction's reactants, products and modifiers."""
        return [*self.keys(REACTANTS), *self.keys(PRODUCTS), *self.keys(MODIFIERS)]

    def references(self) -> Iterator[tuple[Trait, int, str]]:
        """Yield the trait, the position in it and the key of each item that this one names."""
        for trait in self.traits:
            for statement in self.statements(trait):
                for position, key in enumerate(keys_in(statement)):
                    yield trait, position, key


@dataclass(slots=True)
class Snapshot:
    items: dict[str, Item]
    drawn: bool  # whether the file has a layout
    canvas: complex | None = None  # its size in CellDesigner, if both files know that

    @property
    def model(self) -> Item:
        return self.items[MODEL_KEY]


def is_degradation(item: Item) -> bool:
    """Tell whether an item is the sign ∅, whose name CellDesigner makes up and does not show."""
    return item.texts(CLASS) == ["degraded"]


def keys_in(statement: Statement) -> list[str]:
    return [piece.key for piece in statement if isinstance(piece, Ref)]


def translated(statement: Statement, first: Snapshot, pairs: Mapping[str, str]) -> Statement:
    """Return a statement of the first snapshot in the keys of the second."""
    return tuple(
        Ref(partner_key(piece.key, first, pairs)) if isinstance(piece, Ref) else piece
        for piece in statement
    )


def partner_key(key: str, first: Snapshot, pairs: Mapping[str, str]) -> str:
    """Return the key that an item of the first snapshot has in the second."""
    if key in first.items and key not in pairs:
        return f"#removed {key}"  # The second file may use its id for something else.
    return pairs.get(key, key)
