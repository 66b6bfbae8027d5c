"""What every form of a report says, before any of them says it."""

from collections.abc import Sequence
from typing import NamedTuple

from pydantic import BaseModel

from cd2sbml.geometry.box import Box

Cell = str | int | float | None


class Link(NamedTuple):
    text: str
    target: str  # a relative URL


class Table(NamedTuple):
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell | Link]]
    key: str = ""  # what its columns mean


class Entry(NamedTuple):
    name: str
    where: str  # its id and its line
    message: str
    places: tuple[Box | None, ...] = ()  # one for each map


class Group(NamedTuple):
    """The entries of one code."""

    code: str
    tag: str  # an outcome, or the aspect of a difference
    title: str
    advice: str
    entries: list[Entry]


class Map(NamedTuple):
    title: str
    svg: str
    view: Box
    # What to add to a point of the page's first map to have the same point on this one.
    offset: complex = 0j


class Page(NamedTuple):
    title: str
    verdict: str
    value: BaseModel  # its JSON
    records: Table  # its CSV
    tables: Sequence[Table] = ()
    heading: str = ""  # of the groups
    groups: Sequence[Group] = ()
    maps: Sequence[Map] = ()


def text_of(cell: Cell | Link) -> str:
    return cell.text if isinstance(cell, Link) else "" if cell is None else str(cell)


def is_numeric(table: Table, column: int) -> bool:
    cells = [row[column] for row in table.rows if row[column] is not None]
    return all(isinstance(cell, int | float) for cell in cells)
