"""The process square: where it is on its segment, and where links meet it."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cd2sbml.geometry.lines import direction
from cd2sbml.geometry.links import End

# Measured: the side of the square, and how far along its segment added links meet it.
SQUARE_SIDE = 10.0
REACTANT_PORT = 3 / 8
PRODUCT_PORT = 5 / 8
# Measured: where modifiers end, by the second number of targetLineIndex, with the
# reaction along +x.
MODIFIER_PORTS = {2: -5j, 3: 5j, 4: -5 - 5j, 5: 5 - 5j, 6: -5 + 5j, 7: 5 + 5j}
# The two of these that are in the middle of a side of the square.
SIDE_MIDDLES = (2, 3)
# Measured on the legend: a curved link follows the reaction for this share of its span.
CURVE_LEAD = 0.3
# A section counts as the middle of a segment if it is this near to where that would be.
_SECTION_TOLERANCE = 0.05


class Process(NamedTuple):
    """The segment that carries the square, from the reactant's side to the product's."""

    start: complex
    end: complex
    # A modifier may instead end on the middle of a segment: of any one, where there is no square.
    middles: tuple[complex, ...] = ()
    # The middle of the whole reaction, if that is not the square.
    reaction_middle: complex | None = None

    @property
    def centre(self) -> complex:
        return (self.start + self.end) / 2

    @property
    def heading(self) -> complex:
        return direction(self.start, self.end)

    @property
    def aim(self) -> complex:
        """The point that a modifier or an added link with no anchor and no bend is cut toward."""
        return self.centre if self.reaction_middle is None else self.reaction_middle

    def end_at(self, port: complex) -> End:
        """Return the end of a link that meets the reaction at a port."""
        return End(port, None, self.aim)

    def section(self) -> tuple[complex, complex]:
        """Return the part of the segment that is the reaction glyph's own curve."""
        half_length = min(SQUARE_SIDE / 2, abs(self.end - self.start) / 4)
        half = half_length * self.heading
        centre = self.centre
        return centre - half, centre + half

    def side_port(self, product: bool) -> complex:
        """Return where an added product or an added reactant meets the segment."""
        share = PRODUCT_PORT if product else REACTANT_PORT
        return self.start + (self.end - self.start) * share

    def modifier_port(self, number: int) -> complex:
        """Return where a modifier ends, by the second number of its targetLineIndex."""
        if 0 <= number < len(self.middles):
            return self.middles[number]
        return self.centre + self.heading * MODIFIER_PORTS.get(number, 0)

    def nearest_modifier_port(self, point: complex, among: Iterable[int] = ()) -> int:
        """Return the number of the port nearest to a point. The inverse of `modifier_port`."""
        numbers = among or [*MODIFIER_PORTS, *range(len(self.middles))]
        return min(numbers, key=lambda number: abs(self.modifier_port(number) - point))

    def curve_handles(self, tip: complex, product: bool) -> tuple[complex, complex]:
        """Return the cubic Bézier handles of a curved link from its port to `tip`."""
        port = self.side_port(product)
        outward = self.heading if product else -self.heading
        # CellDesigner's curve is a quadratic one with this handle.
        handle = port + outward * CURVE_LEAD * abs(tip - port)
        return port + (handle - port) * 2 / 3, tip + (handle - tip) * 2 / 3


def split(line: Sequence[complex], index: int) -> tuple[Process, list[complex], list[complex]]:
    """Put the square on one segment of a line.

    Returns the process, and the two lines that leave its section backward and forward.
    """
    index = min(max(index, 0), len(line) - 2)
    process = Process(line[index], line[index + 1])
    section_start, section_end = process.section()
    return process, [section_start, *line[index::-1]], [section_end, *line[index + 1 :]]


def join(backward: Sequence[complex], forward: Sequence[complex]) -> tuple[list[complex], int]:
    """Return one line, and the index of the segment with the square. The inverse of `split`.

    Where the section is not the middle of a straight segment, it becomes a segment of its own.
    """
    first, last = backward[0], forward[0]
    before, after = backward[:0:-1], forward[1:]
    section_start, section_end = Process(backward[1], forward[1]).section()
    if max(abs(section_start - first), abs(section_end - last)) < _SECTION_TOLERANCE:
        return [*before, *after], len(before) - 1
    if abs(last - first) < 1:
        # The square needs a segment that has a direction.
        centre = (first + last) / 2
        half = direction(backward[1], forward[1]) / 2
        first, last = centre - half, centre + half
    return [*before, first, last, *after], len(before)
