"""Lay out a large network in linear time, on a lattice."""

from collections.abc import Sequence


def lattice_points(nodes: Sequence[str], cell: complex) -> dict[str, complex]:
    """Give each node a cell of this size, so that nodes near in the list are near on the map."""
    points = {}
    for number, node in enumerate(nodes):
        column, row = hilbert_cell(number, len(nodes))
        points[node] = complex(column * cell.real, row * cell.imag)
    return points


def hilbert_cell(number: int, count: int) -> tuple[int, int]:
    """Return the column and row of one cell on a Hilbert curve that has at least `count` cells.

    The curve through a square visits its four quarters in the shape of a U. Each quarter holds the
    same curve at half the size, mirrored where that is needed to join it to the next.
    """
    column = row = 0
    half = 1
    while half * half < count:
        number, quarter = divmod(number, 4)
        if quarter == 0:
            column, row = row, column
        elif quarter == 1:
            row += half
        elif quarter == 2:
            column += half
            row += half
        else:
            column, row = 2 * half - 1 - row, half - 1 - column
        half *= 2
    return column, row
