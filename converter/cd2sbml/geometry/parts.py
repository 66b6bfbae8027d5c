"""The boxes of the parts on a species, each beside its inverse. The sizes are measured."""

from cd2sbml.geometry.border import border_angle, border_point
from cd2sbml.geometry.box import Box
from cd2sbml.geometry.figure import Figure
from cd2sbml.geometry.text import text_width

PART_HEIGHT = 16.0
SYMBOL_FONT = 9
# The least width of a structural state, and the room that it likes and needs beside its text.
STATE_WIDTH = 50.0
STATE_PADDING = 21.0
LEAST_PADDING = 8.0
# A binding region of size 1 on the left or the right would be this many times the species' height.
# It is measured on proteins that are twice as wide as they are high.
SIDE_REGION_SCALE = 2.46
# A modification site or a transcription start rises this far above a gene.
SITE_RISE = 16.0
# The point of a tag takes this share of the tag's length.
TAG_POINT = 1 / 3
TAG_DIRECTIONS = ("RIGHT", "LEFT", "UP", "DOWN")
# The name of a compartment is in the middle of a box this high, whose corner is its namePoint.
COMPARTMENT_NAME_HEIGHT = 25.0


def residue_box(figure: Figure, angle: float) -> Box:
    return Box.around(border_point(figure, angle), PART_HEIGHT, PART_HEIGHT)


def state_box(figure: Figure, angle: float, text: str) -> Box:
    """Return the oval of a structural state. It is wider than its species only if it must be."""
    needed = text_width(text, SYMBOL_FONT)
    wanted = max(STATE_WIDTH, needed + STATE_PADDING)
    allowed = max(figure.front.w, needed + LEAST_PADDING)
    return Box.around(border_point(figure, angle), min(wanted, allowed), PART_HEIGHT)


def binding_region_box(figure: Figure, angle: float, size: float) -> Box:
    """Return the box of a binding region, which lies along the border."""
    front = figure.front
    centre = border_point(figure, angle)
    if on_a_side(front, centre):
        share = min(abs(size) * SIDE_REGION_SCALE, 1)
        return Box.around(centre, PART_HEIGHT, share * front.h)
    return Box.around(centre, abs(size) * front.w, PART_HEIGHT)


def measure_binding_region(figure: Figure, box: Box) -> tuple[float, float]:
    """Return a binding region's angle and size. This is the inverse of `binding_region_box`."""
    front = figure.front
    if on_a_side(front, box.centre):
        size = box.h / (front.h or 1) / SIDE_REGION_SCALE
    else:
        size = box.w / (front.w or 1)
    return border_angle(figure, box.centre), size


def on_a_side(front: Box, point: complex) -> bool:
    """Tell whether a point of the border is on the left or the right. A corner is not."""
    offset = point - front.centre
    return abs(offset.real) * front.h > abs(offset.imag) * front.w * 1.001


def top_edge(figure: Figure) -> Box:
    """Return the edge of a gene or an RNA along which regions lie, as a box of no height."""
    left = figure.anchor("NW") or 0j
    right = figure.anchor("NE") or 0j
    return Box(left.real, figure.front.y, max(right.real - left.real, 1), 0)


def region_box(edge: Box, position: float, size: float, raised: bool) -> Box:
    """Return the box of a region. It lies across the edge, or above it if it is `raised`."""
    rise = SITE_RISE if raised else PART_HEIGHT / 2
    return Box(edge.x + position * edge.w, edge.y - rise, abs(size) * edge.w, PART_HEIGHT)


def measure_region(edge: Box, box: Box) -> tuple[float, float]:
    """Return a region's position and size. This is the inverse of `region_box`."""
    return (box.x - edge.x) / edge.w, box.w / edge.w


def site_box(edge: Box, position: float) -> Box:
    """Return the circle of a modification site, which stands on a stem above the edge."""
    centre = complex(edge.x + position * edge.w, edge.y - SITE_RISE)
    return Box.around(centre, PART_HEIGHT, PART_HEIGHT)


def measure_site(edge: Box, box: Box) -> float:
    """Return a modification site's position. This is the inverse of `site_box`."""
    return (box.centre.real - edge.x) / edge.w


def tag_corners(size: complex, direction: str) -> list[complex]:
    """Return a tag's five corners in a box at the origin. The first is its point."""
    shoulder = 1 - TAG_POINT
    corners = [(1, 0.5), (shoulder, 1), (0, 1), (0, 0), (shoulder, 0)]
    if direction in ("LEFT", "UP"):
        corners = [(1 - x, y) for x, y in corners]
    if direction in ("UP", "DOWN"):
        corners = [(y, x) for x, y in corners]
    return [complex(x * size.real, y * size.imag) for x, y in corners]


def tag_body(box: Box, direction: str) -> Box:
    """Return the part of a tag that is clear of its point."""
    _, *corners = tag_corners(box.size, direction)
    return Box.spanning(corners).moved(box.corner)


def tag_direction(size: complex, point: complex) -> str:
    """Return the direction of a tag from its point. This is the inverse of `tag_corners`."""
    return min(TAG_DIRECTIONS, key=lambda way: abs(tag_corners(size, way)[0] - point))


def close_up_box(point: complex, sides: str, canvas: complex) -> Box:
    """Return the box of a close-up compartment.

    Its named sides lie at the point, and it runs from there to the edges of the canvas.
    """
    left, width = _close_up_span(point.real, canvas.real, "W" in sides, "E" in sides)
    top, height = _close_up_span(point.imag, canvas.imag, "N" in sides, "S" in sides)
    return Box(left, top, width, height)


def _close_up_span(at: float, canvas: float, has_near: bool, has_far: bool) -> tuple[float, float]:
    """Return the start and the length of a close-up along one axis."""
    start = at if has_near else 0
    if has_far:
        start = min(start, at)
        return start, at - start
    return start, max(canvas - start, 0)


def close_up_point(box: Box, sides: str) -> complex:
    """Return the point of a close-up compartment. This is the inverse of `close_up_box`."""
    x = _close_up_coordinate(box.x, box.w, "W" in sides, "E" in sides)
    y = _close_up_coordinate(box.y, box.h, "N" in sides, "S" in sides)
    return complex(x, y)


def _close_up_coordinate(start: float, length: float, has_near: bool, has_far: bool) -> float:
    if has_near:
        return start
    if has_far:
        return start + length
    # Along a single side, any point will do.
    return start + length / 2
