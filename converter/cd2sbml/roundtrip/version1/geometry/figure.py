"""A species as links see it: where its anchors are, and where a free end is cut."""

import math

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.lines import TINY, cross, direction, dot
from cd2sbml.roundtrip.version1.geometry.outlines import ANCHORS, Rim, outline

# The copies of a homodimer are this far apart.
_COPY_STEP = 6.0
# The halo of an active species is drawn this far out, and a line is cut a little farther out.
_HALO_DISTANCE = 4.0
_HALO_REACH = 5.0


class Figure:
    """An outline in its place on the canvas."""

    def __init__(self, shape: str, box: Box, copies: int = 1, halo: bool = False) -> None:
        self.shape = shape
        self.box = box
        self.copies = copies
        self.halo = halo
        self.centre = box.centre
        self.front = _front_box(box, copies)
        self.outline = outline(shape, self.front.w, self.front.h)
        # The circles of residues stop a free end as the outline does.
        self.residues: list[Box] = []
        self._origin = box.corner
        if self.outline.whole_pixels:
            self._origin = complex(_whole_pixel(box.x), _whole_pixel(box.y))

    def anchor(self, name: str) -> complex:
        """Return the point of an anchor."""
        return self._origin + self.outline.anchors[ANCHORS.index(name)]

    def nearest_anchor(self, point: complex) -> tuple[str, float]:
        """Return the name of the nearest anchor, and its distance."""
        inside = point - self._origin
        distances = [abs(anchor - inside) for anchor in self.outline.anchors]
        least = min(distances)
        return ANCHORS[distances.index(least)], least

    def free_end(self, toward: complex) -> complex:
        """Return the end of a line with no anchor. It is the centre if `toward` is inside."""
        area = self.box.grown(_HALO_DISTANCE) if self.halo else self.box
        if area.holds(toward):
            reach = self._reach(area, direction(self.centre, toward))
            if abs(toward - self.centre) + TINY < reach:
                return self.centre
        return self.cut(toward)

    def cut(self, toward: complex) -> complex:
        """Return where the line from the centre toward a point leaves the outline."""
        area = self.box.grown(_HALO_REACH) if self.halo else self.box
        heading = direction(self.centre, toward)
        reach = self._reach(area, heading)
        for residue in self.residues:
            offset = residue.centre - self.centre
            half_chord_squared = (residue.w / 2) ** 2 - cross(heading, offset) ** 2
            if half_chord_squared > 0:
                reach = max(reach, dot(heading, offset) + math.sqrt(half_chord_squared))
        return self.centre + heading * reach

    def _reach(self, area: Box, heading: complex) -> float:
        """Return the distance from the centre to the outline, if that filled this area."""
        rim = outline(self.shape, area.w, area.h).rim
        if rim.kind == "polygon":
            return _polygon_reach([point - area.size / 2 for point in rim.points], heading)
        return _round_reach(rim, heading)


def _front_box(box: Box, copies: int) -> Box:
    """Return the box of a homodimer's front copy, which carries the anchors."""
    if copies <= 1:
        return box
    inset = min(_COPY_STEP * (copies - 1), 0.9 * box.w, 0.9 * box.h)
    return Box(box.x, box.y, box.w - inset, box.h - inset)


def _whole_pixel(coordinate: float) -> int:
    return math.floor(round(coordinate, 4) + 1e-6)


def _round_reach(rim: Rim, heading: complex) -> float:
    """Return the distance from the centre to an ellipse or a rectangle with round corners."""
    half_w = rim.size.real / 2
    half_h = rim.size.imag / 2
    if not half_w or not half_h:
        return 0
    x = abs(heading.real)
    y = abs(heading.imag)
    if rim.kind == "ellipse":
        return 1 / math.hypot(x / half_w, y / half_h)
    reach = 1 / max(x / half_w, y / half_h)
    radius = min(rim.radius, half_w, half_h)
    corner_centre = complex(half_w - radius, half_h - radius)
    if reach * x <= corner_centre.real or reach * y <= corner_centre.imag:
        return reach
    along = dot(corner_centre, complex(x, y))
    beside = cross(corner_centre, complex(x, y))
    return along + math.sqrt(max(radius**2 - beside**2, 0))


def _polygon_reach(points: list[complex], heading: complex) -> float:
    """Return the distance from the origin to the farthest side that lies in this direction."""
    reach = 0.0
    start = points[-1]
    for end in points:
        side = end - start
        turn = cross(heading, side)
        if abs(turn) > 1e-12 and -1e-9 <= cross(start, heading) / turn <= 1 + 1e-9:
            reach = max(reach, cross(start, side) / turn)
        start = end
    return reach
