"""The summary of a run over many files. It keeps counts, so it stays small."""

from collections import Counter
from typing import Literal

from pydantic import Field

from cd2sbml.findings import WORST_FIRST, Outcome, row_of
from cd2sbml.findings.assessment import Direction
from cd2sbml.findings.values import Published, Report
from cd2sbml.findings.verdict import alters_the_source, findings_for_people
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
    verified: bool | None = Field(
        default=None, description="Whether its round trip came back the same."
    )
    dropped: int | None = None
    approximated: int | None = None
    repaired: int | None = None
    kept: int | None = None
    direction: Direction | None = None
    invalid: bool | None = Field(
        default=None, description="Whether a mistake in the source makes the output invalid SBML."
    )
    codes: tuple[str, ...] = Field(default=(), description="Of its findings, the worst first.")
    failed_on: tuple[str, ...] = Field(
        default=(), description="The codes that were found and that the user asked to fail on."
    )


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
    """Takes the files of a run one by one, and sums them up."""

    def __init__(self) -> None:
        self.rows: list[FileRow] = []
        self._findings: Counter[tuple[str, Outcome]] = Counter()
        self._files: Counter[tuple[str, Outcome]] = Counter()
        self._for_people: Counter[str] = Counter()
        self._altered_trips = 0  # those that differ only by what was repaired or dropped

    def add(self, row: FileRow, report: Report | None) -> None:
        """Add a file. Its report, if it has one, fills in the rest of the row."""
        if report is None:
            self.rows.append(row)
            return
        self.rows.append(row.model_copy(update=_columns_from(report)))
        kinds = Counter((finding.code, finding.outcome) for finding in report.findings)
        self._findings.update(kinds)
        self._files.update(kinds.keys())
        self._for_people.update(findings_for_people(report.findings, report.direction))
        if report.verified is False and _differs_only_by_alterations(report):
            self._altered_trips += 1

    def summary(self, command: str) -> Summary:
        totals = self._totals()
        files = sorted(self.rows, key=lambda row: (_ORDER.index(row.status), row.source))
        sentences = [self._about_files(totals), self._about_mistakes(), self._about_round_trips()]
        return Summary(
            command=command,
            verdict=" ".join(sentence for sentence in sentences if sentence),
            totals=totals,
            frequent=tuple(self._most_frequent()),
            files=tuple(files),
        )

    def _totals(self) -> Totals:
        statuses = Counter(row.status for row in self.rows)
        outcomes: Counter[str] = Counter()
        for (_, outcome), count in self._findings.items():
            outcomes[outcome] += count
        return Totals(
            files=len(self.rows),
            done=statuses["done"],
            skipped=statuses["skipped"],
            failed=statuses["failed"],
            dropped=outcomes["dropped"],
            approximated=outcomes["approximated"],
            repaired=outcomes["repaired"],
            kept=outcomes["kept"],
        )

    def _most_frequent(self) -> list[Frequent]:
        ranked = sorted(self._findings.items(), key=lambda pair: (-pair[1], pair[0]))
        return [
            Frequent(
                code=code,
                outcome=outcome,
                title=row_of(code).title,
                findings=count,
                files=self._files[code, outcome],
            )
            for (code, outcome), count in ranked[:_MOST_FREQUENT]
        ]

    def _about_files(self, totals: Totals) -> str:
        statuses = counted(
            {"done": totals.done, "skipped": totals.skipped, "failed": totals.failed}
        )
        files = f"{plural(totals.files, 'file')}: {statuses or 'none'}"
        if findings := counted(self._for_people):
            return f"{files}; findings: {findings}."
        return f"{files}."

    def _about_mistakes(self) -> str:
        invalid = sum(bool(row.invalid) for row in self.rows)
        if not invalid:
            return ""
        files = plural(invalid, "file")
        return f"For {files} the output is not valid SBML, because of a mistake in the source."

    def _about_round_trips(self) -> str:
        trips = [row.verified for row in self.rows if row.verified is not None]
        if not trips:
            return ""
        sentence = f"{sum(trips)} of {plural(len(trips), 'round trip')} came back the same."
        others = {
            "only by what was repaired or dropped": self._altered_trips,
            "in ways that their reports name": trips.count(False) - self._altered_trips,
        }
        if differing := counted(others):
            return f"{sentence} The others differ: {differing}."
        return sentence


def _columns_from(report: Report) -> dict[str, object]:
    columns: dict[str, object] = {outcome: report.count(outcome) for outcome in WORST_FIRST}
    return columns | {
        "verified": report.verified,
        "direction": report.direction,
        "invalid": report.invalid,
        "codes": tuple(dict.fromkeys(finding.code for finding in report.findings)),
        "failed_on": report.failed_on,
    }


def _differs_only_by_alterations(report: Report) -> bool:
    """Tell whether something was repaired or dropped, and the round trip found nothing more."""
    everything = (*report.findings, *report.ignored)
    if any(finding.code.startswith("round-trip-") for finding in everything):
        return False
    return any(alters_the_source(finding) for finding in everything)
