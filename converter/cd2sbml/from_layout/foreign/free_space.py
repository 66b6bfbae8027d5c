"""Find room for a new box among those on a map."""

import cmath
import math
import random
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.grid import Grid

_SEED = 1
# The room that is kept free around a new box.
_CLEARANCE = 25.0
_STEP = 30.0
# Far rings grow by a share and are probed thinly, so a crowded place is left in few steps.
_WIDENING = 1.2
_MOST_PROBES = 24


class FreeSpace:
    def __init__(self, taken: Iterable[Box]) -> None:
        self._taken: Grid[None] = Grid()
        for box in taken:
            self._taken.add(box, None)
        self._random = random.Random(_SEED)
        self._top = 0.0

    @contextmanager
    def only_below(self, top: float) -> Iterator[None]:
        """Give out no room above a height, for the length of a `with` block."""
        self._top = top
        try:
            yield
        finally:
            self._top = 0

    def take_near(self, centre: complex, width: float, height: float) -> Box:
        """Return a box near a point that is clear of all others, and count it as taken."""
        for point in self._points_around(centre):
            box = Box(round(point.real - width / 2), round(point.imag - height / 2), width, height)
            if self._is_free(box.grown(_CLEARANCE)):
                break
        self._taken.add(box, None)
        return box

    def _points_around(self, centre: complex) -> Iterator[complex]:
        """Yield points on ever wider rings, without end."""
        first_turn = self._random.random()
        radius = 0.0
        while True:
            probes = min(max(round(math.tau * radius / _STEP), 1), _MOST_PROBES)
            for probe in range(probes):
                yield centre + cmath.rect(radius, math.tau * (first_turn + probe / probes))
            radius = max(radius + _STEP, radius * _WIDENING)

    def _is_free(self, room: Box) -> bool:
        if room.x < 0 or room.y < self._top:
            return False
        return not any(room.overlaps(other) for other, _ in self._taken.near(room))
