"""The process square: where it is on its segment, and where links meet it."""

from collections.abc import Iterable
from typing import NamedTuple

from cd2sbml.roundtrip.version1.geometry.lines import Line, direction

_SQUARE_SIDE = 10.0
# How far along the square's segment added links meet it.
_REACTANT_PORT = 3 / 8
_PRODUCT_PORT = 5 / 8
# Where modifiers end, by the second number of targetLineIndex, with the reaction along +x.
SQUARE_PORTS = {2: -5j, 3: 5j, 4: -5 - 5j, 5: 5 - 5j, 6: -5 + 5j, 7: 5 + 5j}
# A curved link follows the reaction for this share of its span.
_CURVE_LEAD = 0.3
# The reaction's own curve may be this far from the middle of its segment.
_OFF_MIDDLE = 0.05


class Process(NamedTuple):
    """The segment that carries the square, from the reactant's side to the product's."""

    start: complex
    end: complex
    # The middles of the main line's segments on which a modifier may end.
    middles: tuple[complex, ...] = ()

    @property
    def centre(self) -> complex:
        return (self.start + self.end) / 2

    @property
    def heading(self) -> complex:
        return direction(self.start, self.end)

    def section(self) -> tuple[complex, complex]:
        """Return the part of the segment that is the reaction glyph's own curve."""
        half = min(_SQUARE_SIDE / 2, abs(self.end - self.start) / 4) * self.heading
        return self.centre - half, self.centre + half

    def side_port(self, is_product: bool) -> complex:
        """Return where an added reactant or product meets the segment."""
        share = _PRODUCT_PORT if is_product else _REACTANT_PORT
        return self.start + (self.end - self.start) * share

    def modifier_ports(self) -> dict[int, complex]:
        """Return where a modifier may end, by the second number of its targetLineIndex."""
        on_square = {number: self.centre + self.heading * at for number, at in SQUARE_PORTS.items()}
        return on_square | dict(enumerate(self.middles))

    def nearest_modifier_port(self, point: complex, among: Iterable[int] = ()) -> int:
        ports = self.modifier_ports()
        return min(among or ports, key=lambda number: abs(ports[number] - point))

    def curve_handle(self, tip: complex, is_product: bool) -> complex:
        """Return the first Bézier handle of a curved link from its port to `tip`."""
        port = self.side_port(is_product)
        away = self.heading if is_product else -self.heading
        lead = port + away * _CURVE_LEAD * abs(tip - port)
        return port + (lead - port) * 2 / 3


def join(backward: Line, forward: Line) -> tuple[Line, int]:
    """Join the two lines that leave a square. Also return the index of the square's segment.

    Where the square is not in the middle of a straight segment, it gets a segment of its own.
    """
    before = backward[:0:-1]
    after = forward[1:]
    first = backward[0]
    last = forward[0]
    entry, exit_ = Process(before[-1], after[0]).section()
    if abs(entry - first) < _OFF_MIDDLE and abs(exit_ - last) < _OFF_MIDDLE:
        return [*before, *after], len(before) - 1
    if abs(last - first) < 1:
        # A segment needs a length to have a direction.
        centre = (first + last) / 2
        half = direction(before[-1], after[0]) / 2
        first = centre - half
        last = centre + half
    return [*before, first, last, *after], len(before)
