"""A page as Markdown, in which each code is a section that opens."""

import html
import re
from collections.abc import Iterable

from cd2sbml.reporting.page import EntryGroup, Page, Table, is_numeric, text_of
from cd2sbml.reporting.text import tag_in_words
from cd2sbml.wording import printable

# All that Markdown or its dialects could take for markup, a link, an emoji or a formula.
_MARKUP = re.compile(
    r"""
      [\\`*\[\]<>|~&$\#!@{}^]
    | (?<![^\W_])_ | _(?![^\W_])  # an underscore that is not inside a word
    | :(?=\S)
    | (?<=www)\.
    """,
    re.VERBOSE,
)


def as_markdown(page: Page) -> str:
    paragraphs = [f"# {_escaped(page.title)}", f"**{_escaped(page.verdict)}**"]
    for table in page.tables:
        paragraphs += [f"## {table.title}", _table(table), table.key]
    if page.groups:
        paragraphs.append(f"## {page.heading}")
    for group in page.groups:
        paragraphs += _section(page, group)
    for aside in page.asides:
        items = [f"- {_escaped(line)}" for line in aside.lines]
        paragraphs += [f"## {aside.title}", "\n".join(items)]
    return "\n\n".join(paragraph for paragraph in paragraphs if paragraph) + "\n"


def _section(page: Page, group: EntryGroup) -> list[str]:
    summary = f"<b>{tag_in_words(page, group)}</b>: {html.escape(group.title, quote=False)}"
    if group.code:
        summary += f" ({len(group.entries)}) <code>{group.code}</code>"
    paragraphs = [f"<details>\n<summary>{summary}</summary>"]
    if group.advice:
        paragraphs.append(f"What to do: {group.advice.replace('<', '&lt;')}")
    rows = [(entry.name, entry.where, entry.message) for entry in group.entries]
    paragraphs.append(_table(Table("", ("name", "where", "what differs"), rows)))
    return [*paragraphs, "</details>"]


def _table(table: Table) -> str:
    numbers = range(len(table.columns))
    rule = ["--:" if is_numeric(table, number) else "---" for number in numbers]
    lines = [_table_line(table.columns), _table_line(rule)]
    for row in table.rows:
        lines.append(_table_line(_escaped(text_of(cell)) for cell in row))
    return "\n".join(lines)


def _table_line(cells: Iterable[str]) -> str:
    return f"| {' | '.join(cells)} |"


def _escaped(text: str) -> str:
    return _MARKUP.sub(_escaped_mark, printable(text))


def _escaped_mark(mark: re.Match[str]) -> str:
    # Not every dialect lets a backslash escape the start of a tag.
    if mark[0] == "<":
        return "&lt;"
    return f"\\{mark[0]}"
