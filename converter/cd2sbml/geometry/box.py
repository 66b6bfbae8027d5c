"""An upright rectangle."""

from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    """A rectangle by its top left corner, its width and its height."""

    x: float
    y: float
    w: float
    h: float

    @classmethod
    def around(cls, centre: complex, w: float, h: float) -> "Box":
        return cls(centre.real - w / 2, centre.imag - h / 2, w, h)

    @classmethod
    def spanning(cls, points: Iterable[complex]) -> "Box":
        """Return the least box that holds the points."""
        listed = list(points) or [0j]
        xs = [point.real for point in listed]
        ys = [point.imag for point in listed]
        left, top = min(xs), min(ys)
        return cls(left, top, max(xs) - left, max(ys) - top)

    @property
    def corner(self) -> complex:
        return complex(self.x, self.y)

    @property
    def far_corner(self) -> complex:
        return complex(self.x + self.w, self.y + self.h)

    @property
    def size(self) -> complex:
        return complex(self.w, self.h)

    @property
    def centre(self) -> complex:
        return complex(self.x + self.w / 2, self.y + self.h / 2)

    @property
    def area(self) -> float:
        return self.w * self.h

    def moved(self, by: complex) -> "Box":
        return Box(self.x + by.real, self.y + by.imag, self.w, self.h)

    def grown(self, by: float) -> "Box":
        """Return the box with each side moved outward, or inward if `by` is negative."""
        return Box(self.x - by, self.y - by, max(self.w + 2 * by, 0), max(self.h + 2 * by, 0))

    def holds(self, point: complex) -> bool:
        return self.x <= point.real <= self.x + self.w and self.y <= point.imag <= self.y + self.h

    def remoteness(self, point: complex) -> tuple[float, float]:
        """Return a key to sort points by: the distance to the box, and then to its centre."""
        off = point - self.centre
        beyond = complex(max(abs(off.real) - self.w / 2, 0), max(abs(off.imag) - self.h / 2, 0))
        return abs(beyond), abs(off)

    def encloses(self, other: "Box") -> bool:
        return self.holds(other.corner) and self.holds(other.far_corner)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.x < other.x + other.w
            and other.x < self.x + self.w
            and self.y < other.y + other.h
            and other.y < self.y + self.h
        )
