"""The tree of XML elements that a record class describes, compiled once for reading and writing."""

from dataclasses import dataclass, field, replace
from functools import cache
from typing import NamedTuple, get_args

from cd2sbml.celldesigner import CD
from cd2sbml.celldesigner.codecs import TEXT, Codec
from cd2sbml.celldesigner.diagram.record import Items, Markup, Record, Rows, Xml
from cd2sbml.celldesigner.diagram.species import Species


class Value(NamedTuple):
    field: str
    attributes: tuple[str, ...]  # none for the element's text
    codec: Codec
    path: str


@dataclass(slots=True, eq=False)
class Node:
    name: str = ""
    path: str = ""
    values: list[Value] = field(default_factory=list)
    text: Value | None = None
    attributes: set[str] = field(default_factory=set)
    children: dict[str, "Node"] = field(default_factory=dict)
    always: bool = False
    # A node that stands for a whole field: records of a class, rows of attributes, or markup.
    holds: str = ""
    item: type[Record] | None = None
    row: tuple[str, ...] = ()

    def descend(self, path: str) -> "Node":
        node = self
        for name in filter(None, path.split("/")):
            below = f"{node.path}/{name}".lstrip("/")
            node = node.children.setdefault(CD + name, Node(name, below))
        return node


@cache
def item_classes(record: type[Record]) -> dict[str, type[Record]]:
    """The fields that are lists of records."""
    found = {}
    for name, info in record.model_fields.items():
        for item in get_args(info.annotation):
            if isinstance(item, type) and issubclass(item, Record):
                found[name] = item
    return found


@cache
def binding(record: type[Record]) -> Node:
    root = Node()
    # Inherited notes come first among the fields, but last in the XML.
    fields = sorted(record.model_fields.items(), key=lambda pair: pair[0] == "notes")
    for name, info in fields:
        for place in info.metadata:
            if isinstance(place, Xml | Rows | Items | Markup):
                _bind(root, record, name, place)
    return root


@cache
def item_binding(record: type[Record]) -> Node:
    """A record as an item of a list. An included species wraps its fields as the core's do."""
    if record is not Species:
        return binding(record)
    root = Node()
    for name, place in (
        ("id", Xml("@id")),
        ("name", Xml("@name", TEXT)),
        ("notes", Markup("notes")),
    ):
        _bind(root, record, name, place)
    for name, info in record.model_fields.items():
        for inner in info.metadata:
            if isinstance(inner, Xml | Rows):
                _bind(root, record, name, replace(inner, path=f"annotation/{inner.path}"))
    return root


def _bind(root: Node, record: type[Record], name: str, place: Xml | Rows | Items | Markup) -> None:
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
    node.holds, node.row, node.item = name, attributes, item_classes(record).get(name)
    if not isinstance(place, Markup) and place.always:
        root.descend(path.rpartition("/")[0]).always = True
