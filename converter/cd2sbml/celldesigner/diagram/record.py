"""What every part of the Diagram has, and how a field names its place in the XML."""

from dataclasses import dataclass
from typing import Annotated, ClassVar, NamedTuple

from cd2sbml.celldesigner.codecs import TRIMMED, Codec
from cd2sbml.checked import Checked


@dataclass(frozen=True)
class Xml:
    """A value: `a/b` is the text of b in a, `a/b@x,y` is two of its attributes."""

    path: str
    codec: Codec = TRIMMED


@dataclass(frozen=True)
class Rows:
    """Repeated leaf elements, each as a tuple of these attributes; a missing one is ''."""

    path: str
    always: bool = False  # whether CellDesigner writes the list when it is empty


@dataclass(frozen=True)
class Items:
    """Repeated elements, each a record of the field's item type."""

    path: str
    always: bool = False


@dataclass(frozen=True)
class Markup:
    """An element of XHTML and RDF, read into `notes` and `rdf`."""

    path: str


class Transient:
    """Marks a field that says where a record is, not what it is."""


class Unknown(NamedTuple):
    """Something the reader does not know, under the element at `path`."""

    path: str
    attribute: str  # '' for an element, which is then `value` as XML; '#text' for text
    value: str


class Record(Checked):
    """A part of the Diagram. Its constructor checks the values, and an assignment does not."""

    feature: ClassVar[str] = "other content"
    # Such an id means nothing to a reader of the report, who is given the owner's instead.
    numbered_within_owner: ClassVar[bool] = False

    line: Annotated[int | None, Transient] = None
    # The id of the element that stands for this record in the Level 3 file.
    host: Annotated[str | None, Transient] = None
    unknown: tuple[Unknown, ...] = ()
    id: str = ""


class Noted(Record):
    """A record with notes and RDF that the SBML core has no place for."""

    notes: Annotated[str, Markup("notes"), Transient] = ""
    rdf: Annotated[str, Transient] = ""
