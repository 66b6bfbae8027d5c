"""A report and a summary as pages."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from pydantic import BaseModel

from cd2sbml.findings import WORST_FIRST, Finding, Report, codes
from cd2sbml.geometry.box import Box
from cd2sbml.reporting.page import Cell, Entry, Group, Link, Map, Page, Table
from cd2sbml.reporting.summary import FileRow, Summary

_OUTCOMES = ("mapped", "approximated", "kept", "repaired", "dropped")
_KEY = (
    "Approximated is drawn, but not exactly. Stored is in the file, but not shown. "
    "Repaired was faulty in the source. Dropped is gone."
)
_TITLES = {"convert": "from CellDesigner to SBML Level 3", "reverse": "from SBML to CellDesigner"}


def records(kind: type[BaseModel], values: Iterable[BaseModel]) -> Table:
    columns = list(kind.model_fields)
    return Table("", columns, [[getattr(value, name) for name in columns] for value in values])


def where(element: str | None, line: int | None) -> str:
    return ", ".join(filter(None, [element, f"line {line}" if line else None]))


def report_page(report: Report, places: Mapping[str, Box], maps: Sequence[Map]) -> Page:
    groups = []
    for (outcome, code), run in groupby(report.findings, key=lambda f: (f.outcome, f.code)):
        found = list(run)
        entries = [
            Entry(f.name or "", where(f.element, f.line), f.message, (places.get(f.element or ""),))
            for f in found
        ]
        groups.append(Group(code, outcome, codes()[code].title, found[0].advice, entries))
    rows: list[list[Cell]] = [
        [feature.name, feature.total, *(getattr(feature, outcome) for outcome in _OUTCOMES)]
        for feature in report.features
    ]
    return Page(
        title=f"{report.source}, {_TITLES[report.direction]}",
        verdict=report.verdict,
        value=report,
        records=records(Finding, report.findings),
        tables=[
            Table("Features", ("feature", "in the source", *_OUTCOMES), rows, _KEY * bool(groups))
        ],
        heading="Findings",
        groups=groups,
        maps=maps,
    )


def summary_page(summary: Summary) -> Page:
    files: list[list[Cell | Link]] = [
        [
            Link(row.source, row.page) if row.page else row.source,
            row.status,
            *(getattr(row, outcome) for outcome in WORST_FIRST),
            row.cause or row.output,
        ]
        for row in summary.files
    ]
    frequent: list[list[Cell]] = [
        [row.title, row.code, row.outcome, row.findings, row.files] for row in summary.frequent
    ]
    totals = summary.totals.model_dump()
    tables = [
        Table("Totals", list(totals), [list(totals.values())]),
        Table("Most frequent findings", ("finding", "code", "outcome", "times", "files"), frequent),
        Table("Files", ("file", "status", *WORST_FIRST, "output or cause"), files),
    ]
    return Page(
        title=f"Summary of cd2sbml {summary.command}",
        verdict=summary.verdict,
        value=summary,
        records=records(FileRow, summary.files),
        tables=[table for table in tables if table.rows],
    )
