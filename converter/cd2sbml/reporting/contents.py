"""A report and a summary as pages."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from pydantic import BaseModel

from cd2sbml.findings import WORST_FIRST, row_of
from cd2sbml.findings.values import Edit, Finding, Note, Report
from cd2sbml.findings.verdict import edits_in_words, outcome_in_words
from cd2sbml.geometry.box import Box
from cd2sbml.reporting.page import Aside, Cell, Codes, Entry, EntryGroup, Link, Map, Page, Table
from cd2sbml.reporting.summary import FileRow, Summary
from cd2sbml.wording import plural

_FEATURE_COLUMNS = ("mapped", "approximated", "kept", "repaired", "dropped")
_FEATURE_LABELS = {"model": "other parts of the model"}
_FEATURE_KEY = (
    "What is approximated is drawn, but not exactly. What is {kept} is in the output, where other "
    "programs do not show it. What is repaired was faulty in the source. What is dropped is gone."
)
_TRIPS = {True: "the same", False: "differs", None: None}
_JOURNEYS = {
    "sbml": "from CellDesigner to SBML Level 3 (convert)",
    "sbgn": "from CellDesigner to SBGN-ML (convert --to sbgn)",
    "celldesigner": "from SBML to CellDesigner (reverse)",
}

Places = Mapping[str, Box]


def records(kind: type[BaseModel], values: Iterable[BaseModel]) -> Table:
    """Return the table that the CSV form holds, with a column for each field."""
    columns = list(kind.model_fields)
    rows = [[_cell(getattr(value, name)) for name in columns] for value in values]
    return Table("", columns, rows)


def _cell(value: Cell | tuple[str, ...]) -> Cell:
    return ", ".join(value) if isinstance(value, tuple) else value


def where(element: str | None, line: int | None) -> str:
    """Return text such as `s3, line 120`."""
    parts = []
    if element:
        parts.append(element)
    if line:
        parts.append(f"line {line}")
    return ", ".join(parts)


def linked(text: str, page: str | None) -> str | Link:
    """Return a cell that leads to the page, if there is one."""
    return Link(text, page) if page else text


def report_page(report: Report, places: Places, maps: Sequence[Map]) -> Page:
    """Return the page of one report. `places` says where on the map each element is."""
    return Page(
        title=f"{report.source}, {_JOURNEYS[report.to]}",
        verdict=report.verdict,
        value=report,
        records=records(Finding, report.findings),
        tables=[_feature_table(report)],
        heading="Findings",
        groups=[
            *_finding_groups(report.findings, places),
            *_edit_groups(report.edits, places),
            *_note_groups(report.notes, places),
        ],
        maps=maps,
        asides=_ignored(report.ignored),
    )


def _feature_table(report: Report) -> Table:
    headings = [outcome_in_words(column, report.direction) for column in _FEATURE_COLUMNS]
    rows: list[list[Cell]] = []
    for feature in report.features:
        counts = [getattr(feature, column) for column in _FEATURE_COLUMNS]
        rows.append([_FEATURE_LABELS.get(feature.name, feature.name), feature.total, *counts])
    key = ""
    if report.findings:
        key = _FEATURE_KEY.format(kept=outcome_in_words("kept", report.direction))
    return Table("Features", ("feature", "in the source", *headings), rows, key)


def _entry(about: Finding | Note | Edit, message: str, places: Places) -> Entry:
    place = places.get(about.element or "")
    return Entry(about.name or "", where(about.element, about.line), message, (place,))


def _finding_groups(findings: Iterable[Finding], places: Places) -> list[EntryGroup]:
    groups = []
    for (outcome, code), run in groupby(findings, key=lambda found: (found.outcome, found.code)):
        alike = list(run)
        entries = [_entry(finding, finding.message, places) for finding in alike]
        groups.append(EntryGroup(code, outcome, row_of(code).title, alike[0].advice, entries))
    return groups


def _edit_groups(edits: Iterable[Edit], places: Places) -> list[EntryGroup]:
    by_kind: dict[tuple[str, str], list[Edit]] = {}
    for edit in edits:
        by_kind.setdefault((edit.subject, edit.change), []).append(edit)
    groups = []
    for alike in by_kind.values():
        entries = [_entry(edit, edit.change, places) for edit in alike]
        groups.append(EntryGroup("", "edit", edits_in_words(alike), "", entries))
    return groups


def _note_groups(notes: Iterable[Note], places: Places) -> list[EntryGroup]:
    groups = []
    for code, alike in groupby(notes, key=lambda note: note.code):
        entries = [_entry(note, note.message, places) for note in alike]
        groups.append(EntryGroup(code, "note", row_of(code).title, row_of(code).advice, entries))
    return groups


def _ignored(findings: Sequence[Finding]) -> list[Aside]:
    if not findings:
        return []
    lines = [
        f"{code}: {plural(len(list(alike)), 'finding')}"
        for code, alike in groupby(findings, key=lambda finding: finding.code)
    ]
    return [Aside("Ignored", lines)]


def summary_page(summary: Summary) -> Page:
    """Return the page of a run over many files."""
    tables = [_totals_table(summary), _frequent_table(summary), _files_table(summary)]
    return Page(
        title=f"Summary of cd2sbml {summary.command}",
        verdict=summary.verdict,
        value=summary,
        records=records(FileRow, summary.files),
        tables=[table for table in tables if table.rows],
    )


def _heading(outcome: str, summary: Summary, code: str | None = None) -> str:
    """Return the words for an outcome. `report` may have taken files in both directions."""
    directions = {row.direction for row in summary.files if row.direction and row.kept}
    words = {outcome_in_words(outcome, way, code) for way in directions or [summary.command]}
    return ", or ".join(sorted(words))


def _totals_table(summary: Summary) -> Table:
    totals = summary.totals.model_dump()
    headings = [_heading(name, summary) for name in totals]
    return Table("Totals", headings, [list(totals.values())])


def _frequent_table(summary: Summary) -> Table:
    rows: list[list[Cell | Codes]] = []
    for row in summary.frequent:
        outcome = _heading(row.outcome, summary, row.code)
        rows.append([row.title, Codes([row.code]), outcome, row.findings, row.files])
    return Table("Most frequent findings", ("finding", "code", "outcome", "times", "files"), rows)


def _files_table(summary: Summary) -> Table:
    outcomes = [_heading(outcome, summary) for outcome in WORST_FIRST]
    columns = ["file", "status", *outcomes, "codes", "output or cause"]
    has_trips = any(row.verified is not None for row in summary.files)
    if has_trips:
        columns.append("round trip")
    rows: list[list[Cell | Link | Codes]] = []
    for row in summary.files:
        counts = [getattr(row, outcome) for outcome in WORST_FIRST]
        name = linked(row.source, row.page)
        rows.append([name, row.status, *counts, Codes(row.codes), _details(row)])
        if has_trips:
            rows[-1].append(_TRIPS[row.verified])
    return Table("Files", columns, rows, searchable=True)


def _details(row: FileRow) -> str | None:
    """Return why a file failed, or else its output, or else which way a report took it."""
    if row.cause or row.output:
        return row.cause or row.output
    return f"tried with {row.direction}" if row.direction else None
