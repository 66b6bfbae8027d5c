"""A file of either format, reduced to what `diff` compares."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from cd2sbml.geometry.box import Box

MODEL = "model"


class Ref(NamedTuple):
    """Another item. It is compared through the matching, so its id may differ."""

    key: str


class Trait(NamedTuple):
    code: str  # a row of differences.toml
    what: str


# One thing that an item says: words, and references to other items.
Entry = tuple[str | Ref, ...]


@dataclass(slots=True)
class Mark:
    """Something drawn, with all that is drawn on it or in it."""

    id: str
    role: str
    box: Box
    line: int | None
    text: str = ""
    text_at: complex | None = None
    points: list[complex] = field(default_factory=list)
    # For the curve of a participant: its side and its species.
    link: tuple[str, str] | None = None
    # What a file leaves to the viewer is missing here, and is not compared.
    looks: dict[Trait, str] = field(default_factory=dict)
    parts: "list[Mark]" = field(default_factory=list)


@dataclass(slots=True)
class Item:
    """An element of the model."""

    kind: str
    key: str
    id: str | None
    name: str | None
    line: int | None
    owner: str | None = None  # the key of a local parameter's reaction
    # The entries of a trait have no order. None is a trait that the file cannot tell.
    traits: dict[Trait, list[Entry] | None] = field(default_factory=dict)
    marks: list[Mark] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.name or self.id or self.kind

    def say(self, code: str, what: str, *entry: str | Ref) -> None:
        entries = self.traits.setdefault(Trait(code, what), [])
        if entries is not None:
            entries.append(entry)

    def references(self) -> Iterator[tuple[Trait, int, str]]:
        """Each item that this one names, with the trait and the place in it."""
        for trait, entries in self.traits.items():
            for entry in entries or ():
                keys = (piece.key for piece in entry if isinstance(piece, Ref))
                yield from ((trait, place, key) for place, key in enumerate(keys))


@dataclass(slots=True)
class Snapshot:
    items: dict[str, Item]
    drawn: bool

    def spell(self, entry: Entry) -> str:
        return "".join(
            self.title(piece.key) if isinstance(piece, Ref) else piece for piece in entry
        )

    def title(self, key: str) -> str:
        return self.items[key].title if key in self.items else key

    def describe(self, item: Item) -> str:
        """What a curator calls it: a reaction with no name is known by its two sides."""
        if item.kind != "reaction" or item.name:
            return item.title
        sides = (item.traits.get(Trait("participants", side)) for side in ("reactants", "products"))
        return " → ".join(" + ".join(map(self.spell, side or ())) for side in sides)
