"""The boxes of the parts on a species, each beside its inverse. The sizes are measured."""

from cd2sbml.geometry.box import Box
from cd2sbml.roundtrip.version1.geometry.border import border_angle, border_point
from cd2sbml.roundtrip.version1.geometry.figure import Figure

PART_HEIGHT = 16.0
# A modification site or a transcription start rises this far above a gene.
SITE_RISE = 16.0
# The name of a compartment is in the middle of a box this high, whose corner is its namePoint.
COMPARTMENT_NAME_HEIGHT = 25.0


def residue_box(figure: Figure, angle: float) -> Box:
    return Box.around(border_point(figure, angle), PART_HEIGHT, PART_HEIGHT)


def binding_region_box(figure: Figure, angle: float, size: float) -> Box:
    """It lies along the border; its size is a share of the species' width."""
    centre, length = border_point(figure, angle), abs(size) * figure.front.w
    if on_a_side(figure.front, centre):
        return Box.around(centre, PART_HEIGHT, length)
    return Box.around(centre, length, PART_HEIGHT)


def measure_binding_region(figure: Figure, box: Box) -> tuple[float, float]:
    """The angle and the size."""
    length = box.h if on_a_side(figure.front, box.centre) else box.w
    return border_angle(figure, box.centre), length / (figure.front.w or 1)


def on_a_side(front: Box, point: complex) -> bool:
    offset = point - front.centre
    return abs(offset.real) * front.h > abs(offset.imag) * front.w * 1.001


def top_edge(figure: Figure) -> Box:
    """The edge of a gene or an RNA along which regions lie, as a box of no height."""
    left, right = (figure.anchor(name) or 0j for name in ("NW", "NE"))
    return Box(left.real, figure.front.y, max(right.real - left.real, 1), 0)


def region_box(edge: Box, position: float, size: float, raised: bool) -> Box:
    """A region lies across the edge. A transcription start is raised above it."""
    top = edge.y - (SITE_RISE if raised else PART_HEIGHT / 2)
    return Box(edge.x + position * edge.w, top, abs(size) * edge.w, PART_HEIGHT)


def measure_region(edge: Box, box: Box) -> tuple[float, float]:
    """The position and the size."""
    return (box.x - edge.x) / edge.w, box.w / edge.w


def site_box(edge: Box, position: float) -> Box:
    return Box.around(edge.corner + position * edge.w - SITE_RISE * 1j, PART_HEIGHT, PART_HEIGHT)


def measure_site(edge: Box, box: Box) -> float:
    return (box.centre.real - edge.x) / edge.w


def tag_corners(size: complex, direction: str) -> list[complex]:
    """A tag's five corners in a box at the origin. The first is its point."""
    along = [(1, 0.5), (2 / 3, 1), (0, 1), (0, 0), (2 / 3, 0)]
    if direction in ("LEFT", "UP"):
        along = [(1 - x, y) for x, y in along]
    if direction in ("UP", "DOWN"):
        along = [(y, x) for x, y in along]
    return [complex(x * size.real, y * size.imag) for x, y in along]


def tag_direction(size: complex, point: complex) -> str:
    """The inverse of `tag_corners`, from the tag's point."""
    return min(
        ("RIGHT", "LEFT", "UP", "DOWN"), key=lambda way: abs(tag_corners(size, way)[0] - point)
    )


def close_up_box(point: complex, sides: str, canvas: complex) -> Box:
    """A close-up has its named sides at the point, and runs to the edges of the canvas."""
    left, top = point.real if "W" in sides else 0, point.imag if "N" in sides else 0
    right = point.real if "E" in sides else canvas.real
    bottom = point.imag if "S" in sides else canvas.imag
    left, top = (
        min(left, right) if "E" in sides else left,
        min(top, bottom) if "S" in sides else top,
    )
    return Box(left, top, max(right - left, 0), max(bottom - top, 0))


def close_up_point(box: Box, sides: str) -> complex:
    """The inverse of `close_up_box`. Along a single side, any point will do."""
    x = box.x if "W" in sides else box.x + box.w if "E" in sides else box.centre.real
    y = box.y if "N" in sides else box.y + box.h if "S" in sides else box.centre.imag
    return complex(x, y)
