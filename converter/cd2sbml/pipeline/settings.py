"""The options of a conversion, checked once and fit to be sent to another process."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, get_args

from cd2sbml.errors import OptionError
from cd2sbml.files.reading import Source
from cd2sbml.findings.policy import Policy
from cd2sbml.notation import tables
from cd2sbml.stamp import stamp
from cd2sbml.wording import listed

Style = Literal["celldesigner", "sbgn"]
Members = Literal["glyphs", "species"]
Target = Literal["sbml", "sbgn"]
Program = Literal["newt"]


class Settings(NamedTuple):
    plain: bool = False
    style: str = "celldesigner"
    members: str = "glyphs"
    mappings: tables.Notation | None = None  # the tables with the user's file laid over them
    layout: str | None = None
    to: str = "sbml"  # the format that `convert` writes
    program: str | None = None  # the program that the output is adapted to
    policy: Policy = Policy()  # it changes the report, and never the output

    @classmethod
    def of(
        cls,
        *,
        plain: bool = False,
        style: str = "celldesigner",
        members: str = "glyphs",
        mappings: Source | None = None,
        layout: str | None = None,
        to: str = "sbml",
        program: str | None = None,
        ignore: Iterable[str] = (),
        fail_on: Iterable[str] = (),
    ) -> "Settings":
        """Check the options as a user gave them, and read the user's mappings file."""
        _check_choice("style", style, get_args(Style))
        _check_choice("members", members, get_args(Members))
        _check_choice("to", to, get_args(Target))
        if program is not None:
            _check_choice("program", program, get_args(Program))
        if to == "sbgn":
            _refuse_options_of_sbml(plain, members, program)
            style = "sbgn"
        notation = None
        if mappings is not None:
            notation = tables.load(style, mappings)
        return cls(plain, style, members, notation, layout, to, program, Policy.of(ignore, fail_on))

    @property
    def notation(self) -> tables.Notation:
        return self.mappings or tables.shipped(self.style)

    def stamp(self, command: str) -> str:
        """Return the comment that opens an output. It names every option that is not a default."""
        flags = []
        if self.plain:
            flags.append("plain")
        if self.style != "celldesigner":
            flags.append(f"style {self.style}")
        if self.members != "glyphs":
            flags.append(f"members {self.members}")
        if self.to != "sbml":
            flags.append(f"to {self.to}")
        if self.program:
            flags.append(f"for {self.program}")
        if self.layout:
            flags.append(f"layout {self.layout}")
        if self.mappings:
            flags.append(f"mappings {self.mappings.fingerprint()}")
        return stamp(command, flags)


def _check_choice(option: str, value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise OptionError(f"{option} cannot be {value!r}; choose {listed(choices, 'or')}")


def _refuse_options_of_sbml(plain: bool, members: str, program: str | None) -> None:
    if plain:
        raise OptionError("SBGN-ML has no annotation, so --plain cannot be used with --to sbgn")
    if program:
        raise OptionError(f"--for {program} adapts SBML, so it cannot be used with --to sbgn")
    if members != "glyphs":
        raise OptionError("--members changes an SBML model, so it cannot be used with --to sbgn")
