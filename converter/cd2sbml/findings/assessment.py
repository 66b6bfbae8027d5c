"""What a report says, as plain values.

The command line sums these up without importing pydantic, which the published `Report` needs.
"""

from typing import Literal, NamedTuple

from cd2sbml.findings.collector import Observation, ObservedEdit
from cd2sbml.findings.table import Outcome

Direction = Literal["convert", "reverse"]
FileFormat = Literal["sbml", "sbgn", "celldesigner"]


class Ruling(NamedTuple):
    """An observation whose outcome is settled. It is published as a `Finding`."""

    code: str
    outcome: Outcome
    feature: str
    element: str | None
    line: int | None
    message: str
    advice: str


class FeatureCounts(NamedTuple):
    """A row of the table of features. It is published as a `Feature`."""

    name: str
    total: int
    mapped: int
    approximated: int
    kept: int
    repaired: int
    dropped: int


class Assessment(NamedTuple):
    """The fields are those of `Report`, which describes them."""

    direction: Direction
    to: FileFormat
    verdict: str
    verified: bool | None
    invalid: bool
    failed_on: tuple[str, ...]
    features: list[FeatureCounts]
    findings: list[Ruling]
    ignored: list[Ruling]
    notes: list[Observation]
    edits: list[ObservedEdit]
    names: dict[str, str]  # what the map calls each element, by id
