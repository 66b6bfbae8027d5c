"""The rows of the tables. Each table's file says what its columns mean."""

from types import UnionType
from typing import Annotated, Any, ClassVar, Literal, NoReturn, Self, Union, get_args, get_origin

from cd2sbml.checked import Checked, Constraints, fields_of

OutlineName = Literal[
    "box", "rounded", "rounded_foot", "receptor", "channel", "open_channel", "truncated",
    "slant_right", "slant_left", "hexagon", "circle", "ellipse", "stadium", "capsule", "cloud",
    "empty_set", "chamfered", "notched", "slashed_circle",
]  # fmt: skip
EntityKind = Literal["protein", "gene", "rna", "antisense_rna"]
Length = Annotated[float, Constraints(ge=0, le=1000)]
SboTerm = Annotated[int, Constraints(ge=0, le=9_999_999)]
Offset = Annotated[float, Constraints(ge=-1000, le=1000)]


class Row(Checked):
    """One row of a table. It cannot be changed, and it refuses a key that it does not know."""

    __pydantic_config__: ClassVar[dict[str, Any]] = {"extra": "forbid"}

    @classmethod
    def of_shipped(cls, table: dict[str, Any]) -> Self:
        """Make a row of a shipped table. The tests check these, so a conversion need not."""
        fields = fields_of(cls)
        values = {key: _as_type(value, fields[key].annotation) for key, value in table.items()}
        return cls.unchecked(values)

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError("a row cannot be changed")

    def __hash__(self) -> int:
        return hash(tuple(self.values_by_field().values()))


def _as_type(value: Any, hint: Any) -> Any:
    """Return a value of TOML as the type that its field has."""
    origin, inner = get_origin(hint), get_args(hint)
    if origin is dict:
        return {key: _as_type(item, inner[1]) for key, item in value.items()}
    if origin is tuple:
        return tuple(_as_type(item, inner[0]) for item in value)
    if origin in (Annotated, Union, UnionType):
        return _as_type(value, inner[0])
    if isinstance(value, dict):
        return hint.of_shipped(value)
    if hint is float:
        return float(value)
    return value


class Kind(Row):
    """A row that a glyph can name through its objectRole or its SBO term."""

    title: str
    role: Annotated[str, Constraints(pattern=r"^[A-Za-z][A-Za-z0-9_-]*$")]
    sbo: SboTerm = 0
    also_sbo: tuple[int, ...] = ()
    also_roles: tuple[str, ...] = ()


class SpeciesRow(Kind):
    """A class of species, or a type of protein: a row of species.toml."""

    entity: EntityKind | None = None
    core_sbo: SboTerm = 0
    outline: OutlineName
    active_outline: OutlineName | Literal[""] = ""
    colour: Annotated[str, Constraints(pattern=r"^[0-9a-f]{8}$")]
    size: tuple[Length, Length]
    line_width: Length = 1
    border: bool = True
    label: Literal["centre", "bottom", "none"] = "centre"
    info: str = ""


class LineRow(Kind):
    """What the rows of reactions and of modifiers share."""

    head: str
    dashes: tuple[Annotated[int, Constraints(gt=0)], ...] = ()


class ReactionRow(LineRow):
    """A type of reaction: a row of reactions.toml."""

    square: bool = True
    mark: str = ""
    branch: Literal["reactants", "products"] | None = None
    junction: Literal["dot", "ring"] | None = None


class ModifierRow(LineRow):
    """A type of modifier: a row of modifiers.toml."""

    layout_role: Literal["modifier", "activator", "inhibitor"]


class GateRow(Kind):
    """A Boolean gate: a row of gates.toml."""

    symbol: str
    radius: Length
    passes_effect: bool = True


class CompartmentRow(Kind):
    """A shape of compartment: a row of compartments.toml."""

    oval: bool = False
    sides: Annotated[str, Constraints(pattern=r"^[NESW]+$")] = "NESW"


class HeadPart(Row):
    """One polygon or circle of a head."""

    points: tuple[tuple[Offset, Offset], ...] = ()
    circle: tuple[Offset, Length] | None = None
    fill: Literal["line", "white", "none"] = "none"
    stroked: bool = True
    bold: Length = 0


class HeadRow(Row):
    """The mark at the end of a line: a row of heads.toml."""

    parts: tuple[HeadPart, ...]
    gap: Length = 0
    taper: Length = 0
    growth: Length = 0.2

    def scale(self, line_width: float) -> float:
        """Return how much larger the head is on a line of this width."""
        return 1 + self.growth * (max(line_width, 1) - 1)

    def gap_at(self, line_width: float) -> float:
        """Return how far short of its aim a line of this width stops."""
        if line_width <= 1:
            return self.gap
        return self.gap * self.scale(line_width) + self.taper * max(line_width - 2, 0)


class LookRow(Row):
    """The choices that hold for the whole picture: look.toml."""

    font: str
    halo: bool
    double_line: bool
    most_copies: Annotated[int, Constraints(ge=1, le=1000)]
    cardinality: bool


class Script(Row):
    """Characters, and their raised or lowered forms in the same order."""

    plain: str
    shifted: str
