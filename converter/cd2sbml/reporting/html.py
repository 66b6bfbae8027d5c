"""A page as one HTML file that loads nothing."""

import base64
import hashlib
from collections import Counter
from functools import cache
from pathlib import Path
from typing import NamedTuple

import jinja2

from cd2sbml.geometry.box import Box
from cd2sbml.reporting.page import Link, Page, is_numeric, text_of
from cd2sbml.version import __version__
from cd2sbml.wording import printable

_FOLDER = Path(__file__).parent / "page_files"
# Each tag has a letter as well as a colour.
_LETTERS = {
    "dropped": "D", "approximated": "A", "repaired": "R", "kept": "K",
    "model": "M", "picture": "P", "match": "?", "note": "i", "edit": "E",
}  # fmt: skip
_MARK_MARGIN = 4


class _Mark(NamedTuple):
    box: Box
    entries: list[int]
    tag: str


@cache
def _read(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


@cache
def _template() -> jinja2.Template:
    environment = jinja2.Environment(
        autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )
    environment.filters |= {"text": lambda cell: printable(text_of(cell)), "px": "{:.1f}".format}
    environment.tests["link"] = lambda cell: isinstance(cell, Link)
    return environment.from_string(_read("page.html"))


def as_html(page: Page) -> str:
    script = "\n".join(map(_read, ("map.js", "list.js"))) if page.groups or page.maps else ""
    tags: Counter[str] = Counter()
    for group in page.groups:
        tags[group.tag] += len(group.entries)
    return _template().render(
        page=page,
        tags=tags,
        letters=_LETTERS,
        marks=[_marks(page, number) for number in range(len(page.maps))],
        is_numeric=is_numeric,
        style=_read("page.css"),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        version=__version__,
    )


def _marks(page: Page, map_number: int) -> list[_Mark]:
    """One mark for each place, the small ones on top. Entries are numbered through the page."""
    marks: dict[Box, _Mark] = {}
    entries = ((group.tag, entry) for group in page.groups for entry in group.entries)
    for number, (tag, entry) in enumerate(entries):
        if box := entry.places[map_number]:
            marks.setdefault(box, _Mark(box.grown(_MARK_MARGIN), [], tag)).entries.append(number)
    return sorted(marks.values(), key=lambda mark: -mark.box.area)
