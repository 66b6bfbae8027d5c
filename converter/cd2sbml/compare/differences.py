"""The difference, the comparison, and the collector of both."""

from collections import Counter
from functools import cache
from typing import Literal, NamedTuple

from pydantic import Field

from cd2sbml.compare.snapshot import Item, Mark, Snapshot
from cd2sbml.findings import Published
from cd2sbml.geometry.box import Box
from cd2sbml.notation.tables import read_table
from cd2sbml.wording import plural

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
    same: bool
    verdict: str
    differences: tuple[Difference, ...]
    elements: ElementCounts = ElementCounts()
    not_compared: tuple[str, ...] = Field(
        default=(), description="What may differ, but was not compared. `same` leaves it out."
    )


class Code(NamedTuple):
    aspect: Aspect
    title: str


@cache
def codes() -> dict[str, Code]:
    return {code: Code(**row) for code, row in read_table("differences")["codes"].items()}


class Placed(NamedTuple):
    """A difference, and where it is on each map."""

    difference: Difference
    places: tuple[Box | None, Box | None]


class Differences:
    def __init__(self, a: Snapshot, b: Snapshot) -> None:
        self.a, self.b = a, b
        self.found: list[Placed] = []

    def add(
        self,
        code: str,
        items: tuple[Item | None, Item | None],
        message: str,
        marks: tuple[Mark | None, Mark | None] = (None, None),
        distance: float | None = None,
    ) -> None:
        one, other = items
        snapshot, item = (self.a, one) if one else (self.b, other)
        assert item is not None
        difference = Difference(
            code=code,
            aspect=codes()[code].aspect,
            kind=item.kind,
            name=snapshot.describe(item),
            element_a=one.id if one else None,
            element_b=other.id if other else None,
            line_a=one.line if one else None,
            line_b=other.line if other else None,
            distance=distance and round(distance, 2),
            message=message,
        )
        self.found.append(Placed(difference, (_place(one, marks[0]), _place(other, marks[1]))))

    def comparison(self, names: tuple[str, str], tolerance: float) -> Comparison:
        """Also puts `found` into the order of the report."""
        ranks = {code: rank for rank, code in enumerate(codes())}
        self.found.sort(key=lambda placed: ranks[placed.difference.code])
        tally = Counter(placed.difference.aspect for placed in self.found)
        return Comparison(
            a=names[0],
            b=names[1],
            tolerance=tolerance,
            same=not (tally["model"] or tally["picture"]),
            verdict=_verdict(tally, self.a.drawn or self.b.drawn),
            differences=tuple(placed.difference for placed in self.found),
        )


def _place(item: Item | None, mark: Mark | None) -> Box | None:
    if mark is None and item and item.kind != "model":
        mark = next(iter(item.marks), None)
    return mark.box if mark and any(mark.box) else None


def _verdict(tally: Counter[Aspect], drawn: bool) -> str:
    aspects: tuple[Aspect, ...] = ("model", "picture")
    parts = [f"{plural(tally[a], 'difference')} in the {a}" for a in aspects if tally[a]]
    verdict = f"The files have {' and '.join(parts)}"
    if not parts:
        verdict = "The files have the same model" + " and the same picture" * drawn
    doubts = f"; {plural(tally['match'], 'element')} could be matched in more than one way"
    return f"{verdict}{doubts * bool(tally['match'])}."
