"""The published values of a comparison, and the table of its codes."""

from functools import cache
from typing import Literal, NamedTuple

from pydantic import Field

from cd2sbml.findings.values import Published
from cd2sbml.notation.tables import read_table

Aspect = Literal["model", "picture", "match"]


class Difference(Published):
    """One thing that differs between the first file, `a`, and the second, `b`."""

    code: str = Field(description="The kind of difference. Codes are stable.")
    aspect: Aspect = Field(description="`match` is a doubt about the pairing, and no difference.")
    kind: str = Field(description="The kind of element, such as species.")
    name: str
    element_a: str | None
    element_b: str | None
    line_a: int | None
    line_b: int | None
    distance: float | None = Field(description="In px, for what was moved, resized or rerouted.")
    message: str
    description: str = Field(
        default="",
        description="The element in full: a species with its states and compartment, "
        "a reaction with its participants and modifiers.",
    )


class ElementCounts(Published):
    """How many elements differ. Each counts once, however many differences it has."""

    added: int = 0
    removed: int = 0
    changed: int = Field(default=0, description="In both files, with a difference in the model.")
    redrawn: int = Field(default=0, description="With differences in the picture alone.")


class Comparison(Published):
    """What differs in meaning and in picture between two files."""

    schema_version: Literal[1] = 1
    a: str
    b: str
    tolerance: float
    same: bool = Field(description="Whether no difference was found in what was compared.")
    verdict: str
    differences: tuple[Difference, ...]
    elements: ElementCounts = ElementCounts()
    not_compared: tuple[str, ...] = Field(
        default=(), description="What may differ between the files, but was not compared."
    )


class DifferenceCode(NamedTuple):
    """A row of differences.toml."""

    aspect: Aspect
    title: str


@cache
def codes() -> dict[str, DifferenceCode]:
    """Return each code's row, in the order of a report."""
    rows = read_table("differences")["codes"]
    return {code: DifferenceCode(**row) for code, row in rows.items()}
