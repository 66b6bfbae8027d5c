"""A page as one HTML file that loads nothing. Jinja escapes all that users wrote."""

import base64
import hashlib
import json
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

import jinja2

from cd2sbml.reporting import listing
from cd2sbml.reporting.overlay import marks_on
from cd2sbml.reporting.page import Codes, Landmark, Link, Page, Spot, Table, is_numeric, text_of
from cd2sbml.version import __version__
from cd2sbml.wording import printable

_FOLDER = Path(__file__).parent / "page_files"
_SCRIPTS = ("map.js", "badges.js", "list.js", "search.js", "tables.js")
_STYLES = ("page.css", "list.css", "map.css")
_COLOUR = re.compile(r"#[0-9a-f]{6}([0-9a-f]{2})?")


def as_html(page: Page) -> str:
    page = listing.with_mistakes_apart(page)
    script = "\n".join(map(_read, _SCRIPTS))
    template = _environment().get_template("page.html")
    return template.render(
        page=page,
        tags=listing.tags_of(page),
        marks=[marks_on(page, number) for number in range(len(page.maps))],
        style="\n".join(map(_read, _STYLES)),
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )


@cache
def _read(name: str) -> str:
    return (_FOLDER / name).read_text(encoding="utf-8")


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FunctionLoader(_read),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals.update(listing=listing, version=__version__)
    environment.filters.update(
        text=lambda cell: printable(text_of(cell)),
        px="{:.1f}".format,
        numeric_columns=_numeric_columns,
        landmarks_json=_landmarks_json,
        spots_json=_spots_json,
    )
    environment.tests.update(
        link=lambda cell: isinstance(cell, Link),
        codes=lambda cell: isinstance(cell, Codes),
        colour=_COLOUR.fullmatch,
    )
    return environment


def _numeric_columns(table: Table) -> list[bool]:
    return [is_numeric(table, column) for column in range(len(table.columns))]


def _landmarks_json(landmarks: Sequence[Landmark]) -> str:
    rows = [
        [printable(name), printable(detail), printable(element_id), *map(round, box)]
        for name, detail, element_id, box in landmarks
    ]
    return json.dumps(rows, ensure_ascii=False, separators=(",", ":"))


def _spots_json(spots: Sequence[Sequence[Spot]]) -> str:
    """Return the number of the map and the box of each spot."""
    rows = [[number, *map(round, spot.box)] for number, own in enumerate(spots) for spot in own]
    return json.dumps(rows, separators=(",", ":"))
