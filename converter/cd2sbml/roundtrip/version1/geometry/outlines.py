"""The outline of each species shape in a box at the origin, with its 16 anchors."""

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
_CORNER_RADIUS = 5.0
_CORNER_ANCHOR_INSET = 1.0
_CHAMFER = 5.0
_FOOT_RADIUS = 10.0
_TRUNCATED_RADIUS = 10.0
_EMPTY_SET_MARGIN = 5.0

Points = tuple[complex, ...]


class Rim(NamedTuple):
    """Where a free end is cut. A rectangle or an ellipse has a size, and a polygon has points."""

    kind: Literal["rectangle", "ellipse", "polygon"]
    size: complex = 0j
    radius: float = 0
    points: Points = ()


class Outline(NamedTuple):
    rim: Rim
    anchors: Points  # in the order of ANCHORS
    border: Points  # in the same order: the ring along which residues and states lie
    # CellDesigner puts the corner of such a shape on a whole pixel, and its anchors with it.
    whole_pixels: bool = False


def box(w: float, h: float) -> Outline:
    anchors = _on_box(w, h)
    return Outline(Rim("rectangle", complex(w, h)), anchors, anchors)


def rounded(w: float, h: float) -> Outline:
    anchors = _on_blunt_box(w, h, _CORNER_ANCHOR_INSET)
    return Outline(Rim("rectangle", complex(w, h), _CORNER_RADIUS), anchors, anchors)


def rounded_foot(w: float, h: float) -> Outline:
    r = min(_FOOT_RADIUS, w / 2, h / 2)
    right = _arc(complex(w - r, h - r), r, r, 0, 90, 6)
    left = _arc(complex(r, h - r), r, r, 90, 90, 6)
    anchors = list(_on_box(w, h))
    anchors[ANCHORS.index("SE")] = right[3]
    anchors[ANCHORS.index("SW")] = left[3]
    return _polygon((0j, complex(w, 0), *right, *left), tuple(anchors))


def receptor(w: float, h: float) -> Outline:
    notch, tip = complex(w / 2, 0.2 * h), complex(w / 2, h)
    ne, se = complex(w, 0), complex(w, 0.8 * h)
    nw, sw = 0j, complex(0, 0.8 * h)
    anchors = _with_middles([notch, ne, (ne + se) / 2, se, tip, sw, (sw + nw) / 2, nw])
    return _polygon((notch, ne, se, tip, sw, nw), anchors)


def truncated(w: float, h: float) -> Outline:
    r = min(_TRUNCATED_RADIUS, w / 2, h / 2)
    tooth = complex(w, 0.6 * h)
    notch = complex(0.8 * w, 0.4 * h)
    heel = complex(0.8 * w, h)
    left = (*_arc(complex(r, h - r), r, r, 90, 90, 6), *_arc(complex(r, r), r, r, 180, 90, 6))
    rim = Rim("polygon", points=(complex(w, 0), tooth, notch, heel, *left))
    border = _on_box(w, h)
    on_tear = (tooth - 0.3j * h, tooth, notch, (notch + heel) / 2)
    on_foot = (complex(0.8 * w * thirds / 3, h) for thirds in (3, 2, 1))
    return Outline(rim, (*border[:3], *on_tear, *on_foot, *border[10:]), border)


def slant_right(w: float, h: float) -> Outline:
    corners = (complex(h, 0), complex(w, 0), complex(w - h, h), complex(0, h))
    return _polygon(corners, _on_sides(*corners))._replace(border=_on_box(w, h))


def slant_left(w: float, h: float) -> Outline:
    corners = (0j, complex(w - h, 0), complex(w, h), complex(h, h))
    return _polygon(corners, _on_sides(*corners))._replace(border=_on_box(w, h))


def hexagon(w: float, h: float) -> Outline:
    inset = min(h, w) / 2
    ne, east, se = complex(w - inset, 0), complex(w, h / 2), complex(w - inset, h)
    nw, west, sw = complex(inset, 0), complex(0, h / 2), complex(inset, h)
    anchors = _with_middles([(nw + ne) / 2, ne, east, se, (se + sw) / 2, sw, west, nw])
    return _polygon((ne, east, se, sw, west, nw), anchors)


def chamfered(w: float, h: float) -> Outline:
    c = min(_CHAMFER, w / 2, h / 2)
    corners = [(c, 0), (w - c, 0), (w, c), (w, h - c), (w - c, h), (c, h), (0, h - c), (0, c)]
    return _polygon(tuple(complex(x, y) for x, y in corners), _on_blunt_box(w, h, _CHAMFER / 2))


def ellipse(w: float, h: float) -> Outline:
    return _oval(Box(0, 0, w, h))


def circle(w: float, h: float) -> Outline:
    diameter = min(w, h)
    return _oval(Box.around(complex(w, h) / 2, diameter, diameter))


def empty_set(w: float, h: float) -> Outline:
    side = min(w, h)
    diameter = max(side - 2 * _EMPTY_SET_MARGIN, side / 3)
    return _oval(Box.around(complex(w, h) / 2, diameter, diameter))


def stadium(w: float, h: float) -> Outline:
    if w <= h:
        return ellipse(w, h)
    return _with_round_ends(w, h, cap=h / 2)


def capsule(w: float, h: float) -> Outline:
    return _with_round_ends(w, h, cap=w / 5)


_OUTLINES: dict[str, Callable[[float, float], Outline]] = {
    shape.__name__: shape
    for shape in (
        box, rounded, rounded_foot, receptor, truncated, slant_right, slant_left,
        hexagon, chamfered, ellipse, circle, empty_set, stadium, capsule,
    )
}  # fmt: skip


@lru_cache(maxsize=4096)
def outline(name: str, w: float, h: float) -> Outline:
    """Return the outline that notation.toml calls by this name."""
    return _OUTLINES[name](w, h)


def _polygon(corners: Points, anchors: Points) -> Outline:
    return Outline(Rim("polygon", points=corners), anchors, anchors, whole_pixels=True)


def _oval(area: Box) -> Outline:
    anchors = _arc(area.centre, area.w / 2, area.h / 2, -90, 360, 16)[:16]
    return Outline(Rim("ellipse", area.size), anchors, anchors)


def _with_round_ends(w: float, h: float, cap: float) -> Outline:
    right = _arc(complex(w - cap, h / 2), cap, h / 2, -90, 180, 16)
    left = _arc(complex(cap, h / 2), cap, h / 2, 90, 180, 16)
    top = (right[0] + left[-1]) / 2
    bottom = (right[-1] + left[0]) / 2
    anchors = (
        top, (top + right[0]) / 2, *right[::4], (bottom + right[-1]) / 2,
        bottom, (bottom + left[0]) / 2, *left[::4], (top + left[-1]) / 2,
    )  # fmt: skip
    return Outline(Rim("polygon", points=(*right, *left)), anchors, anchors)


def _arc(centre: complex, rx: float, ry: float, start: float, turn: float, steps: int) -> Points:
    """Return points on an ellipse, from the angle `start` through `turn` degrees clockwise."""
    angles = (math.radians(start + turn * step / steps) for step in range(steps + 1))
    on_circle = (cmath.rect(1, angle) for angle in angles)
    return tuple(centre + complex(rx * point.real, ry * point.imag) for point in on_circle)


def _with_middles(ring: Sequence[complex]) -> Points:
    """Return a ring of points with the middle of each side put in."""
    points: list[complex] = []
    for point, following in zip(ring, [*ring[1:], ring[0]], strict=True):
        points += [point, (point + following) / 2]
    return tuple(points)


def _on_sides(nw: complex, ne: complex, se: complex, sw: complex) -> Points:
    """Return the anchors of a quadrilateral: its corners and the quarters of its sides."""
    from_nw = _with_middles(_with_middles([nw, ne, se, sw]))
    return from_nw[2:] + from_nw[:2]


def _on_box(w: float, h: float) -> Points:
    return _on_sides(0j, complex(w, 0), complex(w, h), complex(0, h))


def _on_blunt_box(w: float, h: float, inset: float) -> Points:
    anchors = list(_on_box(w, h))
    for name, inward in (("NE", -1 + 1j), ("SE", -1 - 1j), ("SW", 1 - 1j), ("NW", 1 + 1j)):
        anchors[ANCHORS.index(name)] += inset * inward
    return tuple(anchors)
