"""The outline of each species shape in a box at the origin, with its 16 anchors.

Every number here is measured from CellDesigner's own drawings.
"""

import cmath
import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from cd2sbml.geometry.box import Box

ANCHORS = (
    "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE",
    "S", "SSW", "SW", "WSW", "W", "WNW", "NW", "NNW",
)  # fmt: skip
CORNER_RADIUS = 5.0
CORNER_ANCHOR_INSET = 1.0
CHAMFER = 5.0
CHANNEL_GATE_WIDTH = 20.0
TRUNCATED_RADIUS = 10.0
CAPSULE_LINING = 4.0
CLOUD_SHIFT = 7.0
EMPTY_SET_MARGIN = 5.0


class Piece(NamedTuple):
    """A rectangle or an ellipse has a box; a polygon has points."""

    kind: Literal["rectangle", "ellipse", "polygon"]
    box: Box = Box(0, 0, 0, 0)
    radius: float = 0
    points: tuple[complex, ...] = ()


class Outline(NamedTuple):
    pieces: tuple[Piece, ...]  # what is drawn
    rim: Piece  # where a free end is cut
    anchors: tuple[complex, ...]  # in the order of ANCHORS
    border: tuple[complex, ...]  # likewise: the ring along which residues and states lie
    # CellDesigner puts the corner of such a shape on a whole pixel, and its anchors with it.
    whole_pixels: bool = False


def polygon(*points: complex) -> Piece:
    return Piece("polygon", points=points)


def _single(piece: Piece, anchors: tuple[complex, ...]) -> Outline:
    return Outline((piece,), piece, anchors, anchors, piece.kind == "polygon")


def _halved(points: Sequence[complex]) -> tuple[complex, ...]:
    following = [*points[1:], points[0]]
    return tuple(p for a, b in zip(points, following, strict=True) for p in (a, (a + b) / 2))


def _on_sides(nw: complex, ne: complex, se: complex, sw: complex) -> tuple[complex, ...]:
    anchors = _halved(_halved([nw, ne, se, sw]))
    return anchors[2:] + anchors[:2]


def _on_box(w: float, h: float) -> tuple[complex, ...]:
    return _on_sides(0j, complex(w, 0), complex(w, h), complex(0, h))


def _arc(
    centre: complex, rx: float, ry: float, start: float, turn: float, steps: int
) -> list[complex]:
    turns = (cmath.rect(1, math.radians(start + turn * i / steps)) for i in range(steps + 1))
    return [centre + complex(rx * t.real, ry * t.imag) for t in turns]


def _oval(area: Box) -> Outline:
    anchors = _arc(area.centre, area.w / 2, area.h / 2, -90, 360, 16)[:16]
    return _single(Piece("ellipse", area), tuple(anchors))


def box(w: float, h: float) -> Outline:
    return _single(Piece("rectangle", Box(0, 0, w, h)), _on_box(w, h))


def _on_blunt_box(w: float, h: float, inward: float) -> tuple[complex, ...]:
    anchors = list(_on_box(w, h))
    for index, step in ((2, -1 + 1j), (6, -1 - 1j), (10, 1 - 1j), (14, 1 + 1j)):
        anchors[index] += inward * step
    return tuple(anchors)


def rounded(w: float, h: float) -> Outline:
    piece = Piece("rectangle", Box(0, 0, w, h), CORNER_RADIUS)
    return _single(piece, _on_blunt_box(w, h, CORNER_ANCHOR_INSET))


def rounded_foot(w: float, h: float) -> Outline:
    r = min(10, w / 2, h / 2)
    right, left = (
        _arc(complex(w - r, h - r), r, r, 0, 90, 6),
        _arc(complex(r, h - r), r, r, 90, 90, 6),
    )
    anchors = list(_on_box(w, h))
    anchors[6], anchors[10] = right[3], left[3]
    return _single(polygon(0j, complex(w, 0), *right, *left), tuple(anchors))


def receptor(w: float, h: float) -> Outline:
    notch, tip = complex(w / 2, 0.2 * h), complex(w / 2, h)
    ne, se, sw, nw = complex(w, 0), complex(w, 0.8 * h), complex(0, 0.8 * h), 0j
    anchors = _halved([notch, ne, (ne + se) / 2, se, tip, sw, (sw + nw) / 2, nw])
    return _single(polygon(notch, ne, se, tip, sw, nw), anchors)


def _channel(w: float, h: float, opening: float) -> Outline:
    gate = min(CHANNEL_GATE_WIDTH, w / (4 if opening else 2))
    body = Piece("rectangle", Box(0, 0, w - gate * (1 + opening), h), CORNER_RADIUS)
    flap = Piece("rectangle", Box(w - gate, 0, gate, h), CORNER_RADIUS)
    return rounded(w, h)._replace(pieces=(body, flap))


def channel(w: float, h: float) -> Outline:
    return _channel(w, h, 0)


def open_channel(w: float, h: float) -> Outline:
    return _channel(w, h, 1)


def truncated(w: float, h: float) -> Outline:
    r = min(TRUNCATED_RADIUS, w / 2, h / 2)
    torn = [complex(w, 0), complex(w, 0.6 * h), complex(0.8 * w, 0.4 * h), complex(0.8 * w, h)]
    left = [*_arc(complex(r, h - r), r, r, 90, 90, 6), *_arc(complex(r, r), r, r, 180, 90, 6)]
    piece, border = polygon(*torn, *left), _on_box(w, h)
    tear = (torn[1] - 0.3j * h, torn[1], torn[2], (torn[2] + torn[3]) / 2)
    foot = (complex(0.8 * w * third / 3, h) for third in (3, 2, 1))
    return Outline((piece,), piece, (*border[:3], *tear, *foot, *border[10:]), border)


def slant_right(w: float, h: float) -> Outline:
    corners = (complex(h, 0), complex(w, 0), complex(w - h, h), complex(0, h))
    return _single(polygon(*corners), _on_sides(*corners))._replace(border=_on_box(w, h))


def slant_left(w: float, h: float) -> Outline:
    corners = (0j, complex(w - h, 0), complex(w, h), complex(h, h))
    return _single(polygon(*corners), _on_sides(*corners))._replace(border=_on_box(w, h))


def hexagon(w: float, h: float) -> Outline:
    point = min(h, w) / 2
    ne, e, se = complex(w - point, 0), complex(w, h / 2), complex(w - point, h)
    sw, west, nw = complex(point, h), complex(0, h / 2), complex(point, 0)
    anchors = _halved([(nw + ne) / 2, ne, e, se, (se + sw) / 2, sw, west, nw])
    return _single(polygon(ne, e, se, sw, west, nw), anchors)


def notched(w: float, h: float) -> Outline:
    depth = min(w, h) / 4
    ne, e, se = complex(w, 0), complex(w - depth, h / 2), complex(w, h)
    sw, west, nw = complex(0, h), complex(depth, h / 2), 0j
    anchors = _halved([(nw + ne) / 2, ne, e, se, (se + sw) / 2, sw, west, nw])
    return _single(polygon(ne, e, se, sw, west, nw), anchors)


def ellipse(w: float, h: float) -> Outline:
    return _oval(Box(0, 0, w, h))


def circle(w: float, h: float) -> Outline:
    return _oval(Box.around(complex(w, h) / 2, min(w, h), min(w, h)))


def slashed_circle(w: float, h: float) -> Outline:
    ring = circle(w, h)
    x, y, across, _ = ring.rim.box
    slash = polygon(complex(x, y + across), complex(x + across, y))
    return ring._replace(pieces=(ring.rim, slash))


def cloud(w: float, h: float) -> Outline:
    return ellipse(w, h)._replace(pieces=(Piece("ellipse", Box(-CLOUD_SHIFT, 0, w, h)),))


def empty_set(w: float, h: float) -> Outline:
    centre, side = complex(w, h) / 2, min(w, h)
    across = max(side - 2 * EMPTY_SET_MARGIN, side / 3)
    ring, reach = _oval(Box.around(centre, across, across)), complex(0.2 * side, -side / 2)
    return ring._replace(pieces=(ring.rim, polygon(centre + reach, centre - reach)))


def _with_round_ends(area: Box, cap: float) -> tuple[Piece, tuple[complex, ...]]:
    middle = area.y + area.h / 2
    right = _arc(complex(area.x + area.w - cap, middle), cap, area.h / 2, -90, 180, 16)
    left = _arc(complex(area.x + cap, middle), cap, area.h / 2, 90, 180, 16)
    top, bottom = (right[0] + left[-1]) / 2, (right[-1] + left[0]) / 2
    anchors = (
        top, (top + right[0]) / 2, *right[::4], (bottom + right[-1]) / 2,
        bottom, (bottom + left[0]) / 2, *left[::4], (top + left[-1]) / 2,
    )  # fmt: skip
    return polygon(*right, *left), anchors


def stadium(w: float, h: float) -> Outline:
    if w <= h:
        return ellipse(w, h)._replace(pieces=(Piece("rectangle", Box(0, 0, w, h), w / 2),))
    rim, anchors = _with_round_ends(Box(0, 0, w, h), h / 2)
    return Outline((Piece("rectangle", Box(0, 0, w, h), h / 2),), rim, anchors, anchors)


def capsule(w: float, h: float) -> Outline:
    rim, anchors = _with_round_ends(Box(0, 0, w, h), w / 5)
    inside = Box(0, 0, w, h).grown(-CAPSULE_LINING)
    lining, _ = _with_round_ends(inside, max(w / 5 - CAPSULE_LINING, 0))
    return Outline((rim, lining), rim, anchors, anchors)


def octagon(area: Box, chamfer: float) -> Piece:
    c, w, h = min(chamfer, area.w / 2, area.h / 2), area.w, area.h
    corners = [(c, 0), (w - c, 0), (w, c), (w, h - c), (w - c, h), (c, h), (0, h - c), (0, c)]
    return polygon(*(area.corner + complex(x, y) for x, y in corners))


def chamfered(w: float, h: float) -> Outline:
    return _single(octagon(Box(0, 0, w, h), CHAMFER), _on_blunt_box(w, h, CHAMFER / 2))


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
    return OUTLINES[name](w, h)
