"""The summary of a run over many files. It keeps counts, so it stays small."""

from collections import Counter
from typing import Literal

from pydantic import Field

from cd2sbml.findings import WORST_FIRST, Outcome, Published, Report, codes
from cd2sbml.wording import counted, plural

Status = Literal["done", "skipped", "failed"]
_ORDER: tuple[Status, ...] = ("failed", "done", "skipped")
_MOST_FREQUENT = 20


class FileRow(Published):
    """One input. Its counts are of findings, and are null unless it is done."""

    source: str
    status: Status
    output: str | None
    cause: str | None = Field(description="Why it failed or was skipped.")
    page: str | None = Field(description="The URL of its own report, relative to the summary.")
    verified: bool | None = Field(description="Whether its round trip came back the same.")
    dropped: int | None
    approximated: int | None
    repaired: int | None
    kept: int | None


class Totals(Published):
    """The files by status, and their findings by outcome."""

    files: int
    done: int
    skipped: int
    failed: int
    dropped: int
    approximated: int
    repaired: int
    kept: int


class Frequent(Published):
    """How often one code was found, and in how many files."""

    code: str
    outcome: Outcome
    title: str
    findings: int
    files: int


class Summary(Published):
    """What a run over many files did."""

    schema_version: Literal[1] = 1
    command: str
    verdict: str
    totals: Totals
    frequent: tuple[Frequent, ...]
    files: tuple[FileRow, ...]


class Tally:
    def __init__(self) -> None:
        self.rows: list[FileRow] = []
        self._findings: Counter[tuple[str, Outcome]] = Counter()
        self._files: Counter[tuple[str, Outcome]] = Counter()

    def add(self, report: Report | None, **row: str | None) -> None:
        counts = {outcome: report and report.count(outcome) for outcome in WORST_FIRST}
        verified = report.verified if report else None
        self.rows.append(FileRow.model_validate({**row, **counts, "verified": verified}))
        found = Counter((f.code, f.outcome) for f in (report.findings if report else ()))
        self._findings.update(found)
        self._files.update(found.keys())

    def summary(self, command: str) -> Summary:
        statuses = Counter(row.status for row in self.rows)
        files: dict[str, int] = {
            status: statuses[status] for status in ("done", "skipped", "failed")
        }
        outcomes: dict[str, int] = {
            outcome: sum(getattr(row, outcome) or 0 for row in self.rows) for outcome in WORST_FIRST
        }
        ranked = sorted(self._findings.items(), key=lambda pair: (-pair[1], pair[0]))
        frequent = [
            Frequent(
                code=code, outcome=outcome, title=codes()[code].title, findings=count,
                files=self._files[code, outcome],
            )
            for (code, outcome), count in ranked[:_MOST_FREQUENT]
        ]  # fmt: skip
        findings = f"; findings: {counted(outcomes)}" * any(outcomes.values())
        trips = [row.verified for row in self.rows if row.verified is not None]
        findings += (
            f"; {sum(trips)} of {plural(len(trips), 'round trip')} came back the same" * bool(trips)
        )
        return Summary(
            command=command,
            verdict=f"{plural(len(self.rows), 'file')}: {counted(files) or 'none'}{findings}.",
            totals=Totals(files=len(self.rows), **files, **outcomes),
            frequent=tuple(frequent),
            files=tuple(sorted(self.rows, key=lambda row: (_ORDER.index(row.status), row.source))),
        )
