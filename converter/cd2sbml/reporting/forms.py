"""A page as text, JSON, CSV, Markdown or HTML. Users' text stays text in each."""

import csv
import io
import re
from collections.abc import Iterator

from cd2sbml.formats import Format
from cd2sbml.reporting.page import Cell, Entry, Link, Page, Table, is_numeric, text_of
from cd2sbml.wording import printable

_SHOWN = 5
# All that Markdown or its dialects could take for markup, a link, an emoji or a formula.
_MARKUP = re.compile(r"[\\`*\[\]<>|~&$#!@{}^]|(?<![^\W_])_|_(?![^\W_])|:(?=\S)|(?<=www)\.")
_STARTS_A_FORMULA = re.compile(r"(^|[;,])(?=[\s\"]*[=+\-@＝＋－＠])")


def render(page: Page, form: Format, *, full: bool = False) -> bytes:
    """`full` lists every entry in the text form, which otherwise shows the first of each code."""
    if form == "html":
        from cd2sbml.reporting.html import as_html

        text = as_html(page)
    elif form == "json":
        text = _as_json(page)
    elif form == "csv":
        text = _as_csv(page.records)
    else:
        text = "\n".join(_as_text(page, full) if form == "text" else _as_markdown(page)) + "\n"
    return text.encode(errors="replace")


def _as_json(page: Page) -> str:
    # JSON may hold these controls raw, and a terminal would obey them.
    text = page.value.model_dump_json(indent=2)
    return (
        re.sub("[\x7f-\x9f\u202a-\u202e\u2066-\u2069]", lambda c: f"\\u{ord(c[0]):04x}", text)
        + "\n"
    )


def _as_csv(table: Table) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(table.columns)
    writer.writerows([_csv_cell(cell) for cell in row] for row in table.rows)
    return stream.getvalue()


def _csv_cell(cell: Cell | Link) -> str:
    """A quote disarms a formula, also where a spreadsheet would split the cell at a semicolon."""
    text = printable(text_of(cell))
    return _STARTS_A_FORMULA.sub(r"\1'", text) if isinstance(cell, str) else text


def _subject(entry: Entry) -> str:
    return (
        f"{entry.name} ({entry.where})" if entry.name and entry.where else entry.name or entry.where
    )


def _as_text(page: Page, full: bool) -> Iterator[str]:
    yield from map(printable, (page.verdict, page.title))
    for table in page.tables:
        yield from ("", *_aligned(table))
    for group in page.groups:
        yield from ("", f"{group.tag.upper()}: {group.title} ({len(group.entries)}) [{group.code}]")
        shown = (
            group.entries if full or len(group.entries) <= _SHOWN + 1 else group.entries[:_SHOWN]
        )
        for entry in shown:
            yield "  " + printable(": ".join(filter(None, [_subject(entry), entry.message])))
        if more := len(group.entries) - len(shown):
            yield f"  and {more} more; --all lists them"
        if group.advice:
            yield f"  What to do: {group.advice}"


def _aligned(table: Table) -> Iterator[str]:
    rows = [table.columns, *([printable(text_of(cell)) for cell in row] for row in table.rows)]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    signs = [">" if is_numeric(table, column) else "<" for column in range(len(widths))]
    for row in rows:
        cells = zip(row, signs, widths, strict=True)
        yield "  ".join(f"{text:{sign}{width}}" for text, sign, width in cells).rstrip()


def _escaped(text: str) -> str:
    return _MARKUP.sub(lambda mark: "&lt;" if mark[0] == "<" else f"\\{mark[0]}", printable(text))


def _as_markdown(page: Page) -> Iterator[str]:
    yield from (f"# {_escaped(page.title)}", "", f"**{_escaped(page.verdict)}**")
    for table in page.tables:
        yield from ("", f"## {table.title}", "", *_markdown_table(table))
        yield from ("", table.key) * bool(table.key)
    if page.groups:
        yield from ("", f"## {page.heading}")
    for group in page.groups:
        summary = (
            f"<b>{group.tag}</b>: {group.title} ({len(group.entries)}) <code>{group.code}</code>"
        )
        yield from ("", "<details>", f"<summary>{summary}</summary>", "")
        if group.advice:
            yield from (f"What to do: {group.advice}", "")
        rows = [entry[:3] for entry in group.entries]
        yield from _markdown_table(Table("", ("name", "where", "what differs"), rows))
        yield from ("", "</details>")


def _markdown_table(table: Table) -> Iterator[str]:
    rule = ["--:" if is_numeric(table, n) else "---" for n in range(len(table.columns))]
    for row in (table.columns, rule, *([_escaped(text_of(c)) for c in row] for row in table.rows)):
        yield f"| {' | '.join(row)} |"
