"""The collector that every step of one conversion adds to."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple, Protocol

from cd2sbml.findings.table import row_of

MEMBERS = "members of complexes"


class Located(Protocol):
    """Anything that has an id and a line in the source."""

    @property
    def id(self) -> str | None: ...
    @property
    def line(self) -> int | None: ...


class At(NamedTuple):
    """The place of a finding that has no record of its own."""

    id: str | None = None
    line: int | None = None


class Observation(NamedTuple):
    """A finding or a note as a step gave it. Its outcome is settled when the report is made."""

    code: str
    feature: str
    element: str | None
    line: int | None
    message: str


class ObservedEdit(NamedTuple):
    subject: str
    change: str
    element: str | None
    line: int | None


class Findings:
    """Collects what every step of one conversion finds and counts."""

    def __init__(self) -> None:
        self.totals: Counter[str] = Counter()  # how many of each feature the source has
        self.names: dict[str, str] = {}  # what the map calls each element, by id
        self.member_ids: set[str] = set()
        # These two are sets that keep their order.
        self.observations: dict[Observation, None] = {}
        self.edits: dict[ObservedEdit, None] = {}

    def add(self, code: str, at: Located, feature: str = "", /, **details: object) -> None:
        """Record a finding or a note. `details` fill in the message of the code's row."""
        row = row_of(code)
        message = row.message.format(**details)
        observation = Observation(code, feature or row.feature, at.id or None, at.line, message)
        self.observations[observation] = None

    def add_edit(self, subject: str, change: str, at: Located) -> None:
        """Record an edit that came back, such as `add_edit("species", "moved", glyph)`."""
        self.edits[ObservedEdit(subject, change, at.id or None, at.line)] = None

    def withdraw(self, *withdrawn: str) -> None:
        """Remove every finding of these codes."""
        self.observations = {seen: None for seen in self.observations if seen.code not in withdrawn}

    def elements(self, code: str) -> set[tuple[str, str | None]]:
        """Return the feature and the element of each finding of one code."""
        return {(seen.feature, seen.element) for seen in self.observations if seen.code == code}

    def count(self, feature: str, number: int = 1) -> None:
        """Add to the number of a feature that the source has."""
        self.totals[feature] += number

    def count_members(self, ids: Iterable[str]) -> None:
        """Count the members of complexes. Findings on them count apart from those on species."""
        self.member_ids.update(ids)
        self.totals[MEMBERS] = len(self.member_ids)
