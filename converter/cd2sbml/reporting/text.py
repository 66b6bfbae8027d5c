"""A page as plain text for a terminal."""

from cd2sbml.findings.values import Report
from cd2sbml.findings.verdict import outcome_in_words
from cd2sbml.reporting.page import Entry, EntryGroup, Page, Table, is_numeric, text_of
from cd2sbml.wording import printable

_SHOWN = 5


def as_text(page: Page, full: bool) -> str:
    blocks = [[page.verdict, page.title]]
    blocks += [_table_lines(table) for table in page.tables if table.rows]
    blocks += [_group_lines(page, group, full) for group in page.groups]
    for aside in page.asides:
        blocks.append([f"{aside.title}:", *(f"  {line}" for line in aside.lines)])
    paragraphs = ["\n".join(map(printable, block)) for block in blocks]
    return "\n\n".join(paragraphs) + "\n"


def tag_in_words(page: Page, group: EntryGroup) -> str:
    """Return what people are told of a group's tag, which for `kept` is not the tag itself."""
    if isinstance(page.value, Report):
        return outcome_in_words(group.tag, page.value.direction, group.code)
    return group.tag


def _table_lines(table: Table) -> list[str]:
    body = [[printable(text_of(cell)) for cell in row] for row in table.rows]
    columns = []
    for number, cells in enumerate(zip(table.columns, *body, strict=True)):
        width = max(map(len, cells))
        pad = str.rjust if is_numeric(table, number) else str.ljust
        columns.append([pad(cell, width) for cell in cells])
    return ["  ".join(row).rstrip() for row in zip(*columns, strict=True)]


def _group_lines(page: Page, group: EntryGroup, full: bool) -> list[str]:
    heading = f"{tag_in_words(page, group).upper()}: {group.title}"
    if group.code:
        heading += f" ({len(group.entries)}) [{group.code}]"
    # To hide a single entry would save no line.
    is_short = len(group.entries) <= _SHOWN + 1
    shown = group.entries if full or is_short else group.entries[:_SHOWN]
    lines = [heading, *(f"  {_entry_line(entry)}" for entry in shown)]
    if hidden := len(group.entries) - len(shown):
        lines.append(f"  and {hidden} more; --all lists them")
    if group.advice:
        lines.append(f"  What to do: {group.advice}")
    return lines


def _entry_line(entry: Entry) -> str:
    subject = entry.name or entry.where
    if entry.name and entry.where:
        subject = f"{entry.name} ({entry.where})"
    return ": ".join(part for part in (subject, entry.message) if part)
