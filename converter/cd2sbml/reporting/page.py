"""The content of a report, a diff or a summary, in a form that any format can be written from."""

from collections.abc import Sequence
from typing import NamedTuple

from pydantic import BaseModel

from cd2sbml.geometry.box import Box

Cell = str | int | float | None


class Link(NamedTuple):
    """A cell that leads to another page."""

    text: str
    target: str  # a relative URL


class Codes(NamedTuple):
    """A cell that lists codes. In HTML, a click on one shows only the files that have it."""

    codes: Sequence[str]


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell | Link | Codes]]
    key: str = ""  # what its columns mean
    # Whether the HTML page gives it a search box, and a filter for its column "status".
    searchable: bool = False


class Entry(NamedTuple):
    """One finding or one difference."""

    name: str
    where: str  # its id and its line
    message: str
    places: tuple[Box | None, ...] = ()  # one for each map


class EntryGroup(NamedTuple):
    """The entries of one code."""

    code: str
    tag: str  # an outcome, "note", "edit", or the aspect of a difference
    title: str
    advice: str
    entries: list[Entry]


class Aside(NamedTuple):
    """A short list that stands apart from the entries, such as what was not compared."""

    title: str
    lines: Sequence[str]


class Spot(NamedTuple):
    """Where something is drawn on one map."""

    box: Box
    lines: Sequence[Sequence[complex]] = ()  # a reaction is marked along these


class CardLine(NamedTuple):
    """One difference on a card."""

    code: str
    aspect: str
    label: str  # what changed; empty if the phrases are a whole sentence
    # Runs of words, each after its status: "removed", "added" or "same".
    phrases: Sequence[tuple[str, str]]
    spots: Sequence[Sequence[Spot]]  # for each map


class Card(NamedTuple):
    """One element of a diff with all its differences."""

    status: str  # added, removed, changed, redrawn or ambiguous
    kind: str
    name: str
    detail: str  # a reaction in full, where the name has only its two sides
    where: str
    lines: Sequence[CardLine]
    spots: Sequence[Sequence[Spot]]  # for each map


class Landmark(NamedTuple):
    """Something on a map that a search finds by its name."""

    name: str
    detail: str  # its class and where it is
    id: str
    box: Box


class Map(NamedTuple):
    title: str
    svg: str
    view: Box
    # What to add to a point of the page's first map to have the same point on this one.
    offset: complex = 0j
    landmarks: Sequence[Landmark] = ()


class Page(NamedTuple):
    title: str
    verdict: str
    value: BaseModel  # its JSON
    records: Table  # its CSV
    tables: Sequence[Table] = ()
    heading: str = ""  # of the groups
    groups: Sequence[EntryGroup] = ()
    maps: Sequence[Map] = ()
    asides: Sequence[Aside] = ()
    # A diff's HTML page shows these in place of the groups. Other pages have None.
    cards: Sequence[Card] | None = None


def text_of(cell: Cell | Link | Codes) -> str:
    """Return a cell as plain text."""
    if cell is None:
        return ""
    if isinstance(cell, Link):
        return cell.text
    if isinstance(cell, Codes):
        return " ".join(cell.codes)
    return str(cell)


def is_numeric(table: Table, column: int) -> bool:
    """Tell whether a column holds only numbers, and so is aligned to the right."""
    cells = [row[column] for row in table.rows if row[column] is not None]
    return all(isinstance(cell, int | float) for cell in cells)
