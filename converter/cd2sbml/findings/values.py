"""The report and its parts. Their JSON is promised to users, so fields may only be added."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from cd2sbml.findings.assessment import Direction, FileFormat
from cd2sbml.findings.table import INEXACT, Outcome


class Published(BaseModel):
    """A value whose JSON is promised to users."""

    model_config = ConfigDict(
        frozen=True, defer_build=True, json_schema_serialization_defaults_required=True
    )


class Finding(Published):
    """One thing that the output does not say exactly as the source does."""

    code: str = Field(description="The kind of finding. Codes are stable.")
    outcome: Outcome
    feature: str = Field(description="The row of the feature table that it counts in.")
    element: str | None = Field(description="The id of the element in the source.")
    name: str | None = Field(description="The element's name, as the map shows it.")
    line: int | None = Field(description="The line in the source.")
    message: str
    advice: str = Field(description="What can be done about it; may be empty.")


class Note(Published):
    """A limit of the output's format that shows on this map. It does not count as a finding."""

    code: str = Field(description="The kind of note. Codes are stable.")
    element: str | None = Field(description="The id of an element on which it shows.")
    name: str | None = Field(description="The element's name, as the map shows it.")
    line: int | None = Field(description="The line in the source.")
    message: str
    advice: str = Field(description="What can be done about it; may be empty.")


class Edit(Published):
    """A change that was made to a converted file, and that `reverse` carried back."""

    subject: str = Field(description='What was edited, such as "species".')
    change: str = Field(description='What was done to it, such as "moved".')
    element: str | None = Field(description="The id of the element.")
    name: str | None = Field(description="The element's name, as the map shows it.")
    line: int | None = Field(description="The line in the source.")


class Feature(Published):
    """How many of a feature the source has. Each counts once, under its worst outcome."""

    name: str
    total: int
    mapped: int
    approximated: int
    kept: int
    repaired: int
    dropped: int


class Report(Published):
    """What the conversion of one file mapped, and what it did not."""

    schema_version: Literal[1] = 1
    source: str
    direction: Direction
    to: FileFormat = Field(default="sbml", description="The format of the output.")
    verdict: str
    verified: bool | None = Field(
        default=None,
        description="Whether the round trip came back the same as the source; null if not tried.",
    )
    invalid: bool = Field(
        default=False, description="Whether a mistake in the source makes the output invalid SBML."
    )
    failed_on: tuple[str, ...] = Field(
        default=(), description="The codes that were found and that the user asked to fail on."
    )
    features: tuple[Feature, ...]
    findings: tuple[Finding, ...]
    ignored: tuple[Finding, ...] = Field(
        default=(), description="The findings whose codes the user asked to ignore."
    )
    notes: tuple[Note, ...] = ()
    edits: tuple[Edit, ...] = ()

    def count(self, outcome: Outcome) -> int:
        """Return the number of findings with this outcome."""
        return sum(finding.outcome == outcome for finding in self.findings)

    @property
    def exact(self) -> bool:
        """Whether nothing was approximated, left undrawn or dropped, which `--strict` asks."""
        return not any(finding.outcome in INEXACT for finding in self.findings)
