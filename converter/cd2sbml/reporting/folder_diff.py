"""The summary of a comparison of two folders."""

from collections import Counter
from collections.abc import Iterable
from typing import Literal, get_args

from pydantic import Field

from cd2sbml.findings.values import Published
from cd2sbml.reporting.contents import linked, records
from cd2sbml.reporting.page import Aside, Page, Table
from cd2sbml.wording import counted, plural

# In the order in which they are listed.
PairStatus = Literal["failed", "different", "added", "removed", "same"]


class PairRow(Published):
    """One name, with its file in each folder. The counts are null unless both were compared."""

    name: str
    status: PairStatus = Field(description="A file that only the second folder has is added.")
    a: str | None
    b: str | None
    model: int | None = Field(default=None, description="How many differences the models have.")
    picture: int | None = Field(default=None, description="How many the pictures have.")
    verdict: str | None = None
    not_compared: tuple[str, ...] = ()
    cause: str | None = Field(default=None, description="Why it failed.")
    page: str | None = Field(default=None, description="Its own page, relative to the summary.")


class FolderComparison(Published):
    """What differs between the files of two folders."""

    schema_version: Literal[1] = 1
    a: str
    b: str
    same: bool
    verdict: str
    files: tuple[PairRow, ...]


def sum_up_pairs(a: str, b: str, rows: Iterable[PairRow]) -> FolderComparison:
    order = get_args(PairStatus)
    files = sorted(rows, key=lambda row: (order.index(row.status), row.name))
    statuses = Counter(row.status for row in files)
    words = {
        "could not be compared": statuses["failed"],
        "different": statuses["different"],
        "only in the second folder": statuses["added"],
        "only in the first folder": statuses["removed"],
        "with no difference": statuses["same"],
    }
    return FolderComparison(
        a=a,
        b=b,
        same=statuses["same"] == len(files),
        verdict=f"{plural(len(files), 'file')}: {counted(words)}.",
        files=tuple(files),
    )


def folder_diff_page(comparison: FolderComparison, *, with_equal_files: bool) -> Page:
    """Return the page. In a text, the files with no difference would only hide the others."""
    shown = [
        row
        for row in comparison.files
        if with_equal_files or row.status != "same" or row.not_compared
    ]
    files = Table(
        "Files",
        ("file", "status", "model", "picture", "details"),
        [
            [linked(row.name, row.page), row.status, row.model, row.picture, _details(row)]
            for row in shown
        ],
        key="The columns model and picture count the differences in each.",
        searchable=True,
    )
    not_compared = sorted({what for row in comparison.files for what in row.not_compared})
    return Page(
        title=f"First folder: {comparison.a}. Second folder: {comparison.b}.",
        verdict=comparison.verdict,
        value=comparison,
        records=records(PairRow, comparison.files),
        tables=[files] if shown else [],
        asides=[Aside("Not compared", not_compared)] if not_compared else [],
    )


def _details(row: PairRow) -> str | None:
    if row.status == "added":
        return "Only the second folder has it."
    if row.status == "removed":
        return "Only the first folder has it."
    return row.cause or row.verdict
