"""The form of the annotation's JSON, as pydantic models. docs/schemas/ publishes it."""

import operator
import types
from functools import cache, reduce
from typing import TYPE_CHECKING, Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, create_model

from cd2sbml.celldesigner.diagram.aliases import Alias, CompartmentAlias
from cd2sbml.celldesigner.diagram.reactions import Reaction
from cd2sbml.celldesigner.diagram.record import Record
from cd2sbml.celldesigner.diagram.species import Compartment, Species
from cd2sbml.celldesigner.diagram.whole import Diagram
from cd2sbml.checked import fields_of
from cd2sbml.roundtrip.keys import KEYS
from cd2sbml.roundtrip.written import GlyphForm

_POINT = Annotated[tuple[float, float], AfterValidator(lambda pair: complex(*pair))]
Hundredths = Annotated[int, Field(gt=-(10**18), lt=10**18)]
# The id, the index in `forms`, the coordinates, the owner, and what it shows. See `Written`.
# `packing` says how rows are shortened.
GlyphRow = tuple[str, int, list[Hundredths] | None, str | None, str | None]


class Strict(BaseModel):
    """A model that allows no unknown key and no infinite number."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, frozen=True)


@cache
def stored_as(kind: type[Record]) -> Any:
    """Return the type of a stored record. Validating JSON against it gives the record itself."""
    defaults = kind.unchecked({}).__dict__
    hints = {name: info.annotation for name, info in fields_of(kind).items()}
    fields: dict[str, Any] = {
        field: (_json_type(hints[field]), Field(_json_default(defaults[field]), alias=key))
        for field, key in KEYS[kind].items()
    }
    model = create_model(kind.__name__, __base__=Strict, **fields)

    def to_record(values: Strict) -> Record:
        return kind.unchecked({name: getattr(values, name) for name in values.model_fields_set})

    return Annotated[model, AfterValidator(to_record)]


def _json_type(hint: Any) -> Any:
    """Return a field's type with each point and each record in the form that JSON has for it."""
    if hint is complex:
        return _POINT
    if isinstance(hint, type) and issubclass(hint, Record):
        return stored_as(hint)
    origin = get_origin(hint)
    inner = tuple(_json_type(argument) for argument in get_args(hint))
    if origin in (Union, types.UnionType):
        return reduce(operator.or_, inner)
    if origin in (list, tuple):
        return origin[inner]
    return hint


def _json_default(default: Any) -> Any:
    if isinstance(default, complex):
        return (default.real, default.imag)
    return default


# A type checker needs to know only what each of these types is validated into.
if TYPE_CHECKING:
    Point = complex
    StoredAlias = Alias
    StoredArea = CompartmentAlias
    StoredCompartment = Compartment
    StoredSpecies = Species
    StoredReaction = Reaction
    StoredDiagram = Diagram
else:
    Point = _POINT
    StoredAlias = stored_as(Alias)
    StoredArea = stored_as(CompartmentAlias)
    StoredCompartment = stored_as(Compartment)
    StoredSpecies = stored_as(Species)
    StoredReaction = stored_as(Reaction)
    StoredDiagram = stored_as(Diagram)

# An alias: its position in its list in the CellDesigner file, its record, and its glyphs.
AliasEntry = tuple[int, StoredAlias, list[GlyphRow]]
AreaEntry = tuple[int, StoredArea, list[GlyphRow]]


class LayoutEntry(Strict):
    """A layout as it was written."""

    id: str
    name: str | None
    size: Point
    glyphs: list[GlyphRow] = Field(description="Those that no alias and no reaction accounts for.")


class MapEntry(Strict):
    """What belongs to the map as a whole."""

    diagram: StoredDiagram
    named: bool = Field(description="Whether the model had a name.")
    shift: Point = Field(description="How far the layout was moved from the map's coordinates.")
    style: Literal["celldesigner", "sbgn"]
    layouts: list[LayoutEntry] = Field(
        min_length=1, description="The map's layout, then one for each block diagram."
    )
    contents: dict[Literal["compartment", "species", "reaction"], dict[str, list[str]]] = Field(
        description="The id of each element that has an entry, with the ids of the aliases in it."
    )
    members_without_alias: list[str] = Field(alias="membersWithoutAlias")
    forms: list[GlyphForm]
    notes: str = Field(
        description="The notes and the RDF of each member, protein, gene and RNA, as a JSON list "
        "of pairs, packed with zlib and written in Base64."
    )


class StoredEntry(Strict):
    """The JSON object on one element of the SBML file."""

    map: MapEntry | None = Field(None, description="On the model.")
    compartment: StoredCompartment | None = None
    species: StoredSpecies | None = None
    reaction: StoredReaction | None = None
    member: str | None = Field(
        None, description="On a species that was added for a member of a complex: the member's id."
    )
    written_as: str | None = Field(None, alias="id", description="That species' own id.")
    name: str | None = Field(None, description="The name as written, if it is not the record's.")
    term: int | None = Field(None, description="The SBO term, if `convert` added it.")
    participants: tuple[list[str], list[str], list[str]] = Field(
        ([], [], []), description="The species that were its reactants, products and modifiers."
    )
    terms: list[int] = Field([], description="The SBO term that was added to each modifier, or 0.")
    glyphs: list[GlyphRow] = Field([], description="Those of a reaction.")
    areas: list[AreaEntry] = Field([], description="Compartment aliases.")
    complexes: list[AliasEntry] = Field([], description="Complex species aliases.")
    aliases: list[AliasEntry] = Field([], description="Species aliases.")
    level2: dict[str, str] = Field({}, description="Attributes that Level 3 lacks.")
    celldesigner: list[str] = Field(
        [], description="CellDesigner's XML on this element that is in no record."
    )
