"""Find the boxes near a place without looking at all of them."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Generic, TypeVar

from cd2sbml.geometry.box import Box

T = TypeVar("T")
_CELL = 256
_MOST_CELLS = 400


class Grid(Generic[T]):
    """Items with boxes, filed by the square cells that each box touches."""

    def __init__(self) -> None:
        self._items: list[tuple[Box, T]] = []
        self._cells: defaultdict[tuple[int, int], list[int]] = defaultdict(list)
        self._huge: list[int] = []

    def add(self, box: Box, item: T) -> None:
        cells = _cells(box)
        index = len(self._items)
        if cells is None:
            self._huge.append(index)
        else:
            for cell in cells:
                self._cells[cell].append(index)
        self._items.append((box, item))

    def near(self, box: Box) -> Iterator[tuple[Box, T]]:
        """Yield every item that touches the box, and some others, in the order they were added."""
        cells = _cells(box)
        if cells is None:
            return iter(self._items)
        found = {index for cell in cells for index in self._cells.get(cell, ())}
        return (self._items[index] for index in sorted(found.union(self._huge)))


def _cells(box: Box) -> list[tuple[int, int]] | None:
    """Return the cells that a box touches, or None if they are too many to list."""
    columns = range(int(box.x // _CELL), int((box.x + box.w) // _CELL) + 1)
    rows = range(int(box.y // _CELL), int((box.y + box.h) // _CELL) + 1)
    if len(columns) * len(rows) > _MOST_CELLS:
        return None
    return [(column, row) for column in columns for row in rows]
