"""A species as links see it: where its anchors are, and where a free end is cut."""

import math

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.lines import TINY, cross, direction, dot
from cd2sbml.roundtrip.version1.geometry.outlines import ANCHORS, Piece, outline

# Measured: the copies of a homodimer are this far apart. A halo is drawn this far out, and a line
# is cut this far out.
COPY_STEP = 6.0
HALO_DISTANCE, HALO_REACH = 4.0, 5.0

_ANCHOR_INDEX = {name: index for index, name in enumerate(ANCHORS)}


def front_box(box: Box, copies: int) -> Box:
    """The front copy of a homodimer, which carries the anchors and the label."""
    if copies <= 1:
        return box
    inset = min(COPY_STEP * (copies - 1), 0.9 * box.w, 0.9 * box.h)
    return Box(box.x, box.y, box.w - inset, box.h - inset)


def copy_offsets(box: Box, copies: int, most: int) -> list[complex]:
    """How far each copy that is drawn lies from the front one, the hindmost first."""
    drawn = min(copies, most)
    depth = box.size - front_box(box, copies).size
    return [depth * number / max(drawn - 1, 1) for number in reversed(range(drawn))]


class Figure:
    __slots__ = ("_origin", "box", "bumps", "centre", "copies", "front", "halo", "outline", "shape")

    def __init__(self, shape: str, box: Box, copies: int = 1, halo: bool = False) -> None:
        self.shape, self.box, self.copies, self.halo = shape, box, copies, halo
        self.centre = box.centre
        self.front = front_box(box, copies)
        self.outline = outline(shape, self.front.w, self.front.h)
        self._origin = box.corner
        if self.outline.whole_pixels:
            self._origin = complex(
                math.floor(round(box.x, 4) + 1e-6), math.floor(round(box.y, 4) + 1e-6)
            )
        # The circles of residues, which stop a free end as the outline does.
        self.bumps: list[Box] = []

    def anchor(self, name: str | None) -> complex | None:
        """The point of an anchor; None for no anchor and for `INACTIVE`."""
        index = _ANCHOR_INDEX.get(name or "")
        return None if index is None else self._origin + self.outline.anchors[index]

    def nearest_anchor(self, point: complex) -> tuple[str, float]:
        """The inverse of `anchor`: a name, and how far its point is."""
        inside = point - self._origin
        distances = [abs(anchor - inside) for anchor in self.outline.anchors]
        least = min(distances)
        return ANCHORS[distances.index(least)], least

    def free_end(self, toward: complex) -> complex:
        """Measured: a line whose next point is inside the outline runs to the centre."""
        area = self.box.grown(HALO_DISTANCE) if self.halo else self.box
        if area.holds(toward):
            reach = self._reach(area, direction(self.centre, toward))
            if abs(toward - self.centre) + TINY < reach:
                return self.centre
        return self.cut(toward)

    def _reach(self, area: Box, heading: complex) -> float:
        return _reach(outline(self.shape, area.w, area.h).rim, area.size / 2, heading)

    def cut(self, toward: complex) -> complex:
        """Where the line from the centre toward a point leaves the outline."""
        area = self.box.grown(HALO_REACH) if self.halo else self.box
        heading = direction(self.centre, toward)
        reach = self._reach(area, heading)
        for bump in self.bumps:
            offset = bump.centre - self.centre
            if (depth := (bump.w / 2) ** 2 - cross(heading, offset) ** 2) > 0:
                reach = max(reach, dot(heading, offset) + math.sqrt(depth))
        return self.centre + heading * reach


def _reach(rim: Piece, centre: complex, heading: complex) -> float:
    if rim.kind == "polygon":
        return _polygon_reach([point - centre for point in rim.points], heading)
    half_w, half_h = rim.box.w / 2, rim.box.h / 2
    if not half_w or not half_h:
        return 0
    x, y = abs(heading.real), abs(heading.imag)
    if rim.kind == "ellipse":
        return 1 / math.hypot(x / half_w, y / half_h)
    reach = 1 / max(x / half_w, y / half_h)
    radius = min(rim.radius, half_w, half_h)
    bend = complex(half_w - radius, half_h - radius)
    if reach * x <= bend.real or reach * y <= bend.imag:
        return reach
    along, beside = dot(bend, complex(x, y)), cross(bend, complex(x, y))
    return along + math.sqrt(max(radius**2 - beside**2, 0))


def _polygon_reach(points: list[complex], heading: complex) -> float:
    reach = 0.0
    start = points[-1]
    for end in points:
        side = end - start
        turn = cross(heading, side)
        if abs(turn) > 1e-12 and -1e-9 <= cross(start, heading) / turn <= 1 + 1e-9:
            reach = max(reach, cross(start, side) / turn)
        start = end
    return reach
