"""Reactions and their links."""

from dataclasses import field
from typing import Annotated, NamedTuple

from cd2sbml.celldesigner import codecs as c
from cd2sbml.celldesigner.diagram.record import Items, Record, Rows, Transient, Xml
from cd2sbml.vocabulary import Side

BLACK = "ff000000"
GATE = "BOOLEAN_LOGIC_GATE"

Anchor = Annotated[str | None, Xml("linkAnchor@position", c.ANCHOR)]
Policy = Annotated[str, Xml("connectScheme@connectPolicy", c.LOWER)]
# None where every segment is `unknown`, or one initial a segment, or else the file's own rows.
Directions = Annotated[
    str | tuple[tuple[str, str, str], ...] | None,
    Rows("connectScheme/listOfLineDirection/lineDirection@arm,index,value"),
]
EditPoints = Annotated[tuple[complex, ...], Xml("editPoints", c.POINTS)]
Target = Annotated[str | None, Xml("@targetLineIndex", c.ID_LIST)]
Width = Annotated[float, Xml("line@width", c.SIZE)]
Colour = Annotated[str, Xml("line@color", c.COLOUR)]
LineType = Annotated[str | None, Xml("line@type", c.keyword("Straight", "Curve"))]


class Participant(NamedTuple):
    """A species reference of the core."""

    side: Side
    species: str
    id: str


class BaseLink(Record):
    """A base reactant or product. Here and below, `species` is None where it is the alias's."""

    feature = "links"

    species: Annotated[str | None, Xml("@species")] = None
    alias: Annotated[str, Xml("@alias")] = ""
    anchor: Anchor = None


class AddedLink(Record):
    """An added reactant or product."""

    feature = "links"

    reactant: Annotated[str | None, Xml("@reactant")] = None
    product: Annotated[str | None, Xml("@product")] = None
    alias: Annotated[str, Xml("@alias")] = ""
    target: Target = None
    anchor: Anchor = None
    policy: Policy = "direct"
    directions: Directions = None
    edit_points: EditPoints = ()
    width: Width = 1
    colour: Colour = BLACK
    line_type: LineType = "Straight"


class Modifier(Record):
    """A modifier, a gate, or an input of the gate before it."""

    feature = "links"

    type: Annotated[str, Xml("@type", c.UPPER)] = "CATALYSIS"
    species: Annotated[str | None, Xml("@modifiers", c.ID_LIST)] = None
    alias: Annotated[str, Xml("@aliases", c.ID_LIST)] = ""
    gate_effect: Annotated[str | None, Xml("@modificationType", c.UPPER)] = None
    target: Target = None
    edit_points: Annotated[tuple[complex, ...], Xml("@editPoints", c.POINTS)] = ()
    offset: Annotated[complex | None, Xml("@offsetX,offsetY", c.POINT)] = None
    policy: Policy = "direct"
    directions: Directions = None
    target_species: Annotated[str | None, Xml("linkTarget@species")] = None
    target_alias: Annotated[str | None, Xml("linkTarget@alias")] = None
    anchor: Annotated[str | None, Xml("linkTarget/linkAnchor@position", c.ANCHOR)] = None
    width: Width = 1
    colour: Colour = BLACK
    line_type: LineType = None

    @property
    def is_gate(self) -> bool:
        return self.type.startswith(GATE)


class Reaction(Record):
    feature = "reactions"

    name: str | None = None
    reversible: Annotated[bool, Transient] = False
    participants: Annotated[list[Participant], Transient] = field(default_factory=list)
    # The alias that each participant names; None where the links imply it.
    participant_aliases: tuple[str, ...] | None = None
    label: Annotated[str | None, Xml("name")] = None
    type: Annotated[str | None, Xml("reactionType", c.UPPER)] = None
    reactants: Annotated[list[BaseLink], Items("baseReactants/baseReactant")] = field(
        default_factory=list
    )
    products: Annotated[list[BaseLink], Items("baseProducts/baseProduct")] = field(
        default_factory=list
    )
    added_reactants: Annotated[list[AddedLink], Items("listOfReactantLinks/reactantLink")] = field(
        default_factory=list
    )
    added_products: Annotated[list[AddedLink], Items("listOfProductLinks/productLink")] = field(
        default_factory=list
    )
    policy: Policy = "direct"
    square_index: Annotated[int | None, Xml("connectScheme@rectangleIndex", c.INTEGER)] = None
    directions: Directions = None
    offset: Annotated[complex | None, Xml("offset@x,y", c.POINT)] = None
    edit_points: EditPoints = ()
    arm0: Annotated[int | None, Xml("editPoints@num0", c.INTEGER)] = None
    arm1: Annotated[int | None, Xml("editPoints@num1", c.INTEGER)] = None
    arm2: Annotated[int | None, Xml("editPoints@num2", c.INTEGER)] = None
    branch_square_index: Annotated[int | None, Xml("editPoints@tShapeIndex", c.INTEGER)] = None
    omitted_index: Annotated[int | None, Xml("editPoints@omittedShapeIndex", c.INTEGER)] = None
    width: Width = 1
    colour: Colour = BLACK
    line_type: LineType = None
    modifiers: Annotated[list[Modifier], Items("listOfModification/modification")] = field(
        default_factory=list
    )
    gate_members: Annotated[list[Modifier], Items("listOfGateMember/GateMember")] = field(
        default_factory=list
    )

    def links(self, side: Side) -> list[BaseLink | AddedLink | Modifier]:
        """The links that stand for participants of one side."""
        if side == "reactant":
            return [*self.reactants, *self.added_reactants]
        if side == "product":
            return [*self.products, *self.added_products]
        return [modifier for modifier in self.modifiers if not modifier.is_gate]

    def main_links(self) -> list[BaseLink | Modifier]:
        """Return the links that make up the main line, or the gate that the reaction is."""
        return [*self.reactants, *self.products, *self.gate_members]

    def side_links(self) -> list[AddedLink | Modifier]:
        """Return the links that start or end on the main line."""
        return [*self.added_reactants, *self.added_products, *self.modifiers]

    def arms(self) -> list[tuple[complex, ...]]:
        """The edit points of each arm of a branch; the last of all is the junction."""
        arms, rest = [], self.edit_points[:-1]
        for count in (self.arm0, self.arm1, self.arm2):
            taken = max(count or 0, 0)
            arms.append(rest[:taken])
            rest = rest[taken:]
        return arms
