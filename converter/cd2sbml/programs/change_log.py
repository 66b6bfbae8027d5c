"""The list of what an adaptation changed. docs/other-programs.md describes the format."""

from typing import NamedTuple

from pydantic import BaseModel, ConfigDict, Field


class AttributeChange(NamedTuple):
    element: str
    attribute: str
    before: str | None
    after: str


class MovedModifier(NamedTuple):
    """A modifier reference that went to another reaction, and where it stood."""

    reference: str
    reaction: str
    position: int


class SymbolChange(NamedTuple):
    """A name that was replaced in a kinetic law. The names of a law are numbered from 0."""

    reaction: str
    position: int
    before: str
    after: str


class AddedEntry(NamedTuple):
    """An entry that was added to the annotation of an element."""

    element: str
    tag: str


class WrittenBox(NamedTuple):
    """The box of a glyph in the program's layout, and the ordinary glyph that it stands for."""

    glyph: str
    x: float
    y: float
    w: float
    h: float


class ChangeLog(BaseModel):
    """All that is needed to get the ordinary output back. Elements are named by their ids."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    program: str
    layout: str = ""  # the name of the program's layout
    added: list[str] = Field(default_factory=list)
    attributes: list[AttributeChange] = Field(default_factory=list)
    moved: list[MovedModifier] = Field(default_factory=list)
    symbols: list[SymbolChange] = Field(default_factory=list)
    entries: list[AddedEntry] = Field(default_factory=list)
    boxes: dict[str, WrittenBox] = Field(default_factory=dict)  # by species or compartment
