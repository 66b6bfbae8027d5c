"""The process square: where it is on its segment, and where links meet it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cd2sbml.roundtrip.version1.geometry.lines import direction

# Measured: the side of the square, and how far along its segment added links meet it.
SQUARE_SIDE = 10.0
REACTANT_PORT = 3 / 8
PRODUCT_PORT = 5 / 8
# Measured: where modifiers end, by the second number of targetLineIndex, with the
# reaction along +x.
MODIFIER_PORTS = {2: -5j, 3: 5j, 4: -5 - 5j, 5: 5 - 5j, 6: -5 + 5j, 7: 5 + 5j}
# Measured on the legend: a curved link follows the reaction for this share of its span.
CURVE_LEAD = 0.3


class Process(NamedTuple):
    """The segment that carries the square, from the reactant's side to the product's."""

    start: complex
    end: complex
    # A modifier may instead end on the middle of a segment: of any one, where there is no square.
    middles: tuple[complex, ...] = ()

    @property
    def centre(self) -> complex:
        return (self.start + self.end) / 2

    @property
    def heading(self) -> complex:
        return direction(self.start, self.end)

    def section(self) -> tuple[complex, complex]:
        """The part of the segment that is the reaction glyph's own curve."""
        half = min(SQUARE_SIDE / 2, abs(self.end - self.start) / 4) * self.heading
        return self.centre - half, self.centre + half

    def side_port(self, product: bool) -> complex:
        return self.start + (self.end - self.start) * (PRODUCT_PORT if product else REACTANT_PORT)

    def modifier_ports(self) -> dict[int, complex]:
        """Where a modifier ends, by the second number of its targetLineIndex."""
        centre, heading = self.centre, self.heading
        on_square = {number: centre + heading * at for number, at in MODIFIER_PORTS.items()}
        return on_square | dict(enumerate(self.middles))

    def modifier_port(self, number: int) -> complex:
        return self.modifier_ports().get(number, self.centre)

    def nearest_modifier_port(self, point: complex, among: Iterable[int] = ()) -> int:
        """The inverse of `modifier_port`."""
        ports = self.modifier_ports()
        return min(among or ports, key=lambda number: abs(ports[number] - point))

    def curve_handles(self, tip: complex, product: bool) -> tuple[complex, complex]:
        """The Bézier handles of a curved link from its port to `tip`."""
        port = self.side_port(product)
        lead = port + (1 if product else -1) * self.heading * CURVE_LEAD * abs(tip - port)
        return port + (lead - port) * 2 / 3, tip + (lead - tip) * 2 / 3


def split(line: Sequence[complex], index: int) -> tuple[Process, list[complex], list[complex]]:
    """The process on one segment, and the lines that leave its section backward and forward."""
    index = min(max(index, 0), len(line) - 2)
    process = Process(line[index], line[index + 1])
    entry, exit_ = process.section()
    return process, [entry, *line[index::-1]], [exit_, *line[index + 1 :]]


def join(backward: Sequence[complex], forward: Sequence[complex]) -> tuple[list[complex], int]:
    """The inverse of `split`: one line, and the index of the segment with the square.

    Where the section is not the middle of a straight segment, it becomes a segment of its own.
    """
    entry, exit_ = Process(backward[1], forward[1]).section()
    if abs(entry - backward[0]) < 0.05 and abs(exit_ - forward[0]) < 0.05:
        return [*backward[:0:-1], *forward[1:]], len(backward) - 2
    first, last = backward[0], forward[0]
    if abs(last - first) < 1:
        half = direction(backward[1], forward[1]) / 2
        first, last = (first + last) / 2 - half, (first + last) / 2 + half
    return [*backward[:0:-1], first, last, *forward[1:]], len(backward) - 1
