"""The table of the SBO terms by which Newt knows each kind of thing."""

from functools import cache

from pydantic import BaseModel

from cd2sbml.notation.tables import read_table


class NodeRow(BaseModel):
    sbo: int
    flags: list[str]


class NewtTerms(BaseModel):
    """The keys of each part are those of the notation's table of the same name."""

    species: dict[str, NodeRow]
    gates: dict[str, int]
    processes: dict[str, int]
    influences: dict[str, int]
    modifiers: dict[str, int]


@cache
def newt_terms() -> NewtTerms:
    return NewtTerms.model_validate(read_table("programs/newt"))
