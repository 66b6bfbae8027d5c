"""The tree of XML elements that a record class describes, compiled once for reading and writing."""

import dataclasses
from functools import cache
from typing import NamedTuple, get_args

from cd2sbml.celldesigner import CD
from cd2sbml.celldesigner.codecs import TEXT, Codec
from cd2sbml.celldesigner.diagram.record import Items, Markup, Record, Rows, Xml
from cd2sbml.celldesigner.diagram.species import Species
from cd2sbml.checked import fields_of

Place = Xml | Rows | Items | Markup


class Value(NamedTuple):
    """A field that is read from some attributes of one element, or from its text."""

    field: str
    attributes: tuple[str, ...]  # none for the element's text
    codec: Codec
    path: str


@dataclasses.dataclass(slots=True, eq=False)
class Node:
    """One element in the XML of a record."""

    path: str = ""
    values: list[Value] = dataclasses.field(default_factory=list)
    text: Value | None = None
    attributes: set[str] = dataclasses.field(default_factory=set)
    children: dict[str, "Node"] = dataclasses.field(default_factory=dict)  # by tag
    always: bool = False  # whether CellDesigner writes it when it is empty
    # Some elements make up a whole field: as records of the class `item`, as rows of the
    # attributes `row`, or else as notes.
    field: str = ""
    item: type[Record] | None = None
    row: tuple[str, ...] = ()

    def descend(self, path: str) -> "Node":
        """Return the node at a path below this one. Missing nodes are made."""
        node = self
        for name in filter(None, path.split("/")):
            below = f"{node.path}/{name}".lstrip("/")
            node = node.children.setdefault(CD + name, Node(below))
        return node


@cache
def item_classes(record: type[Record]) -> dict[str, type[Record]]:
    """Return the fields that are lists of records, each with the class of its items."""
    found = {}
    for name, info in fields_of(record).items():
        for item in get_args(info.annotation):
            if isinstance(item, type) and issubclass(item, Record):
                found[name] = item
    return found


@cache
def binding(record: type[Record]) -> Node:
    """Return the tree of elements that the fields of a record class name."""
    root = Node()
    # Inherited notes come first among the fields, but last in the XML.
    for name, place in sorted(_places(record), key=lambda pair: pair[0] == "notes"):
        _bind(root, record, name, place)
    return root


@cache
def item_binding(record: type[Record]) -> Node:
    """Return the binding of a record that is an item of a list.

    It differs only for a member of a complex, which has the form of a species of the core.
    """
    if record is not Species:
        return binding(record)
    root = Node()
    _bind(root, record, "id", Xml("@id"))
    _bind(root, record, "name", Xml("@name", TEXT))
    _bind(root, record, "notes", Markup("notes"))
    for name, place in _places(record):
        if isinstance(place, Xml | Rows):
            _bind(root, record, name, dataclasses.replace(place, path=f"annotation/{place.path}"))
    return root


def _places(record: type[Record]) -> list[tuple[str, Place]]:
    return [
        (name, place)
        for name, info in fields_of(record).items()
        for place in info.metadata
        if isinstance(place, Place)
    ]


def _bind(root: Node, record: type[Record], name: str, place: Place) -> None:
    path, _, listed = place.path.partition("@")
    attributes = tuple(filter(None, listed.split(",")))
    node = root.descend(path)
    node.attributes.update(attributes)
    if isinstance(place, Xml):
        value = Value(name, attributes, place.codec, node.path)
        if attributes:
            node.values.append(value)
        else:
            node.text = value
        return
    node.field = name
    node.row = attributes
    node.item = item_classes(record).get(name)
    if not isinstance(place, Markup) and place.always:
        list_path = path.rpartition("/")[0]
        root.descend(list_path).always = True
