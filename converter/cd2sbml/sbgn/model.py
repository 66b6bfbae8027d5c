"""The typed SBGN-ML map."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cd2sbml.celldesigner.sbgn_ports import Ports
from cd2sbml.geometry.box import Box
from cd2sbml.sbml.layout.model import Segment

WHITE = "ffffffff"


class Appearance(NamedTuple):
    """What the render extension says of a glyph or an arc. Colours are RRGGBBAA."""

    stroke: str = "000000ff"
    width: float = 1
    fill: str | None = None
    font_size: float | None = None


PLAIN = Appearance()


class Remarks(NamedTuple):
    """The notes and the RDF of an element, each as pieces of XML."""

    notes: tuple[str, ...] = ()
    rdf: tuple[str, ...] = ()

    def joined(self, other: "Remarks") -> "Remarks":
        """Return these remarks, followed by the other's."""
        return Remarks(self.notes + other.notes, self.rdf + other.rdf)


NO_REMARKS = Remarks()


@dataclass(slots=True)
class SbgnNode:
    """A glyph of SBGN-ML. The code calls it a node, to tell it from a glyph of SBML Layout."""

    id: str
    sbgn_class: str
    box: Box
    appearance: Appearance = PLAIN
    label: str = ""
    label_box: Box | None = None
    state: tuple[str, str] | None = None  # of a state variable: the value and the variable
    clone: str | None = None  # the clone marker's label, which may be empty
    callout: "tuple[SbgnNode, complex] | None" = None  # what an annotation points at, and where
    compartment: str | None = None
    order: int | None = None  # a compartment with a higher one is in front
    orientation: str | None = None
    ports: Ports | None = None
    port_ids: tuple[str, str] = ("", "")
    children: "list[SbgnNode]" = field(default_factory=list)
    remarks: Remarks = NO_REMARKS

    @property
    def inlet(self) -> str:
        return self.port_ids[0]

    @property
    def outlet(self) -> str:
        return self.port_ids[1]

    def with_descendants(self) -> "Iterator[SbgnNode]":
        yield self
        for child in self.children:
            yield from child.with_descendants()


@dataclass(slots=True)
class Arc:
    id: str
    sbgn_class: str
    source: str  # the id of a node or of a port
    target: str
    curve: Sequence[Segment]
    appearance: Appearance
    cardinality: SbgnNode | None = None
    remarks: Remarks = NO_REMARKS


@dataclass(slots=True)
class SbgnMap:
    id: str
    box: Box
    compartments: list[SbgnNode] = field(default_factory=list)
    nodes: list[SbgnNode] = field(default_factory=list)
    arcs: list[Arc] = field(default_factory=list)
    remarks: Remarks = NO_REMARKS
