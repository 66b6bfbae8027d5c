"""The outline of each species shape in a box of w by h at the origin, with its 16 anchors.

The numbers are measured from CellDesigner's own drawings. Corners are named by the compass.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from cd2sbml.geometry.box import Box
from cd2sbml.geometry.pieces import Piece, polygon

ANCHORS = (
    "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE",
    "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW",
)  # fmt: skip
CORNER_RADIUS = 5.0
CORNER_ANCHOR_INSET = 1.0
CHAMFER = 5.0
CHANNEL_GATE_WIDTH = 20.0
TRUNCATED_RADIUS = 10.0
FOOT_RADIUS = 10.0
CAPSULE_LINING = 4.0
CLOUD_SHIFT = 7.0
EMPTY_SET_MARGIN = 5.0

Points = tuple[complex, ...]


class Outline(NamedTuple):
    """How one shape is drawn, and where lines and parts meet it."""

    pieces: tuple[Piece, ...]  # what is drawn
    rim: Piece  # where a free end is cut
    anchors: Points  # in the order of ANCHORS
    border: Points  # the ring along which residues and states lie, in the same order
    # CellDesigner puts the corner of such a shape on a whole pixel, and its anchors with it.
    whole_pixels: bool = False
    # A residue moves from the ring toward the centre until it meets the rim.
    parts_on_rim: bool = False


def _one_piece(piece: Piece, anchors: Points) -> Outline:
    return Outline((piece,), piece, anchors, anchors, whole_pixels=piece.kind == "polygon")


def _with_middles(points: Sequence[complex]) -> Points:
    """Return the points of a ring, each followed by the middle of the side after it."""
    ring = []
    for point, following in zip(points, [*points[1:], points[0]], strict=True):
        ring += [point, (point + following) / 2]
    return tuple(ring)


def _anchors_on_sides(nw: complex, ne: complex, se: complex, sw: complex) -> Points:
    quarters = _with_middles(_with_middles([nw, ne, se, sw]))
    return quarters[2:] + quarters[:2]


def _anchors_on_box(w: float, h: float) -> Points:
    return _anchors_on_sides(0j, complex(w, 0), complex(w, h), complex(0, h))


def _anchors_on_blunt_box(w: float, h: float, inset: float) -> Points:
    return _replaced(
        _anchors_on_box(w, h),
        NE=complex(w - inset, inset),
        SE=complex(w - inset, h - inset),
        SW=complex(inset, h - inset),
        NW=complex(inset, inset),
    )


def _replaced(anchors: Points, **moved: complex) -> Points:
    return tuple(moved.get(name, point) for name, point in zip(ANCHORS, anchors, strict=True))


def _arc(
    centre: complex, rx: float, ry: float, start: float, turn: float, steps: int
) -> list[complex]:
    """Return steps + 1 points of an ellipse. The angles are clockwise from the east, in degrees."""
    points = []
    for step in range(steps + 1):
        on_circle = cmath.rect(1, math.radians(start + turn * step / steps))
        points.append(centre + complex(rx * on_circle.real, ry * on_circle.imag))
    return points


def _corner_arc(centre: complex, radius: float, start: float) -> list[complex]:
    return _arc(centre, radius, radius, start, 90, 6)


def _oval(area: Box) -> Outline:
    anchors = _arc(area.centre, area.w / 2, area.h / 2, -90, 360, 16)[:16]
    return _one_piece(Piece("ellipse", area), tuple(anchors))


def box(w: float, h: float) -> Outline:
    return _one_piece(Piece("rectangle", Box(0, 0, w, h)), _anchors_on_box(w, h))


def rounded(w: float, h: float) -> Outline:
    piece = Piece("rectangle", Box(0, 0, w, h), CORNER_RADIUS)
    return _one_piece(piece, _anchors_on_blunt_box(w, h, CORNER_ANCHOR_INSET))


def rounded_foot(w: float, h: float) -> Outline:
    """A box with its two lower corners rounded."""
    radius = min(FOOT_RADIUS, w / 2, h / 2)
    right = _corner_arc(complex(w - radius, h - radius), radius, 0)
    left = _corner_arc(complex(radius, h - radius), radius, 90)
    anchors = _replaced(_anchors_on_box(w, h), SE=right[3], SW=left[3])
    return _one_piece(polygon(0j, complex(w, 0), *right, *left), anchors)


def receptor(w: float, h: float) -> Outline:
    """A chevron that points down."""
    notch = complex(w / 2, 0.2 * h)
    tip = complex(w / 2, h)
    nw, ne = 0j, complex(w, 0)
    sw, se = complex(0, 0.8 * h), complex(w, 0.8 * h)
    anchors = _with_middles([notch, ne, (ne + se) / 2, se, tip, sw, (sw + nw) / 2, nw])
    chevron = _one_piece(polygon(notch, ne, se, tip, sw, nw), anchors)
    return chevron._replace(border=_anchors_on_box(w, h), parts_on_rim=True)


def channel(w: float, h: float) -> Outline:
    """A body and a narrow gate that touch."""
    gate_width = min(CHANNEL_GATE_WIDTH, w / 2)
    return _channel(w, h, w - gate_width, gate_width)


def open_channel(w: float, h: float) -> Outline:
    """A body and a narrow gate, with a gap between them that is as wide as the gate."""
    gate_width = min(CHANNEL_GATE_WIDTH, w / 4)
    return _channel(w, h, w - 2 * gate_width, gate_width)


def _channel(w: float, h: float, body_width: float, gate_width: float) -> Outline:
    body = Piece("rectangle", Box(0, 0, body_width, h), CORNER_RADIUS)
    gate = Piece("rectangle", Box(w - gate_width, 0, gate_width, h), CORNER_RADIUS)
    whole = rounded(w, h)
    # A residue at the top or the bottom is in the middle of the body.
    left, middle, right = body_width / 4, body_width / 2, (body_width / 2 + w) / 2
    border = _replaced(whole.border, NNW=complex(left, 0), SSW=complex(left, h))
    border = _replaced(border, N=complex(middle, 0), S=complex(middle, h))
    border = _replaced(border, NNE=complex(right, 0), SSE=complex(right, h))
    return whole._replace(pieces=(body, gate), border=border)


def truncated(w: float, h: float) -> Outline:
    """A box that is rounded on the left and torn on the right."""
    radius = min(TRUNCATED_RADIUS, w / 2, h / 2)
    fang = complex(w, 0.6 * h)
    notch = complex(0.8 * w, 0.4 * h)
    foot = complex(0.8 * w, h)
    lower_left = _corner_arc(complex(radius, h - radius), radius, 90)
    upper_left = _corner_arc(complex(radius, radius), radius, 180)
    piece = polygon(complex(w, 0), fang, notch, foot, *lower_left, *upper_left)
    border = _anchors_on_box(w, h)
    anchors = _replaced(
        border,
        ENE=complex(w, 0.3 * h),
        E=fang,
        ESE=notch,
        SE=(notch + foot) / 2,
        SSE=foot,
        S=complex(foot.real * 2 / 3, h),
        SSW=complex(foot.real / 3, h),
    )
    return Outline((piece,), piece, anchors, border, parts_on_rim=True)


def slant_right(w: float, h: float) -> Outline:
    return _parallelogram(w, h, (complex(h, 0), complex(w, 0), complex(w - h, h), complex(0, h)))


def slant_left(w: float, h: float) -> Outline:
    return _parallelogram(w, h, (0j, complex(w - h, 0), complex(w, h), complex(h, h)))


def _parallelogram(w: float, h: float, corners: Points) -> Outline:
    slanted = _one_piece(polygon(*corners), _anchors_on_sides(*corners))
    return slanted._replace(border=_anchors_on_box(w, h))


def hexagon(w: float, h: float) -> Outline:
    return _six_sided(w, h, corner_inset=min(h, w) / 2, middle_inset=0)


def notched(w: float, h: float) -> Outline:
    """A hexagon whose two ends point inward."""
    return _six_sided(w, h, corner_inset=0, middle_inset=min(w, h) / 4)


def _six_sided(w: float, h: float, corner_inset: float, middle_inset: float) -> Outline:
    nw, ne = complex(corner_inset, 0), complex(w - corner_inset, 0)
    west, east = complex(middle_inset, h / 2), complex(w - middle_inset, h / 2)
    sw, se = complex(corner_inset, h), complex(w - corner_inset, h)
    anchors = _with_middles([(nw + ne) / 2, ne, east, se, (se + sw) / 2, sw, west, nw])
    return _one_piece(polygon(ne, east, se, sw, west, nw), anchors)


def ellipse(w: float, h: float) -> Outline:
    return _oval(Box(0, 0, w, h))


def circle(w: float, h: float) -> Outline:
    diameter = min(w, h)
    return _oval(Box.around(complex(w, h) / 2, diameter, diameter))


def slashed_circle(w: float, h: float) -> Outline:
    ring = circle(w, h)
    x, y, diameter, _ = ring.rim.box
    slash = polygon(complex(x, y + diameter), complex(x + diameter, y))
    return ring._replace(pieces=(ring.rim, slash))


def cloud(w: float, h: float) -> Outline:
    """An ellipse that CellDesigner draws a little to the left of its box."""
    shifted = _oval(Box(-CLOUD_SHIFT, 0, w, h))
    return ellipse(w, h)._replace(pieces=shifted.pieces, anchors=shifted.anchors)


def empty_set(w: float, h: float) -> Outline:
    """A small circle with a steep slash that spans the box."""
    centre = complex(w, h) / 2
    side = min(w, h)
    diameter = max(side - 2 * EMPTY_SET_MARGIN, side / 3)
    ring = _oval(Box.around(centre, diameter, diameter))
    half_slash = complex(0.2 * side, -side / 2)
    return ring._replace(pieces=(ring.rim, polygon(centre + half_slash, centre - half_slash)))


def _with_round_ends(area: Box, depth: float) -> tuple[Piece, Points]:
    """Return a box whose ends are half ellipses of this depth, and its anchors."""
    middle = area.y + area.h / 2
    right = _arc(complex(area.x + area.w - depth, middle), depth, area.h / 2, -90, 180, 16)
    left = _arc(complex(area.x + depth, middle), depth, area.h / 2, 90, 180, 16)
    top = (right[0] + left[-1]) / 2
    bottom = (right[-1] + left[0]) / 2
    right_half = (top, (top + right[0]) / 2, *right[::4], (bottom + right[-1]) / 2)
    left_half = (bottom, (bottom + left[0]) / 2, *left[::4], (top + left[-1]) / 2)
    return polygon(*right, *left), right_half + left_half


def stadium(w: float, h: float) -> Outline:
    """A box whose shorter sides are half circles."""
    piece = Piece("rectangle", Box(0, 0, w, h), min(w, h) / 2)
    if w <= h:
        return ellipse(w, h)._replace(pieces=(piece,))
    rim, anchors = _with_round_ends(piece.box, h / 2)
    return Outline((piece,), rim, anchors, anchors)


def capsule(w: float, h: float) -> Outline:
    """A box with round ends and a second line inside it."""
    area = Box(0, 0, w, h)
    rim, anchors = _with_round_ends(area, w / 5)
    lining, _ = _with_round_ends(area.grown(-CAPSULE_LINING), max(w / 5 - CAPSULE_LINING, 0))
    return Outline((rim, lining), rim, anchors, anchors)


def octagon(area: Box, chamfer: float) -> Piece:
    """Return a box with its corners cut off."""
    w, h = area.w, area.h
    cut = min(chamfer, w / 2, h / 2)
    upper = [(cut, 0), (w - cut, 0), (w, cut)]
    lower = [(w, h - cut), (w - cut, h), (cut, h), (0, h - cut)]
    return polygon(*(area.corner + complex(x, y) for x, y in [*upper, *lower, (0, cut)]))


def chamfered(w: float, h: float) -> Outline:
    return _one_piece(octagon(Box(0, 0, w, h), CHAMFER), _anchors_on_blunt_box(w, h, CHAMFER / 2))


OUTLINES: dict[str, Callable[[float, float], Outline]] = {
    shape.__name__: shape
    for shape in (
        box, rounded, rounded_foot, receptor, channel, open_channel, truncated, slant_right,
        slant_left, hexagon, circle, ellipse, stadium, capsule, cloud, empty_set, chamfered,
        notched, slashed_circle,
    )
}  # fmt: skip


@lru_cache(maxsize=4096)
def outline(name: str, w: float, h: float) -> Outline:
    """Return the outline that a row of the species table names."""
    return OUTLINES[name](w, h)
