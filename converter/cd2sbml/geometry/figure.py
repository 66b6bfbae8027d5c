"""A species as links see it: where its anchors are, and where a free end is cut."""

import copy
import math

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.lines import TINY, direction
from cd2sbml.geometry.outlines import ANCHORS, outline
from cd2sbml.geometry.pieces import ellipse_exit, exit_distance

# Measured: the copies of a homodimer are this far apart.
COPY_STEP = 6.0
# Measured: an active species has a dashed halo this far out, and a line is cut just beyond it.
HALO_DISTANCE = 4.0
HALO_REACH = 5.0

_ANCHOR_INDEX = {name: index for index, name in enumerate(ANCHORS)}


def front_box(box: Box, copies: int) -> Box:
    """Return the front copy of a homodimer, which carries the anchors and the label."""
    if copies <= 1:
        return box
    inset = min(COPY_STEP * (copies - 1), 0.9 * box.w, 0.9 * box.h)
    return Box(box.x, box.y, box.w - inset, box.h - inset)


def copy_offsets(box: Box, copies: int, most: int) -> list[complex]:
    """Return how far each copy that is drawn lies from the front one, the hindmost first."""
    drawn = min(copies, most)
    depth = box.size - front_box(box, copies).size
    return [depth * number / max(drawn - 1, 1) for number in reversed(range(drawn))]


class Figure:
    """An outline at its place on the canvas."""

    __slots__ = (
        "_anchor_origin", "box", "bumps", "centre", "copies", "front", "halo", "outline", "shape",
        "state",
    )  # fmt: skip

    def __init__(self, shape: str, box: Box, copies: int = 1, halo: bool = False) -> None:
        self.shape = shape
        self.box = box
        self.copies = copies
        self.halo = halo
        self.centre = box.centre
        self.front = front_box(box, copies)
        self.outline = outline(shape, self.front.w, self.front.h)
        # The circles of residues and the oval of a structural state stop a free end too.
        self.bumps: list[Box] = []
        self.state: Box | None = None
        self._anchor_origin = box.corner
        if self.outline.whole_pixels:
            self._anchor_origin = complex(_whole_pixel(box.x), _whole_pixel(box.y))

    def shifted(self, offset: complex | None) -> "Figure":
        """Return the figure as a link with an offset sees it: only its centre has moved."""
        if not offset:
            return self
        figure = copy.copy(self)
        figure.centre += offset
        return figure

    def pivot(self) -> complex:
        """Return where the frame of a link with no anchor starts.

        Measured: that is the centre of the species together with its structural state.
        """
        if self.state is None:
            return self.centre
        corners = [self.box.corner, self.box.far_corner, self.state.corner, self.state.far_corner]
        return self.centre + Box.spanning(corners).centre - self.box.centre

    def anchor(self, name: str | None) -> complex | None:
        """Return the point of an anchor, or None for no anchor and for `INACTIVE`."""
        index = _ANCHOR_INDEX.get(name or "")
        if index is None:
            return None
        return self._anchor_origin + self.outline.anchors[index]

    def nearest_anchor(self, point: complex) -> tuple[str, float]:
        """Return the name of the nearest anchor and its distance. The inverse of `anchor`."""
        inside = point - self._anchor_origin
        distances = [abs(anchor - inside) for anchor in self.outline.anchors]
        least = min(distances)
        return ANCHORS[distances.index(least)], least

    def free_end(self, toward: complex) -> complex:
        """Return the end of a line that has no anchor and comes from `toward`.

        Measured: a line that comes from inside the outline is not cut, and runs to the centre.
        """
        area = self._area(HALO_DISTANCE)
        if area.holds(toward):
            reach = self._rim_distance(area, direction(self.centre, toward))
            if abs(toward - self.centre) + TINY < reach:
                return self.centre
        return self.cut(toward)

    def cut(self, toward: complex) -> complex:
        """Return where the line from the centre toward a point leaves the outline."""
        heading = direction(self.centre, toward)
        reach = self._rim_distance(self._area(HALO_REACH), heading)
        for bump in self.bumps:
            reach = max(reach, ellipse_exit(bump, self.centre, heading))
        if self.state:
            reach = max(reach, ellipse_exit(self.state, self.centre, heading))
        return self.centre + heading * reach

    def _area(self, halo_width: float) -> Box:
        return self.box.grown(halo_width) if self.halo else self.box

    def _rim_distance(self, area: Box, heading: complex) -> float:
        rim = outline(self.shape, area.w, area.h).rim
        return exit_distance(rim, self.centre - area.corner, heading)


def _whole_pixel(coordinate: float) -> int:
    """Round down. A number that is written as a whole one, at four decimals, counts as whole."""
    return math.floor(round(coordinate, 4) + 1e-6)
