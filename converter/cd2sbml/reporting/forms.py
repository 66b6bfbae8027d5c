"""Write a page in the form that was asked for. Users' text stays text in each."""

import codecs
import csv
import io
import re

from cd2sbml.formats import Format
from cd2sbml.reporting.markdown import as_markdown
from cd2sbml.reporting.page import Cell, Codes, Link, Page, Table, text_of
from cd2sbml.reporting.text import as_text
from cd2sbml.wording import printable

# JSON may hold these controls raw, and a terminal would obey them.
_RAW_CONTROL = re.compile("[\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_STARTS_A_FORMULA = re.compile(r"(^|[;,])(?=[\s\"]*[=+\-@＝＋－＠])")


def render(page: Page, form: Format, *, full: bool = False) -> bytes:
    """Return the file. `full` lists every entry in the text form, and not only the first few."""
    if form == "excel":
        # Without the mark, Excel takes UTF-8 for the computer's old encoding.
        return codecs.BOM_UTF8 + render(page, "csv")
    if form == "html":
        from cd2sbml.reporting.html import as_html

        text = as_html(page)
    elif form == "json":
        text = _as_json(page)
    elif form == "csv":
        text = _as_csv(page.records)
    elif form == "text":
        text = as_text(page, full)
    else:
        text = as_markdown(page)
    return text.encode(errors="replace")


def _as_json(page: Page) -> str:
    text = page.value.model_dump_json(indent=2)
    return _RAW_CONTROL.sub(lambda control: f"\\u{ord(control[0]):04x}", text) + "\n"


def _as_csv(table: Table) -> str:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(table.columns)
    for row in table.rows:
        writer.writerow(_csv_cell(cell) for cell in row)
    return stream.getvalue()


def _csv_cell(cell: Cell | Link | Codes) -> str:
    """A quote disarms a formula, also where a spreadsheet would split the cell at a semicolon."""
    text = printable(text_of(cell))
    if isinstance(cell, str):
        return _STARTS_A_FORMULA.sub(r"\1'", text)
    return text
