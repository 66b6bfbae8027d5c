"""What a command was asked to read and write. What it makes of each file is its recipe."""

from typing import NamedTuple

from cd2sbml.formats import Format


class ReportTarget(NamedTuple):
    """Where a report, or the summary of many files, is to go."""

    path: str  # a file, or - for standard output
    form: Format


class Request(NamedTuple):
    inputs: list[str]
    output: str | None
    report: ReportTarget | None
    mappings: str | None
    force: bool
    resume: bool
    jobs: int | None
    timeout: float | None
