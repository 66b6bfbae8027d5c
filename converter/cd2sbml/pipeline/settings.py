"""The options of a conversion, checked once and fit to be sent to another process."""

from typing import Literal, NamedTuple

from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source
from cd2sbml.notation import tables
from cd2sbml.stamp import stamp

Style = Literal["celldesigner", "sbgn"]
Members = Literal["glyphs", "species"]


class Settings(NamedTuple):
    plain: bool = False
    style: str = "celldesigner"
    members: str = "glyphs"
    mappings: tables.Notation | None = None
    layout: str | None = None

    @classmethod
    def of(
        cls,
        *,
        plain: bool = False,
        style: str = "celldesigner",
        members: str = "glyphs",
        mappings: Source | None = None,
        layout: str | None = None,
    ) -> "Settings":
        if members not in ("glyphs", "species"):
            raise OptionError(f"members cannot be {members!r}; choose glyphs or species")
        notation = tables.load(style, mappings)
        return cls(plain, style, members, None if mappings is None else notation, layout)

    @property
    def notation(self) -> tables.Notation:
        return self.mappings or tables.shipped(self.style)

    def stamp(self, command: str) -> str:
        flags = {
            "plain": self.plain,
            f"style {self.style}": self.style != "celldesigner",
            "members species": self.members == "species",
            f"layout {self.layout}": self.layout,
            f"mappings {self.mappings and self.mappings.fingerprint()}": self.mappings,
        }
        return stamp(command, [flag for flag, given in flags.items() if given])
